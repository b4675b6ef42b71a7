//! Thompson's construction, over sets of characters.

use super::TooLarge;
use super::limit::{Limit, most_parts};
use crate::collecting::CollectVec;
use crate::ids::{LookAheadId, NfaStateId, RuleId, SetId};
use crate::pattern::{Look, Node, Side};
use crate::rules::{Rule, RuleSet};
use crate::sorting::sort_and_dedup;

pub enum State {
    Step(SetId, NfaStateId),
    Look(Look, NfaStateId),
    /// In order of preference.
    Fork(Vec<NfaStateId>),
    /// Notes the position: group `n` starts at slot `2 * n`, and ends at the next.
    Save(usize, NfaStateId),
    Match,
}

pub struct Nfa {
    pub states: Vec<State>,
    /// By state. The states of a rule are numbered consecutively, and rules in order.
    pub owners: Vec<RuleId>,
    /// By rule.
    pub is_lazy: Vec<bool>,
    /// By mode, and then by context.
    pub starts: Vec<Vec<NfaStateId>>,
    pub contexts: usize,
    /// The sets from this one on stand for the look-aheads, in order. Their members are the classes
    /// with which that look-ahead matches; see [`Decider`](super::Decider).
    first_look_ahead: usize,
    /// The groups whose places are saved.
    groups: Vec<String>,
}

impl Nfa {
    /// `rules` stands in for the rule set's own.
    pub fn new(rule_set: &RuleSet, rules: &[Rule], max_states: usize) -> Result<Self, TooLarge> {
        Self::saving(&[], rule_set, rules, max_states)
    }

    /// An NFA that also saves the places of `groups`. It is for text that is known to match, so it
    /// leaves out the look-aheads.
    pub fn saving(
        groups: &[String],
        rule_set: &RuleSet,
        rules: &[Rule],
        max_states: usize,
    ) -> Result<Self, TooLarge> {
        let sizes = rules.iter().map(|it| if it.modes.is_empty() { 0 } else { it.pattern.size() });
        let total = sizes.fold(0, usize::saturating_add);
        if total > most_parts(max_states) {
            return Err(TooLarge::largest(rules, Limit::Parts(most_parts(max_states))));
        }
        let contexts = rule_set.contexts.count;
        let mut nfa = Self {
            states: Vec::new(),
            owners: Vec::new(),
            is_lazy: rules.iter().map(|rule| rule.pattern.is_lazy()).collect_vec(),
            starts: vec![Vec::new(); rule_set.modes().len() * contexts],
            contexts,
            first_look_ahead: rule_set.sets.len(),
            groups: groups.to_vec(),
        };
        for (index, rule) in rules.iter().enumerate().filter(|(_, rule)| !rule.modes.is_empty()) {
            let end = nfa.add(State::Match);
            let start = nfa.compile(&rule.pattern, end);
            nfa.owners.resize(nfa.states.len(), RuleId::new(index));
            for context in rule_set.contexts.all() {
                if rule.contexts.as_ref().is_none_or(|own| own.contains(&context)) {
                    let places =
                        rule.modes.iter().map(|mode| mode.index() * contexts + context.index());
                    places.for_each(|place| nfa.starts[place].push(start));
                }
            }
        }
        Ok(nfa)
    }

    fn add(&mut self, state: State) -> NfaStateId {
        self.states.push(state);
        NfaStateId::new(self.states.len() - 1)
    }

