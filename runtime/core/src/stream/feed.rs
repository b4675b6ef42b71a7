//! Lexing bytes as the caller pushes them.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::mem;

use super::buffer::Buffer;
use super::buffered::Buffered;
use super::supply::{Between, Partial, Stops};
use crate::base::{LexError, Located, Token};
use crate::cut::{Edge, Pending};
use crate::machine::{Machine, ModeChange};
use crate::scanner::{Control, Lexer, Scanner, Streamable, state_controls};
use crate::state::LexState;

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
    pub(super) inner: Buffered<T>,
    pub(super) between: Between,
    /// The offset from which a look-ahead can still go back, if it has had to let go of text.
    pub(super) floor: Option<usize>,
    /// Input that came while a token waited in the scanner, as that may borrow from the buffer.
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
        Self {
            inner,
            between: Between::default(),
            floor: None,
            backlog: Vec::new(),
            is_finished: false,
        }
    }

    /// Adds input. It may end anywhere, even inside a character. After [`finish`](Self::finish) it
    /// is ignored.
    pub fn push(&mut self, bytes: &[u8]) {
        self.push_keeping(bytes, usize::MAX);
    }

    /// As [`push`](Self::push), but keeps the input from the offset `kept` on in memory.
    pub(super) fn push_keeping(&mut self, bytes: &[u8], kept: usize) {
        if !self.is_finished {
            self.append(bytes, kept);
        }
    }

    /// Marks the end of the input.
    pub fn finish(&mut self) {
        self.is_finished = true;
        self.append(&[], 0);
    }

    /// Adds the backlog and `bytes` to the buffer, or if a token waits, `bytes` to the backlog.
    #[inline(never)]
    fn append(&mut self, bytes: &[u8], kept: usize) {
        let (scanner, buffer) = self.inner.lend();
        if scanner.token_waits() {
            return self.backlog.extend_from_slice(bytes);
        }
        let surplus = buffer.surplus(scanner.needed_from().min(kept).saturating_sub(buffer.base));
        if surplus > 0 {
            scanner.discard(surplus, buffer.faults());
            self.between.fast_end = 0;
        }
        self.inner.edit(|buffer| {
            if surplus > 0 {
                buffer.discard(surplus);
            }
            buffer.push(&mem::take(&mut self.backlog), false);
            buffer.push(bytes, self.is_finished);
        });
    }

    /// The next token that is certain. Its text and borrowed fields are lent from the buffer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_token(&mut self) -> Next<Token<'_, T::Lent<'_>, T::Source>, T::Error> {
        self.next_before(None)
    }

    /// As [`next_token`](Self::next_token). At one of the `stops`, it gives no item.
    #[inline(always)]
    pub(super) fn next_before(
        &mut self,
        stops: Option<&mut Stops>,
    ) -> Next<Token<'_, T::Lent<'_>, T::Source>, T::Error> {
        if Scanner::<T::Lent<'_>>::CAN_WAIT && self.is_behind() {
            self.catch_up();
        }
        let (scanner, buffer) = self.inner.lend();
        let next = scanner.drive(
            &mut Partial { buffer, between: &mut self.between, stops },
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
            None if buffer.edge() == Edge::End => Next::Done,
            None => Next::NeedsInput,
        }
    }

    /// Whether the buffer lacks input that has come, or the news of its end.
    fn is_behind(&self) -> bool {
        !self.backlog.is_empty() || (self.is_finished && self.inner.buffer().edge() == Edge::More)
    }

    /// Takes in what came while a token waited. One may go on waiting only if the buffer as it is
    /// gives another item, or the feed would ask for input that it has.
    #[cold]
    fn catch_up(&mut self) {
        let (scanner, buffer) = self.inner.lend();
        scanner.wait_only_if_sure(&buffer.limits(self.between.longest_token));
        self.append(&[], 0);
    }

    /// Sets the length in bytes past which a token, a skip or an error run is
    /// [`LexError::TooLong`]. This bounds memory. The default is 64 MiB,
    /// the least 4.
    pub fn set_max_token_len(&mut self, bytes: usize) {
        let between = &mut self.between;
        (between.longest_token, between.fast_end) = (bytes.max(4), 0);
        between.report.pending = Pending::default();
        self.inner.lend().0.forget_cache();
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

    pub(super) fn lex_state(&self) -> &LexState<T::__Machine> {
        self.inner.scanner().lex_state()
    }

    pub(super) fn control(&mut self, control: Control) -> Result<(), LexError> {
        self.inner.lend().0.control(control)
    }

    /// The offset in the input at which lexing goes on.
    pub(super) fn offset(&self) -> usize {
        self.inner.scanner().offset() + self.between.report.overhang
    }
}

#[cfg(feature = "encoding")]
impl<T: Streamable<Source = str>> Feed<T> {
    /// Decodes the input from `encoding`, unless it starts with a byte order mark. Spans then
    /// count the decoded text. It has no effect once input has been taken.
    pub fn set_encoding(&mut self, encoding: &'static encoding_rs::Encoding) {
        self.inner.edit(|buffer| buffer.set_encoding(encoding));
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
