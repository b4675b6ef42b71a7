// What logos worked out for itself up to 0.15: that the input is bytes, and that a rule which can
// match nothing should take something.

use logos::Logos;

#[derive(Logos, Debug)]
#[logos(skip "[ \t]*")]
pub enum Tok<'s> {
    #[token(b"if")]
    If,
    #[regex("[a-z]+")]
    Name(&'s [u8]),
    #[token("1")]
    One,
}

#[derive(Logos, Debug)]
pub enum Optional {
    #[regex("-?[0-9]*")]
    Number,
    #[regex("[a-z \t]+")]
    Text,
}

pub fn run(source: &str) -> Vec<String> {
    let mut seen: Vec<_> = Tok::lexer(source.as_bytes()).spanned().map(|it| format!("{it:?}")).collect();
    seen.extend(Optional::lexer(&format!("-{source}")).spanned().map(|it| format!("{it:?}")));
    seen
}
