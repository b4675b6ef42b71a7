//! Input that arrives slowly, and output that nobody reads.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::{Run, spawn};

/// Types each piece, and waits for its tokens while the input is still open.
fn converse(language: &str, turns: &[(&str, &[&str])]) {
    let mut child = spawn(&[language]);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, lines) = mpsc::channel();
    thread::spawn(move || BufReader::new(stdout).lines().try_for_each(|line| sender.send(line)));
    for (typed, kinds) in turns {
        stdin.write_all(typed.as_bytes()).unwrap();
        for kind in *kinds {
            // The timeout only turns a hang into a failure.
            let line = lines.recv_timeout(Duration::from_secs(60)).expect(typed).unwrap();
            assert_eq!(line.split([' ', '(']).nth(1), Some(*kind), "after {typed:?}");
        }
    }
    drop(stdin);
    Run::of(child).clean();
}

#[test]
fn a_token_is_shown_as_soon_as_it_is_certain() {
    converse(
        "json",
        &[("[", &["OpenBracket"]), ("1", &[]), ("2, \"a\"", &["Number", "Comma", "String"])],
    );
    converse("rust", &[("let a = r#\"b\"#;\n", &["Let", "Ident", "Eq", "RawStr", "Semicolon"])]);
    converse(
        "c",
        &[("#include <a.h>\n", &["Directive", "Name", "HeaderName"]), ("a\n", &["Name"])],
    );
    converse("sql", &[("select 'a'\n", &["Select", "String"])]);
    converse(
        "template",
        &[("\"a${", &["OpenQuote", "Text", "OpenHole"]), ("}\"", &["CloseBrace", "CloseQuote"])],
    );
    converse("javascript", &[("`a${", &["TemplateHead"]), ("b}`", &["Name", "TemplateTail"])]);
    converse("toml", &[("a = 1\n", &["BareKey", "Equals", "Integer", "Newline"])]);
    converse("csv", &[("a,\"b\"", &["Field", "Comma"]), ("\n", &["QuotedField", "Newline"])]);
    converse("litil", &[("a\n", &["Newline", "Name"]), ("  b\n", &["Indent", "Newline", "Name"])]);
    converse(
        "python",
        &[
            ("if a:\n", &["If", "Name", "Colon", "Newline"]),
            (" b\n", &["Indent", "Name", "Newline"]),
            ("c\n", &["Dedent", "Name", "Newline"]),
        ],
    );
}

#[test]
fn a_closed_pipe_is_no_error_and_ends_endless_input() {
    let mut child = spawn(&["json"]);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let writer = thread::spawn(move || while stdin.write_all(&b"[1]".repeat(1000)).is_ok() {});
    assert_eq!(BufReader::new(stdout).lines().next().unwrap().unwrap(), "1:1 OpenBracket \"[\"");
    Run::of(child).clean();
    writer.join().unwrap();
}

#[test]
fn closed_standard_error_leaves_the_exit_status() {
    let mut child = spawn(&["json"]);
    drop(child.stderr.take());
    child.stdin.take().unwrap().write_all(b"@ null").unwrap();
    let run = Run::of(child);
    assert_eq!((run.status, run.stdout.as_str()), (1, "1:3 Null \"null\"\n"));
}

#[test]
fn closed_standard_error_ends_endless_errors() {
    // Errors alone, errors among tokens that are still read, an `error` variant, and bad bytes.
    let rows: [(&str, &[u8]); 4] =
        [("json", b"@\n"), ("json", b"@ 1\n"), ("javascript", b"@\n"), ("json", b"\xFF\n")];
    for (language, line) in rows {
        let mut child = spawn(&[language]);
        drop(child.stderr.take());
        let mut stdin = child.stdin.take().unwrap();
        // Far more than a pipe holds. The bound only turns a hang into a failure.
        let writer = thread::spawn(move || stdin.write_all(&line.repeat(1 << 20)));
        assert_eq!(Run::of(child).status, 1);
        assert!(writer.join().unwrap().is_err(), "lex {language} read all of {line:?}");
    }
}
