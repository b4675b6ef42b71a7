//! `javascript`, as far as it can be tested without Node.js.

use maxmunch::Lexer;
use maxmunch_examples::javascript::{JavaScript, JavaScriptMode};

use crate::common::kinds;

#[track_caller]
fn assert_kinds(rows: &[(&str, &str)]) {
    for (source, expected) in rows {
        assert_eq!(kinds::<JavaScript>(source), format!("{expected} Eof"), "in {source:?}");
    }
}

#[test]
fn a_slash_divides_after_an_operand() {
    for operand in [
        "a",
        "1",
        "1n",
        "''",
        "``",
        "`${a}`",
        "/a/",
        ")",
        "]",
        "a++",
        "this",
        "a.#b",
        "a.in",
        "a?.\nawait",
        "of",
        "a /** b */",
    ] {
        let found = kinds::<JavaScript>(&format!("{operand} /b/ c"));
        assert!(found.ends_with(" Slash Name Slash Name Eof"), "{found}");
    }
    for other in ["", "a =", "(", "}", "return", "yield", "...typeof", "`${", "a, /** b */"] {
        let found = kinds::<JavaScript>(&format!("{other} /=[/]\\/*/giv.c"));
        assert!(found.contains("Regex Dot Name"), "{found}");
    }
    assert_kinds(&[("} / 2", "CloseBrace Slash Number"), ("await /= 2", "Await SlashEq Number")]);
}

#[test]
fn a_parser_can_overrule_either_guess() {
    use JavaScript::*;
    use JavaScriptMode::{Code, Division, Hole, Pattern};
    let unclosed = Error(maxmunch::LexError::Unterminated);
    // The text, how many tokens come before the `/`, and what it is before and after the push.
    let rows = [
        (") /a'/;", 1, Slash, Pattern, Regex, Semicolon, Code),
        (") // a\n /* b */ /=/;", 1, SlashEq, Pattern, Regex, Semicolon, Code),
        (") /a\n;", 1, Slash, Pattern, unclosed, Semicolon, Code),
        ("} / 2 / 3", 1, Regex, Division, Slash, Number, Code),
        ("yield /= a / 3", 1, Regex, Division, SlashEq, Name, Code),
        ("`${ {} / 2 }/`", 3, Regex, Division, Slash, Number, Hole),
    ];
    for (source, before, guess, mode, right, next, mode_after) in rows {
        let mut tokens = JavaScript::lexer(source).lookahead();
        for _ in 0..before {
            tokens.pop_kind();
        }
        assert_eq!(tokens.peek_kind(0), Some(Ok(&guess)), "in {source:?}");
        tokens.push_mode(mode).unwrap();
        assert_eq!([tokens.pop_kind(), tokens.pop_kind()], [Some(Ok(right)), Some(Ok(next))]);
        assert_eq!(tokens.mode(), mode_after, "in {source:?}");
    }
}

#[test]
fn templates_nest() {
    assert_kinds(&[
        ("`$ $$\\${\\`\n$`", "Template"),
        ("`$${a}$${b}$`}", "TemplateHead Name TemplateMiddle Name TemplateTail CloseBrace"),
        ("`${{{}}}`", "TemplateHead OpenBrace OpenBrace CloseBrace CloseBrace TemplateTail"),
        ("`${`${'}'}`/*}*/}`", "TemplateHead TemplateHead String TemplateTail TemplateTail"),
        ("`${a}", "TemplateHead Name Error(Unterminated)"),
        ("`${a", "TemplateHead Name Error(Unterminated)"),
        ("`a$\\", "Error(Unterminated)"),
    ]);
}

#[test]
fn only_comments_that_document_are_tokens() {
    assert_kinds(&[
        ("#!/bin/node\n/**/ /***/ /* a */ // b\u{2028}c", "Hashbang DocComment Name"),
        ("\u{FEFF}#!a\n#!", "Hashbang Error(Unrecognized) Bang"),
        ("a./** b */class", "Name Dot DocComment Name"),
    ]);
}

#[test]
fn a_bad_literal_is_one_error() {
    for literal in
        ["3in", "1__0", "1_", "0_1", "0b2", "01n", "1.5n", "1.a", "1e", r"'\x1'", r#""\u{110000}""#]
    {
        assert_kinds(&[(
            &format!("{literal} / 'a' / 2"),
            "Error(InvalidValue) Slash String Slash Number",
        )]);
    }
}
