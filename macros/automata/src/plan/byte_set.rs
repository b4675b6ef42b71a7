//! A set of bytes, and the cheapest way for vectors to test it.

use crate::sorting::sort_by_key;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ByteSet([bool; 256]);

/// The bytes `b` with `low <= b | fold <= high`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ByteRange {
    pub low: u8,
    pub high: u8,
    pub fold: u8,
}

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        let mut set = Self::EMPTY;
        bytes.into_iter().for_each(|byte| set.insert(byte));
        set
    }
}

impl ByteSet {
    pub const EMPTY: Self = Self([false; 256]);

    pub const NON_ASCII: Self = {
        let (mut set, mut byte) = (Self::EMPTY, 128);
        while byte < 256 {
            set.0[byte] = true;
            byte += 1;
        }
        set
    };

    /// With more ranges than this, a table is faster than vectors.
    const MOST_RANGES: usize = 6;

    pub fn contains(&self, byte: u8) -> bool {
        self.0[usize::from(byte)]
    }

    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte)] = true;
    }

    pub fn remove(&mut self, byte: u8) {
        self.0[usize::from(byte)] = false;
    }

    pub fn add_all(&mut self, other: &Self) {
        other.iter().for_each(|byte| self.insert(byte));
    }

    pub fn remove_all(&mut self, other: &Self) {
        other.iter().for_each(|byte| self.remove(byte));
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    pub fn iter(&self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(|&byte| self.contains(byte))
    }

    pub fn suits_vectors(&self) -> bool {
        self.ranges().0.len() <= Self::MOST_RANGES
    }

    pub fn is_digits(&self) -> bool {
        self.iter().eq(b'0'..=b'9')
    }

    /// The cheaper ranges, of the set's own or of the other bytes, and whether it is the others.
    pub fn ranges(&self) -> (Vec<ByteRange>, bool) {
        let (inside, outside) = (self.ranges_of(true), self.ranges_of(false));
        let steps =
            |range: &ByteRange| 2 + u32::from(range.low != range.high) + u32::from(range.fold != 0);
        let cost = |ranges: &[ByteRange]| ranges.iter().map(steps).sum::<u32>();
        let is_negated = cost(&outside) < cost(&inside);
        let mut ranges = if is_negated { outside } else { inside };
        // The slowest test is joined to the others last.
        sort_by_key(&mut ranges, steps);
        (ranges, is_negated)
    }

    /// The runs of bytes that are in the set, or with `!membership` outside it. Two runs that
    /// differ only in bit 5, as `A-Z` and `a-z` do, become one range with a `fold`.
    fn ranges_of(&self, membership: bool) -> Vec<ByteRange> {
        const FOLD: u8 = 0x20;
        let mut ranges: Vec<ByteRange> = Vec::new();
        let mut low = 0;
        for run in self.0.chunk_by(|a, b| a == b) {
            let range = ByteRange { low: low as u8, high: (low + run.len() - 1) as u8, fold: 0 };
            low += run.len();
            if run[0] != membership {
                continue;
            }
            let can_fold = range.low & FOLD != 0 && range.low / FOLD == range.high / FOLD;
            let twin = ByteRange { low: range.low ^ FOLD, high: range.high ^ FOLD, fold: 0 };
            match ranges.iter_mut().find(|earlier| can_fold && **earlier == twin) {
                Some(twin) => *twin = ByteRange { fold: FOLD, ..range },
                None => ranges.push(range),
            }
        }
        ranges
    }
}
