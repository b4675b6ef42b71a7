//! String interpolation to any depth, as in `"a ${ f("b ${c}") } d"`.
//!
//! Each opener pushes a mode and its closer pops it, so the stack of modes does all the counting.
//! Input that ends with a mode still pushed gets one `Unterminated`.

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(inspect, modes(Code, String), unclosed = error, skip r"\s+")]
#[lexer(subpattern piece = r#"[^"$\\]|\$+[^"$\\{]|\$*\\((?s:.)|\z)"#)]
pub enum Template<'s> {
    #[token("\"", push = String)] OpenQuote,
    #[token("\"", mode = String, pop)] CloseQuote,
    #[token("${", mode = String, push = Code)] OpenHole,

    /// As written. A backslash hides the next character, and a `$` with no `{` after it is text.
    #[regex("(?&piece)+", mode = String)]
    #[regex(r"(?&piece)*\$+", not_followed_by = r"\{", mode = String)]
    Text(&'s str),

    #[token("{", push = Code)] OpenBrace,
    #[token("}", pop)] CloseBrace,

    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+)?")] Number(f64),
    #[regex(r"[-+*/%?]|[=!<>]=?|&&|\|\|")] Operator(&'s str),
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(".")] Dot,
}
