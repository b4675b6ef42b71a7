//! Running a DFA on some input, as plainly as can be.

use std::hash::Hash;

use crate::automaton::{Alphabet, Dfa, Step};
use crate::ids::{ClassId, ContextId, ModeId, StateId};

/// Some input, as offsets and the classes of an alphabet. The last stands for its end.
pub struct Classified(pub Vec<(usize, ClassId)>);

impl Classified {
    /// A class that look-aheads divide is replaced with the case that applies.
    pub fn new(alphabet: &Alphabet, input: &[u8]) -> Self {
        let codes: Vec<(usize, u32)> = match str::from_utf8(input) {
            Ok(text) if alphabet.is_text => {
                text.char_indices().map(|(at, c)| (at, c.into())).collect()
            }
            _ => input.iter().map(|&byte| byte.into()).enumerate().collect(),
        };
        let plain: Vec<ClassId> = codes.iter().map(|&(_, code)| alphabet.class_of(code)).collect();
        let class = |index: usize| case(alphabet, &plain, index).unwrap_or(plain[index]);
        let classes = codes.iter().enumerate().map(|(index, &(at, _))| (at, class(index)));
        Self(classes.chain([(input.len(), alphabet.end_of_input())]).collect())
    }

    /// The class before the offset `start`, and all from there on.
    pub fn split_at(&self, start: usize) -> (ClassId, &[(usize, ClassId)]) {
        let (before, rest) = self.0.split_at(self.0.partition_point(|&(at, _)| at < start));
        (before.last().or(rest.last()).unwrap().1, rest)
    }

    /// The last accept of a run from the offset `start`, and its offset.
    pub fn longest<L: Copy + Eq + Hash>(
        &self,
        dfa: &Dfa<L>,
        (mode, context): (ModeId, ContextId),
        start: usize,
    ) -> Option<(L, usize)> {
        let (previous, rest) = self.split_at(start);
        let (mut state, mut best) = (dfa.starts(mode, context)[previous.index()], None);
        for &(at, class) in rest {
            best = dfa.accept(state, class).map(|label| (label, at)).or(best);
            state = dfa.step(state, class);
            if state == StateId::DEAD {
                break;
            }
        }
        best
    }
}

fn case(alphabet: &Alphabet, plain: &[ClassId], index: usize) -> Option<ClassId> {
    let decider = alphabet.decider.as_ref()?;
    let column = |index: usize| plain.get(index).map_or(decider.columns - 1, |class| class.index());
    let (mut step, mut ahead) = (decider.starts[column(index.wrapping_sub(1))], index);
    while let Step::Undecided(_) = step {
        (step, ahead) = (decider.step(step, column(ahead)), ahead + 1);
    }
    decider.cases(plain[index]).find(|&case| Step::Decided(decider.case(case).unwrap().1) == step)
}
