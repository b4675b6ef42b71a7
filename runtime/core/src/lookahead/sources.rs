//! What a look-ahead needs of a scanner or a stream: items, their places, and a way back.

use super::precut::Precut;
use crate::engine::{ActionId, Cursor, LexState, Machine, ModeId, Registers, rarely};
use crate::error::Located;
use crate::lexer::Lexer;
use crate::position::{Position, Tracker};
use crate::scanner::{Scanner, Step, Whole};
use crate::source::Sealed;
use crate::token::{Span, Token};
use crate::vector::Vectors;

/// What a [`Lookahead`](crate::Lookahead) reads from: a [`Scanner`], or a `Stream` whose token
/// enum borrows nothing. Sealed.
pub trait TokenSource: Rewind<Self::Item, Self::Mode> {
    /// A token or an error.
    type Item;
    /// As [`Lexer::Mode`].
    type Mode;
}

/// A place between two items.
pub struct Bookmark<M: Machine, Offset> {
    pub(super) registers: Registers<M>,
    /// Where lexing goes on, if that need not be the end of the item before.
    #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only streams need it"))]
    pub(super) offset: Offset,
}

impl<M: Machine, Offset: Copy> Clone for Bookmark<M, Offset> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Machine, Offset: Copy> Copy for Bookmark<M, Offset> {}

/// The span of an item, and its position if items come with theirs.
// The offsets stand apart for the reason given at `Cursor`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Extent {
    pub(super) start: usize,
    pub(super) position: Option<Position>,
    pub(super) end: usize,
}

/// Which item a source is asked for. Items are numbered as they are pulled.
#[derive(Clone, Copy)]
pub struct Request {
    #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only streams need it"))]
    pub(super) number: usize,
    /// In a peek: the number of the first item not yet taken, and the start of the one before it.
    pub(super) way_back: Option<(usize, usize)>,
}

pub trait Rewind<Item, Mode> {
    type Machine: Machine;
    type Extras;
    type Offset: Copy + Send + Sync;
    /// What the source must remember, besides a bookmark, in order to go back.
    type Memory: Clone + Default + Send + Sync;

    const CUTS_AHEAD: bool = false;
    /// Items come with their positions.
    const IS_LOCATED: bool;
    const MODES: fn(ModeId) -> Mode;
    const MODE_IDS: fn(Mode) -> ModeId;

    /// Puts the next item, if there is one, in the empty `slot`. Its position and text may be left
    /// to [`locate`](Self::locate).
    fn pull(&mut self, request: &Request, memory: &mut Self::Memory, slot: &mut Option<Item>);

    /// The next item, from `precut` if that can be done. This and the next three are called only if
    /// [`CUTS_AHEAD`](Self::CUTS_AHEAD).
    fn pull_precut(&mut self, _precut: &mut Precut) -> Option<Item> {
        None
    }

    /// As [`Precut::resync`].
    fn resync(&mut self, _precut: &mut Precut) {}

    /// The token of the next match of `precut`, if that is plain. The source stays where it is.
    fn make_early(&self, _precut: &mut Precut) -> Option<Item> {
        None
    }

    /// Makes `span`, which is that of an early token, the current token.
    fn move_over(&mut self, _span: &Span) {}

    /// The next item, with the input taken to end at `barrier`.
    fn pull_until(
        &mut self,
        barrier: usize,
        request: &Request,
        memory: &mut Self::Memory,
    ) -> Option<Item>;

    /// Completes an item. `tracker` has seen no later offset.
    fn locate(&self, item: &mut Item, tracker: &mut Tracker);

    /// The position of `offset`, where the source's own last item starts.
    fn position_of(&self, offset: usize, tracker: &mut Tracker) -> Position;

    /// `None` for an I/O error, which is no part of the input.
    fn place(item: &Item) -> Option<(&Span, Position)>;

    /// The span of `item`, if it is a token.
    fn token_span(item: &Item) -> Option<&Span>;

    /// Whether `item` has a place.
    fn is_input(item: &Item) -> bool;

    /// Whether `item` is a token whose text can be cut after `len` bytes.
    fn can_split(item: &Item, len: usize) -> bool;

    /// The source's current token.
    fn current(&self) -> Extent;

