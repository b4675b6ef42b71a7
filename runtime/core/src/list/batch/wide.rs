//! The last pass: checking the characters of names that are not ASCII.
//!
//! The first pass takes every byte over 127 for a letter, so `größe` and `a→b` are one piece each.
//! This pass looks up `ö`, `ß` and `→`, and leaves the second piece undecided. The first two
//! bytes of a character are mostly enough to tell, as whole blocks of 64 characters are letters.

use super::cut::{Bytes, Matches, Work};
use super::spans::index_at;
use crate::base::rarely;
use crate::machine::{ActionId, Machine, NamePlace, WideNames};
use crate::vector::places::BLOCKS;
use crate::vector::{BLOCK, ByteRange, Vectors};

/// The bytes that start a character of several.
const LEADS: &[ByteRange] = &[ByteRange { low: 0xC0, high: 0xFF, fold: 0 }];

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn check_names<M: Machine>(
    names: &WideNames,
    bytes: &Bytes,
    work: &Work,
    matches: &mut Matches,
) {
    let blocks = &bytes.as_chunks::<BLOCK>().0[..work.blocks.min(BLOCKS)];
    if blocks.as_flattened().iter().fold(0, |all, byte| all | byte).is_ascii() {
        return;
    }
    for (index, block) in blocks.iter().enumerate() {
        let mut leads =
            M::Vectors::block_members(block, LEADS) & !(work.covered[index] | work.blanks[index]);
        while leads != 0 {
            let lead = index * BLOCK + leads.trailing_zeros() as usize;
            leads &= leads - 1;
            let word = names.letters[usize::from(bytes[lead]) % 64];
            if word >> (bytes[lead + 1] % 64) & 1 == 0 {
                rarely();
                let (class, _) = M::TABLE.classes.decode(bytes, lead);
                check_place(names.places[class.0], lead, work, matches);
            }
        }
    }
}

/// Leaves the name undecided if its character at `lead` may only stand at `place`.
#[inline]
fn check_place(place: NamePlace, lead: usize, work: &Work, matches: &mut Matches) {
    let name = index_at(work, lead);
    let is_first = usize::from(matches.starts[name]) == lead;
    if place == NamePlace::Nowhere || place == NamePlace::AfterFirst && is_first {
        matches.actions[name] = ActionId::UNDECIDED;
    }
}
