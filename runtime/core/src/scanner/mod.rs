//! The scanner, with the one driver that makes tokens of matches. Callbacks on streams see the same
//! type.
//!
//! This file has the methods for users, and `drive` the way from text to tokens. The front ends use
//! that and `interface`; none can reach the cursor.

mod adapters;
mod callback;
mod controls;
#[allow(missing_docs, reason = "`Dialects` is public only through `__private`")]
mod dialect;
mod drive;
#[allow(missing_docs, reason = "public only through `__private`")]
pub(crate) mod glue;
mod guard;
mod interface;
mod lexer;
#[allow(missing_docs, reason = "public only through `__private`")]
mod listed;
mod marks;
mod morph;
mod pieces;
mod reach;
mod rewind;
mod state;
mod waiting;

use core::fmt::{self, Debug};
use core::iter::FusedIterator;

pub use adapters::{SpannedIter, Tokens, Triples};
pub use callback::{Filter, FilterResult, Skip, skip};
pub(crate) use controls::{Control, state_controls};
pub use dialect::{Dialects, InDialect};
pub(crate) use drive::{Report, Step, Supply};
#[cfg(feature = "__logos")]
pub(crate) use lexer::generated_items;
pub use lexer::{Lexer, SameEnum, Streamable};
pub(crate) use listed::{Family, Types};
pub use listed::{Holds, Listable, Listed, Unlistable};
pub use pieces::{Piece, Pieces};
pub(crate) use reach::Recorded;
pub use rewind::TokenSource;
pub(crate) use rewind::{Pull, Request, Rewind, Saved};
pub use state::State;

