//! AVX2 with BMI2, which x86-64 processors have had since about 2015. Only batches use it: a
//! function that is compiled for it cannot be inlined into a caller that is not, so the choice has
//! to be made for thousands of bytes at once.

use core::arch::x86_64::{
    __m256i, _MM_HINT_T1, _mm_clmulepi64_si128, _mm_cvtsi64_si128, _mm_cvtsi128_si64,
    _mm_loadu_si128, _mm_prefetch, _mm_set1_epi8, _mm256_add_epi8, _mm256_add_epi16,
    _mm256_and_si256, _mm256_blendv_epi8, _mm256_broadcastsi128_si256, _mm256_bslli_epi128,
    _mm256_castsi256_si128, _mm256_cmpeq_epi8, _mm256_cmpgt_epi8, _mm256_cvtepu8_epi16,
    _mm256_extracti128_si256, _mm256_loadu_si256, _mm256_movemask_epi8, _mm256_or_si256,
    _mm256_set1_epi8, _mm256_set1_epi16, _mm256_setzero_si256, _mm256_shuffle_epi8,
    _mm256_slli_epi16, _mm256_srli_epi16, _mm256_storeu_si256, _mm256_sub_epi8,
};

use crate::vector::classifier::{Class, Classifier, Task, column_bits};
use crate::vector::{BLOCK, Block, Chunk};

const FIRST_SIXTEEN: &Chunk = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// By nibble, how many bits it has.
const NIBBLE_COUNTS: &Chunk = &[0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];
/// The places of the bits of every nibble are a stretch of this.
const NIBBLE_PLACES: &Chunk = &[0, 1, 2, 3, 0, 1, 3, 0, 2, 3, 0, 3, 0, 0, 0, 0];
/// By nibble, where its stretch starts.
const NIBBLE_ROWS: &Chunk = &[0, 0, 1, 0, 2, 7, 1, 0, 3, 10, 5, 4, 2, 7, 1, 0];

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
        has_all!("avx2", "bmi1", "bmi2", "lzcnt", "pclmulqdq", "popcnt").then_some(Self(()))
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
    fn compare(self, block: &Block, half: usize, class: &Class) -> __m256i {
        let half: &[u8; 32] = &block.as_chunks().0[half];
        // SAFETY: `self` proves AVX2. `half` is a reference to exactly the 32 bytes that are read,
        // and this load needs no alignment.
        let bytes = unsafe { _mm256_loadu_si256(half.as_ptr().cast()) };
        // SAFETY: these intrinsics touch no memory; they only need AVX2, as above.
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

    /// One bit for each of the results of two comparisons.
    #[inline(always)]
    fn gather(self, low: __m256i, high: __m256i) -> u64 {
        // SAFETY: this touches no memory, and `self` proves AVX2.
        let (low, high) = unsafe { (_mm256_movemask_epi8(low), _mm256_movemask_epi8(high)) };
        u64::from(low as u32) | u64::from(high as u32) << 32
    }

    #[inline(always)]
    fn compare_both(self, blocks: [&Block; 2], half: usize, classes: [&Class; 2]) -> __m256i {
        let first = self.compare(blocks[0], half, classes[0]);
        // SAFETY: this touches no memory, and `self` proves AVX2.
        unsafe { _mm256_and_si256(first, self.compare(blocks[1], half, classes[1])) }
    }
}

/// The task is inlined here, so all of it is compiled with these features.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,pclmulqdq,popcnt")]
fn with_features<T: Task>(avx2: Avx2, task: T) -> T::Output {
    task.run(avx2)
}

