//! Acting on a match: layout, callbacks, modes and errors. Whole input and streams both come here
//! for all that `quick` leaves.

use core::mem;

use super::reach::{Allowed, Reach};
use crate::engine::{ActionId, Edge, Effect, Found, Horizon, Machine, Mark, Part, Yield};
use crate::glue::callback::{Outcome, Purpose, Skips};
use crate::source::{Sealed, floor_boundary};
use crate::{LexError, Lexer, Scanner};

pub(crate) enum Step<T, E> {
    Yield(Result<T, E>),
    /// Some text was skipped, or layout has something to say first.
    Again,
    NeedsInput,
    Done,
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Steps until there is something to report. `quick` is what the fast paths last returned.
    #[inline(always)]
    pub(crate) fn advance(
        &mut self,
        mut quick: ActionId,
        mut horizon: Horizon,
    ) -> Step<T, T::Error> {
        let mut is_untried = T::__Machine::LAYOUT.is_some() || self.reach.is_limited();
        loop {
            if quick == ActionId::UNDECIDED {
                if let Some(step) = self.step_layout(horizon) {
                    return step;
                }
                if is_untried {
                    quick = self.cursor.retry_quick(self.bytes(), horizon);
                }
            }
            match self.step(quick, horizon) {
                Step::Again => (quick, is_untried) = (ActionId::UNDECIDED, true),
                step => return step,
            }
            // A callback may have replaced the scanner with one over other text.
            if !self.reach.is_limited() {
                horizon = self.horizon();
            }
        }
    }

    /// Produces a mark that is due, or else takes the leading white space of a line.
    pub(crate) fn step_layout(&mut self, horizon: Horizon) -> Option<Step<T, T::Error>> {
        let rules = T::__Machine::LAYOUT?;
        let (at, rest) = (self.cursor.end, &self.bytes()[self.cursor.end..horizon.end]);
        let layout = self.cursor.layout.get_mut()?;
        if let Some(Mark { what, len }) = layout.next_mark(&rules) {
            self.cursor.start = at - len;
            return Some(Step::Yield(self.produce(what)));
        }
        let len = layout.measure(rest, horizon.edge != Edge::More, horizon.longest_token);
        if len > 0 {
            self.cursor.extend_to(at + len);
        }
        None
    }

    /// Finds one match and acts on it.
    #[inline(always)]
    pub(crate) fn step(&mut self, quick: ActionId, horizon: Horizon) -> Step<T, T::Error> {
        let Some(found) = self.cursor.resolve(quick, self.bytes(), horizon) else {
            return Step::NeedsInput;
        };
        let action = match found {
            Found::End => return self.finish(),
            Found::Error(_) if self.opens_line(found) => return Step::Again,
            Found::Error(error) => return Step::Yield(self.raise(error)),
            Found::Action(action) => action,
        };
        if let Some(rules) = T::__Machine::LAYOUT
            && let Some(layout) = self.cursor.layout.get_mut()
            && action == ActionId::LINE_BREAK
        {
            let is_token = layout.break_line(&rules);
            return if is_token {
                Step::Yield(self.produce(Ok(rules.newline)))
            } else {
                Step::Again
            };
        }
        let effect = Effect::of::<T::__Machine>(action);
        if let Some(wanted) = effect.reads_ahead
            && horizon.edge == Edge::More
            && horizon.end - self.cursor.end < wanted
        {
            self.cursor.defer(found);
            return Step::NeedsInput;
        }
        let mut is_skipped = false;
        if self.cursor.layout.get().is_some_and(|layout| layout.awaits_first_token()) {
            let skips = self.skips(action, &effect);
            is_skipped = skips == Skips::Maybe && self.skips_on_trial(action, &effect, horizon);
            if skips != Skips::Always && !is_skipped && self.opens_line(found) {
                return Step::Again;
            }
        }
        let outcome = match effect.yields {
            _ if is_skipped => Outcome::Skip,
            _ if effect.callback => self.call(action, &effect, horizon),
            Yield::Variant(variant) => Self::outcome(self.produce(Ok(variant))),
            Yield::Skip => Outcome::Skip,
        };
        self.conclude(outcome, &effect)
    }

    fn outcome(result: Result<T, T::Error>) -> Outcome<T, T::Error> {
        result.map_or_else(Outcome::Error, Outcome::Value)
    }

    #[inline(always)]
    fn conclude(&mut self, outcome: Outcome<T, T::Error>, effect: &Effect) -> Step<T, T::Error> {
        if let Some(layout) = self.cursor.layout.get_mut() {
            layout.lose_lead();
            if let Some(bracket) = effect.bracket {
                layout.bracket(bracket);
            }
        }
        if let Some(change) = effect.mode
            && let Err(error) = self.cursor.change_mode(change)
        {
            return Step::Yield(self.raise(error));
        }
        Step::Yield(match outcome {
            Outcome::Value(token) => Ok(token),
            Outcome::Error(error) => T::__recover(error, self.slice()),
            Outcome::Refused => self.raise(LexError::InvalidValue),
            Outcome::Skip | Outcome::Skips(_) => return Step::Again,
        })
    }

