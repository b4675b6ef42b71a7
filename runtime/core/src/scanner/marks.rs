//! The driver's share of layout: line breaks, a line's first token, and the marks before it.

use core::mem;

use super::Scanner;
use super::drive::Step;
use crate::engine::{
    ActionId, Bounds, Effect, Found, Layout, LexState, Machine, Mark, Part, Yield,
};
use crate::error::LexError;
use crate::glue::callback::{Other, Outcome, Purpose, Skips};
use crate::lexer::Lexer;
use crate::unchecked::Shared;

/// What a `Filter` callback has made of a line's first token. The callback had to run to show that
/// the line is not blank, but the line's marks come first, so this waits for them.
pub struct Held<T, E, M: Machine> {
    outcome: Shared<Outcome<T, E>>,
    action: ActionId,
    /// The length of the token, with what the callback has bumped.
    len: usize,
    /// The modes as the callback has left them.
    modes: M::Modes,
}

type Slot<'s, T> = <<T as Lexer<'s>>::__Machine as Machine>::Slot<
    Held<T, <T as Lexer<'s>>::Error, <T as Lexer<'s>>::__Machine>,
>;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    pub(crate) const CAN_HOLD: bool = <Slot<'s, T> as Part<_>>::IS_PRESENT;

    #[inline(always)]
    fn layout(&mut self) -> Option<&mut Layout> {
        self.cursor.state.layout.get_mut()
    }

    #[inline(always)]
    pub(super) fn awaits_first_token(&self) -> bool {
        matches!(self.cursor.state.layout.get(), Some(layout) if layout.awaits_first_token())
    }

    /// Takes a line break. It returns `None` if that is a `newline` token.
    #[inline(always)]
    pub(super) fn break_line(&mut self) -> Option<Step<T, T::Error>> {
        if T::__Machine::REPORTS_UNCLOSED && self.cursor.state.is_line_open() && self.is_in_text() {
            return Some(self.abandon_text());
        }
        if let (Some(rules), Some(layout)) = (&T::__Machine::LAYOUT, self.layout())
            && layout.break_line(rules)
        {
            return None;
        }
        Some(Step::Skipped(ActionId::LINE_BREAK.into()))
    }

    /// Whether the current mode is a pushed one in which blanks are text, as in a string.
    #[inline]
    fn is_in_text(&self) -> bool {
        let is_text = |rules: &crate::engine::LayoutRules| rules.is_text_mode(self.cursor.mode());
        self.mode_depth() > 0 && T::__Machine::LAYOUT.as_ref().is_some_and(is_text)
    }

    /// Reports a string that its line has not closed, and leaves it before the line break.
    #[cold]
    fn abandon_text(&mut self) -> Step<T, T::Error> {
        self.cursor.put_back();
        while self.is_in_text() {
            self.pop_mode();
        }
        Step::Item(self.fail(LexError::Unterminated))
    }

    /// The next mark that is due, or else the token that has waited for the marks.
    #[inline]
    pub(super) fn next_mark(&mut self, bounds: &mut Bounds<'_>) -> Option<Step<T, T::Error>> {
        if !LexState::<T::__Machine>::HAS_LAYOUT || self.cursor.state.is_line_open() {
            return None;
        }
        let (rules, holds) = (T::__Machine::LAYOUT.as_ref()?, self.holds_token());
        let Some(Mark { what, len }) = self.layout()?.next_mark(rules, holds) else {
            return self.release_held(bounds);
        };
        self.cursor.start = self.cursor.end - len;
        Some(match what {
            Ok(code) => self.synthesize(code),
            Err(error) => Step::Item(self.fail(error)),
        })
    }

    /// Acts on `found`, on a line that has had no token that counts. If it counts and makes marks
    /// due, this returns `None`, and it is found again after them.
    pub(super) fn act_on_blank_line(
        &mut self,
        found: Found,
        bounds: &mut Bounds<'_>,
    ) -> Option<Step<T, T::Error>> {
        let step = match (found, self.skips(found)) {
            (Found::Action(action), Skips::Maybe) => self.filter_first_token(action, bounds)?,
            (_, Skips::Always) => self.act_within(found, bounds),
            _ if self.open_line() => {
                self.cursor.put_back();
                return None;
            }
            _ => self.act_within(found, bounds),
        };
        if self.awaits_first_token() {
            let text = &self.bytes()[self.cursor.start..self.cursor.end];
            match step {
                Step::Skipped(_) => self.layout()?.skip_on_blank_line(text),
                Step::Item(_) | Step::Stopped => self.layout()?.detach_indentation(),
            }
        }
        Some(step)
    }

    /// Whether layout is to pass over `found`, as far as that is known without running a callback.
    fn skips(&mut self, found: Found) -> Skips {
        let action = match found {
            Found::Action(ActionId::NO_MATCH) | Found::Error(_) | Found::End => {
                return Skips::Never;
            }
            Found::Action(action) => action,
        };
        let effect = Effect::of::<T::__Machine>(action);
        if effect.traits.trivia || matches!(effect.yields, Yield::Skip(_)) {
            return Skips::Always;
        }
        match effect.callback.then(|| T::__outcome(action, self, Purpose::Ask)) {
            Some(Outcome::Other(Other::Skips(skips))) => skips,
            _ => Skips::Never,
        }
    }

    /// Tells layout of a token that counts, and returns whether marks are due before it.
    fn open_line(&mut self) -> bool {
        match (&T::__Machine::LAYOUT, self.layout()) {
            (Some(rules), Some(layout)) => layout.awaits_first_token() && layout.open_line(rules),
            _ => false,
        }
    }

    /// Runs a `Filter` callback to learn whether the line is still blank. If it is not and marks
    /// are due, the result is held, and this returns `None`.
    fn filter_first_token(
        &mut self,
        action: ActionId,
        bounds: &mut Bounds<'_>,
    ) -> Option<Step<T, T::Error>> {
        let (rules, sharing) = (T::__Machine::LAYOUT.as_ref()?, T::__sharing());
        let (indentation, would_mark) =
            self.layout().map(|it| (it.indentation(), it.would_mark(rules)))?;
        // A scanner is `Send` and `Sync` whatever its tokens are, so it cannot hold one that is
        // not. The callback then runs on trial, or if the extras cannot be cloned, after the marks.
        let needs_trial = would_mark && sharing.is_none();
        let extras = needs_trial.then(|| T::__clone_extras(&self.extras));
        if matches!(extras, Some(None)) {
            self.open_line();
            self.cursor.put_back();
            return None;
        }
        let (start, tracker) = (self.cursor.start, self.tracker);
        let modes = would_mark.then(|| self.cursor.state.modes.clone());
        let outcome = self.outcome_within(action, bounds);
        let must_wait = !matches!(outcome, Outcome::Other(Other::Skip)) && self.open_line();
        let Some(modes) = modes.filter(|_| must_wait) else {
            bounds.took_match = true;
            return Some(self.conclude_within(action, outcome, bounds));
        };
        let (modes, len) =
            (mem::replace(&mut self.cursor.state.modes, modes), self.cursor.end - start);
        if let (Some(sharing), Some(slot)) = (sharing, self.held.get_mut()) {
            *slot = Some(Held { outcome: sharing.share(outcome), action, len, modes });
        } else if let Some(extras) = extras.flatten() {
            self.extras = extras;
        }
        self.tracker = tracker;
        self.cursor.move_to(start, start);
        self.layout()?.attach_indentation(indentation);
        None
    }

    fn release_held(&mut self, bounds: &mut Bounds<'_>) -> Option<Step<T, T::Error>> {
        let Held { outcome, action, len, modes } = self.held.get_mut()?.take()?;
        (self.cursor.state.modes, bounds.took_match) = (modes, true);
        self.cursor.move_to(self.cursor.end, self.cursor.end + len);
        Some(self.conclude_within(action, outcome.into_inner(), bounds))
    }

    /// Whether a callback has run for a token that is yet to come.
    #[inline(always)]
    pub(crate) fn holds_token(&self) -> bool {
        Self::CAN_HOLD && matches!(self.held.get(), Some(Some(_)))
    }

    /// Leaves the held token to be lexed again, as a peeked one would be.
    #[inline(always)]
    pub(super) fn drop_held(&mut self) {
        if Self::CAN_HOLD
            && let Some(slot) = self.held.get_mut()
        {
            *slot = None;
        }
    }

    /// A clone lexes the held token again if that cannot be cloned.
    #[inline(always)]
    pub(super) fn clone_held(&self) -> Slot<'s, T> {
        let mut clone = Slot::<'s, T>::default();
        if Self::CAN_HOLD
            && let (Some(slot), Some(Some(held))) = (clone.get_mut(), self.held.get())
        {
            let (action, len, modes) = (held.action, held.len, held.modes.clone());
            *slot = held.outcome.try_clone().map(|outcome| Held { outcome, action, len, modes });
        }
        clone
    }
}
