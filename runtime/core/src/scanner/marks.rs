//! The driver's share of layout: line breaks, a line's first token, and the marks before it.

use super::drive::{Report, Step};
use super::glue::{Other, Outcome, Purpose, Skips};
use super::{Lexer, Scanner};
use crate::base::LexError;
use crate::cut::{Found, Limits};
use crate::machine::{ActionId, Effect, Machine, Yield};
use crate::state::{Layout, Mark};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    pub(super) fn layout(&mut self) -> Option<&mut Layout> {
        self.cursor.state.layout.get_mut()
    }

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
        Some(Step::Skipped)
    }

    /// Whether the current mode is a pushed one in which blanks are text, as in a string.
    fn is_in_text(&self) -> bool {
        let state = &self.cursor.state;
        state.mode_depth() > 0
            && T::__Machine::LAYOUT.as_ref().is_some_and(|rules| rules.is_text_mode(state.mode()))
    }

    /// Reports a string that its line has not closed, and leaves it before the line break.
    #[cold]
    fn abandon_text(&mut self) -> Step<T, T::Error> {
        while self.is_in_text() {
            self.cursor.state.abandon_mode();
        }
        self.cursor.put_back();
        self.fail(LexError::Unterminated)
    }

    /// The next mark that is due.
    pub(super) fn next_mark(&mut self) -> Option<Step<T, T::Error>> {
        if !T::__Machine::HAS_LAYOUT || self.cursor.state.is_line_open() {
            return None;
        }
        let (rules, token_waits) = (T::__Machine::LAYOUT.as_ref()?, self.token_waits());
        let Mark { what, len } = self.layout()?.next_mark(rules, token_waits)?;
        self.cursor.start = self.cursor.end - len;
        Some(match what {
            Ok(code) => self.synthesize(code),
            Err(error) => self.fail(error),
        })
    }

    /// Acts on `found`, on a line that has had no token that counts. If it counts and makes marks
    /// due, this returns `None`, and it is found again after them.
    pub(super) fn act_on_blank_line(
        &mut self,
        found: Found,
        limits: &Limits<'_>,
        report: &mut Report,
    ) -> Option<Step<T, T::Error>> {
        let step = match (found, self.skips(found)) {
            (Found::Action(action), Skips::Maybe) => {
                self.filter_first_token(action, limits, report)?
            }
            (_, Skips::Always) => self.act_within(found, limits, report),
            _ if self.open_line() => {
                self.cursor.put_back();
                return None;
            }
            _ => self.act_within(found, limits, report),
        };
        if self.awaits_first_token() {
            let text = &self.bytes()[self.cursor.start..self.cursor.end];
            match step {
                Step::Skipped => self.layout()?.skip_on_blank_line(text),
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
        match effect.callback.then(|| self.call(action, Purpose::Ask)) {
            Some(Outcome::Other(Other::Skips(skips))) => skips,
            _ => Skips::Never,
        }
    }

    /// Tells layout of a token that counts, and returns whether marks are due before it.
    pub(super) fn open_line(&mut self) -> bool {
        match (&T::__Machine::LAYOUT, self.layout()) {
            (Some(rules), Some(layout)) => layout.awaits_first_token() && layout.open_line(rules),
            _ => false,
        }
    }
}
