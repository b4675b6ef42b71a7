//! Grammars without a window, and their one-byte tokens.

use maxmunch::{Inspect, Lexer};
use maxmunch_tests::Testable;

use super::window::Plain;
use super::{assert_paths, check_in};

#[track_caller]
fn check<T: Testable>(sample: &str) {
    check_in::<T>(include_str!("one_byte.rs"), sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum NoNames {
    #[regex("(ab)+")]
    Pairs,
    #[token("aab")]
    Odd,
    #[token(";;")]
    Semicolons,
}

#[test]
fn a_grammar_without_runs_gets_no_window() {
    assert_paths::<NoNames>(&[], &["window", "keyword hash", "vector loops"]);
    check::<NoNames>("ababaab;;;abab");
}

/// Its last rule rewinds over the one-byte tokens, far enough to close the fast paths.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +", skip "~")]
enum Punctuation {
    #[token(";")]
    Semicolon,
    #[token("[")]
    Open,
    #[token("]")]
    Close,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("..")]
    Range,
    #[token("!", not_followed_by = ";")]
    Bang,
    #[regex(r"\.[;,.]+#")]
    Long,
}

#[test]
fn one_byte_tokens_without_a_window() {
    let report = Punctuation::fast_paths();
    assert!(report.contains("one-byte tokens: yes, [,;[]]"), "{report}");
    assert_paths::<Plain>(&[], &["one-byte tokens"]);
    check::<Punctuation>(&format!("[,] ~[...!,!;?,é] .,;# .{}]", ";,".repeat(40)));
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \n]")]
enum LineStarts {
    #[token(";")]
    Semicolon,
    #[token("[")]
    Open,
    #[token("]")]
    Close,
    #[token(",")]
    Comma,
    #[regex(r"(?m)^\[", priority = 9)]
    Section,
}

#[test]
fn one_byte_tokens_that_depend_on_what_comes_before() {
    assert_paths::<LineStarts>(&[], &["window", "one-byte tokens"]);
    check::<LineStarts>("[[,]\n[] [\n[");
}