impl Classifier for Avx2 {
    const NAME: &'static str = "AVX2";

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self, block: &Block, class: &Class) -> u64 {
        self.gather(self.compare(block, 0, class), self.compare(block, 1, class))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members_of_both(self, blocks: [&Block; 2], classes: [&Class; 2]) -> u64 {
        self.gather(self.compare_both(blocks, 0, classes), self.compare_both(blocks, 1, classes))
    }

    /// A product without carries adds by xor, so multiplying by all ones xors every shift of
    /// `bits`.
    #[inline(always)]
    fn running_xor(self, bits: u64) -> u64 {
        // SAFETY: these intrinsics touch no memory, and `self` proves that the processor has them.
        unsafe {
            let product =
                _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(bits as i64), _mm_set1_epi8(-1));
            _mm_cvtsi128_si64(product) as u64
        }
    }

    /// Each bitmap gets one half of a vector, in which byte `i` finds the place of bit number `i`.
    ///
    /// A bitmap has 16 nibbles, so one shuffle can look up anything by nibble. Each byte makes a
    /// binary search for the last nibble that has at most `i` bits before it. The bits that are
    /// left to count then pick a place within that nibble, from [`NIBBLE_PLACES`]. For `i` = 3:
    ///
    /// ```text
    /// nibbles       0110 0000 1011 0100
    /// bits before   0    2    2    5      nibble 2, and one bit is left to count
    /// its places              0 23        so the place is 4 * 2 + 2
    /// ```
    ///
    /// Tables by byte would need fewer instructions, but four or more unaligned stores for each
    /// bitmap, and those take longer than all of this.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_places(self, bitmaps: &[u64; 2], offset: u16, arrays: [&mut [u16; BLOCK]; 2]) {
        let most = bitmaps[0].count_ones().max(bitmaps[1].count_ones()) as usize;
        let [firsts, seconds] = arrays.map(|array| array.as_chunks_mut::<16>().0);
        // SAFETY: `self` proves AVX2. The load reads the 16 bytes of `bitmaps`, each store writes
        // the 32 bytes of one array of 16 places, and neither needs alignment.
        unsafe {
            let bytes = _mm256_cvtepu8_epi16(_mm_loadu_si128(bitmaps.as_ptr().cast()));
            let spread = _mm256_or_si256(bytes, _mm256_slli_epi16::<4>(bytes));
            let nibbles = _mm256_and_si256(spread, _mm256_set1_epi8(0x0F));
            let counts = self.look_up(NIBBLE_COUNTS, nibbles);
            let mut sums = _mm256_add_epi8(counts, _mm256_bslli_epi128::<1>(counts));
            sums = _mm256_add_epi8(sums, _mm256_bslli_epi128::<2>(sums));
            sums = _mm256_add_epi8(sums, _mm256_bslli_epi128::<4>(sums));
            sums = _mm256_add_epi8(sums, _mm256_bslli_epi128::<8>(sums));
            let before = _mm256_sub_epi8(sums, counts);
            let rows = _mm256_sub_epi8(self.look_up(NIBBLE_ROWS, nibbles), before);
            let mut wanted = self.in_both_halves(FIRST_SIXTEEN);
            let offset = _mm256_set1_epi16(offset as i16);
            for turn in 0..BLOCK / 16 {
                let mut nibble = _mm256_setzero_si256();
                for step in [8, 4, 2, 1] {
                    let further = _mm256_or_si256(nibble, _mm256_set1_epi8(step));
                    let too_far = _mm256_cmpgt_epi8(_mm256_shuffle_epi8(before, further), wanted);
                    nibble = _mm256_blendv_epi8(further, nibble, too_far);
                }
                let entry = _mm256_add_epi8(_mm256_shuffle_epi8(rows, nibble), wanted);
                let within = self.look_up(NIBBLE_PLACES, entry);
                let places = _mm256_add_epi8(_mm256_slli_epi16::<2>(nibble), within);
                let first = _mm256_cvtepu8_epi16(_mm256_castsi256_si128(places));
                let second = _mm256_cvtepu8_epi16(_mm256_extracti128_si256::<1>(places));
                _mm256_storeu_si256(
                    firsts[turn].as_mut_ptr().cast(),
                    _mm256_add_epi16(first, offset),
                );
                _mm256_storeu_si256(
                    seconds[turn].as_mut_ptr().cast(),
                    _mm256_add_epi16(second, offset),
                );
                if most <= 16 * (turn + 1) {
                    break;
                }
                wanted = _mm256_add_epi8(wanted, _mm256_set1_epi8(16));
            }
        }
    }

    #[inline(always)]
    fn prefetch(self, byte: *const u8) {
        // SAFETY: a prefetch reads nothing that the program can see, and never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(byte.cast()) }
    }
}
