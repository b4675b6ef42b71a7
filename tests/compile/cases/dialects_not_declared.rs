use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[token("await", dialect = New)] Await,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
