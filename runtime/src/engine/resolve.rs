//! Finding the extent of the next token by every means: the fast paths, the table, and groups.

use super::doomed::Doomed;
use super::group::Progress;
use super::search::{Search, Searcher};
use super::{ActionId, Cursor, Edge, Effect, Horizon, Machine, Part, Yield};
use crate::LexError;
use crate::source::floor_boundary;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Found {
    Action(ActionId),
    Error(LexError),
    End,
}

/// Work on the token that starts at the cursor's `end`.
#[derive(Clone, Copy)]
pub(super) enum Pending {
    Nothing,
    Search(Search),
    Group(ActionId, Progress),
    /// Found, with this length, but not yet acted on.
    Deferred(Found, usize),
}

impl Pending {
    fn group<M: Machine>(action: ActionId, opener: &[u8]) -> Self {
        match Effect::of::<M>(action).group.and_then(|group| group.open(opener)) {
            Some(progress) => Self::Group(action, progress),
            None => Self::Deferred(Found::Error(LexError::TooDeep), opener.len()),
        }
    }
}

impl Effect {
    #[inline]
    pub(crate) fn of<M: Machine>(action: ActionId) -> Self {
        let plain = Self {
            yields: if action.0 < M::VARIANTS { Yield::Variant(action) } else { Yield::Skip },
            callback: false,
            reads_ahead: None,
            group: None,
            mode: None,
            bracket: None,
            trivia: false,
        };
        let index = usize::from(action.0.wrapping_sub(M::VARIANTS));
        M::EFFECTS.get(index).copied().unwrap_or(plain)
    }
}

impl<M: Machine> Cursor<M> {
    /// Moves to the next match, skips included, or returns `None` if it needs more input. `quick`
    /// is what the fast paths made of it.
    #[inline]
    pub(crate) fn resolve(
        &mut self,
        quick: ActionId,
        input: &[u8],
        horizon: Horizon,
    ) -> Option<Found> {
        if quick != ActionId::UNDECIDED {
            if Effect::of::<M>(quick).group.is_none() {
                return Some(Found::Action(quick));
            }
            self.pending = Pending::group::<M>(quick, &input[self.start..self.end]);
            self.end = self.start;
        }
        self.resolve_slowly(input, horizon)
    }

    #[inline(never)]
    fn resolve_slowly(&mut self, input: &[u8], horizon: Horizon) -> Option<Found> {
        let is_text = M::TABLE.classes.is_text;
        self.start = self.end;
        let start = self.start;
        let view = horizon.view(input, start, is_text);
        let outcome = loop {
            match &mut self.pending {
                Pending::Nothing if start == input.len() && view.edge == Edge::End => {
                    return Some(Found::End);
                }
                Pending::Nothing => self.pending = Pending::Search(Search::NEW),
                Pending::Deferred(found, len) => break Some((*found, *len)),
                Pending::Search(search) => {
                    let mut progress = *search;
                    let mode = self.mode();
                    let doomed = Doomed::new(&mut self.doomed, self.state_sets.as_mut());
                    let (table, count_steps) = (M::TABLE, M::count_steps);
                    let outcome = Searcher { table, mode, view, start, doomed, count_steps }
                        .run(&mut progress);
                    self.pending = Pending::Search(progress);
                    match outcome {
                        Some((Found::Action(action), len))
                            if Effect::of::<M>(action).group.is_some() =>
                        {
                            self.pending = Pending::group::<M>(action, &input[start..][..len]);
                        }
                        _ => break outcome,
                    }
                }
                Pending::Group(action, progress) => {
                    let resumed_at = progress.len;
                    let closed = Effect::of::<M>(*action).group.is_some_and(|group| {
                        group.advance::<M::Vectors>(progress, view, start, is_text)
                    });
                    M::count_steps(progress.len - resumed_at);
                    let rest = view.bytes.len() - start;
                    break match view.edge {
                        _ if closed => Some((Found::Action(*action), progress.len)),
                        Edge::More => None,
                        Edge::End => Some((Found::Error(LexError::Unterminated), rest)),
                        Edge::Fault(..) => Some((Found::Error(LexError::CutShort), rest)),
                    };
                }
            }
        };
        let seen = outcome.map_or(view.bytes.len() - start, |(_, len)| len);
        let (found, len) = if seen > horizon.longest_token && start < horizon.end {
            let limit = floor_boundary(input, start + horizon.longest_token, is_text);
            (Found::Error(LexError::TooLong), limit - start)
        } else if let Some(outcome) = outcome {
            outcome
        } else {
            if view.bytes.len() == start {
                self.pending = Pending::Nothing;
            }
            self.be_careful();
            return None;
        };
        self.end = start + len;
        self.pending = Pending::Nothing;
        // What is doomed before undecodable bytes need not be after them.
        self.doomed.any &= self.end <= horizon.end;
        self.window.seek(self.end);
        self.be_careful();
        Some(found)
    }

    fn be_careful(&mut self) {
        self.careful = self.doomed.any || !matches!(self.pending, Pending::Nothing);
        if self.careful {
            self.window.clear();
        }
    }

    /// Puts the current match back, for [`resolve`](Self::resolve) to return again.
    pub(crate) fn defer(&mut self, found: Found) {
        self.pending = Pending::Deferred(found, self.end - self.start);
        self.end = self.start;
        self.be_careful();
    }

    /// The fast paths, for when layout or a skip has kept the caller from them. What they pass
    /// over separates the next token from the line's leading white space.
    #[inline(never)]
    pub(crate) fn retry_quick(&mut self, input: &[u8], horizon: Horizon) -> ActionId {
        let from = self.end;
        let end = horizon.end.min(from.saturating_add(horizon.longest_token));
        let action = self.find(&input[..end], horizon.edge != Edge::End || end < horizon.end);
        let start = if action == ActionId::UNDECIDED { self.end } else { self.start };
        if start > from
            && let Some(layout) = self.layout.get_mut()
        {
            layout.lose_lead();
        }
        action
    }
}
