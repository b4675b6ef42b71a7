//! From rules to a DFA over classes of characters.

mod alphabet;
mod determinize;
mod dfa;
mod minimize;
mod nfa;

pub use alphabet::Alphabet;
pub use dfa::Dfa;

use crate::ids::{ActionId, RuleId, VerdictId};
use crate::pattern::CharSet;
use crate::rules::{Rule, RuleSet};
use nfa::Nfa;

/// A 1,000-keyword grammar with Unicode names takes about a fifth of this.
pub const DEFAULT_MAX_STATES: usize = 32_768;

pub struct Automaton {
    pub alphabet: Alphabet,
    /// Not minimal, but every state can be reached.
    pub dfa: Dfa<VerdictId>,
    /// The rules that match together, best first.
    verdicts: Vec<Vec<RuleId>>,
}

/// The limit was reached, mostly because of this rule.
pub struct TooLarge(pub RuleId);

impl Automaton {
    /// `rules` stands in for the rule set's own. The alphabet also tells the sets `apart`.
    pub fn new(
        rule_set: &RuleSet,
        rules: &[Rule],
        apart: &[CharSet],
        max_states: usize,
    ) -> Result<Self, TooLarge> {
        let nfa = Nfa::new(rules, rule_set.modes().len(), max_states)?;
        let alphabet = Alphabet::new(rule_set, &nfa.sets(), apart);
        let (dfa, verdicts) = determinize::determinize(&nfa, &alphabet, rules, max_states)?;
        Ok(Self { alphabet, dfa, verdicts })
    }

    /// The rules that match together, best first. Never empty.
    pub fn verdict(&self, id: VerdictId) -> &[RuleId] {
        &self.verdicts[id.index()]
    }

    pub fn verdicts(&self) -> &[Vec<RuleId>] {
        &self.verdicts
    }

    /// The minimal DFA that accepts with the winner's action.
    pub fn actions(&self, rules: &RuleSet) -> Dfa<ActionId> {
        self.dfa.relabelled(|verdict| rules.rule(self.verdict(verdict)[0]).action).minimized()
    }
}