    /// As [`current`](Self::current) and [`bookmark`](Self::bookmark), in place.
    #[inline(always)]
    fn save_current(&self, extent: &mut Extent) {
        *extent = self.current();
    }

    #[inline(always)]
    fn save_bookmark(&self, bookmark: &mut Bookmark<Self::Machine, Self::Offset>) {
        *bookmark = self.bookmark();
    }

    /// Hears that the caller is about to change the source's state.
    fn note_change(_memory: &mut Self::Memory) {}

    /// Takes over what the look-ahead's `tracker` has counted, so that nothing is counted again.
    fn catch_up(&mut self, _tracker: Tracker) {}

    fn bookmark(&self) -> Bookmark<Self::Machine, Self::Offset>;
    fn tracker_mut(&mut self) -> &mut Tracker;
    fn cursor_mut(&mut self) -> &mut Cursor<Self::Machine>;
    fn cursor_to_change(&mut self) -> &mut Cursor<Self::Machine>;
    fn extras_mut(&mut self) -> &mut Self::Extras;

    /// Goes back to before the item `number`, and so to after `taken`, whose position is known.
    /// The state has been put back already.
    fn go_back(
        &mut self,
        number: usize,
        taken: Extent,
        bookmark: &Bookmark<Self::Machine, Self::Offset>,
        memory: &mut Self::Memory,
    );
}

type Item<'s, T> = Result<Token<'s, T>, Located<<T as Lexer<'s>>::Error>>;

impl<'s, T: Lexer<'s>> TokenSource for Scanner<'s, T> {
    type Item = Item<'s, T>;
    type Mode = T::Mode;
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The span of the current token, with stand-ins for its text and position.
    #[inline(always)]
    fn unlocated(&mut self) -> Token<'s, (), T::Source> {
        Token { kind: (), text: T::Source::EMPTY, span: self.span(), position: Position::START }
    }
}

impl<'s, T: Lexer<'s>> Rewind<Item<'s, T>, T::Mode> for Scanner<'s, T> {
    type Machine = T::__Machine;
    type Extras = T::Extras;
    type Offset = ();
    /// Whether a pop has passed over the last skips, and found the end.
    type Memory = bool;

    /// Under layout or `after`, plain tokens change the state. A debug build would gain nothing.
    const CUTS_AHEAD: bool = !LexState::<T::__Machine>::HAS_LAYOUT
        && !T::__Machine::HAS_CONTEXTS
        && !<T::__Machine as Machine>::Vectors::IS_BYTEWISE;
    const IS_LOCATED: bool = false;
    const MODES: fn(ModeId) -> T::Mode = T::__MODES;
    const MODE_IDS: fn(T::Mode) -> ModeId = T::__MODE_IDS;

    #[inline(always)]
    fn pull(&mut self, request: &Request, is_spent: &mut bool, slot: &mut Option<Item<'s, T>>) {
        // The item is made where it will stay, as each move is a call in an unoptimised build.
        let is_found = self.drive(
            &mut Whole,
            #[inline(always)]
            |scanner| scanner.unnoted_span(),
            #[inline(always)]
            |span, result| match result {
                Ok(kind) => {
                    let (text, position) = (T::Source::EMPTY, Position::START);
                    *slot = Some(Ok(Token { kind, text, span, position }));
                }
                Err(error) => *slot = Some(Err(Located { error, span, position: Position::START })),
            },
        );
        if matches!(is_found, None) && matches!(request.way_back, None) {
            *is_spent = true;
        }
    }

