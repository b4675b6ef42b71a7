//! A shortest text that leads to each state.

use super::Subject;
use crate::automaton::Alphabet;
use crate::collecting::CollectVec;
use crate::ids::{ClassId, StateId};
use crate::pattern::printable;
use crate::sorting::sort_by_key;

/// In characters. A longer example is cut short.
const LONGEST: usize = 80;

pub struct Examples<'a> {
    alphabet: &'a Alphabet,
    /// The states of the mode, nearest first.
    pub states: Vec<StateId>,
    /// By state: the edge by which it was first reached.
    parents: Vec<Option<(StateId, ClassId)>>,
}

impl<'a> Examples<'a> {
    pub fn new(subject: &Subject<'a>) -> Self {
        let (dfa, alphabet) = (&subject.automaton.dfa, &subject.automaton.alphabet);
        let mut classes: Vec<ClassId> = alphabet.classes().collect_vec();
        let samples: Vec<_> = classes.iter().map(|&class| sample(alphabet, class)).collect_vec();
        sort_by_key(&mut classes, |class| samples[class.index()]);
        let mut states = dfa.distinct_starts(subject.mode);
        let (mut parents, mut is_found) = (vec![None; dfa.len()], vec![false; dfa.len()]);
        states.iter().chain([&StateId::DEAD]).for_each(|state| is_found[state.index()] = true);
        let mut expanded = 0;
        while let Some(&state) = states.get(expanded) {
            let (targets, mut rest) = (dfa.targets(state), &classes[..]);
            while let [class, later @ ..] = rest {
                let target = targets[class.index()];
                if !is_found[target.index()] {
                    is_found[target.index()] = true;
                    parents[target.index()] = Some((state, *class));
                    states.push(target);
                }
                rest = later;
            }
            expanded += 1;
        }
        Self { alphabet, states, parents }
    }

    /// In backquotes, with what cannot be seen escaped.
    pub fn text(&self, mut state: StateId) -> String {
        let mut letters = Vec::new();
        while let Some((parent, class)) = self.parents[state.index()] {
            letters.push(match sample(self.alphabet, class).1 {
                byte @ 0x80.. if !self.alphabet.is_text => format!("\\x{byte:02X}"),
                code => printable(&char::from_u32(code).map(String::from).unwrap_or_default()),
            });
            state = parent;
        }
        let cut = if letters.len() > LONGEST { "…" } else { "" };
        format!("`{}{cut}`", letters.into_iter().rev().take(LONGEST).collect::<String>())
    }
}

/// The most readable character of `class`, after a rank that is lower the more readable it is.
fn sample(alphabet: &Alphabet, class: ClassId) -> (u8, u32) {
    let rank = |code: u32| match char::from_u32(code) {
        Some('a'..='z') => 0,
        Some('0'..='9' | 'A'..='Z') => 1,
        Some('!'..='~') => 2,
        Some(' ') => 3,
        Some(letter) if letter.is_alphanumeric() => 4,
        _ => 5,
    };
    let ranges = alphabet.characters(class).ranges().iter().take(16);
    let codes = ranges.flat_map(|&(low, high)| (low..=high).take(128));
    codes.map(|code| (rank(code), code)).min().unwrap_or_default()
}
