use maxmunch::Lexer;

#[derive(Lexer)]
enum Tok {
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
