//! Bitmaps of where tokens start in the next 64 bytes.
//!
//! The window cuts its bytes into pieces: runs of name bytes, and single other bytes, with blanks
//! left out. Most pieces are whole tokens, and two table look-ups tell which. The place of the next
//! piece is known before this one has been read, and names, keywords and punctuation all take one
//! path without a branch between them.

use core::hint::select_unpredictable;

use super::{ActionId, Keywords};
use crate::vector::{ByteRange, ByteSet, CHUNK, Vectors, block_members, bytes_at};

/// The window and a chunk more, so that a keyword can be loaded from anywhere in it.
const REACH: usize = 64 + CHUNK;

/// What the macro has proved about the pieces of one mode.
pub struct WindowPlan {
    pub names: &'static ByteSet,
    pub blanks: Option<&'static ByteSet>,
    /// A blank that starts a line may be part of a token, so it is a piece.
    pub keeps_line_starts: bool,
    /// By a piece's first byte: its action, and the hazards that keep it from being a whole token.
    pub actions: &'static [u16; 256],
    pub fears: &'static [u32; 256],
    /// The hazards of the byte after a piece, and of its length.
    pub after: &'static [u32; 256],
    pub lengths: &'static [u32; 64],
}

#[derive(Clone, Copy)]
pub(crate) struct Window {
    base: usize,
    /// The first byte of each piece still to come.
    starts: u64,
    /// The bytes that do not continue a name.
    stops: u64,
    /// Past the last piece there are only blanks up to here.
    resume: usize,
}

impl Window {
    pub(crate) const EMPTY: Self = Self { base: 0, starts: 0, stops: u64::MAX, resume: 0 };

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.starts == 0
    }

    /// Where the next piece starts. The window must not be empty.
    #[inline(always)]
    pub(crate) fn next_start(&self) -> usize {
        self.base + self.starts.trailing_zeros() as usize
    }

    /// Takes the next piece if it is a whole token. The window must not be empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn pop(
        &mut self,
        input: &[u8],
        plan: &WindowPlan,
        keywords: Option<&Keywords>,
    ) -> Option<(ActionId, usize, usize)> {
        let bytes: &[u8; REACH] = bytes_at(input, self.base)?;
        let start = self.starts.trailing_zeros() as usize % 64;
        let later = self.starts ^ self.starts.wrapping_neg();
        let end = (self.stops & later | 1 << 63).trailing_zeros() as usize;
        let len = end.wrapping_sub(start) % 64;
        let first = usize::from(bytes[start]);
        if plan.fears[first] & (plan.after[usize::from(bytes[end])] | plan.lengths[len]) != 0 {
            return None;
        }
        let mut action = plan.actions[first];
        if let Some(keywords) = keywords {
            let (slot, difference) = keywords.slot(bytes_at(bytes, start)?, len);
            action = select_unpredictable(difference == 0, keywords.actions[slot], action);
        }
        self.starts &= later;
        Some((ActionId(action), self.base + start, self.base + end))
    }

    /// Moves on to the first piece at or after `from`. If the input is too short or a name too
    /// long for that, the window stays empty. Returns how far there are only blanks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn refill<V: Vectors>(
        &mut self,
        input: &[u8],
        from: usize,
        plan: &WindowPlan,
    ) -> usize {
        let mut base = from.max(self.resume);
        while let Some(block) = bytes_at::<REACH>(input, base).and_then(|all| all.first_chunk()) {
            let names = plan.names.members::<V>(block);
            let mut blanks = match plan.blanks {
                Some(blanks) => blanks.members::<V>(block),
                None => 0,
            };
            if plan.keeps_line_starts {
                let breaks = [ByteRange::only(b'\n'), ByteRange::only(b'\r')];
                blanks &= !(block_members::<V>(block, &breaks) << 1 | 1);
            }
            let stops = !(names & names << 1);
            // The piece that holds the last byte may go on, so it is left for the next window.
            let len = (stops | 1).ilog2();
            let seen = (1 << len) - 1;
            let starts = stops & !blanks & seen;
            *self = Self { base, starts, stops: stops | !seen, resume: base + len as usize };
            if starts != 0 || len == 0 {
                break;
            }
            base = self.resume;
        }
        base
    }

    /// Forgets the pieces before `offset`, where some token has ended. If that is inside a run of
    /// name bytes, the rest of the run becomes a piece.
    #[inline(always)]
    pub(crate) fn seek(&mut self, offset: usize) {
        let passed = offset.wrapping_sub(self.base);
        let here = 1_u64 << (passed % 64);
        let starts = (self.starts | here & !self.stops) & here.wrapping_neg();
        self.starts = select_unpredictable(passed < 64, starts, 0);
    }
}
