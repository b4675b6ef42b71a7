//! How much of the input can be seen, and what lies past it.

use core::ops::Range;

use super::machine::ActionId;
use super::resolve::Pending;
use crate::error::LexError;
use crate::source::is_continuation;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Edge {
    /// The input ends.
    End,
    /// More may come.
    More,
}

/// Bytes of a stream that could not be decoded. The text has a stand-in for each of them.
#[derive(Clone, Copy)]
pub(crate) struct Fault {
    /// Where they are in the input.
    pub(crate) offset: usize,
    pub(crate) len: u8,
    pub(crate) error: LexError,
}

impl Fault {
    pub(crate) const STAND_IN: u8 = 0x1A;
}

/// The faults in a buffer, in order.
#[derive(Clone, Copy)]
pub(crate) struct Faults<'a> {
    pub(crate) list: &'a [Fault],
    /// The offset of the buffer in the input.
    pub(crate) base: usize,
}

impl Faults<'_> {
    pub(crate) const NONE: Self = Self { list: &[], base: 0 };

    /// The first fault that ends after `at`: its bytes in the buffer, and its error.
    pub(crate) fn after(&self, at: usize) -> Option<(Range<usize>, LexError)> {
        let end = |fault: &Fault| fault.offset + usize::from(fault.len) - self.base;
        let fault = self.list.get(self.list.partition_point(|fault| end(fault) <= at))?;
        Some((fault.offset.saturating_sub(self.base)..end(fault), fault.error))
    }

    /// The first fault that overlaps `span`.
    #[inline]
    pub(crate) fn within(&self, span: Range<usize>) -> Option<(Range<usize>, LexError)> {
        if self.list.is_empty() || span.is_empty() {
            return None;
        }
        self.after(span.start).filter(|(bytes, _)| bytes.start < span.end)
    }
}

/// The limits of the text that one step of the driver may see, and what the step notes on the way.
pub(crate) struct Bounds<'a> {
    pub(crate) end: usize,
    pub(crate) edge: Edge,
    /// Matches treat `end` as the end of the input, but the input goes on: a token is being split,
    /// or a callback is lexing the part of a stream that it may see.
    pub(crate) is_barrier: bool,
    pub(crate) longest_token: usize,
    pub(crate) faults: Faults<'a>,
    /// On a stream: where to keep unfinished work until more input comes.
    pub(crate) pending: Option<&'a mut Pending>,
    /// A skip's action must tell which variant its rule stands on.
    pub(crate) names_skips: bool,
    /// The arms have just given up on the match at the current offset, and would again.
    pub(crate) arms_gave_up: bool,
    /// The offset up to which the table or a group has read; past `end` if it saw that edge.
    pub(crate) farthest: usize,
    /// The step has acted on a match or on unmatched text, and not on a mark.
    pub(crate) took_match: bool,
    /// The action whose callback the step has run, if any.
    pub(crate) called: ActionId,
    /// The step has reported bad bytes, and so many more of their match come after them.
    pub(crate) overhang: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) edge: Edge,
}

impl Bounds<'_> {
    #[inline(always)]
    pub(crate) fn whole(end: usize) -> Self {
        Self {
            end,
            edge: Edge::End,
            is_barrier: false,
            longest_token: usize::MAX,
            faults: Faults::NONE,
            pending: None,
            names_skips: false,
            arms_gave_up: false,
            farthest: 0,
            took_match: false,
            called: ActionId::UNDECIDED,
            overhang: 0,
        }
    }

    /// Puts a barrier at `end`.
    #[cfg(feature = "alloc")]
    pub(crate) fn end_at(&mut self, end: usize) {
        (self.end, self.edge, self.is_barrier) = (end, Edge::End, true);
    }

    /// What a match that starts at `start` may see: the longest token and one character more.
    ///
    /// Whether the input ends right there is hidden, as that may or may not be known yet, and
    /// `TooLong` must not depend on it.
    pub(super) fn view<'a>(&self, input: &'a [u8], start: usize, is_text: bool) -> View<'a> {
        if self.end - start <= self.longest_token {
            return View { bytes: &input[..self.end], edge: self.edge };
        }
        let mut end = start + self.longest_token + 1;
        while is_text && end < self.end && is_continuation(input[end]) {
            end += 1;
        }
        View { bytes: &input[..end], edge: Edge::More }
    }

    /// How far the fast paths may read from `start`, and how far they may trust a match.
    #[inline]
    pub(crate) fn fast_bounds(&self, start: usize) -> (usize, usize) {
        let mut end = self.end.min(start.saturating_add(self.longest_token));
        if let Some((fault, _)) = self.faults.within(start..end) {
            end = fault.start.max(start);
        }
        let is_whole = end == self.end && self.edge == Edge::End;
        (end, if is_whole { usize::MAX } else { end.saturating_sub(super::arms::LOOK_PAST) })
    }
}
