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
    /// A place in the generated `match` arms.
    NodeId,
}

impl ModeId {
    pub const INITIAL: Self = Self(0);
}

impl StateId {
    pub const DEAD: Self = Self(0);
}

impl ActionId {
    pub const LINE_BREAK: Self = Self(0xFFFD);
    pub const SKIP: Self = Self(0xFFFE);
    pub const UNDECIDED: Self = Self(0xFFFF);
}

/// Numbers distinct values in the order in which they first come.
pub struct Interner<T> {
    indices: HashMap<T, usize, BuildHasherDefault<WordHasher>>,
    pub values: Vec<T>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { indices: HashMap::default(), values: Vec::new() }
    }
}

impl<T: Clone + Eq + Hash> Interner<T> {
    pub fn intern(&mut self, value: &T) -> usize {
        if let Some(&index) = self.indices.get(value) {
            return index;
        }
        self.indices.insert(value.clone(), self.values.len());
        self.values.push(value.clone());
        self.values.len() - 1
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
