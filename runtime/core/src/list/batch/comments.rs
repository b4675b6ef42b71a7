//! The first pass's share in skipped comments: each becomes one blank piece, and needs no arms.
//!
//! An opener is taken for one wherever a piece starts, even inside a string. That costs speed, but
//! no token is wrong: the string then ends inside the piece, and the arms go on to the next one.

use super::bits::{Shift, Sum};
use super::pieces::BlockPieces;
use crate::machine::BatchPlan;
use crate::vector::classifier::{Classifier, Stretch};

/// What one block needs to know of the comments before it.
#[derive(Default)]
pub(super) struct CommentCutter {
    lines: Sum,
    blocks: Sum,
    openers: Shift,
    closers: Shift,
    inside: Shift,
}

impl CommentCutter {
    /// An opener's bit is carried through the bytes that end no comment, and changes each of them:
    ///
    /// ```text
    /// text       a /* b */ c
    /// open       11111111011
    /// openers    00100000000
    /// sum        11000000111
    /// comments   00111111100
    /// ```
    ///
    /// Where the two kinds of comment overlap, only the arms can tell which came first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn cut(
        &mut self,
        text: Stretch<'_, impl Classifier>,
        plan: &BatchPlan,
        pieces: &mut BlockPieces,
    ) {
        let [mut lines, mut blocks, mut doubtful] = [0; 3];
        if let Some(comment) = &plan.line_comment {
            let openers = comment.opener.find(text) & pieces.firsts;
            let open = !comment.closer.find(text);
            lines = (self.lines.add(openers, open) ^ open | openers) & open;
        }
        if let Some(comment) = &plan.block_comment {
            let closers = comment.closer.find(text);
            let open = !self.closers.after(closers);
            let openers = comment.opener.find(text) & pieces.firsts & open;
            blocks = self.blocks.add(openers, open) ^ open | openers;
            // In `/*/` the closer would share a byte with the opener.
            doubtful = self.openers.after(openers) & closers | lines & blocks;
        }
        let inside = lines | blocks;
        let after_inside = self.inside.after(inside);
        pieces.firsts = pieces.firsts & !inside | inside ^ after_inside;
        pieces.doubtful = pieces.doubtful & !(inside | after_inside) | doubtful;
        pieces.irregular &= !inside;
        pieces.blanks |= inside;
    }
}
