//! Looking at a grammar, and at how it cuts.

use crate::{LANGUAGES, assert_has, assert_printable, lex, sample};

#[test]
fn every_language_has_every_view() {
    for language in LANGUAGES {
        let [dot, table, fast_paths] =
            ["--dot", "--table", "--fast-paths"].map(|view| lex(&[language, view], "").clean());
        assert!(dot.starts_with("digraph") && dot.ends_with("}\n"), "{language}");
        assert_has(&dot, &["Comma"]);
        assert_has(&table, &["Comma"]);
        assert_has(&fast_paths, &["keyword hash", "vector loops"]);
        assert_printable(&(dot + &table + &fast_paths));
        assert_has(&lex(&[language, "--trace"], sample(language) + ",").clean(), &[" Comma"]);
    }
}

#[test]
fn a_trace_shows_a_fallback_and_reports_errors() {
    let run = lex(&["json", "--trace"], "1.5e+]");
    assert_has(&run.stdout, &["1.5e+]\n", "=-=--*", "falls back 2 characters to Number"]);
    assert_has(&run.only_error(), &["<stdin>:1:4"]);
}

#[test]
fn a_trace_does_not_read_the_same_text_again_and_again() {
    // Each attempt reads to the end of the run, and falls back.
    for (language, piece) in [("sql", "+"), ("sql", "+-"), ("javascript", "}/[")] {
        let source = format!("{}\n,", piece.repeat(10_000));
        let trace = lex(&[language, "--trace"], &source).clean();
        assert!(trace.len() < 5 * source.len(), "{} bytes for {piece}", trace.len());
        let (_, after) = trace.split_once("not traced up to ").expect(piece);
        assert!(after.lines().count() < 10, "{after}");
        if language == "sql" {
            assert_has(after, &[&format!("1:{}:", source.len() - 2), "2:1      ,\n"]);
        }
    }
    // One long attempt that fails hides none of those after it.
    let trace = lex(&["javascript", "--trace"], format!("}}/{}", "a,".repeat(100))).clean();
    assert_eq!(trace.matches("Comma").count(), 100);
}

#[test]
fn msl_prints_its_tree() {
    let output = lex(&["msl", "--tree"], "f(0x3F, [a])").clean();
    assert_eq!(output, "Name(f)\n()\n  Integer(63)\n  Comma\n  []\n    Name(a)\n");
    let message = lex(&["msl", "--tree"], "f(1,\n2").only_error();
    assert_has(&message, &["never closed", "<stdin>:1:2", "1 | f(1,\n  |  ^\n"]);
}

#[test]
fn a_dialect_is_chosen_by_its_version() {
    let newer = |option| lex(&["python", "--dialect", "3.12", option], "f'{a}'").clean();
    assert_has(&newer("--json"), &["FStringStart", "OpenBrace", "FStringEnd"]);
    assert_has(&newer("--trace"), &["FStringStart"]);
    assert_has(&lex(&["python"], "f'{a}'").clean(), &[r#"String "f'{a}'""#]);
    assert_eq!(lex(&["rust", "--dialect", "2015"], "dyn").clean(), "1:1 Ident \"dyn\"\n");

    let open = lex(&["python", "--dialect", "3.13"], "a = f'{b} c\nd").only_error();
    assert_has(&open, &["1:5: unterminated: the line ends"]);
    for (language, advice) in [("rust", "there are 2015, 2018"), ("go", "only python and rust")] {
        let run = lex(&[language, "--dialect", "1"], "");
        assert_eq!(run.status, 2);
        assert_has(&run.stderr, &[advice]);
    }
}
