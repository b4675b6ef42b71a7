//! How much of the input can be seen, and what lies past it.

use super::Faults;
use crate::base::is_continuation;
use crate::machine::LOOK_PAST;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Edge {
    /// The input ends.
    End,
    /// More may come.
    More,
}

/// What one step of the driver may see of its text, and how it must treat it.
#[derive(Clone, Copy)]
pub(crate) struct Limits<'a> {
    /// What lies past the text.
    pub(crate) edge: Edge,
    /// Matches take this offset for the end of the input, but the input goes on: a token is being
    /// split, or a callback is lexing the part of a stream that it may see.
    pub(crate) barrier: Option<usize>,
    pub(crate) longest_token: usize,
    pub(crate) faults: Faults<'a>,
    /// Callbacks may see only their tokens and their rules' `reads_ahead`.
    pub(crate) is_stream: bool,
    /// A skip's action must tell which variant its rule stands on.
    pub(crate) names_skips: bool,
}

/// Some text, and what lies past it.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) edge: Edge,
}

impl Limits<'_> {
    /// For whole input.
    pub(crate) const NONE: Self = Self {
        edge: Edge::End,
        barrier: None,
        longest_token: usize::MAX,
        faults: Faults::NONE,
        is_stream: false,
        names_skips: false,
    };

    /// All that matches may see of `input`.
    #[inline(always)]
    pub(super) fn view<'a>(&self, input: &'a [u8]) -> View<'a> {
        match self.barrier {
            Some(barrier) => View { bytes: &input[..barrier], edge: Edge::End },
            None => View { bytes: input, edge: self.edge },
        }
    }

    /// What a match that starts at `start` may see: the longest token and one character more.
    ///
    /// Whether the input ends right there is hidden, as that may or may not be known yet, and
    /// `TooLong` must not depend on it.
    pub(super) fn view_from<'a>(&self, input: &'a [u8], start: usize, is_text: bool) -> View<'a> {
        let view = self.view(input);
        if view.bytes.len() - start <= self.longest_token {
            return view;
        }
        let mut end = start + self.longest_token + 1;
        while is_text && end < view.bytes.len() && is_continuation(input[end]) {
            end += 1;
        }
        View { bytes: &input[..end], edge: Edge::More }
    }

    /// How far the fast paths may read `input` from `start`, and how far they may trust a match.
    #[inline]
    pub(crate) fn for_fast_paths(&self, input: &[u8], start: usize) -> (usize, usize) {
        let view = self.view(input);
        let mut end = view.bytes.len().min(start.saturating_add(self.longest_token));
        if let Some(fault) = self.faults.within(start..end) {
            end = fault.start.max(start);
        }
        let is_whole = end == view.bytes.len() && matches!(view.edge, Edge::End);
        (end, if is_whole { usize::MAX } else { end.saturating_sub(LOOK_PAST) })
    }
}
