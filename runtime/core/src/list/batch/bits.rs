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
mod tests {
    use core::mem::replace;

    use super::*;
    use crate::vector::classifier::{Best, ByRanges, Classifier, Dispatch, Task};
    use crate::vector::stripe::{StripeBytes, StripeClass, WIDEST};
    use crate::vector::{ByteRange, Native, Portable};

    const SET: &StripeClass = &StripeClass::new(&[ByteRange::only(1), ByteRange::only(3)], false);
    const MARKED: &StripeClass =
        &StripeClass::new(&[ByteRange { low: 2, high: 3, fold: 0 }], false);

    /// Runs each piece of arithmetic on stripes of random bits, and on the same bits one at a time.
    struct Check;

    impl Task for Check {
        type Output = ();

        fn run<I: Classifier>(self, classifier: I) {
            let mut rng = fastrand::Rng::with_seed(1);
            let (mut shift, mut sum) = (Shift::default(), Sum::default());
            let (mut escapes, mut quotes) = (Escapes::default(), Quotes::default());
            let (mut previous, mut carry, mut escaped, mut inside) = (false, 0, false, false);
            for _ in 0..1_000 {
                // Some blocks have every bit, so that carries run through whole words.
                let mut bytes: StripeBytes = [0; WIDEST * BLOCK + 1];
                for block in bytes.chunks_mut(BLOCK) {
                    let (gaps, marks) = ([0, 0, 4, 32, 60][rng.usize(..5)], rng.u8(..3));
                    block.fill_with(|| {
                        u8::from(rng.u8(..64) >= gaps) | u8::from(rng.u8(..64) < marks) << 1
                    });
                }
                let planes = crate::vector::tests::planes_of(classifier, &bytes, &mut rng);
                let stripe = classifier.stripe(&bytes, &planes);
                let bits = stripe.members(SET);
                let mut found = [[0; WIDEST]; 4];
                shift.after(bits).store(&mut found[0]);
                sum.add(stripe.members(MARKED), bits).store(&mut found[1]);
                escapes.escaped(&stripe, bits).store(&mut found[2]);
                quotes.inside(bits).store(&mut found[3]);
                for (place, byte) in bytes[..I::STRIPE_BLOCKS * BLOCK].iter().enumerate() {
                    let (is_set, total) = (byte & 1 == 1, byte.count_ones() + carry);
                    carry = total / 2;
                    let (escapes_next, next_is_inside) = (is_set && !escaped, inside != is_set);
                    let expected = [
                        replace(&mut previous, is_set),
                        total % 2 == 1,
                        replace(&mut escaped, escapes_next),
                        replace(&mut inside, next_is_inside),
                    ];
                    let here = found.map(|words| words[place / BLOCK] >> (place % BLOCK) & 1 == 1);
                    assert_eq!(here, expected, "at {place} of {bytes:?}");
                }
            }
        }
    }

    #[test]
    fn stripes_agree_with_one_bit_at_a_time() {
        Check.run(ByRanges::<Portable>::NEW);
        Best::run::<Native, _>(Check);
    }
}
