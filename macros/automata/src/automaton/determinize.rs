//! The subset construction.
//!
//! A *thread* is an NFA state that the text so far can lead to, and a DFA state is a set of them.
//! This departs from the textbook in three ways:
//!
//! - A DFA state holds the threads just after a character, its *kernel*. Their closure is taken
//!   only when the next character is known, because anchors test both neighbours. So whether a
//!   state accepts can depend on the next character: with `a\b`, it does before `-` but not `b`.
//! - The threads of a lazy rule stay in order of preference, and when one matches, the later ones
//!   are dropped. That makes `".*?"` end at the first closing quote.
//! - When a rule that commits matches, the threads of all rules that do not are dropped.

use std::cmp::Reverse;
use std::mem::take;

use super::alphabet::Alphabet;
use super::dfa::{Dfa, compact};
use super::limit::{Limit, most_cells, most_work};
use super::nfa::{Nfa, State};
use super::{TooLarge, WORK_PER_CELL};
use crate::collecting::CollectVec;
use crate::ids::{ClassId, Interner, NfaStateId, RuleId, SetId, StateId, VerdictId};
use crate::pattern::Side;
use crate::rules::Rule;
use crate::sorting::{sort, sort_by_key};

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Kernel {
    threads: Vec<NfaStateId>,
    /// A class that looks like the previous character, if that matters.
    behind: Option<ClassId>,
}

/// What a kernel can do without taking a character: the steps that it can take next, and the rules
/// that match.
#[derive(Default)]
struct Closure {
    steps: Vec<(SetId, NfaStateId)>,
    matches: Vec<RuleId>,
    looks_ahead: bool,
}

struct Determinizer<'a> {
    nfa: &'a Nfa,
    alphabet: &'a Alphabet,
    rules: &'a [Rule],
    looks_behind: Vec<bool>,
    /// By column: the first column that no test on that side tells from it.
    alike_behind: Vec<ClassId>,
    alike_ahead: Vec<ClassId>,
    kernels: Interner<Kernel>,
    verdicts: Interner<Vec<RuleId>>,
    /// By NFA state: the last closure that reached it.
    visits: Vec<usize>,
    closures: usize,
    /// By column: the threads that go on over it.
    buckets: Vec<Vec<NfaStateId>>,
    work: usize,
}

pub fn determinize(
    nfa: &Nfa,
    alphabet: &Alphabet,
    rules: &[Rule],
    max_states: usize,
) -> Result<(Dfa<VerdictId>, Vec<Vec<RuleId>>), TooLarge> {
    let columns = alphabet.end_of_input().index() + 1;
    let (most_cells, most_work) = (most_cells(max_states), most_work(max_states));
    let [behind, ahead] = [Side::Behind, Side::Ahead].map(|side| nfa.sets_tested(side));
    let work = (behind.len() + ahead.len()).saturating_mul(columns).saturating_mul(WORK_PER_CELL);
    if work > most_work {
        return Err(TooLarge::largest(rules, Limit::Work(most_work)));
    }
    if nfa.starts.len().saturating_mul(columns) > most_cells {
        return Err(TooLarge::largest(rules, Limit::CellsOfModes(most_cells)));
    }
    let mut builder = Determinizer {
        nfa,
        alphabet,
        rules,
        looks_behind: nfa.looks_behind(),
        alike_behind: alphabet.representatives(&behind),
        alike_ahead: alphabet.representatives(&ahead),
        kernels: Interner::default(),
        verdicts: Interner::default(),
        visits: vec![0; nfa.states.len()],
        closures: 0,
        buckets: vec![Vec::new(); columns],
        work,
    };
    builder.kernels.intern(&Kernel::default());
    let mut starts = Vec::new();
    for threads in &nfa.starts {
        if builder.work > most_work {
            return Err(TooLarge::largest(rules, Limit::Work(most_work)));
        }
        builder.add_starts(threads, &mut starts);
    }
    let (mut next, mut accept_rows, mut rows) = (Vec::new(), Vec::new(), Interner::default());
    while let Some(kernel) = builder.kernels.values.get(accept_rows.len()).cloned() {
        let passed = if builder.kernels.values.len() - 1 > max_states {
            Some(Limit::States(max_states))
        } else if next.len() > most_cells {
            Some(Limit::Cells(most_cells))
        } else {
            (builder.work > most_work).then_some(Limit::Work(most_work))
        };
        if let Some(limit) = passed {
            return Err(TooLarge { limit, culprit: builder.culprit() });
        }
        accept_rows.push(rows.intern(&builder.fill_buckets(&kernel)));
        builder.empty_buckets(&mut next);
    }
    let dfa = Dfa {
        columns,
        contexts: nfa.contexts,
        starts,
        next,
        accept_rows,
        rows: rows.values,
        undecided: None,
    };
    Ok((dfa, builder.verdicts.values))
}

