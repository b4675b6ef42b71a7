//! Bitmaps of where tokens start in the next 64 bytes.
//!
//! The window cuts its bytes into *pieces*: runs of name bytes, of symbols or of spaces, and single
//! other bytes, with blanks left out. Most pieces are whole tokens, and two table look-ups tell
//! which. The place of the next piece is known before this one has been read, and names, keywords
//! and punctuation all take one path without a branch between them.
//!
//! ```text
//! text     let ab=(c);
//! names    11101100100
//! blanks   00010000000
//! firsts   10011011111   a byte starts a run unless it and the one before are both name bytes
//! starts   10001011111   the firsts that are not blanks: one for each piece
//! lasts    00110111111   the firsts, moved back by one
//! ```
//!
//! The next piece starts at the lowest bit of `starts`, and ends with the first bit of `lasts`
//! from there on.

mod plan;
mod refill;

use core::hint::select_unpredictable;

pub use plan::{Pieces, WindowPlan};

use super::machine::{ActionId, ContextId};
use super::modes::ModeId;
use crate::vector::{BLOCK, CHUNK, bytes_at};
use refill::Cuts;

/// The window and a chunk more, so that a keyword can be loaded from anywhere in it.
const REACH: usize = BLOCK + CHUNK;

pub struct Window {
    /// A copy needs no bounds checks, and can be padded at the end of the input.
    bytes: [u8; REACH],
    base: usize,
    /// The first byte of each piece still to come.
    starts: u64,
    /// The first byte of every piece.
    all_starts: u64,
    /// The bytes after which a run does not go on.
    lasts: u64,
    /// The pieces, and the blanks after them, cover so many bytes.
    len: u8,
    /// The same, or 0 while the window is hidden.
    shown: u8,
    /// The mode that it was filled for. It is kept through a short visit to a mode without one.
    mode: ModeId,
    /// It has not been filled since [`withdraw`](Self::withdraw).
    is_withdrawn: bool,
    /// The block after these pieces is cut along with them, so that its first token need not wait
    /// for the vectors. If it has not been, its length is 0.
    next: Cuts,
}

/// Field by field, since LLVM would call `memcpy` for the whole. Most clones only peek at a token
/// or two, so the block that was cut ahead is left out.
impl Clone for Window {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { next: Cuts::NONE, ..*self }
    }
}

impl Default for Window {
    #[inline(always)]
    fn default() -> Self {
        Self {
            bytes: [0; REACH],
            base: 0,
            starts: 0,
            all_starts: 0,
            lasts: 0,
            len: 0,
            shown: 0,
            mode: ModeId(0),
            is_withdrawn: false,
            next: Cuts::NONE,
        }
    }
}

impl Window {
    #[inline(always)]
    pub(super) fn forget(&mut self) {
        (self.starts, self.len, self.shown) = (0, 0, 0);
    }

    /// Takes the pieces away, and returns what [`reinstate`](Self::reinstate) needs.
    #[inline(always)]
    pub(super) fn withdraw(&mut self) -> u8 {
        let len = self.len;
        self.forget();
        self.is_withdrawn = true;
        len
    }

    /// Undoes `withdraw`, or forgets what has been filled in since. The window is left hidden.
    #[inline(always)]
    pub(super) fn reinstate(&mut self, len: u8) {
        self.forget();
        self.len = if self.is_withdrawn { len } else { 0 };
    }

    #[inline(always)]
    fn is_shown(&self) -> bool {
        self.shown != 0
    }

    /// Shows the pieces from `offset` on if they were cut for `mode`, and hides them if not.
    #[inline(always)]
    pub(super) fn enter(&mut self, mode: ModeId, offset: usize) {
        self.shown = if mode.0 == self.mode.0 && offset >= self.base { self.len } else { 0 };
        self.seek(offset);
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.starts == 0
    }

    /// Whether the window was filled, and a token has gone past it to `offset`.
    #[inline(always)]
    pub(super) fn lies_before(&self, offset: usize) -> bool {
        self.is_shown() && offset > self.base + usize::from(self.shown)
    }

    /// Where the next piece starts. The window must not be empty.
    #[inline(always)]
    pub(super) fn next_start(&self) -> usize {
        debug_assert!(!self.is_empty());
        self.base + self.starts.trailing_zeros() as usize
    }

    /// Takes the next piece unless it has a hazard, and gives its action and span. If that action
    /// is `UNDECIDED`, the piece is no whole token after all. The window must not be empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn pop(
        &mut self,
        plan: &WindowPlan,
        previous: ContextId,
    ) -> Option<(ActionId, usize, usize)> {
        debug_assert!(!self.is_empty());
        let pieces = plan.pieces;
        let start = self.starts.trailing_zeros() as usize % 64;
        if plan.skips_in_context(self.bytes[start], previous) {
            self.starts &= self.starts - 1;
            return Some((ActionId::SKIP, self.base + start, self.base + start + 1));
        }
        let extra = (self.lasts >> start).trailing_zeros() as usize;
        let first = pieces.firsts[usize::from(self.bytes[start])];
        let after = self.bytes[(start + extra) % 64 + 1];
        if first as u32 & (pieces.after[usize::from(after)] | pieces.lengths[extra]) != 0 {
            return None;
        }
        // Were this a plain load too, LLVM would make a branch of the choice between the two.
        let mut action = (first >> 32) as u32;
        if !plan.by_context.is_empty() {
            let in_context = plan.by_context[previous.0 as usize].0.into();
            action = select_unpredictable(action == ActionId::SKIP.0.into(), in_context, action);
        }
        if let Some(texts) = plan.texts {
            let (slot, difference) = texts.slot(bytes_at(&self.bytes, start)?, extra);
            action = select_unpredictable(difference == 0, texts.actions[slot].into(), action);
        }
        self.starts &= self.starts - 1;
        let start = self.base + start;
        Some((ActionId(action as u16), start, start + extra + 1))
    }

    /// Goes to the pieces from `offset` on, where some token has ended. If that is inside a run,
    /// the rest of the run becomes a piece.
    #[inline(always)]
    pub(super) fn seek(&mut self, offset: usize) {
        let passed = offset.wrapping_sub(self.base);
        let here = 1_u64 << (passed % 64);
        let starts = (self.all_starts | here & !self.lasts << 1) & here.wrapping_neg();
        self.starts = select_unpredictable(passed < usize::from(self.shown), starts, 0);
    }
}
