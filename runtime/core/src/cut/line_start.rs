//! Reading the white space at the start of a line, under layout.

use super::{Cursor, Edge, Found, Limits, Pending};
use crate::base::is_line_break;
use crate::machine::{ActionId, Machine, ModeCode};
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

impl<M: Machine> Cursor<M> {
    /// What [`cut`](Self::cut) gives on a line that is not open, or `None` if it is open now. Most
    /// lines have one mark at most, and that is given as a plain match.
    #[inline(never)]
    pub(super) fn start_line<C: ModeCode>(
        &mut self,
        input: &[u8],
        sure_until: usize,
    ) -> Option<ActionId> {
        if !self.open_plain_line::<C>(input, sure_until) {
            return Some(ActionId::UNDECIDED);
        }
        let (Some(rules), Some(layout)) = (&M::LAYOUT, self.state.layout.get_mut()) else {
            return None;
        };
        if layout.is_open() {
            return None;
        }
        let Some((mark, len)) = layout.only_mark(rules) else { return Some(ActionId::UNDECIDED) };
        self.start = self.end - len;
        Some(mark)
    }

    /// The fast path for the usual line: spaces, and then a byte with which only tokens start that
    /// count. Tells whether it is such a line, which is then open or has marks due.
    #[inline(always)]
    fn open_plain_line<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> bool {
        let (Some(rules), Some(openers)) = (&M::LAYOUT, C::LINE_OPENERS) else { return false };
        let Some(layout) = self.state.layout.get() else { return false };
        if !layout.is_at_line_start() {
            return false;
        }
        let may_be_blank = C::IS_INITIAL && layout.is_indenting();
        let (from, end) = loop {
            // Empty lines mean nothing to layout. A later mode may have a rule for them.
            let mut from = self.end;
            while C::IS_INITIAL && from < input.len() && is_line_break(input[from]) {
                from += 1;
            }
            let end = run::<M::Vectors>(input, from, SPACES);
            M::count_steps(end - self.end);
            let is_in_sight =
                end < input.len() && end <= sure_until && ((end - from) as u64) < u32::MAX.into();
            if is_in_sight && openers.contains(input[end]) {
                break (from, end);
            }
            // They must not be passed again for each of them.
            if from <= sure_until {
                self.extend_to(from);
            }
            if !is_in_sight || !may_be_blank || !self.pass_comment::<C>(input, end, sure_until) {
                return false;
            }
        };
        let Some(layout) = self.state.layout.get_mut() else { return false };
        layout.open_after_spaces(rules, (end - from) as u32);
        self.extend_to(end);
        true
    }

    /// If a plain skip reaches from `start` to the end of its line, moves there. What is left of
    /// the line is then an empty one.
    #[inline(never)]
    fn pass_comment<C: ModeCode>(&mut self, input: &[u8], start: usize, sure_until: usize) -> bool {
        let before = (self.start, self.end);
        let is_passed = self.attempt_out_of_line::<C>(input, start, sure_until).0
            == ActionId::SKIP.0
            && self.end < input.len()
            && is_line_break(input[self.end]);
        if !is_passed {
            self.move_to(before.0, before.1);
        }
        is_passed
    }

    /// As [`resolve`](Self::resolve), but first takes the indentation if a line starts here.
    pub(crate) fn resolve_after_indentation(
        &mut self,
        input: &[u8],
        limits: &Limits<'_>,
        pending: &mut Pending,
    ) -> Option<Found> {
        if let Some(rules) = &M::LAYOUT
            && !self.state.is_line_open()
        {
            let mode = self.state.mode();
            if rules.is_text_mode(mode)
                && self.state.layout.get().is_some_and(|layout| layout.is_at_line_start())
            {
                let found = self.resolve(input, limits, pending)?;
                let is_text =
                    |&(of, action): &(_, ActionId)| of == mode && found == Found::Action(action);
                if rules.text_rules.iter().any(is_text) {
                    self.state.layout.get_mut()?.pass_indentation();
                    return Some(found);
                }
                self.put_back();
            }
            let rest = &limits.view(input).bytes[self.end..];
            let is_last = limits.edge == Edge::End && limits.barrier.is_none();
            let len = self.state.layout.get_mut()?.measure(rest, is_last, limits.longest_token);
            M::count_steps(len);
            self.extend_to(self.end + len);
        }
        self.resolve(input, limits, pending)
    }
}
