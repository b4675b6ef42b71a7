//! The bytes that can be passed over wherever a token could start, without running the DFA.
//!
//! Passing over a run of such *blanks* and then starting the DFA afresh must give the tokens that
//! the DFA would have given. That holds if each blank is a skip by itself, and if a skip that goes
//! on past the run makes no difference. Beside a skip of ` +`:
//!
//! | other rule | is a space a blank? |
//! |---|---|
//! | the token `[a-z]+` | Yes: the skip ends before a letter. |
//! | the skip ` *#.*` | Yes: on ` #x` it goes on, but `#x` from the start is skipped alike. |
//! | the token ` +:` | No: ` :` is that token, and `:` alone is not. |

use super::Chosen;
use super::byte_set::ByteSet;
use super::edges::Edges;
use crate::collecting::CollectVec;
use crate::ids::{ActionId, Interner, StateId};
use crate::sorting::sort_and_dedup;

const LINE_BREAKS: [u8; 2] = [b'\n', b'\r'];

/// Blanks for every place after the first byte. If a grammar looks behind, the runtime runs the DFA
/// at the start of the text, so a rule such as `\A\s*---` costs nothing further on.
pub fn anywhere(edges: &Edges<'_>) -> Chosen<ByteSet> {
    prove(edges, &starts_after(edges, |_| true), false)
}

/// Blanks for a window that runs the DFA at the start of each line, as `(?m)^ *#` needs.
pub fn within_lines(edges: &Edges<'_>) -> Chosen<ByteSet> {
    prove(edges, &starts_after(edges, |byte| !LINE_BREAKS.contains(byte)), true)
}

/// The start states after a character that is not ASCII, or that passes the `test`.
fn starts_after(edges: &Edges<'_>, test: fn(&u8) -> bool) -> Vec<StateId> {
    let classes = edges.bytes().filter(test).map(|byte| edges.byte_classes[usize::from(byte)]);
    let classes = classes.chain(edges.wide_classes.iter().copied());
    let mut starts: Vec<StateId> = classes
        .flat_map(|class| edges.dfa.starts_by_context(edges.mode).map(move |it| it[class.index()]))
        .collect_vec();
    sort_and_dedup(&mut starts);
    starts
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
    while let Some(byte) = unsound_blank(edges, starts, &blanks, breaks_end_skips) {
        blanks.remove(byte);
    }
    match &blanks {
        it if it.is_empty() => Err("skipped white space can go on into a longer match"),
        it if !it.suits_vectors() => Err("the skipped characters make too many ranges"),
        _ => Ok(blanks),
    }
}

/// A blank that leads, after any run of `blanks`, to a state in which the DFA cannot be restarted.
/// With `breaks_end_skips`, a line break must also end the skip.
fn unsound_blank(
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
    let others = edges.bytes().filter(|&byte| !blanks.contains(byte));
    let others = others.map(|byte| edges.byte_classes[usize::from(byte)]);
    let mut pairs = Interner::default();
    for class in others.chain(edges.wide_classes.iter().copied()) {
        for &start in starts {
            pairs.intern(&(edges.dfa.step(state, class), edges.edge(start, class).target));
        }
    }
    edges.dfa.sure_accept(state) == Some(ActionId::SKIP) && are_equivalent(edges, pairs)
}

/// Each pair has the state of a skip that goes on past the blanks, and that of a fresh attempt on
/// the same text. This steps both over every character. If the skip dies without another accept,
/// the DFA falls back and makes the fresh attempt anyway. If it does accept, that must be a skip,
/// and the fresh attempt must be in the same state, so that the two end alike.
fn are_equivalent(edges: &Edges<'_>, mut pairs: Interner<(StateId, Option<StateId>)>) -> bool {
    const MOST_PAIRS: usize = 200;
    let (dfa, mut checked) = (edges.dfa, 0);
    while let Some(&(skip, fresh)) = pairs.values.get(checked) {
        checked += 1;
        if skip == StateId::DEAD {
            continue;
        }
        let Some(fresh) = fresh.filter(|_| checked <= MOST_PAIRS) else { return false };
        let is_harmless = |&accept: &Option<ActionId>| {
            accept.is_none_or(|action| action == ActionId::SKIP && skip == fresh)
        };
        if !dfa.accepts(skip).iter().all(is_harmless) {
            return false;
        }
        for class in edges.alphabet.classes().filter(|&it| dfa.step(skip, it) != StateId::DEAD) {
            pairs.intern(&(dfa.step(skip, class), edges.edge(fresh, class).target));
        }
    }
    true
}
