//! The keyword hash.

use maxmunch::Lexer;
use maxmunch_tests::{Lists, Testable, kinds};

use super::{assert_paths, check_in};

#[track_caller]
fn check<T: Testable>(sample: &str) {
    check_in::<T>(include_str!("keywords.rs"), sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Folding {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    #[token("ask", ignore(case))]
    Ask,
    #[token("select", ignore(case))]
    Select,
    #[token("int_8", ignore(case))]
    Int8,
    #[token("current_timestamp", ignore(case))]
    Now,
    #[token("key", ignore(ascii_case))]
    Key,
    #[token("Exact")]
    Exact,
    #[token(";")]
    Semicolon,
}

#[test]
fn keywords_in_any_case() {
    assert_paths::<Folding>(&["window", "keyword hash"], &[]);
    check::<Folding>(
        "ASK aſ\u{212A} aſkx ſelect xſelect INT_8 int\x7F8 int_\x18 CURRENT_TIMEſTAMP \
         Current_Timestamp KEY \u{212A}ey exact Exact",
    );
}

/// Its names hold NUL, and bytes that differ from a keyword's only in the bit for case.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum WideNames {
    #[regex("[^ ;]+")]
    Name,
    #[token("if", ignore(ascii_case))]
    If,
    #[token("a_1", ignore(ascii_case))]
    Mixed,
    #[token("do", ignore(ascii_case))]
    Do,
    #[token("[x]", ignore(ascii_case))]
    Boxed,
    #[token(";")]
    Semicolon,
}

#[test]
fn names_that_a_careless_hash_takes_for_keywords() {
    check::<WideNames>("if if\0 IF\0\0 a_1 A\x7F1 a_\x11 {x} [X] \0 do\u{80}");
}

#[derive(Lexer, Debug)]
#[lexer(inspect, allow(unreachable), skip " +")]
enum Outranked {
    #[regex("[a-z]+", priority = 20)]
    Name,
    #[token("if")]
    If,
    #[token("else")]
    Else,
    #[token("while")]
    While,
    #[token(";")]
    Semicolon,
}

#[test]
fn keywords_that_lose_to_the_name_rule_are_not_hashed() {
    assert_paths::<Outranked>(&[], &["keyword hash"]);
    check::<Outranked>("if else while");
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Conditional {
    #[regex("[a-z]+")]
    Name,
    #[token("get", followed_by = " ")]
    Get,
    #[token("set", not_followed_by = ";")]
    Set,
    #[regex("(?m)^rem")]
    Remark,
    #[regex(r"(?m)^ +#")]
    Directive,
    #[regex(" +\n")]
    TrailingBlanks,
    #[token(";")]
    Semicolon,
    #[token("\n")]
    Newline,
}

#[test]
fn keywords_and_blanks_that_depend_on_their_neighbours() {
    assert_paths::<Conditional>(&[], &["keyword hash"]);
    check::<Conditional>("get get;set set;rem\nrem  #\n  # \n\n  x  \n");
}

/// It has few long keywords, so the window and the batches hash only the first 8 bytes of a name.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum FewLong {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    #[regex("a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t", priority = 3)]
    Letter,
    #[token("interfac")]
    Eight,
    #[token("interface")]
    Nine,
    #[token("interfaces")]
    Ten,
    #[token("ixterface")]
    Twin,
    #[token(";")]
    Semicolon,
}

#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum FewLongInAnyCase {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    #[regex("a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t", priority = 3, ignore(ascii_case))]
    Letter,
    #[token("interfac", ignore(ascii_case))]
    Eight,
    #[token("interface", ignore(ascii_case))]
    Nine,
    #[regex(r"[ \t]+")]
    Spaces,
    #[token(";")]
    Semicolon,
}

#[test]
fn long_keywords_that_the_hash_knows_only_by_their_start() {
    let words = "i interfa interfac interface interfaces interfacet ixterface iyterface INTERFACE \
                 INTERFAC Interface_and_much_more\t          a";
    assert_paths::<FewLong>(&["window", "keyword hash"], &[]);
    check::<FewLong>(words);
    check::<FewLongInAnyCase>(words);
    Lists::of::<FewLong>().check(words.repeat(3).as_bytes(), 0);
    Lists::of::<FewLongInAnyCase>().check(words.repeat(3).as_bytes(), 0);
    let text = format!("interfac interface interfaces interfacet ixterface iyterface{:200}", "");
    assert_eq!(kinds::<FewLong>(&text), "Eight Nine Ten Name Twin Name");
}
