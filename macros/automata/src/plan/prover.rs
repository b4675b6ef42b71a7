//! The questions that the proofs ask of the DFA.

use crate::ids::{ActionId, ClassId, StateId};
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::{Edge, Edges};
use crate::rules::RuleSet;
use crate::sorting::sort_and_dedup;

pub(super) struct Prover<'a> {
    pub(super) rules: &'a RuleSet,
    pub(super) edges: &'a Edges<'a>,
    /// Whatever comes before a token, it starts in one of these.
    pub(super) starts: Vec<StateId>,
}

/// The proof that a piece is a token, unless certain bytes follow it.
#[derive(Clone)]
pub(super) struct Ending {
    pub(super) action: ActionId,
    /// The bytes before which the token may not end. It has all of the bytes over 127, or none.
    pub(super) bad_after: ByteSet,
}

impl<'a> Prover<'a> {
    pub(super) fn new(rules: &'a RuleSet, edges: &'a Edges<'a>) -> Self {
        Self { rules, edges, starts: edges.dfa.distinct_starts(edges.mode) }
    }

    /// Where any of the ASCII `bytes` leads from any of `states`.
    pub(super) fn step(&self, states: &[StateId], bytes: &[u8]) -> Vec<StateId> {
        self.edges.dfa.step_all(states, &self.classes(bytes))
    }

    /// Where any run of `bytes` leads from `states`, and `states` themselves.
    pub(super) fn run(&self, mut states: Vec<StateId>, bytes: &[u8]) -> Vec<StateId> {
        let (classes, mut done) = (self.classes(bytes), 0);
        while let Some(&state) = states.get(done) {
            // A piece that ends in such a state is no token, whatever else is found.
            if self.edges.before_space(&[state]).is_none() {
                break;
            }
            for &class in &classes {
                let target = self.edges.dfa.step(state, class);
                if !states.contains(&target) {
                    states.push(target);
                }
            }
            done += 1;
        }
        states
    }

    /// How a piece ends that leads to one of `states`, if it is the same token in all of them.
    /// Skips and the openers of groups are left to the arms, which finish them.
    pub(super) fn ending(&self, states: &[StateId]) -> Option<Ending> {
        let action = self.edges.before_space(states).filter(|&it| it != ActionId::SKIP)?;
        let stop = Edge { accept: Some(action), target: Some(StateId::DEAD) };
        let mut stops = vec![true; self.edges.alphabet.classes().len()];
        for &state in states {
            for class in self.edges.alphabet.classes() {
                stops[class.index()] &= self.edges.edge(state, class) == stop;
            }
        }
        Some(Ending { action, bad_after: self.bytes_except(&stops) })
    }

    /// The bytes that start a character of a class that is not `chosen`, and with one of the bytes
    /// over 127 all of them.
    fn bytes_except(&self, chosen: &[bool]) -> ByteSet {
        let (ascii, others) = self.edges.byte_classes.split_at(128);
        let mut bytes = ByteSet::EMPTY;
        if others.iter().chain(&self.edges.wide_classes).any(|class| !chosen[class.index()]) {
            bytes = ByteSet::NON_ASCII;
        }
        for (byte, class) in (0..).zip(ascii) {
            if !chosen[class.index()] {
                bytes.insert(byte);
            }
        }
        bytes
    }

    /// The bytes that are not sure to lead from the state `from` to the state `to`.
    pub(super) fn bytes_not_leading(&self, from: StateId, to: StateId) -> ByteSet {
        let mut leads = Vec::new();
        for class in self.edges.alphabet.classes() {
            leads.push(self.edges.edge(from, class).target == Some(to));
        }
        self.bytes_except(&leads)
    }

    /// The first bytes after which the state depends on which start state the token had.
    pub(super) fn contextual(&self) -> ByteSet {
        let mut is_alike = vec![true; self.edges.alphabet.classes().len()];
        for &start in &self.starts[1..] {
            for class in self.edges.alphabet.classes() {
                is_alike[class.index()] &=
                    self.edges.edge(start, class) == self.edges.edge(self.starts[0], class);
            }
        }
        self.bytes_except(&is_alike)
    }

    fn classes(&self, bytes: &[u8]) -> Vec<ClassId> {
        let mut classes = Vec::new();
        for &byte in bytes {
            classes.push(self.edges.byte_classes[usize::from(byte)]);
        }
        sort_and_dedup(&mut classes);
        classes
    }
}
