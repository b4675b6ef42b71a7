//! The engine's place in the input, and the fast paths that move it.

use super::doomed::DoomedAt;
use super::resolve::Pending;
use super::window::Window;
use super::{ActionId, Machine, ModeChange, ModeCode, ModeId, Part, arms::LOOK_PAST};
use crate::LexError;
use crate::vector::run;

/// All that changes as input is lexed, apart from extras. It borrows nothing, so it serves whole
/// input and streams alike.
pub struct Cursor<M: Machine> {
    /// The current token.
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(super) window: Window,
    /// The fast paths are closed, and the window empty, while a match is pending or any state is
    /// doomed.
    pub(super) careful: bool,
    pub(crate) ended: bool,
    pub(super) pending: Pending,
    pub(super) doomed: DoomedAt,
    pub(super) state_sets: M::StateSets,
    modes: M::Modes,
    pub(crate) layout: M::Layout,
}

impl<M: Machine> Clone for Cursor<M> {
    fn clone(&self) -> Self {
        Self { modes: self.modes.clone(), layout: self.layout.clone(), ..*self }
    }
}

impl<M: Machine> Default for Cursor<M> {
    #[inline]
    fn default() -> Self {
        Self {
            start: 0,
            end: 0,
            window: Window::EMPTY,
            careful: false,
            ended: false,
            pending: Pending::Nothing,
            doomed: DoomedAt::default(),
            state_sets: M::NO_STATES,
            modes: M::Modes::default(),
            layout: M::Layout::default(),
        }
    }
}

impl<M: Machine> Cursor<M> {
    #[inline(always)]
    pub fn mode(&self) -> ModeId {
        self.modes.get().map_or(ModeId(0), |modes| modes.current)
    }

    pub(crate) fn change_mode(&mut self, change: ModeChange) -> Result<(), LexError> {
        self.window = Window::EMPTY;
        self.forget_pending();
        self.modes.get_mut().map_or(Ok(()), |modes| modes.change(change))
    }

    pub(crate) fn pop_mode(&mut self) {
        // Only a push can fail.
        let _ = self.change_mode(ModeChange::Pop);
    }

    pub(crate) fn switch_mode(&mut self, mode: ModeId) {
        let _ = self.change_mode(ModeChange::Switch(mode));
    }

    /// Extends the current token to `end`.
    #[inline]
    pub(crate) fn extend_to(&mut self, end: usize) {
        self.end = end;
        self.window.seek(end);
        if self.careful {
            self.forget_pending();
        }
    }

    /// Drops what was concluded from the bytes ahead, for when they are about to change.
    pub(crate) fn forget_ahead(&mut self) {
        self.window = Window::EMPTY;
        self.doomed.any = false;
        self.forget_pending();
    }

    pub(crate) fn forget_window(&mut self) {
        self.window = Window::EMPTY;
    }

    fn forget_pending(&mut self) {
        self.pending = Pending::Nothing;
        self.careful = self.doomed.any;
    }

    /// The earliest offset that a token yet to come can span or depend on.
    #[cfg(feature = "alloc")]
    pub(crate) fn needed_from(&self) -> usize {
        let needed = self.end - self.layout.get().map_or(0, super::Layout::lead);
        if self.doomed.any { needed.min(self.doomed.offset) } else { needed }
    }

    /// Follows the removal of `count` bytes from the front of the buffer.
    #[cfg(feature = "alloc")]
    pub(crate) fn discard(&mut self, count: usize) {
        self.start = self.start.saturating_sub(count);
        self.end -= count;
        self.doomed.offset = self.doomed.offset.saturating_sub(count);
        self.window = Window::EMPTY;
    }

    /// Moves to the next match that is not a plain skip, by the fast paths alone. If they cannot
    /// tell, it stops before that match and returns [`ActionId::UNDECIDED`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn quick(&mut self, input: &[u8], more_may_come: bool) -> ActionId {
        if self.layout.get().is_some_and(|layout| !layout.is_open()) {
            return ActionId::UNDECIDED;
        }
        self.find(input, more_may_come)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find(&mut self, input: &[u8], more_may_come: bool) -> ActionId {
        let margin = if more_may_come { LOOK_PAST } else { 0 };
        M::find(self, input, input.len().saturating_sub(margin))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_in<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> ActionId {
        if !self.window.is_empty()
            && let Some(action) = self.pop::<C>(input)
        {
            return action;
        }
        self.find_by_arms::<C>(input, sure_until)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop<C: ModeCode>(&mut self, input: &[u8]) -> Option<ActionId> {
        let action;
        (action, self.start, self.end) = self.window.pop(input, C::WINDOW?, C::KEYWORDS)?;
        Some(action)
    }

    #[inline(never)]
    fn find_by_arms<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> ActionId {
        if self.careful {
            return ActionId::UNDECIDED;
        }
        let mut start = self.end;
        let mut piece_is_refused = !self.window.is_empty();
        loop {
            if let Some(plan) = C::WINDOW {
                if self.window.is_empty() {
                    start = self.window.refill::<M::Vectors>(input, start, plan);
                }
                if !self.window.is_empty() {
                    if !piece_is_refused && let Some(action) = self.pop::<C>(input) {
                        return action;
                    }
                    start = self.window.next_start();
                }
                piece_is_refused = false;
            }
            if let Some(blanks) = C::BLANKS
                && (C::WINDOW.is_none() || self.window.is_empty())
                && input.get(start).is_some_and(|&byte| blanks.contains(byte))
            {
                start = run::<M::Vectors>(input, start + 1, blanks);
            }
            let found = C::scan(input, start);
            M::count_steps(found.end - start);
            if found.action == ActionId::UNDECIDED || found.end > sure_until {
                (self.start, self.end) = (start, start);
                self.window = Window::EMPTY;
                return ActionId::UNDECIDED;
            }
            if C::WINDOW.is_some() {
                self.window.seek(found.end);
            }
            if found.action != ActionId::SKIP {
                (self.start, self.end) = (start, found.end);
                return found.action;
            }
            start = found.end;
        }
    }
}
