//! `Lookahead`, over any source.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::mem;

use super::way_back::WayBack;
use crate::base::{LexError, Position, Span, rarely};
use crate::machine::{Machine, ModeChange};
use crate::scanner::{Control, Pull, Request, TokenSource, state_controls};
use crate::state::{Ending, LexState};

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
pub struct Lookahead<S: TokenSource> {
    pub(super) source: S,
    pub(super) peeked: Peeked<S>,
    /// An item on its way out: an I/O error that `peek` lends, or one that has left the queue.
    spare: Option<S::Item>,
}

/// Where the source is, compared with the last item taken.
#[derive(Clone, Copy)]
enum Lead {
    /// That item is the source's current token. Or else the next has been peeked, and the first
    /// bookmark leads back. A parser that peeks at one token at a time never leaves this.
    Usual,
    /// The same, with parts of a split token still to be lexed.
    Splitting,
    /// A peek has found no item, and the first bookmark leads back.
    Ahead,
    /// The source has gone on for good, as when a pop has passed some skips and found no item.
    Past,
}

/// The span of an item, and its position if that is known.
// The offsets stand apart for the reason given at `Cursor`.
#[derive(Clone, Copy, Default)]
#[repr(C)]
struct Extent {
    start: usize,
    position: Option<Position>,
    end: usize,
}

/// All that a look-ahead knows besides its source.
pub(super) struct Peeked<S: TokenSource> {
    /// The first peeked item. Most parsers look no further.
    next: Option<S::Item>,
    lead: Lead,
    /// So many of the peeked items, from the first, have their text and position.
    located: usize,
    /// The last item taken, unless that is the source's current token.
    taken: Extent,
    /// After a split, the ends of the parts that are still to be lexed.
    barriers: [Option<usize>; 2],
    way_back: WayBack<S, S::Item>,
}

impl<S: TokenSource<Item: Clone>> Clone for Peeked<S> {
    fn clone(&self) -> Self {
        Self { next: self.next.clone(), way_back: self.way_back.clone(), ..*self }
    }
}

impl<S: TokenSource> Lookahead<S> {
    /// Reads from `source`, whose current token counts as the last one taken.
    pub fn new(source: S) -> Self {
        let peeked = Peeked {
            next: None,
            lead: Lead::Usual,
            located: 0,
            taken: Extent::default(),
            barriers: [None; 2],
            way_back: WayBack::new(),
        };
        Self { source, peeked, spare: None }
    }

    /// From now on, when peeked text is lexed again, the extras go back to what they were before
    /// it. Each peeked token then costs a clone of the extras, so keep those small.
    ///
    /// After [`morph`](Self::morph), call it again.
    #[must_use]
    pub fn restoring_extras(mut self) -> Self
    where
        S::Extras: Clone,
    {
        self.peeked.way_back.restore_extras(&mut self.source);
        self
    }

    /// The token that `pop` will return after `n` others; `peek(0)` is the next.
    ///
    /// An I/O error is returned but not kept: the next call reads again.
    pub fn peek(&mut self, n: usize) -> Option<&S::Item> {
        self.peek_item(n, true)
    }

    /// Takes the next token. At the end it returns the `eof` variant for ever, or `None` if the
    /// grammar has none.
    pub fn pop(&mut self) -> Option<S::Item> {
        self.pop_item(true)
    }

    /// Unless it `locates`, the item's text and position may be stand-ins.
    #[inline(always)]
    pub(super) fn peek_item(&mut self, n: usize, locates: bool) -> Option<&S::Item> {
        if matches!(self.peeked.next, None) {
            self.fill::<true>();
        }
        if matches!(self.peeked.next, None) {
            return if S::IS_STREAM { self.spare.as_ref() } else { None };
        }
        if n > 0 {
            return self.peek_further(n, locates);
        }
        if locates && self.peeked.located == 0 {
            self.locate();
        }
        let Some(item) = &self.peeked.next else { return None };
        Some(item)
    }

    #[inline(always)]
    pub(super) fn pop_item(&mut self, locates: bool) -> Option<S::Item> {
        if matches!(self.peeked.next, None) {
            self.fill::<false>();
        }
        if locates && self.peeked.located == 0 {
            self.locate();
        }
        if matches!(self.peeked.next, None) {
            return if S::IS_STREAM { self.spare.take() } else { None };
        }
        if !self.peeked.way_back.goes_further() {
            return self.peeked.next.take();
        }
        rarely();
        self.shift();
        self.spare.take()
    }

    /// Moves the first peeked item to the spare slot, and makes the second the first.
    #[inline(never)]
    fn shift(&mut self) {
        let peeked = &mut self.peeked;
        self.spare = mem::replace(&mut peeked.next, peeked.way_back.shift());
        let (Span { start, end }, position) =
            self.spare.as_ref().map(S::place_of).unwrap_or_default();
        let position = (S::IS_STREAM || peeked.located > 0).then_some(position);
        (peeked.taken, peeked.located) =
            (Extent { start, position, end }, peeked.located.saturating_sub(1));
        if peeked.next.is_none() {
            peeked.lead = Lead::Ahead;
        }
    }

