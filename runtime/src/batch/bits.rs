//! Arithmetic on bitmaps that go on from one block to the next.
//!
//! The examples write a bitmap under its text, so its lowest bit is on the left.

use crate::vector::BLOCK;
use crate::vector::classifier::Classifier;

/// Moves a bitmap on by one byte, remembering the bit that leaves the block.
#[derive(Clone, Copy, Default)]
pub(super) struct Shift(u64);

impl Shift {
    /// The bytes that come directly after one of `bits`.
    #[inline(always)]
    pub(super) fn after(&mut self, bits: u64) -> u64 {
        let shifted = bits << 1 | self.0;
        self.0 = bits >> 63;
        shifted
    }
}

/// Adds bitmaps, remembering the carry that leaves the block.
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
    pub(super) fn add(&mut self, marks: u64, runs: u64) -> u64 {
        let sum = u128::from(runs) + u128::from(marks) + u128::from(self.0);
        self.0 = (sum >> 64) as u64;
        sum as u64
    }
}

/// Finds the bytes that a backslash escapes, remembering one that ends the block.
#[derive(Clone, Copy, Default)]
pub(super) struct Escapes(u64);

impl Escapes {
    #[inline(always)]
    pub(super) fn pending(self) -> u64 {
        self.0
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
    pub(super) fn escaped(&mut self, backslashes: u64) -> u64 {
        const EVEN: u64 = 0x5555_5555_5555_5555;
        let runs = backslashes & !self.0;
        let odd_runs = runs & runs.wrapping_add(runs & !(runs << 1) & EVEN);
        let escaping = runs & (EVEN ^ odd_runs);
        let escaped = escaping << 1 | self.0;
        self.0 = escaping >> 63;
        escaped
    }
}

/// Pairs up quotes, remembering a string that leaves the block.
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
    pub(super) fn inside(&mut self, classifier: impl Classifier, quotes: u64) -> u64 {
        let odd = classifier.running_xor(quotes) ^ self.0;
        self.0 = (odd as i64 >> 63) as u64;
        odd ^ quotes
    }
}

/// The bits up to and with the one at `place` in its block.
#[inline(always)]
pub(super) fn up_to(place: usize) -> u64 {
    u64::MAX >> (BLOCK - 1 - place % BLOCK)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::vector::Portable;
    use crate::vector::classifier::ByRanges;

    /// Runs `quick` on three blocks of random bits, and `slow` on the same bits one at a time.
    fn assert_agree<Carry: Default>(
        quick: impl Fn(&mut Carry, u64) -> u64,
        slow: impl Fn(&mut bool, bool) -> bool,
    ) {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2_000 {
            let (mut carry, mut state) = (Carry::default(), false);
            for _ in 0..3 {
                let bits = (0..rng.u8(1..7)).fold(0, |bits, _| bits | rng.u64(..));
                let slow_bit = |place| u64::from(slow(&mut state, bits >> place & 1 == 1)) << place;
                let expected: u64 = (0..BLOCK).map(slow_bit).sum();
                assert_eq!(quick(&mut carry, bits), expected, "{bits:064b}");
            }
        }
    }

    #[test]
    fn escapes_and_quotes_agree_with_one_byte_at_a_time() {
        use core::mem::replace;
        assert_agree(Escapes::escaped, |escaped, is_set| replace(escaped, is_set && !*escaped));
        let inside = |quotes: &mut Quotes, bits| quotes.inside(ByRanges::<Portable>::NEW, bits);
        assert_agree(inside, |inside, is_set| replace(inside, *inside != is_set));
    }
}
