//! JSON (RFC 8259), with the values of numbers and strings.

use std::borrow::Cow;

use maxmunch::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(inspect, skip r"[ \t\r\n]+")]
#[lexer(subpattern escape = r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#)]
pub enum Json<'s> {
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("true")] True,
    #[token("false")] False,
    #[token("null")] Null,

    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |s| finite(s.slice()))]
    Number(f64),

    // The pattern is the longer match, so the group is left with the bad and the unclosed. Each is
    // then one error, and its closing quote does not open another string.
    #[regex(r#""([^"\\\x00-\x1F]|(?&escape))*""#, |s| unquote(s.slice()))]
    #[group(start = "\"", end = "\"", escape = "\\", multiline = false, |_| None::<Cow<_>>)]
    String(Cow<'s, str>),
}

fn finite(number: &str) -> Option<f64> {
    number.parse().ok().filter(|value: &f64| value.is_finite())
}

/// Borrows unless there is an escape. Half of a surrogate pair has no value.
fn unquote(literal: &str) -> Option<Cow<'_, str>> {
    let body = &literal[1..literal.len() - 1];
    if !body.contains('\\') {
        return Some(body.into());
    }
    let mut units = Vec::new();
    let mut rest = body;
    while let Some((plain, escape)) = rest.split_once('\\') {
        let (unit, len) = match escape.as_bytes()[0] {
            b'u' => (u16::from_str_radix(&escape[1..5], 16).ok()?, 5),
            b'b' => (0x08, 1),
            b't' => (0x09, 1),
            b'n' => (0x0A, 1),
            b'f' => (0x0C, 1),
            b'r' => (0x0D, 1),
            itself => (itself.into(), 1),
        };
        units.extend(plain.encode_utf16().chain([unit]));
        rest = &escape[len..];
    }
    units.extend(rest.encode_utf16());
    String::from_utf16(&units).ok().map(Cow::Owned)
}
