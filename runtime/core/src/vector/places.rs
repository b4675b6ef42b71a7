//! Turning bitmaps into arrays of the places of their bits.

use super::BLOCK;

/// One word has a bit for each block of a batch.
pub const BLOCKS: usize = u64::BITS as usize;
pub const BATCH: usize = BLOCKS * BLOCK;

/// Offsets from the batch's base. There is room to write a whole block's worth at any count.
pub type Places = [u16; BATCH + BLOCK];

/// Two bitmaps of a batch that have as many bits as each other.
pub struct Edges {
    pub words: [[u64; BLOCKS]; 2],
    /// By block, how many bits of the first come before it. Writing the places fills this in.
    pub ranks: [u16; BLOCKS],
}

/// The entries after the first `len`.
#[inline(always)]
pub(crate) fn room<const N: usize>(places: &mut Places, len: usize) -> &mut [u16; N] {
    &mut places[len % BATCH..].as_chunks_mut().0[0]
}

/// `Classifier::write_places` without vectors.
///
/// A loop over the bits would mispredict its end in most blocks, so this writes eight places at a
/// time. `01100100` gives 1, 2, 5 and five times 64.
#[cfg_attr(not(debug_assertions), inline(always))]
// With `inline`, a debug build compiles it only if it is called, which spares users' builds.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn write_by_words(edges: &mut Edges, blocks: usize, arrays: [&mut Places; 2]) -> usize {
    let ([firsts, seconds], mut counts) = (arrays, [0; 2]);
    for block in 0..blocks.min(BLOCKS) {
        edges.ranks[block] = counts[0] as u16;
        let (mut first, mut second) = (edges.words[0][block], edges.words[1][block]);
        if first | second == 0 {
            continue;
        }
        let (firsts, seconds) =
            (room::<BLOCK>(firsts, counts[0]), room::<BLOCK>(seconds, counts[1]));
        let offset = (block * BLOCK) as u16;
        counts =
            [counts[0] + first.count_ones() as usize, counts[1] + second.count_ones() as usize];
        for turn in 0..BLOCK / 8 {
            for index in 8 * turn..8 * turn + 8 {
                firsts[index] = offset + first.trailing_zeros() as u16;
                seconds[index] = offset + second.trailing_zeros() as u16;
                first &= first.wrapping_sub(1);
                second &= second.wrapping_sub(1);
            }
            if first | second == 0 {
                break;
            }
        }
    }
    debug_assert_eq!(counts[0], counts[1]);
    counts[0]
}
