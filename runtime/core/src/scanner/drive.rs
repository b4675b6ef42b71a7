//! The driver, which turns matches into tokens. Every front end goes through it.
//!
//! ```text
//! drive   the loop, inlined into the caller's:  cut ─→ a plain token
//!                                                ├──→ a skip, and around again
//!                                                ├──→ act
//!                                                └──→ step
//! step    all that the fast paths leave:        a mark, or resolve ─→ act
//! act     one match:                            its callback or variant ─→ conclude
//! ```

use super::Scanner;
use crate::engine::{
    ActionId, Bounds, ContextId, Edge, Ending, ErrorExtent, Found, LexState, Machine, Part, Traits,
    rarely,
};
use crate::error::LexError;
use crate::glue::callback::{Other, Outcome, Purpose, variant};
use crate::lexer::Lexer;

/// What has come of one match or mark.
pub(crate) enum Step<T, E> {
    Item(Result<T, E>),
    /// Text that this action matched was dropped.
    Skipped(WideAction),
    /// The input has ended, or what comes next depends on input that is not in sight.
    Stopped,
}

/// An action as one word; see [`Outcome`] for why.
#[derive(Clone, Copy)]
pub(crate) struct WideAction(usize);

impl From<ActionId> for WideAction {
    #[inline(always)]
    fn from(action: ActionId) -> Self {
        Self(action.0 as usize)
    }
}

impl WideAction {
    pub(super) fn get(self) -> ActionId {
        ActionId(self.0 as u16)
    }
}

/// Where a scanner's text comes from.
pub(crate) trait Supply {
    /// Callbacks may see all the text, and so can run in the caller's loop.
    const IS_WHOLE: bool;

    /// The part of `text` that the fast paths may read, and how far they may trust a match.
    fn fast_part<'a>(&self, text: &'a [u8]) -> (&'a [u8], usize);

    /// Calls [`Scanner::step`] with the right bounds.
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error>;
}

/// The scanner's text is all that there is, or all that its callback may see of a stream.
pub(crate) struct Whole;

impl Supply for Whole {
    const IS_WHOLE: bool = true;

