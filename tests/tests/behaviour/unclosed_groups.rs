//! `unclosed = Variant` on a group.

use maxmunch::{Lexer, Scanner};
use maxmunch_tests::{kinds, spans};

use crate::every_way;

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(modes(Code, Inner: Code), skip "[ \n]")]
enum Tok {
    #[regex("[a-z]+")]
    Name,
    #[group(start = "'", end = "'", escape = "\\", multiline = false, unclosed = OpenText)]
    Text,
    #[group(start = "/*", end = "*/", skip, unclosed = OpenComment)]
    Comment,
    #[group(start = "<", end = ">", multiline = false, switch = Inner, unclosed = OpenText)]
    Angle,
    #[group(start = "#", end = "#", multiline = false, trivia, unclosed = Note)]
    Note,
    #[token("!", mode = Inner, switch = Code)]
    Leave,
    #[token("\n", after(OpenText))]
    End,
    OpenText,
    OpenComment,
}

#[test]
fn open_groups_are_told_apart() {
    assert_eq!(kinds::<Tok>("'a' /* */ 'b\n/* 'c"), "Text OpenText End OpenComment");
}

#[test]
fn the_span_is_that_of_the_error() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "[ \r\n]")]
    enum Strict {
        #[group(start = "'", end = "'", escape = "\\", multiline = false)]
        Text,
    }
    for text in ["'", "'a\\", " 'é\\\r\nb"] {
        assert_eq!(spans::<Tok>(text), spans::<Strict>(text).replace("!Unterminated", "OpenText"));
    }
}

#[test]
fn the_mode_stays_and_trivia_is_trivia() {
    assert_eq!(kinds::<Tok>("<a>!<a\n!"), "Angle Leave OpenText End !Unrecognized");
    assert_eq!(kinds::<Tok>("a#b\n'c\n"), "Name Note OpenText End");
}

#[test]
fn the_field_takes_the_whole_span_and_no_callback_runs() {
    fn refuse<'s>(_: &mut Scanner<'s, Held<'s>>) -> Option<&'s str> {
        None
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Held<'s> {
        #[group(start = "'", end = "'", capture = inner, unclosed = Text)]
        #[group(start = "<", end = ">", callback = refuse, unclosed = Text)]
        Text(&'s str),
        #[group(start = "(", end = ")", unclosed = Owned)]
        Round,
        Owned(String),
    }
    assert_eq!(kinds::<Held<'_>>("'a''b"), r#"Text("a") Text("'b")"#);
    assert_eq!(kinds::<Held<'_>>("<a><b"), r#"!InvalidValue Text("<b")"#);
    assert_eq!(kinds::<Held<'_>>("()(a"), r#"Round Owned("(a")"#);
}

#[test]
fn an_open_comment_makes_its_line_count() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, skip " +")]
    enum Laid {
        #[regex("[a-z]+")]
        Name,
        #[group(start = "{", end = "}", multiline = false, skip, unclosed = Open)]
        Comment,
        #[group(start = "[", end = "]", multiline = false, opens, unclosed = Open)]
        Bracket,
        Open,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    let expected = "Name Newline Indent Open Newline Dedent Open Newline Name Newline";
    assert_eq!(kinds::<Laid>("a\n   {}\n  {b\n[c\nd\n"), expected);
}

#[test]
fn a_saved_state_has_it_as_the_previous_token() {
    let mut scanner = Tok::lexer("'\n");
    scanner.next();
    assert_eq!(Tok::lexer("'\n").resume(1, &scanner.state()).next(), Some(Ok(Tok::End)));
}

#[test]
fn every_front_end_agrees_with_the_oracle() {
    let parts = ["a", " ", "\n", "\n", "'", "\\", "/*", "*/", "*/", "<", ">", "!", "#", "é"];
    every_way::check::<Tok, Tok>(include_str!("unclosed_groups.rs"), &parts);
}
