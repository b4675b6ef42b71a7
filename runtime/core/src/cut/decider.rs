//! Running the look-aheads that one character cannot decide.
//!
//! With `followed_by = "ab"`, the table has two more columns for `a`, its *cases*: one for an `a`
//! that begins `ab`, and one for any other. Where they differ, the column of `a` itself leads to
//! the state `undecided`, and the small DFA here tells which case applies.

use super::Edge;
use crate::machine::{ClassId, StateId, Table};

impl Table {
    #[inline]
    pub(super) fn is_undecided(&self, state: StateId) -> bool {
        matches!(self.decider, Some(decider) if decider.undecided == state.0)
    }

    /// The case of the character at `at`, and the offset up to which it had to read. There is none
    /// if that depends on input yet to come. `read` gives the class and length of a character.
    pub(super) fn decide(
        &self,
        input: &[u8],
        at: usize,
        edge: Edge,
        read: &dyn Fn(usize) -> (ClassId, usize),
    ) -> Option<(ClassId, usize)> {
        let (class, width) = read(at);
        let Some(decider) = self.decider else { return Some((class, at + width)) };
        let (nothing, mut end) = (decider.columns - 1, at);
        let mut step = decider.starts.get(self.class_before(input, at).map_or(nothing, |it| it.0));
        while let Some(state) = step.checked_sub(decider.outcomes) {
            let (class, width) = match edge {
                _ if end < input.len() => read(end),
                Edge::More => return None,
                Edge::End => (ClassId(nothing), 1),
            };
            (step, end) = (decider.next.get(state * decider.columns + class.0), end + width);
        }
        Some((ClassId(decider.cases.get(class.0 * decider.outcomes + step)), end))
    }

    /// The column and length of the character at `at`, in whole input.
    #[inline]
    pub(crate) fn read_case(&self, input: &[u8], at: usize) -> (ClassId, usize) {
        let (class, width) = self.classes.read(input, at);
        if self.decider.is_none() {
            return (class, width);
        }
        let case = self.decide(input, at, Edge::End, &|at| self.classes.read(input, at));
        (case.map_or(class, |(case, _)| case), width)
    }
}
