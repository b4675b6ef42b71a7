//! Errors on standard error.

use crate::{CONTROLS, assert_has, assert_printable, lex, scratch_file};

#[test]
fn an_error_is_underlined_in_its_line_and_lexing_goes_on() {
    let run = lex(&["json"], "[\n\t\"日本\", oops, 2\r\n]");
    assert!(run.stdout.ends_with("3:1 CloseBracket \"]\"\n"));
    let expected = r#"error: <stdin>:2:8: unrecognized text
  |
2 |     "日本", oops, 2
  |             ^^^^

"#;
    assert_eq!(run.only_error(), expected);
}

#[test]
fn an_error_variant_is_reported_as_an_error() {
    let run = lex(&["javascript"], "a @ b");
    assert_eq!(run.stdout, "1:1 Name \"a\"\n1:5 Name \"b\"\n1:6 Eof \"\"\n");
    assert_has(&run.only_error(), &["<stdin>:1:3: unrecognized text"]);
    assert_has(&lex(&["javascript"], b"a = '\xE9';").only_error(), &["1:6", "--encoding"]);
    let run = lex(&["javascript", "--max-token-len", "1000"], format!("`{}", "a ".repeat(100_000)));
    assert_has(&run.only_error(), &["1:1: token longer than the limit"]);
}

#[test]
fn an_error_of_many_lines_shows_its_first() {
    let message = lex(&["rust"], "a /* b\nsecond").only_error();
    assert_has(&message, &["unterminated", "<stdin>:1:3", "1 | a /* b\n  |   ^^^^\n"]);
    assert!(!message.contains("second"));
}

#[test]
fn a_character_that_only_looks_like_a_blank_is_named() {
    let rows = [
        ("json", "[1,\u{A0}2]", "1:4: unrecognized text: U+00A0"),
        ("go", "a\u{200B}b", "1:2: unrecognized text: U+200B"),
        ("toml", "a =\u{A0}1", "1:4: unrecognized text: U+00A0"),
        ("toml", "a = 1\u{3000}", "1:6: unrecognized text: U+3000"),
    ];
    for (language, source, message) in rows {
        assert_has(&lex(&[language], source).only_error(), &[message]);
    }
}

#[test]
fn bad_indentation_is_underlined() {
    let message = lex(&["litil", "--json"], "a\n   b").only_error();
    assert_has(&message, &["bad indentation", "<stdin>:2:1", "2 |    b\n  | ^^^\n"]);
}

#[test]
fn a_huge_line_is_shortened() {
    let filler = "\"é\",".repeat(50_000);
    let message = lex(&["json"], format!("{filler}@{filler}")).only_error();
    assert_has(&message, &["<stdin>:1:200001", "| ...", ",@\""]);
    assert!(message.len() < 500, "{message}");
    assert!(lex(&["json"], "@".repeat(200_000)).only_error().len() < 500);
}

#[test]
fn errors_past_the_thousandth_get_one_line_each() {
    let run = lex(&["json"], "@\n".repeat(1002));
    assert_eq!((run.status, run.stderr.matches('^').count()), (1, 1000));
    let last =
        "error: <stdin>:1001:1: unrecognized text\nerror: <stdin>:1002:1: unrecognized text\n";
    assert!(run.stderr.ends_with(last));
}

#[test]
fn a_line_across_two_reads_of_a_file_is_shown_whole() {
    let path = scratch_file("across.json", "\n".repeat((64 << 10) - 4) + "@ 1, 22, 333\n");
    assert_has(&lex(&["json", &path], "").only_error(), &["| @ 1, 22, 333\n"]);
}

#[test]
fn control_characters_are_escaped_in_excerpts_names_and_arguments() {
    let message = lex(&["json"], format!("null{CONTROLS}")).stderr;
    assert_printable(&message);
    assert_has(&message, &["null\\u{1b}[2J\\u{7}", "    ^^^^^^\n"]);

    for args in [&["json", CONTROLS][..], &[CONTROLS], &["json", "--encoding", CONTROLS]] {
        let run = lex(args, "");
        assert_printable(&run.stderr);
        assert_has(&run.stderr, &["\\u{202e}"]);
    }
}

#[test]
fn lexing_stops_at_a_token_past_the_limit() {
    let run = lex(&["json", "--max-token-len", "1000"], format!("[\"{}", "1, ".repeat(100_000)));
    assert_eq!(run.stdout, "1:1 OpenBracket \"[\"\n");
    assert_has(&run.only_error(), &["limit of 1000 bytes", "<stdin>:1:2", "--max-token-len"]);
}

#[test]
fn wrong_arguments_get_the_choices() {
    let rows: [(&[&str], &str); 5] = [
        (&[], "Usage"),
        (&["cobol"], "python"),
        (&["json", "--encoding", "morse"], "latin1"),
        (&["json", "--tree"], "msl"),
        (&["json", "--json", "--trace"], "cannot be used with"),
    ];
    for (args, hint) in rows {
        let run = lex(args, "");
        assert_eq!((run.status, run.stdout.as_str()), (2, ""));
        assert_has(&run.stderr, &[hint]);
    }
}

