//! `python`, as far as it can be tested without Python.

use maxmunch_examples::python::Python;

use crate::common::{assert_kinds, texts};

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
