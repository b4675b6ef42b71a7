//! How much of the input can be seen, and what lies past it.

use crate::LexError;
use crate::source::is_continuation;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Edge {
    /// The input ends.
    End,
    /// More may come.
    More,
    /// So many bytes that could not be decoded come next. No token crosses them.
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only streams decode"))]
    Fault(u8, LexError),
}

/// Where the usable part of a buffer ends.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Horizon {
    pub(crate) end: usize,
    pub(crate) edge: Edge,
    pub(crate) longest_token: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) edge: Edge,
}

impl Horizon {
    #[inline]
    pub(crate) fn whole(end: usize) -> Self {
        Self { end, edge: Edge::End, longest_token: usize::MAX }
    }

    /// What a token that starts at `start` may see: the longest token and one character more.
    pub(crate) fn view(self, input: &[u8], start: usize, is_text: bool) -> View<'_> {
        let mut end = start.saturating_add(self.longest_token).saturating_add(1);
        while is_text && end < self.end && is_continuation(input[end]) {
            end += 1;
        }
        if end < self.end {
            View { bytes: &input[..end], edge: Edge::More }
        } else {
            View { bytes: &input[..self.end], edge: self.edge }
        }
    }
}
