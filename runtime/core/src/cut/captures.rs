//! A second pass over a token, for the parts of it that fields or a tag take.

use core::ops::Range;

use crate::base::Source;
use crate::machine::{ActionId, Cells, ContextId, ModeId, StateId, Table};

/// The offsets of a group that took no part in the match.
pub const UNSET: usize = usize::MAX;

/// The bytes of text or of bytes.
#[inline(always)]
pub fn bytes_of<S: Source + ?Sized>(source: &S) -> &[u8] {
    source.as_ref()
}

/// A small DFA for one rule. The macro's `automaton/finder.rs` says how it finds groups.
pub struct Finder {
    /// What a state "accepts" before a character is the operation on that edge, as an offset into
    /// `operations`. The one for the end of the input leaves the result in the first row.
    pub table: Table,
    /// Each is a count of rows, and for each row the old row to copy, a count of slots to save the
    /// position in, and those slots.
    pub operations: Cells,
}

impl Finder {
    /// The start and the end of each group in `token`, which the rule is known to match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn groups<const SLOTS: usize, const ROWS: usize>(
        &self,
        input: &[u8],
        token: Range<usize>,
    ) -> [usize; SLOTS] {
        let (table, mut rows) = (&self.table, [[UNSET; SLOTS]; ROWS]);
        let (mut state, mut at) =
            (table.start(ModeId(0), ContextId(0), input, token.start), token.start);
        while at < token.end {
            let (class, width) = table.classes.read(input, at);
            if let Some(operation) = table.accept(state, class) {
                self.apply(operation, &mut rows, at);
            }
            (state, at) = (table.step(state, class), at + width);
        }
        // An opener with undecodable bytes may fail to match here, as it has other stand-ins for
        // them.
        let Some(operation) = table.accept(state, table.end_of_input()) else {
            return [UNSET; SLOTS];
        };
        self.apply(operation, &mut rows, at);
        rows[0]
    }

    fn apply<const SLOTS: usize, const ROWS: usize>(
        &self,
        operation: ActionId,
        rows: &mut [[usize; SLOTS]; ROWS],
        position: usize,
    ) {
        let (old_rows, mut offset) = (*rows, usize::from(operation.0));
        let mut next_number = || {
            offset += 1;
            self.operations.get(offset - 1)
        };
        for row in &mut rows[..next_number()] {
            *row = old_rows[next_number()];
            for _ in 0..next_number() {
                row[next_number()] = position;
            }
        }
    }

    /// The end of the rule's match at the start of `token`, which goes on past it or ends the input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn end_of_match(&self, input: &[u8], token: Range<usize>) -> usize {
        let table = &self.table;
        let (mut state, mut at) =
            (table.start(ModeId(0), ContextId(0), input, token.start), token.start);
        let mut end = at;
        while at < token.end && state != StateId::DEAD {
            let (class, width) = table.read_case(input, at);
            if table.accept(state, class).is_some() {
                end = at;
            }
            (state, at) = (table.step(state, class), at + width);
        }
        if at == input.len() && table.accept(state, table.end_of_input()).is_some() {
            at
        } else {
            end
        }
    }
}
