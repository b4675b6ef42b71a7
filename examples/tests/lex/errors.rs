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
fn an_error_of_many_lines_shows_its_first() {
    let message = lex(&["rust"], "a /* b\nsecond").only_error();
    assert_has(&message, &["unterminated", "<stdin>:1:3", "1 | a /* b\n  |   ^^^^\n"]);
    assert!(!message.contains("second"));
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
