//! Numbers that stand for things, each kind with a type of its own.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hash, Hasher};

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            // These are inlined even in the unoptimised builds that Cargo makes of macros.
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    VariantId,
    ModeId,
    RuleId,
    /// What the runtime does with a match; its `ActionId` says how they are numbered.
    ActionId,
    /// A set of characters that some pattern uses.
    SetId,
    /// Characters that no pattern tells apart.
    ClassId,
    NfaStateId,
    StateId,
    /// Rules that match the same text.
    VerdictId,
    /// The pattern of a `followed_by` or `not_followed_by` that is more than one character.
    LookAheadId,
    /// Previous tokens that no `after` or `not_after` tells apart.
    ContextId,
    /// A second pass over a token's text, for a part of it.
    SearchId,
    /// A place in the generated `match` arms.
    NodeId,
}

impl ModeId {
    pub const INITIAL: Self = Self(0);
    /// The runtime keeps a mode in a byte.
    pub const LIMIT: usize = 256;
}

impl ContextId {
    /// The runtime keeps a context in a byte.
    pub const LIMIT: usize = 256;
}

impl StateId {
    pub const DEAD: Self = Self(0);
}

impl ActionId {
    pub const NO_MATCH: Self = Self(0xFFFC);
    pub const LINE_BREAK: Self = Self(0xFFFD);
    pub const SKIP: Self = Self(0xFFFE);
    pub const UNDECIDED: Self = Self(0xFFFF);
}

/// Numbers distinct values in the order in which they first come.
pub struct Interner<T> {
    by_hash: HashChains,
    pub values: Vec<T>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { by_hash: HashChains::default(), values: Vec::new() }
    }
}

impl<T: Clone + Eq + Hash> Interner<T> {
    pub fn intern(&mut self, value: &T) -> usize {
        let mut hasher = WordHasher::default();
        value.hash(&mut hasher);
        let index = self.by_hash.find_or_add(hasher.0, &|index| self.values[index] == *value);
        if index == self.values.len() {
            self.values.push(value.clone());
        }
        index
    }
}

/// The index of `value` in a short list, to which it is added if it is new.
pub fn index_or_push<T: PartialEq>(values: &mut Vec<T>, value: T) -> usize {
    values.iter().position(|known| *known == value).unwrap_or_else(|| {
        values.push(value);
        values.len() - 1
    })
}

/// The indices of an interner's values. It is not generic, so users compile one hash map, not
/// dozens.
#[derive(Default)]
struct HashChains {
    latest: HashMap<u64, usize, BuildHasherDefault<WordHasher>>,
    /// By index: the one before it with the same hash.
    earlier: Vec<Option<usize>>,
}

impl HashChains {
    fn find_or_add(&mut self, hash: u64, is_wanted: &dyn Fn(usize) -> bool) -> usize {
        let mut candidate = self.latest.get(&hash).copied();
        while let Some(index) = candidate {
            if is_wanted(index) {
                return index;
            }
            candidate = self.earlier[index];
        }
        let index = self.earlier.len();
        self.earlier.push(self.latest.insert(hash, index));
        index
    }
}

/// Unoptimised, the standard hasher would take most of the macro's time.
#[derive(Default)]
struct WordHasher(u64);

impl Hasher for WordHasher {
    fn write(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            self.write_u64(*byte as u64);
            bytes = rest;
        }
    }

    fn write_u32(&mut self, word: u32) {
        self.write_u64(word as u64);
    }

    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    #[inline(always)]
    fn write_u64(&mut self, word: u64) {
        let product = (self.0 ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        self.0 = product ^ product >> 32;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Clone, PartialEq, Eq)]
    struct Colliding(char);

    impl Hash for Colliding {
        fn hash<H: Hasher>(&self, _: &mut H) {}
    }

    #[test]
    fn values_with_one_hash_keep_their_own_numbers() {
        let mut interner = Interner::default();
        let numbers: Vec<_> = "abacbca".chars().map(|it| interner.intern(&Colliding(it))).collect();
        assert_eq!(numbers, [0, 1, 0, 2, 1, 2, 0]);
    }
}
