//! Learning how far the driver and the callbacks read while a list is filled.
//!
//! The fast paths never look more than `LOOK_PAST` bytes past a match, so they need no watching.
//! The scanner notes any further reading, and what a callback asks for.

use super::restart::{CHARACTER, Reading};
use crate::machine::{ActionId, Effect, LOOK_PAST, Machine};
use crate::scanner::{Lexer, Recorded, Report, Scanner, Step, Supply};

#[derive(Default)]
pub(super) struct Watch {
    /// The offset up to which the scanner has ever read. An attempt may stop early because an
    /// earlier one has shown it to be doomed, so it counts as having read all of this.
    read_until: usize,
    /// Since the last restart point: what callbacks have read, past the ends of their tokens.
    callbacks: Reading,
}

impl Watch {
    /// Ends a stretch at the offset `end`, and tells what was read in it.
    pub(super) fn take_reading<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        end: usize,
    ) -> Reading {
        let mut ahead = LOOK_PAST;
        if let Some(until) = scanner.take_read_until() {
            self.read_until = self.read_until.max(until);
            ahead = ahead.max((self.read_until + CHARACTER).saturating_sub(end));
        }
        let Reading { ahead: by_callbacks, behind } = core::mem::take(&mut self.callbacks);
        Reading { ahead: by_callbacks.saturating_add(ahead.try_into().unwrap_or(u32::MAX)), behind }
    }

    /// Notes that the callback of `action` has read past its token.
    ///
    /// `reads_ahead` is taken at its word unless the callback fails: one that has not found its
    /// closing delimiter has usually searched all the rest.
    #[cold]
    fn note_reading_ahead<M: Machine>(&mut self, action: ActionId, is_unbounded: bool) {
        let bound = Effect::of::<M>(action).reads_ahead.filter(|_| !is_unbounded);
        let bound = bound.and_then(|bytes| bytes.try_into().ok()).unwrap_or(u32::MAX);
        self.callbacks.ahead = self.callbacks.ahead.max(bound);
    }
}

impl Supply for Watch {
    #[inline(never)]
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error> {
        let mut report = Report::default();
        let step = scanner.step(cut, &scanner.limits(), &mut report);
        self.note_act(scanner, report.called.unwrap_or(ActionId::UNDECIDED), &step);
        step
    }

    #[inline(always)]
    fn note_act<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        action: ActionId,
        step: &Step<T, T::Error>,
    ) {
        if !T::__Machine::HAS_CALLBACKS {
            return;
        }
        let Recorded { went_ahead, is_unbounded, looked_behind } = scanner.take_recorded();
        self.callbacks.behind |= looked_behind;
        if went_ahead {
            let has_failed = match step {
                Step::Item(Ok(token)) => T::__Machine::ERROR == Some(token.code()),
                Step::Item(Err(_)) => true,
                Step::Skipped | Step::Stopped => false,
            };
            self.note_reading_ahead::<T::__Machine>(action, is_unbounded || has_failed);
        }
    }
}
