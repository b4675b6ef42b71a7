//! Arithmetic on bitmaps that go on from one stripe to the next.
//!
//! The examples write a bitmap under its text, so its lowest bit is on the left.

use crate::vector::BLOCK;
use crate::vector::stripe::{Bits, Stripe};

/// Moves a bitmap on by one byte, remembering the bit that leaves the stripe.
#[derive(Clone, Copy, Default)]
pub(super) struct Shift(u64);

impl Shift {
    /// The bytes that come directly after one of `bits`.
    #[inline(always)]
    pub(super) fn after<B: Bits>(&mut self, bits: B) -> B {
        let carries = bits.last_bits() << 1 | self.0;
        self.0 = carries >> B::WORDS;
        bits.plus(bits).plus_flags(carries)
    }
}

/// Adds bitmaps, remembering the carry that leaves the stripe.
#[derive(Clone, Copy, Default)]
pub(super) struct Sum(u64);

impl Sum {
    /// Adding the first bit of a run carries through the run and clears it, and sets the bit after
    /// it. That follows a mark to the end of its run, however long that is:
    ///
    /// ```text
    /// text     x12 345;
    /// runs     01101110
    /// marks    00001000
    /// sum      01100001
    /// ```
    #[inline(always)]
    pub(super) fn add<B: Bits>(&mut self, marks: B, runs: B) -> B {
        let sum = runs.plus(marks);
        // Each word was added by itself. One that overflowed carries into the next, and a word of
        // all ones passes that carry on. Adding the flags does the same, with a bit for each word.
        let (overflows, full) =
            ((marks & runs | (marks | runs) & !sum).last_bits(), sum.full_words());
        let carries = ((overflows << 1 | self.0) + full) ^ full;
        self.0 = carries >> B::WORDS;
        sum.plus_flags(carries)
    }
}

/// Finds the bytes that a backslash escapes, remembering one that ends the stripe.
#[derive(Clone, Copy, Default)]
pub(super) struct Escapes(Shift);

impl Escapes {
    #[inline(always)]
    pub(super) fn is_pending(self) -> bool {
        self.0.0 != 0
    }

    /// In a run of backslashes, the first, the third and so on escape the byte after them. If the
    /// run starts at an even place, those are its even places, and otherwise its odd ones. Adding
    /// the even starts clears exactly the runs of the first kind, which tells the two kinds apart.
    ///
    /// ```text
    /// text       \\" \\\"x\n
    /// even runs  11001110000
    /// odd runs   00000000010
    /// escaping   10001010010
    /// result     01000101001
    /// ```
    #[inline(always)]
    pub(super) fn escaped<S: Stripe>(&mut self, stripe: &S, backslashes: S::Bits) -> S::Bits {
        let even = stripe.repeat(0x5555_5555_5555_5555);
        let runs = backslashes & !stripe.repeat(0).plus_flags(self.0.0);
        let even_starts = runs & !Shift::default().after(runs) & even;
        let odd_runs = runs & Sum::default().add(even_starts, runs);
        self.0.after(runs & (even ^ odd_runs))
    }
}

/// Pairs up quotes, remembering a string that leaves the stripe.
#[derive(Clone, Copy, Default)]
pub(super) struct Quotes(u64);

impl Quotes {
    /// The bytes after each opening quote, up to and with its closing one.
    ///
    /// A byte is in a string if an odd number of quotes come before it.
    ///
    /// ```text
    /// text     ["ab","c"]
    /// quotes   0100101010
    /// result   0011100110
    /// ```
    #[inline(always)]
    pub(super) fn inside<B: Bits>(&mut self, quotes: B) -> B {
        let odd = quotes.running_xor();
        // Each word was counted by itself. A running xor over their last bits flags the words that
        // start inside a string, and whose result is therefore inside out.
        let mut opens = odd.last_bits() << 1 | self.0;
        for step in 0..=B::WORDS.ilog2() {
            opens ^= opens << (1 << step);
        }
        self.0 = opens >> B::WORDS & 1;
        (odd ^ quotes).invert_flagged(opens)
    }
}

/// The bits up to and with the one at `place` in its block.
#[inline(always)]
pub(super) fn up_to(place: usize) -> u64 {
    u64::MAX >> (BLOCK - 1 - place % BLOCK)
}

#[cfg(test)]
mod tests;
