//! `python`, as far as it can be tested without Python.

use std::io::Read;

use maxmunch::{InDialect, Lexer, StreamError, TokenList};
use maxmunch_examples::python::{Python, PythonDialect};

use crate::common::{assert_kinds, jumble, texts};

#[test]
fn layout_is_cpythons() {
    assert_kinds::<Python>(&[
        ("", "Eof"),
        ("# only a comment", "Eof"),
        ("a\n b\n  c", "Name Newline Indent Name Newline Indent Name Newline Dedent Dedent Eof"),
        (
            "a\n  b\n# c\n     # d\n\n  e\n",
            "Name Newline Indent Name Newline Name Newline Dedent Eof",
        ),
        ("a(\n  b, # c\n)\nd", "Name OpenParen Name Comma CloseParen Newline Name Newline Eof"),
        ("a \\\r\n    b\rc", "Name Name Newline Name Newline Eof"),
        ("a\n\x0C\n  \x0Cb", "Name Newline Name Newline Eof"),
        ("a\n  b\n c", "Name Newline Indent Name Newline BadIndent@3:1 Name Newline Dedent Eof"),
        (
            "a\n\tb\n        c",
            "Name Newline Indent Name Newline BadIndent@3:1 Name Newline Dedent Eof",
        ),
    ]);
}

#[test]
fn literals_are_one_token_each() {
    let tokens = [
        "0",
        "0_0",
        "1_000",
        "0X_fF",
        "0o17",
        "0b1",
        "1.",
        ".5",
        "09.5",
        "1e-3",
        "1.E+3J",
        "07j",
        "''",
        "Rb'\\''",
        "f\"{a!r:>{b}}\"",
        "'a\\\r\nb'",
        "''''''",
        "'''a''b\n\\''''",
        "u\"\"\"\"a\" \"\"\"",
    ];
    assert_eq!(texts::<Python>(&tokens.join(" ")), [&tokens[..], &["", ""]].concat());
}

#[test]
fn bad_literals_come_apart_or_are_errors() {
    assert_kinds::<Python>(&[
        ("1if 0777 1__0 ur''", "Number If Number Number Number Name Name String Newline Eof"),
        ("a = '''b'\nc", "Name Eq Unterminated@1:5 Newline Eof"),
        ("'a\nb", "Unterminated@1:1 Newline Name Newline Eof"),
        ("a $ ! b", "Name Unrecognized@1:3 Unrecognized@1:5 Name Newline Eof"),
    ]);
}

/// The texts in the newer dialect, with `|` between, and without the last newline and the end.
fn parts(source: &str) -> String {
    let items = Python::lexer(source).in_dialect(PythonDialect::V3_12).spanned();
    let texts = items.map(|(item, span)| match item {
        Ok(_) => source[span].to_owned(),
        Err(error) => format!("{error:?}"),
    });
    texts.collect::<Vec<_>>().join("|").trim_end_matches('|').to_owned()
}

#[test]
fn newer_f_strings_come_in_parts() {
    for expected in [
        "f'|{|row|[|'id'|]|}| and |{|'-'|.|join|(|f'|{|a|}|'|)|}|'",
        "f'|{|a|=|!|r|:|=5|{|b|}|}|{|(|a|:=|1|)|!=|{|1|:|2|}|}|'",
        r"F'|a{{|\}}|\N{BULLET}|\\N|{|a|}|\|{|a|}|\'|'",
        r"rf'|\N|{|a|}|'",
        "f'''|'a''\n  ''|{|a|}|\n|'''",
        r#"f"|""#,
    ] {
        assert_eq!(parts(&expected.replace('|', "")), expected);
    }
    assert_eq!(parts("f'{\n  a # }\n}'"), "f'|{|a|}|'");
    assert_eq!(parts("f'a}b\nc"), "f'|a|Unrecognized|b|Unterminated|\n|c");
    assert_eq!(parts("(f'a\nb)"), "(|f'|a|Unterminated|b|)");
    assert_eq!(parts("f'{a"), "f'|{|a|Unterminated");
}

#[test]
fn any_f_string_is_the_same_on_a_stream_and_after_an_edit() {
    let parts = ["f'", "rf\"\"\"", "'", "\"", "{", "}", "(", ")", ":", "a", " ", "\\", "\\N", "\n"];
    let (rng, dialect) = (&mut fastrand::Rng::with_seed(1), PythonDialect::V3_12);
    for _ in 0..1000 {
        let (head, tail) = (jumble(rng, &parts, 12), jumble(rng, &parts, 12));
        let source = format!("{head}{tail}");
        let whole: Vec<_> = Python::lexer(&source).in_dialect(dialect).spanned().collect();

        let mut stream = Python::stream(head.as_bytes().chain(tail.as_bytes())).in_dialect(dialect);
        let mut found = Vec::new();
        while let Some(item) = stream.next_token() {
            found.push(match item {
                Ok(token) => (Ok(token.kind), token.span),
                Err(StreamError::Lex(error)) => (Err(error.error), error.span),
                Err(error) => panic!("{error}"),
            });
        }
        assert_eq!(found, whole, "in {head:?} and {tail:?}");

        let mut list = TokenList::from_scanner(Python::lexer(&tail).in_dialect(dialect));
        list.relex(&source, 0..0, head.len());
        let found: Vec<_> = list.iter().map(|(item, span)| (*item, span)).collect();
        assert_eq!(found, whole, "in {head:?} and {tail:?}");
    }
}

#[test]
fn released_codes_and_names_stay() {
    assert_eq!([Python::Name, Python::ShrEq].map(|kind| kind.code()), [4, 88]);
    assert_eq!([Python::OpenBrace, Python::Colon].map(|kind| kind.name()), ["`{`", "`:`"]);
}
