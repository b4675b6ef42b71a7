use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("if", ignore())] If,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