impl Determinizer<'_> {
    /// Appends, for each column, the state in which `threads` start after it.
    fn add_starts(&mut self, threads: &[NfaStateId], starts: &mut Vec<StateId>) {
        let first_column = starts.len();
        for column in 0..self.buckets.len() {
            starts.push(match self.alike_behind[column].index() {
                alike if alike < column => starts[first_column + alike],
                _ => {
                    let kernel = self.kernel(threads.to_vec(), column);
                    StateId::new(self.kernels.intern(&kernel))
                }
            });
        }
    }

    /// Steps the kernel's threads over every class, and returns what it accepts: one entry for
    /// each column, or just one if they are all the same.
    fn fill_buckets(&mut self, kernel: &Kernel) -> Vec<Option<VerdictId>> {
        let columns = self.buckets.len();
        let first = self.close(kernel, ClassId::new(0));
        if !first.looks_ahead {
            return vec![self.step(first, None)];
        }
        let mut row = Vec::new();
        for column in (0..columns).map(ClassId::new) {
            let first_alike = self.alike_ahead[column.index()];
            row.push(if first_alike == column {
                let closure = self.close(kernel, column);
                self.step(closure, Some(column))
            } else {
                row[first_alike.index()]
            });
        }
        compact(row)
    }

    /// Takes the steps of `closure` over the classes that look like `ahead`, or over all.
    fn step(&mut self, mut closure: Closure, ahead: Option<ClassId>) -> Option<VerdictId> {
        for (set, next) in closure.steps {
            let mut classes = self.alphabet.members(set);
            self.work += classes.len();
            while let [class, rest @ ..] = classes {
                if ahead.is_none() || ahead == Some(self.alike_ahead[class.index()]) {
                    self.buckets[class.index()].push(next);
                }
                classes = rest;
            }
        }
        sort_by_key(&mut closure.matches, |&rule| (Reverse(self.rules[rule.index()].rank), rule));
        (!closure.matches.is_empty())
            .then(|| VerdictId::new(self.verdicts.intern(&closure.matches)))
    }

    /// The ε-closure of `kernel`, before a character of the class `ahead`.
    fn close(&mut self, kernel: &Kernel, ahead: ClassId) -> Closure {
        let mut closure = Closure::default();
        let mut pending: Vec<NfaStateId> = kernel.threads.iter().rev().copied().collect_vec();
        let mut ended_rule = None;
        self.closures += 1;
        while let Some(state) = pending.pop() {
            self.work += 2;
            let owner = self.nfa.owners[state.index()];
            if self.visits[state.index()] == self.closures || ended_rule == Some(owner) {
                continue;
            }
            self.visits[state.index()] = self.closures;
            match &self.nfa.states[state.index()] {
                State::Step(set, next) => closure.steps.push((*set, *next)),
                State::Fork(choices) => pending.extend(choices.iter().rev()),
                State::Save(_, next) => pending.push(*next),
                State::Look(look, next) => {
                    closure.looks_ahead |= look.side == Side::Ahead;
                    let neighbour =
                        if look.side == Side::Ahead { Some(ahead) } else { kernel.behind };
                    if neighbour.is_some_and(|it| self.alphabet.contains(look.set, it))
                        != look.negated
                    {
                        pending.push(*next);
                    }
                }
                State::Match => {
                    closure.matches.push(owner);
                    ended_rule = Some(owner).filter(|_| self.nfa.is_lazy[owner.index()]);
                }
            }
        }
        let commits = |rule: RuleId| self.rules[rule.index()].rank.commits;
        if closure.matches.iter().any(|&rule| commits(rule)) {
            closure.steps.retain(|(_, next)| commits(self.nfa.owners[next.index()]));
        }
        closure
    }

    /// Appends, for each column, the state that its bucket makes.
    fn empty_buckets(&mut self, targets: &mut Vec<StateId>) {
        // Neighbouring classes mostly lead to the same state.
        let (mut last_threads, mut last_target) = (Vec::new(), None);
        for column in 0..self.buckets.len() {
            if self.buckets[column].is_empty() {
                targets.push(StateId::DEAD);
                continue;
            }
            let target = match last_target {
                Some(target) if self.buckets[column] == last_threads => target,
                _ => {
                    last_threads.clone_from(&self.buckets[column]);
                    let threads = take(&mut self.buckets[column]);
                    let kernel = self.kernel(threads, column);
                    let target = StateId::new(self.kernels.intern(&kernel));
                    last_target = kernel.behind.is_none().then_some(target);
                    self.buckets[column] = kernel.threads;
                    target
                }
            };
            self.buckets[column].clear();
            targets.push(target);
        }
    }

    /// Brings `threads` into a form that is the same for all that behave the same.
    fn kernel(&mut self, mut threads: Vec<NfaStateId>, behind: usize) -> Kernel {
        let nfa = self.nfa;
        self.work += 4 * threads.len();
        self.closures += 1;
        threads.retain(|it| {
            std::mem::replace(&mut self.visits[it.index()], self.closures) != self.closures
        });
        for of_rule in threads.chunk_by_mut(|a, b| nfa.owners[a.index()] == nfa.owners[b.index()]) {
            if of_rule.len() > 1 && !nfa.is_lazy[nfa.owners[of_rule[0].index()].index()] {
                sort(of_rule);
            }
        }
        let matters = threads.iter().any(|thread| self.looks_behind[thread.index()]);
        Kernel { threads, behind: matters.then_some(self.alike_behind[behind]) }
    }

    /// The rule to blame for too many states: the one whose threads come in the most combinations.
    fn culprit(&self) -> RuleId {
        const SAMPLE: usize = 200_000;
        let owner = |thread: &NfaStateId| self.nfa.owners[thread.index()];
        let (mut seen, mut counts) = (Interner::default(), vec![0_usize; self.rules.len()]);
        let mut sampled = 0;
        for kernel in self.kernels.values.iter().rev() {
            for of_rule in kernel.threads.chunk_by(|a, b| owner(a) == owner(b)) {
                let known = seen.values.len();
                counts[owner(&of_rule[0]).index()] += usize::from(seen.intern(&of_rule) == known);
            }
            sampled += kernel.threads.len();
            if sampled > SAMPLE {
                break;
            }
        }
        RuleId::new((0..counts.len()).max_by_key(|&rule| counts[rule]).unwrap_or(0))
    }
}
