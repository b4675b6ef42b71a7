//! All of the crate's `unsafe`: SSE2 intrinsics, and one reborrow for streams.

#![allow(unsafe_code)]

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub mod sse2 {
    use core::arch::x86_64::{
        _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8,
        _mm_or_si128, _mm_set1_epi8, _mm_setzero_si128,
    };

    use crate::vector::{ByteRange, Chunk, Vectors};

    /// The vectors that every x86-64 CPU has.
    pub struct Sse2;

    impl Vectors for Sse2 {
        const IS_WIDE: bool = true;

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16 {
            // SAFETY: the `cfg` on this module guarantees SSE2. `chunk` is a reference to exactly
            // the 16 bytes that are read, and this load needs no alignment.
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
                        // Comparison is signed, so move the range to the top of `i8`.
                        let shift = 0x7F_u8.wrapping_sub(range.high);
                        let below = range.low.wrapping_add(shift).wrapping_sub(1);
                        _mm_cmpgt_epi8(_mm_add_epi8(folded, splat(shift)), splat(below))
                    };
                    found = _mm_or_si128(found, inside);
                }
                _mm_movemask_epi8(found) as u16
            }
        }
    }
}

/// A type that borrows for any lifetime.
#[cfg(feature = "alloc")]
pub(crate) trait Loan {
    type For<'a>;
}

/// Borrows from `owner` for all of `'a` if `attempt` succeeds, and gives `owner` back if not.
///
/// A stream needs this to go on after finding no token in its buffer. The borrow checker
/// refuses the plain `match`, because a borrow returned on one path counts as live on all.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn lend_or_keep<'a, L: Loan, Owner>(
    owner: &'a mut Owner,
    attempt: impl for<'b> FnOnce(&'b mut Owner) -> Option<L::For<'b>>,
) -> Result<L::For<'a>, &'a mut Owner> {
    let pointer: *mut Owner = owner;
    // SAFETY: `pointer` comes from a reference that is exclusive for `'a` and is not used again.
    match attempt(unsafe { &mut *pointer }) {
        Some(loan) => Ok(loan),
        // SAFETY: `attempt` works for every lifetime, so its result is the only place where the
        // first reborrow could have been kept, and that is `None`. This is the only one alive.
        None => Err(unsafe { &mut *pointer }),
    }
}
