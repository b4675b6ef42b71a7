//! Four blocks at a time, without leaving the vector unit.
//!
//! A shuffle tests 32 bytes, and its result must then be moved out as bits. Here 256 bytes are
//! turned once into eight planes, as `vector/formula.rs` describes. After that, each instruction
//! works on all 256, and every result is a bitmap already.

use core::arch::x86_64::*;
use core::ops::{BitAnd, BitOr, BitXor, Not};

use super::Avx2;
use crate::vector::formula::Planes;
use crate::vector::places::BATCH;
use crate::vector::stripe::{
    BatchPlanes, Bits, STRIPES, Stripe, StripeBytes, StripeClass, StripePlanes,
};
use crate::vector::{BLOCK, CHUNK};

/// Calls an intrinsic that makes one vector of two.
macro_rules! combine {
    ($intrinsic:ident, $first:expr, $second:expr) => {{
        let (first, second): (FourWords, FourWords) = ($first, $second);
        // SAFETY: such an intrinsic touches no memory, and `first` proves AVX2.
        FourWords(unsafe { $intrinsic(first.0, second.0) }, first.1)
    }};
}

pub(super) struct FourBlocks {
    avx2: Avx2,
    planes: Planes<FourWords>,
    next_byte: u8,
}

impl FourBlocks {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(
        avx2: Avx2,
        bytes: &StripeBytes,
        [a, b, c, d, e, f, g, h]: &StripePlanes,
    ) -> Self {
        let planes = Planes::new([
            FourWords::load(avx2, a),
            FourWords::load(avx2, b),
            FourWords::load(avx2, c),
            FourWords::load(avx2, d),
            FourWords::load(avx2, e),
            FourWords::load(avx2, f),
            FourWords::load(avx2, g),
            FourWords::load(avx2, h),
        ]);
        Self { avx2, planes, next_byte: bytes[4 * BLOCK] }
    }
}

/// Writes the planes of the first `stripes`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn write_planes(
    avx2: Avx2,
    bytes: &[u8; BATCH],
    stripes: usize,
    planes: &mut BatchPlanes,
) {
    for (bytes, planes) in bytes.as_chunks().0.iter().zip(&mut planes.0[..stripes.min(STRIPES)]) {
        let [a, b, c, d, e, f, g, h] = deal(avx2, bytes);
        let ([a, e], [b, f]) = (swap_bits::<4>(a, e), swap_bits::<4>(b, f));
        let ([c, g], [d, h]) = (swap_bits::<4>(c, g), swap_bits::<4>(d, h));
        let ([a, c], [b, d]) = (swap_bits::<2>(a, c), swap_bits::<2>(b, d));
        let ([e, g], [f, h]) = (swap_bits::<2>(e, g), swap_bits::<2>(f, h));
        let ([a, b], [c, d]) = (swap_bits::<1>(a, b), swap_bits::<1>(c, d));
        let ([e, f], [g, h]) = (swap_bits::<1>(e, f), swap_bits::<1>(g, h));
        for (plane, words) in [a, b, c, d, e, f, g, h].into_iter().zip(planes) {
            plane.store(words);
        }
    }
}

/// Deals the bytes out to eight vectors, like cards: byte `i` of hand `k` is byte `8 * i + k`.
///
/// Each half of a vector serves 128 bytes, whose places have seven bits. Interleaving rotates those
/// bits by one, and after four rounds the lowest three choose the hand.
#[cfg_attr(not(debug_assertions), inline(always))]
fn deal(avx2: Avx2, bytes: &[u8; 4 * BLOCK]) -> [FourWords; 8] {
    let [a, b, c, d] =
        [load(avx2, bytes, 0), load(avx2, bytes, 1), load(avx2, bytes, 2), load(avx2, bytes, 3)];
    let [e, f, g, h] =
        [load(avx2, bytes, 4), load(avx2, bytes, 5), load(avx2, bytes, 6), load(avx2, bytes, 7)];
    interleave(interleave(interleave(interleave([a, b, c, d, e, f, g, h]))))
}

/// The chunk at `index` in each half of the stripe.
#[inline(always)]
fn load(avx2: Avx2, bytes: &[u8; 4 * BLOCK], index: usize) -> FourWords {
    let chunks = bytes.as_chunks::<CHUNK>().0;
    let (low, high) = (&chunks[index], &chunks[8 + index]);
    // SAFETY: `avx2` proves AVX2. The load reads the 16 bytes of each of the two chunks, and needs
    // no alignment.
    FourWords(unsafe { _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast()) }, avx2)
}

/// Takes bytes from the first four vectors and from the last four in turn.
#[cfg_attr(not(debug_assertions), inline(always))]
fn interleave([a, b, c, d, e, f, g, h]: [FourWords; 8]) -> [FourWords; 8] {
    [
        combine!(_mm256_unpacklo_epi8, a, e),
        combine!(_mm256_unpackhi_epi8, a, e),
        combine!(_mm256_unpacklo_epi8, b, f),
        combine!(_mm256_unpackhi_epi8, b, f),
        combine!(_mm256_unpacklo_epi8, c, g),
        combine!(_mm256_unpackhi_epi8, c, g),
        combine!(_mm256_unpacklo_epi8, d, h),
        combine!(_mm256_unpackhi_epi8, d, h),
    ]
}

