//! From rules to a DFA over classes of characters.

mod alphabet;
mod closer;
mod decider;
mod determinize;
mod dfa;
mod finder;
mod limit;
mod minimize;
mod nfa;
mod rereading;

pub use alphabet::Alphabet;
pub use decider::{Decider, Step};
pub use dfa::Dfa;
pub use finder::{Finder, Unfindable};
pub use limit::{DEFAULT_MAX_STATES, Limit};

use crate::collecting::CollectVec;
use crate::ids::{ActionId, LookAheadId, RuleId, VerdictId};
use crate::pattern::{CharSet, Node};
use crate::rules::{Rule, RuleSet};
use crate::sorting::sort_and_dedup;
use limit::{most_cells, most_work};
use nfa::Nfa;

/// The steps of work that it takes to fill one cell of a table.
const WORK_PER_CELL: usize = 6;

pub struct Automaton {
    pub alphabet: Alphabet,
    /// Not minimal, but every state can be reached.
    pub dfa: Dfa<VerdictId>,
    /// The rules that match together, best first.
    verdicts: Vec<Vec<RuleId>>,
}

pub struct TooLarge {
    pub limit: Limit,
    /// The rule that is most to blame.
    pub culprit: RuleId,
}

impl TooLarge {
    fn largest(rules: &[Rule], limit: Limit) -> Self {
        let size =
            |&rule: &usize| rules[rule].pattern.size().saturating_mul(rules[rule].modes.len());
        Self { limit, culprit: RuleId::new((0..rules.len()).max_by_key(size).unwrap_or(0)) }
    }

    fn looking_farthest(rule_set: &RuleSet, rules: &[Rule], limit: Limit) -> Self {
        let size = |&rule: &usize| {
            let mut size = 0_usize;
            rules[rule].pattern.visit(&mut |node| {
                if let Node::LookAhead { id, .. } = node {
                    size = size.saturating_add(rule_set.look_aheads[id.index()].pattern.size());
                }
            });
            if rules[rule].modes.is_empty() { 0 } else { size }
        };
        Self { limit, culprit: RuleId::new((0..rules.len()).max_by_key(size).unwrap_or(0)) }
    }
}

/// The alphabet of an NFA that has look-aheads, unless deciding them takes too large a DFA.
fn alphabet_with_cases(
    rule_set: &RuleSet,
    nfa: &Nfa,
    apart: &[CharSet],
    max_states: usize,
) -> Result<Alphabet, Limit> {
    let (ids, their_sets): (Vec<_>, Vec<_>) = nfa.look_aheads().into_iter().unzip();
    let rule = |id: &LookAheadId| Rule::alone(&rule_set.look_aheads[id.index()].pattern);
    let rules: Vec<Rule> = ids.iter().map(rule).collect_vec();
    let their_nfa = Nfa::new(rule_set, &rules, max_states).map_err(|it| it.limit)?;
    let mut sets = [nfa.sets(), their_nfa.sets()].concat();
    sort_and_dedup(&mut sets);
    let mut alphabet = Alphabet::new(rule_set, &sets, apart, max_states)?;
    let (dfa, verdicts) = determinize::determinize(&their_nfa, &alphabet, &rules, max_states)
        .map_err(|it| it.limit)?;
    let decider = Decider::new(ids, &dfa, &verdicts, most_work(max_states) / WORK_PER_CELL);
    alphabet.add_cases(decider.ok_or(Limit::Work(most_work(max_states)))?, &their_sets);
    Ok(alphabet)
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
        let alphabet = if nfa.look_aheads().is_empty() {
            Alphabet::new(rule_set, &nfa.sets(), apart, max_states)
                .map_err(|limit| TooLarge::largest(rules, limit))?
        } else {
            alphabet_with_cases(rule_set, &nfa, apart, max_states)
                .map_err(|limit| TooLarge::looking_farthest(rule_set, rules, limit))?
        };
        let (dfa, verdicts) = determinize::determinize(&nfa, &alphabet, rules, max_states)?;
        // Modes share states here, but each is checked, planned and emitted on its own.
        let (mut cells, most_cells) = (0, most_cells(max_states));
        for mode in rule_set.modes().skip(1) {
            cells += dfa.reachable(&dfa.distinct_starts(mode)).len() * dfa.columns.max(32);
            if cells > most_cells {
                return Err(TooLarge::largest(rules, Limit::CellsOfModes(most_cells)));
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
