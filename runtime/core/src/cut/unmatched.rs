//! How much text an error takes where no rule matches: the option `errors`.

use super::Edge;
use super::search::Text;
use crate::machine::{ClassId, ErrorExtent, ModeId, StateId};

impl Text<'_> {
    /// Where the error ends for an attempt that began at `start` in `state`, and matched nothing.
    ///
    /// logos reads bytes, and rounds up to a whole character. So the character that ends the
    /// attempt is part of the error if its first byte could have gone on: with the rule `aé`, the
    /// error in `aè` takes both characters, and the one in `a€` only the `a`.
    pub(super) fn end_of_failed_attempt(
        &self,
        mode: ModeId,
        start: usize,
        mut state: StateId,
        edge: Edge,
    ) -> usize {
        let mut at = start;
        while at < self.bytes.len() {
            let (class, width) = self.read(at);
            let mut next = self.table.step(state, class);
            if self.table.is_undecided(next) {
                let Some((case, _)) = self.decide(at, edge) else { return self.bytes.len() };
                next = self.table.step(state, case);
            }
            if next == StateId::DEAD {
                if at == start || self.takes_lead_byte(state, self.bytes[at]) {
                    at += width;
                }
                break;
            }
            (state, at) = (next, at + width);
        }
        if let Some(keywords) = self.table.keywords[usize::from(mode.0)] {
            at = at.max(keywords.end_of_folded_prefix(self.bytes, start));
        }
        at
    }

    fn takes_lead_byte(&self, state: StateId, byte: u8) -> bool {
        let ErrorExtent::Attempt { lead_bytes } = self.table.error_extent else { return false };
        let Some(bit) = byte.checked_sub(0xC0) else { return false };
        let goes_on = |class| self.table.step(state, ClassId(class)) != StateId::DEAD;
        lead_bytes.iter().enumerate().any(|(class, bytes)| bytes >> bit & 1 == 1 && goes_on(class))
    }
}
