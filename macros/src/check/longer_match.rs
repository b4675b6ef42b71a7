//! Telling the accepts that can end a token from those that a longer match is sure to follow.

use super::Subject;
use crate::automaton::{Automaton, Decider, Step};
use crate::collecting::CollectVec;
use crate::ids::{ClassId, Interner, StateId, VerdictId};

/// Past this many places, a search gives the accept the benefit of the doubt.
const MOST_PLACES: usize = 200;

/// What `state` accepts, unless what comes next is sure to make a longer match.
pub fn final_verdicts(subject: &Subject<'_>, state: StateId) -> Vec<VerdictId> {
    let Automaton { dfa, alphabet, .. } = subject.automaton;
    let is_final = |&column: &ClassId| {
        let target = dfa.step(state, column);
        match alphabet.decider.as_ref().and_then(|it| Some((it, it.case(column)?))) {
            Some((decider, case)) => can_fail(subject.automaton, decider, target, case),
            // A class with cases is judged by those.
            None => alphabet.cases(column).next().is_none() && !dfa.always_accepts(target),
        }
    };
    match dfa.accepts(state) {
        [only] => only.iter().copied().collect_vec(),
        row => (0..row.len())
            .map(ClassId::new)
            .filter(is_final)
            .filter_map(|it| row[it.index()])
            .collect_vec(),
    }
}

/// Whether some text starts with a character of `class`, gives the look-aheads this `outcome`, and
/// makes no match of an attempt that is in `state` after that character.
///
/// With the rules `a` followed by `bc`, and `abc`, there is no such text: `a` can never win.
fn can_fail(
    automaton: &Automaton,
    decider: &Decider,
    state: StateId,
    (class, outcome): (ClassId, usize),
) -> bool {
    let Automaton { dfa, alphabet, .. } = automaton;
    let (mut places, mut explored) = (Interner::default(), 0);
    for &start in &decider.starts {
        places.intern(&(state, decider.step(start, class.index())));
    }
    while let Some(&(state, step)) = places.values.get(explored) {
        explored += 1;
        match step {
            _ if explored > MOST_PLACES => return true,
            Step::Decided(found) if found == outcome && !dfa.always_accepts(state) => return true,
            Step::Decided(_) => continue,
            Step::Undecided(_) => {}
        }
        for (column, class) in alphabet.plain_classes().chain([alphabet.end_of_input()]).enumerate()
        {
            for next in alphabet.cases(class).chain([class]) {
                if dfa.accept(state, next).is_none() {
                    places.intern(&(dfa.step(state, next), decider.step(step, column)));
                }
            }
        }
    }
    false
}
