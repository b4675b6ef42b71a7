use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[regex("[+-]")] Sign,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
