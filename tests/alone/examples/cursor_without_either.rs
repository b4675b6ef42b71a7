// error: add the variants `#[lexer(eof)] End` and `#[lexer(error)] Error`

use maxmunch::{Lexer, TokenCursor};

#[derive(Lexer)]
enum Tok {
    #[token("a")]
    Name,
}

fn main() {
    TokenCursor::new(Tok::lexer("a"));
}
