//! What a long rewind has taught: states from which no later accept can be reached.
//!
//! The set holds at one offset and is stepped along with the input, so it needs no memory per
//! position. An attempt that finds itself in it stops at once. No state is thus explored in vain
//! twice at one offset, and lexing stays linear.

use super::table::StateId;
use super::{ClassId, Table};

#[derive(Clone, Copy, Default)]
pub(crate) struct DoomedAt {
    pub(crate) offset: usize,
    pub(crate) any: bool,
}

pub(crate) struct Doomed<'a> {
    at: &'a mut DoomedAt,
    known: &'a mut [u64],
    /// A copy of `known` that runs ahead with the current attempt.
    shadow: &'a mut [u64],
    scratch: &'a mut [u64],
}

impl<'a> Doomed<'a> {
    pub(crate) fn new(at: &'a mut DoomedAt, sets: &'a mut [u64]) -> Self {
        let words = sets.len() / 3;
        let (known, rest) = sets.split_at_mut(words);
        let (shadow, scratch) = rest.split_at_mut(words);
        Self { at, known, shadow, scratch }
    }

    #[inline]
    pub(crate) fn any(&self) -> bool {
        self.at.any
    }

    pub(crate) fn advance_to(&mut self, table: &Table, input: &[u8], offset: usize) {
        while self.at.any && self.at.offset < offset {
            let (class, width) = table.classes.read(input, self.at.offset);
            self.at.any = step(table, self.known, self.scratch, class);
            self.at.offset += width;
        }
        // The set says nothing about earlier offsets.
        self.at.any &= self.at.offset == offset;
        self.at.offset = offset;
    }

    pub(crate) fn begin_attempt(&mut self, table: &Table, input: &[u8], offset: usize) {
        self.advance_to(table, input, offset);
        if self.at.any {
            self.shadow.copy_from_slice(self.known);
        }
    }

    /// Whether the attempt is doomed in `state`. If not, the shadow follows it over `class`.
    pub(crate) fn stops(&mut self, table: &Table, state: StateId, class: ClassId) -> bool {
        let doomed = self.shadow[state.0 / 64] >> (state.0 % 64) & 1 == 1;
        if !doomed {
            step(table, self.shadow, self.scratch, class);
        }
        doomed
    }

    pub(crate) fn insert(&mut self, table: &Table, input: &[u8], offset: usize, state: StateId) {
        self.advance_to(table, input, offset);
        if !self.at.any {
            self.known.fill(0);
        }
        self.known[state.0 / 64] |= 1 << (state.0 % 64);
        self.at.any = true;
    }
}

/// Moves every state of `set` over `class`, and tells whether any survives.
fn step(table: &Table, set: &mut [u64], scratch: &mut [u64], class: ClassId) -> bool {
    let mut any = false;
    scratch.fill(0);
    for (index, mut word) in set.iter().copied().enumerate() {
        while word != 0 {
            let next = table.step(StateId(index * 64 + word.trailing_zeros() as usize), class);
            if next != StateId::DEAD {
                scratch[next.0 / 64] |= 1 << (next.0 % 64);
                any = true;
            }
            word &= word - 1;
        }
    }
    set.copy_from_slice(scratch);
    any
}
