//! Going back to an earlier state without having kept a copy of it.

use super::layout::Width;
use super::machine::Machine;
use super::modes::ModeId;
use super::part::Part;
use super::stack::History;
use super::state::{LexState, Registers};

/// What peeked tokens have popped off the two stacks.
#[derive(Clone, Default)]
pub(crate) struct Journal {
    modes: History<ModeId>,
    blocks: History<Width>,
}

impl Journal {
    /// Takes note of changes that will not be undone.
    #[inline(always)]
    pub(crate) fn catch_up<M: Machine>(&mut self, state: &mut LexState<M>) {
        self.record(state, None, 0);
    }

    /// As [`History::record`].
    #[inline(always)]
    pub(crate) fn record<M: Machine>(
        &mut self,
        state: &mut LexState<M>,
        token: Option<usize>,
        oldest: usize,
    ) {
        if let Some(modes) = state.modes.get_mut() {
            self.modes.record(&mut modes.below, token, oldest);
        }
        if let Some(layout) = state.layout.get_mut() {
            self.blocks.record(&mut layout.blocks, token, oldest);
        }
    }

    /// Puts `state` back as it was before `token`, when `saved` was taken.
    pub(crate) fn undo<M: Machine>(
        &mut self,
        state: &mut LexState<M>,
        token: usize,
        saved: &Registers<M>,
    ) {
        if let (Some(modes), Some(&(mode, depth))) = (state.modes.get_mut(), saved.mode.get()) {
            self.modes.undo(&mut modes.below, token, depth);
            modes.current = mode;
        }
        if let (Some(layout), Some(&line)) = (state.layout.get_mut(), saved.line.get()) {
            self.blocks.undo(&mut layout.blocks, token, line.blocks);
            layout.restore(line);
        }
        (state.previous, state.ending) = (saved.previous, saved.ending);
    }
}
