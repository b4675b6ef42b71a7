//! Testing many bytes at a time against a set.
//!
//! A test gives a bitmap, in which bit `i` stands for byte `i`. The examples in this crate write
//! bitmaps under their text, so the lowest bit is on the left.
//!
//! Each instruction set has a module, and only those hold `unsafe`. They load every vector through a
//! reference to an array that holds it, so none can read outside the input. `portable` does the same
//! work in safe code.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod avx2;
mod bytewise;
pub mod classifier;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[allow(unsafe_code)]
mod neon;
pub mod places;
mod portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[allow(unsafe_code)]
mod simd128;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod sse2;
#[cfg(test)]
mod tests;

pub use bytewise::Bytewise;
pub use portable::Portable;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub use neon::Neon as Native;
#[cfg(not(any(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    all(target_arch = "wasm32", target_feature = "simd128"),
    all(target_arch = "x86_64", target_feature = "sse2"),
)))]
pub use portable::Portable as Native;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub use simd128::Simd128 as Native;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub use sse2::Sse2 as Native;

use crate::base::rarely;

/// What a debug build uses. The project's own tests keep the fast paths on, by a feature.
#[cfg(not(feature = "__fast_paths"))]
pub type DebugVectors = Bytewise;
#[cfg(feature = "__fast_paths")]
pub type DebugVectors = Native;

/// The bytes of one vector.
pub const CHUNK: usize = 16;
pub type Chunk = [u8; CHUNK];

/// The bytes of one bitmap.
pub const BLOCK: usize = 64;
pub type Block = [u8; BLOCK];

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
        if at >= input.len() {
            rarely();
            return false;
        }
        self.contains(input[at])
    }

    #[inline(always)]
    pub fn contains(&self, byte: u8) -> bool {
        self.table[usize::from(byte)] != 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn chunk_members<V: Vectors>(&self, chunk: &Chunk) -> u16 {
        let inside = V::members(chunk, self.ranges);
        if self.negated { !inside } else { inside }
    }
}

/// An instruction set that every processor of the target has, so that it can be inlined anywhere.
pub trait Vectors: Sized {
    /// Whether 64 bytes cost little more to test than 16.
    const IS_WIDE: bool;
    /// Whether a loop over single bytes is faster than these vectors.
    const IS_BYTEWISE: bool = false;

    /// Bit `i` tells whether `chunk[i]` is in any of `ranges`.
    fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16;

    /// As [`members`](Self::members), for 64 bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block_members(block: &Block, ranges: &[ByteRange]) -> u64 {
        let (chunks, _) = block.as_chunks::<CHUNK>();
        u64::from(Self::members(&chunks[0], ranges))
            | u64::from(Self::members(&chunks[1], ranges)) << 16
            | u64::from(Self::members(&chunks[2], ranges)) << 32
            | u64::from(Self::members(&chunks[3], ranges)) << 48
    }

    /// The index of the first byte of `chunk` that is outside `set`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn first_outside(chunk: &Chunk, set: &ByteSet) -> Option<usize> {
        let outside = u32::from(!set.chunk_members::<Self>(chunk));
        (outside != 0).then(|| outside.trailing_zeros() as usize)
    }

    /// Runs `task` out of line, on the best instruction set that the processor has. That may be a
    /// better one than this, which is then detected at run time.
    #[inline(never)]
    fn at_best<T: classifier::Task>(task: T) -> T::Output {
        task.run(classifier::ByRanges::<Self>::NEW)
    }
}

/// The `N` bytes at `at`, if the input has that many.
#[inline(always)]
pub(crate) fn bytes_at<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    // Without the hint LLVM merges the two tests into one branch, which takes twice the steps.
    let Some(rest) = input.get(at..) else {
        rarely();
        return None;
    };
    rest.first_chunk()
}

/// The end of the run of bytes of `set` that starts at `at`.
///
/// It tests a chunk at a time while a whole one is left, and single bytes after that, so it never
/// reads past the input. In `let x`, the letters are `11101`; the first zero ends the run at 3.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run<V: Vectors>(input: &[u8], mut at: usize, set: &ByteSet) -> usize {
    if V::IS_BYTEWISE {
        return run_bytewise(input, at, set);
    }
    // Counting down what is left takes one test of bounds for each chunk.
    let Some(mut rest) = input.get(at..) else {
        rarely();
        return at;
    };
    // Most runs end in their first chunk, and need not pay for setting up the loop.
    if let Some((chunk, after)) = rest.split_first_chunk() {
        match V::first_outside(chunk, set) {
            Some(index) => return at + index,
            None => (at, rest) = (at + CHUNK, after),
        }
    }
    while let Some((chunk, after)) = rest.split_first_chunk() {
        if let Some(index) = V::first_outside(chunk, set) {
            return at + index;
        }
        (at, rest) = (at + CHUNK, after);
    }
    run_bytewise(input, at, set)
}

/// As [`run`], for runs that tend to be short. A predicted branch is quicker than a vector.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn short_run<V: Vectors>(input: &[u8], at: usize, set: &ByteSet) -> usize {
    if V::IS_BYTEWISE {
        run_bytewise(input, at, set)
    } else if !set.holds(input, at) {
        at
    } else if !set.holds(input, at + 1) {
        at + 1
    } else {
        run::<V>(input, at + 2, set)
    }
}

/// As [`run`], for the last bytes of the input and for sets of too many ranges.
#[inline]
pub fn run_bytewise(input: &[u8], mut at: usize, set: &ByteSet) -> usize {
    // Nothing here is a call, even in a debug build.
    let (len, table) = (input.len(), set.table);
    while at < len && table[input[at] as usize] != 0 {
        at += 1;
    }
    at
}
