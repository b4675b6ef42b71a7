//! The commonest tokens of CSS. Callbacks make their values.

use crate::Lexer;

#[rustfmt::skip]
#[derive(Lexer)]
#[lexer(skip r"[ \t\r\n]+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
#[lexer(subpattern name = "-{0,2}[A-Za-z_][A-Za-z0-9_-]*")]
#[lexer(subpattern number = r"[+-]?([0-9]+|[0-9]*\.[0-9]+)")]
pub enum Css<'s> {
    #[regex("(?&name)", |s| s.slice())] Name(&'s str),
    #[regex(r"(?&name)\(", |s| s.slice().trim_end_matches('('))] Function(&'s str),
    #[regex("@(?&name)", |s| &s.slice()[1..])] AtKeyword(&'s str),
    #[regex("#[A-Za-z0-9_-]+", |s| &s.slice()[1..])] Hash(&'s str),
    #[regex(r#""([^"\\\n]|\\.)*""#, |s| &s.slice()[1..s.slice().len() - 1])] String(&'s str),
    #[regex("(?&number)", |s| s.slice().parse().ok())] Number(f32),
    #[regex("(?&number)(%|[a-z]+)", |s| dimension(s.slice()))] Dimension((f32, &'s str)),
    #[regex(r"[.>+~*/=!]", |s| s.slice().as_bytes()[0])] Delimiter(u8),
    #[token(":")] Colon,
    #[token(";")] Semicolon,
    #[token(",")] Comma,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
}

/// `1.5em` is 1.5 and `em`.
fn dimension(text: &str) -> Option<(f32, &str)> {
    let (number, unit) = text.split_at(text.rfind(|c: char| c.is_ascii_digit())? + 1);
    Some((number.parse().ok()?, unit))
}
