//! Lexing what a `Read` yields.

use alloc::boxed::Box;
use alloc::vec;
use core::fmt::{self, Debug, Display};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};
use std::io::{self, Read};

use super::feed::{Feed, Next};
use super::reborrow::{Loan, lend_or_keep};
use crate::base::{Located, OwnedToken, Sealed, Token};
use crate::scanner::Streamable;

const READ_SIZE: usize = 64 << 10;

/// A reader, and room for what it yields.
pub(super) struct Intake<R> {
    pub(super) reader: R,
    piece: Box<[u8]>,
}

impl<R> Intake<R> {
    pub(super) fn new(reader: R) -> Self {
        Self { reader, piece: vec![0; READ_SIZE].into() }
    }
}

impl<R: Read> Intake<R> {
    /// The next piece; empty at the end of the input.
    pub(super) fn read(&mut self) -> io::Result<&[u8]> {
        loop {
            match self.reader.read(&mut self.piece) {
                Ok(len) => return Ok(&self.piece[..len]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }

    /// Reads once for `feed`, which keeps the input from the offset `kept` on in memory.
    #[cold]
    #[inline(never)]
    pub(super) fn read_into(
        &mut self,
        feed: &mut Feed<impl Streamable>,
        kept: usize,
    ) -> io::Result<()> {
        match self.read()? {
            [] => feed.finish(),
            piece => feed.push_keeping(piece, kept),
        }
        Ok(())
    }
}

/// A lexing error or an I/O error.
#[derive(Debug)]
pub enum StreamError<E> {
    /// Bad input. Lexing goes on after it.
    Lex(Located<E>),
    /// Reading failed. Nothing is lost, and the call can be repeated.
    Io(io::Error),
}

impl<E: Display> Display for StreamError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lex(error) => error.fmt(f),
            Self::Io(error) => Display::fmt(error, f),
        }
    }
}

impl<E: Debug + Display> core::error::Error for StreamError<E> {
    /// An I/O error is shown as it is, so its own cause is the next in the chain.
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        match self {
            Self::Lex(_) => None,
            Self::Io(error) => error.source(),
        }
    }
}

impl<E> From<io::Error> for StreamError<E> {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl<E> From<Located<E>> for StreamError<E> {
    fn from(error: Located<E>) -> Self {
        Self::Lex(error)
    }
}

/// A [`Feed`] that takes its input from a reader, and dereferences to it for settings, modes and
/// extras. It buffers, so the reader need not.
///
/// If the token enum borrows nothing, this is also an iterator of [`OwnedToken`]s.
///
/// ```
/// use maxmunch::Lexer;
///
/// #[derive(Lexer)]
/// #[lexer(skip r"\s+")]
/// enum Tok<'s> {
///     #[regex(r"\w+")] Word(&'s str),
/// }
///
/// let mut stream = Tok::stream("one\ntwo".as_bytes());
/// let mut seen = Vec::new();
/// while let Some(token) = stream.next_token() {
///     let token = token?;
///     let Tok::Word(word) = token.kind;
///     seen.push(format!("{} {word}", token.position));
/// }
/// assert_eq!(seen, ["1:1 one", "2:1 two"]);
/// # Ok::<(), maxmunch::StreamError<maxmunch::LexError>>(())
/// ```
pub struct Stream<R, T: Streamable> {
    pub(super) intake: Intake<R>,
    pub(super) feed: Feed<T>,
}

type Item<'a, T> = Result<
    Token<'a, <T as Streamable>::Lent<'a>, <T as Streamable>::Source>,
    StreamError<<T as Streamable>::Error>,
>;

/// An item, or `None` at the end.
struct Settled<T>(PhantomData<T>);

impl<T: Streamable> Loan for Settled<T> {
    type For<'a> = Option<Item<'a, T>>;
}

impl<R: Read, T: Streamable> Stream<R, T> {
    /// Has `feed` lex what `reader` yields. [`Lexer::stream`](crate::Lexer::stream) is shorter.
    pub fn new(reader: R, feed: Feed<T>) -> Self {
        Self { intake: Intake::new(reader), feed }
    }

    /// The next token, with its text and borrowed fields lent from the buffer. It reads only when
    /// the buffered input does not settle the token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_token(&mut self) -> Option<Item<'_, T>> {
        let mut feed = &mut self.feed;
        loop {
            let attempt = lend_or_keep::<Settled<T>, _>(
                feed,
                #[inline(always)]
                |feed| match feed.next_token() {
                    Next::Token(token) => Some(Some(Ok(token))),
                    Next::Error(error) => Some(Some(Err(StreamError::Lex(error)))),
                    Next::Done => Some(None),
                    Next::NeedsInput => None,
                },
            );
            feed = match attempt {
                Ok(settled) => return settled,
                Err(feed) => feed,
            };
            if let Err(error) = self.intake.read_into(feed, usize::MAX) {
                return Some(Err(StreamError::Io(error)));
            }
        }
    }

    /// The reader. The stream has read ahead of its tokens, and does not give those bytes back.
    ///
    /// A byte grammar finds them in [`Feed::buffered`], as they came. A text grammar finds only
    /// their decoded text there, so it cannot hand the rest of the input on to other code.
    pub fn reader_mut(&mut self) -> &mut R {
        &mut self.intake.reader
    }

    /// Adds peeking and an end token that repeats. The token enum must borrow nothing.
    pub fn lookahead(self) -> crate::lookahead::Lookahead<Self>
    where
        T: for<'a> Streamable<Lent<'a> = T>,
    {
        crate::lookahead::Lookahead::new(self)
    }
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> Iterator for Stream<R, T> {
    type Item = Result<OwnedToken<T, <T::Source as Sealed>::Buffer>, StreamError<T::Error>>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_token()?.map(Token::into_owned))
    }
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> FusedIterator for Stream<R, T> {}

impl<R, T: Streamable> Deref for Stream<R, T> {
    type Target = Feed<T>;

    fn deref(&self) -> &Feed<T> {
        &self.feed
    }
}

impl<R, T: Streamable> DerefMut for Stream<R, T> {
    fn deref_mut(&mut self) -> &mut Feed<T> {
        &mut self.feed
    }
}

impl<R, T: Streamable<Extras: Debug>> Debug for Stream<R, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("feed", &self.feed).finish_non_exhaustive()
    }
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> crate::lookahead::Lookahead<Stream<R, T>> {
    /// As [`peek`](Self::peek), with only the token's kind.
    pub fn peek_kind(&mut self, n: usize) -> Option<Result<&T, &StreamError<T::Error>>> {
        Some(self.peek(n)?.as_ref().map(|token| &token.kind))
    }

    /// As [`pop`](Self::pop), with only the token's kind.
    pub fn pop_kind(&mut self) -> Option<Result<T, StreamError<T::Error>>> {
        Some(self.pop()?.map(|token| token.kind))
    }
}
