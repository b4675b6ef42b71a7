//! Keywords that left the DFA: a name is scanned first, then looked up in a perfect hash table.

use core::hint::select_unpredictable;

use super::{ActionId, Match};
use crate::vector::{CHUNK, Chunk, bytes_at};

/// One mode's keywords. The macro's `plan::hash` must compute slots as `Keywords::slot` does.
pub struct Keywords {
    /// The actions whose text may be a keyword.
    pub hosts: &'static [ActionId],
    /// ASCII case is ignored, by clearing bit 5 of every byte.
    pub ignores_case: bool,
    /// Some hashed keyword is longer than 8 bytes.
    pub wide: bool,
    pub multipliers: [u64; 2],
    /// The table has `1 << bits` slots.
    pub bits: u32,
    /// For large tables: what to xor into the slot, by other bits of the hash. Else empty.
    pub displacements: &'static [u16],
    /// By slot: the first and second 8 bytes of the keyword, its length, and its action.
    pub heads: &'static [u64],
    pub tails: &'static [u64],
    pub lengths: &'static [u8],
    pub actions: &'static [u16],
    /// The keywords that the hash is not enough for: those of over 16 bytes, sorted.
    pub long: &'static [ListedKeyword],
    /// And those that also match with `ſ` for `s` or the Kelvin sign for `k`.
    pub folding: &'static [ListedKeyword],
}

/// A keyword, in upper case if case is ignored, and its action.
pub struct ListedKeyword(pub &'static [u8], pub u16);

#[derive(Default)]
pub(crate) struct Folded {
    pub(crate) longest: Option<Match>,
    /// The input ends inside a keyword.
    pub(crate) may_grow: bool,
}

/// Tables by length have an entry for every count of trailing zeros.
pub(crate) const LENGTHS: usize = 65;

/// For each length from 1, the bits of a key's two words that a text of that length fills. A text
/// too long for the key gets none, and no keyword's key is zero.
type KeyMasks = [[u64; LENGTHS]; 2];

const fn key_masks(wide: bool, byte: u8) -> KeyMasks {
    let mut masks = [[0; LENGTHS]; 2];
    let mut len = 1;
    while len <= if wide { 16 } else { 8 } {
        let both = u128::from_le_bytes([byte; 16]) >> (128 - 8 * len);
        (masks[0][len - 1], masks[1][len - 1]) = (both as u64, (both >> 64) as u64);
        len += 1;
    }
    masks
}

const KEY_MASKS: &[[KeyMasks; 2]; 2] = &[
    [key_masks(false, 0xFF), key_masks(false, 0xDF)],
    [key_masks(true, 0xFF), key_masks(true, 0xDF)],
];

const NON_ASCII_FOLDS: [(u8, &[u8]); 2] = [(b'S', "ſ".as_bytes()), (b'K', "\u{212A}".as_bytes())];

impl Keywords {
    /// The one slot that the first `extra + 1` bytes of `chunk` could be in, and the bits in which
    /// they differ from its keyword. `extra` is at most 64.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn slot(&self, chunk: &Chunk, extra: usize) -> (usize, u64) {
        let masks = &KEY_MASKS[usize::from(self.wide)][usize::from(self.ignores_case)];
        let (words, _) = chunk.as_chunks();
        let head = u64::from_le_bytes(words[0]) & masks[0][extra];
        let tail = if self.wide { u64::from_le_bytes(words[1]) & masks[1][extra] } else { 0 };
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

    /// `found`, or the keyword that its text is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn refine(&self, input: &[u8], start: usize, found: Match) -> Match {
        let len = found.end.wrapping_sub(start);
        if !self.long.is_empty() && len > CHUNK {
            return self.refine_long(input, start, found);
        }
        let chunk = bytes_at(input, start).copied().unwrap_or_else(|| last_chunk(input, start));
        let (slot, difference) = self.slot(&chunk, len.wrapping_sub(1) % 64);
        let is_keyword = difference | (usize::from(self.lengths[slot]) ^ len) as u64 == 0;
        let action = select_unpredictable(is_keyword, self.actions[slot], found.action.0);
        Match { action: ActionId(action), end: found.end }
    }

    #[inline]
    pub fn refine_if_host(&self, input: &[u8], start: usize, found: Match) -> Match {
        if self.hosts.contains(&found.action) { self.refine(input, start, found) } else { found }
    }

    fn refine_long(&self, input: &[u8], start: usize, found: Match) -> Match {
        let text = input.get(start..found.end).unwrap_or_default();
        let fold = |byte: &u8| if self.ignores_case { byte.to_ascii_uppercase() } else { *byte };
        let place = self.long.binary_search_by(|keyword| {
            let by_length = keyword.0.len().cmp(&text.len());
            by_length.then_with(|| keyword.0.iter().copied().cmp(text.iter().map(fold)))
        });
        place.map_or(found, |index| Match { action: ActionId(self.long[index].1), end: found.end })
    }

    /// Matches the keywords at `start` if the text there has a non-ASCII spelling of `s` or `k`.
    /// The name rule need not cover those spellings, so scanning a name first does not find them.
    pub(crate) fn find_folded(&self, input: &[u8], start: usize) -> Folded {
        let mut folded = Folded::default();
        let text = &input[start..];
        let longest = self.folding.last().map_or(0, |keyword| keyword.0.len());
        let has_fold =
            text.iter().take(longest).position(|byte| !byte.is_ascii()).is_some_and(|at| {
                NON_ASCII_FOLDS.iter().any(|(_, spelling)| text[at..].starts_with(spelling))
            });
        if !has_fold {
            return folded;
        }
        for keyword in self.folding {
            let rest = keyword.0.iter().try_fold(text, |rest, &letter| match rest {
                [] => {
                    folded.may_grow = true;
                    None
                }
                [first, rest @ ..] if first.to_ascii_uppercase() == letter => Some(rest),
                _ => rest.strip_prefix(NON_ASCII_FOLDS.iter().find(|fold| fold.0 == letter)?.1),
            });
            if let Some(rest) = rest {
                let end = input.len() - rest.len();
                folded.longest = Some(Match { action: ActionId(keyword.1), end });
            }
        }
        folded
    }
}

/// The fewer than 16 bytes from `start` on, padded with zeros.
#[inline(never)]
fn last_chunk(input: &[u8], start: usize) -> Chunk {
    let rest = input.get(start..).unwrap_or_default();
    match input.last_chunk() {
        Some(&last) if !rest.is_empty() => u128::from_le_bytes(last) >> (8 * (CHUNK - rest.len())),
        _ => rest.iter().rfold(0, |word, &byte| word << 8 | u128::from(byte)),
    }
    .to_le_bytes()
}
