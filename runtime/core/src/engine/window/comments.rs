//! Finding the end of a skipped comment without the arms. In real source, most of the pieces that
//! the window cannot decide open one.

use crate::engine::machine::{ActionId, Match};
use crate::vector::classifier::{Class, Classifier};
use crate::vector::{BLOCK, bytes_at};

/// A plain skip that runs from its opener to the next closer, whatever lies between.
pub struct PlainComment {
    /// One or two bytes.
    pub opener: &'static [u8],
    pub closer: Closer,
}

pub enum Closer {
    /// The comment ends before any of these.
    LineBreak(Class),
    /// It ends with one byte of each.
    Pair(Class, Class),
}

impl PlainComment {
    /// Whether a text that starts with `head` starts with this comment.
    #[inline(always)]
    pub(in crate::engine) fn opens(&self, head: [u8; 2]) -> bool {
        match *self.opener {
            [first, second] => head == [first, second],
            _ => head[0] == self.opener[0],
        }
    }

    /// The comment that opens at `start`. It is `UNDECIDED` if it comes near the end of `input`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn finish(&self, classifier: impl Classifier, input: &[u8], start: usize) -> Match {
        let mut at = start + self.opener.len();
        while let Some(bytes) = bytes_at::<{ BLOCK + 1 }>(input, at) {
            let ([block @ .., _], [_, shifted @ ..]) = (bytes, bytes);
            let (closers, len) = match &self.closer {
                Closer::LineBreak(breaks) => (classifier.members(block, breaks), 0),
                Closer::Pair(first, second) => {
                    (classifier.members(block, first) & classifier.members(shifted, second), 2)
                }
            };
            if closers != 0 {
                let end = at + closers.trailing_zeros() as usize + len;
                return Match { action: ActionId::SKIP, end };
            }
            at += BLOCK;
        }
        Match { action: ActionId::UNDECIDED, end: at }
    }
}
