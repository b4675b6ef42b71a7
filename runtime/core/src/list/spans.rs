//! The spans of a list, kept so that an edit need not touch all those after it.

use alloc::vec::Vec;
use core::ops::Range;

/// A start and an end in the text.
pub(super) type Offsets = [u32; 2];

/// A gap buffer. The spans after the gap are stored less `shift`, so an edit at the gap moves them
/// all with one addition. The gap goes to each edit, which costs time for the items between that
/// edit and the one before it.
#[derive(Clone, Default)]
pub(super) struct Spans {
    stored: Vec<Offsets>,
    gap: Range<usize>,
    shift: u32,
}

impl From<Vec<Offsets>> for Spans {
    #[inline]
    fn from(stored: Vec<Offsets>) -> Self {
        Self { gap: stored.len()..stored.len(), stored, shift: 0 }
    }
}

#[inline(always)]
pub(super) fn shifted([start, end]: Offsets, shift: u32) -> Offsets {
    [start.wrapping_add(shift), end.wrapping_add(shift)]
}

impl Spans {
    #[inline]
    pub(super) fn get(&self, index: usize) -> Offsets {
        if index < self.gap.start {
            self.stored[index]
        } else {
            shifted(self.stored[self.gap.end..][index - self.gap.start], self.shift)
        }
    }

    /// How many spans end at or before `offset`.
    pub(super) fn count_before(&self, offset: u32) -> usize {
        let (before, after) = (&self.stored[..self.gap.start], &self.stored[self.gap.end..]);
        before.partition_point(|span| span[1] <= offset)
            + after.partition_point(|span| span[1].wrapping_add(self.shift) <= offset)
    }

    /// Puts `new` in the place of the spans at `old`, and moves all later ones by `shift`.
    pub(super) fn replace(&mut self, old: Range<usize>, new: &[Offsets], shift: u32) {
        self.move_gap(self.gap.start.clamp(old.start, old.end));
        self.gap = old.start..self.gap.end + (old.end - self.gap.start);
        if self.gap.len() < new.len() {
            let more = new.len() - self.gap.len() + spare_room(self.stored.len());
            let len = self.stored.len();
            self.stored.reserve_exact(more);
            self.stored.resize(len + more, [0; 2]);
            self.stored.copy_within(self.gap.end..len, self.gap.end + more);
            self.gap.end += more;
        }
        self.stored[old.start..][..new.len()].copy_from_slice(new);
        self.gap.start += new.len();
        self.shift = self.shift.wrapping_add(shift);
    }

    fn move_gap(&mut self, to: usize) {
        let (from, len) = (self.gap.start, self.gap.len());
        let (moved, destination, shift) = if to < from {
            (to..from, to + len, self.shift.wrapping_neg())
        } else {
            (from + len..to + len, from, self.shift)
        };
        // With no gap and no shift, as in a new list, nothing would change.
        if len > 0 || shift != 0 {
            self.stored.copy_within(moved.clone(), destination);
            for span in &mut self.stored[destination..][..moved.len()] {
                *span = shifted(*span, shift);
            }
        }
        self.gap = to..to + len;
    }
}

/// What to add to a full array of `len` items, so that the next edits fit.
pub(super) fn spare_room(len: usize) -> usize {
    len / 64 + 16
}
