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

use super::glue::{Other, Outcome, Purpose, variant};
use super::{Lexer, Scanner};
use crate::base::{LexError, rarely};
use crate::cut::{Edge, Found, Limits, Pending};
use crate::machine::{ActionId, Machine, Traits};
use crate::state::Ending;

/// What has come of one match or mark.
pub(crate) enum Step<T, E> {
    /// An error here has yet to go through [`Scanner::recover`].
    Item(Result<T, E>),
    Skipped,
    /// The input has ended, or what comes next depends on input that is not in sight.
    Stopped,
}

/// What [`Scanner::step`] tells besides its result.
#[derive(Default)]
pub(crate) struct Report {
    /// What it has acted on, unless that was a mark.
    pub(crate) found: Option<Found>,
    /// The rule whose callback it has run. That can be so for a mark too, which a token waits behind.
    pub(crate) called: Option<ActionId>,
    /// Bytes of the match left after the invalid bytes just reported. The next step must skip them.
    pub(crate) overhang: usize,
    /// A match that it could not finish. Given the same report, the next step goes on with that.
    pub(crate) pending: Pending,
}

/// What a front end gives the driver: how much of the text it may see, and who hears of each match.
pub(crate) trait Supply {
    /// Callbacks may see all the text, and so can run in the caller's loop.
    const IS_WHOLE: bool = true;
    /// Errors become the `error` variant, if there is one.
    const RECOVERS: bool = true;

    /// The part of `text` that the fast paths may read, and how far they may trust a match.
    #[inline(always)]
    fn fast_part<'a>(&self, text: &'a [u8]) -> (&'a [u8], usize) {
        (text, usize::MAX)
    }

    /// Calls [`Scanner::step`] with the right limits.
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error>;

    /// Hears that the driver has made a plain token by itself.
    #[inline(always)]
    fn note_plain<M: Machine>(&mut self, _: ActionId) {}

    /// Hears that the driver has acted on any other match by itself.
    #[inline(always)]
    fn note_act<'s, T: Lexer<'s>>(
        &mut self,
        _: &mut Scanner<'s, T>,
        _: ActionId,
        _: &Step<T, T::Error>,
    ) {
    }
}

/// The scanner's text is all that there is, or all that its callback may see of a stream.
pub(crate) struct Whole;

impl Supply for Whole {
    #[inline(never)]
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error> {
        scanner.step_after_cut(cut, &mut Report::default())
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
        let mut item = loop {
            let (input, mut sure_until) = supply.fast_part(self.bytes());
            if const { S::IS_WHOLE && T::__MAY_BE_PARTIAL } {
                sure_until = self.sure_until();
            }
            let mut action = self.cursor.cut(input, sure_until);
            if T::__Machine::HAS_MODES && action.0 >= T::__Machine::VARIANTS {
                action = self.cursor.reduce_to_plain(action);
            }
            if action.0 < T::__Machine::VARIANTS {
                // The token is made last, so that LLVM can take it straight to the caller's `Ok`.
                let span = self.cursor.start..self.cursor.end;
                let (text, place) = (self.text, locate(self));
                if let Ok(token) = T::__token(action.0 as usize, text, span) {
                    self.cursor.state.note_plain(action);
                    supply.note_plain::<T::__Machine>(action);
                    return Some(finish(place, Ok(token)));
                }
            } else if action.0 == ActionId::SKIP.0 {
                continue;
            } else if S::IS_WHOLE && action.0 != ActionId::UNDECIDED.0 {
                let step = self.act(action);
                supply.note_act(self, action, &step);
                match step {
                    Step::Item(Ok(token)) => return Some(finish(locate(self), Ok(token))),
                    Step::Item(Err(error)) => {
                        // Leaving from here, errors would merge with plain tokens in the caller's loop.
                        rarely();
                        break Err(error);
                    }
                    Step::Skipped | Step::Stopped => continue,
                }
            }
            rarely();
            match supply.step(self, action) {
                Step::Item(item) => break item,
                Step::Skipped => {}
                Step::Stopped => return None,
            }
        };
        if const { S::RECOVERS && (T::__Machine::ERROR.is_some() || T::__Machine::HAS_CONTEXTS) } {
            item = self.recover(item);
        }
        let place = locate(self);
        match item {
            Ok(token) => Some(finish(place, Ok(token))),
            Err(error) => Some(finish(place, Err(error))),
        }
    }

