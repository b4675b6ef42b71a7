//! AVX2 with BMI2, which x86-64 processors have had since about 2015. A function that is compiled
//! for it cannot be inlined into a caller that is not, so it serves only work that is a call
//! anyway: cutting a batch, filling the window, and passing comments.

mod avx512;
mod places;

use core::arch::x86_64::*;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use self::avx512::Avx512;
use crate::vector::classifier::{Class, Classifier, Task, column_bits};
use crate::vector::places::{Edges, Places};
use crate::vector::{Block, Chunk};

/// Proof that this processor has every feature that [`with_features`] enables. Only
/// [`known`](Self::known) and [`detect`](Self::detect) make one.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

/// Set once all of the features have been found. It takes one test where they would take five.
static IS_FOUND: AtomicBool = AtomicBool::new(false);

const IS_IN_TARGET: bool = cfg!(all(
    target_feature = "avx2",
    target_feature = "bmi1",
    target_feature = "bmi2",
    target_feature = "lzcnt",
    target_feature = "popcnt"
));

impl Avx2 {
    /// The proof, if the target has the features or [`detect`](Self::detect) has found them.
    #[inline(always)]
    pub(super) fn known() -> Option<Self> {
        let is_found = cfg!(feature = "std") && IS_FOUND.load(Relaxed);
        if IS_IN_TARGET || is_found { Some(Self(())) } else { None }
    }

    /// The standard library asks the processor once, and remembers the answer. Without it, only the
    /// target's own features count.
    pub(super) fn detect() -> Option<Self> {
        #[cfg(feature = "std")]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("avx2") && has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("popcnt") {
                IS_FOUND.store(true, Relaxed);
            }
        }
        Self::known()
    }

    #[inline(always)]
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

/// The task is inlined here, so all of it is compiled with these features. It may call another task
/// for a rare case, which must not slow it by being inlined too.
#[inline(never)]
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn with_features<T: Task>(avx2: Avx2, task: T) -> T::Output {
    task.run(avx2)
}

impl Classifier for Avx2 {
    const NAME: &'static str = "AVX2";

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, block: &Block, class: &Class) -> u64 {
        let (halves, _) = block.as_chunks();
        self.half_members(&halves[0], class) | self.half_members(&halves[1], class) << 32
    }

    #[inline(always)]
    fn write_places(
        self,
        edges: &mut Edges,
        blocks: usize,
        arrays: [&mut Places; 2],
        allows_avx512: bool,
    ) -> usize {
        let Some(avx512) = Avx512::detect(self).filter(|_| allows_avx512) else {
            return places::write(self, edges, blocks, arrays);
        };
        let ([firsts, seconds], Edges { words, ranks }) = (arrays, edges);
        // The first bitmap's ranks are the ones to keep.
        avx512.write_places(&words[1], blocks, ranks, seconds);
        avx512.write_places(&words[0], blocks, ranks, firsts)
    }
}
