//! Skipped comments whose ends bitmaps can find, for the window and for batches.
//!
//! That takes a comment whose end depends on nothing but its closer. With the skip `//[^\n]*`, `//`
//! leads to a state that accepts a skip, loops on everything else and dies on `\n`, so the comment
//! runs to the next `\n` whatever it holds. If `///` starts another rule, that state does not loop
//! on `/`, and comments are left to the arms.

use super::byte_set::ByteSet;
use super::prover::Prover;
use crate::ids::{ActionId, StateId};
use crate::rules::{Effect, Group};

/// A plain skip from an opener to the next closer, whatever comes before it.
#[derive(Clone)]
pub struct Comment {
    /// One or two bytes of ASCII punctuation.
    pub opener: Vec<u8>,
    pub closer: Closer,
}

#[derive(Clone)]
pub enum Closer {
    /// The comment ends before any of these.
    LineBreak(Box<ByteSet>),
    /// It ends with these two ASCII bytes, and does not nest.
    Pair([u8; 2]),
}

/// Tries each opener of one or two bytes.
pub(super) fn find(prover: &Prover<'_>) -> Vec<Comment> {
    let (edges, mut found) = (prover.edges, Vec::new());
    for first in (b'!'..=b'~').filter(u8::is_ascii_punctuation) {
        let [state] = prover.step(&prover.starts, &[first])[..] else { continue };
        if let Some(closer) = closer(prover, state) {
            found.push(Comment { opener: vec![first], closer });
        } else if !edges.is_terminal(state) {
            for second in (b'!'..=b'~').filter(u8::is_ascii_punctuation) {
                if let Some(closer) = closer(prover, edges.step(state, second)) {
                    found.push(Comment { opener: vec![first, second], closer });
                }
            }
        }
    }
    found
}

/// How the comment ends whose opener leads to `state`, if it is the opener of one.
///
/// That is so if the state accepts a skip, loops on everything but line breaks, and stops at
/// those. It is also so if the state only opens a skipped group that has nothing but a closer.
fn closer(prover: &Prover<'_>, state: StateId) -> Option<Closer> {
    let edges = prover.edges;
    let action = edges.dfa.sure_accept(state)?;
    if action == ActionId::SKIP {
        let ends = prover.bytes_not_leading(state, state);
        let stops = |byte| b"\n\r".contains(&byte) && edges.step(state, byte) == StateId::DEAD;
        return (!ends.is_empty() && ends.iter().all(stops))
            .then(|| Closer::LineBreak(ends.into()));
    }
    let effect @ Effect { group: Some(group), .. } = prover.rules.effect(action)? else {
        return None;
    };
    let pair = plain_closer(group)?;
    let is_comment = effect.plain_action() == Some(ActionId::SKIP) && edges.is_terminal(state);
    (is_comment && pair.is_ascii()).then_some(Closer::Pair(pair))
}

/// The closer of a group that has no other options, if it is two bytes with one spelling.
fn plain_closer(group: &Group) -> Option<[u8; 2]> {
    let Group { start: None, escape: None, tag: None, doubled: false, multiline: true, .. } = group
    else {
        return None;
    };
    let only_byte = |spellings: &[Vec<u8>]| match spellings {
        [only] if only.len() == 1 => Some(only[0]),
        _ => None,
    };
    let [one, other] = &group.end[..] else { return None };
    Some([only_byte(one)?, only_byte(other)?])
}
