// error: the end of the input: add a variant `#[lexer(eof)] End`

use maxmunch::{Lexer, TokenCursor};

#[derive(Lexer)]
enum Tok {
    #[token("a")]
    Name,
    #[lexer(error)]
    Error,
}

fn main() {
    TokenCursor::new(Tok::lexer("a"));
}
