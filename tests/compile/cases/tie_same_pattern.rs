use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("-")] Minus,
    #[token("-")] Negate,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
