//! A stream as the source of a look-ahead.
//!
//! To lex peeked text again, the stream keeps it in memory. Skipped text is kept only up to the
//! stream's limit on a token, or one peek could hold any amount. Past that, the stream sets its
//! *floor* after each skip, and lets go of all before it.

use std::io::Read;

use super::supply::Stops;
use super::{Feed, Next, Stream, StreamError};
use crate::base::{LexError, Located, OwnedToken, Position, Raw, Sealed, Span, Token};
use crate::machine::ModeId;
use crate::scanner::{Control, Lexer, Pull, Request, Rewind, Step, Streamable, TokenSource};
use crate::state::LexState;

type Item<T> = Result<
    OwnedToken<T, <<T as Streamable>::Source as Sealed>::Buffer>,
    StreamError<<T as Streamable>::Error>,
>;

type LentItem<'a, T> = Result<
    Token<'a, <T as Streamable>::Lent<'a>, <T as Streamable>::Source>,
    Located<<T as Streamable>::Error>,
>;

// Under the bound `Lent<'a> = T`, rustc forgets that `Lent` is a lexer. So all that needs the
// scanner stands here, apart from the impl below.
impl<T: Streamable> Feed<T> {
    const MODES: fn(ModeId) -> T::Mode = T::Lent::__MODES;
    const MODE_IDS: fn(T::Mode) -> ModeId = T::Lent::__MODE_IDS;

    fn eof(&mut self) -> Option<LentItem<'_, T>> {
        let scanner = self.inner.lend().0;
        let Step::Item(item) = scanner.eof() else { return None };
        Some(scanner.place().with(scanner.recover(item)))
    }

    fn position_at(&mut self, offset: usize) -> Position {
        let scanner = self.inner.lend().0;
        scanner.position_at(offset.max(scanner.base()))
    }

    fn current(&self) -> Span {
        self.inner.scanner().unnoted_span()
    }

    fn state_for_trail(&mut self) -> &mut LexState<T::__Machine> {
        self.inner.lend().0.state_for_trail()
    }

    fn prefer_trials(&mut self) {
        self.inner.lend().0.prefer_trials();
    }

    fn go_back(&mut self, mut taken: Span, mut offset: usize, state: LexState<T::__Machine>) {
        let (floor, scanner) = (self.floor.unwrap_or(0), self.inner.lend().0);
        // If peeked items lie before the floor, one error stands for them.
        self.between.has_lost_items = offset < floor;
        offset = offset.max(floor).max(scanner.base());
        if taken.start < floor.max(scanner.base()) {
            taken = offset..offset;
        }
        (self.between.fast_end, self.between.report.overhang) = (0, offset - taken.end);
        scanner.forget_window();
        scanner.restore(taken, state);
    }
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> TokenSource for Stream<R, T> {
    type Item = Item<T>;
    type Mode = T::Mode;
    type Extras = T::Extras;
}

impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> Rewind<Item<T>, T::Mode, T::Extras>
    for Stream<R, T>
{
    type __Machine = T::__Machine;
    type __Offset = usize;

    const IS_STREAM: bool = true;
    const MODES: fn(ModeId) -> T::Mode = Feed::<T>::MODES;
    const MODE_IDS: fn(T::Mode) -> ModeId = Feed::<T>::MODE_IDS;

    fn pull(&mut self, request: Request<usize>, slot: &mut Option<Item<T>>) -> Pull {
        let (feed, Request { barrier, way_back }) = (&mut self.feed, request);
        let longest = feed.between.longest_token;
        let pause_after = way_back.map(|(_, from)| {
            if feed.floor == Some(from) { from } else { from.saturating_add(longest) }
        });
        let kept = way_back.map_or(usize::MAX, |(taken, _)| taken.max(feed.floor.unwrap_or(0)));
        let mut stops = Stops { barrier, pause_after, has_paused: false };
        loop {
            let is_done = match feed.next_before(Some(&mut stops)) {
                Next::Token(token) => break *slot = Some(Ok(token.into_owned())),
                Next::Error(error) => break *slot = Some(Err(StreamError::Lex(error))),
                next => matches!(next, Next::Done),
            };
            // Layout's indentation is no skip, and so brings no pause.
            let offset = feed.offset();
            if stops.has_paused || pause_after.is_some_and(|it| offset.saturating_sub(it) > longest)
            {
                feed.floor = Some(offset);
                return Pull::LetGo;
            } else if barrier.is_some_and(|barrier| offset >= barrier) {
                return Pull::Barrier;
            } else if is_done {
                return Pull::End;
            } else if let Err(error) = self.intake.read_into(feed, kept) {
                *slot = Some(Err(StreamError::Io(error)));
                return Pull::Failure;
            }
        }
        Pull::Item
    }

    fn pull_eof(&mut self, slot: &mut Option<Item<T>>) {
        *slot = self.feed.eof().map(|item| item.map(Token::into_owned).map_err(StreamError::Lex));
    }

    fn locate(&mut self, _: &mut Item<T>) {}

    fn locate_offset(&mut self, offset: usize) -> Position {
        self.feed.position_at(offset)
    }

    fn place_of(item: &Item<T>) -> (Span, Position) {
        match item {
            Ok(OwnedToken { span, position, .. })
            | Err(StreamError::Lex(Located { span, position, .. })) => (span.clone(), *position),
            Err(StreamError::Io(_)) => Default::default(),
        }
    }

    fn can_split(item: &Item<T>, len: usize) -> bool {
        item.as_ref().is_ok_and(|token| token.text.as_ref().can_split_at(len))
    }

    fn current(&self) -> Span {
        self.feed.current()
    }

    fn resume_offset(&self) -> usize {
        self.feed.offset()
    }

    fn go_back(&mut self, taken: Span, offset: usize, state: LexState<T::__Machine>) {
        self.feed.go_back(taken, offset, state);
    }

    fn source_state(&self) -> &LexState<T::__Machine> {
        self.feed.lex_state()
    }

    fn trail_state(&mut self) -> &mut LexState<T::__Machine> {
        self.feed.state_for_trail()
    }

    fn apply(&mut self, control: Control) -> Result<(), LexError> {
        self.feed.control(control)
    }

    fn source_extras(&mut self) -> &mut T::Extras {
        self.feed.extras_mut()
    }

    fn note_restoring(&mut self) {
        self.feed.prefer_trials();
    }
}
