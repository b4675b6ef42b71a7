use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(dialects(Old, New))]
enum Tok {
    #[token("-", dialect = New)] Minus,
    #[regex("-")] Sign,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
