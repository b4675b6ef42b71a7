//! Lexing bytes as the caller pushes them.

use core::fmt::{self, Debug};
use core::mem;

use super::buffer::Buffer;
use crate::engine::{ActionId, Cursor, Horizon, Machine, ModeChange};
use crate::scanner::{Step, place, plain_token};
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

impl<T, E> Next<T, E> {
    #[inline(always)]
    fn of(result: Result<T, Located<E>>) -> Self {
        match result {
            Ok(token) => Self::Token(token),
            Err(error) => Self::Error(error),
        }
    }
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
        self.next_as(|next| next)
    }

    /// `convert` is applied on each path, so that the usual one knows that it has a token and can
    /// keep it in registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_as<'a, R>(
        &'a mut self,
        convert: impl Fn(Next<Token<'a, T::Lent<'a>, T::Source>, T::Error>) -> R,
    ) -> R {
        let text: &T::Source = self.buffer.text.as_ref();
        let action = self.cursor.quick(&text.as_ref()[..self.good_until], true);
        let (base, span) = (self.buffer.base, self.cursor.start..self.cursor.end);
        if let Some(kind) = plain_token(action, text, span.clone()) {
            return convert(Next::of(place(Ok(kind), text, base, span, &mut self.buffer.tracker)));
        }
        let from = if action == ActionId::UNDECIDED { span.end } else { span.start };
        let (end, edge) = self.buffer.good_until(from);
        let horizon = Horizon { end, edge, longest_token: self.max_token_len };
        self.good_until = end.min(from.saturating_add(self.max_token_len));
        let state = (&mut self.cursor, &mut self.extras, &mut self.buffer.tracker);
        convert(Self::advance(text, base, state, action, horizon))
    }

    /// Lends the state to a scanner over the buffer, which does all that whole input does.
    #[inline(never)]
    fn advance<'a>(
        text: &'a T::Source,
        base: usize,
        (cursor, extras, tracker): State<'_, T>,
        action: ActionId,
        horizon: Horizon,
    ) -> Next<Token<'a, T::Lent<'a>, T::Source>, T::Error> {
        let lent = extras.take().expect(LOST_EXTRAS);
        let mut scanner = Scanner::resume(text, base, mem::take(cursor), *tracker, lent);
        let step = scanner.advance(action, horizon);
        (*cursor, *extras, *tracker) = (scanner.cursor, Some(scanner.extras), scanner.tracker);
        match step {
            Step::Yield(result) => {
                Next::of(place(result, text, base, cursor.start..cursor.end, tracker))
            }
            Step::Again | Step::NeedsInput => Next::NeedsInput,
            Step::Done => Next::Done,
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

type State<'a, T> = (
    &'a mut Cursor<<T as Streamable>::__Machine>,
    &'a mut Option<<T as Streamable>::Extras>,
    &'a mut crate::position::Tracker,
);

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
