//! Acting on a match where the text may be a stream's buffer. User code must then see the same
//! however much is buffered, and the match may hold bytes that could not be decoded.

use super::drive::{Report, Step};
use super::glue::Outcome;
use super::reach::Allowed;
use super::{Lexer, Scanner};
use crate::base::{LexError, Raw, floor_boundary};
use crate::cut::{Edge, Found, Limits};
use crate::machine::{ActionId, Effect, Machine};

/// A scanner whose text has been cut short for user code. Dropping it undoes that, so the scanner
/// is in order even if that code panics.
struct Narrowed<'a, 's, T: Lexer<'s>> {
    scanner: &'a mut Scanner<'s, T>,
    text: &'s T::Source,
    base: usize,
    allowed: Allowed,
    window: u8,
}

impl<'s, T: Lexer<'s>> Drop for Narrowed<'_, 's, T> {
    fn drop(&mut self) {
        (self.scanner.text, self.scanner.base) = (self.text, self.base);
        self.scanner.reach.allow(self.allowed);
        self.scanner.cursor.reinstate_window(self.window);
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Whether the rule's callback must wait for the bytes of its `reads_ahead`.
    pub(super) fn lacks_bytes_ahead(&self, found: Found, limits: &Limits<'_>) -> bool {
        T::__Machine::HAS_CALLBACKS
            && limits.edge == Edge::More
            && matches!(found, Found::Action(action)
                if Effect::of::<T::__Machine>(action).reads_ahead > Some(self.bytes().len() - self.cursor.end))
    }

    /// As [`act`](Self::act), for anything that was found within `limits`.
    pub(super) fn act_within(
        &mut self,
        found: Found,
        limits: &Limits<'_>,
        report: &mut Report,
    ) -> Step<T, T::Error> {
        let waiting = self.release_waiting(found);
        report.found = Some(found);
        match found {
            Found::Action(ActionId::NO_MATCH) => self.fail(LexError::Unrecognized),
            Found::Action(action) => {
                if T::__Machine::HAS_LAYOUT
                    && action == ActionId::LINE_BREAK
                    && let Some(step) = self.break_line()
                {
                    return step;
                }
                let outcome = match waiting {
                    Some(outcome) => outcome,
                    None => self.outcome_within(action, limits, report),
                };
                self.conclude_within(action, outcome, limits, report)
            }
            Found::Error(error) => self.fail(error),
            Found::End => Step::Stopped,
        }
    }

    /// As [`outcome`](Self::outcome). On a stream the callback sees only its token and its rule's
    /// `reads_ahead`, and does not run on a token with bad bytes.
    pub(super) fn outcome_within(
        &mut self,
        action: ActionId,
        limits: &Limits<'_>,
        report: &mut Report,
    ) -> Outcome<T, T::Error> {
        report.called = Some(action);
        if !T::__Machine::HAS_CALLBACKS || !limits.is_stream {
            return self.outcome(action);
        }
        let Effect { callback, reads_ahead, .. } = Effect::of::<T::__Machine>(action);
        if !callback {
            return self.outcome(action);
        }
        if limits.faults.within(self.cursor.start..self.cursor.end).is_some() {
            return Outcome::SKIP;
        }
        let end = self.cursor.end.saturating_add(reads_ahead.unwrap_or(0));
        let allowed = match reads_ahead {
            None => Allowed::Token,
            Some(_) if end > self.bytes().len() => Allowed::Rest,
            Some(_) => Allowed::Ahead,
        };
        let (outcome, violation) = self.narrowed(end, allowed, |scanner| scanner.outcome(action));
        violation.map_or(outcome, Outcome::fault)
    }

    /// As [`conclude`](Self::conclude). A match with bad bytes becomes one error, over the first.
    pub(super) fn conclude_within(
        &mut self,
        action: ActionId,
        mut outcome: Outcome<T, T::Error>,
        limits: &Limits<'_>,
        report: &mut Report,
    ) -> Step<T, T::Error> {
        if let Some(bytes) = limits.faults.within(self.cursor.start..self.cursor.end) {
            report.overhang = self.cursor.end.saturating_sub(bytes.end);
            self.cursor.forget_window();
            self.cursor.move_to(bytes.start, bytes.end);
            outcome = Outcome::fault(limits.faults.error);
        }
        self.conclude(action, outcome)
    }

    /// As [`make_error`](Self::make_error) on a stream. An error callback has no `reads_ahead`; if
    /// it reaches past its token, that is the error to make.
    #[cold]
    pub(super) fn make_error_within(&mut self, error: LexError) -> T::Error {
        let end = self.cursor.end;
        match self.narrowed(end, Allowed::Token, |scanner| scanner.make_error(error)) {
            (made, None) => made,
            (_, Some(&error)) => {
                self.narrowed(end, Allowed::Token, |scanner| scanner.make_error(error)).0
            }
        }
    }

    /// Runs user code with the text cut off at `end`, and tells if it reached for more.
    fn narrowed<R>(
        &mut self,
        end: usize,
        allowed: Allowed,
        run: impl FnOnce(&mut Self) -> R,
    ) -> (R, Option<&'static LexError>) {
        self.tracker.stay_before(self.text.raw(), self.cursor.start, T::Source::IS_TEXT);
        let (text, base, window) = (self.text, self.base, self.cursor.withdraw_window());
        self.text = text.get_part(0..floor_boundary(self.bytes(), end, T::Source::IS_TEXT));
        // An error's callback can run inside another, whose violation must not be lost.
        let (outer, allowed) = (self.reach.take_violation(), self.reach.allow(allowed));
        let narrowed = Narrowed { scanner: self, text, base, allowed, window };
        let result = run(narrowed.scanner);
        let violation = narrowed.scanner.reach.take_violation();
        narrowed.scanner.reach.note_violation(outer);
        (result, violation)
    }
}
