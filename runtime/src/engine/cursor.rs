//! The engine's place in the input, and the fast paths that move it.

use super::doomed::DoomedAt;
use super::resolve::Pending;
use super::window::Window;
use super::{ActionId, Machine, ModeChange, ModeCode, ModeId, Part, arms::LOOK_PAST, rarely};
use crate::LexError;
use crate::vector::{Vectors, run_bytewise, short_run};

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

pub(crate) struct Paused {
    window: Window,
    end: usize,
    mode: ModeId,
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
        self.window.clear();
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
        self.window.clear();
        self.doomed.any = false;
        self.forget_pending();
    }

    /// Hides the window from user code that may not see so far.
    #[inline]
    pub(crate) fn pause_window(&mut self) -> Paused {
        let paused = Paused { window: self.window, end: self.end, mode: self.mode() };
        self.window.clear();
        paused
    }

    #[inline]
    pub(crate) fn resume_window(&mut self, paused: Paused) {
        self.window = paused.window;
        if self.careful || (self.end, self.mode()) != (paused.end, paused.mode) {
            self.window.clear();
        }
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
        self.window.clear();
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
        let sure_until =
            if more_may_come { input.len().saturating_sub(LOOK_PAST) } else { usize::MAX };
        M::find(self, input, sure_until)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_in<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> ActionId {
        loop {
            if let Some(action) = self.take_single::<C>(input, sure_until) {
                return action;
            }
            let start = match C::WINDOW {
                Some(plan) => 'piece: {
                    if self.window.is_empty() {
                        if self.careful {
                            return ActionId::UNDECIDED;
                        }
                        let start = self.refill::<C>(input, sure_until);
                        if self.window.is_empty() {
                            break 'piece start;
                        }
                    }
                    let Some(token) = self.window.pop(plan) else {
                        rarely();
                        break 'piece self.window.next_start();
                    };
                    (_, self.start, self.end) = token;
                    return token.0;
                }
                None if self.careful => {
                    rarely();
                    return ActionId::UNDECIDED;
                }
                None => skip_blanks::<M, C>(input, self.end),
            };
            let action = if C::IS_SMALL && C::WINDOW.is_none() {
                self.attempt::<C>(input, start, sure_until)
            } else {
                self.attempt_out_of_line::<C>(input, start, sure_until)
            };
            // The caller's next test, made first so that the two become one.
            if action.0 < M::VARIANTS || action != ActionId::SKIP {
                return action;
            }
        }
    }

    /// Takes a token of one byte, if it comes next. Punctuation then needs no jump.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_single<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> Option<ActionId> {
        if let Some(singles) = C::SINGLES
            && !self.careful
            && let Some(&byte) = input.get(self.end)
            && let action = singles[usize::from(byte)]
            && action < M::VARIANTS
            && self.end < sure_until
        {
            M::count_steps(1);
            (self.start, self.end) = (self.end, self.end + 1);
            return Some(ActionId(action));
        }
        None
    }

    /// If the window stays empty, returns where the next token starts.
    #[inline(never)]
    fn refill<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> usize {
        // Comments come in runs, and a window over the next would be wasted.
        if self.window.lies_before(self.end) {
            let start = skip_blanks::<M, C>(input, self.end);
            if input.get(start) == input.get(self.start) {
                return start;
            }
        }
        let is_whole = sure_until == usize::MAX;
        let start = self.window.refill::<M::Vectors, C>(input, is_whole, self.end);
        if self.window.is_empty() { skip_blanks::<M, C>(input, start) } else { start }
    }

    /// Runs the arms once. With a loop over skips in here, LLVM would load the constants of every
    /// arm on entry.
    #[inline(never)]
    fn attempt_out_of_line<C: ModeCode>(
        &mut self,
        input: &[u8],
        start: usize,
        sure_until: usize,
    ) -> ActionId {
        self.attempt::<C>(input, start, sure_until)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn attempt<C: ModeCode>(&mut self, input: &[u8], start: usize, sure_until: usize) -> ActionId {
        let found = C::scan(input, start);
        M::count_steps(found.end - start);
        if found.action == ActionId::UNDECIDED || found.end > sure_until {
            rarely();
            (self.start, self.end) = (start, start);
            if C::WINDOW.is_some() {
                self.window.clear();
            }
            return ActionId::UNDECIDED;
        }
        if C::WINDOW.is_some() {
            self.window.seek(found.end);
        }
        (self.start, self.end) = (start, found.end);
        found.action
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn skip_blanks<M: Machine, C: ModeCode>(input: &[u8], start: usize) -> usize {
    match C::BLANKS {
        // Indentation is too short for a word at a time to pay.
        Some(blanks) if !M::Vectors::IS_WIDE => run_bytewise(input, start, blanks),
        Some(blanks) => short_run::<M::Vectors>(input, start, blanks),
        None => start,
    }
}
