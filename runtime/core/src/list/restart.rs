//! The places from which a list can be lexed again, and what the lexer read between them.

use crate::machine::Machine;
use crate::state::LexState;

/// The most bytes that a character has. An anchor looks at one character before its token.
pub(super) const CHARACTER: usize = 4;

/// Which text the items of a stretch depend on, besides their own.
#[derive(Clone, Copy, Default)]
pub(super) struct Reading {
    /// How many bytes past the stretch's end were read. The end of the input counts as one.
    pub(super) ahead: u32,
    /// A callback asked where it is or what came before, so any earlier edit may change its item.
    pub(super) behind: bool,
}

/// The end of an item, with all that is needed to go on from there.
pub(super) struct Restart<X, M: Machine> {
    pub(super) offset: u32,
    /// How many items come before it.
    pub(super) index: usize,
    /// For the stretch since the restart point before.
    pub(super) reading: Reading,
    pub(super) state: LexState<M>,
    /// Extras that hold nothing are not saved.
    pub(super) extras: Option<X>,
}

impl<X: Clone, M: Machine> Clone for Restart<X, M> {
    fn clone(&self) -> Self {
        Self { state: self.state.clone(), extras: self.extras.clone(), ..*self }
    }
}

impl<X, M: Machine> Restart<X, M> {
    /// The items from one restart point to the next. It keeps their cost under a byte for each item.
    pub(super) const SPACING: usize =
        if size_of::<Self>() > 64 { 2 * size_of::<Self>() } else { 128 };

    /// Whether a change to the text at `offset` or later leaves the stretch before this as it is.
    pub(super) fn is_before(&self, offset: usize) -> bool {
        u64::from(self.offset) + u64::from(self.reading.ahead) <= offset as u64
    }
}
