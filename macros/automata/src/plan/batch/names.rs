//! Runs that are tokens: names, and white space where it is not skipped.
//!
//! For each first byte, this collects the states that any run of name bytes can lead to. If all
//! accept the same action, the run is that token. With `[a-z][a-z0-9]*` and `[0-9]+`, every run
//! that starts with `a` is a name. One that starts with `1` may be `1a`, which is two tokens, so
//! `1` is not admitted here.

use super::Batch;
use crate::automaton::Alphabet;
use crate::collecting::CollectVec;
use crate::ids::{ActionId, ClassId, Interner, StateId};
use crate::plan::byte_set::ByteSet;
use crate::plan::prover::{Ending, Prover};
use crate::sorting::sort_and_dedup;

/// Where in a name the characters of a class may stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NamePlace {
    Nowhere,
    AfterFirst,
    Anywhere,
}

pub struct WideNames {
    /// By the low six bits of a character's first byte, a bit for those of its second.
    pub letters: [u64; 64],
    /// By class of characters.
    pub places: Vec<NamePlace>,
}

impl WideNames {
    /// The first two bytes of UTF-8 are a whole character below U+0800: `é` is C3 A9, and has bit
    /// 0x29 of word 3. Up to U+FFFF they stand for 64 characters, which must all be letters. The
    /// characters of four bytes get no bit.
    fn new(alphabet: &Alphabet, places: Vec<NamePlace>) -> Self {
        let mut letters = [u64::MAX; 64];
        letters[0x30..].fill(0);
        for (index, &(low, class)) in alphabet.runs.iter().enumerate() {
            let end = alphabet.runs.get(index + 1).map_or(0x1_0000, |run| run.0.min(0x1_0000));
            let mut code = low;
            while code < end && places[class.index()] != NamePlace::Anywhere {
                let prefix = if code < 0x800 { code } else { 0x800 | code >> 6 };
                letters[prefix as usize / 64] &= !(1 << (prefix % 64));
                code = if code < 0x800 { code + 1 } else { (code | 63) + 1 };
            }
        }
        Self { letters, places }
    }
}

impl Batch {
    /// Admits each first byte after which any run of name bytes is the same token. A digit is left
    /// out if it would add to the doubts after names: `1.5` goes on before a point, but `a.b` is
    /// far too common to be doubted.
    pub(super) fn add_names(&mut self, prover: &Prover<'_>) {
        let mut bytes: Vec<u8> = self.names.iter().collect_vec();
        let first_letter = bytes.partition_point(|&byte| byte <= b'9');
        bytes.rotate_left(first_letter);
        // Most first bytes lead to the same states, and share one proof.
        let (mut kinds, mut actions) = (Interner::default(), Vec::new());
        let mut name_states = Vec::new();
        for &first in &bytes {
            let states = prover.step(&prover.starts, &[first]);
            let kind = kinds.intern(&states);
            if kind == actions.len() {
                let states = prover.run(states, &bytes);
                actions.push(prover.ending(&states).and_then(
                    |Ending { action, mut bad_after }| {
                        bad_after.remove_all(&self.names);
                        bad_after.remove_all(&self.after_names);
                        if bad_after.contains(b' ')
                            || first.is_ascii_digit() && !bad_after.is_empty()
                        {
                            return None;
                        }
                        self.after_names.add_all(&bad_after);
                        name_states.extend(&states);
                        Some(action)
                    },
                ));
            }
            if let Some(action) = actions[kind] {
                self.admit(first, action);
            }
        }
        sort_and_dedup(&mut name_states);
        self.add_wide_names(prover, &name_states);
    }

    /// A character may go on a name if it leads from each of the `states` of names to another with
    /// the same action, so that all that is proved about those still holds after it.
    fn add_wide_names(&mut self, prover: &Prover<'_>, states: &[StateId]) {
        let edges = prover.edges;
        let action_after = |state: StateId, class: ClassId| {
            let target = edges.edge(state, class).target.filter(|it| states.contains(it))?;
            edges.before_space(&[target])
        };
        let mut places = vec![NamePlace::Nowhere; edges.alphabet.classes().len()];
        let mut first_action: Option<ActionId> = None;
        for &class in &edges.wide_classes {
            if states.iter().any(|&it| action_after(it, class) != edges.before_space(&[it])) {
                continue;
            }
            first_action = first_action.or(action_after(prover.starts[0], class));
            let starts_name = first_action.is_some()
                && prover.starts.iter().all(|&start| action_after(start, class) == first_action);
            places[class.index()] =
                if starts_name { NamePlace::Anywhere } else { NamePlace::AfterFirst };
        }
        if let Some(action) = first_action {
            ByteSet::NON_ASCII.iter().for_each(|byte| self.admit(byte, action));
            self.names.add_all(&ByteSet::NON_ASCII);
            self.after_names.remove_all(&ByteSet::NON_ASCII);
            self.wide_names = Some(WideNames::new(edges.alphabet, places));
        }
    }

    /// Admits the runs of the white space that a space can go on over, if all are the same token.
    pub(super) fn add_spaces(&mut self, prover: &Prover<'_>) {
        let after_space = prover.step(&prover.starts, b" ");
        let mut bytes = b" \t\n\r\x0B\x0C".to_vec();
        bytes.retain(|&byte| {
            self.irregular.contains(byte)
                && prover.step(&prover.starts, &[byte]) == after_space
                && prover.step(&after_space, &[byte]) == after_space
        });
        let Some(Ending { action, mut bad_after }) = prover.ending(&after_space) else { return };
        bytes.iter().for_each(|&byte| self.spaces.insert(byte));
        bad_after.remove_all(&self.spaces);
        for byte in bytes {
            self.admit(byte, action);
            self.doubtful.add(byte, &bad_after);
        }
    }
}
