//! The first pass's share in skipped comments: each becomes one blank piece, and needs no arms.
//!
//! An opener is taken for one wherever a piece starts, even inside a string. That costs speed, but
//! no token is wrong: the string then ends inside the piece, and the arms go on to the next one.

use super::bits::{Shift, Sum};
use super::pieces::StripePieces;
use crate::machine::{BatchPlan, Marker};
use crate::vector::stripe::{Stripe, StripeClass};

/// What one stripe needs to know of the comments before it.
#[derive(Default)]
pub(super) struct CommentCutter {
    lines: Sum,
    blocks: Sum,
    openers: Shift,
    closers: Shift,
    inside: Shift,
}

/// The bytes at which `marker` starts.
#[cfg_attr(not(debug_assertions), inline(always))]
fn find<S: Stripe>(stripe: &S, marker: &Marker<StripeClass>) -> S::Bits {
    match &marker.second {
        Some(second) => stripe.members(&marker.first) & stripe.before_members(second),
        None => stripe.members(&marker.first),
    }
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
    pub(super) fn cut<S: Stripe>(
        &mut self,
        stripe: &S,
        plan: &BatchPlan,
        pieces: &mut StripePieces<S::Bits>,
    ) {
        let [mut lines, mut blocks, mut doubtful] = [stripe.repeat(0); 3];
        if let Some(comment) = &plan.line_comment {
            let openers = find(stripe, &comment.opener) & pieces.firsts;
            let open = !find(stripe, &comment.closer);
            lines = (self.lines.add(openers, open) ^ open | openers) & open;
        }
        if let Some(comment) = &plan.block_comment {
            let closers = find(stripe, &comment.closer);
            let open = !self.closers.after(closers);
            let openers = find(stripe, &comment.opener) & pieces.firsts & open;
            blocks = self.blocks.add(openers, open) ^ open | openers;
            // In `/*/` the closer would share a byte with the opener.
            doubtful = self.openers.after(openers) & closers | lines & blocks;
        }
        let inside = lines | blocks;
        let after_inside = self.inside.after(inside);
        pieces.firsts = pieces.firsts & !inside | inside ^ after_inside;
        pieces.doubtful = pieces.doubtful & !(inside | after_inside) | doubtful;
        pieces.irregular = pieces.irregular & !inside;
        pieces.blanks = pieces.blanks | inside;
    }
}
