//! `go`, as far as it can be tested without Go.

use maxmunch_examples::go::Go;

use crate::common::assert_kinds;

#[test]
fn a_line_break_is_a_semicolon_after_what_may_end_a_statement() {
    assert_kinds::<Go>(&[
        ("\na\n\nb +\r\n1\r\n", "Name Semicolon Name Plus Integer Semicolon"),
        ("if {\nreturn\n}\n", "If OpenBrace Return Semicolon CloseBrace Semicolon"),
        ("a++ // b\nc;\n", "Name PlusPlus Semicolon Name Semicolon"),
        ("a /* b */ c /*\n*/ d, /*\n*/", "Name Name Semicolon Name Comma"),
        ("f() // a", "Name OpenParen CloseParen Semicolon"),
        ("", ""),
    ]);
}

#[test]
fn literals_have_gos_classes() {
    assert_kinds::<Go>(&[
        ("0 0_7 0o7 0B1 0x_Fe,", "Integer Integer Integer Integer Integer Comma"),
        ("09.5 1. .5e-1 1e3 0x1.p-2,", "Float Float Float Float Float Comma"),
        ("09i 0x1i 1.i,", "Imaginary Imaginary Imaginary Comma"),
        ("'\\'' '\\377' \"\\\"\" `\\\n`,", "Rune Rune String String Comma"),
        ("09,1__0,0x,", "InvalidValue@1:1 Comma InvalidValue@1:4 Comma InvalidValue@1:9 Comma"),
    ]);
}

#[test]
fn a_bad_literal_is_one_error_and_may_end_its_statement() {
    let bad = ["08", "1e+", "0x1.", "1_.5", "0b1e1", "1p1i", "''", r"'\uD800'", r#""\U00110000""#];
    let unclosed = ["'a", "\"a\\"];
    for (literals, error) in [(&bad[..], "InvalidValue"), (&unclosed, "Unterminated")] {
        for literal in literals {
            let expected = format!("{error}@1:1 Semicolon {error}@2:1 Semicolon");
            assert_kinds::<Go>(&[(&format!("{literal}\n{literal}"), &expected)]);
        }
    }
}
