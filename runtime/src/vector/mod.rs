//! Testing sixteen bytes at a time against a set.

mod portable;

pub use portable::Portable;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub use crate::unchecked::sse2::Sse2 as Native;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub use portable::Portable as Native;

pub const CHUNK: usize = 16;
pub type Chunk = [u8; CHUNK];

/// The bytes `b` with `low <= b | fold <= high`; never all 256. A `fold` of 0x20 makes one range
/// of `A-Z` and `a-z`.
#[derive(Clone, Copy)]
pub struct ByteRange {
    pub low: u8,
    pub high: u8,
    pub fold: u8,
}

impl ByteRange {
    pub const fn only(byte: u8) -> Self {
        Self { low: byte, high: byte, fold: 0 }
    }
}

/// A set of bytes, once as ranges for vectors and once as a table for single bytes.
pub struct ByteSet {
    pub ranges: &'static [ByteRange],
    /// The ranges list the bytes outside the set.
    pub negated: bool,
    pub table: &'static [u8; 256],
}

impl ByteSet {
    /// Whether `input` has a byte of this set at `at`.
    #[inline(always)]
    fn holds(&self, input: &[u8], at: usize) -> bool {
        at < input.len() && self.contains(input[at])
    }

    #[inline(always)]
    pub fn contains(&self, byte: u8) -> bool {
        self.table[usize::from(byte)] != 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn members<V: Vectors>(&self, block: &[u8; 64]) -> u64 {
        let inside = block_members::<V>(block, self.ranges);
        if self.negated { !inside } else { inside }
    }
}

pub trait Vectors {
    /// Whether 64 bytes cost little more to test than 16.
    const IS_WIDE: bool;

    /// Bit `i` tells whether `chunk[i]` is in any of `ranges`.
    fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16;

    /// The index of the first byte of `chunk` that is outside `set`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_outside(chunk: &Chunk, set: &ByteSet) -> Option<usize> {
        let inside = Self::members(chunk, set.ranges);
        let outside = u32::from(if set.negated { inside } else { !inside });
        (outside != 0).then(|| outside.trailing_zeros() as usize)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn block_members<V: Vectors>(block: &[u8; 64], ranges: &[ByteRange]) -> u64 {
    let (chunks, _) = block.as_chunks::<CHUNK>();
    u64::from(V::members(&chunks[0], ranges))
        | u64::from(V::members(&chunks[1], ranges)) << 16
        | u64::from(V::members(&chunks[2], ranges)) << 32
        | u64::from(V::members(&chunks[3], ranges)) << 48
}

/// The `N` bytes at `at`, if the input has that many.
#[inline(always)]
pub(crate) fn bytes_at<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    input.get(at..)?.first_chunk()
}

/// The end of the run of bytes of `set` that starts at `at`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run<V: Vectors>(input: &[u8], mut at: usize, set: &ByteSet) -> usize {
    // Most runs end in their first chunk, and need not pay for setting up the loop.
    if let Some(chunk) = bytes_at(input, at) {
        match V::first_outside(chunk, set) {
            Some(index) => return at + index,
            None => at += CHUNK,
        }
    }
    while let Some(chunk) = bytes_at(input, at) {
        if let Some(index) = V::first_outside(chunk, set) {
            return at + index;
        }
        at += CHUNK;
    }
    run_bytewise(input, at, set)
}

/// As [`run`], for runs that tend to be short. A predicted branch is quicker than a vector.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn short_run<V: Vectors>(input: &[u8], at: usize, set: &ByteSet) -> usize {
    if !set.holds(input, at) {
        at
    } else if !set.holds(input, at + 1) {
        at + 1
    } else {
        run::<V>(input, at + 2, set)
    }
}

/// As [`run`], for runs that tend to be long. Most then end in the first step, so that the loop's
/// exit is predicted.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn long_run<V: Vectors>(input: &[u8], mut at: usize, set: &ByteSet) -> usize {
    while V::IS_WIDE
        && let Some(block) = bytes_at(input, at)
    {
        let outside = !set.members::<V>(block);
        if outside != 0 {
            return at + outside.trailing_zeros() as usize;
        }
        at += block.len();
    }
    run::<V>(input, at, set)
}

/// As [`run`], for the last bytes of the input and for sets of too many ranges.
#[inline]
pub fn run_bytewise(input: &[u8], mut at: usize, set: &ByteSet) -> usize {
    while at < input.len() && set.contains(input[at]) {
        at += 1;
    }
    at
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agrees_with_a_plain_test<V: Vectors>() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let ranges: [ByteRange; 2] = core::array::from_fn(|_| {
                let low = rng.u8(..);
                let high = low.saturating_add(if rng.bool() { 0 } else { rng.u8(..255) });
                ByteRange { low, high, fold: if rng.bool() { 0x20 } else { 0 } }
            });
            let chunk: Chunk = core::array::from_fn(|_| {
                let edge = if rng.bool() { ranges[0].low } else { ranges[1].high };
                if rng.bool() { rng.u8(..) } else { edge.wrapping_add_signed(rng.i8(-1..=1)) }
            });
            let found = V::members(&chunk, &ranges);
            for (index, byte) in chunk.iter().enumerate() {
                let expected = ranges.iter().any(|r| (r.low..=r.high).contains(&(byte | r.fold)));
                assert_eq!(found >> index & 1 == 1, expected);
            }
        }
    }

    #[test]
    fn native_vectors_find_the_members() {
        agrees_with_a_plain_test::<Native>();
    }

    #[test]
    fn portable_words_find_the_members() {
        agrees_with_a_plain_test::<Portable>();
    }
}
