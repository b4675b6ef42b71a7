//! A DFA as a table.

use std::hash::Hash;

use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ClassId, ContextId, Interner, ModeId, StateId};
use crate::sorting::sort_and_dedup;

/// Each mode has its own start states. `Label` is what an accept carries.
pub struct Dfa<Label> {
    /// One for each class, and a last one for the start or the end of the input.
    pub columns: usize,
    /// How many kinds of previous token the rules tell apart.
    pub contexts: usize,
    /// By mode, context, and the column of the previous character.
    pub starts: Vec<StateId>,
    /// By state and column.
    pub next: Vec<StateId>,
    /// By state: an index into `rows`.
    pub accept_rows: Vec<usize>,
    /// What is accepted, by the column of the next character; one entry if that does not matter.
    pub rows: Vec<Vec<Option<Label>>>,
    /// Where an edge leads that a look-ahead has to decide. Only [`Dfa::asking`] makes this state.
    pub undecided: Option<StateId>,
}

impl<Label: Copy + Eq + Hash> Dfa<Label> {
    /// Counts the dead state.
    pub fn len(&self) -> usize {
        self.accept_rows.len()
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> + use<Label> {
        (0..self.len()).map(StateId::new)
    }

    /// By the column of the previous character.
    pub fn starts(&self, mode: ModeId, context: ContextId) -> &[StateId] {
        &self.starts[(mode.index() * self.contexts + context.index()) * self.columns..]
            [..self.columns]
    }

    /// [`starts`](Self::starts) for each context in turn.
    pub fn starts_by_context(&self, mode: ModeId) -> impl Iterator<Item = &[StateId]> {
        (0..self.contexts).map(move |context| self.starts(mode, ContextId::new(context)))
    }

    pub fn distinct_starts(&self, mode: ModeId) -> Vec<StateId> {
        let mut starts = Vec::new();
        self.starts_by_context(mode).for_each(|row| starts.extend_from_slice(row));
        sort_and_dedup(&mut starts);
        starts
    }

    /// By column.
    pub fn targets(&self, state: StateId) -> &[StateId] {
        &self.next[state.index() * self.columns..][..self.columns]
    }

    pub fn step(&self, state: StateId, class: ClassId) -> StateId {
        self.next[state.index() * self.columns + class.index()]
    }

    /// Where any of `classes` leads from any of `states`, in order.
    pub fn step_all(&self, states: &[StateId], classes: &[ClassId]) -> Vec<StateId> {
        let mut targets = Vec::new();
        for &state in states {
            targets.push_all(classes.iter().map(|&class| self.step(state, class)));
        }
        sort_and_dedup(&mut targets);
        targets
    }

    /// By the column of the next character, or one entry for all.
    pub fn accepts(&self, state: StateId) -> &[Option<Label>] {
        &self.rows[self.accept_rows[state.index()]]
    }

    pub fn accept(&self, state: StateId, next: ClassId) -> Option<Label> {
        match self.accepts(state) {
            [only] => *only,
            row => row[next.index()],
        }
    }

    pub fn always_accepts(&self, state: StateId) -> bool {
        !self.accepts(state).contains(&None)
    }

    /// What `state` accepts, if that is the same whatever follows.
    pub fn sure_accept(&self, state: StateId) -> Option<Label> {
        match self.accepts(state) {
            [only] => *only,
            _ => None,
        }
    }

    /// The live states that can be reached from `roots`, themselves included, nearest first.
    pub fn reachable(&self, roots: &[StateId]) -> Vec<StateId> {
        let (mut found, mut is_found) = (Vec::new(), vec![false; self.len()]);
        is_found[StateId::DEAD.index()] = true;
        let (mut targets, mut expanded) = (roots, 0);
        loop {
            while let [target, rest @ ..] = targets {
                if !is_found[target.index()] {
                    is_found[target.index()] = true;
                    found.push(*target);
                }
                targets = rest;
            }
            let Some(&state) = found.get(expanded) else { return found };
            (targets, expanded) = (self.targets(state), expanded + 1);
        }
    }

    pub fn relabelled<New: Copy + Eq + Hash>(&self, label: &dyn Fn(Label) -> New) -> Dfa<New> {
        self.filtered(&|old| Some(label(old)))
    }

    /// As [`relabelled`](Self::relabelled), but an accept whose new label is `None` is dropped.
    pub fn filtered<New: Copy + Eq + Hash>(
        &self,
        label: &dyn Fn(Label) -> Option<New>,
    ) -> Dfa<New> {
        let mut rows = Interner::default();
        let relabel = |row: &Vec<Option<Label>>| {
            rows.intern(&compact(row.iter().map(|it| it.and_then(label)).collect_vec()))
        };
        let new_rows: Vec<usize> = self.rows.iter().map(relabel).collect_vec();
        Dfa {
            columns: self.columns,
            contexts: self.contexts,
            starts: self.starts.clone(),
            next: self.next.clone(),
            accept_rows: self.accept_rows.iter().map(|&row| new_rows[row]).collect_vec(),
            rows: rows.values,
            undecided: self.undecided,
        }
    }
}

/// A row of accepts, cut to one entry if the next character makes no difference.
pub(super) fn compact<Label: Eq>(mut row: Vec<Option<Label>>) -> Vec<Option<Label>> {
    if row.iter().all(|accept| *accept == row[0]) {
        row.truncate(1);
    }
    row
}
