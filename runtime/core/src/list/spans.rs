//! The spans of a list, kept so that an edit need not touch all those after it.

use alloc::vec::Vec;
use core::ops::Range;

use crate::vector::classifier::{Classifier, Task};
use crate::vector::{Native, Vectors};

/// The spans that are moved at once.
const GROUP: usize = 16;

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
        let (source, count) = (moved.start, if len == 0 && shift == 0 { 0 } else { moved.len() });
        let task = Move { stored: &mut self.stored, source, destination, count, shift };
        if Native::with_shuffles(task).is_none() {
            Move { stored: &mut self.stored, source, destination, count, shift }.perform();
        }
        self.gap = to..to + len;
    }
}

/// Moving spans and shifting them, in one pass. That is most of the time that a small edit takes,
/// so it uses the widest vectors that there are.
struct Move<'a> {
    stored: &'a mut [Offsets],
    source: usize,
    destination: usize,
    count: usize,
    shift: u32,
}

impl Move<'_> {
    /// The two ranges may overlap, so it starts at the end that the spans move towards.
    #[inline(always)]
    fn perform(mut self) {
        let (groups, count) = (self.count / GROUP, self.count);
        let singles = groups * GROUP..count;
        if self.destination <= self.source {
            for group in 0..groups {
                self.take::<GROUP>(group * GROUP);
            }
            singles.for_each(|index| self.take::<1>(index));
        } else {
            singles.rev().for_each(|index| self.take::<1>(index));
            for group in (0..groups).rev() {
                self.take::<GROUP>(group * GROUP);
            }
        }
    }

    #[inline(always)]
    fn take<const N: usize>(&mut self, index: usize) {
        let mut spans: [Offsets; N] = self.stored[self.source + index..].as_chunks().0[0];
        for offset in spans.as_flattened_mut() {
            *offset = offset.wrapping_add(self.shift);
        }
        self.stored[self.destination + index..].as_chunks_mut().0[0] = spans;
    }
}

impl Task for Move<'_> {
    type Output = ();

    #[inline(always)]
    fn run<I: Classifier>(self, _: I) {
        self.perform();
    }
}

/// What to add to a full array of `len` items, so that the next edits fit.
pub(super) fn spare_room(len: usize) -> usize {
    len / 64 + 16
}
