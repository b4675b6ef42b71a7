//! Filling the window: from a block of text to the bitmaps of its pieces.

use core::marker::PhantomData;

use super::{REACH, Window};
use crate::base::rarely;
use crate::machine::{ModeCode, WindowPlan};
use crate::vector::classifier::{Class, Classifier, LINE_BREAKS, Task};
use crate::vector::{BLOCK, Block, bytes_at};

/// Moves the window on to the pieces at or after `from`, and gives where they end. If there are only
/// blanks, or a name is too long, or the edge of a stream too near, the window stays empty, and this
/// gives how far there are only blanks.
pub(super) struct Refill<'a, C> {
    pub(super) window: &'a mut Window,
    pub(super) input: &'a [u8],
    pub(super) sure_until: usize,
    pub(super) from: usize,
    pub(super) mode: PhantomData<C>,
}

impl<C: ModeCode> Task for Refill<'_, C> {
    type Output = usize;

    #[inline(always)]
    fn run<I: Classifier>(self, classifier: I) -> usize {
        let Self { window, input, sure_until, from, .. } = self;
        // Only blanks lie between the last piece and the window's end.
        let base = if window.is_shown() {
            from.max(window.base + usize::from(window.shown))
        } else {
            from
        };
        let mut padded;
        let (bytes, seen) = match (bytes_at::<REACH>(input, base), input.get(base..)) {
            (Some(bytes), _) => (bytes, BLOCK),
            (None, Some(rest @ [_, ..])) if sure_until == usize::MAX => {
                rarely();
                padded = [b' '; REACH];
                padded[..rest.len()].copy_from_slice(rest);
                (&padded, rest.len())
            }
            (None, _) => return base,
        };
        let (Some(plan), Some(block)) = (C::WINDOW, bytes.first_chunk()) else { return base };
        let (firsts, blanks) = plan.cut(classifier, block);
        // The piece that holds the last byte may go on, so it is left for the next window. So is a
        // run of spaces that goes on into the padding. Thus a piece always ends where a run starts.
        let len = seen.min((firsts | 1).ilog2() as usize) as u8;
        let kept = !blanks & ((1 << len) - 1);
        // Made as a whole, the window would be copied by way of the stack.
        window.bytes = *bytes;
        (window.starts, window.ends) = (firsts & kept, firsts & kept << 1);
        (window.base, window.firsts, window.kept) = (base, firsts, kept);
        (window.len, window.shown, window.mode, window.is_withdrawn) =
            (len, len, C::CUTS_LIKE, false);
        base + usize::from(len)
    }
}

impl WindowPlan {
    /// The first byte of every run in `block`, and its blanks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cut(&self, classifier: impl Classifier, block: &Block) -> (u64, u64) {
        let names = classifier.members(block, &self.names);
        let pairs =
            pairs(classifier, block, &self.operators) | pairs(classifier, block, &self.line_break);
        let spaces = members(classifier, block, &self.spaces);
        let mut blanks = members(classifier, block, &self.blanks);
        if self.keeps_line_starts {
            blanks &= !(classifier.members(block, LINE_BREAKS) << 1 | 1);
        }
        (!(names & names << 1 | pairs | spaces & spaces << 1), blanks)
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
