//! Keywords, names and comments under `after`, `not_after` and look-around.

use maxmunch::{Inspect, Lexer};
use maxmunch_tests::{Editable, Testable, kinds};

use super::{assert_paths, check_with_lists};

#[track_caller]
fn check<T: Testable + Editable + for<'s> Inspect<'s>>(paths: &[&str], sample: &str) {
    assert_paths::<T>(paths, &[]);
    check_with_lists::<T>(include_str!("conditions.rs"), sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \n]+", skip "//.*")]
enum AfterDot {
    #[regex("[a-z]+")]
    Name,
    #[token("class", not_after(Dot))]
    Class,
    #[token("instanceof_and_much_more", not_after(Dot))]
    Long,
    #[token("get", after(Semicolon))]
    Get,
    #[token("get", after(Dot))]
    Getter,
    #[token("if")]
    #[token("unless", after(Name))]
    If,
    #[token(".")]
    Dot,
    #[token(";")]
    Semicolon,
    #[token("/")]
    Divide,
    #[regex("/[^/*][^/]*/", not_after(Name, Pattern))]
    Pattern,
    #[group(start = "/*", end = "*/", skip)]
    Comment,
}

#[test]
fn keywords_and_comments_by_the_previous_token() {
    let sample = "class a.class;get get.get a unless;unless.if a/b;/b/ a//c\n./*c*/class";
    check::<AfterDot>(&["keyword hash", "window", "comments"], sample);
    let text = format!("class.class;get.get get{:200}", "");
    assert_eq!(kinds::<AfterDot>(&text), "Class Dot Name Semicolon Get Dot Getter Name");
}

/// The test is on a rule for names, which beats the keywords.
#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Properties {
    #[regex("[a-zA-Z]+")]
    Name,
    #[regex("[a-zA-Z]+!?", after(Dot), priority = 100)]
    Property,
    #[regex("[0-9]+", not_after(Dot))]
    Number,
    #[token("select", ignore(case))]
    Select,
    #[token("ask", ignore(case), not_after(Number))]
    Ask,
    #[token(".")]
    Dot,
    #[token(";")]
    Semicolon,
}

#[test]
fn names_by_the_previous_token() {
    let sample = "select a.SELECT.b!.1 1 ask;aſk 1aſk.ſelect ſelect.ask! ask!";
    check::<Properties>(&["keyword hash", "window"], sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum LookingAhead {
    #[regex("[a-z]+")]
    Name,
    #[regex("[a-z]+", followed_by = r"\(", priority = 5)]
    Call,
    #[token("if")]
    If,
    #[token("case", not_followed_by = ":")]
    Case,
    #[token("default", not_followed_by = " ?:", not_after(Mark))]
    Default,
    #[token("count", followed_by = r"\(")]
    Count,
    #[regex(r"do\b")]
    Do,
    #[regex("[:(;é]")]
    Mark,
}

#[test]
fn keywords_by_what_follows() {
    let sample = "if( case case: default :default; default: a default a count(count doé do1 do";
    check::<LookingAhead>(&["keyword hash", "window"], sample);
    assert!(LookingAhead::fast_paths().contains("keyword hash: yes, 5 "));
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"[ \n]+")]
enum LookingBehind {
    #[regex("[a-zA-Z]+", priority = 1)]
    Name,
    #[regex(r"(?i)\bif\b")]
    If,
    #[regex(r"(?i)\b(select|ask)\b")]
    Query,
    #[regex(r"(?i)\bcase\b", not_after(Mark))]
    Case,
    #[regex(r"(?i)(?-u:\b)do")]
    Do,
    #[regex(r"(?mi)^end")]
    End,
    #[regex("[0-9é]")]
    Digit,
    #[regex("[;→]")]
    Mark,
}

#[test]
fn keywords_by_the_character_before() {
    let sample = "if 1if éif →if if1 1ASK aſk 1aſk ;case case 1case 1do édo do1 end\nend";
    check::<LookingBehind>(&["keyword hash", "window"], sample);
    let report = LookingBehind::fast_paths();
    assert!(report.contains("keyword hash: yes, 5 "), "{report}");
    assert!(report.contains("depends on the character before it: End\n"), "{report}");
    let text = format!("if 1if éif édo →if{:200}", "");
    assert_eq!(kinds::<LookingBehind>(&text), "If Digit Name Digit Name Digit Do Mark If");
}

#[derive(Lexer, Debug)]
#[lexer(inspect, modes(Outside, Inside), skip(" +", mode(..)))]
enum WholeWords {
    #[regex(r"\b[a-z][a-z0-9]*\b", mode(..), priority = 1)]
    Name,
    #[regex(r"\b[a-z]+", after(Dot), priority = 50)]
    Property,
    #[regex(r"\b[0-9]+", mode(..))]
    Number,
    #[regex(r"\b(if|in|do)\b", mode(..))]
    Keyword,
    #[token(".", mode(..))]
    Dot,
    #[token("(", mode(..), push = Inside)]
    Open,
    #[token(")", mode = Inside, pop)]
    Close,
    #[regex("[;_é]", mode(..))]
    Mark,
}

#[test]
fn names_by_the_character_before() {
    let sample = "a 1a _a éa aé a.b1 .if (1if _1 a.b if)if";
    check::<WholeWords>(&["window"], sample);
    assert_paths::<WholeWords>(&[], &["batches"]);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum Greek {
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name,
    #[token("αν")]
    If,
    #[token("επανάληψη")]
    Repeat,
    #[token("größe")]
    Size,
    #[token("変数")]
    Variable,
    #[token("do")]
    Do,
    #[token(";")]
    Semicolon,
}

#[test]
fn keywords_that_are_not_ascii() {
    let sample = "αν ανα α επανάληψη επανάληψ größe gröse 変数;変 do doα";
    check::<Greek>(&["keyword hash", "window"], sample);
    assert!(Greek::fast_paths().contains("keyword hash: yes, 5 "));
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +", skip "//.*")]
enum Obstructed {
    #[regex("[a-z]+")]
    Name,
    #[token("else if")]
    ElseIf,
    #[regex("///.*", priority = 9)]
    Doc,
    #[regex(" +:")]
    Colon,
}

#[test]
fn the_report_names_the_rules_in_the_way() {
    let report = Obstructed::fast_paths();
    assert_paths::<Obstructed>(&["window"], &["keyword hash", "blank skipping", "comments"]);
    for part in ["is not also matched by a rule for names: ElseIf\n", "does: Doc\n", ", Colon\n"] {
        assert!(report.contains(part), "{report}");
    }
}
