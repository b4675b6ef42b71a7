//! Grammars with what neither the examples nor the random ones have.

use maxmunch::{Filter, Lexer};

/// Fields that take a part of their token.
#[rustfmt::skip]
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
pub enum Parts {
    #[group(start = "'", end = "'", doubled = true, multiline = false, capture = inner)]
    Quoted(String),
    #[group(start = "${}$", end = "${}$", tag = "[a-cé]*", capture = inner)]
    Tagged(String),
    #[group(start = "(*", end = "*)", nested, commit = true, capture = inner)]
    Nested(String),
    #[regex("@+(?<name>[a-zé]+)!*", capture = name)]
    User(String),
    #[regex(r"[a-zé]+|\([*a-z]*")]
    Other,
}

impl Parts {
    /// The token for `text`, which the variant called `name` has matched.
    pub fn expected(name: &str, text: &str) -> Option<Self> {
        let inside = |delimiter: usize| text[delimiter..text.len() - delimiter].to_owned();
        Some(match name {
            "Quoted" => Self::Quoted(inside(1)),
            "Tagged" => Self::Tagged(inside(text[1..].find('$')? + 2)),
            "Nested" => Self::Nested(inside(2)),
            "User" => Self::User(text.trim_matches(['@', '!']).to_owned()),
            _ => return None,
        })
    }
}

/// Layout beside modes, the previous token, and callbacks that decide whether a line is blank.
#[rustfmt::skip]
#[derive(Lexer, Debug, PartialEq)]
#[lexer(layout, modes(Code, Text), unclosed = error, extras = u8, skip r"[ \t]+", skip r"\\\n")]
pub enum Indented {
    #[regex("[a-z]+")] Name,
    #[token("-", after(Name, Close), priority = 3)] Minus,
    #[token("-")] Negate,
    #[regex("@+", |s| {
        s.extras = (s.extras + 1) % 3;
        if s.slice().len() > 1 { Filter::Skip } else { Filter::Emit(s.extras) }
    })]
    Filtered(u8),
    #[regex(r"#[^\r\n]*", trivia)] Comment,
    #[group(start = "/*", end = "*/", skip)] Block,
    #[token("(", opens)] #[token("{", mode = Text, push = Code, opens)] Open,
    #[token(")", closes)] #[token("}", pop, closes)] Close,
    #[token("\"", push = Text)] #[token("\"", mode = Text, pop)] Quote,
    #[regex(r#"[^"{\r\n]+"#, mode = Text)] Text,
    #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
    #[lexer(eof)] End,
}
