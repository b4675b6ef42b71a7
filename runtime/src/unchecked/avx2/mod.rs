//! AVX2 with BMI2, which x86-64 processors have had since about 2015. Only batches use it: a
//! function that is compiled for it cannot be inlined into a caller that is not, so the choice has
//! to be made for thousands of bytes at once.

mod places;
mod stripe;

use core::arch::x86_64::*;

use self::stripe::FourBlocks;
use crate::vector::classifier::{Class, Classifier, Task, column_bits};
use crate::vector::places::{Edges, Places};
use crate::vector::stripe::{Stripe, StripeBytes};
use crate::vector::{Block, Chunk};

/// Proof that this processor has every feature that [`with_features`] enables. Only
/// [`detect`](Self::detect) makes one.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    /// The standard library asks the processor once, and remembers the answer. Without it, only the
    /// target's own features count.
    #[inline]
    pub(super) fn detect() -> Option<Self> {
        macro_rules! has_all {
            ($($feature:tt),*) => {{
                #[cfg(feature = "std")]
                let has_all = $(std::arch::is_x86_feature_detected!($feature))&&*;
                #[cfg(not(feature = "std"))]
                let has_all = cfg!(all($(target_feature = $feature),*));
                has_all
            }};
        }
        has_all!("avx2", "bmi1", "bmi2", "lzcnt", "popcnt").then_some(Self(()))
    }

    #[inline]
    pub(super) fn perform<T: Task>(self, task: T) -> T::Output {
        // SAFETY: `self` proves that the processor has the features.
        unsafe { with_features(self, task) }
    }

    #[inline(always)]
    fn in_both_halves(self, chunk: &Chunk) -> __m256i {
        // SAFETY: `self` proves AVX2. `chunk` is a reference to exactly the 16 bytes that are read,
        // and this load needs no alignment.
        unsafe { _mm256_broadcastsi128_si256(_mm_loadu_si128(chunk.as_ptr().cast())) }
    }

    /// For each byte, the entry of `table` at its low nibble, or zero if the byte is over 127.
    #[inline(always)]
    fn look_up(self, table: &Chunk, bytes: __m256i) -> __m256i {
        // SAFETY: this touches no memory, and `self` proves AVX2.
        unsafe { _mm256_shuffle_epi8(self.in_both_halves(table), bytes) }
    }

    /// [`Class`] explains both tests. The shuffle gives a byte over 127 an empty row, so its column
    /// alone decides: no bits are always in that row, and all bits never are.
    #[inline(always)]
    fn compare(self, bytes: __m256i, class: &Class) -> __m256i {
        // SAFETY: these intrinsics touch no memory; they only need AVX2, which `self` proves.
        unsafe {
            if let Some(byte) = class.only {
                _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(byte as i8))
            } else if let Some(members) = &class.by_low_nibble {
                _mm256_cmpeq_epi8(self.look_up(members, bytes), bytes)
            } else {
                let high_nibbles =
                    _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
                let column = self.look_up(column_bits(class.has_non_ascii), high_nibbles);
                let row = self.look_up(&class.rows, bytes);
                _mm256_cmpeq_epi8(_mm256_and_si256(row, column), column)
            }
        }
    }

    /// Bit `i` tells whether `half[i]` is in `class`.
    #[inline(always)]
    fn half_members(self, half: &[u8; 32], class: &Class) -> u64 {
        // SAFETY: `self` proves AVX2. `half` is a reference to exactly the 32 bytes that are read,
        // and this load needs no alignment.
        let found = unsafe {
            _mm256_movemask_epi8(self.compare(_mm256_loadu_si256(half.as_ptr().cast()), class))
        };
        u64::from(found as u32)
    }
}

/// The task is inlined here, so all of it is compiled with these features.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn with_features<T: Task>(avx2: Avx2, task: T) -> T::Output {
    task.run(avx2)
}

impl Classifier for Avx2 {
    const NAME: &'static str = "AVX2";
    const STRIPE_BLOCKS: usize = 4;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, block: &Block, class: &Class) -> u64 {
        let (halves, _) = block.as_chunks();
        self.half_members(&halves[0], class) | self.half_members(&halves[1], class) << 32
    }

    #[inline(always)]
    fn stripe(self, bytes: &StripeBytes) -> impl Stripe {
        FourBlocks::new(self, bytes)
    }

    #[inline(always)]
    fn write_places(self, edges: &mut Edges, blocks: usize, arrays: [&mut Places; 2]) -> usize {
        places::write(self, edges, blocks, arrays)
    }

    #[inline(always)]
    fn prefetch(self, byte: *const u8) {
        // SAFETY: a prefetch reads nothing that the program can see, and never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(byte.cast()) }
    }
}
