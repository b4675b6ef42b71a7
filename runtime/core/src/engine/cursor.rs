//! The engine's place in the input: the current token, the state after it, and the cache.

use super::doomed::Rewinds;
use super::machine::{ActionId, Effect, Machine, ModeChange};
use super::modes::ModeId;
use super::part::Part;
use super::state::LexState;
use super::window::Window;
use crate::error::LexError;
use crate::position::is_line_break;

/// It borrows nothing, so it serves whole input and streams alike.
// `start` and `end` stand apart. Side by side, LLVM would read both with one wide load just after
// writing each by itself, and the processor would stall until the writes were done.
// What every token needs comes first, since small offsets make x86's instructions shorter.
#[repr(C)]
pub struct Cursor<M: Machine> {
    /// Where the current token starts.
    pub(crate) start: usize,
    pub(crate) state: LexState<M>,
    /// Where it ends.
    pub(crate) end: usize,
    pub(super) cache: Cache<M>,
}

/// What is known of the text ahead. It changes speed, never results, so it is not saved with a
/// token or put back after a peek.
#[repr(C)]
pub(super) struct Cache<M: Machine> {
    pub(super) window: M::Window,
    pub(super) rewinds: Rewinds<M>,
}

impl<M: Machine> Clone for Cursor<M> {
    #[inline(always)]
    fn clone(&self) -> Self {
        // What may allocate comes first. The rest is then copied once, and not by way of the stack.
        let (rewinds, state) = (self.cache.rewinds.clone(), self.state.clone());
        Self {
            start: self.start,
            end: self.end,
            state,
            cache: Cache { window: self.cache.window.clone(), rewinds },
        }
    }
}

impl<M: Machine> Default for Cursor<M> {
    #[inline(always)]
    fn default() -> Self {
        let cache = Cache { window: M::Window::default(), rewinds: Rewinds::new() };
        Self { start: 0, end: 0, state: LexState::default(), cache }
    }
}

impl<M: Machine> Cursor<M> {
    #[inline(always)]
    pub(super) fn window(&mut self) -> Option<&mut Window> {
        self.cache.window.get_mut()
    }

    #[inline(always)]
    pub(crate) fn change_mode(&mut self, change: ModeChange) -> Result<(), LexError> {
        let Some(modes) = self.state.modes.get_mut() else { return Ok(()) };
        let before = modes.current;
        modes.change(change)?;
        if modes.current.0 != before.0 {
            self.follow_mode();
        }
        Ok(())
    }

    /// If all that `action` does besides producing a variant is to change the mode, does that and
    /// returns the variant's plain action. Braces that push and pop then cost one branch, not
    /// three.
    #[inline(always)]
    pub(crate) fn reduce_to_plain(&mut self, action: ActionId) -> ActionId {
        let index = (action.0 - M::VARIANTS) as usize;
        if index < M::EFFECTS.len()
            && let Effect { plain: Some(plain), mode: Some(change), .. } = M::EFFECTS[index]
            && self.change_mode(change).is_ok()
        {
            return plain;
        }
        action
    }

    /// Goes to the first mode, with none pushed.
    pub(crate) fn reset_modes(&mut self) {
        self.state.modes = M::Modes::default();
        self.follow_mode();
    }

    /// Makes the window fit the state's mode and the current offset.
    #[inline(always)]
    pub(crate) fn follow_mode(&mut self) {
        let (mode, end) = (self.state.mode(), self.end);
        if let Some(window) = self.window() {
            window.enter(mode, end);
        }
    }

    /// Extends the current token to `end`.
    #[inline(always)]
    pub(crate) fn extend_to(&mut self, end: usize) {
        debug_assert!(end >= self.end);
        self.end = end;
        if let Some(window) = self.window() {
            window.seek(end);
        }
    }

    /// Makes `start..end` the current token. It may lie before or after the old one.
    pub(crate) fn move_to(&mut self, start: usize, end: usize) {
        debug_assert!(start <= end);
        (self.start, self.end) = (start, end);
        self.follow_mode();
    }

    /// Changes nothing, but after a call that has moved the cursor it shows LLVM the span. On every
    /// path to the caller's `span()` the offsets are then in registers, and need not be loaded.
    #[inline(always)]
    pub(crate) fn restate_span(&mut self) {
        #[inline(never)]
        fn load(start: &usize, end: &usize) -> (usize, usize) {
            (*start, *end)
        }
        if !cfg!(debug_assertions) {
            (self.start, self.end) = load(&self.start, &self.end);
        }
    }

    /// Gives the current match back, to be cut again.
    pub(crate) fn put_back(&mut self) {
        self.move_to(self.start, self.start);
    }

    /// Takes the window away from user code that may not see so far.
    #[inline]
    pub(crate) fn withdraw_window(&mut self) -> u8 {
        self.window().map_or(0, Window::withdraw)
    }

    /// Undoes [`withdraw_window`](Self::withdraw_window), given what that returned.
    #[inline]
    pub(crate) fn reinstate_window(&mut self, withdrawn: u8) {
        if let Some(window) = self.window() {
            window.reinstate(withdrawn);
        }
        self.follow_mode();
    }

    /// Drops the window, for when the bytes that it was made from may not be the input's, or lie
    /// behind.
    #[inline]
    pub(crate) fn forget_window(&mut self) {
        if let Some(window) = self.window() {
            window.forget();
        }
    }

    /// A cursor for another grammar at the same place in `input`, with that grammar's first state.
    #[inline(always)]
    pub(crate) fn morph<N: Machine>(self, input: &[u8]) -> Cursor<N> {
        let cache = Cache { window: N::Window::default(), rewinds: self.cache.rewinds.morph() };
        let mut state = LexState::<N>::default();
        if LexState::<N>::HAS_LAYOUT
            && let Some(layout) = state.layout.get_mut()
            && input[..self.end].last().is_some_and(|&byte| !is_line_break(byte))
        {
            layout.start_mid_line();
        }
        Cursor { start: self.start, end: self.end, state, cache }
    }

    /// Trades what was learnt from long rewinds with `other`, a cursor in the same text.
    #[cfg(feature = "alloc")]
    pub(crate) fn swap_rewinds(&mut self, other: &mut Self) {
        core::mem::swap(&mut self.cache.rewinds, &mut other.cache.rewinds);
    }

    /// The earliest offset that a token yet to come can span.
    #[cfg(feature = "alloc")]
    pub(crate) fn needed_from(&self) -> usize {
        self.end - self.state.layout.get().map_or(0, super::layout::Layout::indentation)
    }

    /// Prepares for the removal of the first `count` bytes of `input`.
    #[cfg(feature = "alloc")]
    pub(crate) fn discard(&mut self, input: &[u8], faults: super::view::Faults<'_>, count: usize) {
        debug_assert!(count <= self.needed_from());
        let text = super::search::Text { table: M::TABLE, bytes: input, faults };
        self.cache.rewinds.discard(text, self.end, count);
        self.start = self.start.saturating_sub(count);
        self.end -= count;
        self.forget_window();
    }

    /// Drops all that is known of the text ahead.
    #[cfg(feature = "alloc")]
    pub(crate) fn forget_cache(&mut self) {
        self.forget_window();
        self.cache.rewinds = Rewinds::new();
    }

    /// The mode in which the next match is cut.
    #[inline(always)]
    pub(crate) fn mode(&self) -> ModeId {
        self.state.mode()
    }
}
