//! Looking up a short ASCII text in a perfect hash table.

use crate::machine::{HashTable, LENGTHS};
use crate::vector::Chunk;

/// For each length, the bits of a key's two words that a text of that length fills.
///
/// A *wide* key has two words, and a *narrow* one has one. A text that is too long for a wide key
/// gets no bits, and no entry's key is zero. One that is too long for a narrow key keeps its first
/// 8 bytes with the second cleared: `interface` becomes `i\0terfac`. No short text has such a key,
/// so the macro can put it in the table to stand for a rare long keyword.
type KeyMasks = [[u64; LENGTHS]; 2];

const fn key_masks(wide: bool, byte: u8) -> KeyMasks {
    let too_long = if wide { 0 } else { u64::from_le_bytes([byte; 8]) & !0xFF00 };
    let mut masks = [[too_long; LENGTHS], [0; LENGTHS]];
    let mut len = 1;
    while len <= if wide { 16 } else { 8 } {
        let both = u128::from_le_bytes([byte; 16]) >> (128 - 8 * len);
        (masks[0][len], masks[1][len]) = (both as u64, (both >> 64) as u64);
        len += 1;
    }
    masks
}

const KEY_MASKS: &[[KeyMasks; 2]; 2] = &[
    [key_masks(false, 0xFF), key_masks(false, 0xDF)],
    [key_masks(true, 0xFF), key_masks(true, 0xDF)],
];

impl HashTable {
    /// The one slot that the first `len` bytes of `chunk` could be in, and the bits in which they
    /// differ from its text. `len` is at most 64, and 0 counts as too long.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn slot(&self, chunk: &Chunk, len: usize) -> (usize, u64) {
        let masks = &KEY_MASKS[usize::from(self.wide)][usize::from(self.ignores_case)];
        let (words, _) = chunk.as_chunks();
        let head = u64::from_le_bytes(words[0]) & masks[0][len];
        let tail = if self.wide { u64::from_le_bytes(words[1]) & masks[1][len] } else { 0 };
        self.slot_of_key(head, tail)
    }

    /// As `slot`, for a text's first and second 8 bytes, padded with zeros.
    #[inline(always)]
    pub(crate) fn slot_of_key(&self, head: u64, tail: u64) -> (usize, u64) {
        let hash = head
            .wrapping_mul(self.multipliers[0])
            .wrapping_add(tail.wrapping_mul(self.multipliers[1]));
        let mut slot = (hash >> (64 - self.bits)) as usize;
        if !self.displacements.is_empty() {
            let bucket = (hash << self.bits >> (64 - self.displacements.len().ilog2())) as usize;
            slot = (slot ^ usize::from(self.displacements[bucket])) % self.heads.len();
        }
        let tail_difference = if self.wide { self.tails[slot] ^ tail } else { 0 };
        (slot, (self.heads[slot] ^ head) | tail_difference)
    }
}
