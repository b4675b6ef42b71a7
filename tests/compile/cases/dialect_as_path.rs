use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(dialects(Old, New))]
enum Tok {
    #[token("await", dialect = TokDialect::New)] Await,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