/// In every byte, two hands that are `STEP` apart trade the bits that are `STEP` apart. After the
/// steps 4, 2 and 1, bit `b` of hand `k` has traded places with bit `k` of hand `b`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn swap_bits<const STEP: i32>(low: FourWords, high: FourWords) -> [FourWords; 2] {
    // The lower bit of each such pair: 0x0F, 0x33 or 0x55 in each byte.
    let mask = FourWords::repeat(low.1, u64::MAX / ((1 << STEP) + 1));
    let differences = (low.down::<STEP>() ^ high) & mask;
    [low ^ differences.up::<STEP>(), high ^ differences]
}

impl Stripe for FourBlocks {
    type Bits = FourWords;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(&self, class: &StripeClass) -> FourWords {
        class.formula.apply(&self.planes)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn before_members(&self, class: &StripeClass) -> FourWords {
        let bits = self.members(class);
        let first_bits = bits.up::<63>().last_bits();
        let flags = first_bits >> 1 | u64::from(class.plain.contains(self.next_byte)) << 3;
        bits.down::<1>() | FourWords::flagged(self.avx2, flags).up::<63>()
    }

    #[inline(always)]
    fn repeat(&self, word: u64) -> FourWords {
        FourWords::repeat(self.avx2, word)
    }
}

/// A vector, and the proof that the processor can work on it.
#[derive(Clone, Copy)]
pub(super) struct FourWords(__m256i, Avx2);

/// By four flags, the words that have all bits if they are flagged and none if not.
const FLAGGED: &[[u64; 4]; 16] = &{
    let (mut table, mut bit) = ([[0; 4]; 16], 0);
    while bit < 16 * 4 {
        table[bit / 4][bit % 4] = (((bit / 4) >> (bit % 4) & 1) as u64).wrapping_neg();
        bit += 1;
    }
    table
};

impl FourWords {
    #[inline(always)]
    fn repeat(avx2: Avx2, word: u64) -> Self {
        // SAFETY: this touches no memory, and `avx2` proves AVX2.
        Self(unsafe { _mm256_set1_epi64x(word as i64) }, avx2)
    }

    #[inline(always)]
    fn flagged(avx2: Avx2, flags: u64) -> Self {
        Self::load(avx2, &FLAGGED[flags as usize % 16])
    }

    #[inline(always)]
    fn load(avx2: Avx2, words: &[u64; 4]) -> Self {
        // SAFETY: `avx2` proves AVX2. The load reads the 32 bytes of `words`, and needs no
        // alignment.
        Self(unsafe { _mm256_loadu_si256(words.as_ptr().cast()) }, avx2)
    }

    /// Shifts each word towards its last bit.
    #[inline(always)]
    fn up<const BITS: i32>(self) -> Self {
        // SAFETY: this touches no memory, and `self` proves AVX2.
        Self(unsafe { _mm256_slli_epi64::<BITS>(self.0) }, self.1)
    }

    /// Shifts each word towards its first bit.
    #[inline(always)]
    fn down<const BITS: i32>(self) -> Self {
        // SAFETY: this touches no memory, and `self` proves AVX2.
        Self(unsafe { _mm256_srli_epi64::<BITS>(self.0) }, self.1)
    }
}

macro_rules! operator {
    ($operator:ident, $method:ident, $intrinsic:ident) => {
        impl $operator for FourWords {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                combine!($intrinsic, self, other)
            }
        }
    };
}

operator!(BitAnd, bitand, _mm256_and_si256);
operator!(BitOr, bitor, _mm256_or_si256);
operator!(BitXor, bitxor, _mm256_xor_si256);

impl Not for FourWords {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ Self::repeat(self.1, u64::MAX)
    }
}

impl Bits for FourWords {
    const WORDS: usize = 4;

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        combine!(_mm256_add_epi64, self, other)
    }

    /// A word that has all bits is -1.
    #[inline(always)]
    fn plus_flags(self, flags: u64) -> Self {
        combine!(_mm256_sub_epi64, self, Self::flagged(self.1, flags))
    }

    #[inline(always)]
    fn invert_flagged(self, flags: u64) -> Self {
        self ^ Self::flagged(self.1, flags)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn running_xor(mut self) -> Self {
        self = self ^ self.up::<1>();
        self = self ^ self.up::<2>();
        self = self ^ self.up::<4>();
        self = self ^ self.up::<8>();
        self = self ^ self.up::<16>();
        self ^ self.up::<32>()
    }

    #[inline(always)]
    fn last_bits(self) -> u64 {
        // SAFETY: these intrinsics touch no memory, and `self` proves AVX2.
        u64::from(unsafe { _mm256_movemask_pd(_mm256_castsi256_pd(self.0)) } as u32)
    }

    #[inline(always)]
    fn full_words(self) -> u64 {
        combine!(_mm256_cmpeq_epi64, self, Self::repeat(self.1, u64::MAX)).last_bits()
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        let words = &mut words[..Self::WORDS];
        // SAFETY: `self` proves AVX2. The store writes the 32 bytes of `words`, and needs no
        // alignment.
        unsafe { _mm256_storeu_si256(words.as_mut_ptr().cast(), self.0) }
    }
}
