//! The second pass: running the arms at the doubtful pieces.
//!
//! The pieces before the first doubtful one are tokens, so a token starts where that one does. The
//! arms find its end, and the same holds from there. Any doubt before that end is passed over.

use core::hint::select_unpredictable;

use super::cut::{Bitmap, MOST_SCANNED, Order, Scanned, Work};
use crate::base::{is_continuation, rarely};
use crate::machine::{ActionId, BatchPlan, ContextId, LOOK_PAST, Machine, Match, ModeCode};
use crate::vector::BLOCK;
use crate::vector::places::BLOCKS;

/// The arms see this many times the batch's length. The lexer may never come to a match, so
/// without a bound each batch could read all the rest of the text in vain.
const SIGHT: usize = 4;

/// Fills in `work` what the arms match, and returns where the last match ends in the input.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn settle<M: Machine, C: ModeCode>(
    plan: &BatchPlan,
    order: Order<'_>,
    doubtful_blocks: u64,
    work: &mut Work,
) -> usize {
    let (base, len, is_text) = (order.start, work.len, M::TABLE.classes.is_text);
    let sight = order.input.len().min(base + SIGHT * len + LOOK_PAST);
    let sure_until = if sight == order.input.len() { sight } else { sight - LOOK_PAST };
    let input = &order.input[..sight];
    let (mut start, mut count) = (next_doubtful_piece(work, doubtful_blocks, 0), 0);
    work.covered.fill(0);
    work.first_covered = start / BLOCK;
    loop {
        let mut found = C::scan(input, base + start, ContextId::default());
        M::count_steps(found.end - base - start);
        // Only the driver knows the previous token. The guessed end is then most likely right.
        let needs_context = M::HAS_CONTEXTS
            && plan.contextual.is_some_and(|bytes| bytes.contains(input[base + start]));
        let is_unmatched =
            found.action == ActionId::UNDECIDED || found.action == ActionId::NO_MATCH;
        if is_unmatched || needs_context || found.end > sure_until {
            rarely();
            found = guess(order.input, found.end.max(base + start + 1), is_text);
            start_piece(work, start);
        }
        let (end, is_kept) = (found.end - base, found.action != ActionId::SKIP);
        let scanned = Scanned { action: found.action, start: start as u16, last: end as u16 - 1 };
        work.scanned[count % MOST_SCANNED] = scanned;
        count += usize::from(is_kept);
        cover(&mut work.covered, start + usize::from(is_kept), u64::wrapping_sub);
        let can_leave = M::HAS_CALLBACKS || M::HAS_MODES;
        if end >= len || count == MOST_SCANNED || can_leave && found.action == order.last_action {
            // What follows the input in a padded batch may have made an opener of its last byte.
            start_piece(work, start);
            (work.scanned_len, work.blocks) = (count, start / BLOCK + 1);
            return found.end;
        }
        cover(&mut work.covered, end, u64::wrapping_add);
        if work.firsts[end / BLOCK % BLOCKS] >> (end % BLOCK) & 1 == 1 {
            start = next_doubtful_piece(work, doubtful_blocks, end);
        } else {
            // The match ends inside a piece, and nothing is proved about the rest of that.
            rarely();
            start = end;
            start_piece(work, start);
        }
    }
}

/// An undecided match is taken to cover all that the arms have read, so they read nothing twice.
fn guess(input: &[u8], mut end: usize, is_text: bool) -> Match {
    while is_text && input.get(end).copied().is_some_and(is_continuation) {
        end += 1;
    }
    Match { action: ActionId::UNDECIDED, end }
}

/// Notes one end of a covered stretch: its start's bit is subtracted, and its end's bit added. The
/// subtraction borrows through all the bits between, and the third pass carries it across blocks.
///
/// ```text
/// text      a /* b */ c
/// start     00100000000
/// end       00000000010
/// covered   00111111100
/// ```
#[inline(always)]
fn cover(covered: &mut Bitmap, place: usize, apply: fn(u64, u64) -> u64) {
    let word = &mut covered[place / BLOCK];
    *word = apply(*word, 1 << (place % BLOCK));
}

/// Makes sure that a piece which is no blank starts at `place`.
#[inline(always)]
fn start_piece(work: &mut Work, place: usize) {
    work.firsts[place / BLOCK] |= 1 << (place % BLOCK);
    work.blanks[place / BLOCK] &= !(1 << (place % BLOCK));
}

/// The start of the first doubtful piece from `place` on, where a piece starts. There always is
/// one, since the batch's last byte is doubtful.
///
/// A loop over the blocks would mispredict its end, so `doubtful_blocks` gives the block at once.
#[cfg_attr(not(debug_assertions), inline(always))]
fn next_doubtful_piece(work: &Work, doubtful_blocks: u64, place: usize) -> usize {
    let block = place / BLOCK % BLOCKS;
    let here = work.doubtful[block] & u64::MAX << (place % BLOCK);
    let next = (doubtful_blocks & !1 << block).trailing_zeros() as usize % BLOCKS;
    let mut block = select_unpredictable(here != 0, block, next);
    let doubts = work.doubtful[block] & select_unpredictable(here != 0, here, u64::MAX);
    let mut firsts = work.firsts[block] & (doubts ^ doubts.wrapping_sub(1));
    while firsts == 0 {
        block -= 1;
        firsts = work.firsts[block];
    }
    block * BLOCK + firsts.ilog2() as usize
}
