//! The bytes that can be passed over wherever a token could start, without running the DFA.

use super::edges::Edges;
use super::{ByteSet, Chosen};
use crate::ids::{ActionId, StateId};

const LINE_BREAKS: [u8; 2] = [b'\n', b'\r'];

pub fn anywhere(edges: &Edges<'_>) -> Chosen<ByteSet> {
    prove(edges, &edges.dfa.distinct_starts(edges.mode), false)
}

/// Blanks for a window that runs the DFA at the start of each line, as `(?m)^ *#` needs.
pub fn within_lines(edges: &Edges<'_>) -> Chosen<ByteSet> {
    let starts = edges.dfa.starts(edges.mode);
    let within = edges.bytes().filter(|byte| !LINE_BREAKS.contains(byte));
    let classes = within.map(|byte| edges.byte_classes[usize::from(byte)]);
    let classes = classes.chain(edges.wide_classes.iter().copied());
    let mut starts: Vec<StateId> = classes.map(|class| starts[class.index()]).collect();
    starts.sort_unstable();
    starts.dedup();
    prove(edges, &starts, true)
}

/// Starts from all the bytes that are a skip by themselves, and drops any that leads to a state in
/// which starting afresh would make a difference.
fn prove(edges: &Edges<'_>, starts: &[StateId], breaks_end_skips: bool) -> Chosen<ByteSet> {
    let skips = |state| edges.dfa.sure_accept(state) == Some(ActionId::SKIP);
    let is_skip = |&byte: &u8| starts.iter().all(|&start| skips(edges.step(start, byte)));
    let mut blanks: ByteSet = edges.bytes().filter(is_skip).collect();
    if blanks.is_empty() {
        let is_ever_skip = |byte| starts.iter().any(|&start| skips(edges.step(start, byte)));
        return Err(if edges.bytes().any(is_ever_skip) {
            "whether white space is skipped depends on what comes before it"
        } else {
            "no ASCII character is a plain skip by itself"
        });
    }
    while let Some(byte) = spoiler(edges, starts, &blanks, breaks_end_skips) {
        blanks.remove(byte);
    }
    match &blanks {
        it if it.is_empty() => Err("skipped white space can go on into a longer match"),
        it if !it.suits_vectors() => Err("the skipped characters make too many ranges"),
        _ => Ok(blanks),
    }
}

fn spoiler(
    edges: &Edges<'_>,
    starts: &[StateId],
    blanks: &ByteSet,
    breaks_end_skips: bool,
) -> Option<u8> {
    let (mut pending, mut checked) = (starts.to_vec(), vec![StateId::DEAD]);
    while let Some(state) = pending.pop() {
        for byte in blanks.iter() {
            let target = edges.step(state, byte);
            let must_end = breaks_end_skips && LINE_BREAKS.contains(&byte);
            if must_end && !edges.is_terminal(target) {
                return Some(byte);
            }
            if !checked.contains(&target) {
                if !can_restart(edges, starts, blanks, target) {
                    return Some(byte);
                }
                checked.push(target);
                pending.push(target);
            }
        }
    }
    None
}

/// Whether, in `state`, any other character ends the skip or does what it does from the start.
fn can_restart(edges: &Edges<'_>, starts: &[StateId], blanks: &ByteSet, state: StateId) -> bool {
    let dfa = edges.dfa;
    let only_skips = |target: StateId| {
        let mut accepts = dfa.reachable(&[target]).into_iter().flat_map(|it| dfa.accepts(it));
        dfa.always_accepts(target) && accepts.all(|it| it.is_none_or(|it| it == ActionId::SKIP))
    };
    let others = edges.bytes().filter(|&byte| !blanks.contains(byte));
    let others = others.map(|byte| edges.byte_classes[usize::from(byte)]);
    dfa.sure_accept(state) == Some(ActionId::SKIP)
        && others.chain(edges.wide_classes.iter().copied()).all(|class| {
            let target = dfa.step(state, class);
            let is_same = |&start: &StateId| edges.edge(start, class).target == Some(target);
            target == StateId::DEAD || (starts.iter().all(is_same) && only_skips(target))
        })
}
