//! A line's first token, when its callback returns a `Filter`.
//!
//! Only that callback knows whether the line is blank, so it must run before the line's marks,
//! though its token comes after them. In `a↵␣␣b`, the callback of `b` runs, then `indent` is
//! produced, and then `b` is matched again like any token that follows a mark. What is to be done
//! about the callback's first run? There are two ways:
//!
//! - Its result *waits*. If the same match is found after the marks, that result is used.
//! - It was a *trial*. The extras are put back from a clone, and the callback runs again.
//!
//! Waiting is the usual way, as extras can be large. A trial is for a token that cannot be kept, and
//! for one that may well not be matched again.

use core::mem;

use super::drive::{Report, Step};
use super::glue::{Other, Outcome, Shared};
use super::{Lexer, Scanner};
use crate::base::Span;
use crate::cut::{Found, Limits};
use crate::machine::{ActionId, LayoutRules, Machine, Part, Presence};
use crate::state::Modes;

/// The result of a callback, and the match that it is for.
pub(super) struct Waiting<T, E> {
    outcome: Shared<Outcome<T, E>>,
    action: ActionId,
    matched: Span,
    /// The length of the token, with what the callback has bumped.
    len: usize,
    /// The modes as the callback has left them, if it has asked for them or changed them.
    modes: Option<Modes>,
}

/// A scanner's room for a token that waits.
pub(super) struct Room<T, E> {
    token: Option<Waiting<T, E>>,
    /// The scanner's owner wants the extras as if peeked text had not been lexed.
    prefers_trial: bool,
}

pub(super) type RoomOf<'s, T> =
    Part<<<T as Lexer<'s>>::__Machine as Machine>::Waiting, Room<T, <T as Lexer<'s>>::Error>>;

impl<T, E> Default for Room<T, E> {
    fn default() -> Self {
        Self { token: None, prefers_trial: false }
    }
}

