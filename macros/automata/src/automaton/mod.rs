//! From rules to a DFA over classes of characters.

mod alphabet;
mod decider;
mod determinize;
mod dfa;
mod finder;
mod minimize;
mod nfa;

pub use alphabet::Alphabet;
pub use decider::{Decider, Step};
pub use dfa::Dfa;
pub use finder::{Finder, Unfindable};

use crate::collecting::CollectVec;
use crate::ids::{ActionId, LookAheadId, RuleId, VerdictId};
use crate::pattern::{CharSet, Node};
use crate::rules::{Rule, RuleSet};
use crate::sorting::sort_and_dedup;
use nfa::Nfa;

/// A 1,000-keyword grammar with Unicode names takes about a fifth of this.
pub const DEFAULT_MAX_STATES: usize = 32_768;

/// Steps of work allowed for each state of the limit. This bounds time and memory when the states
/// are few but large.
const WORK_PER_STATE: usize = 600;
/// A cell of the table is quickly filled, but every later stage goes over it too.
const WORK_PER_CELL: usize = 6;

pub struct Automaton {
    pub alphabet: Alphabet,
    /// Not minimal, but every state can be reached.
    pub dfa: Dfa<VerdictId>,
    /// The rules that match together, best first.
    verdicts: Vec<Vec<RuleId>>,
}

/// The limit was reached, mostly because of this rule.
pub struct TooLarge(pub RuleId);

impl TooLarge {
    fn largest(rules: &[Rule]) -> Self {
        let size =
            |&rule: &usize| rules[rule].pattern.size().saturating_mul(rules[rule].modes.len());
        Self(RuleId::new((0..rules.len()).max_by_key(size).unwrap_or(0)))
    }

    fn looking_farthest(rule_set: &RuleSet, rules: &[Rule]) -> Self {
        let size = |&rule: &usize| {
            let mut size = 0_usize;
            rules[rule].pattern.visit(&mut |node| {
                if let Node::LookAhead { id, .. } = node {
                    size = size.saturating_add(rule_set.look_aheads[id.index()].pattern.size());
                }
            });
            if rules[rule].modes.is_empty() { 0 } else { size }
        };
        Self(RuleId::new((0..rules.len()).max_by_key(size).unwrap_or(0)))
    }
}

/// The alphabet of an NFA that has look-aheads, unless deciding them takes too large a DFA.
fn alphabet_with_cases(
    rule_set: &RuleSet,
    nfa: &Nfa,
    apart: &[CharSet],
    max_states: usize,
) -> Option<Alphabet> {
    let most_cells = most_work(max_states) / WORK_PER_CELL;
    let (ids, their_sets): (Vec<_>, Vec<_>) = nfa.look_aheads().into_iter().unzip();
    let rule = |id: &LookAheadId| Rule::alone(&rule_set.look_aheads[id.index()].pattern);
    let rules: Vec<Rule> = ids.iter().map(rule).collect_vec();
    let their_nfa = Nfa::new(rule_set, &rules, max_states).ok()?;
    let mut sets = [nfa.sets(), their_nfa.sets()].concat();
    sort_and_dedup(&mut sets);
    let mut alphabet = Alphabet::new(rule_set, &sets, apart, most_cells)?;
    let (dfa, verdicts) =
        determinize::determinize(&their_nfa, &alphabet, &rules, max_states).ok()?;
    alphabet.add_cases(Decider::new(ids, &dfa, &verdicts, most_cells)?, &their_sets);
    Some(alphabet)
}

fn most_work(max_states: usize) -> usize {
    max_states.max(DEFAULT_MAX_STATES).saturating_mul(WORK_PER_STATE)
}

impl Automaton {
    /// `rules` stands in for the rule set's own. The alphabet also tells the sets `apart`.
    pub fn new(
        rule_set: &RuleSet,
        rules: &[Rule],
        apart: &[CharSet],
        max_states: usize,
    ) -> Result<Self, TooLarge> {
        let nfa = Nfa::new(rule_set, rules, max_states)?;
        let most_cells = most_work(max_states) / WORK_PER_CELL;
        let alphabet = if nfa.look_aheads().is_empty() {
            Alphabet::new(rule_set, &nfa.sets(), apart, most_cells)
                .ok_or_else(|| TooLarge::largest(rules))?
        } else {
            alphabet_with_cases(rule_set, &nfa, apart, max_states)
                .ok_or_else(|| TooLarge::looking_farthest(rule_set, rules))?
        };
        let (dfa, verdicts) = determinize::determinize(&nfa, &alphabet, rules, max_states)?;
        // Modes share states here, but each is checked, planned and emitted on its own.
        let mut cells = 0;
        for mode in rule_set.modes().skip(1) {
            cells += dfa.reachable(&dfa.distinct_starts(mode)).len() * dfa.columns.max(32);
            if cells > most_cells {
                return Err(TooLarge::largest(rules));
            }
        }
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
        self.dfa
            .relabelled(&|verdict| rules.rule(self.verdict(verdict)[0]).action)
            .minimized()
            .asking(&self.alphabet, Some(ActionId::UNDECIDED))
    }
}
