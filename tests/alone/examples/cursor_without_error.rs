// error: bad input: add a variant `#[lexer(error)] Error`

use maxmunch::{Lexer, TokenCursor};

#[derive(Lexer)]
enum Tok {
    #[token("a")]
    Name,
    #[lexer(eof)]
    End,
}

fn main() {
    TokenCursor::new(Tok::lexer("a"));
}
