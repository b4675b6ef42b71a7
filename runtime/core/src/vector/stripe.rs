//! The text that a batch's first pass takes in one turn, and the bitmaps that it makes of it.
//!
//! A stripe is as many blocks as a register has words: four under AVX2, and one elsewhere.

use core::ops::{BitAnd, BitOr, BitXor, Not};

use super::classifier::{Class, Classifier};
use super::formula::Formula;
use super::places::BLOCKS;
use super::{BLOCK, Block, ByteRange};

/// The most blocks that any stripe has.
pub const WIDEST: usize = 4;

/// The bytes of the widest stripe, and the one after them.
pub type StripeBytes = [u8; WIDEST * BLOCK + 1];

/// How many of the widest stripes a batch has.
pub const STRIPES: usize = BLOCKS / WIDEST;

/// For each of a byte's eight bits, a bitmap of the widest stripe.
pub type StripePlanes = [[u64; WIDEST]; 8];

/// Room for an instruction set that tests planes, as `formula.rs` describes, and not bytes.
#[repr(align(64))]
pub struct BatchPlanes(pub [StripePlanes; STRIPES]);

impl BatchPlanes {
    pub const EMPTY: Self = Self([[[0; WIDEST]; 8]; STRIPES]);
}

/// A class in the forms that the kinds of stripe need. The window does without the formula, which
/// takes the compiler a while to work out.
pub struct StripeClass {
    pub plain: Class,
    pub formula: Formula,
}

impl StripeClass {
    /// As [`Class::new`].
    #[inline]
    pub const fn new(ranges: &'static [ByteRange], negated: bool) -> Self {
        let plain = Class::new(ranges, negated);
        Self { plain, formula: Formula::new(&plain.rows, plain.has_non_ascii) }
    }
}

pub(crate) const LINE_BREAKS: &StripeClass =
    &StripeClass::new(&[ByteRange::only(b'\n'), ByteRange::only(b'\r')], false);

/// One or more blocks, ready to be tested.
pub trait Stripe {
    type Bits: Bits;

    /// The bytes that are in `class`.
    fn members(&self, class: &StripeClass) -> Self::Bits;

    /// The bytes that stand directly before one that is in `class`.
    fn before_members(&self, class: &StripeClass) -> Self::Bits;

    /// The bitmap that has `word` for each block.
    fn repeat(&self, word: u64) -> Self::Bits;
}

/// A word for each block of a stripe. No method moves a bit from one word to another; a *flag*,
/// which is one bit for each word, carries it there.
pub trait Bits:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    const WORDS: usize;

    /// Adds word to word, and drops the carries.
    fn plus(self, other: Self) -> Self;

    /// Adds 1 to the flagged words. Flags beyond the last word are ignored.
    fn plus_flags(self, flags: u64) -> Self;

    /// Inverts the flagged words. Flags beyond the last word are ignored.
    fn invert_flagged(self, flags: u64) -> Self;

    /// In each word, bit `i` tells whether an odd number of bits are set up to and with bit `i`, so
    /// that `0100101` gives `0111001`. Each step doubles the stretch that is counted into a bit.
    fn running_xor(self) -> Self;

    /// Flags the words whose last bit is set.
    fn last_bits(self) -> u64;

    /// Flags the words that have every bit set.
    fn full_words(self) -> u64;

    /// Flags the words that have any bit set.
    #[inline(always)]
    fn occupied_words(self) -> u64 {
        (!self).full_words() ^ ((1 << Self::WORDS) - 1)
    }

    /// Writes to the first [`WORDS`](Self::WORDS) of `words`.
    fn store(self, words: &mut [u64]);
}

/// The stripe of one block, which any classifier can test.
pub struct OneBlock<'a, C>(pub C, pub &'a StripeBytes);

impl<C: Classifier> OneBlock<'_, C> {
    #[inline(always)]
    fn block_at(&self, offset: usize) -> &Block {
        &self.1[offset..].as_chunks().0[0]
    }
}

impl<C: Classifier> Stripe for OneBlock<'_, C> {
    type Bits = u64;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(&self, class: &StripeClass) -> u64 {
        if class.plain.is_empty() { 0 } else { self.0.members(self.block_at(0), &class.plain) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn before_members(&self, class: &StripeClass) -> u64 {
        self.0.members(self.block_at(1), &class.plain)
    }

    #[inline(always)]
    fn repeat(&self, word: u64) -> u64 {
        word
    }
}

impl Bits for u64 {
    const WORDS: usize = 1;

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    fn plus_flags(self, flags: u64) -> Self {
        self.wrapping_add(flags & 1)
    }

    #[inline(always)]
    fn invert_flagged(self, flags: u64) -> Self {
        self ^ (flags & 1).wrapping_neg()
    }

    #[inline(always)]
    fn running_xor(mut self) -> Self {
        self ^= self << 1;
        self ^= self << 2;
        self ^= self << 4;
        self ^= self << 8;
        self ^= self << 16;
        self ^ self << 32
    }

    #[inline(always)]
    fn last_bits(self) -> u64 {
        self >> 63
    }

    #[inline(always)]
    fn full_words(self) -> u64 {
        u64::from(self == u64::MAX)
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        words[0] = self;
    }
}
