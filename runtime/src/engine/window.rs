//! Bitmaps of where tokens start in the next 64 bytes.
//!
//! The window cuts its bytes into pieces: runs of name bytes, runs of symbols, and single other
//! bytes, with blanks left out. Most pieces are whole tokens, and two table look-ups tell which. The place of the next
//! piece is known before this one has been read, and names, keywords and punctuation all take one
//! path without a branch between them.

use core::hint::select_unpredictable;

use super::hash::LENGTHS;
use super::{ActionId, HashTable};
use crate::vector::{ByteRange, ByteSet, CHUNK, Vectors, block_members, bytes_at};

/// The window and a chunk more, so that a keyword can be loaded from anywhere in it.
const REACH: usize = 64 + CHUNK;

/// What the macro has proved about the pieces of one mode.
pub struct WindowPlan {
    pub names: &'static ByteSet,
    /// Bytes that run together as name bytes do, so that `::` and `->` are pieces.
    pub symbols: Option<&'static ByteSet>,
    pub blanks: Option<&'static ByteSet>,
    /// A blank that starts a line may be part of a token, so it is a piece.
    pub keeps_line_starts: bool,
    pub pieces: &'static Pieces,
    /// Keywords, and the runs of symbols that are tokens.
    pub texts: Option<&'static HashTable>,
}

/// Hazards are bits. A piece is a whole token unless it meets one that it fears.
pub struct Pieces {
    /// By a piece's first byte: the hazards that it fears, and above those 32 bits its action.
    pub firsts: [u64; 256],
    /// The hazards of the byte after a piece. A space also stands for the end of the input.
    pub after: [u32; 256],
    /// The hazards of a piece's length, from 1.
    pub lengths: [u32; LENGTHS],
}

#[derive(Clone, Copy)]
pub(crate) struct Window {
    /// A copy needs no bounds checks, and can be padded at the end of the input.
    bytes: [u8; REACH],
    base: usize,
    /// The first byte of each piece still to come.
    starts: u64,
    /// The bytes after which a run does not go on.
    lasts: u64,
    /// Past the last piece there are only blanks up to here.
    resume: usize,
}

impl Window {
    pub(crate) const EMPTY: Self =
        Self { bytes: [0; REACH], base: 0, starts: 0, lasts: u64::MAX, resume: 0 };

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        (self.starts, self.lasts, self.resume) = (0, u64::MAX, 0);
    }

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.starts == 0
    }

    /// Whether the window was filled, and a token has gone past it to `offset`.
    #[inline(always)]
    pub(crate) fn lies_before(&self, offset: usize) -> bool {
        self.resume != 0 && offset > self.resume
    }

    /// Where the next piece starts. The window must not be empty.
    #[inline(always)]
    pub(crate) fn next_start(&self) -> usize {
        self.base + self.starts.trailing_zeros() as usize
    }

    /// Takes the next piece if it is a whole token. The window must not be empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn pop(&mut self, plan: &WindowPlan) -> Option<(ActionId, usize, usize)> {
        let pieces = plan.pieces;
        let start = self.starts.trailing_zeros() as usize % 64;
        let extra = (self.lasts >> start).trailing_zeros() as usize;
        let first = pieces.firsts[usize::from(self.bytes[start])];
        let after = self.bytes[(start + extra) % 64 + 1];
        if first as u32 & (pieces.after[usize::from(after)] | pieces.lengths[extra]) != 0 {
            return None;
        }
        // Were this a plain load too, LLVM would make a branch of the choice between the two.
        let mut action = (first >> 32) as u32;
        if let Some(texts) = plan.texts {
            let (slot, difference) = texts.slot(bytes_at(&self.bytes, start)?, extra);
            action = select_unpredictable(difference == 0, texts.actions[slot].into(), action);
        }
        if plan.symbols.is_some() && action as u16 == ActionId::UNDECIDED.0 {
            return None;
        }
        self.starts &= self.starts - 1;
        let start = self.base + start;
        Some((ActionId(action as u16), start, start + extra + 1))
    }

    /// Moves on to the first piece at or after `from`. If there is none, or a name is too long, or
    /// the edge of a stream too near, the window stays empty. Returns how far there are only blanks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn refill<V: Vectors>(
        &mut self,
        input: &[u8],
        is_whole: bool,
        from: usize,
        plan: &WindowPlan,
    ) -> usize {
        let mut base = from.max(self.resume);
        loop {
            let mut len = 64;
            match bytes_at(input, base) {
                Some(bytes) => self.bytes = *bytes,
                None if is_whole && base < input.len() => len = self.pad(&input[base..]),
                None => return base,
            }
            let Some(block) = self.bytes.first_chunk() else { return base };
            let names = plan.names.members::<V>(block);
            let mut blanks = match plan.blanks {
                Some(blanks) => blanks.members::<V>(block),
                None => 0,
            };
            if plan.keeps_line_starts {
                let breaks = [ByteRange::only(b'\n'), ByteRange::only(b'\r')];
                blanks &= !(block_members::<V>(block, &breaks) << 1 | 1);
            }
            let symbols = match plan.symbols {
                Some(symbols) => symbols.members::<V>(block),
                None => 0,
            };
            let stops = !(names & names << 1 | symbols & symbols << 1);
            // The piece that holds the last byte may go on, so it is left for the next window.
            let len = len.min((stops | 1).ilog2() as usize);
            let seen = (1 << len) - 1;
            (self.base, self.resume) = (base, base + len);
            (self.starts, self.lasts) = (stops & !blanks & seen, stops >> 1 | !(seen >> 1));
            if self.starts != 0 || len == 0 {
                return base;
            }
            base = self.resume;
        }
    }

    /// Takes the last bytes of the input, and returns how many they are.
    #[inline(never)]
    fn pad(&mut self, rest: &[u8]) -> usize {
        self.bytes = [b' '; REACH];
        self.bytes[..rest.len()].copy_from_slice(rest);
        rest.len()
    }

    /// Forgets the pieces before `offset`, where some token has ended. If that is inside a run,
    /// the rest of the run becomes a piece.
    #[inline(always)]
    pub(crate) fn seek(&mut self, offset: usize) {
        let passed = offset.wrapping_sub(self.base);
        let here = 1_u64 << (passed % 64);
        let starts = (self.starts | here & !self.lasts << 1) & here.wrapping_neg();
        self.starts = select_unpredictable(passed < 64, starts, 0);
    }
}