    #[inline(always)]
    fn fast_part<'a>(&self, text: &'a [u8]) -> (&'a [u8], usize) {
        (text, usize::MAX)
    }

    #[inline(never)]
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error> {
        // With short texts, a good share of all calls come here.
        let is_at_end = cut.0 == ActionId::UNDECIDED.0
            && scanner.cursor.end == scanner.bytes().len()
            && !scanner.is_partial();
        if is_at_end && !LexState::<T::__Machine>::HAS_LAYOUT && !scanner.reach.is_limited() {
            scanner.cursor.start = scanner.cursor.end;
            return scanner.end_input().unwrap_or(Step::Stopped);
        }
        scanner.reach.read_by_table();
        let arms_gave_up = scanner.cursor.state.is_line_open();
        let bounds = &mut Bounds { arms_gave_up, ..scanner.bounds() };
        if scanner.reach.is_unwatched() {
            // Returned from here, the step is not copied, which would stall on its narrow stores.
            return scanner.step(cut, bounds);
        }
        let step = scanner.step(cut, bounds);
        if matches!(step, Step::Stopped) {
            // If this is a callback on a stream, it has lexed all that it may see.
            scanner.reach.read_ahead();
        }
        step
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The next item, which `finish` joins with what `locate` finds, or `None` if the driver stops.
    ///
    /// The two are joined on each path by itself: a token that was merged with what a call has
    /// returned in memory would go through memory too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn drive<S: Supply, Place, R>(
        &mut self,
        supply: &mut S,
        locate: impl Fn(&mut Self) -> Place,
        finish: impl FnOnce(Place, Result<T, T::Error>) -> R,
    ) -> Option<R> {
        let item = loop {
            let (input, mut sure_until) = supply.fast_part(self.bytes());
            if const { S::IS_WHOLE && T::__MAY_BE_PARTIAL } {
                sure_until = self.sure_until();
            }
            let mut action = self.cursor.cut(input, sure_until);
            if LexState::<T::__Machine>::HAS_MODES && action.0 >= T::__Machine::VARIANTS {
                action = self.cursor.reduce_to_plain(action);
            }
            if action.0 < T::__Machine::VARIANTS {
                // The token is made last, so that LLVM can take it straight to the caller's `Ok`.
                let span = self.cursor.start..self.cursor.end;
                let (text, place) = (self.text, locate(self));
                if let Ok(token) = T::__token(action.0 as usize, text, span) {
                    self.cursor.state.note_plain(action);
                    return Some(finish(place, Ok(token)));
                }
            } else if action.0 == ActionId::SKIP.0 {
                continue;
            } else if S::IS_WHOLE && action.0 != ActionId::UNDECIDED.0 {
                // Unoptimised, a `Step` on the way would double the cost of an unmatched character,
                // and even the branch in `fail` costs a few percent, so this does without both.
                if cfg!(debug_assertions)
                    && action.0 == ActionId::NO_MATCH.0
                    && !self.limits_error_callback()
                {
                    let error = self.make_error(LexError::Unrecognized);
                    let item = self.recover(error);
                    return Some(finish(locate(self), item));
                }
                match self.act(action) {
                    Step::Item(Ok(token)) => return Some(finish(locate(self), Ok(token))),
                    Step::Item(Err(error)) => {
                        // Leaving from here, errors would merge with plain tokens in the caller's loop.
                        rarely();
                        break Err(error);
                    }
                    Step::Skipped(_) | Step::Stopped => continue,
                }
            }
            rarely();
            match supply.step(self, action) {
                Step::Item(item) => break item,
                Step::Skipped(_) => {}
                Step::Stopped => return None,
            }
        };
        // This is a call, so it is left out where every unmatched character comes this way.
        if const { S::IS_WHOLE && matches!(T::__Machine::TABLE.error_extent, ErrorExtent::Run) } {
            self.cursor.restate_span();
        }
        let place = self.apart(&locate);
        match item {
            Ok(token) => Some(finish(place, Ok(token))),
            Err(error) => Some(finish(place, Err(error))),
        }
    }

    /// Runs `locate` out of line, unless it has nothing to find. Copies of it on the driver's rare
    /// paths would take the registers that the usual one needs.
    #[inline(always)]
    fn apart<Place>(&mut self, locate: &impl Fn(&mut Self) -> Place) -> Place {
        #[inline(never)]
        fn call<S, Place>(scanner: &mut S, locate: &impl Fn(&mut S) -> Place) -> Place {
            locate(scanner)
        }
        if const { size_of::<Place>() == 0 } { locate(self) } else { call(self, locate) }
    }

    /// The bounds of the scanner's own text.
    #[inline(always)]
    pub(crate) fn bounds(&self) -> Bounds<'static> {
        let edge = if self.is_partial() { Edge::More } else { Edge::End };
        Bounds { edge, is_barrier: self.reach.is_limited(), ..Bounds::whole(self.bytes().len()) }
    }

    /// Produces one mark, or acts on one match, skips included.
    ///
    /// If `cut` is not [`ActionId::UNDECIDED`], that match is the current token already, and under
    /// layout its line is open.
    #[inline(never)]
    pub(crate) fn step(&mut self, cut: ActionId, bounds: &mut Bounds<'_>) -> Step<T, T::Error> {
        debug_assert!(cut == ActionId::UNDECIDED || self.cursor.state.is_line_open());
        let mut cut = cut;
        loop {
            let found = if cut.0 != ActionId::UNDECIDED.0 {
                Found::Action(cut)
            } else if let Some(step) = self.next_mark(bounds) {
                return step;
            } else if let Some(found) = self.cursor.resolve_after_indentation(self.bytes(), bounds)
            {
                found
            } else {
                return Step::Stopped;
            };
            cut = ActionId::UNDECIDED;
            if self.lacks_bytes_ahead(found, bounds) {
                self.cursor.postpone(found, bounds);
                return Step::Stopped;
            }
            // These return `None` when layout has marks to produce first.
            let step = match found {
                Found::End => self.end_input(),
                _ if self.awaits_first_token() => self.act_on_blank_line(found, bounds),
                _ => Some(self.act_within(found, bounds)),
            };
            if let Some(step) = step {
                debug_assert!(self.cursor.start <= self.cursor.end);
                return step;
            }
        }
    }

    /// Acts on the current match, which is not plain, with no limit on what a callback sees.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn act(&mut self, action: ActionId) -> Step<T, T::Error> {
        if action.0 == ActionId::NO_MATCH.0 {
            return Step::Item(self.fail(LexError::Unrecognized));
        }
        if LexState::<T::__Machine>::HAS_LAYOUT
            && action.0 == ActionId::LINE_BREAK.0
            && let Some(step) = self.break_line()
        {
            return step;
        }
        let outcome = T::__outcome(action, self, Purpose::Run);
        self.conclude(action, outcome)
    }

    /// What comes of the current match, plain or not. Unlike [`act`](Self::act) it is not inlined.
    #[inline(never)]
    pub(super) fn outcome(&mut self, action: ActionId) -> Outcome<T, T::Error> {
        if action.0 < T::__Machine::VARIANTS {
            return variant(action.0, self);
        }
        T::__outcome(action, self, Purpose::Run)
    }

    /// Applies the rule's options, whatever its callback has said, and makes the item.
    #[inline(always)]
    pub(super) fn conclude(
        &mut self,
        action: ActionId,
        outcome: Outcome<T, T::Error>,
    ) -> Step<T, T::Error> {
        let mut traits = Traits::NONE;
        if LexState::<T::__Machine>::CAN_CHANGE {
            let change;
            (traits, change) = action.changes::<T::__Machine>();
            self.cursor.state.note_brackets(traits);
            if LexState::<T::__Machine>::HAS_MODES
                && let Some(change) = change
                && let Err(error) = self.cursor.change_mode(change)
            {
                return Step::Item(self.fail(error));
            }
        }
        Step::Item(match outcome {
            Outcome::Value(token) => {
                if T::__Machine::HAS_CONTEXTS {
                    self.cursor.state.note_previous(token.code(), traits);
                }
                Ok(token)
            }
            Outcome::Other(Other::Error(error)) => self.recover(error),
            Outcome::Other(Other::Fault(error)) => self.fail(*error),
            Outcome::Other(Other::Skip | Other::Skips(_)) => return Step::Skipped(action.into()),
        })
    }

    /// The item for an error of the lexer's own over the current token.
    #[inline(always)]
    pub(crate) fn fail(&mut self, error: LexError) -> Result<T, T::Error> {
        let error = if self.limits_error_callback() {
            self.make_error_within(error)
        } else {
            self.make_error(error)
        };
        self.recover(error)
    }

    /// Whether an error's callback, if there is one, may see only its token.
    #[inline(always)]
    fn limits_error_callback(&self) -> bool {
        T::__Machine::HAS_CALLBACKS && self.reach.is_limited()
    }

    #[inline(always)]
    pub(super) fn make_error(&mut self, error: LexError) -> T::Error {
        self.last_error = Some(error);
        T::__error(error, self)
    }

    /// `error`, or the `error` variant if the grammar has one.
    #[inline(always)]
    fn recover(&mut self, error: T::Error) -> Result<T, T::Error> {
        let item = T::__recover(error, self.text, self.cursor.start..self.cursor.end);
        if T::__Machine::HAS_CONTEXTS {
            match &item {
                Ok(token) => self.cursor.state.note_previous(token.code(), Traits::NONE),
                Err(_) => self.cursor.state.previous = ContextId::default(),
            }
        }
        item
    }

    /// The item for a variant that no rule has matched: a mark, or the end.
    pub(super) fn synthesize(&mut self, code: ActionId) -> Step<T, T::Error> {
        let outcome = variant(code.0, self);
        self.conclude(code, outcome)
    }

    /// What comes at the end of the input, in this order: the error of `unclosed = error`, layout's
    /// marks (for which it returns `None`), and the `eof` variant.
    #[inline]
    fn end_input(&mut self) -> Option<Step<T, T::Error>> {
        if T::__Machine::REPORTS_UNCLOSED && self.cursor.state.ending == Ending::NotYet {
            self.cursor.state.ending = Ending::Checked;
            if self.mode_depth() > 0 || self.bracket_depth() > 0 {
                if let Some(layout) = self.cursor.state.layout.get_mut() {
                    layout.detach_indentation();
                }
                return Some(Step::Item(self.fail(LexError::Unterminated)));
            }
        }
        if let (Some(rules), Some(layout)) =
            (&T::__Machine::LAYOUT, self.cursor.state.layout.get_mut())
            && layout.close(rules)
        {
            return None;
        }
        let state = &self.cursor.state;
        let is_wanted = T::__Machine::EOF_CONTEXTS.get(state.previous.0 as usize) != Some(&false);
        Some(match T::__Machine::EOF {
            Some(eof) if state.ending != Ending::Over && is_wanted => {
                self.cursor.state.ending = Ending::Over;
                self.synthesize(eof)
            }
            _ => Step::Stopped,
        })
    }
}
