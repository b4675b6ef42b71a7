//! Lexing bytes as the caller pushes them.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::mem;

use super::buffer::Buffer;
use super::supply::{Limits, Partial};
use crate::engine::{Cursor, Edge, Machine, Registers};
use crate::error::Located;
use crate::lexer::{Lexer, Streamable};
use crate::scanner::{Scanner, state_controls};
use crate::token::Token;
use crate::unchecked::Buffered;

/// A lexer that does no I/O: push bytes as they arrive, and take the tokens that are certain.
///
/// It gives the same tokens as whole input, however the bytes are cut. If a callback panics
/// and the panic is caught, the feed goes on after that callback's token.
///
/// ```
/// use maxmunch::{Lexer, Next};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Tok<'s> {
///     #[regex("[a-z]+")] Word(&'s str),
/// }
///
/// let mut feed = Tok::feed();
/// feed.push(b"hel");
/// assert_eq!(feed.next_token(), Next::NeedsInput);
/// feed.push(b"lo ");
/// assert!(matches!(feed.next_token(), Next::Token(token) if token.kind == Tok::Word("hello")));
/// feed.finish();
/// assert_eq!(feed.next_token(), Next::Done);
/// ```
pub struct Feed<T: Streamable> {
    pub(crate) inner: Buffered<T>,
    pub(crate) limits: Limits,
    /// Input that came while the scanner held a token, which may borrow from the buffer.
    backlog: Vec<u8>,
    is_finished: bool,
}

/// What [`Feed::next_token`] has found.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Next<T, E> {
    /// The next token.
    Token(T),
    /// A lexing error. Lexing goes on after it.
    Error(Located<E>),
    /// What comes next depends on bytes that have not been pushed.
    NeedsInput,
    /// The input is finished, and all of it has been lexed.
    Done,
}

impl<T: Streamable> Feed<T> {
    /// The same as [`Lexer::feed_with_extras`].
    pub fn with_extras(extras: T::Extras) -> Self {
        let inner = Buffered::new(Buffer::new(T::__Machine::DROPS_BOM), extras);
        Self { inner, limits: Limits::default(), backlog: Vec::new(), is_finished: false }
    }

    /// Adds input. It may end anywhere, even inside a character. After [`finish`](Self::finish) it
    /// is ignored.
    pub fn push(&mut self, bytes: &[u8]) {
        self.push_keeping(bytes, usize::MAX);
    }

    /// As [`push`](Self::push), but keeps the input from the offset `kept` on in memory.
    pub(super) fn push_keeping(&mut self, bytes: &[u8], kept: usize) {
        if !self.is_finished && !self.append(bytes, kept) {
            self.backlog.extend_from_slice(bytes);
        }
    }

    /// Marks the end of the input.
    pub fn finish(&mut self) {
        self.is_finished = true;
        self.append(&[], 0);
    }

    /// Adds the backlog and `bytes` to the buffer, unless the scanner holds a token.
    fn append(&mut self, bytes: &[u8], kept: usize) -> bool {
        let Self { inner, limits, backlog, is_finished } = self;
        inner.edit(|buffer, scanner| {
            let needed_from = scanner.cursor.needed_from().min(kept.saturating_sub(buffer.base));
            let surplus = buffer.surplus(needed_from);
            if surplus > 0 {
                scanner.cursor.discard(buffer.text().as_ref(), buffer.faults(), surplus);
                buffer.discard(surplus, &mut scanner.tracker);
                limits.close_fast_paths();
            }
            buffer.push(&mem::take(backlog), false);
            buffer.push(bytes, *is_finished);
        })
    }

    /// Takes in what came while a token was held. The scanner may hold another by now.
    #[cold]
    fn catch_up(&mut self) {
        self.append(&[], 0);
    }

    /// The next token that is certain. Its text and borrowed fields are lent from the buffer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_token(&mut self) -> Next<Token<'_, T::Lent<'_>, T::Source>, T::Error> {
        let is_finished = self.is_finished;
        if Scanner::<T::Lent<'_>>::CAN_HOLD
            && (!self.backlog.is_empty() || (is_finished && !self.has_ended()))
        {
            self.catch_up();
        }
        let (scanner, buffer) = self.inner.lend();
        let next = scanner.drive(
            &mut Partial { buffer, limits: &mut self.limits },
            #[inline(always)]
            |scanner| scanner.place(),
            #[inline(always)]
            |place, result| match place.with(result) {
                Ok(token) => Next::Token(token),
                Err(error) => Next::Error(error),
            },
        );
        match next {
            Some(next) => next,
            None if buffer.edge() == Edge::End && !self.limits.is_paused => Next::Done,
            None => Next::NeedsInput,
        }
    }

    /// Whether the buffer holds the end of the input.
    fn has_ended(&self) -> bool {
        self.inner.buffer().edge() == Edge::End
    }

    /// Sets the length in bytes past which a token, a skip or an error run is
    /// [`LexError::TooLong`](crate::LexError::TooLong). This bounds memory. The default is 64 MiB,
    /// the least 4.
    pub fn set_max_token_len(&mut self, bytes: usize) {
        self.limits.set_longest_token(bytes.max(4));
        self.inner.lend().0.cursor.forget_cache();
    }

    /// The input that is in memory, and its offset. It holds the last token and at least a
    /// kilobyte before it, which is enough to show an error in its line.
    ///
    /// For a text grammar this is decoded text. Each byte that could not be decoded stands as
    /// U+001A, and the first bytes of a character that is not yet complete are left out.
    pub fn buffered(&self) -> (usize, &T::Source) {
        (self.inner.buffer().base, self.inner.buffer().text())
    }

    /// The state for callbacks.
    pub fn extras(&self) -> &T::Extras {
        &self.inner.scanner().extras
    }

    /// The state for callbacks.
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.inner.lend().0.extras
    }

    state_controls!(T::Mode, T::Lent::__MODES, T::Lent::__MODE_IDS);

    #[inline]
    pub(crate) fn registers(&self) -> Registers<T::__Machine> {
        self.inner.scanner().registers()
    }

    pub(crate) fn cursor_to_change(&mut self) -> &mut Cursor<T::__Machine> {
        self.inner.lend().0.cursor_to_change()
    }

    /// The offset in the input at which lexing goes on.
    pub(crate) fn offset(&self) -> usize {
        self.inner.scanner().span().end + self.limits.overhang
    }
}

#[cfg(feature = "encoding")]
impl<T: Streamable<Source = str>> Feed<T> {
    /// Decodes the input from `encoding`, unless it starts with a byte order mark. Spans then
    /// count the decoded text. It has no effect once input has been taken.
    pub fn set_encoding(&mut self, encoding: &'static encoding_rs::Encoding) {
        self.inner.edit(|buffer, _| buffer.set_encoding(encoding));
    }
}

impl<T: Streamable<Extras: Default>> Default for Feed<T> {
    fn default() -> Self {
        Self::with_extras(T::Extras::default())
    }
}

impl<T: Streamable<Extras: Debug>> Debug for Feed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Feed")
            .field("offset", &self.offset())
            .field("mode", &self.mode())
            .field("extras", self.extras())
            .finish_non_exhaustive()
    }
}
