//! Arithmetic on bitmaps that go on from one block to the next.
//!
//! The examples write a bitmap under its text, so its lowest bit is on the left.

use core::mem::replace;

use crate::vector::BLOCK;

/// Moves a bitmap on by one byte, remembering the bit that leaves the block.
#[derive(Clone, Copy, Default)]
pub(super) struct Shift(u64);

impl Shift {
    /// The bytes that come directly after one of `bits`.
    #[inline(always)]
    pub(super) fn after(&mut self, bits: u64) -> u64 {
        bits << 1 | replace(&mut self.0, bits >> 63)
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
    pub(super) fn escaped(&mut self, backslashes: u64) -> u64 {
        const EVEN: u64 = 0x5555_5555_5555_5555;
        let runs = backslashes & !self.0.0;
        let odd_runs = runs & runs.wrapping_add(runs & !(runs << 1) & EVEN);
        self.0.after(runs & (EVEN ^ odd_runs))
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
    pub(super) fn inside(&mut self, quotes: u64) -> u64 {
        // Each step doubles the stretch whose quotes are counted into a bit.
        let odd = [1, 2, 4, 8, 16, 32].iter().fold(quotes ^ self.0, |odd, step| odd ^ odd << step);
        self.0 = odd >> 63;
        odd ^ quotes
    }
}

/// The bits up to and with the one at `place` in its block.
#[inline(always)]
pub(super) fn up_to(place: usize) -> u64 {
    u64::MAX >> (BLOCK - 1 - place % BLOCK)
}

#[cfg(test)]
mod tests;
