//! Seeded raw material for generated text.

use std::ops::RangeInclusive;

use fastrand::Rng;

const VOCABULARY: &str = "\
    id name user account price item status created updated total amount email city country code \
    type title body owner parent score level region product customer invoice payment balance \
    address phone date time version label category quantity discount currency description token \
    session message source target reference warehouse shipment supplier department salary count \
    weight height active verified language rating comment image url tag note the of and to in is \
    for with on as by at from that this was are not or an be it";

/// A random source of words and choices.
pub struct Words {
    pub rng: Rng,
    vocabulary: Vec<&'static str>,
}

impl Words {
    pub fn new() -> Self {
        Self { rng: Rng::with_seed(1), vocabulary: VOCABULARY.split(' ').collect() }
    }

    pub fn word(&mut self) -> &'static str {
        self.vocabulary[self.rng.usize(..self.vocabulary.len())]
    }

    pub fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }

    /// True once in `n` times.
    pub fn one_in(&mut self, n: u32) -> bool {
        self.rng.u32(..n) == 0
    }

    pub fn several<T>(
        &mut self,
        count: RangeInclusive<usize>,
        mut make: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.rng.usize(count)).map(|_| make(self)).collect()
    }

    pub fn phrase(&mut self, count: RangeInclusive<usize>) -> String {
        self.several(count, Self::word).join(" ")
    }

    /// A name in snake case.
    pub fn name(&mut self) -> String {
        self.several(1..=2, Self::word).join("_")
    }

    /// An integer of one to nine digits.
    pub fn integer(&mut self) -> u32 {
        let digits = self.rng.u32(1..=9);
        self.rng.u32(..10_u32.pow(digits))
    }
}

/// Replaces ASCII letters with Cyrillic, Greek or Chinese ones, chosen by the text's length.
pub fn respell(text: &str) -> String {
    let (first, letters, step) = [('а', 26, 1), ('α', 25, 1), ('一', 26, 601)][text.len() % 3];
    let respell = |c: char| {
        let place = c.to_digit(36).and_then(|digit| digit.checked_sub(10));
        place.and_then(|place| char::from_u32(first as u32 + place % letters * step)).unwrap_or(c)
    };
    text.chars().map(respell).collect()
}
