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

use core::hint::select_unpredictable;
use core::marker::PhantomData;

use super::hash::{HashTable, LENGTHS};
use super::machine::{ActionId, ContextId, ModeCode};
use super::modes::ModeId;
use crate::vector::classifier::{ByRanges, Class, Classifier, LINE_BREAKS, SmallTask};
use crate::vector::{BLOCK, Block, CHUNK, Vectors, bytes_at};

/// The window and a chunk more, so that a keyword can be loaded from anywhere in it.
const REACH: usize = BLOCK + CHUNK;

/// What the macro has proved about the pieces of one mode.
pub struct WindowPlan {
    pub names: Class,
    /// Bytes that run together as name bytes do, so that `::` and `->` are pieces.
    pub symbols: Option<Class>,
    /// The same for white space, where that is a token or has a callback.
    pub spaces: Option<Class>,
    pub blanks: Option<Class>,
    /// A blank that starts a line may be part of a token, so it is a piece.
    pub keeps_line_starts: bool,
    pub pieces: &'static Pieces,
    /// Keywords, and the runs of symbols that are tokens.
    pub texts: Option<&'static HashTable>,
    /// One byte may be a piece that depends on the previous token, as Go's line break is. By
    /// context, this has that byte where it is skipped, and 256 elsewhere.
    pub skipped: Option<&'static [u16; 256]>,
    /// If that piece can be several tokens, its own action is `SKIP`, and this has the true one by
    /// context. Otherwise this is empty, and no token has to wait for the one before it.
    pub by_context: &'static [ActionId],
}

impl WindowPlan {
    /// Whether `byte` is the piece that depends on the previous token, and is skipped after this
    /// one.
    #[inline(always)]
    pub(super) fn skips_in_context(&self, byte: u8, previous: ContextId) -> bool {
        matches!(self.skipped, Some(skipped) if skipped[previous.0 as usize] == byte as u16)
    }

    /// Cuts `block`, of which only the first `len` bytes may be input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cut(&self, classifier: impl Classifier, block: &Block, len: usize) -> Cuts {
        let names = classifier.members(block, &self.names);
        let symbols = members(classifier, block, &self.symbols);
        let spaces = members(classifier, block, &self.spaces);
        let mut blanks = members(classifier, block, &self.blanks);
        if self.keeps_line_starts {
            blanks &= !(classifier.members(block, &LINE_BREAKS) << 1 | 1);
        }
        let firsts = !(names & names << 1 | symbols & symbols << 1 | spaces & spaces << 1);
        // The piece that holds the last byte may go on, so it is left for the next window.
        let len = len.min((firsts | 1).ilog2() as usize);
        let seen = (1 << len) - 1;
        Cuts { starts: firsts & !blanks & seen, lasts: firsts >> 1 | !(seen >> 1), len: len as u8 }
    }
}

#[inline(always)]
fn members(classifier: impl Classifier, block: &Block, class: &Option<Class>) -> u64 {
    if let Some(class) = class { classifier.members(block, class) } else { 0 }
}

/// The pieces of one block. [`Window`] says what the fields mean.
#[derive(Clone, Copy)]
struct Cuts {
    starts: u64,
    lasts: u64,
    len: u8,
}

impl Cuts {
    const NONE: Self = Self { starts: 0, lasts: 0, len: 0 };
}

/// A piece is a whole token unless its first byte, its length and the next byte say that it may go
/// on. `r` before `"` is such a case. Each case, called a hazard, has a bit.
pub struct Pieces {
    /// By a piece's first byte: the hazards that apply to it, and above those 32 bits its action.
    pub firsts: [u64; 256],
    /// The hazards of the byte after a piece. A space also stands for the end of the input.
    pub after: [u32; 256],
    /// The hazards of a piece's length, from 1.
    pub lengths: [u32; LENGTHS],
}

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

/// Field by field, since LLVM would call `memcpy` for the whole. Most clones only peek at a token or
/// two, so the block that was cut ahead is left out.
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

    /// Takes the next piece unless it has a hazard, and gives its action and span. If that action is
    /// `UNDECIDED`, the piece is no whole token after all. The window must not be empty.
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

    /// Moves on to the pieces at or after `from`. If there are only blanks, or a name is too long,
    /// or the edge of a stream too near, the window stays empty. It then returns how far there
    /// are only blanks.
    #[inline(always)]
    pub(super) fn refill<V: Vectors, C: ModeCode>(
        &mut self,
        input: &[u8],
        is_whole: bool,
        from: usize,
    ) -> usize {
        let covered = self.base + usize::from(self.shown);
        let goes_on = self.is_shown() && from <= covered;
        let base = if goes_on { covered } else { from };
        if base + REACH + BLOCK <= input.len() {
            V::at_best(Refill::<C> { window: self, goes_on, mode: PhantomData }, input, base)
        } else if base < input.len() {
            self.fill_near_end::<V, C>(&input[base..], is_whole, base)
        } else {
            base
        }
    }

    /// As [`refill`](Self::refill), where there is no block to cut ahead.
    #[inline(never)]
    fn fill_near_end<V: Vectors, C: ModeCode>(
        &mut self,
        rest: &[u8],
        is_whole: bool,
        base: usize,
    ) -> usize {
        let mut padded = [b' '; REACH];
        let bytes = match rest.first_chunk() {
            Some(bytes) => bytes,
            None if is_whole => {
                padded[..rest.len()].copy_from_slice(rest);
                &padded
            }
            None => return base,
        };
        let (Some(plan), Some(block)) = (C::WINDOW, bytes.first_chunk()) else { return base };
        self.fill(C::ID, bytes, base, plan.cut(ByRanges::<V>::NEW, block, rest.len()), Cuts::NONE)
    }

    /// Returns where the pieces end.
    #[inline(always)]
    fn fill(
        &mut self,
        mode: ModeId,
        bytes: &[u8; REACH],
        base: usize,
        Cuts { starts, lasts, len }: Cuts,
        next: Cuts,
    ) -> usize {
        *self = Self {
            bytes: *bytes,
            base,
            starts,
            all_starts: starts,
            lasts,
            len,
            shown: len,
            mode,
            is_withdrawn: false,
            next,
        };
        base + usize::from(len)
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

/// Fills a window that is far from the end of the input, on some instruction set.
struct Refill<'a, C> {
    window: &'a mut Window,
    /// The new pieces come directly after the old ones.
    goes_on: bool,
    mode: PhantomData<C>,
}

impl<C: ModeCode> SmallTask for Refill<'_, C> {
    #[inline(always)]
    fn run<I: Classifier>(self, classifier: I, input: &[u8], base: usize) -> usize {
        let Self { window, goes_on, .. } = self;
        let (Some(plan), Some(wide)) = (C::WINDOW, bytes_at::<{ REACH + BLOCK }>(input, base))
        else {
            return base;
        };
        let cuts = if I::HAS_SHUFFLE && goes_on && window.next.len != 0 {
            window.next
        } else {
            plan.cut(classifier, &wide.as_chunks().0[0], BLOCK)
        };
        // A long token makes this work vain, so it pays only where it is quick.
        let next = if I::HAS_SHUFFLE {
            plan.cut(classifier, &wide[usize::from(cuts.len) % BLOCK..].as_chunks().0[0], BLOCK)
        } else {
            Cuts::NONE
        };
        window.fill(C::ID, &wide.as_chunks().0[0], base, cuts, next)
    }
}
