//! The automaton that finds named groups in a token, in one pass and with no backtracking.
//!
//! The regex crate's PikeVM keeps a list of threads in order of preference, each with the positions
//! that it has saved. Here that list is worked out ahead of time, and is the DFA's state. Only the
//! positions are left to the runtime, in *rows*; threads with the same history share a row. An edge
//! carries an *operation*, which says how to make the next state's rows from this one's.
//!
//! Take `(?<a>x*)(?<b>xy)` on `xxy`. After each `x` there are two threads: one still in `a`, and
//! one that has ended `a` just before that `x`. The edge for `x` keeps the first row, and makes the
//! second from it by saving the position as the end of `a` and the start of `b`. The edge for `y`
//! keeps only the second row, so `a` is `x`.
//!
//! In most patterns the next character settles the way. There is then one row, and only the edges
//! that enter or leave a group have an operation.

use super::alphabet::Alphabet;
use super::dfa::{Dfa, compact};
use super::nfa::{Nfa, State};
use super::{Automaton, Limit, WORK_PER_CELL, most_work};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ClassId, Interner, ModeId, NfaStateId, SetId, StateId};
use crate::pattern::Side;
use crate::rules::{Goal, Rule, RuleSet, Search};
use crate::sorting::sort;

/// The runtime keeps two copies of the rows on the stack.
const MOST_POSITIONS: usize = 1024;

pub struct Finder {
    pub alphabet: Alphabet,
    /// What a state "accepts" before a character is the operation on that edge, as an offset into
    /// `operations`. At the end of the token it is the one that leaves the result in the first row.
    /// For [`Goal::End`] it is a plain DFA; for [`Goal::Closer`] see `closer.rs`.
    pub dfa: Dfa<ActionId>,
    /// Each is a count of rows, and for each row the old row to copy, a count of slots to save the
    /// position in, and those slots.
    pub operations: Vec<usize>,
    pub rows: usize,
    /// For a closer: the bytes that its search may pass over.
    pub plain_bytes: Vec<u8>,
}

pub enum Unfindable {
    TooLarge(Limit),
    /// A stream may hand out a token before it has seen the next character.
    DependsOnNext,
    EmptyCloser,
    NeverCloses,
    /// Attempts at a closer could read the same text any number of times.
    Rereads,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Kernel {
    /// In order of preference, each with its row.
    threads: Vec<(NfaStateId, usize)>,
    /// A class that looks like the previous character. `None` passes every test.
    behind: Option<ClassId>,
}

/// An old row, and the slots that are saved on top of it.
type Row = (usize, Vec<usize>);

#[derive(Default)]
struct Closure {
    steps: Vec<(SetId, NfaStateId, Row)>,
    /// The row of the most preferred thread that matches.
    matched: Option<Row>,
}

struct Builder<'a> {
    nfa: &'a Nfa,
    alphabet: &'a Alphabet,
    /// By column: the first column that no test on that side tells from it.
    alike_behind: Vec<ClassId>,
    alike_ahead: Vec<ClassId>,
    kernels: Interner<Kernel>,
    known_operations: Interner<Vec<Row>>,
    /// By known operation.
    offsets: Vec<usize>,
    operations: Vec<usize>,
    rows: usize,
    work: usize,
}

impl Finder {
    pub fn new(rules: &RuleSet, search: &Search, max_states: usize) -> Result<Self, Unfindable> {
        if let Goal::Closer(closer) = &search.goal {
            return super::closer::finder(rules, &search.pattern, closer, max_states);
        }
        let rule = [Rule::alone(&search.pattern)];
        if let Goal::End = search.goal {
            let Automaton { alphabet, dfa, .. } = Automaton::new(rules, &rule, &[], max_states)
                .map_err(|it| Unfindable::TooLarge(it.limit))?;
            let dfa = dfa.relabelled(&|_| ActionId::new(0)).minimized().asking(&alphabet, None);
            return Ok(Self {
                alphabet,
                dfa,
                operations: Vec::new(),
                rows: 0,
                plain_bytes: Vec::new(),
            });
        }
        let groups = search.goal.groups();
        let nfa = Nfa::saving(groups, rules, &rule, max_states)
            .map_err(|it| Unfindable::TooLarge(it.limit))?;
        let alphabet =
            Alphabet::new(rules, &nfa.sets(), &[], max_states).map_err(Unfindable::TooLarge)?;
        let mut builder = Builder {
            nfa: &nfa,
            alphabet: &alphabet,
            alike_behind: alphabet.representatives(&nfa.sets_tested(Side::Behind)),
            alike_ahead: alphabet.representatives(&nfa.sets_tested(Side::Ahead)),
            kernels: Interner::default(),
            known_operations: Interner::default(),
            offsets: Vec::new(),
            operations: Vec::new(),
            rows: 1,
            work: 0,
        };
        let dfa = builder.determinize(matches!(search.goal, Goal::Groups(_)), max_states)?;
        let Builder { operations, rows, .. } = builder;
        if rows * 2 * groups.len() > MOST_POSITIONS {
            return Err(Unfindable::TooLarge(Limit::Offsets(MOST_POSITIONS)));
        } else if operations.len() >= ActionId::UNDECIDED.index() {
            return Err(Unfindable::TooLarge(Limit::Operations(ActionId::UNDECIDED.index() - 1)));
        }
        Ok(Self { alphabet, dfa: dfa.minimized(), operations, rows, plain_bytes: Vec::new() })
    }
}

