//! The lexer's place in the input: the current token, the state after it, and the cache.

use super::doomed::Rewinds;
use super::window::Window;
use crate::base::{LexError, is_line_break};
use crate::machine::{ActionId, Effect, LOOK_PAST, Machine, ModeChange, ModeId, Part};
use crate::state::LexState;

/// It borrows nothing, so it serves whole input and streams alike.
// `start` and `end` stand apart. Side by side, LLVM would read both with one wide load just after
// writing each by itself, and the processor would stall until the writes were done.
// What every token needs comes first, since small offsets make x86's instructions shorter.
#[repr(C)]
pub(crate) struct Cursor<M: Machine> {
    /// Where the current token starts.
    pub(crate) start: usize,
    pub(crate) state: LexState<M>,
    /// Where it ends.
    pub(crate) end: usize,
    /// This and `rewinds` are the cache: what is known of the text ahead. It changes speed, never
    /// results, so it is neither saved in a checkpoint nor put back after a peek.
    pub(super) window: Part<M::Window, Window>,
    pub(super) rewinds: Rewinds<M>,
    /// The farthest offset that was read other than within `LOOK_PAST` bytes of a match's end. The
    /// end of the input counts as a byte. A list takes this, to learn what its items depend on.
    pub(crate) read_until: usize,
}

impl<M: Machine> Clone for Cursor<M> {
    #[inline(always)]
    fn clone(&self) -> Self {
        // What may allocate comes first. The rest is then copied once, and not by way of the stack.
        let (rewinds, state) = (self.rewinds.clone(), self.state.clone());
        Self { state, window: self.window.clone(), rewinds, ..*self }
    }
}

impl<M: Machine> Default for Cursor<M> {
    #[inline(always)]
    fn default() -> Self {
        let (state, window, rewinds) = (LexState::default(), Part::default(), Rewinds::new());
        Self { start: 0, end: 0, state, window, rewinds, read_until: 0 }
    }
}

impl<M: Machine> Cursor<M> {
    #[inline(always)]
    pub(crate) fn change_mode(&mut self, change: ModeChange) -> Result<(), LexError> {
        let before = self.cuts_like();
        self.state.change_mode(change)?;
        if self.cuts_like().0 != before.0 {
            self.follow_mode();
        }
        Ok(())
    }

    /// If all that `action` does besides producing a variant is to change the mode, does that and
    /// returns the variant's plain action. A `{` that pushes a mode is then made as a plain token
    /// is. Otherwise it would go through `act` or `step`, which are slow in a debug build.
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

    #[inline(always)]
    fn cuts_like(&self) -> ModeId {
        M::CUTS_LIKE[self.state.mode().0 as usize]
    }

    /// Makes the window fit the state's mode and the current offset.
    #[inline(always)]
    pub(crate) fn follow_mode(&mut self) {
        let (mode, end) = (self.cuts_like(), self.end);
        if let Some(window) = self.window.get_mut() {
            window.enter(mode, end);
        }
    }

    /// Extends the current token to `end`.
    #[inline(always)]
    pub(crate) fn extend_to(&mut self, end: usize) {
        debug_assert!(end >= self.end);
        self.end = end;
        if let Some(window) = self.window.get_mut() {
            window.seek(end);
        }
    }

    /// Makes `start..end` the current token. It may lie before or after the old one.
    pub(crate) fn move_to(&mut self, start: usize, end: usize) {
        debug_assert!(start <= end);
        (self.start, self.end) = (start, end);
        self.follow_mode();
    }

    /// Gives the current match back, to be cut again. What comes before it may depend on it.
    pub(crate) fn put_back(&mut self) {
        self.note_reading(self.end + LOOK_PAST);
        self.move_to(self.start, self.start);
    }

    #[inline(always)]
    pub(super) fn note_reading(&mut self, until: usize) {
        self.read_until = self.read_until.max(until);
    }

    /// Takes the window away from user code that may not see so far.
    pub(crate) fn withdraw_window(&mut self) -> u8 {
        self.window.get_mut().map_or(0, Window::withdraw)
    }

    /// Undoes [`withdraw_window`](Self::withdraw_window), given what that returned.
    pub(crate) fn reinstate_window(&mut self, withdrawn: u8) {
        if let Some(window) = self.window.get_mut() {
            window.reinstate(withdrawn);
        }
        self.follow_mode();
    }

    /// Drops the window, for when the bytes that it was made from may not be the input's, or lie
    /// behind.
    pub(crate) fn forget_window(&mut self) {
        if let Some(window) = self.window.get_mut() {
            window.forget();
        }
    }

    /// A cursor for another grammar at the same place in `input`, with that grammar's first state.
    #[inline(always)]
    pub(crate) fn morph<N: Machine>(self, input: &[u8]) -> Cursor<N> {
        let Self { start, end, read_until, .. } = self;
        let mut state = LexState::<N> { last_error: self.state.last_error, ..LexState::default() };
        if N::HAS_LAYOUT
            && let Some(layout) = state.layout.get_mut()
            && input[..end].last().is_some_and(|&byte| !is_line_break(byte))
        {
            layout.start_mid_line();
        }
        let (window, rewinds) = (Part::default(), self.rewinds.morph());
        Cursor { start, end, state, window, rewinds, read_until }
    }

    /// Prepares for the removal of the first `count` bytes of `input`.
    #[cfg(feature = "alloc")]
    pub(crate) fn discard(&mut self, input: &[u8], faults: super::Faults<'_>, count: usize) {
        let text = super::search::Text { table: M::TABLE, bytes: input, faults };
        self.rewinds.discard(text, self.end, count);
        self.start = self.start.saturating_sub(count);
        self.end -= count;
        self.forget_window();
    }

    /// Drops all that is known of the text ahead.
    pub(crate) fn forget_cache(&mut self) {
        self.forget_window();
        self.rewinds = Rewinds::new();
    }
}
