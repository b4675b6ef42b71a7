//! Reading the white space at the start of a line, under layout.

use super::cursor::Cursor;
use super::machine::{ActionId, Machine, ModeCode};
use super::part::Part;
use super::resolve::Found;
use super::view::{Edge, Horizon};
use crate::vector::{ByteRange, ByteSet, run};

const SPACES: &ByteSet = &ByteSet {
    ranges: &[ByteRange::only(b' ')],
    negated: false,
    table: &{
        let mut table = [0; 256];
        table[b' ' as usize] = 1;
        table
    },
};

/// [`Cursor::open_plain_line`] in some mode, on whole input.
#[cfg(feature = "alloc")]
struct OpenLine<'a, M: Machine>(&'a mut Cursor<M>, &'a [u8]);

#[cfg(feature = "alloc")]
impl<M: Machine> super::machine::ModeJob for OpenLine<'_, M> {
    type Output = bool;

    #[inline(always)]
    fn run<C: ModeCode>(self) -> bool {
        self.0.open_plain_line::<C>(self.1, usize::MAX)
    }
}

impl<M: Machine> Cursor<M> {
    /// As [`open_plain_line`](Self::open_plain_line), in the current mode and on whole input.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn open_usual_line(&mut self, input: &[u8]) -> bool {
        M::in_mode(self.mode(), OpenLine(self, input))
    }

    /// The fast path for the usual line: spaces, and then a byte with which only tokens start that
    /// count. Tells whether the line is now open. If not, the driver finds marks due, or the
    /// line as it was.
    #[inline(never)]
    pub(super) fn open_plain_line<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> bool {
        let (Some(rules), Some(openers)) = (&M::LAYOUT, C::LINE_OPENERS) else { return false };
        let Some(layout) = self.state.layout.get_mut() else { return false };
        if !layout.is_at_line_start() {
            return false;
        }
        // Empty lines mean nothing to layout. A later mode may have a rule for them.
        let mut from = self.end;
        while C::ID.0 == 0 && from < input.len() && input[from] == b'\n' {
            from += 1;
        }
        let end = run::<M::Vectors>(input, from, SPACES);
        let is_plain = end < input.len() && end <= sure_until && openers.contains(input[end]);
        if !is_plain || end - from > u32::MAX as usize {
            // They must not be passed again for each of them.
            if from <= sure_until {
                self.extend_to(from);
            }
            return false;
        }
        let is_open = layout.open_after_spaces(rules, (end - from) as u32);
        self.extend_to(end);
        is_open
    }

    /// As [`resolve`](Self::resolve), but first takes the indentation if a line starts here.
    #[inline]
    pub(crate) fn resolve_after_indentation(
        &mut self,
        input: &[u8],
        horizon: &mut Horizon<'_>,
    ) -> Option<Found> {
        if let Some(rules) = &M::LAYOUT
            && !self.state.is_line_open()
        {
            let mode = self.mode();
            if rules.is_text_mode(mode)
                && self.state.layout.get().is_some_and(|layout| layout.is_at_line_start())
            {
                let found = self.resolve(input, horizon)?;
                let is_text = |&(of, action): &(_, ActionId)| of == mode && found == action.into();
                if rules.text_rules.iter().any(is_text) {
                    self.state.layout.get_mut()?.pass_indentation();
                    return Some(found);
                }
                self.put_back();
            }
            let (rest, is_last) = (&input[self.end..horizon.end], horizon.edge == Edge::End);
            let layout = self.state.layout.get_mut()?;
            let len = layout.measure(rest, is_last && !horizon.is_barrier, horizon.longest_token);
            self.extend_to(self.end + len);
        }
        self.resolve(input, horizon)
    }
}
