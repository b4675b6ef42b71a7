//! SSE2, the vectors that every x86-64 processor has.

use core::arch::x86_64::{
    _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_or_si128,
    _mm_set1_epi8, _mm_setzero_si128,
};

use super::avx2::Avx2;
use crate::vector::classifier::{ByRanges, Task};
use crate::vector::{ByteRange, Chunk, Vectors};

pub struct Sse2;

impl Vectors for Sse2 {
    const IS_WIDE: bool = true;

    /// Tests each range with one comparison, although SSE2 compares only signed bytes.
    ///
    /// An addition first moves the range's top to 0x7F, the greatest `i8`. Bytes above the range
    /// wrap around and become negative, so "greater than the bottom" is the whole test. For `0-9`
    /// the addition is 0x46, and the range becomes `0x76..=0x7F`:
    ///
    /// ```text
    /// bytes       /     0     9     :
    /// plus 0x46   0x75  0x76  0x7F  0x80
    /// over 0x75   no    yes   yes   no, it is -128
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16 {
        // SAFETY: the `cfg` on this module guarantees SSE2. `chunk` is a reference to exactly the
        // 16 bytes that are read, and this load needs no alignment.
        let bytes = unsafe { _mm_loadu_si128(chunk.as_ptr().cast()) };
        // SAFETY: these intrinsics touch no memory; they only need SSE2, as above.
        unsafe {
            let splat = |byte: u8| _mm_set1_epi8(byte as i8);
            let mut found = _mm_setzero_si128();
            for range in ranges {
                let folded = _mm_or_si128(bytes, splat(range.fold));
                let inside = if range.low == range.high {
                    _mm_cmpeq_epi8(folded, splat(range.low))
                } else {
                    let shift = 0x7F_u8.wrapping_sub(range.high);
                    let below = range.low.wrapping_add(shift).wrapping_sub(1);
                    _mm_cmpgt_epi8(_mm_add_epi8(folded, splat(shift)), splat(below))
                };
                found = _mm_or_si128(found, inside);
            }
            _mm_movemask_epi8(found) as u16
        }
    }

    #[inline(always)]
    fn at_best<T: Task>(task: T) -> T::Output {
        match Avx2::known() {
            Some(avx2) => avx2.perform(task),
            None => detect_and_run(task),
        }
    }
}

/// For the first task, and for all on a processor without AVX2.
#[inline(never)]
fn detect_and_run<T: Task>(task: T) -> T::Output {
    match Avx2::detect() {
        Some(avx2) => avx2.perform(task),
        None => task.run(ByRanges::<Sse2>::NEW),
    }
}
