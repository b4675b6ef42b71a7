//! The fourth pass: the action of each piece.
//!
//! Most pieces get it from their first byte. That byte also tells which lengths a keyword or an
//! operator can have, and only pieces of those lengths are hashed. In Python, `in` and `id` are, but
//! not `index` or `self`. Each step is a loop of its own, without a branch for each piece.

use core::hint::select_unpredictable;
use core::sync::atomic::{Ordering::SeqCst, compiler_fence};

use super::bits::up_to;
use super::cut::{BATCH, Bytes, Matches, Work};
use super::plan::BatchPlan;
use super::spans::index_at;
use crate::engine::{ActionId, HashTable, rarely};
use crate::vector::classifier::{Class, Classifier};
use crate::vector::{BLOCK, ByteRange, CHUNK, bytes_at};

/// The pieces of one turn of the first loop.
const GROUP: usize = 8;

/// The pieces that are looked up together.
const STRIDE: usize = 1024;

const FLAGGED: &Class = &Class::new(&[ByteRange::only(1)], false);

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn look_up(
    classifier: impl Classifier,
    plan: &BatchPlan,
    bytes: &Bytes,
    matches: &mut Matches,
) {
    let len = matches.len.min(BATCH);
    let Some(texts) = plan.texts else {
        for group in 0..len.div_ceil(GROUP) {
            for index in 0..GROUP {
                let index = group * GROUP + index;
                matches.actions[index] = ActionId(entry(plan, bytes, matches.starts[index]) as u16);
            }
        }
        return;
    };
    let mut entries = [0; STRIDE];
    for first in (0..len.div_ceil(STRIDE)).map(|stride| stride * STRIDE) {
        let count = (len - first).min(STRIDE);
        for group in 0..count.div_ceil(GROUP) {
            for index in 0..GROUP {
                let index = group * GROUP + index;
                entries[index] = entry(plan, bytes, matches.starts[first + index]);
            }
        }
        let mut flagged = [0; STRIDE / BLOCK];
        for (block, flagged) in flagged.iter_mut().enumerate().take(count.div_ceil(BLOCK)) {
            let mut flags = [0; BLOCK];
            for (index, flag) in flags.iter_mut().enumerate() {
                let (entry, index) =
                    (entries[block * BLOCK + index], first + block * BLOCK + index);
                let extra = matches.lasts[index].wrapping_sub(matches.starts[index]);
                matches.actions[index] = ActionId(entry as u16);
                *flag = (entry >> (16 + extra.min(15)) & 1) as u8;
            }
            *flagged = classifier.members(&flags, FLAGGED)
                & up_to((count - 1).min(block * BLOCK + BLOCK - 1));
        }
        // One list for several blocks has one loop, whose end is mispredicted once.
        let (mut places, mut total) = ([0; STRIDE + BLOCK], 0);
        for (block, &flagged) in flagged.iter().enumerate().take(count.div_ceil(BLOCK)) {
            let room = &mut places[total % STRIDE..].as_chunks_mut().0[0];
            classifier.write_places(
                &[flagged, 0],
                (first + block * BLOCK) as u16,
                [room, &mut [0; BLOCK]],
            );
            total += flagged.count_ones() as usize;
        }
        for &index in &places[..total] {
            hash(plan, texts, bytes, usize::from(index) % BATCH, matches);
        }
    }
}

#[inline(always)]
fn entry(plan: &BatchPlan, bytes: &Bytes, start: u16) -> u32 {
    // LLVM would otherwise vectorize the caller's loop, and spend it moving bytes between lanes.
    compiler_fence(SeqCst);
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
    let (slot, difference) = texts.slot(chunk, extra);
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
