//! What a look-ahead needs of a scanner or a stream: items, their places, and a way back.

use super::drive::{Report, Step, Whole};
use super::waiting::RoomOf;
use super::{Control, Lexer, Scanner};
use crate::base::{Auto, LexError, Located, Position, Raw, Span, Token};
use crate::cut::Limits;
use crate::lines::Tracker;
use crate::machine::{ActionId, Machine, ModeId};
use crate::state::LexState;

/// What a [`Lookahead`](crate::Lookahead) reads from: a [`Scanner`], or a `Stream` whose token
/// enum borrows nothing. Sealed.
#[allow(private_bounds, reason = "private methods cannot clash with those of a user's trait")]
pub trait TokenSource: Rewind<Self::Item, Self::Mode, Self::Extras> {
    /// A token or an error.
    type Item;
    /// As [`Lexer::Mode`].
    type Mode;
    /// As [`Lexer::Extras`].
    type Extras;
}

/// How an item is to be pulled.
#[derive(Clone, Copy)]
pub(crate) struct Request<Offset> {
    /// Matches take this offset for the end of the input.
    pub(crate) barrier: Option<usize>,
    /// In a peek: the start of the last item taken, and where the search for this item began.
    pub(crate) way_back: Option<(usize, Offset)>,
}

/// What has come of a pull.
pub(crate) enum Pull {
    /// The slot has an item.
    Item,
    /// The slot has an I/O error, which is no part of the input.
    Failure,
    End,
    /// There are no more items before the barrier.
    Barrier,
    /// A stream has skipped too much text to keep, and cannot go back to before where it is now.
    LetGo,
}

/// The two types have names that no user's trait has, since generic code sees them.
pub(crate) trait Rewind<Item, Mode, Extras> {
    type __Machine: Machine;
    /// Where lexing goes on, if that need not be the end of the last item.
    type __Offset: Copy + Default + Auto;

    /// Items come with their positions, and a pull that finds none may be worth repeating.
    const IS_STREAM: bool;
    const MODES: fn(ModeId) -> Mode;
    const MODE_IDS: fn(Mode) -> ModeId;

    /// Looks for the next item, for the empty `slot`. Its text and position may be left to
    /// [`locate`](Self::locate).
    fn pull(&mut self, request: Request<Self::__Offset>, slot: &mut Option<Item>) -> Pull;

    /// Makes the `eof` variant once more.
    fn pull_eof(&mut self, slot: &mut Option<Item>);

    fn locate(&mut self, item: &mut Item);

    fn locate_offset(&mut self, offset: usize) -> Position;

    fn place_of(item: &Item) -> (Span, Position);

    /// Whether `item` is a token whose text can be cut after `len` bytes.
    fn can_split(item: &Item, len: usize) -> bool;

    /// The span of the source's current token.
    fn current(&self) -> Span;

    fn resume_offset(&self) -> Self::__Offset;

    /// Goes back to after the item `taken`.
    fn go_back(&mut self, taken: Span, offset: Self::__Offset, state: LexState<Self::__Machine>);

    fn source_state(&self) -> &LexState<Self::__Machine>;
    fn trail_state(&mut self) -> &mut LexState<Self::__Machine>;
    fn apply(&mut self, control: Control) -> Result<(), LexError>;
    fn source_extras(&mut self) -> &mut Extras;

    /// Hears that the extras will be put back when text is lexed again.
    fn note_restoring(&mut self);
}

type Item<'s, T> = Result<Token<'s, T>, Located<<T as Lexer<'s>>::Error>>;

impl<'s, T: Lexer<'s>> TokenSource for Scanner<'s, T> {
    type Item = Item<'s, T>;
    type Mode = T::Mode;
    type Extras = T::Extras;
}

