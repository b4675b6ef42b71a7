//! Filling the window: from a block of text to the bitmaps of its pieces.

use core::marker::PhantomData;

use super::{REACH, Window, WindowPlan};
use crate::engine::machine::ModeCode;
use crate::engine::modes::ModeId;
use crate::vector::classifier::{ByRanges, Class, Classifier, SmallTask};
use crate::vector::stripe::LINE_BREAKS;
use crate::vector::{BLOCK, Block, Vectors, bytes_at};

impl Window {
    /// Moves on to the pieces at or after `from`. If there are only blanks, or a name is too long,
    /// or the edge of a stream too near, the window stays empty. It then returns how far there
    /// are only blanks.
    #[inline(always)]
    pub(in crate::engine) fn refill<V: Vectors, C: ModeCode>(
        &mut self,
        input: &[u8],
        is_whole: bool,
        from: usize,
    ) -> usize {
        let covered = self.base + usize::from(self.shown);
        let goes_on = self.is_shown() && from <= covered;
        let base = if goes_on { covered } else { from };
        if base + REACH + BLOCK <= input.len() {
            V::at_best(Refill::<C> { window: self, goes_on, mode: PhantomData }, input, base)
        } else if base < input.len() {
            self.fill_near_end::<V, C>(&input[base..], is_whole, base)
        } else {
            base
        }
    }

    /// As [`refill`](Self::refill), where there is no block to cut ahead.
    #[inline(never)]
    fn fill_near_end<V: Vectors, C: ModeCode>(
        &mut self,
        rest: &[u8],
        is_whole: bool,
        base: usize,
    ) -> usize {
        let mut padded = [b' '; REACH];
        let bytes = match rest.first_chunk() {
            Some(bytes) => bytes,
            None if is_whole => {
                padded[..rest.len()].copy_from_slice(rest);
                &padded
            }
            None => return base,
        };
        let (Some(plan), Some(block)) = (C::WINDOW, bytes.first_chunk()) else { return base };
        self.fill(C::ID, bytes, base, plan.cut(ByRanges::<V>::NEW, block, rest.len()), Cuts::NONE)
    }

    /// Returns where the pieces end.
    #[inline(always)]
    fn fill(
        &mut self,
        mode: ModeId,
        bytes: &[u8; REACH],
        base: usize,
        Cuts { starts, lasts, len }: Cuts,
        next: Cuts,
    ) -> usize {
        *self = Self {
            bytes: *bytes,
            base,
            starts,
            all_starts: starts,
            lasts,
            len,
            shown: len,
            mode,
            is_withdrawn: false,
            next,
        };
        base + usize::from(len)
    }
}

/// Fills a window that is far from the end of the input, on some instruction set.
struct Refill<'a, C> {
    window: &'a mut Window,
    /// The new pieces come directly after the old ones.
    goes_on: bool,
    mode: PhantomData<C>,
}

impl<C: ModeCode> SmallTask for Refill<'_, C> {
    #[inline(always)]
    fn run<I: Classifier>(self, classifier: I, input: &[u8], base: usize) -> usize {
        let Self { window, goes_on, .. } = self;
        let (Some(plan), Some(wide)) = (C::WINDOW, bytes_at::<{ REACH + BLOCK }>(input, base))
        else {
            return base;
        };
        let cuts = if I::HAS_SHUFFLE && goes_on && window.next.len != 0 {
            window.next
        } else {
            plan.cut(classifier, &wide.as_chunks().0[0], BLOCK)
        };
        // This is wasted if a long token goes past it, so it pays only where it is quick.
        let next = if I::HAS_SHUFFLE {
            plan.cut(classifier, &wide[usize::from(cuts.len) % BLOCK..].as_chunks().0[0], BLOCK)
        } else {
            Cuts::NONE
        };
        window.fill(C::ID, &wide.as_chunks().0[0], base, cuts, next)
    }
}

impl WindowPlan {
    /// Cuts `block`, of which only the first `len` bytes may be input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cut(&self, classifier: impl Classifier, block: &Block, len: usize) -> Cuts {
        let names = classifier.members(block, &self.names);
        let symbols = members(classifier, block, &self.symbols);
        let spaces = members(classifier, block, &self.spaces);
        let mut blanks = members(classifier, block, &self.blanks);
        if self.keeps_line_starts {
            blanks &= !(classifier.members(block, &LINE_BREAKS.plain) << 1 | 1);
        }
        let firsts = !(names & names << 1 | symbols & symbols << 1 | spaces & spaces << 1);
        // The piece that holds the last byte may go on, so it is left for the next window.
        let len = len.min((firsts | 1).ilog2() as usize);
        let seen = (1 << len) - 1;
        Cuts { starts: firsts & !blanks & seen, lasts: firsts >> 1 | !(seen >> 1), len: len as u8 }
    }
}

#[inline(always)]
fn members(classifier: impl Classifier, block: &Block, class: &Option<Class>) -> u64 {
    if let Some(class) = class { classifier.members(block, class) } else { 0 }
}

/// The pieces of one block. [`Window`] says what the fields mean.
#[derive(Clone, Copy)]
pub(super) struct Cuts {
    starts: u64,
    lasts: u64,
    len: u8,
}

impl Cuts {
    pub(super) const NONE: Self = Self { starts: 0, lasts: 0, len: 0 };
}
