//! The current mode and those it was pushed over.

use super::machine::ModeChange;
use super::stack::Stack;
use crate::error::LexError;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct ModeId(pub u8);

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Modes {
    pub(super) current: ModeId,
    pub(super) below: Stack<ModeId>,
}

impl Modes {
    #[inline(always)]
    pub(super) fn change(&mut self, change: ModeChange) -> Result<(), LexError> {
        match change {
            ModeChange::Push(mode) => {
                self.below.push(self.current)?;
                self.current = mode;
            }
            ModeChange::SwitchAndPush(below, top) => {
                self.below.push(below)?;
                self.current = top;
            }
            ModeChange::Pop => {
                if let Some(mode) = self.below.pop() {
                    self.current = mode;
                }
            }
            ModeChange::Switch(mode) => self.current = mode,
        }
        Ok(())
    }
}