    /// Pulls an item for the empty slot, if there is one. A pop needs no way back.
    #[inline(never)]
    fn fill<const IS_PEEK: bool>(&mut self) {
        let Self { source, peeked, .. } = self;
        if !S::IS_STREAM && matches!(peeked.lead, Lead::Usual) {
            peeked.leave_current(source, IS_PEEK);
            let request = Request { barrier: None, way_back: None };
            if let Pull::Item = source.pull(request, &mut peeked.next) {
                return;
            }
            peeked.lead = if IS_PEEK { Lead::Ahead } else { Lead::Past };
        }
        rarely();
        self.fill_slowly(IS_PEEK);
    }

    /// As [`fill`](Self::fill), for any source and lead.
    #[inline(never)]
    fn fill_slowly(&mut self, mut is_peek: bool) {
        let Self { source, peeked, spare } = self;
        match peeked.lead {
            Lead::Usual | Lead::Splitting => peeked.leave_current(source, is_peek),
            Lead::Past if is_peek && S::IS_STREAM => peeked.way_back.mark_first(source),
            // Whole input that has given no item has none left to give.
            Lead::Past => is_peek = false,
            Lead::Ahead => {}
        }
        (peeked.lead, peeked.located) = (if is_peek { Lead::Ahead } else { Lead::Past }, 0);
        let Peeked { next, barriers, way_back, taken, lead, .. } = peeked;
        if pull(source, way_back, barriers, is_peek.then_some(taken.start), next) {
            *lead = if barriers[0].is_some() { Lead::Splitting } else { Lead::Usual };
        } else {
            *spare = next.take();
        }
    }

    /// As [`peek_item`](Self::peek_item), past the next item, which is there.
    #[inline(never)]
    fn peek_further(&mut self, n: usize, locates: bool) -> Option<&S::Item> {
        let (source, Peeked { taken, barriers, way_back, .. }) =
            (&mut self.source, &mut self.peeked);
        // Past the `eof` variant there is only more of it.
        while way_back.count_further() < n && source.source_state().ending != Ending::Over {
            way_back.mark_further(source);
            let mut item = None;
            if !pull(source, way_back, barriers, Some(taken.start), &mut item) {
                self.spare = item;
                return self.spare.as_ref();
            }
            way_back.put(item);
        }
        let n = n.min(way_back.count_further());
        if locates && self.peeked.located <= n {
            self.locate();
        }
        self.peeked.item(n).map(|item| &*item)
    }

    /// Gives all the peeked items their texts and positions. Their callbacks may have had lines
    /// counted up to the last, so one item at a time would count back and forth.
    #[inline(never)]
    fn locate(&mut self) {
        while let Some(item) = self.peeked.item(self.peeked.located) {
            self.source.locate(item);
            self.peeked.located += 1;
        }
    }

    /// The span of the last token taken. Before the first, it is the source's: an empty one.
    #[inline(always)]
    pub fn span(&self) -> Span {
        let Extent { start, end, .. } = self.peeked.taken;
        if self.peeked.is_level() { self.source.current() } else { start..end }
    }

    /// The position of the last token taken.
    // With `&self`, a call through `&mut Self` would find `Iterator::position` first.
    pub fn position(&mut self) -> Position {
        let start = self.span().start;
        if self.peeked.is_level() {
            return self.source.locate_offset(start);
        }
        let position =
            *self.peeked.taken.position.get_or_insert_with(|| self.source.locate_offset(start));
        // The line counter is then where the next callback wants it.
        self.locate();
        position
    }

    /// Cuts the next token after `n` bytes, and lexes each part by itself.
    ///
    /// It returns false, and changes nothing, unless `n` is inside the token and between two
    /// characters. Like other peeked tokens, the parts are lexed again after a change of mode.
    ///
    /// ```
    /// use maxmunch::Lexer;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Tok {
    ///     #[token(">")] Greater,
    ///     #[token(">>")] Shift,
    /// }
    ///
    /// let mut tokens = Tok::lexer(">>").lookahead();
    /// assert!(tokens.split(1));
    /// assert_eq!([tokens.pop_kind(), tokens.pop_kind()], [Some(Ok(Tok::Greater)), Some(Ok(Tok::Greater))]);
    /// ```
    pub fn split(&mut self, n: usize) -> bool {
        let token = self.peek(0).filter(|item| S::can_split(item, n)).map(|it| S::place_of(it).0);
        let Some(Span { start, end }) = token.filter(|it| 0 < n && n < it.len()) else {
            return false;
        };
        self.unpeek();
        self.peeked.barriers = [Some(start + n), Some(end)];
        self.fill_slowly(true);
        // If no item has come before the barriers, the token was an `indent`, which has no parts.
        let has_parts = self.peeked.barriers[0].is_some();
        if !has_parts {
            self.unpeek();
        }
        has_parts
    }

