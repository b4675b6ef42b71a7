//! Keywords that have left the DFA, and the perfect hash that finds them.

use super::ActionId;

/// One mode's keywords.
pub struct Keywords {
    /// The actions whose text may be a keyword.
    pub hosts: &'static [ActionId],
    pub table: &'static HashTable,
    /// By slot.
    pub lengths: &'static [u8],
    /// The keywords that the hash is not enough for: those of over 16 bytes, sorted.
    pub long: &'static [ListedKeyword],
    /// And those that also match with `ſ` for `s` or the Kelvin sign for `k`.
    pub folding: &'static [ListedKeyword],
}

/// A keyword, in upper case if case is ignored, and its action.
pub struct ListedKeyword(pub &'static [u8], pub u16);

/// The macro's `plan::hash` must compute slots as this does.
pub struct HashTable {
    /// ASCII case is ignored, by clearing bit 5 of every byte.
    pub ignores_case: bool,
    /// Some text is longer than 8 bytes.
    pub wide: bool,
    pub multipliers: [u64; 2],
    /// The table has `1 << bits` slots.
    pub bits: u32,
    /// For large tables: what to xor into the slot, by other bits of the hash. Else empty.
    pub displacements: &'static [u16],
    /// By slot: the first and second 8 bytes of the text, and its action.
    pub heads: &'static [u64],
    pub tails: &'static [u64],
    pub actions: &'static [u16],
}

/// Tables by length have an entry for every count of trailing zeros.
pub(crate) const LENGTHS: usize = 65;
