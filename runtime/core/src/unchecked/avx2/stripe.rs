//! Four blocks at a time, without leaving the vector unit.
//!
//! A shuffle tests 32 bytes, and its result must then be moved out as bits. Here 256 bytes are
//! turned once into eight planes, as `vector/formula.rs` describes. After that, each instruction
//! works on all 256, and every result is a bitmap already.

use core::arch::x86_64::*;
use core::ops::{BitAnd, BitOr, BitXor, Not};

use super::Avx2;
use crate::vector::formula::Planes;
use crate::vector::stripe::StripeClass;
use crate::vector::stripe::{Bits, Stripe, StripeBytes};
use crate::vector::{BLOCK, CHUNK};

pub(super) struct FourBlocks {
    avx2: Avx2,
    planes: Planes<FourWords>,
    next_byte: u8,
}

impl FourBlocks {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn new(avx2: Avx2, bytes: &StripeBytes) -> Self {
        let mut hands = deal(avx2, bytes);
        swap_bits::<4>(avx2, &mut hands, 0x0F);
        swap_bits::<2>(avx2, &mut hands, 0x33);
        swap_bits::<1>(avx2, &mut hands, 0x55);
        Self { avx2, planes: Planes::new(hands), next_byte: bytes[4 * BLOCK] }
    }
}

/// Deals the bytes out to eight vectors, like cards: byte `i` of hand `k` is byte `8 * i + k`.
///
/// Each half of a vector serves 128 bytes, whose places have seven bits. Interleaving rotates those
/// bits by one, and after four rounds the lowest three choose the hand.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn deal(avx2: Avx2, bytes: &StripeBytes) -> [FourWords; 8] {
    let chunks = bytes.as_chunks::<CHUNK>().0;
    let mut hands = [FourWords::repeat(avx2, 0); 8];
    for (index, hand) in hands.iter_mut().enumerate() {
        let (low, high) = (&chunks[index], &chunks[8 + index]);
        // SAFETY: `avx2` proves AVX2. The load reads the 16 bytes of each of the two chunks, and
        // needs no alignment.
        hand.0 = unsafe { _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast()) };
    }
    for _ in 0..4 {
        let old = hands;
        for index in 0..4 {
            let (first, second) = (old[index].0, old[4 + index].0);
            // SAFETY: these intrinsics touch no memory, and `avx2` proves AVX2.
            unsafe {
                hands[2 * index].0 = _mm256_unpacklo_epi8(first, second);
                hands[2 * index + 1].0 = _mm256_unpackhi_epi8(first, second);
            }
        }
    }
    hands
}

/// One of three steps that make bit `b` of hand `k` trade places with bit `k` of hand `b`, in every
/// byte. Hands that are `STEP` apart trade the bits that are `STEP` apart; `mask` has the lower.
#[cfg_attr(not(debug_assertions), inline(always))]
fn swap_bits<const STEP: i32>(avx2: Avx2, hands: &mut [FourWords; 8], mask: u8) {
    let mask = FourWords::repeat(avx2, u64::from_le_bytes([mask; 8]));
    for low in 0..8 {
        if low & STEP as usize == 0 {
            let high = low + STEP as usize;
            let differences = (hands[low].down::<STEP>() ^ hands[high]) & mask;
            hands[high] = hands[high] ^ differences;
            hands[low] = hands[low] ^ differences.up::<STEP>();
        }
    }
}

impl Stripe for FourBlocks {
    type Bits = FourWords;

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn members(&self, class: &StripeClass) -> FourWords {
        class.formula.apply(&self.planes)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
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
const FLAGGED: &[[i64; 4]; 16] = &{
    let (mut table, mut bit) = ([[0; 4]; 16], 0);
    while bit < 16 * 4 {
        table[bit / 4][bit % 4] = -(((bit / 4) >> (bit % 4) & 1) as i64);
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
        let words = &FLAGGED[flags as usize % 16];
        // SAFETY: `avx2` proves AVX2. The load reads the 32 bytes of `words`, and needs no alignment.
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

/// Calls an intrinsic that makes one vector of two.
macro_rules! combine {
    ($intrinsic:ident, $first:expr, $second:expr) => {{
        let (first, second): (FourWords, FourWords) = ($first, $second);
        // SAFETY: such an intrinsic touches no memory, and `first` proves AVX2.
        FourWords(unsafe { $intrinsic(first.0, second.0) }, first.1)
    }};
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
    #[cfg_attr(debug_assertions, inline)]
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
