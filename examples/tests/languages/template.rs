//! `template`: modes.

use maxmunch::{LexError, Lexer};
use maxmunch_examples::template::Template;

use crate::common::{assert_kinds, texts};

#[test]
fn strings_and_holes_nest() {
    assert_kinds::<Template>(&[
        (
            r#""a ${ f("b ${c}") } d""#,
            concat!(
                r#"OpenQuote Text("a ") OpenHole Name("f") OpenParen OpenQuote Text("b ") "#,
                r#"OpenHole Name("c") CloseBrace CloseQuote CloseParen CloseBrace Text(" d") "#,
                "CloseQuote"
            ),
        ),
        (
            r#""${ {{}} a }} a" a"#,
            concat!(
                "OpenQuote OpenHole OpenBrace OpenBrace CloseBrace CloseBrace ",
                r#"Name("a") CloseBrace Text("} a") CloseQuote Name("a")"#
            ),
        ),
        ("} 1", "CloseBrace Number(1.0)"),
    ]);
}

#[test]
fn a_dollar_without_a_brace_is_text() {
    assert_eq!(texts::<Template>(r#""$5 \${a} \" $""#), ["\"", r#"$5 \${a} \" $"#, "\""]);
    assert_eq!(texts::<Template>(r#""a$${b}$$""#), ["\"", "a$", "${", "b", "}", "$$", "\""]);
}

#[test]
fn input_that_ends_in_a_string_or_a_hole_is_one_error() {
    assert_kinds::<Template>(&[
        ("\"${1}", "OpenQuote OpenHole Number(1.0) CloseBrace Unterminated@1:6"),
        ("\"${\"", "OpenQuote OpenHole OpenQuote Unterminated@1:5"),
        ("\"a\\", r#"OpenQuote Text("a\\") Unterminated@1:4"#),
    ]);
}

#[test]
fn nesting_has_a_limit() {
    let nest = |depth| "\"${".repeat(depth) + &"}\"".repeat(depth);
    let first_error = |depth| Template::lexer(&nest(depth)).find_map(Result::err);
    assert_eq!(first_error(512), None);
    assert_eq!(first_error(513), Some(LexError::TooDeep));
}