    fn pull_until(&mut self, barrier: usize, _: &Request, _: &mut bool) -> Option<Item<'s, T>> {
        loop {
            let mut bounds = self.bounds();
            bounds.end_at(self.cursor.end.max(barrier - self.base));
            match self.step(ActionId::UNDECIDED, &mut bounds) {
                Step::Item(result) => return Some(self.unlocated().with(result)),
                Step::Skipped(_) => {}
                Step::Stopped => return None,
            }
        }
    }

    #[inline(always)]
    fn locate(&self, item: &mut Item<'s, T>, tracker: &mut Tracker) {
        let (start, slot) = match item {
            Ok(Token { text, span, position, .. }) => {
                *text = self.text.get_part(span.start - self.base..span.end - self.base);
                (span.start, position)
            }
            Err(Located { span, position, .. }) => {
                rarely();
                (span.start, position)
            }
        };
        *slot = self.position_of(start, tracker);
    }

    #[inline(always)]
    fn token_span<'a>(item: &'a Item<'s, T>) -> Option<&'a Span> {
        if let Ok(token) = item { Some(&token.span) } else { None }
    }

    #[inline(always)]
    fn is_input(_: &Item<'s, T>) -> bool {
        true
    }

    #[inline(always)]
    fn position_of(&self, offset: usize, tracker: &mut Tracker) -> Position {
        tracker.position(self.bytes(), offset - self.base, T::Source::IS_TEXT)
    }

    #[inline(always)]
    fn place<'a>(item: &'a Item<'s, T>) -> Option<(&'a Span, Position)> {
        let (Ok(Token { span, position, .. }) | Err(Located { span, position, .. })) = item;
        Some((span, *position))
    }

    fn can_split(item: &Item<'s, T>, len: usize) -> bool {
        item.as_ref().is_ok_and(|token| token.text.can_split_at(len))
    }

    #[inline(always)]
    fn current(&self) -> Extent {
        let Span { start, end } = self.span();
        Extent { start, end, position: None }
    }

    #[inline(always)]
    fn save_current(&self, extent: &mut Extent) {
        (extent.start, extent.end) = (self.base + self.cursor.start, self.base + self.cursor.end);
    }

    #[inline(always)]
    fn save_bookmark(&self, bookmark: &mut Bookmark<T::__Machine, ()>) {
        bookmark.registers.save(&self.cursor.state, self.last_error);
    }

    #[inline(always)]
    fn pull_precut(&mut self, precut: &mut Precut) -> Option<Item<'s, T>> {
        while let Some((action, span)) = precut.peek() {
            precut.desync();
            if action == ActionId::UNDECIDED || action == ActionId::NO_MATCH {
                break;
            }
            precut.advance();
            (self.cursor.start, self.cursor.end) = (span.start, span.end);
            if let Step::Item(result) = self.step(action, &mut self.bounds()) {
                return Some(self.unlocated().with(result));
            }
            precut.resync(self);
        }
        None
    }

    #[inline(always)]
    fn resync(&mut self, precut: &mut Precut) {
        precut.resync(self);
    }

    #[inline(always)]
    fn make_early(&self, precut: &mut Precut) -> Option<Item<'s, T>> {
        let (action, span) = precut.peek().filter(|next| next.0.0 < T::__Machine::VARIANTS)?;
        let kind = T::__token(action.0.into(), self.text, span.clone()).ok()?;
        precut.advance();
        let span = self.base + span.start..self.base + span.end;
        Some(Ok(Token { kind, text: T::Source::EMPTY, span, position: Position::START }))
    }

    #[inline(always)]
    fn move_over(&mut self, span: &Span) {
        (self.cursor.start, self.cursor.end) = (span.start - self.base, span.end - self.base);
    }

    fn catch_up(&mut self, tracker: Tracker) {
        self.tracker.catch_up(tracker);
    }

    fn tracker_mut(&mut self) -> &mut Tracker {
        &mut self.tracker
    }

    #[inline(always)]
    fn bookmark(&self) -> Bookmark<T::__Machine, ()> {
        Bookmark { registers: self.registers(), offset: () }
    }

    #[inline(always)]
    fn cursor_mut(&mut self) -> &mut Cursor<T::__Machine> {
        &mut self.cursor
    }

    fn cursor_to_change(&mut self) -> &mut Cursor<T::__Machine> {
        Scanner::cursor_to_change(self)
    }

    fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.extras
    }

    fn go_back(
        &mut self,
        _: usize,
        taken: Extent,
        bookmark: &Bookmark<T::__Machine, ()>,
        is_spent: &mut bool,
    ) {
        if !*is_spent {
            let (start, end) = (taken.start - self.base, taken.end - self.base);
            Scanner::cursor_to_change(self).move_to(start, end);
            self.last_error = bookmark.registers.last_error;
        }
        self.tracker = Tracker::at(taken.start - self.base, taken.position.unwrap_or_default());
    }
}
