//! WebAssembly's vectors. A module cannot detect them, so they are used only in a build with
//! `-C target-feature=+simd128`.

use core::arch::wasm32::{
    u8x16_bitmask, u8x16_eq, u8x16_le, u8x16_shr, u8x16_splat, u8x16_sub, u8x16_swizzle, v128,
    v128_and, v128_load, v128_or,
};

use crate::vector::classifier::{Class, Classifier, Task, column_bits};
use crate::vector::{Block, ByteRange, Chunk, Vectors};

#[derive(Clone, Copy)]
pub struct Simd128;

#[inline(always)]
fn load(chunk: &Chunk) -> v128 {
    // SAFETY: `chunk` is a reference to exactly the 16 bytes that are read, and this load needs no
    // alignment.
    unsafe { v128_load(chunk.as_ptr().cast()) }
}

impl Vectors for Simd128 {
    const IS_WIDE: bool = true;

    /// Subtracting a range's bottom makes the bytes below it wrap around to large values, so one
    /// unsigned comparison tests both ends. For `0-9`, the bytes `/09:` become 255, 0, 9 and 10, of
    /// which the middle two are at most 9.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16 {
        let (bytes, mut found) = (load(chunk), u8x16_splat(0));
        for range in ranges {
            let folded = v128_or(bytes, u8x16_splat(range.fold));
            let inside = if range.low == range.high {
                u8x16_eq(folded, u8x16_splat(range.low))
            } else {
                let offsets = u8x16_sub(folded, u8x16_splat(range.low));
                u8x16_le(offsets, u8x16_splat(range.high - range.low))
            };
            found = v128_or(found, inside);
        }
        u8x16_bitmask(found)
    }

    #[inline(never)]
    fn at_best<T: Task>(task: T) -> T::Output {
        task.run(Self)
    }
}

/// [`Class`] explains both tests. A swizzle gives zero for an index over 15. Keeping the top
/// bit in the index therefore gives a byte over 127 an empty row, and its column alone decides.
#[cfg_attr(not(debug_assertions), inline(always))]
fn chunk_members(chunk: &Chunk, class: &Class) -> u64 {
    let bytes = load(chunk);
    let low_nibbles = v128_and(bytes, u8x16_splat(0x8F));
    let found = if let Some(byte) = class.only {
        u8x16_eq(bytes, u8x16_splat(byte))
    } else if let Some(members) = &class.by_low_nibble {
        u8x16_eq(u8x16_swizzle(load(members), low_nibbles), bytes)
    } else {
        let column = u8x16_swizzle(load(column_bits(class.has_non_ascii)), u8x16_shr(bytes, 4));
        u8x16_eq(v128_and(u8x16_swizzle(load(&class.rows), low_nibbles), column), column)
    };
    u8x16_bitmask(found).into()
}

impl Classifier for Simd128 {
    const NAME: &'static str = "simd128";

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, block: &Block, class: &Class) -> u64 {
        let (chunks, _) = block.as_chunks();
        chunk_members(&chunks[0], class)
            | chunk_members(&chunks[1], class) << 16
            | chunk_members(&chunks[2], class) << 32
            | chunk_members(&chunks[3], class) << 48
    }
}
