//! Tokens of one byte, and operators of a few.
//!
//! The runtime keeps two bytes together if the first is in one set and the second in another. The
//! sets hold the neighbours of all operators: `->` and `<=` give `-<` and `>=`. That makes pieces
//! of both operators, and also of `<>`, which is no token. Such pieces are looked up in the hash,
//! and one that is not found goes to the arms. One that is found is a token, unless the DFA can go
//! on over the next byte, and there it is doubtful.

use super::{Batch, Neighbours};
use crate::collecting::CollectVec;
use crate::ids::{ActionId, StateId};
use crate::plan::byte_set::ByteSet;
use crate::plan::hash::HashTable;
use crate::plan::keywords::Keyword;
use crate::plan::prover::{Ending, Prover};

const LONGEST: usize = 4;

/// With more texts than this, some rule takes any run of punctuation.
const MOST_TEXTS: usize = 100;

/// A text that some token starts with.
struct Prefix {
    text: Vec<u8>,
    states: Vec<StateId>,
    /// If it is a token itself.
    ending: Option<Ending>,
}

impl Batch {
    pub(super) fn add_operators(&mut self, prover: &Prover<'_>) {
        let keywords = prover.edges.keywords.map(|keywords| &keywords.table);
        let ignores_case = keywords.is_some_and(|table| table.ignores_case);
        let is_free = |&byte: &u8| self.irregular.contains(byte) && !self.names.contains(byte);
        let mut free: Vec<u8> = (0..128).filter(is_free).collect_vec();
        free.retain(|byte| !byte.is_ascii_digit());
        let mut prefixes: Vec<Prefix> = Vec::new();
        add_prefixes(prover, &[], &prover.starts, &free, &mut prefixes);
        let singles = prefixes.len();

        // No operator may have the key of another piece that is hashed. If case is ignored, `|` has
        // the key of `\`, `{` that of `[` and so on, so only one of each two is used.
        free.retain(|&byte| {
            let has_twin = self.names.contains(byte ^ 0x20) || b"@[\\]^".contains(&byte);
            byte.is_ascii_punctuation() && byte != b'_' && !(ignores_case && has_twin)
        });
        let mut done = 0;
        while let Some(Prefix { text, states, .. }) = prefixes.get(done) {
            if text.len() < LONGEST && free.contains(&text[0]) {
                add_prefixes(prover, &text.clone(), &states.clone(), &free, &mut prefixes);
            }
            done += 1;
            if prefixes.len() > singles + MOST_TEXTS {
                prefixes.truncate(singles);
                break;
            }
        }
        self.texts = keywords.cloned();
        if !self.hash_operators(&prefixes, ignores_case) {
            prefixes.truncate(singles);
        }
        self.admit_operators(&prefixes);
    }

    /// Joins the neighbours in each operator, and adds the operators to the keywords' table.
    /// Returns false, with nothing changed, if there is no such table.
    fn hash_operators(&mut self, prefixes: &[Prefix], ignores_case: bool) -> bool {
        let mut pairs = Neighbours::EMPTY;
        for prefix in prefixes.iter().filter(|prefix| prefix.ending.is_some()) {
            for index in 1..prefix.text.len() {
                pairs.0.insert(prefix.text[index - 1]);
                pairs.1.insert(prefix.text[index]);
            }
        }
        if pairs.0.is_empty() {
            return false;
        }
        let mut texts: Vec<Keyword> = Vec::new();
        self.texts.iter().flat_map(HashTable::keywords).for_each(|it| texts.push(it.clone()));
        for Prefix { text, ending, .. } in prefixes {
            if let Some(Ending { action, .. }) = ending
                && text.len() > 1
            {
                texts.push(Keyword { text: text.clone(), action: *action });
            }
        }
        let Some(table) = HashTable::new(texts, ignores_case) else { return false };
        (self.texts, self.operators) = (Some(table), pairs);
        true
    }

    /// Doubts each token before the bytes that it may go on with, unless they make an operator.
    fn admit_operators(&mut self, prefixes: &[Prefix]) {
        for Prefix { text, ending, .. } in prefixes {
            let last = text[text.len() - 1];
            if let Some(ending) = ending {
                let mut bad_after = ending.bad_after.clone();
                for longer in prefixes.iter().filter(|it| it.ending.is_some()) {
                    if longer.text.len() > text.len() && longer.text.starts_with(text) {
                        bad_after.remove(longer.text[text.len()]);
                    }
                }
                self.doubtful.add(last, &bad_after);
            }
            if text.len() == 1 && self.operators.0.contains(last) {
                self.admit(last, ending.as_ref().map_or(ActionId::UNDECIDED, |it| it.action));
                self.hashed_lengths[usize::from(last)] = !1;
            } else if let ([_], Some(ending)) = (&text[..], ending) {
                self.admit(last, ending.action);
            }
        }
    }
}

/// Adds each of `bytes` that can follow `text`, which leads to `states`. It leaves out what goes on
/// with a letter or a space, as a string or a comment does: such a text is best left to the arms.
fn add_prefixes(
    prover: &Prover<'_>,
    text: &[u8],
    states: &[StateId],
    bytes: &[u8],
    prefixes: &mut Vec<Prefix>,
) {
    let edges = prover.edges;
    for &byte in bytes {
        if states.iter().all(|&state| edges.step(state, byte) == StateId::DEAD) {
            continue;
        }
        let states = prover.step(states, &[byte]);
        let ending = prover.ending(&states);
        let is_open = |set: &ByteSet| set.contains(b'a') || set.contains(b' ');
        let is_closed = match &ending {
            Some(ending) => !is_open(&ending.bad_after),
            None => prover.step(&states, b"a ") == [StateId::DEAD],
        };
        if is_closed {
            prefixes.push(Prefix { text: [text, &[byte]].concat(), states, ending });
        }
    }
}
