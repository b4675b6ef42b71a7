//! The third pass: from bitmaps to arrays of starts and ends.

use super::bits::up_to;
use super::cut::{Matches, Work};
use crate::vector::BLOCK;
use crate::vector::classifier::Classifier;
use crate::vector::places::{BATCH, BLOCKS};

/// Writes out the pieces that are neither blank nor covered. A match of the arms counts as a piece
/// of one byte for now.
///
/// ```text
/// text      ab /* c */ "d" e
/// covered   0001111111001100
/// starts    1000000000010001
/// lasts     0100000000010001
/// ```
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write(classifier: impl Classifier, work: &mut Work, matches: &mut Matches) {
    let blocks = work.blocks.min(BLOCKS);
    let mut borrow = 0;
    for covered in &mut work.covered[work.first_covered.min(blocks)..blocks] {
        *covered = covered.wrapping_sub(borrow);
        borrow = *covered >> 63;
    }
    work.covered[blocks] = u64::MAX;
    for block in 0..blocks {
        let plain = !(work.covered[block] | work.blanks[block]);
        let stops = work.firsts[block] | work.covered[block];
        let next_stops = work.firsts[block + 1] | work.covered[block + 1];
        work.edges.words[0][block] = work.firsts[block] & plain;
        work.edges.words[1][block] = (stops >> 1 | next_stops << 63) & plain;
    }
    matches.len = classifier.write_places(
        &mut work.edges,
        blocks,
        [&mut matches.starts, &mut matches.lasts],
        work.allows_avx512,
    );
}

/// The index of the match that holds the byte at `place`, which is not a skipped one.
#[inline(always)]
pub(super) fn index_at(work: &Work, place: usize) -> usize {
    let block = place / BLOCK % BLOCKS;
    let in_block = (work.edges.words[0][block] & up_to(place)).count_ones() as usize;
    (usize::from(work.edges.ranks[block]) + in_block).wrapping_sub(1) % BATCH
}
