// What only 0.13 accepts: rules that its lower priority for classes keeps apart.

use logos::Logos;

#[derive(Logos, Debug)]
#[logos(skip r"[ \n]+")]
pub enum Tok {
    #[regex("[a-z]+")]
    Name,
    #[regex("-|no")]
    Off,
    #[regex("x+")]
    Crosses,
    #[regex("\n+")]
    Lines,
    #[regex("#(?i)a")]
    Folded,
    #[regex("#A")]
    Exact,
}

pub fn run(source: &str) -> Vec<String> {
    Tok::lexer(source).spanned().map(|item| format!("{item:?}")).collect()
}
