//! A stream as the source of a look-ahead.
//!
//! To lex peeked text again, the stream keeps it in memory. Skipped text is kept only up to the
//! stream's limit on a token, or one peek could hold any amount.

use std::io::Read;

use super::Lookahead;
use super::sources::{Bookmark, Extent, Request, Rewind, TokenSource};
use crate::engine::{ActionId, Cursor, LexState, Machine, ModeId};
use crate::error::{LexError, Located};
use crate::lexer::{Lexer, Streamable};
use crate::position::{Position, Tracker};
use crate::scanner::Step;
use crate::source::Sealed;
use crate::stream::{Feed, Partial, Stream, StreamError};
use crate::token::{OwnedToken, Span, Token};

type Item<T> = Result<
    OwnedToken<T, <<T as Streamable>::Source as Sealed>::Buffer>,
    StreamError<<T as Streamable>::Error>,
>;

type LentItem<'a, T> = Result<
    Token<'a, <T as Streamable>::Lent<'a>, <T as Streamable>::Source>,
    Located<<T as Streamable>::Error>,
>;

/// A place to go back to.
#[derive(Clone, Copy)]
struct Place {
    /// The current token, and where lexing goes on.
    start: usize,
    end: usize,
    offset: usize,
    /// The earliest offset that is needed, and its position.
    anchor: (usize, Position),
}

/// The earliest place that the stream can go back to, where that is not just after an item: skipped
/// text has been let go on the way to the item `number`, or the peeking began somewhere else, as
/// after a pop that met an I/O error.
struct Floor<M: Machine> {
    number: usize,
    place: Place,
    state: LexState<M>,
}

pub struct Memory<M: Machine> {
    floor: Option<Floor<M>>,
    /// The offset from which the item that is being pulled has been looked for.
    skipped_from: Option<usize>,
    /// The last thing that the stream did was to give the look-ahead an item.
    follows_item: bool,
}

impl<M: Machine> Memory<M> {
    /// Makes sure that a peek has a way back, and returns where the search for the item began.
    fn begin_pull<T: Streamable<__Machine = M>>(
        &mut self,
        feed: &mut Feed<T>,
        request: &Request,
    ) -> usize {
        if request.way_back.is_some() && !self.follows_item && self.skipped_from.is_none() {
            self.floor = Some(feed.floor(request.number));
        }
        *self.skipped_from.get_or_insert(feed.offset())
    }

    fn note_item(&mut self) {
        (self.skipped_from, self.follows_item) = (None, true);
    }
}

impl<M: Machine> Default for Memory<M> {
    fn default() -> Self {
        Self { floor: None, skipped_from: None, follows_item: false }
    }
}

impl<M: Machine> Clone for Memory<M> {
    fn clone(&self) -> Self {
        let floor = self.floor.as_ref().map(|it| Floor { state: it.state.clone(), ..*it });
        Self { floor, ..*self }
    }
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> TokenSource for Stream<R, T> {
    type Item = Item<T>;
    type Mode = T::Mode;
}

const fn modes<T: Streamable>() -> fn(ModeId) -> T::Mode {
    T::Lent::__MODES
}

const fn mode_ids<T: Streamable>() -> fn(T::Mode) -> ModeId {
    T::Lent::__MODE_IDS
}

impl<T: Streamable> Feed<T> {
    /// The position of `offset`, which is at or after the start of the current token.
    fn position_at(&self, offset: usize) -> Position {
        let scanner = self.inner.scanner();
        let mut tracker = scanner.tracker;
        tracker.position(scanner.bytes(), offset - scanner.base, T::Source::IS_TEXT)
    }

    fn last_item(&self) -> Extent {
        let Span { start, end } = self.inner.scanner().span();
        Extent { start, end, position: Some(self.position_at(start)) }
    }

    fn parts_mut(&mut self) -> (&mut Cursor<T::__Machine>, &mut Tracker) {
        let scanner = self.inner.lend().0;
        (&mut scanner.cursor, &mut scanner.tracker)
    }

    fn floor(&mut self, number: usize) -> Floor<T::__Machine> {
        let offset = self.offset();
        let scanner = self.inner.lend().0;
        let mut needed = scanner.cursor.start.min(scanner.cursor.needed_from());
        // The position after a CR is not known until the next byte is.
        if needed == scanner.bytes().len() && scanner.bytes().ends_with(b"\r") {
            needed -= 1;
        }
        // The tracker moves on, or each floor in a long run of skips would count from the first.
        let position = scanner.tracker.position(scanner.text.as_ref(), needed, T::Source::IS_TEXT);
        let Span { start, end } = scanner.span();
        let place = Place { start, end, offset, anchor: (scanner.base + needed, position) };
        Floor { number, place, state: scanner.cursor.state.clone() }
    }

    fn go_to(&mut self, place: Place, last_error: Option<LexError>) {
        let scanner = self.inner.lend().0;
        scanner.last_error = last_error;
        // Before any text has come, the base can only have moved over a BOM.
        let [start, end, anchor] =
            [place.start, place.end, place.anchor.0].map(|it| it.saturating_sub(scanner.base));
        scanner.cursor_to_change().move_to(start, end);
        scanner.cursor.forget_window();
        scanner.tracker = Tracker::at(anchor, place.anchor.1);
        self.limits.overhang = place.offset - place.end;
        self.limits.close_fast_paths();
    }

