//! NEON, the vectors that every AArch64 processor has.
//!
//! NEON has no instruction that gathers one bit from each byte, and a move from a vector to an
//! ordinary register is slow. So each routine here makes exactly one such move.

use core::arch::aarch64::{
    uint8x16_t, vandq_u8, vceqq_u8, vcleq_u8, vdupq_n_u8, vget_lane_u64, vget_low_u8, vld1q_u8,
    vorrq_u8, vpaddq_u8, vqtbl1q_u8, vreinterpret_u64_u8, vreinterpretq_u16_u8, vshrn_n_u16,
    vshrq_n_u8, vsubq_u8,
};

use crate::vector::classifier::{Class, Classifier, Task, column_bits};
use crate::vector::{Block, ByteRange, ByteSet, Chunk, Vectors};

#[derive(Clone, Copy)]
pub struct Neon;

/// The bit that each of eight neighbouring bytes gets in a bitmap.
const WEIGHTS: &Chunk = &[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

#[inline(always)]
fn load(chunk: &Chunk) -> uint8x16_t {
    // SAFETY: the `cfg` on this module guarantees NEON. `chunk` is a reference to exactly the 16
    // bytes that are read, and this load needs no alignment.
    unsafe { vld1q_u8(chunk.as_ptr()) }
}

/// 0xFF for each byte that is in any of `ranges`, and zero for the others.
///
/// Subtracting a range's bottom makes the bytes below it wrap around to large values, so one
/// unsigned comparison tests both ends. For `0-9`, the bytes `/09:` become 255, 0, 9 and 10, of
/// which the middle two are at most 9.
#[cfg_attr(not(debug_assertions), inline(always))]
fn compare(chunk: &Chunk, ranges: &[ByteRange]) -> uint8x16_t {
    let bytes = load(chunk);
    // SAFETY: these intrinsics touch no memory, and the `cfg` on this module guarantees NEON.
    unsafe {
        let mut found = vdupq_n_u8(0);
        for range in ranges {
            let folded = vorrq_u8(bytes, vdupq_n_u8(range.fold));
            let inside = if range.low == range.high {
                vceqq_u8(folded, vdupq_n_u8(range.low))
            } else {
                let offsets = vsubq_u8(folded, vdupq_n_u8(range.low));
                vcleq_u8(offsets, vdupq_n_u8(range.high - range.low))
            };
            found = vorrq_u8(found, inside);
        }
        found
    }
}

/// One bit for each of the 64 results of four comparisons.
///
/// Each result keeps only its own bit of [`WEIGHTS`], and three rounds of adding neighbours bring
/// eight results into one byte. No two of them have the same bit, so nothing carries:
///
/// ```text
/// results   FF 00 FF FF 00 00 00 FF
/// weighed   01 00 04 08 00 00 00 80
/// added     01    0C    00    80
///           0D          80
///           8D
/// ```
#[cfg_attr(not(debug_assertions), inline(always))]
fn bitmap([a, b, c, d]: [uint8x16_t; 4]) -> u64 {
    let weights = load(WEIGHTS);
    // SAFETY: these intrinsics touch no memory, and the `cfg` on this module guarantees NEON.
    unsafe {
        let first = vpaddq_u8(vandq_u8(a, weights), vandq_u8(b, weights));
        let second = vpaddq_u8(vandq_u8(c, weights), vandq_u8(d, weights));
        let fours = vpaddq_u8(first, second);
        vget_lane_u64::<0>(vreinterpret_u64_u8(vget_low_u8(vpaddq_u8(fours, fours))))
    }
}

impl Vectors for Neon {
    const IS_WIDE: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16 {
        let found = compare(chunk, ranges);
        bitmap([found; 4]) as u16
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block_members(block: &Block, ranges: &[ByteRange]) -> u64 {
        let (chunks, _) = block.as_chunks();
        bitmap([
            compare(&chunks[0], ranges),
            compare(&chunks[1], ranges),
            compare(&chunks[2], ranges),
            compare(&chunks[3], ranges),
        ])
    }

    /// Needs no bitmap. One narrowing shift keeps the middle eight bits of each pair of results,
    /// which is four bits of each: `FF FF 00 FF` becomes the nibbles `F F 0 F`. The first clear
    /// bit is then number 8, in the nibble of byte 2.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_outside(chunk: &Chunk, set: &ByteSet) -> Option<usize> {
        let found = compare(chunk, set.ranges);
        // SAFETY: these intrinsics touch no memory, and the `cfg` on this module guarantees NEON.
        let inside = unsafe {
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(found))))
        };
        let outside = if set.negated { inside } else { !inside };
        (outside != 0).then(|| outside.trailing_zeros() as usize / 4)
    }

    #[inline(never)]
    fn at_best<T: Task>(task: T) -> T::Output {
        task.run(Self)
    }
}

/// [`Class`] explains both tests. A look-up gives zero for an index over 15. Keeping the top
/// bit in the index therefore gives a byte over 127 an empty row, and its column alone decides.
#[cfg_attr(not(debug_assertions), inline(always))]
fn compare_class(chunk: &Chunk, class: &Class) -> uint8x16_t {
    let bytes = load(chunk);
    // SAFETY: these intrinsics touch no memory, and the `cfg` on this module guarantees NEON.
    unsafe {
        let low_nibbles = vandq_u8(bytes, vdupq_n_u8(0x8F));
        if let Some(byte) = class.only {
            vceqq_u8(bytes, vdupq_n_u8(byte))
        } else if let Some(members) = &class.by_low_nibble {
            vceqq_u8(vqtbl1q_u8(load(members), low_nibbles), bytes)
        } else {
            let columns = load(column_bits(class.has_non_ascii));
            let column = vqtbl1q_u8(columns, vshrq_n_u8::<4>(bytes));
            vceqq_u8(vandq_u8(vqtbl1q_u8(load(&class.rows), low_nibbles), column), column)
        }
    }
}

impl Classifier for Neon {
    const NAME: &'static str = "NEON";

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, block: &Block, class: &Class) -> u64 {
        let (chunks, _) = block.as_chunks();
        bitmap([
            compare_class(&chunks[0], class),
            compare_class(&chunks[1], class),
            compare_class(&chunks[2], class),
            compare_class(&chunks[3], class),
        ])
    }
}
