use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(dialects(Old, Old))]
enum Tok {
    #[token("await")] Await,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
