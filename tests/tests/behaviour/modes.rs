//! Modes and their stack.

use maxmunch::{LexError, Lexer, Next};
use maxmunch_tests::{kinds, spans};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(modes(Code, Text, Raw), skip " +")]
pub enum Tok {
    #[regex("[a-z]+")]
    Name,
    #[token("\"", push = Text)]
    Open,
    #[token("\"", mode = Text, pop)]
    Close,
    #[regex(r#"[^"${]+"#, mode = Text)]
    Chars,
    #[token("{", push = Code)]
    #[token("${", mode = Text, push = Code)]
    Enter,
    #[token("}", pop)]
    Leave,
    #[token("%", mode(Code, Raw), switch = Raw)]
    Percent,
    #[regex("[^%\n]+", mode = Raw)]
    Line,
    #[token("\n", mode = Raw, switch = Code, skip)]
    EndOfLine,
    #[token("?", |s| format!("{:?}", s.mode()), push = Raw)]
    Asked(String),
    #[token("<", |s| s.push_mode(TokMode::Raw))]
    Pushed,
    #[token(">", |s| s.pop_mode())]
    Popped,
}

#[test]
fn interpolation_nests() {
    assert_eq!(
        kinds::<Tok>(r#""a ${ f {"b ${c}"} } d" e"#),
        "Open Chars Enter Name Enter Open Chars Enter Name Leave Close Leave Leave Chars Close Name"
    );
}

#[test]
fn skips_and_error_runs_belong_to_their_mode() {
    assert_eq!(
        spans::<Tok>(r#" " "$$a"#),
        "Open@1..2 Chars@2..3 Close@3..4 !Unrecognized@4..6 Name@6..7"
    );
    assert_eq!(spans::<Tok>(r#""${{"#), "Open@0..1 Enter@1..3 Enter@3..4");
    assert_eq!(spans::<Tok>(r#""{$ "#), "Open@0..1 !Unrecognized@1..3 Chars@3..4");
}

#[test]
fn a_pop_with_nothing_pushed_stays() {
    assert_eq!(kinds::<Tok>("} } a"), "Leave Leave Name");
    let mut scanner = Tok::lexer("a b");
    scanner.switch_mode(TokMode::Raw);
    scanner.pop_mode();
    assert_eq!((scanner.mode(), scanner.next()), (TokMode::Raw, Some(Ok(Tok::Line))));
}

#[test]
fn a_switch_leaves_the_stack_alone() {
    assert_eq!(kinds::<Tok>("\"${% a }\n} b"), "Open Enter Percent Line Leave Chars");
}

#[test]
fn callbacks_read_push_and_pop() {
    assert_eq!(kinds::<Tok>("?a b"), r#"Asked("Code") Line"#);
    assert_eq!(kinds::<Tok>("\"${<a b\n>> c"), "Open Enter Pushed Line Popped Popped Chars");
}

#[test]
fn the_caller_changes_mode_between_tokens() {
    let input = format!("a b c\nd{:100}", "");
    let mut scanner = Tok::lexer(&input);
    scanner.next();
    let mut unchanged = scanner.clone();
    scanner.push_mode(TokMode::Raw).unwrap();
    assert_eq!((scanner.next(), scanner.slice()), (Some(Ok(Tok::Line)), " b c"));
    assert_eq!((unchanged.next(), unchanged.slice()), (Some(Ok(Tok::Name)), "b"));

    let mut feed = Tok::feed();
    feed.push(input.as_bytes());
    feed.next_token();
    feed.push_mode(TokMode::Raw).unwrap();
    assert!(matches!(feed.next_token(), Next::Token(token) if token.text == " b c"));
    feed.pop_mode();
    assert_eq!(feed.mode(), TokMode::Code);
}

#[test]
fn pushing_past_the_limit_is_an_error_that_changes_nothing() {
    let input = "\"${".repeat(512) + "\"" + &"}\"".repeat(512) + " a";
    let expected = ["Open Enter"; 512].join(" ") + " !TooDeep " + &["Leave Close"; 512].join(" ");
    assert_eq!(kinds::<Tok>(input), expected + " Name");

    let mut scanner = Tok::lexer("");
    (0..1024).for_each(|_| scanner.push_mode(TokMode::Text).unwrap());
    assert_eq!(scanner.push_mode(TokMode::Raw), Err(LexError::TooDeep));
    assert_eq!(scanner.mode(), TokMode::Text);
}
