//! Lexing bytes as the caller pushes them.

use core::fmt::{self, Debug};
use core::marker::PhantomData;
use core::mem;

use super::buffer::Buffer;
use crate::engine::{ActionId, Cursor, Horizon, Machine, ModeChange, rarely};
use crate::scanner::{Step, plain_token};
use crate::unchecked::{Loan, lend_or_keep};
use crate::{LexError, Lexer, Located, Scanner, Streamable, Token};

const DEFAULT_MAX_TOKEN_LEN: usize = 64 << 20;

/// A lexer that does no I/O: push bytes as they arrive, and take the tokens that are certain.
///
/// It gives the same tokens as whole input, however the bytes are cut.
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
    pub(crate) buffer: Buffer<T::Source>,
    pub(crate) cursor: Cursor<T::__Machine>,
    /// Lent to a scanner while user code runs, and so lost if that panics.
    extras: Option<T::Extras>,
    max_token_len: usize,
    /// The fast paths may read the buffer this far. It is brought up to date when they give up.
    pub(crate) good_until: usize,
    /// The offset in the input from which a look-ahead may need the text again.
    pub(crate) pinned: usize,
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

/// `Kind` with a place in the buffer of a feed of `T`.
pub(super) type Lent<'a, T, Kind> = Token<'a, Kind, <T as Streamable>::Source>;

struct PlainToken<T>(PhantomData<T>);

impl<T: Streamable> Loan for PlainToken<T> {
    type For<'a> = Lent<'a, T, T::Lent<'a>>;
}

const LOST_EXTRAS: &str = "a callback of this lexer has panicked, and its extras are gone";

impl<T: Streamable> Feed<T> {
    /// The same as [`Lexer::feed_with_extras`].
    pub fn with_extras(extras: T::Extras) -> Self {
        Self {
            buffer: Buffer::new(T::__Machine::DROPS_BOM),
            cursor: Cursor::default(),
            extras: Some(extras),
            max_token_len: DEFAULT_MAX_TOKEN_LEN,
            good_until: 0,
            pinned: usize::MAX,
        }
    }

    /// Adds input. It may end anywhere, even inside a character. After [`finish`](Self::finish) it
    /// is ignored.
    pub fn push(&mut self, bytes: &[u8]) {
        let pinned = self.pinned.saturating_sub(self.buffer.base);
        let discarded = self.buffer.discard(self.cursor.needed_from().min(pinned));
        if discarded > 0 {
            self.cursor.discard(discarded);
            self.good_until = 0;
        }
        self.buffer.push(bytes, false);
    }

    /// Marks the end of the input.
    pub fn finish(&mut self) {
        self.buffer.push(&[], true);
    }

    /// The next token that is certain. Its text and borrowed fields are lent from the buffer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_token(&mut self) -> Next<Token<'_, T::Lent<'_>, T::Source>, T::Error> {
        match self.quick_token() {
            Ok(token) => Next::Token(token),
            Err((feed, action)) => {
                let (step, place) = feed.advance(action).split();
                match step {
                    Step::Yield(result) => place.with(result).map_or_else(Next::Error, Next::Token),
                    Step::Again | Step::NeedsInput => Next::NeedsInput,
                    Step::Done => Next::Done,
                }
            }
        }
    }

    /// The next token if the fast paths can make it, and otherwise what they have found.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn quick_token(
        &mut self,
    ) -> Result<Lent<'_, T, T::Lent<'_>>, (&mut Self, ActionId)> {
        let action = self.cursor.quick(&self.buffer.text().as_ref()[..self.good_until], true);
        lend_or_keep::<PlainToken<T>, _>(
            self,
            #[inline(always)]
            |Self { buffer, cursor, .. }| {
                let (text, span): (&T::Source, _) =
                    (buffer.text.as_ref(), cursor.start..cursor.end);
                let kind = plain_token(action, text, span.clone())?;
                Some(Token::locate(kind, text, buffer.base, span, &mut buffer.tracker))
            },
        )
        .map_err(|feed| {
            rarely();
            (feed, action)
        })
    }

    /// Lends the state to a scanner over the buffer, which does all that whole input does. The
    /// step's place stands beside it, not in it: merging the fast path's token with an enum that
    /// has been through memory would send that token through memory too.
    #[inline(never)]
    pub(super) fn advance(&mut self, action: ActionId) -> Lent<'_, T, Step<T::Lent<'_>, T::Error>> {
        let Self { buffer, cursor, .. } = self;
        let from = if action == ActionId::UNDECIDED { cursor.end } else { cursor.start };
        let (end, edge) = buffer.good_until(from);
        self.good_until = end.min(from.saturating_add(self.max_token_len));
        let (text, extras) = (buffer.text.as_ref(), self.extras.take().expect(LOST_EXTRAS));
        let mut scanner =
            Scanner::resume(text, buffer.base, mem::take(cursor), buffer.tracker, extras);
        let step =
            scanner.advance(action, Horizon { end, edge, longest_token: self.max_token_len });
        (*cursor, buffer.tracker, self.extras) =
            (scanner.cursor, scanner.tracker, Some(scanner.extras));
        if let Step::Yield(_) = step {
            Token::locate(step, text, buffer.base, cursor.start..cursor.end, &mut buffer.tracker)
        } else {
            Token::nowhere(step, text)
        }
    }

    /// Sets the length in bytes past which a token, a skip or an error run is
    /// [`LexError::TooLong`]. This bounds memory. The default is 64 MiB, the least 4.
    pub fn set_max_token_len(&mut self, bytes: usize) {
        self.max_token_len = bytes.max(4);
        self.good_until = 0;
        self.cursor.forget_ahead();
    }

    /// The input that is in memory, and its offset. It holds the last token and at least a
    /// kilobyte before it, which is enough to show an error in its line. Each byte that could not
    /// be decoded stands as U+001A.
    pub fn buffered(&self) -> (usize, &T::Source) {
        (self.buffer.base, self.buffer.text())
    }

    /// The state for callbacks.
    pub fn extras(&self) -> &T::Extras {
        self.extras.as_ref().expect(LOST_EXTRAS)
    }

    /// The state for callbacks.
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        self.extras.as_mut().expect(LOST_EXTRAS)
    }

    /// As [`Scanner::mode`].
    pub fn mode(&self) -> T::Mode {
        T::Lent::__MODES(self.cursor.mode())
    }

    /// As [`Scanner::push_mode`].
    ///
    /// # Errors
    ///
    /// [`LexError::TooDeep`] if 1,024 modes are pushed already.
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError> {
        self.cursor.change_mode(ModeChange::Push(T::Lent::__MODE_IDS(mode)))
    }

    /// As [`Scanner::pop_mode`].
    pub fn pop_mode(&mut self) {
        self.cursor.pop_mode();
    }

    /// As [`Scanner::switch_mode`].
    pub fn switch_mode(&mut self, mode: T::Mode) {
        self.cursor.switch_mode(T::Lent::__MODE_IDS(mode));
    }
}

#[cfg(feature = "encoding")]
impl<T: Streamable<Source = str>> Feed<T> {
    /// Decodes the input from `encoding`, unless it starts with a byte order mark. Spans then
    /// count the decoded text. It has no effect once input has been taken.
    pub fn set_encoding(&mut self, encoding: &'static crate::Encoding) {
        self.buffer.set_encoding(encoding);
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
            .field("offset", &(self.buffer.base + self.cursor.end))
            .field("mode", &self.mode())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
