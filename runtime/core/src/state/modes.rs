//! The current mode and those it was pushed over.

use super::stack::Stack;
use crate::base::LexError;
use crate::machine::{ModeChange, ModeId};

/// What a push remembers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Frame {
    /// The mode to return to.
    pub(super) mode: ModeId,
    /// How many of layout's brackets were open, modulo 256.
    pub(super) brackets: u8,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Modes {
    pub(super) current: ModeId,
    pub(super) below: Stack<Frame>,
}

impl Modes {
    #[inline(always)]
    pub(super) fn change(&mut self, change: ModeChange, brackets: u8) -> Result<(), LexError> {
        let mut push = |mode| self.below.push(Frame { mode, brackets });
        self.current = match change {
            ModeChange::Push(top) => push(self.current).map(|()| top)?,
            ModeChange::SwitchAndPush(below, top) => push(below).map(|()| top)?,
            ModeChange::Pop => self.below.pop().map_or(self.current, |frame| frame.mode),
            ModeChange::Switch(mode) => mode,
        };
        Ok(())
    }
}
