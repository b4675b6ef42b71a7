//! Peeking at tokens.

mod checkpoint;
mod early;
mod going_back;
mod kinds;
mod peeking;
mod precut;
mod queue;
mod sources;
#[cfg(feature = "std")]
mod stream;

use core::fmt::{self, Debug};
use core::iter::FusedIterator;

pub use checkpoint::Checkpoint;
pub use sources::TokenSource;

use crate::engine::{Ending, Journal, Machine, rarely};
use crate::position::{Position, Tracker};
use crate::scanner::state_controls;
use crate::token::Span;
use going_back::SavedExtras;
use precut::Precut;
use queue::Queue;
use sources::Extent;

type Bookmark<S> = sources::Bookmark<
    <S as sources::Rewind<<S as TokenSource>::Item, <S as TokenSource>::Mode>>::Machine,
    <S as sources::Rewind<<S as TokenSource>::Item, <S as TokenSource>::Mode>>::Offset,
>;

/// Tokens with peeking to any depth, over a [`Scanner`](crate::Scanner) or a `Stream`.
///
/// Span, position, mode and depths describe the last token *taken*. After a change of mode or
/// grammar, peeked tokens are lexed again, so their callbacks' side effects happen twice;
/// [`restoring_extras`](Self::restoring_extras) undoes those on the extras.
///
/// ```
/// use maxmunch::Lexer;
///
/// #[derive(Lexer, Debug, Clone, PartialEq)]
/// enum Tok {
///     #[regex("[a-z]")] Name,
///     #[token("=")] Equals,
///     #[lexer(eof)] End,
/// }
///
/// let mut tokens = Tok::lexer("a=").lookahead();
/// assert!(matches!(tokens.peek(1), Some(Ok(token)) if token.kind == Tok::Equals));
///
/// let start = tokens.checkpoint();
/// let kinds = [(); 4].map(|()| tokens.pop().unwrap().unwrap().kind);
/// assert_eq!(kinds, [Tok::Name, Tok::Equals, Tok::End, Tok::End]);
///
/// tokens.rewind(start);
/// assert_eq!(tokens.pop().unwrap().unwrap().text, "a");
/// ```
// What every pop needs comes first, since small offsets make x86's instructions shorter.
#[repr(C)]
pub struct Lookahead<S: TokenSource> {
    /// `next` was made from `precut` by the last pop, before anyone asked for it. It is a plain
    /// token, so the state is as it was; the source has not been moved, and `next_extent`,
    /// `before_next` and `pulled` have not been brought up to date.
    is_early: bool,
    /// The caller has had the source, and may have moved it since `taken` was set.
    was_lent: bool,
    /// So many of the peeked items, from the first, have their text and position.
    located: usize,
    /// The first peeked item. Most parsers look no further.
    next: Option<S::Item>,
    taken: Extent,
    precut: Precut,
    source: S,
    /// The place before `next`.
    before_next: Bookmark<S>,
    /// The peeked items after that, each with the place before it.
    further: Queue<(Bookmark<S>, S::Item)>,
    /// The place after the peeked items, if a peek has gone on from there and found none.
    stalled: Option<Bookmark<S>>,
    /// Positions are worked out late, when the source's own tracker may have gone too far. This
    /// tracker is for items, and the next for the last item taken, should anyone ask.
    tracker: Tracker,
    taken_tracker: Tracker,
    next_extent: Extent,
    /// The number of the next item to be pulled from the source.
    pulled: usize,
    journal: Journal,
    memory: S::Memory,
    saved_extras: Option<SavedExtras<S::Extras>>,
    /// An item on its way out: an I/O error while `peek` lends it, or what `pop_slowly` has taken.
    handed_out: Option<S::Item>,
}

impl<S: TokenSource> Lookahead<S> {
    /// Reads from `source`, whose current token counts as the last one taken.
    pub fn new(mut source: S) -> Self {
        Self {
            next: None,
            before_next: source.bookmark(),
            further: Queue::new(),
            stalled: None,
            is_early: false,
            precut: Precut::new(),
            located: 0,
            tracker: *source.tracker_mut(),
            taken_tracker: *source.tracker_mut(),
            taken: source.current(),
            next_extent: source.current(),
            was_lent: false,
            pulled: 0,
            journal: Journal::default(),
            memory: S::Memory::default(),
            saved_extras: None,
            handed_out: None,
            source,
        }
    }

    /// The token that `pop` will return after `n` others; `peek(0)` is the next.
    ///
    /// An I/O error is returned but not kept: the next call reads again.
    #[inline(always)]
    pub fn peek(&mut self, n: usize) -> Option<&S::Item> {
        if n > 0 {
            return self.peek_further(n, true);
        }
        // Where a pop makes the next token early, a peek seldom has to.
        if S::CUTS_AHEAD {
            if self.located == 0 {
                rarely();
                if !self.fill_and_locate(true) {
                    return self.handed_out.as_ref();
                }
            }
        } else if self.located == 0 && !self.fill_and_locate(true) {
            return self.handed_out.as_ref();
        }
        let Some(item) = &self.next else { return None };
        if S::CUTS_AHEAD
            && self.is_early
            && let Some(span) = S::token_span(item)
        {
            self.source.move_over(span);
        }
        Some(item)
    }

