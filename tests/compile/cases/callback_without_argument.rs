use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("true", || true)] Bool(bool),
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