    /// [`step`](Self::step) on the scanner's own text, when the fast paths have just given `cut`.
    #[inline(always)]
    pub(crate) fn step_after_cut(
        &mut self,
        cut: ActionId,
        report: &mut Report,
    ) -> Step<T, T::Error> {
        let limits = self.limits();
        if cut.0 == ActionId::UNDECIDED.0 && self.cursor.state.is_line_open() {
            // With short texts, a good share of all calls come at the end.
            let is_at_end = self.cursor.end == self.bytes().len() && !self.is_partial();
            if is_at_end && !T::__Machine::HAS_LAYOUT && self.reach.is_unwatched() {
                self.cursor.start = self.cursor.end;
                return self.end_input().unwrap_or(Step::Stopped);
            }
            self.cursor.skip_arms(&limits, &mut report.pending);
        }
        let mut step = self.step(cut, &limits, report);
        // As on a stream, the fast paths would read the skips before the edge again after each.
        while self.is_partial() && matches!(step, Step::Skipped) {
            step = self.step(ActionId::UNDECIDED, &limits, report);
        }
        if matches!(step, Step::Stopped) {
            // If this is a callback on a stream, it has lexed all that it may see.
            self.reach.read_ahead();
        }
        step
    }

    /// The limits of the scanner's own text.
    #[inline(always)]
    pub(crate) fn limits(&self) -> Limits<'static> {
        let edge = if self.is_partial() { Edge::More } else { Edge::End };
        let barrier = if self.reach.is_limited() { Some(self.bytes().len()) } else { None };
        Limits { edge, barrier, ..Limits::NONE }
    }

    /// Produces one mark, or acts on one match, skips included.
    ///
    /// If `cut` is not [`ActionId::UNDECIDED`], that match is the current token already, and under
    /// layout its line is open.
    #[inline(never)]
    pub(crate) fn step(
        &mut self,
        mut cut: ActionId,
        limits: &Limits<'_>,
        report: &mut Report,
    ) -> Step<T, T::Error> {
        debug_assert!(cut == ActionId::UNDECIDED || self.cursor.state.is_line_open());
        (report.found, report.called) = (None, None);
        loop {
            let (input, pending) = (self.bytes(), &mut report.pending);
            let found = if cut.0 != ActionId::UNDECIDED.0 {
                Found::Action(cut)
            } else if let Some(step) = self.next_mark() {
                return step;
            } else if let Some(found) =
                self.cursor.resolve_after_indentation(input, limits, pending)
            {
                found
            } else {
                break;
            };
            cut = ActionId::UNDECIDED;
            if self.lacks_bytes_ahead(found, limits) {
                self.cursor.postpone(found, limits, pending);
                break;
            }
            // These return `None` when layout has marks to produce first.
            let step = match found {
                Found::End => self.end_input(),
                _ if self.awaits_first_token() => self.act_on_blank_line(found, limits, report),
                _ => Some(self.act_within(found, limits, report)),
            };
            if let Some(step) = step {
                debug_assert!(self.cursor.start <= self.cursor.end);
                return step;
            }
        }
        // A stream takes no more input while a token waits.
        self.take_waiting();
        Step::Stopped
    }

    /// Acts on the current match, which is not plain, with no limit on what a callback sees.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn act(&mut self, action: ActionId) -> Step<T, T::Error> {
        if action.0 == ActionId::NO_MATCH.0 {
            return self.fail(LexError::Unrecognized);
        }
        if T::__Machine::HAS_LAYOUT
            && action.0 == ActionId::LINE_BREAK.0
            && let Some(step) = self.break_line()
        {
            return step;
        }
        let outcome = self.call(action, Purpose::Run);
        self.conclude(action, outcome)
    }

    /// What comes of the current match, plain or not. Unlike [`act`](Self::act) it is not inlined.
    #[inline(never)]
    pub(super) fn outcome(&mut self, action: ActionId) -> Outcome<T, T::Error> {
        if action.0 < T::__Machine::VARIANTS {
            return variant(action.0, self);
        }
        self.call(action, Purpose::Run)
    }

    /// Runs the generated code of an action that is not plain, and so its callback.
    #[inline(always)]
    pub(super) fn call(&mut self, action: ActionId, purpose: Purpose) -> Outcome<T, T::Error> {
        if !Self::CAN_WAIT {
            return T::__outcome(action, self, purpose);
        }
        self.hiding_waiting(
            #[inline(always)]
            |scanner| T::__outcome(action, scanner, purpose),
        )
    }

    /// Applies the rule's options, whatever its callback has said, and makes the item.
    #[inline(always)]
    pub(super) fn conclude(
        &mut self,
        action: ActionId,
        outcome: Outcome<T, T::Error>,
    ) -> Step<T, T::Error> {
        let mut traits = Traits::NONE;
        if T::__Machine::HAS_STATE {
            let change;
            (traits, change) = action.changes::<T::__Machine>();
            // The mode changes first, so that a bracket which pushes one belongs to it.
            let changed = match change {
                Some(change) if T::__Machine::HAS_MODES => self.cursor.change_mode(change),
                _ => Ok(()),
            };
            self.cursor.state.note_brackets(traits);
            if let Err(error) = changed {
                return self.fail(error);
            }
        }
        match outcome {
            Outcome::Value(token) => {
                if T::__Machine::HAS_CONTEXTS {
                    self.cursor.state.note_previous(token.code(), traits);
                }
                Step::Item(Ok(token))
            }
            Outcome::Other(Other::Error(error)) => Step::Item(Err(error)),
            Outcome::Other(Other::Fault(error)) => self.fail(*error),
            Outcome::Other(Other::Skip | Other::Skips(_)) => Step::Skipped,
        }
    }

    /// The step for an error of the lexer's own over the current token.
    #[inline(always)]
    pub(crate) fn fail(&mut self, error: LexError) -> Step<T, T::Error> {
        Step::Item(Err(if T::__Machine::HAS_CALLBACKS && self.reach.is_limited() {
            self.make_error_within(error)
        } else {
            self.make_error(error)
        }))
    }

    #[inline(always)]
    pub(super) fn make_error(&mut self, error: LexError) -> T::Error {
        self.cursor.state.last_error = Some(error);
        if !Self::CAN_WAIT {
            return T::__error(error, self);
        }
        self.hiding_waiting(|scanner| T::__error(error, scanner))
    }

    /// The last thing done to every item: an error becomes the `error` variant if the grammar has
    /// one, and is the previous token from now on.
    #[inline(always)]
    pub(crate) fn recover(&mut self, item: Result<T, T::Error>) -> Result<T, T::Error> {
        let Err(error) = item else { return item };
        let item = T::__recover(error, self.text, self.cursor.start..self.cursor.end);
        if T::__Machine::HAS_CONTEXTS {
            match &item {
                Ok(token) => self.cursor.state.note_previous(token.code(), Traits::NONE),
                Err(_) => self.cursor.state.previous = T::__Machine::CONTEXT_AFTER_ERROR,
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
    fn end_input(&mut self) -> Option<Step<T, T::Error>> {
        let state = &mut self.cursor.state;
        if T::__Machine::REPORTS_UNCLOSED
            && state.ending == Ending::NotYet
            && state.mode_depth() + state.bracket_depth() > 0
        {
            state.ending = Ending::Reported;
            if let Some(layout) = state.layout.get_mut() {
                layout.detach_indentation();
            }
            return Some(self.fail(LexError::Unterminated));
        }
        if let (Some(rules), Some(layout)) = (&T::__Machine::LAYOUT, state.layout.get_mut())
            && layout.close(rules)
        {
            return None;
        }
        let is_wanted = T::__Machine::EOF_CONTEXTS.get(state.previous.0 as usize) != Some(&false);
        Some(if state.ending != Ending::Over && is_wanted { self.eof() } else { Step::Stopped })
    }

    /// The `eof` variant, if there is one. It does not become the previous token, as the state may
    /// be resumed on a longer text.
    pub(crate) fn eof(&mut self) -> Step<T, T::Error> {
        let Some(eof) = T::__Machine::EOF else { return Step::Stopped };
        let (previous, step) = (self.cursor.state.previous, self.synthesize(eof));
        (self.cursor.state.previous, self.cursor.state.ending) = (previous, Ending::Over);
        step
    }
}
