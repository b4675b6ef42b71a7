//! Proving that a closer can be tried at every place of a group in linear time.
//!
//! On a long run of blanks, ` *end` is not: each attempt reads to the end of the run. `(?m)^ *end`
//! is, as no attempt starts inside the blanks of another.
//!
//! A *thread* is an attempt, or the tag and tail that an attempt forks off. Until a thread comes to
//! a loop of the DFA it has read a bounded length, so only boundedly many others start meanwhile.
//! For those that start later, this follows both threads over every text. If they can go round a
//! cycle together, any number of them can be reading the same bytes.

use super::closer::{CLOSES, CloserDfa, TAG_FOLLOWS};
use super::{Limit, Unfindable, WORK_PER_CELL, most_work};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ClassId, Interner, ModeId, StateId};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Thread {
    At(StateId),
    /// It stays here for 1,024 bytes at most, so this is no loop.
    InTag,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    older: Thread,
    newer: Thread,
    /// Both belong to one attempt. Otherwise the newer never starts if the older goes on to close.
    is_fork: bool,
}

pub(super) fn check(closer: &CloserDfa<'_>, max_states: usize) -> Result<(), Unfindable> {
    let (mut pairs, mut edges) = (Interner::default(), Vec::new());
    for state in closer.states_after_loops() {
        for class in closer.alphabet.classes() {
            let Some(older) = closer.step(state, class) else { continue };
            for newer in closer.forks(state, class) {
                pairs.intern(&Pair { older, newer, is_fork: true });
            }
            let newer = Thread::At(closer.start(class));
            pairs.intern(&Pair { older, newer, is_fork: false });
        }
    }
    while let Some(&Pair { older, newer, is_fork }) = pairs.values.get(edges.len()) {
        if pairs.values.len() * closer.dfa.columns > most_work(max_states) / WORK_PER_CELL {
            return Err(Unfindable::TooLarge(Limit::Work(most_work(max_states))));
        }
        let mut targets = Vec::new();
        for class in closer.alphabet.classes() {
            let closes = matches!(older, Thread::At(it) if closer.accepts(it, class, CLOSES));
            for older in closer.successors(older, class).into_iter().filter(|_| is_fork || !closes)
            {
                for newer in closer.successors(newer, class) {
                    targets.push(pairs.intern(&Pair { older, newer, is_fork }));
                }
            }
        }
        if older == Thread::InTag || newer == Thread::InTag {
            targets.clear();
        }
        edges.push(targets);
    }
    if after_cycles(&edges).contains(&true) { Err(Unfindable::Rereads) } else { Ok(()) }
}

impl CloserDfa<'_> {
    /// The live states that are in a loop, or come after one without a tag between.
    fn states_after_loops(&self) -> Vec<StateId> {
        let live = |state| self.dfa.targets(state).iter().filter(|&&it| it != StateId::DEAD);
        let edges = self.dfa.states().map(|it| live(it).map(|it| it.index()).collect_vec());
        let is_after_loop = after_cycles(&edges.collect_vec());
        self.dfa.states().filter(|state| is_after_loop[state.index()]).collect_vec()
    }

    fn step(&self, state: StateId, class: ClassId) -> Option<Thread> {
        Some(self.dfa.step(state, class)).filter(|&it| it != StateId::DEAD).map(Thread::At)
    }

    /// Where a thread that forks off from `state` can be after `class`.
    fn forks(&self, state: StateId, class: ClassId) -> Vec<Thread> {
        if !self.accepts(state, class, TAG_FOLLOWS) {
            return Vec::new();
        }
        let mut threads = self.successors(Thread::InTag, class);
        if self.closer.tag_may_be_empty {
            let tails = self.dfa.distinct_starts(ModeId::new(1));
            threads.push_all(tails.into_iter().filter_map(|tail| self.step(tail, class)));
        }
        threads
    }

    fn successors(&self, thread: Thread, class: ClassId) -> Vec<Thread> {
        match thread {
            Thread::At(state) => {
                self.forks(state, class).into_iter().chain(self.step(state, class)).collect_vec()
            }
            Thread::InTag if self.is_in_tag(class) => {
                vec![Thread::InTag, Thread::At(self.tail_start(class))]
            }
            Thread::InTag => Vec::new(),
        }
    }
}

/// By node of a graph: whether it is on a cycle, or can be reached from one.
fn after_cycles(edges: &[Vec<usize>]) -> Vec<bool> {
    let mut ways_in = vec![0; edges.len()];
    edges.iter().flatten().for_each(|&target| ways_in[target] += 1);
    let mut free = (0..edges.len()).filter(|&node| ways_in[node] == 0).collect_vec();
    while let Some(node) = free.pop() {
        for &target in &edges[node] {
            ways_in[target] -= 1;
            free.push_all((ways_in[target] == 0).then_some(target));
        }
    }
    ways_in.into_iter().map(|count: usize| count > 0).collect_vec()
}
