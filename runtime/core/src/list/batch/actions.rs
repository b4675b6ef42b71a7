//! The fourth pass: the action of each piece.
//!
//! Most pieces get it from their first byte. That byte also tells which lengths a keyword or an
//! operator can have, and only pieces of those lengths are hashed. In Python, `in` and `id` are,
//! but not `index` or `self`. Each step is a loop of its own, without a branch for each piece.

use core::hint::select_unpredictable;

use super::bits::up_to;
use super::cut::{BATCH, Bytes, Matches, Work};
use super::spans::index_at;
use crate::base::rarely;
use crate::machine::{ActionId, BatchPlan, HashTable};
use crate::vector::classifier::Classifier;
use crate::vector::{BLOCK, CHUNK, bytes_at};

/// The pieces of one turn of the first loop.
const TURN: usize = 8;

/// The pieces that are looked up together.
pub(super) const STRIDE: usize = 1024;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn look_up(
    classifier: impl Classifier,
    plan: &BatchPlan,
    bytes: &Bytes,
    entries: &mut [u32; STRIDE],
    matches: &mut Matches,
) {
    let len = matches.len.min(BATCH);
    let Some(texts) = plan.texts else {
        for turn in 0..len.div_ceil(TURN) {
            for index in 0..TURN {
                let index = turn * TURN + index;
                matches.actions[index] = ActionId(entry(plan, bytes, matches.starts[index]) as u16);
            }
        }
        return;
    };
    for stride in 0..len.div_ceil(STRIDE) {
        let (first, count) = (stride * STRIDE, (len - stride * STRIDE).min(STRIDE));
        for turn in 0..count.div_ceil(TURN) {
            for index in 0..TURN {
                let index = turn * TURN + index;
                entries[index] = entry(plan, bytes, matches.starts[first + index]);
            }
        }
        let mut flagged = [0; STRIDE / BLOCK];
        let blocks = &entries.as_chunks().0[..count.div_ceil(BLOCK)];
        for (block, entries) in blocks.iter().enumerate() {
            let first = first + block * BLOCK;
            let real = up_to((len - 1).min(first + BLOCK - 1));
            flagged[block] = flag(classifier, entries, first, matches) & real;
        }
        for (block, mut bits) in flagged.into_iter().enumerate().take(blocks.len()) {
            while bits != 0 {
                let index = first + block * BLOCK + bits.trailing_zeros() as usize;
                hash(plan, texts, bytes, index % BATCH, matches);
                bits &= bits - 1;
            }
        }
    }
}

/// Gives the pieces from `first` on the actions in their `entries`, and tells which to hash.
#[cfg_attr(not(debug_assertions), inline(always))]
fn flag(
    classifier: impl Classifier,
    entries: &[u32; BLOCK],
    first: usize,
    matches: &mut Matches,
) -> u64 {
    let mut flags = [0; BLOCK];
    for (index, (flag, entry)) in flags.iter_mut().zip(entries).enumerate() {
        let extra = matches.lasts[first + index].wrapping_sub(matches.starts[first + index]);
        matches.actions[first + index] = ActionId(*entry as u16);
        *flag = (entry >> (16 + extra.min(15)) & 1) as u8;
    }
    classifier.bitmap(&flags)
}

#[inline(always)]
fn entry(plan: &BatchPlan, bytes: &Bytes, start: u16) -> u32 {
    plan.entries[usize::from(bytes[usize::from(start) % BATCH])]
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn hash(plan: &BatchPlan, texts: &HashTable, bytes: &Bytes, index: usize, matches: &mut Matches) {
    let start = usize::from(matches.starts[index]) % BATCH;
    let extra = usize::from(matches.lasts[index]) - start;
    let Some(chunk) = bytes_at(bytes, start).filter(|_| extra < CHUNK) else {
        rarely();
        matches.actions[index] = ActionId::UNDECIDED;
        return;
    };
    let (slot, difference) = texts.slot(chunk, extra + 1);
    let entry = select_unpredictable(difference == 0, 256 + slot, usize::from(chunk[0]));
    matches.actions[index] = ActionId(plan.hashed[entry]);
}

/// Puts in the actions and the ends that the arms have found.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn add_scanned(work: &Work, matches: &mut Matches) {
    for scanned in &work.scanned[..work.scanned_len] {
        let index = index_at(work, scanned.start.into());
        (matches.actions[index], matches.lasts[index]) = (scanned.action, scanned.last);
    }
}
