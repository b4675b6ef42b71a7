//! Finding the end of a skipped comment without the arms. In real source, most of the pieces that
//! the window cannot decide open one.
//!
//! A search gives a skip, or `UNDECIDED` and how far it has read if it comes near the input's end.

use core::hint::select_unpredictable;

use crate::engine::machine::{ActionId, Match};
use crate::vector::classifier::{Class, Classifier};
use crate::vector::{BLOCK, Block, bytes_at};

/// A plain skip from its opener up to the next of `breaks`, whatever lies between.
pub struct LineComment {
    pub opener: CommentMark,
    pub breaks: Class,
}

/// A plain skip from its opener through the next closer, whatever lies between.
pub struct BlockComment {
    pub opener: CommentMark,
    pub closer: CommentMark,
}

/// An opener or a closer, of one or two bytes. Each class has one member.
pub struct CommentMark(pub Class, pub Option<Class>);

/// A block, and the byte after it.
type Bytes = [u8; BLOCK + 1];

#[inline(always)]
fn block_of([block @ .., _]: &Bytes) -> &Block {
    block
}

impl CommentMark {
    #[inline(always)]
    fn len(&self) -> usize {
        1 + usize::from(self.1.is_some())
    }

    /// Whether this stands at `at`. The last byte of the input is left to the arms.
    #[inline(always)]
    pub(super) fn is_at(&self, input: &[u8], at: usize) -> bool {
        let Some(&[first, second]) = bytes_at(input, at) else { return false };
        self.0.contains(first) && self.1.as_ref().is_none_or(|class| class.contains(second))
    }

    /// The bytes of the block at which this starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, classifier: impl Classifier, bytes: &Bytes) -> u64 {
        let [_, shifted @ ..] = bytes;
        let firsts = classifier.members(block_of(bytes), &self.0);
        match &self.1 {
            Some(second) => firsts & classifier.members(shifted, second),
            None => firsts,
        }
    }
}

impl BlockComment {
    /// The comment that opens at `start`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn finish(&self, classifier: impl Classifier, input: &[u8], start: usize) -> Match {
        let mut at = start + self.opener.len();
        while let Some(bytes) = bytes_at(input, at) {
            let closers = self.closer.find(classifier, bytes);
            if closers != 0 {
                let end = at + closers.trailing_zeros() as usize + self.closer.len();
                return Match { action: ActionId::SKIP, end };
            }
            at += BLOCK;
        }
        Match { action: ActionId::UNDECIDED, end: at }
    }
}

impl LineComment {
    /// The comment that opens at `start`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn finish(&self, classifier: impl Classifier, input: &[u8], start: usize) -> Match {
        let mut at = start;
        while let Some(block) = bytes_at(input, at) {
            let breaks = classifier.members(block, &self.breaks);
            if breaks != 0 {
                let end = at + breaks.trailing_zeros() as usize;
                return Match { action: ActionId::SKIP, end };
            }
            at += BLOCK;
        }
        Match { action: ActionId::UNDECIDED, end: at }
    }

    /// The comment that opens at `start` and all that follow it with only `blanks` between them, as
    /// one skip.
    ///
    /// No processor can predict the length of a line, so there is no branch for each. Adding an
    /// opener's bit carries it through its line, and clears the bits on the way:
    ///
    /// ```text
    /// text      //a↵␣//↵b//↵
    /// in_line   111011101110
    /// openers   100001000100
    /// sum       000110011001
    /// inside    111001100110   the bits of `in_line` that were cleared
    /// others    000000001000   neither inside nor blank: the first of these ends the run
    /// ends      000100010000   the breaks that follow a comment, up to there
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn finish_run(
        &self,
        classifier: impl Classifier,
        blanks: &Class,
        input: &[u8],
        start: usize,
    ) -> Match {
        let (mut at, mut end, mut carry) = (start, start, 0);
        while let Some(bytes) = bytes_at(input, at) {
            let in_line = !classifier.members(block_of(bytes), &self.breaks);
            // A comment that goes on from the block before opens again at the first byte.
            let openers = self.opener.find(classifier, bytes) | carry & in_line;
            let (sum, goes_on) = in_line.overflowing_add(openers);
            // An opener inside a comment keeps its bit, as the carry is added to it too.
            let inside = (!sum | openers) & in_line;
            let others = !(inside | classifier.members(block_of(bytes), blanks));
            let ends = (inside << 1 | carry) & !in_line & (others ^ others.wrapping_sub(1));
            end = select_unpredictable(ends != 0, at + (ends | 1).ilog2() as usize, end);
            if others != 0 {
                break;
            }
            (at, carry) = (at + BLOCK, goes_on.into());
        }
        if end == start {
            return Match { action: ActionId::UNDECIDED, end: at };
        }
        Match { action: ActionId::SKIP, end }
    }
}
