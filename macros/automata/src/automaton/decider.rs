//! Look-aheads of several characters.
//!
//! The main DFA only ever tests the class of the next character. So a class is divided into *cases*
//! by which look-aheads match there. With `followed_by = "ab"`, the class of `a` has two: an `a`
//! that begins `ab`, and any other `a`. Each case gets a column, and the look-ahead becomes a test
//! of one column, like `followed_by = "a"`. Ties, lazy rules and `commit` need nothing more.
//!
//! Which case applies is found at run time by the *decider*, a small DFA that runs all look-aheads
//! at once. It is only asked where the cases of a class lead to different things.

use std::hash::Hash;
use std::ops::Range;

use super::alphabet::Alphabet;
use super::dfa::Dfa;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ClassId, ContextId, Interner, LookAheadId, ModeId, RuleId, StateId, VerdictId};
use crate::sorting::sort_and_dedup;

/// Where the decider goes on a character.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Step {
    /// To one of its states.
    Undecided(usize),
    /// To an index into [`Decider::outcomes`].
    Decided(usize),
}

pub struct Decider {
    pub look_aheads: Vec<LookAheadId>,
    /// For each of `look_aheads`, whether it matches. Only those are listed that some text gives.
    pub outcomes: Vec<Vec<bool>>,
    /// One for each plain class, and a last one for the start or the end of the input.
    pub columns: usize,
    /// By the column of the previous character.
    pub starts: Vec<Step>,
    /// By state and column.
    pub next: Vec<Step>,
    /// The plain class and the outcome of each case. Their ids follow those of the plain classes.
    pub all_cases: Vec<(ClassId, usize)>,
    /// By plain class: its first outcome, and its part of `all_cases`.
    by_class: Vec<(usize, Range<usize>)>,
}

struct Builder<'a> {
    dfa: &'a Dfa<VerdictId>,
    verdicts: &'a [Vec<RuleId>],
    outcomes: Interner<Vec<bool>>,
    /// Each is a state of `dfa`, and the look-aheads that have matched on the way there.
    places: Interner<(StateId, Vec<bool>)>,
    /// By place, once it has been explored.
    steps: Vec<Option<Step>>,
    rows: Interner<Vec<Step>>,
    /// By row: the outcomes that it can lead to.
    reachable: Vec<Vec<usize>>,
    cells_left: usize,
}

impl Decider {
    /// `dfa` has a rule for each of `look_aheads`. Gives up after `most_cells` of work.
    pub(super) fn new(
        look_aheads: Vec<LookAheadId>,
        dfa: &Dfa<VerdictId>,
        verdicts: &[Vec<RuleId>],
        most_cells: usize,
    ) -> Option<Self> {
        let mut builder = Builder {
            dfa,
            verdicts,
            outcomes: Interner::default(),
            places: Interner::default(),
            steps: Vec::new(),
            rows: Interner::default(),
            reachable: Vec::new(),
            cells_left: most_cells,
        };
        let none = vec![false; look_aheads.len()];
        let starts = dfa.starts(ModeId::INITIAL, ContextId::new(0)).iter();
        let starts: Vec<Step> =
            starts.map(|&it| builder.explore(it, &none)).collect::<Option<_>>()?;
        let (mut all_cases, mut by_class) = (Vec::new(), Vec::new());
        for class in (0..dfa.columns - 1).map(ClassId::new) {
            let outcomes = builder.outcomes_of(starts.iter().map(|start| match *start {
                Step::Undecided(state) => builder.rows.values[state][class.index()],
                decided => decided,
            }));
            let first_case = all_cases.len();
            if outcomes.len() > 1 {
                all_cases.push_all(outcomes.iter().map(|&outcome| (class, outcome)));
            }
            by_class.push((outcomes[0], first_case..all_cases.len()));
        }
        let (outcomes, next) = (builder.outcomes.values, builder.rows.values.concat());
        builder.cells_left.checked_sub(outcomes.len().saturating_mul(dfa.columns))?;
        Some(Self {
            look_aheads,
            outcomes,
            columns: dfa.columns,
            starts,
            next,
            all_cases,
            by_class,
        })
    }

    /// The cases of a plain class, if it has several outcomes.
    pub fn cases(&self, class: ClassId) -> impl Iterator<Item = ClassId> + use<> {
        let cases = self.by_class.get(class.index()).map_or(0..0, |it| it.1.clone());
        let first = self.by_class.len();
        cases.map(move |case| ClassId::new(first + case))
    }

    /// The plain class and the outcome of `class`, if it is a case.
    pub fn case(&self, class: ClassId) -> Option<(ClassId, usize)> {
        self.all_cases.get(class.index().checked_sub(self.by_class.len())?).copied()
    }

