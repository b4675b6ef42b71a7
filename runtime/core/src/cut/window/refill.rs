//! Filling the window: from a block of text to the bitmaps of its pieces.

use core::marker::PhantomData;

use super::{REACH, Window};
use crate::base::rarely;
use crate::machine::{ModeCode, ModeId, WindowPlan};
use crate::vector::classifier::{Class, Classifier, SmallTask};
use crate::vector::stripe::LINE_BREAKS;
use crate::vector::{BLOCK, Block, Vectors, bytes_at};

impl Window {
    /// Moves on to the pieces at or after `from`. If there are only blanks, or a name is too long,
    /// or the edge of a stream too near, the window stays empty. It then returns how far there
    /// are only blanks. It must not [lie before](Self::lies_before) `from`.
    #[inline(always)]
    pub(super) fn refill<V: Vectors, C: ModeCode, I: Classifier>(
        &mut self,
        classifier: I,
        input: &[u8],
        is_whole: bool,
        from: usize,
    ) -> usize {
        debug_assert!(!self.lies_before(from));
        let goes_on = self.is_shown();
        let base = if goes_on { self.base + usize::from(self.shown) } else { from };
        let (Some(plan), Some(wide)) = (C::WINDOW, bytes_at::<{ REACH + BLOCK }>(input, base))
        else {
            rarely();
            let task = FillNearEnd::<C> { window: self, is_whole, mode: PhantomData };
            return V::at_best(task, input, base);
        };
        let cuts = if I::HAS_SHUFFLE && goes_on && self.next.len != 0 {
            self.next
        } else {
            plan.cut(classifier, &wide.as_chunks().0[0], BLOCK)
        };
        let covered = self.fill(C::CUTS_LIKE, &wide.as_chunks().0[0], base, cuts);
        // This is wasted if a long token goes past it, so it pays only where it is quick.
        if I::HAS_SHUFFLE {
            let ahead = &wide[usize::from(cuts.len) % BLOCK..];
            self.next = plan.cut(classifier, &ahead.as_chunks().0[0], BLOCK);
        }
        covered
    }

    /// Returns where the pieces end.
    #[inline(always)]
    fn fill(
        &mut self,
        mode: ModeId,
        bytes: &[u8; REACH],
        base: usize,
        Cuts { firsts, kept, len }: Cuts,
    ) -> usize {
        *self = Self {
            bytes: *bytes,
            base,
            starts: firsts & kept,
            ends: firsts & kept << 1,
            firsts,
            kept,
            len,
            shown: len,
            mode,
            is_withdrawn: false,
            next: Cuts::NONE,
        };
        base + usize::from(len)
    }
}

/// [`Window::refill`], where there is no block to cut ahead.
struct FillNearEnd<'a, C> {
    window: &'a mut Window,
    is_whole: bool,
    mode: PhantomData<C>,
}

impl<C: ModeCode> SmallTask for FillNearEnd<'_, C> {
    #[inline(always)]
    fn run<I: Classifier>(self, classifier: I, input: &[u8], base: usize) -> usize {
        let Some(rest @ [_, ..]) = input.get(base..) else { return base };
        let mut padded = [b' '; REACH];
        let bytes = match rest.first_chunk() {
            Some(bytes) => bytes,
            None if self.is_whole => {
                padded[..rest.len()].copy_from_slice(rest);
                &padded
            }
            None => return base,
        };
        let (Some(plan), Some(block)) = (C::WINDOW, bytes.first_chunk()) else { return base };
        self.window.fill(C::CUTS_LIKE, bytes, base, plan.cut(classifier, block, rest.len()))
    }
}

impl WindowPlan {
    /// Cuts `block`, of which only the first `len` bytes may be input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cut(&self, classifier: impl Classifier, block: &Block, len: usize) -> Cuts {
        let names = classifier.members(block, &self.names);
        let before_names = names | members(classifier, block, &self.sigils);
        let pairs =
            pairs(classifier, block, &self.operators) | pairs(classifier, block, &self.line_break);
        let spaces = members(classifier, block, &self.spaces);
        let mut blanks = members(classifier, block, &self.blanks);
        if self.keeps_line_starts {
            blanks &= !(classifier.members(block, &LINE_BREAKS.plain) << 1 | 1);
        }
        let firsts = !(names & before_names << 1 | pairs | spaces & spaces << 1);
        // The piece that holds the last byte may go on, so it is left for the next window. So is a
        // run of spaces that goes on into the padding. Thus a piece always ends where a run starts.
        let len = len.min((firsts | 1).ilog2() as usize);
        let seen = (1 << len) - 1;
        Cuts { firsts, kept: !blanks & seen, len: len as u8 }
    }
}

#[inline(always)]
fn members(classifier: impl Classifier, block: &Block, class: &Option<Class>) -> u64 {
    if let Some(class) = class { classifier.members(block, class) } else { 0 }
}

/// The bytes of the second class that follow one of the first.
#[inline(always)]
fn pairs(classifier: impl Classifier, block: &Block, classes: &Option<[Class; 2]>) -> u64 {
    let Some([first, second]) = classes else { return 0 };
    classifier.members(block, first) << 1 & classifier.members(block, second)
}

/// The pieces of one block. [`Window`] says what the fields mean.
#[derive(Clone, Copy)]
pub(super) struct Cuts {
    firsts: u64,
    kept: u64,
    len: u8,
}

impl Cuts {
    pub(super) const NONE: Self = Self { firsts: 0, kept: 0, len: 0 };
}
