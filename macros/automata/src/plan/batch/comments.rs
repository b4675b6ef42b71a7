//! Skipped comments whose ends bitmaps can find.
//!
//! That takes a comment whose end depends on nothing but its closer. With the skip `//[^\n]*`, `//`
//! leads to a state that accepts a skip, loops on everything else and dies on `\n`, so the comment
//! runs to the next `\n` whatever it holds. If `///` starts another rule, that state does not loop
//! on `/`, and comments are left to the arms.

use super::Batch;
use super::prover::Prover;
use crate::ids::{ActionId, StateId};
use crate::plan::byte_set::ByteSet;
use crate::rules::{Effect, Group};

pub struct Comment {
    pub opener: Marker,
    pub closer: Marker,
}

/// One byte of `first`, and then `second` if there is one.
pub struct Marker {
    pub first: ByteSet,
    pub second: Option<u8>,
}

impl Marker {
    fn new(first: u8, second: Option<u8>) -> Self {
        let mut set = ByteSet::EMPTY;
        set.insert(first);
        Self { first: set, second }
    }
}

impl Batch {
    /// Tries each opener of one or two bytes, and keeps the first of each kind of comment.
    pub(super) fn add_comments(&mut self, prover: &Prover<'_>) {
        let edges = prover.edges;
        for first in (b'!'..=b'~').filter(u8::is_ascii_punctuation) {
            let [state] = prover.step(&prover.starts, &[first])[..] else { continue };
            if edges.is_terminal(state) || self.add_comment(prover, state, first, None) {
                continue;
            }
            for second in (b'!'..=b'~').filter(u8::is_ascii_punctuation) {
                self.add_comment(prover, edges.step(state, second), first, Some(second));
            }
        }
    }

    /// Returns whether the opener that leads to `state` starts a comment.
    ///
    /// That is so if the state accepts a skip, loops on everything but line breaks, and stops at
    /// those. It is also so if the state only opens a skipped group that has nothing but a closer.
    fn add_comment(
        &mut self,
        prover: &Prover<'_>,
        state: StateId,
        first: u8,
        second: Option<u8>,
    ) -> bool {
        let edges = prover.edges;
        let Some(action) = edges.dfa.sure_accept(state) else { return false };
        let opener = Marker::new(first, second);
        if action == ActionId::SKIP {
            let ends = prover.bytes_not_leading(state, state);
            let stops = |byte| b"\n\r".contains(&byte) && edges.step(state, byte) == StateId::DEAD;
            if ends.is_empty() || !ends.iter().all(stops) {
                return false;
            }
            let closer = Marker { first: ends, second: None };
            self.line_comment.get_or_insert(Comment { opener, closer });
            return true;
        }
        let Some(effect @ Effect { group: Some(group), .. }) = prover.rules.effect(action) else {
            return false;
        };
        let Some([one, other]) = plain_closer(group) else { return false };
        // A closer that is a name's byte would hide a number after it.
        let is_usable = |byte: u8| byte.is_ascii() && !self.names.contains(byte);
        let is_comment = effect.plain_action() == Some(ActionId::SKIP)
            && edges.is_terminal(state)
            && second.is_some()
            && one != other
            && is_usable(one)
            && is_usable(other);
        if is_comment {
            let closer = Marker::new(one, Some(other));
            self.block_comment.get_or_insert(Comment { opener, closer });
        }
        is_comment
    }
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