    /// Which look-aheads match where a case starts. For a plain class it is as for its first case.
    pub fn outcome(&self, class: ClassId) -> &[bool] {
        &self.outcomes[self.case(class).map_or_else(|| self.by_class[class.index()].0, |it| it.1)]
    }

    pub fn step(&self, from: Step, column: usize) -> Step {
        match from {
            Step::Undecided(state) => self.next[state * self.columns + column],
            decided => decided,
        }
    }
}

impl Builder<'_> {
    /// The recursion is as deep as the longest look-ahead.
    fn explore(&mut self, state: StateId, matched: &Vec<bool>) -> Option<Step> {
        if state == StateId::DEAD {
            return Some(Step::Decided(self.outcomes.intern(matched)));
        }
        let place = self.places.intern(&(state, matched.clone()));
        self.steps.resize(self.places.values.len(), None);
        if let Some(step) = self.steps[place] {
            return Some(step);
        }
        self.cells_left = self.cells_left.checked_sub(self.dfa.columns * (4 + matched.len()))?;
        let mut row = Vec::new();
        for column in (0..self.dfa.columns).map(ClassId::new) {
            let mut matched = matched.clone();
            if let Some(verdict) = self.dfa.accept(state, column) {
                self.verdicts[verdict.index()].iter().for_each(|it| matched[it.index()] = true);
            }
            row.push(self.explore(self.dfa.step(state, column), &matched)?);
        }
        let outcomes = self.outcomes_of(row.iter().copied());
        // Stopping as soon as the outcome is sure keeps a stream from waiting for more.
        let step = if let [only] = outcomes[..] {
            Step::Decided(only)
        } else {
            let state = self.rows.intern(&row);
            self.reachable.resize(self.rows.values.len(), outcomes);
            Step::Undecided(state)
        };
        self.steps[place] = Some(step);
        Some(step)
    }

    fn outcomes_of(&self, steps: impl Iterator<Item = Step>) -> Vec<usize> {
        let mut outcomes = Vec::new();
        for step in steps {
            match step {
                Step::Undecided(state) => outcomes.extend(&self.reachable[state]),
                Step::Decided(outcome) => outcomes.push(outcome),
            }
        }
        sort_and_dedup(&mut outcomes);
        outcomes
    }
}

impl<Label: Copy + Eq + Hash> Dfa<Label> {
    /// The DFA that the runtime follows. Where the cases of a class disagree, the class itself
    /// leads to a new state, `undecided`, which accepts `label`. The runtime then asks the decider.
    pub fn asking(mut self, alphabet: &Alphabet, label: Option<Label>) -> Self {
        if alphabet.decider.is_none() {
            return self;
        }
        let (undecided, mut rows) = (StateId::new(self.len()), Interner::default());
        let is_sure: Vec<bool> =
            self.states().map(|state| self.always_accepts(state)).collect_vec();
        for state in self.states() {
            let mut row = self.accepts(state).to_vec();
            for class in alphabet.plain_classes() {
                // An accept does not matter if a longer match is sure to follow.
                let edge = |class| {
                    let target = self.step(state, class);
                    (self.accept(state, class).filter(|_| !is_sure[target.index()]), target)
                };
                if alphabet.cases(class).any(|case| edge(case) != edge(class)) {
                    row.resize(self.columns, row[0]);
                    row[class.index()] = None;
                    self.next[state.index() * self.columns + class.index()] = undecided;
                }
            }
            self.accept_rows[state.index()] = rows.intern(&row);
        }
        self.accept_rows.push(rows.intern(&vec![label]));
        self.next.resize(self.next.len() + self.columns, StateId::DEAD);
        Self { rows: rows.values, undecided: Some(undecided), ..self }
    }

    /// What the fast paths see of a DFA [`asking`](Self::asking). They never run
    /// the decider, so to them each case is its plain class. `None` if there are no cases.
    pub fn without_cases(&self, alphabet: &Alphabet) -> Option<Self> {
        let decider = alphabet.decider.as_ref()?;
        let plain = |column| decider.case(ClassId::new(column)).map_or(column, |it| it.0.index());
        let mut dfa = self.relabelled(&|label| label);
        for row in dfa.next.chunks_mut(self.columns) {
            (0..row.len()).for_each(|column| row[column] = row[plain(column)]);
        }
        for row in dfa.rows.iter_mut().filter(|row| row.len() > 1) {
            (0..row.len()).for_each(|column| row[column] = row[plain(column)]);
        }
        Some(dfa)
    }
}
