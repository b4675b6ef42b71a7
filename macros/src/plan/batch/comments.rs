//! Skipped comments whose ends bitmaps can find.

use super::Batch;
use super::prover::Prover;
use crate::ids::{ActionId, StateId};
use crate::plan::ByteSet;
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
            let ends = prover.not_leading(state, state);
            let stops = |byte| b"\n\r".contains(&byte) && edges.step(state, byte) == StateId::DEAD;
            if ends.is_empty() || !ends.iter().all(stops) {
                return false;
            }
            let closer = Marker { first: ends, second: None };
            self.line_comment.get_or_insert(Comment { opener, closer });
            return true;
        }
        if let Some(effect @ Effect { group: Some(group), .. }) = prover.rules.effect(action)
            && let Group { end, start: None, escape: None, tag: None, doubled: false, multiline: true } = group
            && effect.plain_action() == Some(ActionId::SKIP)
            && edges.is_terminal(state)
            && second.is_some()
            && let [one, other] = &end[..]
            && let ([one], [other]) = (&one[..], &other[..])
            && let (&[one], &[other]) = (&one[..], &other[..])
            // A closer that is a name's byte would hide a number after it.
            && one != other
            && [one, other].iter().all(|&byte| byte.is_ascii() && !self.names.contains(byte))
        {
            self.block_comment
                .get_or_insert(Comment { opener, closer: Marker::new(one, Some(other)) });
            return true;
        }
        false
    }
}
