use maxmunch::{Lexer, Scanner};

fn word<'a>(scanner: &'a mut Scanner<'a, Tok<'a>>) -> &'a str { scanner.slice() }

#[derive(Lexer)]
enum Tok<'s> {
    #[regex("[a-z]+", word)] Word(&'s str),
}

fn main() {}
