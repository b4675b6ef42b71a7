//! Lexing input that is all in memory. Callbacks on streams see the same type.

mod adapters;
mod morph;
mod quick;
mod reach;
mod step;

use core::fmt::{self, Debug};
use core::iter::FusedIterator;

pub use adapters::{SpannedIter, Tokens, Triples};
#[cfg(feature = "alloc")]
pub(crate) use {quick::plain_token, step::Step};

use crate::engine::{Cursor, Horizon, Machine, ModeChange, Part};
use crate::position::{Tracker, is_line_break};
use crate::source::{BOM, Sealed};
use crate::{LexError, Lexer, Position, Span};
use reach::{Allowed, Reach};

/// An iterator over the tokens of some input, and what a callback is given.
///
/// ```
/// use maxmunch::{LexError, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Tok {
///     #[regex("[0-9]+")] Number(u8),
/// }
///
/// let mut scanner = Tok::lexer("7\n 300");
/// assert_eq!(scanner.next(), Some(Ok(Tok::Number(7))));
/// assert_eq!(scanner.next(), Some(Err(LexError::InvalidValue)));
/// assert_eq!((scanner.span(), scanner.slice()), (3..6, "300"));
/// assert_eq!(scanner.position().to_string(), "2:2");
/// assert_eq!(scanner.next(), None);
/// ```
pub struct Scanner<'s, T: Lexer<'s>> {
    /// State for callbacks, of the type named by `#[lexer(extras = …)]`.
    pub extras: T::Extras,
    pub(crate) cursor: Cursor<T::__Machine>,
    /// What the cursor's offsets index: the source without its BOM, or a stream's buffer.
    pub(crate) text: &'s T::Source,
    /// The offset of `text` in the input.
    pub(crate) base: usize,
    pub(crate) tracker: Tracker,
    source: &'s T::Source,
    reach: Reach,
    last_error: Option<LexError>,
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The same as [`Lexer::lexer`].
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// The same as [`Lexer::lexer_with_extras`].
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        let bytes = source.as_ref();
        let base = if T::__Machine::DROPS_BOM && bytes.starts_with(BOM) { BOM.len() } else { 0 };
        let text = &source[base..bytes.len()];
        let mut scanner = Self::resume(text, base, Cursor::default(), Tracker::START, extras);
        (scanner.source, scanner.reach) = (source, Reach::new(Allowed::Everything));
        scanner
    }

    /// A scanner over a stream's buffer.
    #[inline]
    pub(crate) fn resume(
        text: &'s T::Source,
        base: usize,
        cursor: Cursor<T::__Machine>,
        tracker: Tracker,
        extras: T::Extras,
    ) -> Self {
        let reach = Reach::new(Allowed::Token);
        Self { extras, cursor, text, base, tracker, source: text, reach, last_error: None }
    }

    #[inline(always)]
    pub(crate) fn bytes(&self) -> &'s [u8] {
        self.text.as_ref()
    }

    /// The bytes of the input that the current token spans.
    #[inline]
    pub fn span(&self) -> Span {
        self.base + self.cursor.start..self.base + self.cursor.end
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        self.text.get_part(self.cursor.start..self.cursor.end)
    }

    /// The input after the current token. On a stream, as much of it as the rule's `reads_ahead`.
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        self.reach.read_ahead();
        &self.text[self.cursor.end..self.bytes().len()]
    }

    /// The whole input. On a stream there is none, and the token becomes
    /// [`LexError::NeedsWholeInput`].
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.reach.read_all();
        self.source
    }

    /// Extends the current token by `n` bytes.
    ///
    /// # Panics
    ///
    /// If that passes the end of the input or splits a character; the scanner is then unchanged.
    /// On a stream, going past the rule's `reads_ahead` is [`LexError::NeedsReadsAhead`] instead.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        self.reach.read_ahead();
        let end = self.cursor.end.saturating_add(n);
        if end > self.bytes().len() && self.reach.overshoot() {
            return;
        }
        assert!(
            self.text.is_boundary(end),
            "cannot bump by {n} bytes: that is past the end of the input or inside a character"
        );
        self.cursor.extend_to(end);
        if let Some(layout) = self.cursor.layout.get_mut() {
            layout.lose_lead();
        }
    }

    /// The line and column at which the current token starts.
    // With `&self`, a call on a `&mut Scanner` would find `Iterator::position` instead.
    #[inline]
    pub fn position(&mut self) -> Position {
        self.tracker.position(self.bytes(), self.cursor.start, T::Source::IS_TEXT)
    }

    /// The line on which the current token starts, without its line break. On a stream the token
    /// becomes [`LexError::NeedsWholeInput`].
    pub fn current_line(&self) -> &'s T::Source {
        self.reach.read_all();
        let bytes = self.bytes();
        let mut at = self.cursor.start;
        if bytes[..at].ends_with(b"\r") && bytes[at..].starts_with(b"\n") {
            at -= 1;
        }
        let start = bytes[..at].iter().rposition(|&byte| is_line_break(byte)).map_or(0, |i| i + 1);
        let end = bytes[at..].iter().position(|&byte| is_line_break(byte));
        &self.text[start..end.map_or(bytes.len(), |len| at + len)]
    }

    /// What the lexer itself last found wrong. The callback in `error(E, callback)` can tell the
    /// kinds of error apart by it.
    pub fn last_error(&self) -> Option<LexError> {
        self.last_error
    }

    /// The mode in which the next token will be lexed; in a callback, the one its rule matched in.
    pub fn mode(&self) -> T::Mode {
        T::__MODES(self.cursor.mode())
    }

    /// Enters `mode`, until the matching pop.
    ///
    /// # Errors
    ///
    /// [`LexError::TooDeep`], with the mode unchanged, if 1,024 modes are pushed already.
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError> {
        self.cursor.change_mode(ModeChange::Push(T::__MODE_IDS(mode)))
    }

    /// Returns to the mode before the last push. With nothing pushed, the mode stays.
    pub fn pop_mode(&mut self) {
        self.cursor.pop_mode();
    }

    /// Replaces the current mode.
    pub fn switch_mode(&mut self, mode: T::Mode) {
        self.cursor.switch_mode(T::__MODE_IDS(mode));
    }

    /// Yields each result with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter::new(self)
    }

    /// Yields [`Token`](crate::Token)s and [`Located`](crate::Located) errors.
    #[inline]
    pub fn tokens(self) -> Tokens<'s, T> {
        Tokens::new(self)
    }

    /// Yields `(start, token, end)`, as LALRPOP takes them.
    #[inline]
    pub fn triples(self) -> Triples<'s, T> {
        Triples::new(self)
    }

    /// Adds peeking, checkpoints and an end token that repeats.
    #[cfg(feature = "alloc")]
    pub fn lookahead(self) -> crate::Lookahead<Self> {
        crate::Lookahead::new(self)
    }

    #[inline(always)]
    pub(crate) fn horizon(&self) -> Horizon {
        Horizon::whole(self.bytes().len())
    }
}

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(
            #[inline(always)]
            |_| (),
            #[inline(always)]
            |(), result| result,
        )
    }
}

impl<'s, T: Lexer<'s>> FusedIterator for Scanner<'s, T> {}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Scanner<'s, T> {
    fn clone(&self) -> Self {
        // A clone is there to read on, and the stream would not hear of it.
        self.reach.read_ahead();
        Self {
            extras: self.extras.clone(),
            cursor: self.cursor.clone(),
            reach: self.reach.clone(),
            ..*self
        }
    }
}

impl<'s, T: Lexer<'s, Extras: Debug>> Debug for Scanner<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .field("mode", &self.mode())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
