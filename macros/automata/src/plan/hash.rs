//! Finding a perfect hash. Slots are computed as in the runtime's `HashTable::slot`.
//!
//! A text's *key* is its bytes as two little-endian words: `if` is `[0x6669, 0]`. The hash is a sum
//! of the words' products with two multipliers, and its top bits are the slot. For a few keywords,
//! multipliers are tried until no two share a slot. For many, the next bits of the hash pick a
//! bucket, and each bucket has a displacement to xor into the slot ("hash and displace").

use std::cmp::Reverse;

use super::keywords::Keyword;
use crate::collecting::CollectVec;
use crate::ids::ActionId;
use crate::sorting::sort_by_key;

/// In bytes. The runtime loads a key as one vector.
pub const LONGEST_KEY: usize = 16;

/// The bytes of half a key.
const WORD: usize = 8;

/// With more keywords than this that are longer than a word, some are likely to be frequent.
const MOST_LONG: usize = 8;

/// Up to this many keywords, a multiplier that needs no displacements is quick to find.
const MOST_DIRECT: usize = 128;
const ATTEMPTS: usize = 2_000;

#[derive(Clone)]
pub struct HashTable {
    pub ignores_case: bool,
    pub multipliers: [u64; 2],
    pub bits: u32,
    /// A power of two of them, or none.
    pub displacements: Vec<u16>,
    pub slots: Vec<Option<(Key, Keyword)>>,
}

/// The first and the second 8 bytes.
pub type Key = [u64; 2];

impl HashTable {
    pub(super) fn new(keywords: Vec<Keyword>, ignores_case: bool) -> Option<Self> {
        let keys: Vec<Key> = keywords.iter().map(|it| key(&it.text, ignores_case)).collect_vec();
        let is_direct = keys.len() <= MOST_DIRECT;
        let least_slots = if is_direct { keys.len().pow(2) / 12 } else { 0 };
        let least_bits = least_slots.max(keys.len() * 5 / 4).max(4).next_power_of_two().ilog2();
        let mut seed = 0;
        for bits in least_bits..=(least_bits + 2).min(u16::BITS) {
            for _ in 0..if is_direct { ATTEMPTS } else { ATTEMPTS / 20 } {
                let multipliers = [odd_random(&mut seed), odd_random(&mut seed)];
                let buckets = if is_direct { 0 } else { 1 << (bits - 2) };
                let displacements = vec![0; buckets];
                let mut table =
                    Self { ignores_case, multipliers, bits, displacements, slots: Vec::new() };
                if if is_direct { table.is_collision_free(&keys) } else { table.displace(&keys) } {
                    table.slots = vec![None; 1 << bits];
                    for (key, keyword) in keys.into_iter().zip(keywords) {
                        let (slot, bucket) = table.place(key);
                        let displacement = table.displacements.get(bucket).copied().unwrap_or(0);
                        table.slots[slot ^ usize::from(displacement)] = Some((key, keyword));
                    }
                    return Some(table);
                }
            }
        }
        None
    }

    pub fn keywords(&self) -> impl Iterator<Item = &Keyword> {
        self.slots.iter().flatten().map(|(_, keyword)| keyword)
    }

    /// A table whose keys are one word, if few keywords are longer. Those get the action
    /// `UNDECIDED`, under the key that the runtime gives to all long texts that start as they do.
    /// For `interface` that is `i\0terfac`, so the name `interfaces` goes to the arms as well.
    /// The arms then take longer over them, but every other name is hashed in half the steps.
    pub(super) fn narrowed(self) -> Self {
        let (mut texts, mut long) = (Vec::new(), 0);
        for keyword in self.keywords() {
            let mut keyword = keyword.clone();
            if keyword.text.len() > WORD {
                keyword.text.truncate(WORD);
                (keyword.text[1], keyword.action) = (0, ActionId::UNDECIDED);
                long += 1;
            }
            if !texts.contains(&keyword) {
                texts.push(keyword);
            }
        }
        let pays = (1..=MOST_LONG.min(texts.len() / 6)).contains(&long);
        pays.then(|| Self::new(texts, self.ignores_case)).flatten().unwrap_or(self)
    }

    /// The slot before displacement, and the bucket. Only a product's top bits depend on all bytes.
    fn place(&self, [head, tail]: Key) -> (usize, usize) {
        let hash = head
            .wrapping_mul(self.multipliers[0])
            .wrapping_add(tail.wrapping_mul(self.multipliers[1]));
        (
            (hash >> (64 - self.bits)) as usize,
            (hash << self.bits >> (66 - self.bits).min(63)) as usize,
        )
    }

    /// Whether no two keys share a slot.
    fn is_collision_free(&self, keys: &[Key]) -> bool {
        let mut is_taken = vec![false; 1 << self.bits];
        keys.iter().all(|&key| !std::mem::replace(&mut is_taken[self.place(key).0], true))
    }

    /// Moves each bucket's keys to free slots, the fullest bucket first.
    fn displace(&mut self, keys: &[Key]) -> bool {
        let mut buckets = vec![Vec::new(); self.displacements.len()];
        for &key in keys {
            let (slot, bucket) = self.place(key);
            if buckets[bucket].contains(&slot) {
                return false;
            }
            buckets[bucket].push(slot);
        }
        let mut order: Vec<usize> = (0..buckets.len()).collect_vec();
        sort_by_key(&mut order, |&bucket| Reverse(buckets[bucket].len()));
        let mut is_taken = vec![false; 1 << self.bits];
        for bucket in order {
            let fits = |shift: &usize| buckets[bucket].iter().all(|slot| !is_taken[slot ^ shift]);
            let Some(shift) = (0..is_taken.len()).find(fits) else { return false };
            buckets[bucket].iter().for_each(|slot| is_taken[slot ^ shift] = true);
            self.displacements[bucket] = shift as u16;
        }
        true
    }
}

fn key(text: &[u8], ignores_case: bool) -> Key {
    let mask = if ignores_case { !0x20 } else { !0 };
    let both = text.iter().rfold(0, |word: u128, &byte| word << 8 | u128::from(byte & mask));
    [both as u64, (both >> 64) as u64]
}

/// The same sequence in every build, so that the output is too.
fn odd_random(seed: &mut u64) -> u64 {
    *seed = seed.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let product = u128::from(*seed) * u128::from(*seed ^ 0xD1B5_4A32_D192_ED03);
    (product as u64 ^ (product >> 64) as u64) | 1
}