    /// The state that matches `node` and goes on to `next`.
    fn compile(&mut self, node: &Node, next: NfaStateId) -> NfaStateId {
        match node {
            Node::Set(set) => self.add(State::Step(*set, next)),
            Node::Look(look) => self.add(State::Look(*look, next)),
            Node::LookAhead { .. } if !self.groups.is_empty() => next,
            Node::LookAhead { id, negated } => {
                let set = SetId::new(self.first_look_ahead + id.index());
                self.add(State::Look(Look { side: Side::Ahead, set, negated: *negated }, next))
            }
            Node::Concat(parts) => parts.iter().rfold(next, |next, part| self.compile(part, next)),
            Node::Either(choices) => {
                let starts = choices.iter().map(|choice| self.compile(choice, next)).collect_vec();
                self.add(State::Fork(starts))
            }
            Node::Repeat { body, min, max, greedy } => self.repeat(body, *min, *max, *greedy, next),
            Node::Capture { name, body } => match self.groups.iter().position(|it| it == name) {
                Some(group) => {
                    let end = self.add(State::Save(2 * group + 1, next));
                    let start = self.compile(body, end);
                    self.add(State::Save(2 * group, start))
                }
                None => self.compile(body, next),
            },
        }
    }

    /// Where a lazy rule ends depends on the shape of its loops when a body can be empty. These
    /// are the shapes that give the regex crate's answers.
    fn repeat(
        &mut self,
        body: &Node,
        min: u32,
        max: Option<u32>,
        greedy: bool,
        exit: NfaStateId,
    ) -> NfaStateId {
        let fork = |again| State::Fork(if greedy { vec![again, exit] } else { vec![exit, again] });
        let (mut start, mut copies) = (exit, min);
        if let Some(max) = max {
            for _ in min..max {
                let again = self.compile(body, start);
                start = self.add(fork(again));
            }
        } else {
            let after_body = self.add(State::Match);
            let again = self.compile(body, after_body);
            self.states[after_body.index()] = fork(again);
            (start, copies) = match min {
                0 if body.min_len() > 0 => (after_body, 0),
                0 => (self.add(fork(again)), 0),
                _ => (again, min - 1),
            };
        }
        (0..copies).fold(start, |next, _| self.compile(body, next))
    }

    /// The sets of characters that it uses.
    pub fn sets(&self) -> Vec<SetId> {
        self.sets_of(|state| match state {
            State::Step(set, _) | State::Look(Look { set, .. }, _) => {
                Some(*set).filter(|set| set.index() < self.first_look_ahead)
            }
            State::Fork(_) | State::Save(..) | State::Match => None,
        })
    }

    /// The look-aheads that it uses, each with the set that stands for it.
    pub fn look_aheads(&self) -> Vec<(LookAheadId, SetId)> {
        let look_ahead = |set: SetId| {
            Some((LookAheadId::new(set.index().checked_sub(self.first_look_ahead)?), set))
        };
        self.sets_tested(Side::Ahead).into_iter().filter_map(look_ahead).collect_vec()
    }

    pub fn sets_tested(&self, side: Side) -> Vec<SetId> {
        self.sets_of(|state| match state {
            State::Look(look, _) if look.side == side => Some(look.set),
            _ => None,
        })
    }

    fn sets_of(&self, select: impl Fn(&State) -> Option<SetId>) -> Vec<SetId> {
        let mut sets: Vec<SetId> = self.states.iter().filter_map(select).collect_vec();
        sort_and_dedup(&mut sets);
        sets
    }

    /// By state: whether the previous character can matter before the next is taken.
    pub fn looks_behind(&self) -> Vec<bool> {
        let (mut marked, mut pending) = (vec![false; self.states.len()], Vec::new());
        let mut sources = vec![Vec::new(); self.states.len()];
        for (index, state) in self.states.iter().enumerate() {
            match state {
                State::Look(look, _) if look.side == Side::Behind => pending.push(index),
                State::Look(_, next) | State::Save(_, next) => sources[next.index()].push(index),
                State::Fork(choices) => {
                    choices.iter().for_each(|it| sources[it.index()].push(index))
                }
                State::Step(..) | State::Match => {}
            }
        }
        while let Some(index) = pending.pop() {
            if !std::mem::replace(&mut marked[index], true) {
                pending.extend(&sources[index]);
            }
        }
        marked
    }
}
