//! Learning how far the driver and the callbacks read while a list is filled.
//!
//! The fast paths never look more than `LOOK_PAST` bytes past a match, so they need no watching.
//! The table and groups report how far they went, and the scanner notes what a callback asks for.

use super::checkpoint::{CHARACTER, Reading};
use crate::batch::plan::Batches;
use crate::engine::{ActionId, Effect, LOOK_PAST, Machine};
use crate::lexer::Lexer;
use crate::scanner::{Recorded, Scanner, Step, Supply};

#[derive(Default)]
pub(super) struct Watch {
    /// The offset in the scanner's text up to which the table or a group has ever read. An attempt
    /// may stop early because an earlier one has shown it to be doomed, so it counts as having read
    /// all of this.
    farthest: usize,
    /// Since the last checkpoint: whether the table or a group may have run.
    has_stepped: bool,
    /// Since the last checkpoint: what callbacks have read, past the ends of their tokens.
    callbacks: Reading,
    /// The last item may depend on the match after it, however long that is. Errors and layout's
    /// marks do, so no checkpoint may come between.
    pub(super) is_unsettled: bool,
}

impl Watch {
    /// Ends a stretch at `end` in the scanner's text, and tells what was read in it.
    #[inline]
    pub(super) fn take_reading(&mut self, end: usize) -> Reading {
        let by_table =
            if self.has_stepped { (self.farthest + CHARACTER).saturating_sub(end) } else { 0 };
        let ahead = by_table.max(LOOK_PAST.saturating_add(self.callbacks.ahead as usize));
        let reading = Reading { ahead: ahead.try_into().unwrap_or(u32::MAX), ..self.callbacks };
        (self.has_stepped, self.callbacks) = (false, Reading::default());
        reading
    }

    /// [`Scanner::act`], watched.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn act<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        action: ActionId,
    ) -> Step<T, T::Error> {
        let step = scanner.act(action);
        self.note(scanner, action, &step);
        step
    }

    /// Notes what has come of `action`, and what its callback has asked of `scanner`.
    ///
    /// `reads_ahead` is taken at its word unless the callback fails: one that has not found its
    /// closing delimiter has usually searched all the rest.
    #[inline(always)]
    fn note<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        action: ActionId,
        step: &Step<T, T::Error>,
    ) {
        let has_failed = match step {
            Step::Item(Ok(token)) => T::__Machine::ERROR.is_some_and(|code| token.code() == code),
            Step::Item(Err(_)) => true,
            Step::Skipped(_) | Step::Stopped => false,
        };
        self.is_unsettled = has_failed;
        if !T::__Machine::HAS_CALLBACKS {
            return;
        }
        let Recorded { went_ahead, is_unbounded, looked_behind } = scanner.take_recorded();
        self.callbacks.behind |= looked_behind;
        if went_ahead {
            let bound = Effect::of::<T::__Machine>(action).reads_ahead;
            let bound = bound.filter(|_| !is_unbounded && !has_failed).unwrap_or(usize::MAX);
            self.callbacks.ahead = self.callbacks.ahead.max(bound.try_into().unwrap_or(u32::MAX));
        }
    }
}

impl Supply for Watch {
    /// The text is whole, but each callback has to come through `step` to be watched.
    const IS_WHOLE: bool = false;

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
        if cut.0 >= T::__Machine::VARIANTS && cut != ActionId::UNDECIDED {
            return self.act(scanner, cut);
        }
        let mut bounds = scanner.bounds();
        let step = scanner.step(cut, &mut bounds);
        (self.farthest, self.has_stepped) = (self.farthest.max(bounds.farthest), true);
        self.note(scanner, bounds.called, &step);
        self.is_unsettled |= !bounds.took_match;
        step
    }
}
