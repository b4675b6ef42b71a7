//! Finding the end of a comment without the arms. In real source, most of the pieces that
//! the window cannot decide open one.
//!
//! A search gives the comment's match, or `UNDECIDED` and how far it has read if it comes near the input's end.

use core::hint::select_unpredictable;

use crate::machine::{ActionId, Comment, Marker, Match, WindowPlan};
use crate::vector::classifier::{Class, Classifier, Stretch};
use crate::vector::{BLOCK, bytes_at};

impl WindowPlan {
    #[inline(always)]
    pub(super) fn opens_comment(&self, input: &[u8], start: usize) -> bool {
        self.line_comment.as_ref().is_some_and(|comment| comment.opener.is_at(input, start))
            || self.block_comment.as_ref().is_some_and(|comment| comment.opener.is_at(input, start))
    }

    /// The comment at `start` if one opens there, perhaps with the next few of its kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn match_comment<I: Classifier>(
        &self,
        classifier: I,
        input: &[u8],
        start: usize,
    ) -> Option<Match> {
        if let Some(comment) = &self.block_comment
            && comment.opener.is_at(input, start)
        {
            return Some(comment.finish(classifier, input, start, comment.closer.len()));
        }
        let comment = self.line_comment.as_ref().filter(|it| it.opener.is_at(input, start))?;
        Some(match self.blanks_of_runs::<I>() {
            Some(blanks) => comment.finish_run(classifier, blanks, input, start),
            None => comment.finish(classifier, input, start, 0),
        })
    }

    /// The blanks between line comments, if those are taken in runs. A run takes four classes for
    /// each block, which pays only with a byte shuffle.
    #[inline(always)]
    fn blanks_of_runs<I: Classifier>(&self) -> Option<&Class> {
        self.line_comment.as_ref().filter(|comment| comment.action.0 == ActionId::SKIP.0)?;
        let blanks = self.blanks.as_ref()?;
        (I::HAS_SHUFFLE && blanks.contains(b'\n') && !self.keeps_line_starts).then_some(blanks)
    }

    /// Whether a comment often comes directly after those that `match_comment` has taken.
    #[inline(always)]
    pub(super) fn may_leave_comment<I: Classifier>(&self) -> bool {
        self.blanks_of_runs::<I>().is_none()
            || self.block_comment.is_some()
            || self.skipped.is_some()
    }
}

impl Marker {
    #[inline(always)]
    fn len(&self) -> usize {
        1 + usize::from(self.second.is_some())
    }

    /// Whether this stands at `at`. The last byte of the input is left to the arms.
    #[inline(always)]
    fn is_at(&self, input: &[u8], at: usize) -> bool {
        let Some(&[first, second]) = bytes_at(input, at) else { return false };
        self.first.contains(first)
            && self.second.as_ref().is_none_or(|class| class.contains(second))
    }

    /// The bytes of the block at which this starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(&self, text: Stretch<'_, impl Classifier>) -> u64 {
        match &self.second {
            Some(second) => text.members(&self.first) & text.before_members(second),
            None => text.members(&self.first),
        }
    }
}

impl Comment {
    /// The comment that opens at `start`, with so many bytes of its closer as are `kept`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(
        &self,
        classifier: impl Classifier,
        input: &[u8],
        start: usize,
        kept: usize,
    ) -> Match {
        let mut at = start + self.opener.len();
        while let Some(bytes) = bytes_at(input, at) {
            let closers = self.closer.find(Stretch(classifier, bytes));
            if closers != 0 {
                let end = at + closers.trailing_zeros() as usize + kept;
                // A line comment may be ended by U+2028, and then every wide character stops this.
                if self.closer.first.has_non_ascii && !bytes[end - at].is_ascii() {
                    break;
                }
                return Match { action: self.action, end };
            }
            at += BLOCK;
        }
        Match { action: ActionId::UNDECIDED, end: at }
    }

    /// The line comment that opens at `start` and all that follow it with only `blanks` between them, as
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
    fn finish_run(
        &self,
        classifier: impl Classifier,
        blanks: &Class,
        input: &[u8],
        start: usize,
    ) -> Match {
        let (mut at, mut end, mut carry) = (start, start, 0);
        while let Some(bytes) = bytes_at(input, at) {
            let in_line = !Stretch(classifier, bytes).members(&self.closer.first);
            // A comment that goes on from the block before opens again at the first byte.
            let openers = self.opener.find(Stretch(classifier, bytes)) | carry & in_line;
            let (sum, goes_on) = in_line.overflowing_add(openers);
            // An opener inside a comment keeps its bit, as the carry is added to it too.
            let inside = (!sum | openers) & in_line;
            let blanks = Stretch(classifier, bytes).members(blanks);
            let others = !(inside | blanks);
            let breaks = if self.closer.first.has_non_ascii { blanks & !in_line } else { !in_line };
            let ends = (inside << 1 | carry) & breaks & (others ^ others.wrapping_sub(1));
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