#[test]
fn a_bad_or_unclosed_string_is_one_error_that_says_what_is_wrong() {
    let unclosed_line = "unterminated string: the line ends";
    let unclosed_input = "unterminated string: the input ends";
    let rows = [
        ("json", r#"{"a": "C:\Users", "b": "c"}"#, "1:10", r"invalid escape `\U` in a string"),
        ("json", r#"["\n\u00e9\u12x", "b"]"#, "1:11", r"invalid escape `\u12`"),
        ("json", r#"["\ud83d\ude00\ud83d", "b"]"#, "1:15", r"invalid escape `\ud83d`"),
        ("json", "[\"é\tb\", \"c\"]", "1:4", r"unescaped control character `\t`"),
        ("json", "[\"a b,\r\n\"c\"]", "1:2", unclosed_line),
        ("json", r#"["C:\"]"#, "1:2", unclosed_input),
        ("c", "puts(\"a b);\nputs(\"c\");", "1:6", unclosed_line),
        ("c", "#include \"a.h\n\"b\"", "1:10", unclosed_line),
        ("c", "a = '';", "1:5", "empty character literal"),
        ("c", "R\"x(a)\"", "1:1", unclosed_input),
        ("go", r#"f("\d", "b")"#, "1:4", r"invalid escape `\d`"),
        ("go", "f('ab', 'c')", "1:3", "more than one character in a character literal"),
        ("go", "f(\"a)\ng(\"b\")", "1:3", unclosed_line),
        ("go", "`a\nb", "1:1", unclosed_input),
        ("litil", r#"f "a\qb" "c""#, "1:5", r"invalid escape `\q`"),
        ("litil", "f 'a\ng 'b'", "1:3", "unterminated character literal"),
        ("msl", "a \"b\\", "1:3", unclosed_input),
        ("mysql", r"select 'a\', 1;", "1:8", unclosed_input),
        ("mysql", "select `a``;", "1:8", "unterminated quoted name"),
        ("python", "a = rb'it \"is\nb = 'c'", "1:5", unclosed_line),
        ("python", "a = '''b''\n", "1:5", unclosed_input),
        ("rust", "f(\"a\r\n é\\q\", \"b\")", "2:3", r"invalid escape `\q`"),
        ("rust", r"f('\q', 'b')", "1:4", r"invalid escape `\q` in a character literal"),
        ("rust", "f('ab', 'c')", "1:3", "more than one character"),
        ("rust", "r#\"a\"", "1:1", unclosed_input),
        ("sql", "select 'it''s;\nselect 1;", "1:8", unclosed_input),
        ("sql", r"select E'\'\u12', 'b';", "1:12", r"invalid escape `\u12`"),
        ("sql", "select $a$ b $$;", "1:8", unclosed_input),
        ("sql", "select \"\", \"a\";", "1:8", "empty quoted name"),
        ("javascript", r#"f("\u{61}\xZ", 'b')"#, "1:10", r"invalid escape `\x` in a string"),
        ("javascript", "f('a)\ng('b')", "1:3", unclosed_line),
        ("javascript", "a = /[/]\nb", "1:5", "unterminated regular expression: the line ends"),
        ("javascript", "a = 3px", "1:5", "invalid number"),
        ("javascript", "a /** b", "1:3", "unterminated comment"),
        ("javascript", "`a\nb", "1:1", "unterminated template: the input ends"),
        ("javascript", "`${`${a} b", "1:8", "unterminated template"),
        ("toml", "a = \"C:\\Users\"\nb = \"c\"", "1:8", r"invalid escape `\U` in a string"),
        ("toml", "a = \"\"\"\r\nb\\\r\n\\q\"\"\"\"", "3:1", r"invalid escape `\q` in a multi-line"),
        ("toml", "a = 'C:\\\x01'", "1:9", r"unescaped control character `\u{1}`"),
        ("toml", "a = '''b''\n", "1:5", "unterminated multi-line string: the input ends"),
        ("toml", "a = [1, two]", "1:9", "not a number, a date, a time or a boolean"),
        ("toml", "#\ta\x7F b", "1:4", r"control character `\u{7f}` in a comment"),
        ("csv", "a,\"b\"\"\nc", "1:3", "unterminated quoted field: the input ends"),
        (
            "csv",
            "5\" nail,\"b\"",
            "1:2",
            "quote in a field that does not start with one; quote the",
        ),
        ("csv", "a, \"b\"", "1:4", "quote in a field that does not start with one; a blank"),
        ("csv", "\"a\n\"\"\";\"b\"", "2:4", "text after a field's closing quote; only a comma"),
    ];
    for (language, source, place, message) in rows {
        assert_has(&lex(&[language], source).only_error(), &[&format!(">:{place}: {message}")]);
    }
}

#[test]
fn input_that_ends_too_soon_is_one_error_at_what_is_open() {
    let rows = [
        ("python", "a = f(1, [2],\n  3\n", "1:6", "1 | a = f(1, [2],\n  |      ^\n"),
        ("python", "print(\"a)\nb = 1\n", "1:7", "unterminated string"),
        ("python", "f('''a)\n", "1:3", "unterminated string"),
        ("python", "a = \\\r\n", "1:5", "unterminated continued line"),
        ("template", "f(\"a ${b} c\n", "1:3", "unterminated"),
        ("template", "\"a ${ b", "1:4", "  |    ^^\n"),
        ("javascript", "f(`a ${ b", "1:3", "  |   ^^^^^\n"),
        ("toml", "a = [[1],\n", "1:5", "unterminated"),
        ("mysql", "/*!50003 a", "1:1", "unterminated"),
    ];
    for (language, source, place, part) in rows {
        assert_has(&lex(&[language], source).only_error(), &[&format!(">:{place}: "), part]);
    }
    // The opener's line is no longer in memory, so no other line is shown in its place.
    let message = lex(&["python"], format!("(\n{}", "a,\n".repeat(100_000))).only_error();
    assert!(message.contains(">:1:1: unterminated") && !message.contains("a,"), "{message}");
}
