//! The part of `next` that is inlined into the caller's loop.

use super::step::Step;
use crate::engine::{ActionId, Machine, rarely};
use crate::glue::callback::{Outcome, Purpose};
use crate::{LexError, Lexer, Scanner, Span};

/// Why there is no token yet.
enum Detour<E> {
    /// The fast paths have found this, and it has not been acted on.
    Action(ActionId),
    /// A callback has failed.
    Error(E),
    Refused,
}

/// The token for `action`, if it is a variant with no options whose field, if any, is valid.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn plain_token<'s, T: Lexer<'s>>(
    action: ActionId,
    text: &'s T::Source,
    span: Span,
) -> Option<T> {
    if action.0 < T::__Machine::VARIANTS
        && let Ok(token) = T::__token(action.0.into(), text, span)
    {
        return Some(token);
    }
    None
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The next result, which `finish` joins with what `locate` finds. That happens on each path by
    /// itself: a token that was merged with what a call has returned in memory would go through
    /// memory too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_with<Place, R>(
        &mut self,
        locate: impl Fn(&mut Self) -> Place,
        finish: impl Fn(Place, Result<T, T::Error>) -> R,
    ) -> Option<R> {
        let detour = loop {
            let action = self.cursor.quick(self.bytes(), false);
            if action.0 < T::__Machine::VARIANTS {
                // The token is made last, so that LLVM can take it straight to the caller's `Ok`.
                let span = self.cursor.start..self.cursor.end;
                let (text, place) = (self.text, locate(self));
                if let Some(token) = plain_token(action, text, span) {
                    return Some(finish(place, Ok(token)));
                }
            }
            if !T::__Machine::only_calls_back(action) || self.reach.is_limited() {
                break Detour::Action(action);
            }
            match T::__callback(action, self, Purpose::Run) {
                Outcome::Value(token) => return Some(finish(locate(self), Ok(token))),
                Outcome::Skip | Outcome::Skips(_) => {}
                Outcome::Error(error) => break Detour::Error(error),
                Outcome::Refused => break Detour::Refused,
            }
        };
        rarely();
        match self.next_slowly(detour) {
            Step::Yield(Ok(token)) => Some(finish(locate(self), Ok(token))),
            Step::Yield(Err(error)) => Some(finish(locate(self), Err(error))),
            Step::Again | Step::NeedsInput | Step::Done => None,
        }
    }

    #[inline(never)]
    fn next_slowly(&mut self, detour: Detour<T::Error>) -> Step<T, T::Error> {
        let action = match detour {
            Detour::Action(action) => action,
            Detour::Error(error) => return Step::Yield(T::__recover(error, self.slice())),
            Detour::Refused => return Step::Yield(self.raise(LexError::InvalidValue)),
        };
        let at_end = action == ActionId::UNDECIDED && self.cursor.end == self.bytes().len();
        if at_end && self.reach.is_limited() {
            // A callback has lexed all that the stream lets it see, which is not the end.
            self.reach.read_ahead();
            return Step::NeedsInput;
        }
        if at_end && T::__Machine::LAYOUT.is_none() {
            self.cursor.start = self.cursor.end;
            return self.end_token();
        }
        let step = self.advance(action, self.horizon());
        if self.reach.is_limited() {
            self.cursor.forget_ahead();
        }
        step
    }
}
