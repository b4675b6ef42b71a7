//! Finding each first byte's action and hazards.
//!
//! The DFA is followed over all runs at once, as a set of states for each length. If the whole set
//! accepts one action, so does every run of that length. With the rules `[a-z]+` and `if`, where
//! `if` has stayed in the DFA, the first byte `i` gives:
//!
//! ```text
//! length   states              accept
//! 1        after `i`           a name
//! 2        after `if`, name    the keyword or a name, so this length is a hazard
//! 3        name                a name; the set no longer changes, so this holds from here on
//! ```

use super::LENGTHS;
use crate::collecting::CollectVec;
use crate::ids::{ActionId, ClassId, Interner, StateId};
use crate::plan::behind::{add_doubts_behind, unusual_bytes, usual_start};
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::{Edge, Edges};
use crate::plan::keywords::Condition;
use crate::sorting::sort_and_dedup;

/// What is known of the pieces that start with one byte.
#[derive(Clone)]
pub(super) struct Piece {
    pub(super) action: ActionId,
    /// If the action depends on the previous token: all of them, by context.
    pub(super) by_context: Vec<ActionId>,
    /// Bit `n` is set if a piece of `n` bytes may not be a token.
    pub(super) bad_lengths: u64,
    /// It may not be a token before one of these.
    pub(super) bad_after: ByteSet,
    /// If its rule looks behind, it may not be a token after one of these or at the start of the input.
    pub(super) bad_before: Option<ByteSet>,
}

impl Piece {
    /// A piece that is a token at any length, whatever follows.
    pub(super) const fn always(action: ActionId) -> Self {
        Self {
            action,
            by_context: Vec::new(),
            bad_lengths: 0,
            bad_after: ByteSet::EMPTY,
            bad_before: None,
        }
    }

    /// A piece that is left to the arms.
    pub(super) const NEVER: Self = Self {
        action: ActionId::UNDECIDED,
        by_context: Vec::new(),
        bad_lengths: u64::MAX,
        bad_after: ByteSet::EMPTY,
        bad_before: None,
    };
}

/// By first byte, for matches in any of the `contexts`, each of which is given by its start states.
/// `runs` gives, also by first byte, the bytes over which the piece goes on.
pub(super) fn pieces(
    edges: &Edges<'_>,
    contexts: &[&[StateId]],
    runs: &[Option<&ByteSet>],
) -> Vec<Piece> {
    let mut all = contexts.concat();
    let mut usual = contexts.iter().map(|it| usual_start(edges.alphabet, it)).collect_vec();
    sort_and_dedup(&mut all);
    sort_and_dedup(&mut usual);
    // Most first bytes lead to the same states, and share one proof.
    let (mut kinds, mut known) = (Interner::default(), Vec::new());
    let mut prove = |starts: &[StateId], byte: u8| -> Piece {
        let mut states: Vec<StateId> = starts.iter().map(|&it| edges.step(it, byte)).collect_vec();
        states.dedup();
        let kind = (states, runs[usize::from(byte)]);
        let index = kinds.intern(&kind);
        if index == known.len() {
            known.push(piece(edges, kind.0, kind.1));
        }
        known[index].clone()
    };
    let mut pieces = vec![Piece::NEVER; 256];
    for byte in edges.bytes() {
        let piece = &mut pieces[usize::from(byte)];
        *piece = prove(&all, byte);
        if piece.action != ActionId::UNDECIDED || runs[usize::from(byte)].is_none() {
            continue;
        }
        // The rule for this run may look behind.
        *piece = prove(&usual, byte);
        for starts in contexts.iter().filter(|_| piece.action != ActionId::UNDECIDED) {
            let after_usual = edges.step(usual_start(edges.alphabet, starts), byte);
            let is_alike = |start| edges.step(start, byte) == after_usual;
            let unusual = unusual_bytes(edges.alphabet, starts, &is_alike);
            add_doubts_behind(&mut piece.bad_before, Some(&unusual));
        }
    }
    let Some(keywords) = edges.keywords else { return pieces };
    // The window's hash cannot find a keyword that is too long for a key.
    for keyword in keywords.long.iter().filter(|keyword| keyword.text.len() < LENGTHS) {
        for first in [keyword.text[0], keyword.text[0].to_ascii_lowercase()] {
            pieces[usize::from(first)].bad_lengths |= 1 << keyword.text.len();
        }
    }
    for keyword in keywords.table.keywords() {
        let Some(condition) = keywords.condition(keyword.action) else { continue };
        for first in [keyword.text[0], keyword.text[0].to_ascii_lowercase()] {
            if !is_left_to_arms(condition) {
                let piece = &mut pieces[usize::from(first)];
                piece.bad_after.add_all(&condition.doubtful_before);
                add_doubts_behind(&mut piece.bad_before, condition.doubtful_after.as_ref());
            }
        }
    }
    pieces
}

/// Whether the window should not decide a keyword at all. A space would be a hazard of every name
/// that starts as it does.
pub(super) fn is_left_to_arms(condition: &Condition) -> bool {
    condition.doubtful_at_end || condition.doubtful_before.contains(b' ')
}

/// The piece whose first byte leads to one of `states`, and which goes on over `run`.
fn piece(edges: &Edges<'_>, states: Vec<StateId>, run: Option<&ByteSet>) -> Piece {
    let classes = run.iter().flat_map(|run| run.iter());
    let mut classes: Vec<ClassId> =
        classes.map(|it| edges.byte_classes[usize::from(it)]).collect_vec();
    sort_and_dedup(&mut classes);
    // By length from 1: the states that the DFA can be in. The last holds for greater lengths too.
    let mut layers = vec![states];
    while run.is_some() && layers.len() < LENGTHS - 1 {
        let next = edges.dfa.step_all(&layers[layers.len() - 1], &classes);
        if layers.last() == Some(&next) {
            break;
        }
        layers.push(next);
    }
    let action_of = |layer: &Vec<StateId>| edges.before_space(layer);
    let Some(action) = layers.iter().rev().find_map(action_of).filter(|&it| it != ActionId::SKIP)
    else {
        return Piece::NEVER;
    };
    let (mut bad_lengths, mut ends) = (0, Vec::<StateId>::new());
    for (index, layer) in layers.iter().enumerate() {
        if action_of(layer) == Some(action) {
            ends.extend(layer);
        } else {
            bad_lengths |= if index + 1 == layers.len() { u64::MAX } else { 1 } << (index + 1);
        }
    }
    sort_and_dedup(&mut ends);
    Piece { bad_lengths, bad_after: bad_after(edges, &ends, action, run), ..Piece::always(action) }
}

/// The bytes that can end a piece made of `run`, and before which some state of `ends` would not
/// stop with `action`.
pub(super) fn bad_after(
    edges: &Edges<'_>,
    ends: &[StateId],
    action: ActionId,
    run: Option<&ByteSet>,
) -> ByteSet {
    let ending = Edge { accept: Some(action), target: Some(StateId::DEAD) };
    let is_bad =
        move |&class: &ClassId| ends.iter().any(|&state| edges.edge(state, class) != ending);
    let wide_is_bad = edges.wide_classes.iter().any(is_bad);
    let mut bad = ByteSet::EMPTY;
    for byte in 0..=u8::MAX {
        let ends_run = run.is_none_or(|run| !run.contains(byte));
        if ends_run && edges.byte_classes.get(usize::from(byte)).map_or(wide_is_bad, is_bad) {
            bad.insert(byte);
        }
    }
    // The runtime pads the input with spaces.
    if is_bad(&edges.alphabet.end_of_input()) {
        bad.insert(b' ');
    }
    bad
}