impl Builder<'_> {
    fn determinize(
        &mut self,
        sees_behind: bool,
        max_states: usize,
    ) -> Result<Dfa<ActionId>, Unfindable> {
        let columns = self.alike_behind.len();
        self.kernels.intern(&Kernel::default());
        let threads = vec![(self.nfa.starts[ModeId::INITIAL.index()][0], 0)];
        let mut starts = Vec::new();
        for &behind in &self.alike_behind {
            let kernel = Kernel { threads: threads.clone(), behind: sees_behind.then_some(behind) };
            starts.push(StateId::new(self.kernels.intern(&kernel)));
        }
        let (mut next, mut accept_rows, mut rows) = (Vec::new(), Vec::new(), Interner::default());
        while let Some(kernel) = self.kernels.values.get(accept_rows.len()).cloned() {
            if self.kernels.values.len() - 1 > max_states {
                return Err(Unfindable::TooLarge(Limit::States(max_states)));
            } else if self.work > most_work(max_states) {
                return Err(Unfindable::TooLarge(Limit::Work(most_work(max_states))));
            }
            let row = compact(self.edges(&kernel, &mut next)?);
            accept_rows.push(rows.intern(&row));
        }
        Ok(Dfa {
            columns,
            contexts: 1,
            starts,
            next,
            accept_rows,
            rows: rows.values,
            undecided: None,
        })
    }

    /// Appends the kernel's target for each column, and returns its operation for each.
    fn edges(
        &mut self,
        kernel: &Kernel,
        targets: &mut Vec<StateId>,
    ) -> Result<Vec<Option<ActionId>>, Unfindable> {
        // By column. Only the first of those that look alike is filled.
        let mut closures = Vec::new();
        for column in (0..self.alike_ahead.len()).map(ClassId::new) {
            let is_first = self.alike_ahead[column.index()] == column;
            closures.push(if is_first { self.close(kernel, column) } else { Closure::default() });
        }
        let mut operations = Vec::new();
        for class in self.alphabet.classes() {
            let (target, operation) =
                self.step(&closures[self.alike_ahead[class.index()].index()], class);
            targets.push(target);
            operations.push(operation);
        }
        // The token is known to match, so whatever follows it is one of the columns that do.
        let mut results = closures.iter().filter_map(|closure| closure.matched.as_ref());
        let result = results.next();
        if results.any(|other| Some(other) != result) {
            return Err(Unfindable::DependsOnNext);
        }
        targets.push(StateId::DEAD);
        operations.push(result.map(|row| self.operation(&vec![row.clone()])));
        Ok(operations)
    }

    fn close(&mut self, kernel: &Kernel, ahead: ClassId) -> Closure {
        let mut closure = Closure::default();
        let mut is_visited = vec![false; self.nfa.states.len()];
        self.work += is_visited.len() / 16;
        let threads = kernel.threads.iter().rev();
        let mut pending: Vec<(NfaStateId, Row)> =
            threads.map(|&(state, row)| (state, (row, Vec::new()))).collect_vec();
        while let Some((state, mut row)) = pending.pop() {
            self.work += 2 * WORK_PER_CELL;
            if std::mem::replace(&mut is_visited[state.index()], true) {
                continue;
            }
            match &self.nfa.states[state.index()] {
                State::Step(set, next) => closure.steps.push((*set, *next, row)),
                State::Fork(choices) => {
                    pending.push_all(choices.iter().rev().map(|&it| (it, row.clone())))
                }
                State::Save(slot, next) => {
                    row.1.push(*slot);
                    sort(&mut row.1);
                    pending.push((*next, row));
                }
                State::Look(look, next) => {
                    let neighbour =
                        if look.side == Side::Ahead { Some(ahead) } else { kernel.behind };
                    if neighbour
                        .is_none_or(|it| self.alphabet.contains(look.set, it) != look.negated)
                    {
                        pending.push((*next, row));
                    }
                }
                State::Match => closure.matched = Some(row),
            }
        }
        closure
    }

    fn step(&mut self, closure: &Closure, class: ClassId) -> (StateId, Option<ActionId>) {
        let (mut threads, mut rows) = (Vec::new(), Interner::default());
        self.work += WORK_PER_CELL * (1 + closure.steps.len());
        for (set, next, row) in &closure.steps {
            if self.alphabet.contains(*set, class) {
                threads.push((*next, rows.intern(row)));
            }
        }
        if threads.is_empty() {
            return (StateId::DEAD, None);
        }
        let kernel = Kernel { threads, behind: Some(self.alike_behind[class.index()]) };
        let changes_rows =
            rows.values.iter().enumerate().any(|(index, row)| *row != (index, Vec::new()));
        let operation = changes_rows.then(|| self.operation(&rows.values));
        (StateId::new(self.kernels.intern(&kernel)), operation)
    }

    /// The offset of the operation that makes `rows`. The runtime's table holds it as an action.
    fn operation(&mut self, rows: &Vec<Row>) -> ActionId {
        let index = self.known_operations.intern(rows);
        if index == self.offsets.len() {
            self.rows = self.rows.max(rows.len());
            self.offsets.push(self.operations.len());
            self.operations.push(rows.len());
            for (source, slots) in rows {
                self.operations.push_all([*source, slots.len()]);
                self.operations.extend(slots);
            }
        }
        ActionId::new(self.offsets[index])
    }
}
