//! The current mode and those it was pushed over.

use super::ModeChange;
use super::stack::Stack;
use crate::LexError;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct ModeId(pub u8);

#[derive(Clone, Default)]
pub struct Modes {
    pub(crate) current: ModeId,
    below: Stack<ModeId>,
}

impl Modes {
    pub(crate) fn change(&mut self, change: ModeChange) -> Result<(), LexError> {
        self.current = match change {
            ModeChange::Push(mode) => {
                self.below.push(self.current)?;
                mode
            }
            ModeChange::Pop => self.below.pop().unwrap_or(self.current),
            ModeChange::Switch(mode) => mode,
        };
        Ok(())
    }
}
