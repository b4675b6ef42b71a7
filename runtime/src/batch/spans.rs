//! The third pass: from bitmaps to arrays of starts and ends.

use super::bits::up_to;
use super::cut::{BATCH, BLOCKS, Matches, Places, Work};
use crate::vector::BLOCK;
use crate::vector::classifier::Classifier;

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
    let (mut borrow, mut busy_blocks) = (0, 0_u64);
    for (covered, blanks) in work.covered[..blocks].iter_mut().zip(&work.blanks) {
        *covered = covered.wrapping_sub(borrow);
        borrow = *covered >> 63;
        busy_blocks = 2 * busy_blocks + u64::from(*covered | blanks != u64::MAX);
    }
    busy_blocks = busy_blocks.reverse_bits() >> (BLOCKS - blocks);
    work.covered[blocks] = u64::MAX;
    for block in 0..blocks {
        let plain = !(work.covered[block] | work.blanks[block]);
        let stops = work.firsts[block] | work.covered[block];
        let next_stops = work.firsts[block + 1] | work.covered[block + 1];
        work.edges[block] = [work.firsts[block] & plain, (stops >> 1 | next_stops << 63) & plain];
    }
    let (mut starts, mut lasts) = (0, 0);
    while busy_blocks != 0 {
        let block = busy_blocks.trailing_zeros() as usize;
        busy_blocks &= busy_blocks - 1;
        work.ranks[block] = starts as u16;
        let edges = &work.edges[block];
        let arrays = [room(&mut matches.starts, starts), room(&mut matches.lasts, lasts)];
        classifier.write_places(edges, (block * BLOCK) as u16, arrays);
        starts += edges[0].count_ones() as usize;
        lasts += edges[1].count_ones() as usize;
    }
    debug_assert_eq!(starts, lasts);
    matches.len = starts;
}

/// The entries after the first `len`.
#[inline(always)]
fn room(places: &mut Places, len: usize) -> &mut [u16; BLOCK] {
    &mut places[len % BATCH..].as_chunks_mut().0[0]
}

/// The index of the match that holds the byte at `place`, which is not a skipped one.
#[inline(always)]
pub(super) fn index_at(work: &Work, place: usize) -> usize {
    let block = place / BLOCK % BLOCKS;
    let in_block = (work.edges[block][0] & up_to(place)).count_ones() as usize;
    (usize::from(work.ranks[block]) + in_block).wrapping_sub(1) % BATCH
}
