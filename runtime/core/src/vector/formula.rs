//! A class of bytes as a Boolean formula over a byte's eight bits.
//!
//! Given a bitmap for each of those bits, which is called a *plane*, every `&` and `|` of the
//! formula serves all the bytes at once. The digits are 0x30 to 0x39, so with the bits in pairs:
//!
//! ```text
//! bits 7-6 are 0  &  bits 5-4 are 3
//!     &  (bits 3-2 are 0 or 1  |  bits 3-2 are 2  &  bits 1-0 are 0 or 1)
//! ```
//!
//! A formula is a constant, so the compiler drops the unused parts and shares the common ones.
//! That is why applying one has no loops: not every level of optimisation would unroll them.

use super::Chunk;
use super::stripe::Bits;

/// A set of the values 0 to 3 that two bits can have, with a bit for each.
type PairSet = u8;

/// A set of nibbles: those whose upper and lower pair are in the two sets of any one entry.
type NibbleSet = [[PairSet; 2]; 4];

/// The bytes whose high and low nibble are in the two sets of any one term.
#[derive(Clone, Copy)]
pub struct Formula {
    /// One for each column of ASCII at most, and one for the bytes over 127.
    terms: [[NibbleSet; 2]; 9],
    len: usize,
}

impl Formula {
    /// `rows` and `has_non_ascii` are those of a `Class`. Columns that are alike share a term.
    #[inline]
    pub(super) const fn new(rows: &Chunk, has_non_ascii: bool) -> Self {
        let (mut columns, mut row) = ([0_u16; 9], 0);
        while row < 16 {
            let mut bits = rows[row];
            while bits != 0 {
                columns[bits.trailing_zeros() as usize] |= 1 << row;
                bits &= bits - 1;
            }
            row += 1;
        }
        columns[8] = if has_non_ascii { u16::MAX } else { 0 };
        let (mut formula, mut column) = (Self { terms: [[[[0; 2]; 4]; 2]; 9], len: 0 }, 0);
        while column < 9 {
            let low_nibbles = columns[column];
            if low_nibbles != 0 {
                let alike = take_alike(&mut columns, low_nibbles);
                let high_nibbles = if alike > 0xFF { alike | 0xFF00 } else { alike };
                formula.terms[formula.len] = [nibble_set(high_nibbles), nibble_set(low_nibbles)];
                formula.len += 1;
            }
            column += 1;
        }
        formula
    }

    /// The bytes for which the formula holds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn apply<B: Bits>(&self, planes: &Planes<B>) -> B {
        let [lowest, low, high, highest] = &planes.0;
        let mut members = lowest[0];
        macro_rules! add_terms {
            ($($index:literal)*) => {$(
                if $index < self.len {
                    let [highs, lows] = &self.terms[$index];
                    let term = in_nibbles(highs, highest, high) & in_nibbles(lows, low, lowest);
                    members = members | term;
                }
            )*};
        }
        add_terms!(0 1 2 3 4 5 6 7 8);
        members
    }
}

/// Clears the entries that equal `wanted`, and returns a bit for each.
#[inline]
const fn take_alike(entries: &mut [u16], wanted: u16) -> u16 {
    let (mut alike, mut index) = (0, 0);
    while index < entries.len() {
        if entries[index] == wanted {
            (alike, entries[index]) = (alike | 1 << index, 0);
        }
        index += 1;
    }
    alike
}

/// `nibbles` has a bit for each member.
#[inline]
const fn nibble_set(nibbles: u16) -> NibbleSet {
    let mut lowers = [nibbles & 15, nibbles >> 4 & 15, nibbles >> 8 & 15, nibbles >> 12];
    let (mut set, mut upper) = ([[0; 2]; 4], 0);
    while upper < 4 {
        let lower = lowers[upper];
        if lower != 0 {
            set[upper] = [take_alike(&mut lowers, lower) as PairSet, lower as PairSet];
        }
        upper += 1;
    }
    set
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_nibbles<B: Bits>(set: &NibbleSet, uppers: &[B; 16], lowers: &[B; 16]) -> B {
    in_pairs(set[0], uppers, lowers)
        | in_pairs(set[1], uppers, lowers)
        | in_pairs(set[2], uppers, lowers)
        | in_pairs(set[3], uppers, lowers)
}

#[inline(always)]
fn in_pairs<B: Bits>([upper, lower]: [PairSet; 2], uppers: &[B; 16], lowers: &[B; 16]) -> B {
    uppers[usize::from(upper) % 16] & lowers[usize::from(lower) % 16]
}

/// For each pair of bits from the lowest, and by [`PairSet`]: the bytes whose pair is in that set.
pub(crate) struct Planes<B>([[B; 16]; 4]);

impl<B: Bits> Planes<B> {
    /// `bits[i]` holds bit `i` of every byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(bits: [B; 8]) -> Self {
        let [a, b, c, d, e, f, g, h] = bits;
        Self([pair_sets(a, b), pair_sets(c, d), pair_sets(e, f), pair_sets(g, h)])
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[rustfmt::skip]
fn pair_sets<B: Bits>(low: B, high: B) -> [B; 16] {
    [
        low & !low,  !(low | high), low & !high,   !high,
        !low & high, !low,          low ^ high,    !(low & high),
        low & high,  !(low ^ high), low,           low | !high,
        high,        !low | high,   low | high,    low | !low,
    ]
}
