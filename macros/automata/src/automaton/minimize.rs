//! Hopcroft's algorithm.

use std::hash::Hash;
use std::ops::Range;

use super::Dfa;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ClassId, StateId};
use crate::sorting::sort_by_key;

/// The states, divided into blocks that may yet be split.
struct Partition {
    /// Each block's states stand together, its marked ones first.
    order: Vec<StateId>,
    /// By state: its place in `order`, and its block.
    places: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Range<usize>>,
    marked: Vec<usize>,
}

impl<Label: Copy + Eq + Hash> Dfa<Label> {
    /// The smallest DFA that accepts the same, with states numbered from the starts outwards.
    pub fn minimized(&self) -> Self {
        let incoming = self.incoming();
        let mut partition = Partition::new(&self.first_blocks(&incoming));
        // Block 0 holds the states that lead nowhere. It cannot split, and need not split others.
        let mut splitters: Vec<usize> = (1..partition.blocks.len()).collect_vec();
        let mut sources = vec![Vec::new(); self.columns];
        while let Some(splitter) = splitters.pop() {
            let mut classes = Vec::new();
            for state in &partition.order[partition.blocks[splitter].clone()] {
                for &(source, class) in &incoming[state.index()] {
                    if sources[class.index()].is_empty() {
                        classes.push(class);
                    }
                    sources[class.index()].push(source);
                }
            }
            for class in classes {
                partition.split(&sources[class.index()], &mut splitters);
                sources[class.index()].clear();
            }
        }
        self.merged(&partition)
    }

    /// By state: the edges that lead to it. Those to the dead state are left out.
    fn incoming(&self) -> Vec<Vec<(StateId, ClassId)>> {
        let mut incoming = vec![Vec::new(); self.len()];
        for (cell, &target) in self.next.iter().enumerate() {
            if target != StateId::DEAD {
                let (source, class) = (cell / self.columns, cell % self.columns);
                incoming[target.index()].push((StateId::new(source), ClassId::new(class)));
            }
        }
        incoming
    }

    /// By state: 0 if no accept can be reached from it, and otherwise a number for its accepts.
    fn first_blocks(&self, incoming: &[Vec<(StateId, ClassId)>]) -> Vec<usize> {
        let mut blocks = vec![0; self.len()];
        let may_accept = |state: &StateId| self.accepts(*state).iter().any(Option::is_some);
        let mut pending: Vec<StateId> = self.states().filter(may_accept).collect_vec();
        while let Some(state) = pending.pop() {
            if blocks[state.index()] == 0 {
                blocks[state.index()] = 1 + self.accept_rows[state.index()];
                pending.push_all(incoming[state.index()].iter().map(|&(source, _)| source));
            }
        }
        blocks
    }

    fn merged(&self, partition: &Partition) -> Self {
        let mut new_ids = vec![None; partition.blocks.len()];
        new_ids[0] = Some(StateId::DEAD);
        let mut kept = vec![StateId::DEAD];
        let mut rename = |state: StateId, kept: &mut Vec<StateId>| {
            *new_ids[partition.block_of[state.index()]].get_or_insert_with(|| {
                kept.push(state);
                StateId::new(kept.len() - 1)
            })
        };
        let starts = self.starts.iter().map(|&start| rename(start, &mut kept)).collect_vec();
        let (mut next, mut accept_rows) = (Vec::new(), Vec::new());
        while let Some(&state) = kept.get(accept_rows.len()) {
            accept_rows.push(self.accept_rows[state.index()]);
            next.push_all(self.targets(state).iter().map(|&target| rename(target, &mut kept)));
        }
        Self { starts, next, accept_rows, rows: self.rows.clone(), undecided: None, ..*self }
    }
}

impl Partition {
    fn new(block_of: &[usize]) -> Self {
        let mut order: Vec<StateId> = (0..block_of.len()).map(StateId::new).collect_vec();
        sort_by_key(&mut order, |state| block_of[state.index()]);
        let mut places = vec![0; order.len()];
        let mut blocks = vec![0..0; block_of.iter().max().map_or(0, |last| last + 1)];
        for (place, state) in order.iter().enumerate() {
            places[state.index()] = place;
            let block = &mut blocks[block_of[state.index()]];
            *block = if block.end == 0 { place } else { block.start }..place + 1;
        }
        let marked = vec![0; blocks.len()];
        Self { order, places, block_of: block_of.to_vec(), blocks, marked }
    }

    /// Parts `states`, which are distinct, from the others of their blocks. The smaller part is
    /// the new block, and has to be a splitter whether or not the old one still is.
    fn split(&mut self, states: &[StateId], splitters: &mut Vec<usize>) {
        let mut touched = Vec::new();
        for state in states {
            let block = self.block_of[state.index()];
            if self.marked[block] == 0 {
                touched.push(block);
            }
            let (from, to) =
                (self.places[state.index()], self.blocks[block].start + self.marked[block]);
            self.order.swap(from, to);
            self.places[self.order[from].index()] = from;
            self.places[state.index()] = to;
            self.marked[block] += 1;
        }
        for block in touched {
            let Range { start, end } = self.blocks[block];
            let middle = start + std::mem::take(&mut self.marked[block]);
            if middle == end {
                continue;
            }
            let (smaller, larger) = if middle - start <= end - middle {
                (start..middle, middle..end)
            } else {
                (middle..end, start..middle)
            };
            for state in &self.order[smaller.clone()] {
                self.block_of[state.index()] = self.blocks.len();
            }
            splitters.push(self.blocks.len());
            self.blocks[block] = larger;
            self.blocks.push(smaller);
            self.marked.push(0);
        }
    }
}
