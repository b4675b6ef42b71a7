//! `after`, `not_after`, and `trivia` without layout.

use maxmunch::{Inspect, Lexer};
use maxmunch_tests::{kinds, spans};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip "[ \t]+", skip "\n", inspect)]
enum Script {
    #[regex("[a-z]+")]
    #[lexer(tag(Operand))]
    Name,
    #[regex("[0-9]+")]
    #[regex("#(?<n>[0-9]+)", capture = n)]
    #[lexer(tag(Operand))]
    Number(u8),
    #[token("return")]
    #[token("@", |_| Script::Name)]
    Return,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("/")]
    Slash,
    #[group(
        start = "/",
        end = "/",
        multiline = false,
        not_after(tag::Operand, Close),
        priority = 3
    )]
    Regex,
    #[group(start = "/*", end = "*/", trivia)]
    Comment,
    #[token("\n", after(tag::Operand, Close, Return))]
    #[lexer(eof, after(Close))]
    Semicolon,
}

#[test]
fn a_slash_divides_only_after_an_operand() {
    assert_eq!(
        kinds::<Script>("/a/ (/b/) / c / #1 / return /d/"),
        "Regex Open Regex Close Slash Name Slash Number(1) Slash Return Regex"
    );
}

#[test]
fn a_line_break_is_a_semicolon_only_after_some_tokens() {
    assert_eq!(
        kinds::<Script>("\na /\n b \n\nreturn\n(\n"),
        "Name Slash Name Semicolon Return Semicolon Open"
    );
}

#[test]
fn trivia_is_produced_and_passed_over() {
    assert_eq!(
        kinds::<Script>("a /**/ /**/ / (/**/ /b/"),
        "Name Comment Comment Slash Open Comment Regex"
    );
}

#[test]
fn the_end_can_depend_on_the_last_token() {
    assert_eq!(spans::<Script>(")/**/"), "Close@0..1 Comment@1..5 Semicolon@5..5");
    assert_eq!(spans::<Script>(")\n"), "Close@0..1 Semicolon@1..2");
    assert_eq!(spans::<Script>(""), "");
}

#[test]
fn the_token_that_a_callback_returns_is_the_previous_one() {
    assert_eq!(kinds::<Script>("@ / a"), "Name Slash Name");
}

#[test]
fn after_an_error_there_is_no_previous_token() {
    assert_eq!(kinds::<Script>("a ? /b/ 300 /c/"), "Name !Unrecognized Regex !InvalidValue Regex");
}

#[test]
fn an_error_run_ends_at_a_rule_that_may_follow_an_error() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Tok {
        #[token("a")]
        Name,
        #[token(";", after(Name))]
        Semicolon,
        #[token("-", not_after(Name))]
        Negate,
    }
    assert_eq!(spans::<Tok>("a?;-"), "Name@0..1 !Unrecognized@1..3 Negate@3..4");
    assert_eq!(spans::<Tok>("a?-"), "Name@0..1 !Unrecognized@1..2 Negate@2..3");
}

#[test]
fn the_previous_token_survives_rewinding_and_resuming() {
    let source = "a / b /";
    let mut tokens = Script::lexer(source).lookahead();
    tokens.pop();
    let after_name = tokens.checkpoint();
    assert_eq!(tokens.peek_kind(2), Some(Ok(&Script::Slash)));
    tokens.pop();
    tokens.rewind(after_name);
    assert_eq!(tokens.pop_kind(), Some(Ok(Script::Slash)));

    let mut scanner = Script::lexer(source);
    scanner.next();
    assert_eq!(Script::lexer(source).resume(1, &scanner.state()).next(), Some(Ok(Script::Slash)));
    assert_eq!(
        Script::lexer(source).resume(1, &Default::default()).next(),
        Some(Ok(Script::Regex))
    );
}

#[test]
fn the_grammar_keeps_its_fast_paths_and_shows_its_tests() {
    for path in ["window: yes", "keyword hash: yes", "blank skipping: yes"] {
        assert!(Script::fast_paths().contains(path), "{}", Script::fast_paths());
    }
    assert!(Script::table().contains("after the token Return."), "{}", Script::table());
    let winners: Vec<_> = Script::trace("a/(/b/").map(|attempt| attempt.winner.unwrap()).collect();
    assert_eq!(winners, ["Name", "Slash", "Open", "Regex"]);
}

#[test]
fn the_tokens_of_layout_count_in_every_mode() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, modes(Code, Rest: Code), skip " +")]
    enum Tok {
        #[regex("[a-z]+")]
        Name,
        #[token("match", after(Newline, Indent, Dedent), switch = Rest)]
        Match,
        #[token("(", opens)]
        Open,
        #[token(")", closes)]
        Close,
        #[regex("#.*", trivia)]
        Comment,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    let expected = "Name Newline Match Name Newline Comment Indent Match Open Name Close Newline Dedent Match Newline";
    assert_eq!(kinds::<Tok>("a\nmatch match\n#\n match (\nmatch)\nmatch"), expected);
}

#[test]
fn a_rule_can_ask_for_an_indent_or_a_dedent() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, skip " +")]
    enum Tok {
        #[token("x", not_after(Indent, Dedent))]
        Plain,
        #[token("x", after(Indent))]
        First,
        #[token("x", after(Dedent))]
        Resumed,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    let expected = "Plain Newline Indent First Plain Newline Plain Newline Dedent Resumed Newline";
    assert_eq!(kinds::<Tok>("x\n x x\n x\nx"), expected);
}