    fn next_until(&mut self, barrier: usize) -> Option<LentItem<'_, T>> {
        let barrier = self.offset().max(barrier);
        let (scanner, buffer) = self.inner.lend();
        let mut supply = Partial { buffer, limits: &mut self.limits };
        loop {
            let barrier = scanner.cursor.end.max(barrier - scanner.base);
            match supply.step_until(scanner, ActionId::UNDECIDED, Some(barrier)) {
                Step::Item(result) => return Some(scanner.place().with(result)),
                Step::Skipped(_) => {}
                Step::Stopped => return None,
            }
        }
    }
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> Rewind<Item<T>, T::Mode> for Stream<R, T> {
    type Machine = T::__Machine;
    type Extras = T::Extras;
    type Offset = usize;
    type Memory = Memory<T::__Machine>;

    const IS_LOCATED: bool = true;
    const MODES: fn(ModeId) -> T::Mode = modes::<T>();
    const MODE_IDS: fn(T::Mode) -> ModeId = mode_ids::<T>();

    fn pull(&mut self, request: &Request, memory: &mut Self::Memory, slot: &mut Option<Item<T>>) {
        let skipped_from = memory.begin_pull(self, request);
        let longest = self.limits.longest_token;
        let mut limit = skipped_from.saturating_add(longest);
        if request.way_back.is_some() {
            self.limits.pause_after = limit;
        }
        let kept = |feed: &mut Feed<T>| {
            let Some((oldest, taken_start)) = request.way_back else { return usize::MAX };
            // Layout's indentation is no skip, and so brings no pause.
            if feed.limits.is_paused || feed.offset().saturating_sub(limit) > longest {
                limit = feed.offset();
                memory.floor = Some(feed.floor(request.number));
            }
            let floor = memory.floor.as_ref().filter(|floor| floor.number >= oldest);
            floor.map_or(taken_start, |floor| floor.place.anchor.0)
        };
        let item = self.next_keeping(kept).map(|item| item.map(Token::into_owned));
        self.limits.pause_after = usize::MAX;
        if item.as_ref().and_then(Self::place).is_some() {
            memory.note_item();
        } else if request.way_back.is_none() {
            *memory = Memory::default();
        }
        *slot = item;
    }

    fn pull_until(
        &mut self,
        barrier: usize,
        request: &Request,
        memory: &mut Self::Memory,
    ) -> Option<Item<T>> {
        memory.begin_pull(self, request);
        let item = self.next_until(barrier)?.map(Token::into_owned).map_err(StreamError::Lex);
        memory.note_item();
        Some(item)
    }

    fn locate(&self, _: &mut Item<T>, _: &mut Tracker) {}

    fn token_span(item: &Item<T>) -> Option<&Span> {
        item.as_ref().ok().map(|token| &token.span)
    }

    fn is_input(item: &Item<T>) -> bool {
        !matches!(item, Err(StreamError::Io(_)))
    }

    fn position_of(&self, offset: usize, _: &mut Tracker) -> Position {
        self.position_at(offset)
    }

    fn place(item: &Item<T>) -> Option<(&Span, Position)> {
        match item {
            Ok(OwnedToken { span, position, .. })
            | Err(StreamError::Lex(Located { span, position, .. })) => Some((span, *position)),
            Err(StreamError::Io(_)) => None,
        }
    }

    fn can_split(item: &Item<T>, len: usize) -> bool {
        item.as_ref().is_ok_and(|token| token.text.as_ref().can_split_at(len))
    }

    fn current(&self) -> Extent {
        self.last_item()
    }

    fn note_change(memory: &mut Self::Memory) {
        *memory = Memory::default();
    }

    fn tracker_mut(&mut self) -> &mut Tracker {
        self.parts_mut().1
    }

    fn bookmark(&self) -> Bookmark<T::__Machine, usize> {
        Bookmark { registers: self.registers(), offset: self.offset() }
    }

    fn cursor_mut(&mut self) -> &mut Cursor<T::__Machine> {
        self.parts_mut().0
    }

    fn cursor_to_change(&mut self) -> &mut Cursor<T::__Machine> {
        Feed::cursor_to_change(self)
    }

    fn extras_mut(&mut self) -> &mut T::Extras {
        Feed::extras_mut(self)
    }

    fn go_back(
        &mut self,
        number: usize,
        taken: Extent,
        bookmark: &Bookmark<T::__Machine, usize>,
        memory: &mut Self::Memory,
    ) {
        let Extent { start, end, position } = taken;
        let anchor = (start, position.unwrap_or_default());
        let mut place = Place { start, end, offset: bookmark.offset, anchor };
        if let Some(floor) = core::mem::take(memory).floor.filter(|floor| floor.number >= number) {
            place = floor.place;
            if floor.number == number {
                self.cursor_mut().state = floor.state;
            } else {
                // Peeked items lie before the floor. One error stands for them.
                self.limits.has_lost_items = true;
            }
        }
        self.go_to(place, bookmark.registers.last_error);
    }
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> Lookahead<Stream<R, T>> {
    /// As [`peek`](Self::peek), with only the token's kind.
    pub fn peek_kind(&mut self, n: usize) -> Option<Result<&T, &StreamError<T::Error>>> {
        Some(self.peek(n)?.as_ref().map(|token| &token.kind))
    }

    /// As [`pop`](Self::pop), with only the token's kind.
    pub fn pop_kind(&mut self) -> Option<Result<T, StreamError<T::Error>>> {
        Some(self.pop()?.map(|token| token.kind))
    }
}
