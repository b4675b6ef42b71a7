//! `litil`: layout in units of two, and decoded values.

use maxmunch::Lexer;
use maxmunch_examples::litil::Litil;

use crate::common::{assert_kinds, texts};

/// Names as their text, and everything else in capitals.
fn outline(source: &str) -> String {
    let words = Litil::lexer(source).tokens().map(|result| match result {
        Ok(token) if matches!(token.kind, Litil::Name(_)) => token.text.to_owned(),
        Ok(token) => format!("{:?}", token.kind).to_uppercase(),
        Err(error) => format!("{:?}@{}", error.error, error.position.line),
    });
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn each_line_starts_with_its_marks() {
    let rows = [
        ("a\n  b\n  c\nd", "NEWLINE a INDENT NEWLINE b NEWLINE c DEDENT NEWLINE d EOF"),
        ("a\n  b", "NEWLINE a INDENT NEWLINE b DEDENT EOF"),
        (
            "a\n  b\n    c\nd",
            "NEWLINE a INDENT NEWLINE b INDENT NEWLINE c DEDENT DEDENT NEWLINE d EOF",
        ),
        ("-- note\n\na -- note", "NEWLINE a EOF"),
        ("", "EOF"),
        ("a\n   b", "NEWLINE a BadIndent@2 NEWLINE b EOF"),
        ("a\n    b", "NEWLINE a BadIndent@2 NEWLINE b EOF"),
        ("a\n\tb", "NEWLINE a BadIndent@2 NEWLINE b EOF"),
    ];
    for (source, expected) in rows {
        for line_break in ["\n", "\r\n", "\r"] {
            let source = source.replace('\n', line_break);
            assert_eq!(outline(&source), expected, "in {source:?}");
            assert_eq!(outline(&(source.clone() + line_break)), expected, "after {source:?}");
        }
    }
}

#[test]
fn values_are_decoded() {
    assert_kinds::<Litil>(&[
        (r#""é\t\b\r\n\f\\\"'""#, r#"Newline String("é\t\u{8}\r\n\u{c}\\\"'") Eof"#),
        (r#"'é' '\'' '\n' '"'"#, r#"Newline Char('é') Char('\'') Char('\n') Char('"') Eof"#),
        ("true false truer 042", r#"Newline Bool(true) Bool(false) Name("truer") Integer(42) Eof"#),
        ("_a_1", r#"Newline Underscore Name("a_1") Eof"#),
        ("99999999999999999999", "Newline InvalidValue@1:1 Eof"),
        ("\"\n\"", "Newline Unterminated@1:1 Newline Unterminated@2:1 Eof"),
        ("''", "Newline InvalidValue@1:1 Eof"),
    ]);
}

#[test]
fn keywords_and_symbols_are_tokens_of_their_own() {
    let source = r"let if then else and or not data match exception try catch throw -> => :: <= >= . + - * / ( ) = % < > : , [ ] | _ \ { }";
    let words: Vec<&str> = source.split(' ').collect();
    assert_eq!(texts::<Litil>(source)[1..=words.len()], words);
    for (kind, word) in Litil::lexer(source).skip(1).zip(words) {
        assert_eq!(kind.unwrap().name(), format!("`{word}`"));
    }
}
