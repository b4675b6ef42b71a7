//! The views of a grammar that `#[lexer(inspect)]` builds into the program.

mod fast_paths;

use crate::automaton::{Alphabet, Automaton, Dfa};
use crate::ids::{Interner, VerdictId};
use crate::plan::Plan;
use crate::rules::RuleSet;

pub struct Views {
    pub dot: String,
    pub table: String,
    pub fast_paths: String,
    /// For traces: the whole automaton, and the labels of the rules that match together.
    pub alphabet: Alphabet,
    pub dfa: Dfa<VerdictId>,
    pub verdicts: Vec<Vec<String>>,
}

impl Views {
    pub fn new(rules: &RuleSet, automaton: &Automaton, plan: &Plan) -> Self {
        let mut verdicts = Interner::default();
        let mut renamed = Vec::new();
        for matching in automaton.verdicts() {
            let mut labels = Interner::default();
            matching.iter().for_each(|&rule| _ = labels.intern(&rules.rule(rule).label));
            renamed.push(VerdictId::new(verdicts.intern(&labels.values)));
        }
        Self {
            dot: String::new(),
            table: String::new(),
            fast_paths: fast_paths::describe(rules, plan),
            alphabet: automaton.alphabet.clone(),
            dfa: automaton.dfa.relabelled(|verdict| renamed[verdict.index()]).minimized(),
            verdicts: verdicts.values,
        }
    }
}
