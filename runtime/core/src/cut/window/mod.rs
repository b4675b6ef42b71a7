//! Bitmaps of where tokens start in the next 64 bytes.
//!
//! The window cuts its bytes into *pieces*: runs of name bytes or of spaces, operators, and single
//! other bytes, with blanks left out. Most pieces are whole tokens, and two table look-ups tell
//! which. The place of the next piece is known before this one has been read, and names, keywords
//! and punctuation all take one path without a branch between them.
//!
//! ```text
//! text     let␣ab=(c);␣
//! names    111011001000
//! firsts   100110111111   a byte starts a run unless it and the one before are both name bytes
//! kept     111011111110   the bytes that are not blanks
//! starts   100010111110   the firsts that are kept: one for each piece
//! ends     000100111111   the firsts that follow a kept byte: one for each piece too
//! ```
//!
//! The next piece runs from the lowest bit of `starts` up to the lowest of `ends`. Taking it clears
//! those two bits.

mod comments;
mod refill;
mod step;

use core::hint::select_unpredictable;

use super::arms::peek_behind;
use crate::base::rarely;
use crate::machine::{ContextId, Hazards, ModeId, WindowPlan};
use crate::vector::{BLOCK, CHUNK, bytes_at};

/// The window and a chunk more, so that a keyword can be loaded from anywhere in it.
const REACH: usize = BLOCK + CHUNK;

// `starts` and `ends` stand apart, and come before the bytes. `Cursor` gives the reasons.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Window {
    /// The pieces, and the blanks after them, cover so many bytes.
    len: u8,
    /// The same, or 0 while the window is hidden.
    shown: u8,
    /// The first mode that cuts text as it was cut. It is kept through a short visit to a mode without one.
    mode: ModeId,
    /// The first byte of each piece still to come.
    starts: u64,
    /// It has not been filled since [`withdraw`](Self::withdraw).
    is_withdrawn: bool,
    base: usize,
    /// The byte after each piece still to come.
    ends: u64,
    /// The first byte of every run, blanks included.
    firsts: u64,
    /// The bytes of all the pieces.
    kept: u64,
    /// A copy needs no bounds checks, and can be padded at the end of the input.
    bytes: [u8; REACH],
}

impl Default for Window {
    #[inline(always)]
    fn default() -> Self {
        // As a constant it is written in place, and not pieced together on the stack.
        const {
            Self {
                bytes: [0; REACH],
                base: 0,
                starts: 0,
                firsts: 0,
                kept: 0,
                ends: 0,
                len: 0,
                shown: 0,
                mode: ModeId(0),
                is_withdrawn: false,
            }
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

    /// Shows the pieces from `offset` on if they were cut as in `mode`, and hides them if not.
    #[inline(always)]
    pub(super) fn enter(&mut self, mode: ModeId, offset: usize) {
        self.shown = if mode.0 == self.mode.0 && offset >= self.base { self.len } else { 0 };
        self.seek(offset);
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.starts == 0
    }

    /// The next piece. The window must not be empty, and then there is one. The test for `None`
    /// shows LLVM that the length is in the tables' range, and unlike a mask it delays no look-up.
    #[inline(always)]
    pub(super) fn peek(&self) -> Option<Piece> {
        debug_assert!(!self.is_empty());
        debug_assert_eq!(self.starts.count_ones(), self.ends.count_ones());
        let start = self.starts.trailing_zeros() as usize;
        let end = self.ends.trailing_zeros() as usize;
        debug_assert!(start < end);
        if start > end {
            rarely();
            return None;
        }
        Some(Piece { start, end, first_byte: self.bytes[start] })
    }

    /// Whether `piece` may be only a part of a token, or more than one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn has_hazard(&self, plan: &WindowPlan, piece: Piece, input: &[u8]) -> bool {
        let Hazards { firsts, after, lengths } = plan.hazards;
        let mut hazards = after[usize::from(self.bytes[piece.end])] | lengths[piece.len()];
        if !plan.hazards_before.is_empty() {
            hazards |= plan.hazards_before[peek_behind(input, self.span(piece).0) as usize];
        }
        firsts[usize::from(piece.first_byte)] & hazards != 0
    }

    /// The action of a piece that has no hazard, widened so that no step works on half a register.
    /// If it is `UNDECIDED`, the piece is no whole token after all.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn action(&self, plan: &WindowPlan, piece: Piece, previous: ContextId) -> u32 {
        let mut action = plan.hazards.firsts[usize::from(piece.first_byte)] as u32;
        if let (Some(texts), Some(chunk)) = (plan.texts, bytes_at(&self.bytes, piece.start)) {
            let (slot, difference) = texts.slot(chunk, piece.len());
            action = select_unpredictable(difference == 0, texts.actions[slot].into(), action);
        }
        if !plan.rows.is_empty() {
            action = plan.rows[action as usize + usize::from(previous.0)].into();
        }
        action
    }

    /// Where `piece` starts and ends in the input.
    #[inline(always)]
    pub(super) fn span(&self, piece: Piece) -> (usize, usize) {
        (self.base + piece.start, self.base + piece.end)
    }

    /// Moves past the next piece, which is `piece`, and gives its span.
    #[inline(always)]
    pub(super) fn take(&mut self, piece: Piece) -> (usize, usize) {
        self.starts &= self.starts - 1;
        self.ends &= self.ends - 1;
        self.span(piece)
    }

    /// Goes to the pieces from `offset` on, where some token has ended. If that is inside a run,
    /// the rest of the run becomes a piece.
    #[inline(always)]
    pub(super) fn seek(&mut self, offset: usize) {
        let passed = offset.wrapping_sub(self.base);
        let here = 1_u64 << (passed % 64);
        let is_inside = passed < usize::from(self.shown);
        let ahead = select_unpredictable(is_inside, self.kept & here.wrapping_neg(), 0);
        self.starts = (self.firsts | here) & ahead;
        self.ends = self.firsts & ahead << 1;
    }
}

/// A piece, by its offsets in the window.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    start: usize,
    end: usize,
    pub(super) first_byte: u8,
}

impl Piece {
    #[inline(always)]
    fn len(self) -> usize {
        self.end - self.start
    }
}
