//! A compiled lexer behind function pointers, so that the checks are compiled only once.

use std::any::type_name;
use std::fmt::Debug;
use std::io::{ErrorKind, Read};

use fastrand::Rng;
use maxmunch::{Feed, Next, Scanner, Source, StreamError, Streamable};

use crate::{Choppy, Seen, assert_same, cut, kinds_of, naive_positions, spans_of};

/// A [`Source`] that test data can be turned into.
pub trait FromBytes: Source {
    /// Whether this is `str`.
    const IS_STR: bool;

    /// Panics if text is wanted and `bytes` are none.
    fn from_bytes(bytes: &[u8]) -> &Self;
}

impl FromBytes for str {
    const IS_STR: bool = true;

    fn from_bytes(bytes: &[u8]) -> &Self {
        str::from_utf8(bytes).expect("a text grammar is given text")
    }
}

impl FromBytes for [u8] {
    const IS_STR: bool = false;

    fn from_bytes(bytes: &[u8]) -> &Self {
        bytes
    }
}

/// A token enum that can be a [`Subject`].
pub trait Testable:
    for<'a> Streamable<Source: FromBytes, Extras: Default, Lent<'a>: Debug> + 'static
{
}

impl<T> Testable for T where
    T: for<'a> Streamable<Source: FromBytes, Extras: Default, Lent<'a>: Debug> + 'static
{
}

/// A [`Feed`] of any grammar.
pub trait AnyFeed {
    /// Pushes `piece`, or finishes on `None`, and adds to `seen` what the feed then delivers.
    fn supply(&mut self, piece: Option<&[u8]>, seen: &mut Vec<Seen>);

    /// [`Feed::set_max_token_len`].
    fn limit(&mut self, bytes: usize);

    /// All that the feed makes of `pieces` and the end of input.
    fn lex(&mut self, pieces: &[&[u8]]) -> Vec<Seen> {
        let mut seen = Vec::new();
        for piece in pieces.iter().copied().map(Some).chain([None]) {
            self.supply(piece, &mut seen);
        }
        seen
    }
}

impl<T: Testable> AnyFeed for Feed<T> {
    fn supply(&mut self, piece: Option<&[u8]>, seen: &mut Vec<Seen>) {
        match piece {
            Some(piece) => self.push(piece),
            None => self.finish(),
        }
        loop {
            match self.next_token() {
                Next::Token(token) => {
                    assert_eq!(token.text.as_ref().len(), token.span.len());
                    seen.push(token.into());
                }
                Next::Error(error) => seen.push(error.into()),
                Next::NeedsInput => return assert!(piece.is_some(), "a finished feed needs input"),
                Next::Done => return,
            }
        }
    }

    fn limit(&mut self, bytes: usize) {
        self.set_max_token_len(bytes);
    }
}

/// Hears of a token, and says how far to bump.
type Bump<'a> = &'a dyn Fn(&Seen) -> usize;

/// A compiled lexer.
#[derive(Clone, Copy)]
pub struct Subject {
    /// The path of the enum.
    pub name: &'static str,
    /// Its source is `str`.
    pub is_text: bool,
    /// Set this for a grammar with `bom = keep`, whose columns count the BOM.
    pub keeps_bom: bool,
    /// Makes a feed.
    pub feed: fn() -> Box<dyn AnyFeed>,
    /// Lexes whole input, bumping after each token by what the function says.
    pub bumping: fn(&[u8], Bump<'_>) -> Vec<Seen>,
    stream: fn(&mut dyn Read) -> Vec<Seen>,
}

fn whole<T: Testable>(input: &[u8], bump: Bump<'_>) -> Vec<Seen> {
    let mut tokens = Scanner::<T::Lent<'_>>::new(T::Source::from_bytes(input)).tokens();
    let mut all = Vec::new();
    while let Some(result) = tokens.next() {
        assert!(result.iter().all(|token| token.text.as_ref() == &input[token.span.clone()]));
        let mut seen = Seen::from(result);
        if let bytes @ 1.. = bump(&seen) {
            tokens.bump(bytes);
            seen.span = tokens.span();
        }
        all.push(seen);
    }
    assert!(tokens.next().is_none(), "a scanner is fused");
    all
}

fn stream<T: Testable>(reader: &mut dyn Read) -> Vec<Seen> {
    let mut stream = maxmunch::Stream::new(reader, Feed::<T>::default());
    let mut all = Vec::new();
    while let Some(result) = stream.next_token() {
        match result {
            Ok(token) => all.push(token.into()),
            Err(StreamError::Lex(error)) => all.push(error.into()),
            Err(StreamError::Io(error)) => assert_eq!(error.kind(), ErrorKind::WouldBlock),
        }
    }
    assert!(stream.next_token().is_none(), "a stream is fused");
    all
}

impl Subject {
    /// The lexer of `T`.
    pub fn of<T: Testable>() -> Self {
        Self {
            name: type_name::<T>(),
            is_text: T::Source::IS_STR,
            keeps_bom: false,
            feed: || Box::new(Feed::<T>::default()),
            bumping: whole::<T>,
            stream: stream::<T>,
        }
    }

