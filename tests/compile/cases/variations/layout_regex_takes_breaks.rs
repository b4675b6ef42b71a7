use maxmunch::Lexer;

#[derive(Lexer)]
#[lexer(layout)]
enum Tok {
    #[regex("[^: ]+")] Key,
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
}

fn main() {
    let _ = Tok::lexer(Default::default()).next();
}
