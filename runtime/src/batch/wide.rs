//! The last pass: checking the characters of names that are not ASCII.
//!
//! The first pass takes every byte over 127 for a letter, so `größe` and `a→b` are one piece each.
//! This pass looks up `ö`, `ß` and `→`, and leaves the second piece undecided.

use core::hint::select_unpredictable;

use super::cut::{BLOCKS, Bytes, Matches, Work};
use super::plan::NamePlace;
use super::spans::index_at;
use crate::engine::{ActionId, Machine, rarely};
use crate::vector::{BLOCK, ByteRange, Vectors, bytes_at};

/// The bytes that start a character of several.
const LEADS: &[ByteRange] = &[ByteRange { low: 0xC0, high: 0xFF, fold: 0 }];

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn check_names<M: Machine>(
    places: &[NamePlace],
    bytes: &Bytes,
    work: &Work,
    matches: &mut Matches,
) {
    let blocks = &bytes.as_chunks::<BLOCK>().0[..work.blocks.min(BLOCKS)];
    if blocks.as_flattened().iter().fold(0, |all, byte| all | byte).is_ascii() {
        return;
    }
    for (index, block) in blocks.iter().enumerate() {
        let mut leads = M::Vectors::block_members(block, LEADS) & !work.covered[index];
        while leads != 0 {
            let lead = index * BLOCK + leads.trailing_zeros() as usize;
            leads &= leads - 1;
            let Some(&character) = bytes_at(bytes, lead) else { continue };
            let place = places[M::TABLE.classes.of(decode(character)).0];
            if place != NamePlace::Anywhere {
                let name = index_at(work, lead);
                if place == NamePlace::Nowhere || usize::from(matches.starts[name]) == lead {
                    matches.actions[name] = ActionId::UNDECIDED;
                }
            }
        }
    }
}

/// The code of the character that starts `bytes`, which is not ASCII. Names in scripts of two and
/// of three bytes may alternate, so there is no branch between those.
#[inline(always)]
fn decode(bytes: [u8; 4]) -> usize {
    let [lead, second, third, fourth] = bytes.map(usize::from);
    let two = (lead & 0x1F) << 6 | second & 0x3F;
    let three = two << 6 | third & 0x3F;
    if lead >= 0xF0 {
        rarely();
        return (three << 6 | fourth & 0x3F) & 0x1F_FFFF;
    }
    select_unpredictable(lead >= 0xE0, three, two)
}
