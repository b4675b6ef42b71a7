//! Reading the white space at the start of a line, under layout.

use super::cursor::Cursor;
use super::layout::Phase;
use super::machine::{ActionId, Machine, ModeCode};
use super::part::Part;
use super::resolve::Found;
use super::view::{Bounds, Edge};
use crate::position::is_line_break;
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
    fn mode(&self) -> super::modes::ModeId {
        self.0.mode()
    }

    #[inline(always)]
    fn run<C: ModeCode>(self) -> bool {
        self.0.open_plain_line::<C>(self.1, usize::MAX) && self.0.state.is_line_open()
    }
}

impl<M: Machine> Cursor<M> {
    /// As [`open_plain_line`](Self::open_plain_line), in the current mode and on whole input.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn open_usual_line(&mut self, input: &[u8]) -> bool {
        M::in_mode(OpenLine(self, input))
    }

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
        let may_be_blank = C::ID.0 == 0 && matches!(layout.line.phase, Phase::Indenting);
        let (from, end) = loop {
            // Empty lines mean nothing to layout. A later mode may have a rule for them.
            let mut from = self.end;
            while C::ID.0 == 0 && from < input.len() && is_line_break(input[from]) {
                from += 1;
            }
            let end = run::<M::Vectors>(input, from, SPACES);
            let is_in_sight =
                end < input.len() && end <= sure_until && end - from <= u32::MAX as usize;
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
    #[inline]
    pub(crate) fn resolve_after_indentation(
        &mut self,
        input: &[u8],
        bounds: &mut Bounds<'_>,
    ) -> Option<Found> {
        if let Some(rules) = &M::LAYOUT
            && !self.state.is_line_open()
        {
            let mode = self.mode();
            if rules.is_text_mode(mode)
                && self.state.layout.get().is_some_and(|layout| layout.is_at_line_start())
            {
                let found = self.resolve(input, bounds)?;
                let is_text = |&(of, action): &(_, ActionId)| of == mode && found == action.into();
                if rules.text_rules.iter().any(is_text) {
                    self.state.layout.get_mut()?.pass_indentation();
                    return Some(found);
                }
                self.put_back();
            }
            let (rest, is_last) = (&input[self.end..bounds.end], bounds.edge == Edge::End);
            let layout = self.state.layout.get_mut()?;
            let len = layout.measure(rest, is_last && !bounds.is_barrier, bounds.longest_token);
            self.extend_to(self.end + len);
        }
        self.resolve(input, bounds)
    }
}