use crate::base::{BOM, LexError, Position, Raw, Span, is_line_break};
use crate::cut::Cursor;
use crate::lines::Tracker;
use crate::machine::{Machine, ModeChange, Part};
use drive::Whole;
use reach::{Allowed, Reach};
use waiting::RoomOf;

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
// With the cursor first, one register holds the address of both.
#[repr(C)]
pub struct Scanner<'s, T: Lexer<'s>> {
    cursor: Cursor<T::__Machine>,
    /// State for callbacks, of the type named by `#[lexer(extras = …)]`.
    pub extras: T::Extras,
    /// What the cursor's offsets index: the source without its BOM, or a stream's buffer.
    text: &'s T::Source,
    /// The offset of `text` in the input.
    base: usize,
    reach: Reach,
    /// See [`sure_until`](Self::sure_until).
    partial_until: usize,
    tracker: Tracker,
    room: RoomOf<'s, T>,
    /// The last field must be plainly `Sized`. If its type is an associated one, rustc's optimiser
    /// crashes on generic code with the bound `Lent<'a> = T`.
    source: &'s T::Source,
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The same as [`Lexer::lexer`].
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// The same as [`Lexer::lexer_with_extras`].
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        let has_bom = T::__Machine::DROPS_BOM && matches!(source.raw(), [0xEF, 0xBB, 0xBF, ..]);
        let (text, base) =
            if has_bom { (&source[BOM.len()..source.raw().len()], BOM.len()) } else { (source, 0) };
        Self {
            extras,
            cursor: Cursor::default(),
            room: Part::default(),
            text,
            base,
            tracker: Tracker::new(Position::START),
            source,
            reach: Reach::new(Allowed::Everything),
            partial_until: usize::MAX,
        }
    }

    /// How far the fast paths may trust a match in the scanner's own text: all the way, unless this
    /// is a partial lexer.
    #[inline(always)]
    fn sure_until(&self) -> usize {
        if T::__MAY_BE_PARTIAL { self.partial_until } else { usize::MAX }
    }

    /// Whether more input may follow the scanner's own text.
    #[inline(always)]
    fn is_partial(&self) -> bool {
        self.sure_until() != usize::MAX
    }

    /// The bytes of the input that the current token spans.
    #[inline(always)]
    pub fn span(&self) -> Span {
        // LLVM would not carry the offsets in registers past the atomic store.
        let span = self.unnoted_span();
        if T::__Machine::HAS_CALLBACKS {
            self.reach.read_place();
        }
        span
    }

    /// The text of the current token.
    #[inline(always)]
    pub fn slice(&self) -> &'s T::Source {
        self.text.get_part(self.cursor.start..self.cursor.end)
    }

    /// The input after the current token. On a stream, as much of it as the rule's `reads_ahead`.
    pub fn remainder(&self) -> &'s T::Source {
        self.reach.read_ahead();
        self.text.get_part(self.cursor.end..self.bytes().len())
    }

    /// Whether the input may go on after [`remainder`](Self::remainder).
    ///
    /// That is never so on whole input. On a stream it is, unless the input has ended in fewer
    /// bytes than the rule's `reads_ahead`. A callback that looks for a closer must not trust one
    /// at the very end of a cut remainder: `END` there may be the start of `ENDING`.
    pub fn remainder_is_cut(&self) -> bool {
        self.reach.is_cut() || self.is_partial()
    }

    /// The whole input. On a stream there is none, and the token becomes
    /// [`LexError::NeedsWholeInput`].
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
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        self.reach.read_ahead();
        let end = self.cursor.end.saturating_add(n);
        if end > self.bytes().len() && self.reach.overshoot() {
            return;
        }
        assert!(
            self.text.can_split_at(end),
            "cannot bump by {n} bytes: that is past the end of the input or inside a character"
        );
        self.cursor.extend_to(end);
        if let Some(layout) = self.cursor.state.layout.get_mut() {
            layout.note_bump();
        }
        self.take_waiting();
    }

    /// The line and column at which the current token starts.
    ///
    /// Lines are counted on from the last call. A clone counts for itself, so if you backtrack by
    /// cloning, call this before you clone, or use a [`Locator`](crate::Locator).
    // With `&self`, a call on a `&mut Scanner` would find `Iterator::position` instead.
    pub fn position(&mut self) -> Position {
        if T::__Machine::HAS_CALLBACKS {
            self.reach.read_place();
        }
        self.position_at(self.base + self.cursor.start)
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
        self.cursor.state.last_error
    }

    state_controls!(T::Mode, T::__MODES, T::__MODE_IDS);

    /// Yields each result with its span.
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter { scanner: self }
    }

    /// Yields [`Token`](crate::Token)s and [`Located`](crate::Located) errors.
    pub fn tokens(self) -> Tokens<'s, T> {
        Tokens { scanner: self }
    }

    /// Yields `(start, token, end)`, as LALRPOP takes them.
    pub fn triples(self) -> Triples<'s, T> {
        Triples { scanner: self }
    }

    /// Yields the tokens and errors, and also the text between them, for a formatter or a lossless
    /// tree.
    ///
    /// Each span starts where the last one ended, from the start of the source to its end. Each
    /// match of a skip is one piece; so are a BOM, and the blanks and line breaks that layout
    /// drops. If items have been taken already, the pieces start after them.
    ///
    /// ```
    /// use maxmunch::{Lexer, Piece};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(skip " +")]
    /// enum Tok {
    ///     #[regex("[a-z]+")] Name,
    ///     #[regex("#.*", skip)] Comment,
    /// }
    ///
    /// assert!(Tok::lexer("a #b").pieces().eq([
    ///     (Piece::Token(Tok::Name), 0..1),
    ///     (Piece::Skipped(None), 1..2),
    ///     (Piece::Skipped(Some(Tok::Comment.code())), 2..4),
    /// ]));
    /// ```
    pub fn pieces(self) -> Pieces<'s, T> {
        Pieces::new(self)
    }

    /// Adds peeking, checkpoints and an end token that repeats.
    #[cfg(feature = "alloc")]
    pub fn lookahead(self) -> crate::lookahead::Lookahead<Self> {
        crate::lookahead::Lookahead::new(self)
    }
}

impl<'s, T: Lexer<'s>> Iterator for Scanner<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.drive(
            &mut Whole,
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
        if Self::CAN_WAIT {
            self.reach.use_state();
        }
        let (extras, room, reach) = (self.extras.clone(), self.room.clone(), self.reach.clone());
        Self { extras, room, reach, cursor: self.cursor.clone(), ..*self }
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
