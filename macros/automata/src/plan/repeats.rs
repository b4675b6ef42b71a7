//! Counted repeats, found again in the DFA.
//!
//! `[a-z]{1,99}` is a row of 99 states that accept the same, and that each go to the next on the
//! same characters. A run of those can be passed with vectors, as a loop's is. Its length then
//! tells the state.

use super::byte_set::ByteSet;
use crate::automaton::{Alphabet, Dfa};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ClassId, StateId};

/// A shorter row is as quick to follow state by state.
const FEWEST_STATES: usize = 12;

pub struct Repeat {
    /// The classes on which each state but the last goes to the next.
    pub(super) classes: Vec<ClassId>,
    /// The ASCII characters of those.
    pub bytes: ByteSet,
    /// All but the last accept the same, whatever follows.
    pub states: Vec<StateId>,
}

impl Repeat {
    /// The longest that starts at `head`, on the characters that most of ASCII shares an edge with.
    /// It ends before a state that `is_seen`, and marks those that it passes.
    pub(super) fn at(
        dfa: &Dfa<ActionId>,
        ascii: &[ClassId],
        head: StateId,
        is_seen: &mut [bool],
    ) -> Option<Self> {
        let mut targets: Vec<(StateId, usize)> = Vec::new();
        for target in ascii.iter().map(|&class| dfa.step(head, class)) {
            match targets.iter_mut().find(|known| known.0 == target) {
                Some(known) => known.1 += 1,
                None if target != StateId::DEAD => targets.push((target, 1)),
                None => {}
            }
        }
        let &(mut next, _) = targets.iter().max_by_key(|it| it.1).filter(|it| it.1 > 1)?;
        let columns = (0..dfa.columns - 1).map(ClassId::new);
        let classes = columns.filter(|&class| dfa.step(head, class) == next).collect_vec();
        let mut states = vec![head];
        is_seen[head.index()] = true;
        while dfa.accepts(head).len() == 1 && !std::mem::replace(&mut is_seen[next.index()], true) {
            states.push(next);
            let after = dfa.step(next, classes[0]);
            if after == StateId::DEAD
                || dfa.accepts(next) != dfa.accepts(head)
                || classes.iter().any(|&class| dfa.step(next, class) != after)
            {
                break;
            }
            next = after;
        }
        // The last may be the head of another.
        is_seen[states[states.len() - 1].index()] = states.len() == 1;
        (states.len() >= FEWEST_STATES).then(|| {
            let bytes =
                (0..128).filter(|&byte| classes.contains(&ascii[usize::from(byte)])).collect();
            Self { classes, bytes, states }
        })
    }

    /// Those of the table. No state is in two, except as the last of one.
    pub fn all(alphabet: &Alphabet, dfa: &Dfa<ActionId>) -> Vec<Self> {
        let (ascii, mut found) = (&alphabet.byte_classes()[..128], Vec::new());
        let mut is_seen = vec![false; dfa.len()];
        for head in dfa.states() {
            if !is_seen[head.index()] {
                found.push_all(Self::at(dfa, ascii, head, &mut is_seen));
            }
        }
        found
    }
}
