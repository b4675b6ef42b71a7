//! The places of the bits of two bitmaps, 16 of each at a time.
//!
//! Each bitmap gets one half of a vector, which holds the 128 bits of a *region*. In a *turn*, byte
//! `i` of that half finds the place of the region's bit number `i`, `16 + i` or so on. A half has
//! 16 bytes, so one shuffle can look up anything by byte. For bit number 3:
//!
//! ```text
//! bytes         01100000 00000000 10010110
//! bits before   0        2        2          `count` adds these up
//! found                           ^          `search`: byte 2, with one bit left to count
//! its places                      0  3 56    `finish`: the place is 8 * 2 + 3
//! ```
//!
//! Tables by byte would need fewer instructions, but many unaligned stores, and those take longer.

use core::arch::x86_64::*;

use super::Avx2;
use crate::vector::places::{BLOCKS, Edges, Places, room};
use crate::vector::{BLOCK, Chunk};

/// By nibble, how many bits it has.
const NIBBLE_COUNTS: &Chunk = &[0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];
/// The places of the bits of every low nibble are a stretch of this.
const LOW_PLACES: &Chunk = &[0, 1, 2, 3, 0, 1, 3, 0, 2, 3, 0, 3, 0, 0, 0, 0];
/// The same for high nibbles.
const HIGH_PLACES: &Chunk = &[4, 5, 6, 7, 4, 5, 7, 4, 6, 7, 4, 7, 0, 0, 0, 0];
/// By nibble, where its stretch starts.
const NIBBLE_ROWS: &Chunk = &[0, 0, 1, 0, 2, 7, 1, 0, 3, 10, 5, 4, 2, 7, 1, 0];

/// The places that one turn finds in each bitmap.
const TURN: usize = 16;

const REGION: usize = 2 * BLOCK;
const REGIONS: usize = BLOCKS / 2;

/// The most turns that a region needs.
const TURNS: usize = REGION / TURN;

/// By turn of a region, the numbers of the bits that it looks for.
const WANTED: &[Chunk; TURNS] = &{
    let (mut wanted, mut bit) = ([[0; TURN]; TURNS], 0);
    while bit < REGION {
        wanted[bit / TURN][bit % TURN] = bit as u8;
        bit += 1;
    }
    wanted
};

/// The turns that a batch needs. A loop for each region would mispredict its end; this has one end.
// The alignment also aligns the caller's stack frame, where LLVM keeps vectors that it spills.
#[repr(align(32))]
struct Schedule {
    /// Each is `TURNS * region + turn`.
    turns: [u8; REGIONS * TURNS + TURNS],
    len: usize,
    /// By region, how many bits of each bitmap come before it.
    ranks: [[u32; 2]; REGIONS],
}

impl Schedule {
    /// Lists the turns for the first `blocks`, fills in their ranks, and counts their bits.
    #[inline(always)]
    fn fill(&mut self, edges: &mut Edges, blocks: usize) -> usize {
        if blocks < BLOCKS {
            (edges.words[0][blocks], edges.words[1][blocks]) = (0, 0);
        }
        let (mut turns, mut len) = (u64::from_le_bytes([0, 1, 2, 3, 4, 5, 6, 7]), 0);
        let mut ranks = [0; 2];
        for region in 0..blocks.div_ceil(2).min(REGIONS) {
            let bits =
                |bitmap: usize, half: usize| edges.words[bitmap][2 * region + half].count_ones();
            let first_block = bits(0, 0);
            let (firsts, seconds) = (first_block + bits(0, 1), bits(1, 0) + bits(1, 1));
            self.ranks[region] = ranks;
            edges.ranks[2 * region] = ranks[0] as u16;
            edges.ranks[2 * region + 1] = (ranks[0] + first_block) as u16;
            ranks = [ranks[0] + firsts, ranks[1] + seconds];
            // All of the region's turns are written, and the next region overwrites the spare ones.
            self.turns[len % (REGIONS * TURNS)..][..TURNS].copy_from_slice(&turns.to_le_bytes());
            turns = turns.wrapping_add(u64::from_le_bytes([TURNS as u8; 8]));
            len += (firsts.max(seconds) as usize + (TURN - 1)) >> TURN.ilog2();
        }
        self.len = len;
        ranks[0] as usize
    }
}

/// `Classifier::write_places`. Each of a turn's three steps is a long chain of instructions, so
/// the loop takes one step of each of three turns, which the processor can overlap.
#[cfg_attr(not(debug_assertions), inline(always))]
// With `inline`, a debug build compiles it only if it is called, which spares users' builds.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn write(
    avx2: Avx2,
    edges: &mut Edges,
    blocks: usize,
    [firsts, seconds]: [&mut Places; 2],
) -> usize {
    let mut schedule =
        Schedule { turns: [0; REGIONS * TURNS + TURNS], len: 0, ranks: [[0; 2]; REGIONS] };
    let total = schedule.fill(edges, blocks);
    let turn = |index: usize| usize::from(schedule.turns[index]);
    let mut found = search(avx2, count(avx2, edges, turn(0)), turn(0));
    let mut counted = count(avx2, edges, turn(1));
    for index in 0..schedule.len.min(REGIONS * TURNS) {
        let (next, places) = (counted, finish(avx2, found));
        counted = count(avx2, edges, turn(index + 2));
        found = search(avx2, next, turn(index + 1));
        let (region, passed) = (turn(index) / TURNS, turn(index) % TURNS * TURN);
        let [first, second] = schedule.ranks[region];
        let arrays =
            [room(firsts, first as usize + passed), room(seconds, second as usize + passed)];
        store(avx2, places, (region * REGION) as u16, arrays);
    }
    total
}

