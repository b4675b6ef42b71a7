//! The current mode and those it was pushed over.

use core::hint::select_unpredictable;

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
        // Pushes and pops alternate with no pattern, so the usual case has no branch on which it
        // is.
        let (is_pop, is_push) =
            (matches!(change, ModeChange::Pop), matches!(change, ModeChange::Push(_)));
        if is_pop | is_push
            && let Some(top) = self.below.push_or_pop(self.current, is_pop)
        {
            let pushed = if let ModeChange::Push(mode) = change { mode } else { top };
            self.current = select_unpredictable(is_pop, top, pushed);
            return Ok(());
        }
        self.change_slowly(change)
    }

    #[inline]
    fn change_slowly(&mut self, change: ModeChange) -> Result<(), LexError> {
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