    /// Takes the next token. At the end it returns the `eof` variant for ever, or `None` if the
    /// grammar has none.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<S::Item> {
        if !S::CUTS_AHEAD {
            return self.pop_inline();
        }
        if let Some(item) = self.replace_early() {
            return Some(item);
        }
        rarely();
        self.pop_slowly();
        self.handed_out.take()
    }

    /// Were the item returned, every item of the caller's would have to go through memory.
    #[inline(never)]
    fn pop_slowly(&mut self) {
        self.handed_out = self.pop_inline();
    }

    #[inline(always)]
    fn pop_inline(&mut self) -> Option<S::Item> {
        if self.located == 0 && !self.fill_and_locate(false) {
            return self.handed_out.take();
        }
        let item = self.next.take();
        self.note_taken(&item, true);
        item
    }

    /// Follows up the taking of `item` from `next`. It makes an early token if it can, with its
    /// position if `locates`.
    #[inline(always)]
    fn note_taken(&mut self, item: &Option<S::Item>, locates: bool) {
        if S::CUTS_AHEAD
            && self.is_early
            && let Some(item) = item
            && let Some(span) = S::token_span(item)
        {
            self.source.move_over(span);
            (self.taken.start, self.taken.end) = (span.start, span.end);
        } else {
            // Field by field, for the reason given at `Cursor`.
            (self.taken.start, self.taken.end) = (self.next_extent.start, self.next_extent.end);
            if S::IS_LOCATED {
                self.taken.position = self.next_extent.position;
            }
            if self.further.len() > 0 {
                return self.shift();
            }
        }
        self.located = 0;
        if S::CUTS_AHEAD {
            self.make_early(locates);
        }
    }

    /// Makes the second peeked item the first.
    #[inline(never)]
    fn shift(&mut self) {
        self.located = self.located.saturating_sub(1);
        if let Some((before, item)) = self.further.pop_front() {
            self.make_next(before, item);
        }
    }

    fn make_next(&mut self, before: Bookmark<S>, item: S::Item) {
        if let Some((span, position)) = S::place(&item) {
            let position = S::IS_LOCATED.then_some(position);
            self.next_extent = Extent { start: span.start, end: span.end, position };
        }
        (self.before_next, self.next) = (before, Some(item));
    }

    #[inline(never)]
    fn locate_taken(&mut self) -> Position {
        let Self { taken, source, taken_tracker, .. } = self;
        taken.position.unwrap_or_else(|| source.position_of(taken.start, taken_tracker))
    }

    /// The span of the last token taken. Before the first, it is the source's: an empty one.
    #[inline(always)]
    pub fn span(&self) -> Span {
        if self.was_lent {
            rarely();
            let Extent { start, end, .. } = self.source.current();
            return start..end;
        }
        self.taken.start..self.taken.end
    }

    /// The position of the last token taken.
    // With `&self`, a call through `&mut Self` would find `Iterator::position` first.
    pub fn position(&mut self) -> Position {
        if self.was_lent {
            self.take_back_source();
        }
        self.locate_taken()
    }

    state_controls!(S::Mode, S::MODES, S::MODE_IDS);

    /// The scanner or stream as it is, past the peeked tokens. Use it to read the extras.
    pub fn get_ref(&self) -> &S {
        &self.source
    }
}

/// As an iterator it yields the `eof` variant only once.
impl<S: TokenSource> Iterator for Lookahead<S> {
    type Item = S::Item;

    #[inline]
    fn next(&mut self) -> Option<S::Item> {
        if S::Machine::EOF.is_some() && self.registers().ending == Ending::Over {
            None
        } else {
            self.pop()
        }
    }
}

impl<S: TokenSource> FusedIterator for Lookahead<S> {}

impl<S: TokenSource<Item: Clone> + Clone> Clone for Lookahead<S> {
    fn clone(&self) -> Self {
        Self {
            source: self.source.clone(),
            // A checkpoint is not worth a copy of the cache.
            precut: Precut::new(),
            next: self.next.clone(),
            further: self.further.clone(),
            journal: self.journal.clone(),
            memory: self.memory.clone(),
            saved_extras: self.saved_extras.clone(),
            handed_out: None,
            ..*self
        }
    }
}

impl<S: TokenSource> Debug for Lookahead<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead")
            .field("span", &self.span())
            .field("peeked", &(self.pulled - self.oldest()))
            .finish_non_exhaustive()
    }
}
