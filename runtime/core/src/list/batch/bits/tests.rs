use core::mem::replace;

use super::*;
use crate::vector::classifier::{Best, ByRanges, Classifier, Dispatch, Task};
use crate::vector::stripe::{StripeBytes, StripeClass, WIDEST};
use crate::vector::{ByteRange, Native, Portable};

const SET: &StripeClass = &StripeClass::new(&[ByteRange::only(1), ByteRange::only(3)], false);
const MARKED: &StripeClass = &StripeClass::new(&[ByteRange { low: 2, high: 3, fold: 0 }], false);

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