/// If the token cannot be cloned, the clone runs its callback again.
impl<T, E> Clone for Room<T, E> {
    fn clone(&self) -> Self {
        let token = self.token.as_ref().and_then(|it| {
            let (matched, modes) = (it.matched.clone(), it.modes.clone());
            Some(Waiting { outcome: it.outcome.try_clone()?, matched, modes, ..*it })
        });
        Self { token, ..*self }
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    pub(crate) const CAN_WAIT: bool = <T::__Machine as Machine>::Waiting::IS_PRESENT;

    /// Runs the callback to learn whether the line is still blank. If it is not and marks are due,
    /// this returns `None`.
    pub(super) fn filter_first_token(
        &mut self,
        action: ActionId,
        limits: &Limits<'_>,
        report: &mut Report,
    ) -> Option<Step<T, T::Error>> {
        let (rules, sharing) = (T::__Machine::LAYOUT.as_ref()?, T::__sharing());
        let (indentation, would_mark) =
            self.layout().map(|it| (it.indentation(), it.would_mark(rules)))?;
        // A scanner is `Send` and `Sync` whatever its tokens are, so it cannot keep one that is not.
        let wants_trial = would_mark && (sharing.is_none() || self.may_not_match_again(rules));
        let extras = if wants_trial { T::__clone_extras(&self.extras) } else { None };
        if would_mark && sharing.is_none() && extras.is_none() {
            self.open_line();
            self.cursor.put_back();
            return None;
        }
        let (start, matched) = (self.cursor.start, self.unnoted_span());
        let modes = would_mark.then(|| self.cursor.state.modes.clone());
        self.reach.take_used_state();
        let outcome = self.outcome_within(action, limits, report);
        let must_wait = !matches!(outcome, Outcome::Other(Other::Skip)) && self.open_line();
        let Some(modes) = modes.filter(|_| must_wait) else {
            report.found = Some(Found::Action(action));
            return Some(self.conclude_within(action, outcome, limits, report));
        };
        let (left, len) =
            (mem::replace(&mut self.cursor.state.modes, modes), self.cursor.end - start);
        if let Some(extras) = extras {
            self.extras = extras;
        } else if let (Some(sharing), Some(room)) = (sharing, self.room.get_mut()) {
            let modes = left.get().filter(|_| self.reach.take_used_state()).cloned();
            room.token =
                Some(Waiting { outcome: sharing.share(outcome), action, matched, len, modes });
        }
        self.cursor.start = start;
        self.cursor.put_back();
        self.layout()?.attach_indentation(indentation);
        None
    }

    /// Whether the owner is likely to give the current match back, or a rule with `after` may take
    /// its place once a mark is the previous token.
    fn may_not_match_again(&self, rules: &LayoutRules) -> bool {
        let marks = [rules.newline.0, rules.indent.0, rules.dedent.0].into_iter();
        let contexts = marks.filter_map(|code| T::__Machine::CONTEXTS.get(usize::from(code)));
        self.room.get().is_some_and(|room| room.prefers_trial)
            || (contexts.chain([&T::__Machine::CONTEXT_AFTER_ERROR]))
                .any(|&context| self.cursor.may_differ_in(context, self.bytes()))
    }

    /// The result that has waited, if `found` is its match. The token then has its whole length.
    pub(super) fn release_waiting(&mut self, found: Found) -> Option<Outcome<T, T::Error>> {
        let token = self.take_waiting()?;
        self.layout()?.stop_waiting();
        let Waiting { outcome, len, modes, .. } =
            Some(token).filter(|it| self.is_match_of(it, found))?;
        if let (Some(left), Some(modes)) = (modes, self.cursor.state.modes.get_mut()) {
            *modes = left;
        }
        self.cursor.move_to(self.cursor.start, self.cursor.start + len);
        Some(outcome.into_inner())
    }

    fn is_match_of(&self, token: &Waiting<T, T::Error>, found: Found) -> bool {
        found == Found::Action(token.action) && self.unnoted_span() == token.matched
    }

    /// Drops the token that waits, unless the next step is sure to give a mark or that token.
    pub(crate) fn wait_only_if_sure(&mut self, limits: &Limits<'_>) {
        if !self.token_waits() || self.layout().is_some_and(|layout| layout.has_marks()) {
            return;
        }
        let (token, Span { start, end }) =
            (self.take_waiting(), self.cursor.start..self.cursor.end);
        let found = self.cursor.resolve(self.bytes(), limits, &mut Default::default());
        let token = token.filter(|token| found.is_some_and(|found| self.is_match_of(token, found)));
        self.cursor.move_to(start, end);
        if let Some(room) = self.room.get_mut() {
            room.token = token;
        }
    }

    /// Drops the token that waits if a change of mode could have changed its callback's result.
    pub(super) fn note_control(&mut self) {
        if let Some(room) = self.room.get_mut() {
            room.token.take_if(|token| token.modes.is_some());
        }
    }

    pub(super) fn take_waiting(&mut self) -> Option<Waiting<T, T::Error>> {
        if let Some(room) = self.room.get_mut() { room.token.take() } else { None }
    }

    /// Runs user code, which can neither see the token that waits nor leave one of its own. A stream
    /// relies on this for its safety; see `stream/buffered.rs`.
    #[inline(always)]
    pub(super) fn hiding_waiting<R>(&mut self, run: impl FnOnce(&mut Self) -> R) -> R {
        let token = self.take_waiting();
        let result = run(self);
        if let Some(room) = self.room.get_mut() {
            room.token = token;
        }
        result
    }

    /// Whether a callback has run for a token that is yet to come.
    pub(crate) fn token_waits(&self) -> bool {
        matches!(self.room.get(), Some(Room { token: Some(_), .. }))
    }

    /// From now on, callbacks leave no trace in the extras until their tokens are produced.
    pub(crate) fn prefer_trials(&mut self) {
        if let Some(room) = self.room.get_mut() {
            room.prefers_trial = true;
        }
    }
}
