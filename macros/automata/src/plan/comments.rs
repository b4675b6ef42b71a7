//! Comments whose ends bitmaps can find, for the window and for batches.
//!
//! That takes a comment whose end depends on nothing but its closer. With the skip `//[^\n]*`, `//`
//! leads to a state that accepts a skip, loops on everything else and dies on `\n`, so the comment
//! runs to the next `\n` whatever it holds. If `///` starts another rule, that state does not loop
//! on `/`, and comments are left to the arms.

use super::byte_set::ByteSet;
use super::prover::Prover;
use crate::ids::{ActionId, StateId};
use crate::rules::{Effect, Group};

/// A match from an opener to the next closer, whatever comes before it.
#[derive(Clone)]
pub struct Comment {
    /// One or two bytes of ASCII punctuation.
    pub opener: Vec<u8>,
    pub closer: Closer,
    pub action: ActionId,
    /// Without its closer it is no match, and the opener is lexed as something else.
    pub may_fail: bool,
}

#[derive(Clone)]
pub enum Closer {
    /// The comment ends before any of these.
    LineBreak(Box<ByteSet>),
    /// It ends with these two ASCII bytes, and does not nest.
    Pair([u8; 2]),
}

/// Tries each opener of one or two bytes. Skips come first, as passing them gains the most.
pub(super) fn find(prover: &Prover<'_>) -> Vec<Comment> {
    let punctuation = || (b'!'..=b'~').filter(u8::is_ascii_punctuation);
    let (mut skips, mut tokens) = (Vec::new(), Vec::new());
    let mut add = |opener: &[u8], states: &[StateId]| {
        let &[state] = states else { return None };
        let sure = to_line_break(prover, state).or_else(|| as_group(prover, state));
        let may_fail = sure.is_none();
        let (closer, action) = sure.or_else(|| as_pattern(prover, state))?;
        let list = if action == ActionId::SKIP { &mut skips } else { &mut tokens };
        list.push(Comment { opener: opener.to_vec(), closer, action, may_fail });
        Some(())
    };
    for first in punctuation() {
        let states = prover.step(&prover.starts, &[first]);
        if add(&[first], &states).is_none()
            && !states.iter().any(|&it| prover.edges.is_terminal(it))
        {
            punctuation().for_each(|it| _ = add(&[first, it], &prover.step(&states, &[it])));
        }
    }
    skips.append(&mut tokens);
    skips
}

/// Whether `state` accepts, loops on everything but line breaks, and stops at those.
fn to_line_break(prover: &Prover<'_>, state: StateId) -> Option<(Closer, ActionId)> {
    let edges = prover.edges;
    let action = edges.dfa.sure_accept(state).filter(|&action| edges.is_final(action))?;
    let ends = prover.bytes_not_leading(state, state);
    // The runtime leaves a comment to the arms if it comes to a wide character that is in `ends`.
    let stops = |byte: u8| {
        !byte.is_ascii() || b"\n\r".contains(&byte) && edges.step(state, byte) == StateId::DEAD
    };
    let has_break = ends.contains(b'\n') || ends.contains(b'\r');
    (has_break && ends.iter().all(stops)).then(|| (Closer::LineBreak(ends.into()), action))
}

/// Whether `state` only opens a group that has nothing but a closer.
fn as_group(prover: &Prover<'_>, state: StateId) -> Option<(Closer, ActionId)> {
    let opener = prover.edges.dfa.sure_accept(state)?;
    let effect @ Effect { group: Some(group), .. } = prover.rules.effect(opener)? else {
        return None;
    };
    let (pair, action) = (plain_closer(group)?, effect.plain_action()?);
    (prover.edges.is_terminal(state) && pair.is_ascii()).then_some((Closer::Pair(pair), action))
}

/// Whether the DFA searches for a closer from `body` on, as it does after the `/*` of any pattern
/// for C's comments:
///
/// ```text
/// state     `*`       `/`      else
/// body      closing   body     body
/// closing   closing   accept   body
/// ```
fn as_pattern(prover: &Prover<'_>, body: StateId) -> Option<(Closer, ActionId)> {
    let edges = prover.edges;
    if body == StateId::DEAD || edges.step(body, b'a') != body {
        return None;
    }
    let mut leaving = prover.bytes_not_leading(body, body);
    let first = leaving.iter().next().filter(|_| leaving.iter().count() == 1)?;
    let closing = edges.step(body, first);
    leaving = prover.bytes_not_leading(closing, body);
    if edges.step(closing, first) == closing {
        leaving.remove(first);
    } else if !leaving.contains(first) {
        return None;
    }
    let second = leaving.iter().next().filter(|_| leaving.iter().count() == 1)?;
    let closed = edges.step(closing, second);
    let action = edges.dfa.sure_accept(closed).filter(|&action| edges.is_final(action))?;
    edges.is_terminal(closed).then_some((Closer::Pair([first, second]), action))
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