    /// The tokens of whole input.
    pub fn whole(&self, input: &[u8]) -> Vec<Seen> {
        (self.bumping)(input, &|_| 0)
    }

    /// The tokens of a stream that is given one byte at a time.
    pub fn bytewise(&self, input: &[u8]) -> Vec<Seen> {
        (self.feed)().lex(&input.chunks(1).collect::<Vec<&[u8]>>())
    }

    /// The tokens of `input`, after checking their positions and that streams give the same.
    #[track_caller]
    pub fn lex(&self, input: &[u8], seed: u64) -> Vec<Seen> {
        let whole = self.whole(input);
        self.assert_positions(input, &whole);
        assert_same(&self.streamed(input, seed), &whole, input, format!("{}, streamed", self.name));
        whole
    }

    /// The tokens of a stream, after checking that it does not matter how `input` is cut.
    #[track_caller]
    pub fn streamed(&self, input: &[u8], seed: u64) -> Vec<Seen> {
        let rng = &mut Rng::with_seed(seed);
        let at_once = (self.feed)().lex(&[input]);
        let longest = [1, 7, 150][rng.usize(..3)];
        let others = [
            ("a byte at a time", self.bytewise(input)),
            ("cut at random", (self.feed)().lex(&cut(input, rng))),
            ("from a failing reader", (self.stream)(&mut Choppy::new(input, longest, seed))),
        ];
        for (how, seen) in others {
            assert_same(&seen, &at_once, input, format!("{}, {how}, seed {seed}", self.name));
        }
        at_once
    }

    /// Checks that a low limit on the length of tokens holds, and changes nothing before its first
    /// error. The grammar must have no `error` variant.
    #[track_caller]
    pub fn check_limit(&self, input: &[u8], seed: u64) {
        let rng = &mut Rng::with_seed(seed);
        let (unlimited, limit) = ((self.feed)().lex(&[input]), [4, 9, 30, 100][rng.usize(..4)]);
        let all = self.limited(input, limit, seed);
        let what = format!("{}, limit {limit}, seed {seed}", self.name);
        assert!(all.iter().all(|seen| seen.span.len() <= limit), "{what}");
        match all.iter().position(|seen| seen.kind == "!TooLong") {
            Some(at) => assert_same(&all[..at], &unlimited[..at.min(unlimited.len())], input, what),
            None => assert_same(&all, &unlimited, input, what),
        }
    }

    /// The tokens of a stream with a limit on their length, after checking that it does not matter
    /// how `input` is cut.
    #[track_caller]
    pub fn limited(&self, input: &[u8], limit: usize, seed: u64) -> Vec<Seen> {
        let cuts = [vec![input], input.chunks(1).collect(), cut(input, &mut Rng::with_seed(seed))];
        let [at_once, others @ ..] = cuts.map(|pieces| {
            let mut feed = (self.feed)();
            feed.limit(limit);
            feed.lex(&pieces)
        });
        for seen in others {
            assert_same(
                &seen,
                &at_once,
                input,
                format!("{}, limit {limit}, seed {seed}", self.name),
            );
        }
        at_once
    }

    #[track_caller]
    fn assert_positions(&self, input: &[u8], all: &[Seen]) {
        let drops_bom = self.is_text && !self.keeps_bom && input.starts_with("\u{FEFF}".as_bytes());
        let positions = naive_positions(input, if drops_bom { 3 } else { 0 }, self.is_text);
        let naive = |seen: &Seen| Seen { position: positions[seen.span.start], ..seen.clone() };
        let expected: Vec<Seen> = all.iter().map(naive).collect();
        assert_same(all, &expected, input, format!("{}, positions", self.name));
    }
}

/// The tokens of `input` as [`kinds_of`] prints them, checked by [`Subject::lex`].
#[track_caller]
pub fn kinds<T: Testable>(input: impl AsRef<[u8]>) -> String {
    kinds_of(&Subject::of::<T>().lex(input.as_ref(), 0))
}

/// The tokens of `input` as [`spans_of`] prints them, checked by [`Subject::lex`].
#[track_caller]
pub fn spans<T: Testable>(input: impl AsRef<[u8]>) -> String {
    spans_of(&Subject::of::<T>().lex(input.as_ref(), 0))
}
