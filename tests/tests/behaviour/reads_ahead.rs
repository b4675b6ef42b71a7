//! Callbacks that look past their token, on streams.

use maxmunch::{LexError, Lexer, Next};
use maxmunch_tests::{Subject, kinds, kinds_of, spans};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ")]
enum Tok {
    #[token("?", |s| s.remainder().to_string(), reads_ahead = 3)]
    Peeking(String),
    #[regex("[0-9]:", |s| {
        let len = usize::from(s.slice().as_bytes()[0] - b'0');
        s.remainder().get(..len).map(|text| { s.bump(len); text.to_string() })
    }, reads_ahead = 9)]
    Counted(String),
    #[token("!", |s| s.bump(3), reads_ahead = 2)]
    Greedy,
    #[token("r", |s| s.remainder().len())]
    Undeclared(usize),
    #[token("b", |s| s.bump(1))]
    Bumping,
    #[token("s", |s| s.source().len())]
    Source(usize),
    #[token("l", |s| s.current_line().len(), reads_ahead = 9)]
    Line(usize),
    #[token("c", |s| s.clone().next().is_some())]
    Cloning,
    #[token("(", |s| s.next().is_some(), reads_ahead = 4)]
    #[token(")", |s| s.next().is_some())]
    Nesting,
    #[regex("[xé]+")]
    Other,
}

fn streamed(input: &str) -> String {
    kinds_of(&Subject::of::<Tok>().streamed(input.as_bytes(), 0))
}

#[test]
fn a_callback_sees_as_many_bytes_as_its_rule_declares() {
    assert_eq!(streamed("?xxxx"), r#"Peeking("xxx") Other"#);
    assert_eq!(streamed("?xxé"), r#"Peeking("xx") Other"#);
    assert_eq!(streamed("?x"), r#"Peeking("x") Other"#);
    assert_eq!(Tok::lexer("?xxxx").next(), Some(Ok(Tok::Peeking("xxxx".into()))));
}

#[test]
fn bumps_within_that_give_what_whole_input_gives() {
    assert_eq!(
        kinds::<Tok>("3:? !9:éééé x0: 4:xx"),
        r#"Counted("? !") Counted("éééé ") Other Counted("") !InvalidValue Other"#
    );
    assert_eq!(spans::<Tok>("2:\r\nx".repeat(40)).matches("Counted").count(), 40);
}

#[test]
fn the_token_waits_for_those_bytes() {
    let mut feed = Tok::feed();
    feed.push(b"?xx");
    assert_eq!(feed.next_token(), Next::NeedsInput);
    feed.push(b"x");
    assert!(matches!(feed.next_token(), Next::Token(token) if token.span == (0..1)));
}

#[test]
fn reaching_further_is_an_error_that_names_the_fix() {
    for input in ["r xxxx", "b xxxx", "! xxxx", "c xxxx", ") xxxx"] {
        assert_eq!(streamed(input), "!NeedsReadsAhead Other", "{input}");
    }
    assert_eq!(streamed("r"), "!NeedsReadsAhead");
    assert_eq!(streamed("s l x"), "!NeedsWholeInput !NeedsWholeInput Other");
    assert!(LexError::NeedsReadsAhead.to_string().contains("`reads_ahead = N`"));
}

#[test]
fn a_callback_can_lex_on_within_those_bytes() {
    assert_eq!(spans::<Tok>("(xx xxxx"), "Nesting@1..3 Other@4..8");
}

#[test]
fn an_error_callback_cannot_read_ahead() {
    #[derive(Lexer, Debug)]
    #[lexer(error((Option<LexError>, usize), |s| (s.last_error(), s.remainder().len())))]
    enum Nosy {
        #[token("a")]
        A,
    }
    let all = Subject::of::<Nosy>().streamed(b"?aa", 0);
    assert_eq!(kinds_of(&all), "!(Some(NeedsReadsAhead), 0) A A");
}

#[test]
fn what_such_a_callback_saw_does_not_cut_the_next_token() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Words {
        #[token("(", |s| s.next().is_some(), reads_ahead = 5)]
        Nesting,
        #[regex("[a-z]+")]
        Name,
    }
    assert_eq!(spans::<Words>(format!("(ab cdefgh{:200}", "")), "Nesting@1..3 Name@4..10");
}

#[test]
fn a_callback_may_wait_for_more_bytes_than_the_fast_paths_look_at() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Far {
        #[regex("[a-z]+")]
        Name,
        #[token("?", |s| s.remainder().len() >= 300, reads_ahead = 300)]
        Far,
    }
    let input = "a b ? c ".repeat(100);
    let subject = Subject::of::<Far>();
    let pieces: Vec<&[u8]> = input.as_bytes().chunks(150).collect();
    assert_eq!((subject.feed)().lex(&pieces), subject.lex(input.as_bytes(), 0));
}
