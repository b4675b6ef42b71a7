//! Streams that meet trouble: bad bytes, panics, failing readers and the limit on a token.

use std::error::Error;
use std::io::{self, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use maxmunch::{LexError, Lexer, Next, StreamError};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Choppy, Seen, Subject, assert_same, spans_of};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(modes(Code, Raw), skip "[ \n]+", skip "#[^\n]*")]
enum Tok {
    #[regex("[a-z]+")]
    Name,
    #[group(start = "/*", end = "*/", skip)]
    Comment,
    #[regex("\"[^\"]*\"")]
    Text,
    #[token("!", |_| -> bool { panic!("in a callback") })]
    Bang,
    #[token("<", |s| (s.remainder().len(), s.remainder_is_cut()), reads_ahead = 3)]
    Ahead((usize, bool)),
    #[regex("[^\n]+\n?|\n", mode = Raw)]
    Line,
}

#[test]
fn bad_bytes_inside_a_comment_or_string_are_one_error_at_the_first() {
    let streamed = |input: &[u8]| spans_of(&Subject::of::<Tok>().streamed(input, 0));
    assert_eq!(streamed(b"/* \xA9 a \xA9 */ x"), "!InvalidUtf8@3..4 Name@12..13");
    assert_eq!(streamed(b"\"a\xA9 b\xA9\" x"), "!InvalidUtf8@2..3 Name@8..9");
}

#[test]
fn a_feed_goes_on_after_a_callback_has_panicked() {
    let mut feed = Tok::feed();
    feed.push(format!("a b ! c{}", " d".repeat(100)).as_bytes());
    let starts = [(); 5].map(|()| {
        let next = || match feed.next_token() {
            Next::Token(token) => token.span.start,
            other => unreachable!("{other:?}"),
        };
        catch_unwind(AssertUnwindSafe(next)).ok()
    });
    assert_eq!(starts, [Some(0), Some(2), None, Some(6), Some(8)]);
}

#[test]
fn a_callback_can_tell_the_end_of_its_view_from_the_end_of_the_input() {
    let first = |input: &str| Subject::of::<Tok>().streamed(input.as_bytes(), 0).remove(0).kind;
    assert_eq!(first("<abcd"), "Ahead((3, true))");
    assert_eq!(first("<ab"), "Ahead((2, false))");
    assert_eq!(Tok::lexer("<abcd").next(), Some(Ok(Tok::Ahead((4, false)))));
}

#[test]
fn an_io_error_passes_on_its_cause() {
    #[derive(Debug)]
    struct Wrapper(LexError);

    impl std::fmt::Display for Wrapper {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("wrapper")
        }
    }

    impl Error for Wrapper {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(&self.0)
        }
    }

    let error = StreamError::<LexError>::Io(io::Error::other(Wrapper(LexError::TooDeep)));
    assert_eq!(error.to_string(), "wrapper");
    assert_eq!(error.source().unwrap().downcast_ref(), Some(&LexError::TooDeep));
}

#[test]
fn a_long_skip_is_too_long_from_its_start_however_it_is_cut() {
    let input = format!("a{}b", " ".repeat(250));
    for seed in seeds(10) {
        let seen = Subject::of::<Tok>().limited(input.as_bytes(), 100, seed);
        assert_eq!(spans_of(&seen), "Name@0..1 !TooLong@1..101 !TooLong@101..201 Name@251..252");
    }
}

/// The items after a peek at `depth` and a change to the mode `Raw`.
fn raw_after_peeking(reader: &mut dyn Read, depth: usize) -> Vec<Seen> {
    let mut stream = Tok::stream(reader);
    stream.set_max_token_len(100);
    let mut tokens = stream.lookahead();
    while let Some(Err(StreamError::Io(_))) = tokens.peek(depth) {}
    tokens.switch_mode(TokMode::Raw);
    let seen = tokens.filter_map(|item| match item {
        Ok(token) => Some(token.into()),
        Err(StreamError::Lex(error)) => Some(error.into()),
        Err(StreamError::Io(_)) => None,
    });
    seen.collect()
}

#[test]
fn the_skipped_text_that_a_peek_lets_go_does_not_depend_on_the_cuts() {
    for (comments, depth, expected) in [
        (2, 1, "Line@0..2 Line@2..12 Line@12..22 Line@22..23"),
        (30, 0, "Line@0..2 Line@2..12"),
        (30, 1, "!TooLong@302..302 Line@302..303"),
    ] {
        let input = format!("a\n{}b", "# comment\n".repeat(comments));
        let at_once = raw_after_peeking(&mut input.as_bytes(), depth);
        assert!(spans_of(&at_once).starts_with(expected), "{}", spans_of(&at_once));
        for seed in seeds(12) {
            let mut reader = Choppy::new(input.as_bytes(), [1, 30, 200][seed as usize % 3], seed);
            assert_same(&raw_after_peeking(&mut reader, depth), &at_once, input.as_bytes(), seed);
        }
    }
}
