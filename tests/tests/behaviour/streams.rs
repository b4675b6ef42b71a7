//! `Feed` and `Stream`, apart from agreeing with whole input, which every other module checks.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

use maxmunch::{Lexer, Next, StreamError};
use maxmunch_tests::{Seen, Subject, Testable, kinds_of, spans_of};

use crate::layout::Python;

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip "[ \n]+")]
pub enum Tok {
    #[regex("[a-zé]+")]
    Name,
    #[token("if")]
    If,
    #[token(";")]
    Semicolon,
    #[token("-")]
    Minus,
    #[token("-->")]
    Arrow,
    #[regex("\"[^\"]*\"")]
    Text,
    #[regex("(?s)<.*?>")]
    Tag,
    #[group(start = "/*", end = "*/", nested)]
    Comment,
    #[token("1", not_followed_by = "[0-9]")]
    One,
}

/// A reader that does as it is told, and panics if it is asked for more.
pub struct Script(pub VecDeque<Result<&'static str, ErrorKind>>);

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("no need to read on")?.as_bytes().read(buffer)
    }
}

/// What a feed delivers of `input`, which may go on.
fn delivered<T: Testable>(input: &str) -> String {
    let [at_once, bytewise] = [input.len(), 1].map(|size| {
        let (mut feed, mut seen) = ((Subject::of::<T>().feed)(), Vec::new());
        input.as_bytes().chunks(size).for_each(|piece| feed.supply(Some(piece), &mut seen));
        kinds_of(&seen)
    });
    assert_eq!(at_once, bytewise);
    at_once
}

#[test]
fn a_token_is_delivered_as_soon_as_it_is_certain() {
    let cases = [
        (";", "Semicolon"),
        ("if", ""),
        ("if ", "If"),
        ("a;", "Name Semicolon"),
        ("--", ""),
        ("-->", "Arrow"),
        ("---", "Minus"),
        ("\"a\"", "Text"),
        ("<a>", "Tag"),
        ("/* /* */", ""),
        ("/**/", "Comment"),
        ("1", ""),
        ("1\n", "One"),
        ("??", ""),
        ("?a", "!Unrecognized"),
        ("?\"a", ""),
    ];
    for (input, tokens) in cases {
        assert_eq!(delivered::<Tok>(input), tokens, "after {input:?}");
    }
}

#[test]
fn so_are_the_tokens_of_layout() {
    assert_eq!(delivered::<Python>("a\n"), "Name Newline");
    assert_eq!(delivered::<Python>("a\r"), "Name");
    assert_eq!(delivered::<Python>("a\n  ("), "Name Newline Indent Open");
    assert_eq!(delivered::<Python>(" a\n"), "Indent Name Newline");
}

#[test]
fn a_stream_reads_only_when_it_must_and_never_after_the_end() {
    let mut stream = Tok::stream(Script([Ok("a;;")].into()));
    assert_eq!(stream.by_ref().take(3).flatten().count(), 3);
    stream.reader_mut().0.push_back(Ok(""));
    assert!(stream.next().is_none() && stream.next().is_none());
}

#[test]
fn an_io_error_loses_nothing() {
    let steps =
        [Ok("a"), Err(ErrorKind::Interrupted), Ok("b"), Err(ErrorKind::TimedOut), Ok("c"), Ok("")];
    let mut stream = Tok::stream(Script(steps.into()));
    assert!(
        matches!(stream.next(), Some(Err(StreamError::Io(e))) if e.kind() == ErrorKind::TimedOut)
    );
    assert_eq!(stream.next().unwrap().unwrap().text, "abc");
}

#[test]
fn a_feed_tells_needing_input_from_being_done() {
    let mut feed = Tok::feed();
    assert_eq!(feed.next_token(), Next::NeedsInput);
    feed.push(b"");
    feed.push(b"a");
    assert_eq!(feed.next_token(), Next::NeedsInput);
    feed.finish();
    feed.push(b"b");
    assert!(matches!(feed.next_token(), Next::Token(token) if token.text == "a"));
    assert_eq!(feed.next_token(), Next::Done);
    assert_eq!(feed.next_token(), Next::Done);
}

#[test]
fn a_feed_can_be_pushed_to_before_it_is_drained() {
    let input = "if é --> \"a\nb\" /* x */ ? 1;\n".repeat(400);
    let (mut feed, mut all) = (Tok::feed(), Vec::<Seen>::new());
    let mut pieces = input.as_bytes().chunks(37);
    loop {
        match pieces.next() {
            Some(piece) => feed.push(piece),
            None => feed.finish(),
        }
        for _ in 0..9 {
            match feed.next_token() {
                Next::Token(token) => all.push(token.into()),
                Next::Error(error) => all.push(error.into()),
                Next::NeedsInput => break,
                Next::Done => return assert!(all == Subject::of::<Tok>().whole(input.as_bytes())),
            }
        }
    }
}

#[test]
fn invalid_utf8_is_located_and_lexing_goes_on() {
    let streamed = |input: &[u8]| Subject::of::<Tok>().streamed(input, 0);
    assert_eq!(spans_of(&streamed(b"a\xE9b")), "Name@0..1 !InvalidUtf8@1..2 Name@2..3");
    assert_eq!(
        spans_of(&streamed(b"\xF0\x9F\xA6;\xC3")),
        "!InvalidUtf8@0..3 Semicolon@3..4 !InvalidUtf8@4..5"
    );
    assert_eq!(
        kinds_of(&streamed(b"\"a\xE9 /*\xE9")),
        "!CutShort !InvalidUtf8 !CutShort !InvalidUtf8"
    );
    assert_eq!(
        kinds_of(&streamed(b"--\x80?\xEF\xBB")),
        "Minus Minus !InvalidUtf8 !Unrecognized !InvalidUtf8"
    );
    assert_eq!(spans_of(&streamed(b"\xEF\xBB")), "!InvalidUtf8@0..2");
    assert_eq!(streamed(b"\n\xC3\xA9\xE9")[1].position.to_string(), "2:2");
}

#[test]
fn a_token_past_the_limit_is_an_error_and_lexing_goes_on() {
    let limited = |input: &str| {
        let mut feed = (Subject::of::<Tok>().feed)();
        feed.limit(8);
        spans_of(&feed.lex(&[input.as_bytes()]))
    };
    assert_eq!(limited("aaaaaaaa;"), "Name@0..8 Semicolon@8..9");
    assert_eq!(limited("aaaaaaaaa;"), "!TooLong@0..8 Name@8..9 Semicolon@9..10");
    assert_eq!(limited("/*aaaaaé*/"), "!TooLong@0..7 Name@7..9 !Unrecognized@9..11");
}

#[test]
fn the_buffer_holds_the_line_of_the_last_token() {
    let input = "a;\n".repeat(100_000) + "if ? a\n";
    let mut stream = Tok::stream(input.as_bytes());
    let Some(StreamError::Lex(error)) = stream.find_map(Result::err) else { panic!("no error") };
    let (offset, text) = stream.buffered();
    assert!(offset > 0 && text[..error.span.end - offset].ends_with("a;\nif ?"));
    assert_eq!(error.position.to_string(), "100001:4");
}

#[test]
fn an_error_run_does_not_wait_for_a_keyword_that_is_spelt_with_a_long_s() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Tok {
        #[regex("[a-zA-Z]+")]
        Name,
        #[token("assert", ignore(case))]
        Assert,
    }
    let seen = Subject::of::<Tok>().limited("?aſsert".as_bytes(), 4, 0);
    assert_eq!((seen[0].name(), seen[0].span.clone()), ("!Unrecognized", 0..1));
}
