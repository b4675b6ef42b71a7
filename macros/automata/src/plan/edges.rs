//! One mode of the DFA, as the fast paths see it.

use super::keywords::Keywords;
use crate::automaton::{Alphabet, Dfa};
use crate::collecting::PushAll;
use crate::ids::{ActionId, ClassId, ModeId, StateId};
use crate::rules::RuleSet;
use crate::sorting::sort_and_dedup;

/// The characters outside ASCII that Unicode folds to ASCII letters.
pub const FOLDS: [(u8, char); 2] = [(b'K', '\u{212A}'), (b'S', 'ſ')];

pub struct Edges<'a> {
    rules: &'a RuleSet,
    pub alphabet: &'a Alphabet,
    pub dfa: &'a Dfa<ActionId>,
    pub mode: ModeId,
    pub keywords: Option<&'a Keywords>,
    /// The classes of the bytes that are whole characters.
    pub byte_classes: Vec<ClassId>,
    /// The classes of the other characters.
    pub wide_classes: Vec<ClassId>,
    /// The edges on which a hashed keyword may go on with one of the [`FOLDS`], as `claſs` does
    /// after `cla`. The keyword has left the DFA, so the fast paths leave these to the table.
    fold_edges: Vec<(StateId, ClassId)>,
}

/// What a state does when it sees the next character.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Edge {
    pub accept: Option<ActionId>,
    /// `None` if the fast paths cannot tell.
    pub target: Option<StateId>,
}

impl<'a> Edges<'a> {
    pub fn new(
        rules: &'a RuleSet,
        alphabet: &'a Alphabet,
        dfa: &'a Dfa<ActionId>,
        mode: ModeId,
        keywords: Option<&'a Keywords>,
    ) -> Self {
        let (byte_classes, wide_classes) = (alphabet.byte_classes(), alphabet.wide_classes());
        let mut fold_edges = Vec::new();
        let starts = dfa.distinct_starts(mode);
        for keyword in keywords.iter().flat_map(|keywords| &keywords.folding) {
            let mut states = starts.clone();
            for &letter in &keyword.text {
                if let Some(&(_, fold)) = FOLDS.iter().find(|fold| fold.0 == letter) {
                    fold_edges.push_all(
                        states.iter().map(|&state| (state, alphabet.class_of(fold.into()))),
                    );
                }
                let cases = [letter, letter.to_ascii_lowercase()];
                states = dfa.step_all(&states, &cases.map(|it| byte_classes[usize::from(it)]));
            }
        }
        sort_and_dedup(&mut fold_edges);
        Self { rules, alphabet, dfa, mode, keywords, byte_classes, wide_classes, fold_edges }
    }

    pub fn edge(&self, state: StateId, next: ClassId) -> Edge {
        let is_sure =
            self.fold_edges.is_empty() || self.fold_edges.binary_search(&(state, next)).is_err();
        let target = is_sure.then(|| self.dfa.step(state, next));
        Edge { accept: self.dfa.accept(state, next), target }
    }

    /// `byte` must be a whole character.
    pub fn step(&self, state: StateId, byte: u8) -> StateId {
        self.dfa.step(state, self.byte_classes[usize::from(byte)])
    }

    /// One of the states in which a match starts after `byte`.
    pub fn typical_start(&self, byte: u8) -> StateId {
        let column = self.byte_classes[usize::from(byte)].index();
        let mut starts = self.dfa.starts_by_context(self.mode).map(|starts| starts[column]);
        starts.find(|&start| start != StateId::DEAD).unwrap_or(StateId::DEAD)
    }

    /// The bytes that are whole characters.
    pub fn bytes(&self) -> impl Iterator<Item = u8> + use<> {
        (0..=u8::MAX).take(self.byte_classes.len())
    }

    /// What all of `states` accept when a space follows, if they agree on a whole match. A space is
    /// the usual thing to end a token; the callers go on to check every other character.
    pub fn before_space(&self, states: &[StateId]) -> Option<ActionId> {
        let accept =
            |&state: &StateId| self.dfa.accept(state, self.byte_classes[usize::from(b' ')]);
        let action = accept(states.first()?).filter(|&action| self.is_whole(action))?;
        states.iter().all(|it| accept(it) == Some(action)).then_some(action)
    }

    /// Whether an accept with `action` is the whole match, and not just the opener of a group or
    /// a place where a look-ahead has to decide.
    pub fn is_whole(&self, action: ActionId) -> bool {
        action != ActionId::UNDECIDED && !self.rules.opens_group(action)
    }

    /// Whether it is a whole match whose text need not be looked up as a keyword.
    pub fn is_final(&self, action: ActionId) -> bool {
        self.is_whole(action) && self.keywords.is_none_or(|it| !it.hosts.contains(&action))
    }

    /// Whether nothing can follow in `state`.
    pub fn is_terminal(&self, state: StateId) -> bool {
        self.dfa.targets(state).iter().all(|&target| target == StateId::DEAD)
            && self.fold_edges.iter().all(|fold_edges| fold_edges.0 != state)
    }
}
