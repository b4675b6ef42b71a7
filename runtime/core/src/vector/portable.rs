//! Vectors made of ordinary 64-bit words, for every CPU.

use super::{ByteRange, ByteSet, Chunk, Vectors};

pub struct Portable;

const ONES: u64 = u64::from_le_bytes([1; 8]);
const TOPS: u64 = ONES * 0x80;

#[inline(always)]
fn splat(byte: u8) -> u64 {
    ONES * u64::from(byte)
}

/// Sets the top bit of each byte whose lower seven are in `low..=high`.
///
/// With its top bit cleared, a byte has room for an addition that cannot carry into its neighbour.
/// One sum reaches 0x80 if the byte is at least `low`, and another if it is over `high`. For `0-9`:
///
/// ```text
/// bytes       /     0     9     :
/// plus 0x50   0x7F  0x80  0x89  0x8A   at least `0`: no, yes, yes, yes
/// plus 0x46   0x75  0x76  0x7F  0x80   over `9`:     no, no,  no,  yes
/// ```
#[inline(always)]
fn lower_bits_within(word: u64, low: u8, high: u8) -> u64 {
    let lower = word & !TOPS;
    (lower + splat(0x80 - low)) & !(lower + splat(0x7F - high))
}

/// Sets the top bit of each byte that is in any of `ranges`, and no other bit. The parts of
/// the ranges below and above 0x80 are tested apart, and a byte's own top bit picks its answer.
#[cfg_attr(not(debug_assertions), inline(always))]
fn word_members(word: u64, ranges: &[ByteRange]) -> u64 {
    let (mut ascii, mut high) = (0, 0);
    for range in ranges {
        let folded = word | splat(range.fold);
        if range.low < 0x80 {
            ascii |= lower_bits_within(folded, range.low, range.high.min(0x7F));
        }
        if range.high >= 0x80 {
            high |= lower_bits_within(folded, range.low.saturating_sub(0x80), range.high - 0x80);
        }
    }
    (ascii & !word | high & word) & TOPS
}

#[inline(always)]
fn words(chunk: &Chunk) -> [u64; 2] {
    let both = u128::from_le_bytes(*chunk);
    [both as u64, (both >> 64) as u64]
}

impl Vectors for Portable {
    const IS_WIDE: bool = false;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16 {
        // Multiplying adds copies of the word, shifted by 0, 7, 14 and so on up to 49. They move
        // the top bit of byte `i` to bit `56 + i`, and no two bits meet, so nothing carries.
        const GATHER: u64 = 0x0002_0408_1020_4081;
        let [first, second] = words(chunk);
        let first = word_members(first, ranges).wrapping_mul(GATHER) >> 56;
        let second = word_members(second, ranges).wrapping_mul(GATHER) >> 56;
        (first | second << 8) as u16
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_outside(chunk: &Chunk, set: &ByteSet) -> Option<usize> {
        for (word, offset) in words(chunk).into_iter().zip([0, 8]) {
            let outside = word_members(word, set.ranges) ^ if set.negated { 0 } else { TOPS };
            if outside != 0 {
                return Some(offset + outside.trailing_zeros() as usize / 8);
            }
        }
        None
    }
}