    /// Whether layout is to pass over this match.
    fn skips(&mut self, action: ActionId, effect: &Effect) -> Skips {
        if effect.trivia || effect.yields == Yield::Skip {
            return Skips::Always;
        }
        match effect.callback.then(|| T::__callback(action, self, Purpose::Ask)) {
            Some(Outcome::Skips(skips)) => skips,
            _ => Skips::Never,
        }
    }

    /// Runs a `Filter` callback to learn whether the line is still blank. If it is not, the run is
    /// undone, as the line's marks must come first.
    fn skips_on_trial(&mut self, action: ActionId, effect: &Effect, horizon: Horizon) -> bool {
        let Some(extras) = T::__clone_extras(&self.extras) else { return false };
        let (cursor, tracker) = (self.cursor.clone(), self.tracker);
        let skips = matches!(self.call(action, effect, horizon), Outcome::Skip);
        if !skips {
            (self.extras, self.cursor, self.tracker) = (extras, cursor, tracker);
        }
        skips
    }

    /// Tells layout of a token that counts. Returns true if it was put back behind some marks.
    fn opens_line(&mut self, found: Found) -> bool {
        let (Some(rules), Some(layout)) = (T::__Machine::LAYOUT, self.cursor.layout.get_mut())
        else {
            return false;
        };
        let must_wait = layout.awaits_first_token() && layout.open_line(&rules);
        if must_wait {
            self.cursor.defer(found);
        } else {
            layout.lose_lead();
        }
        must_wait
    }

    fn finish(&mut self) -> Step<T, T::Error> {
        if let Some(rules) = T::__Machine::LAYOUT
            && self.cursor.layout.get_mut().is_some_and(|layout| layout.close(&rules))
        {
            return Step::Again;
        }
        self.end_token()
    }

    #[inline]
    pub(super) fn end_token(&mut self) -> Step<T, T::Error> {
        let has_ended = mem::replace(&mut self.cursor.ended, true);
        T::__Machine::EOF
            .filter(|_| !has_ended)
            .map_or(Step::Done, |eof| Step::Yield(self.produce(Ok(eof))))
    }

    #[inline(always)]
    fn call(
        &mut self,
        action: ActionId,
        effect: &Effect,
        horizon: Horizon,
    ) -> Outcome<T, T::Error> {
        if !self.reach.is_limited() {
            return self.run_callback(action);
        }
        let ahead = effect.reads_ahead.unwrap_or(0);
        let end = self.cursor.end.saturating_add(ahead).min(horizon.end);
        let allowed = if effect.reads_ahead.is_some() { Allowed::Ahead } else { Allowed::Token };
        let (outcome, violation) =
            self.within(end, allowed, |scanner| scanner.run_callback(action));
        violation.map_or(outcome, |error| Outcome::Error(self.make_error(error)))
    }

    #[inline(never)]
    fn run_callback(&mut self, action: ActionId) -> Outcome<T, T::Error> {
        T::__callback(action, self, Purpose::Run)
    }

    /// Runs user code with the input cut off at `end`, so that it sees the same however much is
    /// buffered.
    fn within<R>(
        &mut self,
        end: usize,
        allowed: Allowed,
        run: impl FnOnce(&mut Self) -> R,
    ) -> (R, Option<LexError>) {
        let buffered = self.text;
        self.text = &buffered[0..floor_boundary(self.bytes(), end, T::Source::IS_TEXT)];
        let paused = self.cursor.pause_window();
        let outer = mem::replace(&mut self.reach, Reach::new(allowed));
        let result = run(self);
        self.text = buffered;
        self.cursor.resume_window(paused);
        (result, mem::replace(&mut self.reach, outer).violation())
    }

    /// The variant or error for the current span.
    #[inline(never)]
    fn produce(&mut self, what: Result<ActionId, LexError>) -> Result<T, T::Error> {
        let span = self.cursor.start..self.cursor.end;
        what.and_then(|variant| T::__token(variant.0.into(), self.text, span))
            .or_else(|error| self.raise(error))
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn raise(&mut self, error: LexError) -> Result<T, T::Error> {
        let error = self.make_error(error);
        T::__recover(error, self.slice())
    }

    fn make_error(&mut self, error: LexError) -> T::Error {
        let make = |error, scanner: &mut Self| {
            scanner.last_error = Some(error);
            T::__error(error, scanner)
        };
        if !self.reach.is_limited() {
            return make(error, self);
        }
        // An error callback has no `reads_ahead`. If it overreaches, that is the error to make.
        let end = self.cursor.end;
        match self.within(end, Allowed::Token, |scanner| make(error, scanner)) {
            (made, None) => made,
            (_, Some(error)) => self.within(end, Allowed::Token, |scanner| make(error, scanner)).0,
        }
    }
}