/// The low and the high nibble of each byte.
#[inline(always)]
fn nibbles(_: Avx2, bytes: __m256i) -> [__m256i; 2] {
    // SAFETY: these intrinsics touch no memory, and the argument proves AVX2.
    unsafe {
        let low = _mm256_set1_epi8(0x0F);
        [_mm256_and_si256(bytes, low), _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), low)]
    }
}

/// A region of both bitmaps.
#[derive(Clone, Copy)]
struct Counted {
    bytes: __m256i,
    /// By byte, how many bits of the region come before it.
    before: __m256i,
}

#[inline(always)]
fn count(avx2: Avx2, edges: &Edges, turn: usize) -> Counted {
    let first: &[u64; 2] = &edges.words[0].as_chunks().0[turn / TURNS];
    let second: &[u64; 2] = &edges.words[1].as_chunks().0[turn / TURNS];
    // SAFETY: `avx2` proves AVX2. The load reads the 16 bytes of each of the two arrays, and needs
    // no alignment.
    unsafe {
        let bytes = _mm256_loadu2_m128i(second.as_ptr().cast(), first.as_ptr().cast());
        let [low, high] = nibbles(avx2, bytes);
        let counts =
            _mm256_add_epi8(avx2.look_up(NIBBLE_COUNTS, low), avx2.look_up(NIBBLE_COUNTS, high));
        let mut sums = _mm256_add_epi8(counts, _mm256_bslli_epi128::<1>(counts));
        sums = _mm256_add_epi8(sums, _mm256_bslli_epi128::<2>(sums));
        sums = _mm256_add_epi8(sums, _mm256_bslli_epi128::<4>(sums));
        sums = _mm256_add_epi8(sums, _mm256_bslli_epi128::<8>(sums));
        Counted { bytes, before: _mm256_sub_epi8(sums, counts) }
    }
}

/// For each wanted bit, the byte that holds it.
#[derive(Clone, Copy)]
struct Holder {
    index: __m256i,
    byte: __m256i,
    /// How many of that byte's bits come before the wanted one.
    left: __m256i,
}

/// A binary search for the last byte that has no more bits before it than the wanted bit has.
#[inline(always)]
fn search(avx2: Avx2, Counted { before, bytes }: Counted, turn: usize) -> Holder {
    let wanted = avx2.in_both_halves(&WANTED[turn % TURNS]);
    // SAFETY: these intrinsics touch no memory, and `avx2` proves AVX2.
    unsafe {
        let mut index = _mm256_setzero_si256();
        for step in [8, 4, 2, 1] {
            let further = _mm256_or_si256(index, _mm256_set1_epi8(step));
            let too_far = _mm256_cmpgt_epi8(_mm256_shuffle_epi8(before, further), wanted);
            index = _mm256_blendv_epi8(further, index, too_far);
        }
        let left = _mm256_sub_epi8(wanted, _mm256_shuffle_epi8(before, index));
        Holder { index, byte: _mm256_shuffle_epi8(bytes, index), left }
    }
}

/// The places in the region. The bit is looked up in both nibbles of its byte, and the low one is
/// right if the count that is left for the high one is negative.
#[inline(always)]
fn finish(avx2: Avx2, Holder { index, byte, left }: Holder) -> __m256i {
    let [low, high] = nibbles(avx2, byte);
    // SAFETY: these intrinsics touch no memory, and `avx2` proves AVX2.
    unsafe {
        let left_in_high = _mm256_sub_epi8(left, avx2.look_up(NIBBLE_COUNTS, low));
        let low_entry = _mm256_add_epi8(avx2.look_up(NIBBLE_ROWS, low), left);
        let high_entry = _mm256_add_epi8(avx2.look_up(NIBBLE_ROWS, high), left_in_high);
        let (in_low, in_high) =
            (avx2.look_up(LOW_PLACES, low_entry), avx2.look_up(HIGH_PLACES, high_entry));
        let in_byte = _mm256_blendv_epi8(in_high, in_low, left_in_high);
        _mm256_add_epi8(_mm256_slli_epi16::<3>(index), in_byte)
    }
}

/// Writes each half of `places`, plus `offset`, to its array.
#[inline(always)]
fn store(_: Avx2, places: __m256i, offset: u16, [firsts, seconds]: [&mut [u16; TURN]; 2]) {
    // SAFETY: the argument proves AVX2. Each store writes the 32 bytes of one array, and needs no
    // alignment.
    unsafe {
        let offset = _mm256_set1_epi16(offset as i16);
        let first = _mm256_cvtepu8_epi16(_mm256_castsi256_si128(places));
        let second = _mm256_cvtepu8_epi16(_mm256_extracti128_si256::<1>(places));
        _mm256_storeu_si256(firsts.as_mut_ptr().cast(), _mm256_add_epi16(first, offset));
        _mm256_storeu_si256(seconds.as_mut_ptr().cast(), _mm256_add_epi16(second, offset));
    }
}