    state_controls!(S::Mode, S::MODES, S::MODE_IDS);

    fn lex_state(&self) -> &LexState<S::__Machine> {
        if self.peeked.is_ahead() {
            self.peeked.way_back.state()
        } else {
            self.source.source_state()
        }
    }

    fn control(&mut self, control: Control) -> Result<(), LexError> {
        self.unpeek();
        self.source.apply(control)
    }

    /// The scanner or stream as it is, past the peeked tokens. Use it to read the extras.
    pub fn get_ref(&self) -> &S {
        &self.source
    }

    /// The scanner or stream, moved back to the last token taken. Peeked text is lexed again.
    pub fn get_mut(&mut self) -> &mut S {
        self.unpeek();
        self.peeked.way_back.forget_state();
        self.peeked.lead = Lead::Usual;
        &mut self.source
    }

    /// The scanner or stream, moved back to the last token taken.
    pub fn into_inner(mut self) -> S {
        self.unpeek();
        self.source
    }

    /// Gives the peeked items back, so that their text is lexed again.
    fn unpeek(&mut self) {
        let peeked = &mut self.peeked;
        if peeked.is_ahead() {
            peeked.way_back.go_back(&mut self.source, peeked.taken.start..peeked.taken.end);
        }
        // A stream may not have got all the way back.
        let is_past = S::IS_STREAM && !peeked.is_level();
        peeked.lead = if is_past { Lead::Past } else { Lead::Usual };
        (peeked.next, peeked.barriers) = (None, [None; 2]);
    }
}

impl<S: TokenSource> Peeked<S> {
    /// Notes the source's current token as the last one taken, before the source moves on.
    #[inline(always)]
    fn leave_current(&mut self, source: &mut S, is_peek: bool) {
        let Span { start, end } = source.current();
        // A stream may let go of the text before anyone asks.
        let position = if S::IS_STREAM { Some(source.locate_offset(start)) } else { None };
        (self.taken, self.located) = (Extent { start, position, end }, 0);
        if is_peek {
            self.way_back.mark_first(source);
        }
    }

    /// Whether the last item taken is the source's current token.
    #[inline(always)]
    fn is_level(&self) -> bool {
        matches!((&self.next, self.lead), (None, Lead::Usual | Lead::Splitting))
    }

    /// Whether the first bookmark, and not the source, is just after the last item taken.
    fn is_ahead(&self) -> bool {
        self.next.is_some() || matches!(self.lead, Lead::Ahead)
    }

    /// The peeked item after `n` others.
    fn item(&mut self, n: usize) -> Option<&mut S::Item> {
        if n == 0 { self.next.as_mut() } else { self.way_back.further(n - 1) }
    }
}

/// Puts the item after the peeked ones in the empty `slot`, and tells whether there is one. If not,
/// the slot may have an I/O error. In a peek, the text from `kept` on stays in memory.
#[inline(never)]
fn pull<S: TokenSource>(
    source: &mut S,
    way_back: &mut WayBack<S, S::Item>,
    barriers: &mut [Option<usize>; 2],
    kept: Option<usize>,
    slot: &mut Option<S::Item>,
) -> bool {
    loop {
        let way = kept.map(|kept| (kept, way_back.last_offset()));
        match source.pull(Request { barrier: barriers[0], way_back: way }, slot) {
            Pull::Item => return true,
            Pull::Failure => return false,
            Pull::Barrier => *barriers = [barriers[1], None],
            Pull::LetGo => way_back.mark_again(source),
            Pull::End => {
                // An `eof` that depends on the previous token comes once at most.
                if S::__Machine::EOF_CONTEXTS.is_empty() {
                    source.pull_eof(slot);
                }
                return slot.is_some();
            }
        }
    }
}

/// As an iterator it yields the `eof` variant only once.
impl<S: TokenSource> Iterator for Lookahead<S> {
    type Item = S::Item;

    fn next(&mut self) -> Option<S::Item> {
        if S::__Machine::EOF.is_some() && self.lex_state().ending == Ending::Over {
            None
        } else {
            self.pop()
        }
    }
}

impl<S: TokenSource> FusedIterator for Lookahead<S> {}

impl<S: TokenSource<Item: Clone> + Clone> Clone for Lookahead<S> {
    fn clone(&self) -> Self {
        Self { source: self.source.clone(), peeked: self.peeked.clone(), spare: None }
    }
}

impl<S: TokenSource> Debug for Lookahead<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead").field("span", &self.span()).finish_non_exhaustive()
    }
}
