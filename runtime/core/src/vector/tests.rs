//! Every instruction set that this processor has, against a test of one byte at a time.

extern crate std;

use std::boxed::Box;
use std::vec::Vec;

use fastrand::Rng;

use super::classifier::Classifier;
use super::places::{BATCH, BLOCKS};
use super::{
    BLOCK, Block, ByteRange, ByteSet, Bytewise, Native, Portable, Vectors, run, short_run,
};

fn is_inside(ranges: &[ByteRange], byte: u8) -> bool {
    ranges.iter().any(|range| (range.low..=range.high).contains(&(byte | range.fold)))
}

fn bitmap(block: &Block, is_member: impl Fn(u8) -> bool) -> u64 {
    block.iter().rev().fold(0, |bits, &byte| bits << 1 | u64::from(is_member(byte)))
}

fn random_ranges(rng: &mut Rng) -> [ByteRange; 2] {
    core::array::from_fn(|_| {
        let low = rng.u8(..);
        let high = low.saturating_add(if rng.bool() { 0 } else { rng.u8(..255) });
        ByteRange { low, high, fold: if rng.bool() { 0x20 } else { 0 } }
    })
}

fn finds_the_members<V: Vectors>() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..4_000 {
        let ranges = random_ranges(&mut rng);
        let block: Block = core::array::from_fn(|_| {
            let edge = if rng.bool() { ranges[0].low } else { ranges[1].high };
            if rng.bool() { rng.u8(..) } else { edge.wrapping_add_signed(rng.i8(-1..=1)) }
        });
        let expected = bitmap(&block, |byte| is_inside(&ranges, byte));
        assert_eq!(V::block_members(&block, &ranges), expected);
        assert_eq!(V::members(block.first_chunk().unwrap(), &ranges), expected as u16);
    }
}

/// Each input has an allocation of exactly its size, so a memory checker sees any read outside it.
fn finds_the_ends_of_runs<V: Vectors>() {
    const DIGITS: &[ByteRange] = &[ByteRange { low: b'0', high: b'9', fold: 0 }];
    for (negated, member, other) in [(false, b'7', b':'), (true, 0xE9, b'0')] {
        let table = core::array::from_fn(|byte| (is_inside(DIGITS, byte as u8) != negated).into());
        let set = ByteSet { ranges: DIGITS, negated, table: Box::leak(Box::new(table)) };
        for len in 0..=150 {
            for end in 0..=len {
                let input: Vec<u8> =
                    (0..len).map(|at| if at == end { other } else { member }).collect();
                for find in [run::<V>, short_run::<V>] {
                    assert_eq!(find(&input, end % 3, &set), end);
                }
            }
        }
    }
}

#[test]
fn native_vectors_agree_with_single_bytes() {
    finds_the_members::<Native>();
    finds_the_ends_of_runs::<Native>();
}

#[test]
fn portable_words_agree_with_single_bytes() {
    finds_the_members::<Portable>();
    finds_the_ends_of_runs::<Portable>();
    finds_the_ends_of_runs::<Bytewise>();
}

mod classes {
    use super::super::classifier::{Best, ByRanges, Class, Dispatch, Stretch, Task};
    use super::super::places::Edges;
    use super::*;

    /// Returns the name of the classifier that it has checked.
    struct Check;

    /// Disjoint ranges, with all of the bytes over 127 or none, as the macro writes them.
    fn random_class(rng: &mut Rng) -> &'static [ByteRange] {
        let (mut ranges, mut low) = (Vec::new(), rng.u8(..100));
        let (longest, widest_gap) = ([0, 3, 30][rng.usize(..3)], rng.u8(3..120));
        let has_letters = rng.bool();
        if has_letters {
            ranges.push(ByteRange { low: b'a', high: rng.u8(b'a'..=b'z'), fold: 0x20 });
        }
        let end = if has_letters { b'@' } else { 0x7F };
        while low <= end {
            let high = end.min(low + rng.u8(..=longest));
            ranges.push(ByteRange { low, high, fold: 0 });
            low = high + rng.u8(2..widest_gap);
        }
        if rng.u8(..4) == 0 {
            ranges.push(ByteRange { low: 0x80, high: 0xFF, fold: 0 });
        }
        ranges.leak()
    }

    fn check_class(
        text: Stretch<'_, impl Classifier>,
        class: &Class,
        is_member: impl Fn(u8) -> bool,
    ) {
        let ([block @ .., _], [_, shifted @ ..]) = (text.1, text.1);
        assert_eq!(text.members(class), bitmap(block, &is_member));
        assert_eq!(text.before_members(class), bitmap(shifted, &is_member));
    }

    /// The second bitmap has the first one's words in another order, so it has as many bits.
    fn check_places(classifier: impl Classifier, rng: &mut Rng) {
        let (blocks, sparsest) = (rng.usize(1..=BLOCKS + 16).min(BLOCKS), rng.u8(..12));
        let mut word = |_| (0..rng.u8(..=sparsest)).fold(u64::MAX, |bits, _| bits & rng.u64(..));
        let mut words: [[u64; BLOCKS]; 2] = [core::array::from_fn(&mut word); 2];
        rng.shuffle(&mut words[1][..blocks]);
        let mut edges = Edges { words, ranks: [0; BLOCKS] };
        let (mut firsts, mut seconds) = ([0; BATCH + BLOCK], [0; BATCH + BLOCK]);
        let len =
            classifier.write_places(&mut edges, blocks, [&mut firsts, &mut seconds], rng.bool());
        for (words, places) in [(words[0], firsts), (words[1], seconds)] {
            let is_set = |place: &usize| words[place / BLOCK] >> (place % BLOCK) & 1 == 1;
            let expected: Vec<u16> =
                (0..blocks * BLOCK).filter(is_set).map(|place| place as u16).collect();
            assert_eq!(places[..len], expected);
        }
        for block in 0..blocks {
            let before: u32 = words[0][..block].iter().map(|word| word.count_ones()).sum();
            assert_eq!(u32::from(edges.ranks[block]), before);
        }
    }

    impl Task for Check {
        type Output = &'static str;

        fn run<I: Classifier>(self, classifier: I) -> &'static str {
            let mut rng = Rng::with_seed(1);
            let mut bytes: [u8; 4 * BLOCK + 1] = core::array::from_fn(|byte| byte as u8);
            for _ in 0..500 {
                let (ranges, negated) = (random_class(&mut rng), rng.u8(..4) == 0);
                rng.shuffle(&mut bytes);
                let is_member = |byte| is_inside(ranges, byte) != negated;
                for start in (0..4 * BLOCK).step_by(BLOCK) {
                    let text = Stretch(classifier, bytes[start..].first_chunk().unwrap());
                    check_class(text, &Class::new(ranges, negated), is_member);
                }
            }
            for _ in 0..200 {
                check_places(classifier, &mut rng);
            }
            I::NAME
        }
    }

    #[test]
    fn every_classifier_agrees_with_single_bytes() {
        Check.run(ByRanges::<Portable>::NEW);
        Check.run(ByRanges::<Native>::NEW);
        let best = Best::run::<Native, _>(Check);
        std::println!("the best is {best:?}");
        #[cfg(all(target_arch = "x86_64", feature = "std"))]
        assert_eq!(best, std::is_x86_feature_detected!("bmi2").then_some("AVX2"));
        #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
        assert_eq!(best, Some("NEON"));
        #[cfg(target_feature = "simd128")]
        assert_eq!(best, Some("simd128"));
    }
}