/// Gives `slot` an item whose text and position are stand-ins. Each step of making it would be a
/// copy in a debug build, so it is made in one.
#[inline(always)]
fn put_unlocated<'s, T: Lexer<'s>>(
    slot: &mut Option<Item<'s, T>>,
    span: Span,
    result: Result<T, T::Error>,
) {
    let (text, position) = (T::Source::EMPTY, Position::START);
    match result {
        Ok(kind) => *slot = Some(Ok(Token { kind, text, span, position })),
        Err(error) => *slot = Some(Err(Located { error, span, position })),
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Steps until there is an item, with the input taken to end at `barrier`.
    pub(crate) fn step_to_item(
        &mut self,
        barrier: usize,
        report: &mut Report,
    ) -> Step<T, T::Error> {
        loop {
            let barrier = Some(self.cursor.end.max(barrier - self.base));
            match self.step(ActionId::UNDECIDED, &Limits { barrier, ..self.limits() }, report) {
                Step::Skipped => {}
                step => return step,
            }
        }
    }

    #[cold]
    fn fill_slot(&mut self, step: Step<T, T::Error>, slot: &mut Option<Item<'s, T>>) -> Pull {
        let Step::Item(item) = step else { return Pull::Barrier };
        put_unlocated(slot, self.unnoted_span(), self.recover(item));
        Pull::Item
    }
}

impl<'s, T: Lexer<'s>> Rewind<Item<'s, T>, T::Mode, T::Extras> for Scanner<'s, T> {
    type __Machine = T::__Machine;
    type __Offset = ();

    const IS_STREAM: bool = false;
    const MODES: fn(ModeId) -> T::Mode = T::__MODES;
    const MODE_IDS: fn(T::Mode) -> ModeId = T::__MODE_IDS;

    #[inline(always)]
    fn pull(&mut self, request: Request<()>, slot: &mut Option<Item<'s, T>>) -> Pull {
        if let Some(barrier) = request.barrier {
            let step = self.step_to_item(barrier, &mut Report::default());
            return self.fill_slot(step, slot);
        }
        let pulled = self.drive(
            &mut Whole,
            #[inline(always)]
            |scanner| scanner.unnoted_span(),
            #[inline(always)]
            |span, result| put_unlocated(slot, span, result),
        );
        if matches!(pulled, Some(())) { Pull::Item } else { Pull::End }
    }

    fn pull_eof(&mut self, slot: &mut Option<Item<'s, T>>) {
        let step = self.eof();
        self.fill_slot(step, slot);
    }

    #[inline(always)]
    fn locate(&mut self, item: &mut Item<'s, T>) {
        match item {
            Ok(Token { text, span, position, .. }) => {
                (*text, *position) = (self.text_of(span.clone()), self.position_at(span.start));
            }
            Err(Located { span, position, .. }) => *position = self.locate_offset(span.start),
        }
    }

    #[inline(never)]
    fn locate_offset(&mut self, offset: usize) -> Position {
        self.position_at(offset)
    }

    fn place_of(item: &Item<'s, T>) -> (Span, Position) {
        let (Ok(Token { span, position, .. }) | Err(Located { span, position, .. })) = item;
        (span.start..span.end, *position)
    }

    fn can_split(item: &Item<'s, T>, len: usize) -> bool {
        item.as_ref().is_ok_and(|token| token.text.can_split_at(len))
    }

    #[inline(always)]
    fn current(&self) -> Span {
        self.unnoted_span()
    }

    #[inline(always)]
    fn resume_offset(&self) {}

    fn go_back(&mut self, taken: Span, (): (), state: LexState<T::__Machine>) {
        self.restore(taken, state);
    }

    fn source_state(&self) -> &LexState<T::__Machine> {
        self.lex_state()
    }

    #[inline(always)]
    fn trail_state(&mut self) -> &mut LexState<T::__Machine> {
        self.state_for_trail()
    }

    fn apply(&mut self, control: Control) -> Result<(), LexError> {
        self.control(control)
    }

    fn source_extras(&mut self) -> &mut T::Extras {
        &mut self.extras
    }

    fn note_restoring(&mut self) {
        self.prefer_trials();
    }
}

/// A scanner without its caches.
pub(crate) struct Saved<'s, T: Lexer<'s>> {
    span: Span,
    state: LexState<T::__Machine>,
    extras: T::Extras,
    room: RoomOf<'s, T>,
    /// A checkpoint may be given to a look-ahead over another text.
    input: Input<'s, T::Source>,
}

/// The fields of a scanner that say what it reads, and the position at which that starts.
struct Input<'s, S: ?Sized> {
    text: &'s S,
    source: &'s S,
    base: usize,
    start: Position,
    partial_until: usize,
}

impl<'s, T: Lexer<'s, Extras: Clone>> Clone for Saved<'s, T> {
    fn clone(&self) -> Self {
        let (span, state, extras) = (self.span.clone(), self.state.clone(), self.extras.clone());
        Self { span, state, extras, room: self.room.clone(), input: Input { ..self.input } }
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// On a fresh clone, the compiler leaves out the copies of the caches.
    #[inline(always)]
    pub(crate) fn into_saved(self) -> Saved<'s, T> {
        let (span, start) = (self.unnoted_span(), self.tracker.start);
        let Self { text, source, base, partial_until, cursor, extras, room, .. } = self;
        let input = Input { text, source, base, start, partial_until };
        Saved { span, state: cursor.state, extras, room, input }
    }

    /// On the same text the caches stay, or a parser that backtracks would lose them again and again.
    pub(crate) fn load(&mut self, Saved { span, state, extras, room, input }: Saved<'s, T>) {
        if !core::ptr::eq(self.text, input.text) || self.tracker.start != input.start {
            self.cursor.forget_cache();
            self.tracker = Tracker::new(input.start);
        }
        (self.text, self.source, self.base) = (input.text, input.source, input.base);
        self.partial_until = input.partial_until;
        self.restore(span, state);
        (self.extras, self.room) = (extras, room);
    }
}
