use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("a")] A,
    #[error] Invalid,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
