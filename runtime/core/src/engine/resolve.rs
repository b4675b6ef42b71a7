//! Cutting exactly one match, skips included, by whatever means it takes: the arms, the table, and
//! groups. On a stream it can stop at the edge of the buffer and go on later.

use super::cursor::Cursor;
use super::cut::Attempt;
use super::group::Progress;
use super::machine::{ActionId, ContextId, Effect, Machine, Yield};
use super::modes::ModeId;
use super::search::{Search, Searcher, Text};
use super::view::{Bounds, Edge, View};
use crate::error::LexError;
use crate::source::floor_boundary;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Found {
    Action(ActionId),
    Error(LexError),
    End,
}

impl From<ActionId> for Found {
    #[inline(always)]
    fn from(action: ActionId) -> Self {
        Self::Action(action)
    }
}

/// Work on a match that waits for more input. Without it, a long token that arrives a byte at a
/// time would be read again for each byte.
#[derive(Default)]
pub(crate) struct Pending(Option<(Origin, Work)>);

/// All that a match depends on besides the text: its offset in the input, its mode and its context.
/// Work that began with another origin is of no use.
type Origin = (usize, ModeId, ContextId);

#[derive(Clone, Copy)]
enum Work {
    Search(Search),
    Group(ActionId, Progress),
    /// The match has been found, with this length.
    Done(Found, usize),
}

impl Work {
    /// What is left to do when the table has matched `text` with `action`.
    fn after_match<M: Machine>(action: ActionId, text: &[u8], has_bad_bytes: bool) -> Self {
        match Effect::of::<M>(action).group.map(|group| group.open(text)) {
            None => Self::Done(action.into(), text.len()),
            Some(Some(progress)) => Self::Group(action, progress),
            // They may hide its tag. The driver reports them.
            Some(None) if has_bad_bytes => Self::Done(action.into(), text.len()),
            Some(None) => Self::Done(Found::Error(LexError::TooDeep), text.len()),
        }
    }
}

impl<M: Machine> Cursor<M> {
    fn origin(&self, bounds: &Bounds<'_>) -> Origin {
        (bounds.faults.base + self.start, self.mode(), self.state.previous)
    }

    /// Moves to the match at the current offset, or returns `None` if it needs more input.
    #[inline(never)]
    pub(crate) fn resolve(&mut self, input: &[u8], bounds: &mut Bounds<'_>) -> Option<Found> {
        debug_assert!(self.end <= bounds.end && bounds.end <= input.len());
        let start = self.end;
        self.start = start;
        if start == bounds.end {
            bounds.farthest = start + 1;
            return (bounds.edge == Edge::End && !bounds.is_barrier).then_some(Found::End);
        }
        let origin = self.origin(bounds);
        let pending = bounds.pending.as_mut().and_then(|pending| pending.0.take());
        let work = match pending {
            Some((earlier, work)) if earlier == origin => work,
            _ if core::mem::take(&mut bounds.arms_gave_up) => Work::Search(Search::NEW),
            _ => {
                let (end, sure_until) = bounds.fast_bounds(start);
                match M::in_mode(Attempt(self, &input[..end], sure_until)) {
                    ActionId::UNDECIDED | ActionId::NO_MATCH => {}
                    action if bounds.names_skips && may_be_skipped_variant::<M>(action) => {
                        self.put_back()
                    }
                    action => return Some(action.into()),
                }
                Work::Search(Search::NEW)
            }
        };
        self.resolve_by_table(input, bounds, work)
    }

    fn resolve_by_table(
        &mut self,
        input: &[u8],
        bounds: &mut Bounds<'_>,
        mut work: Work,
    ) -> Option<Found> {
        let (start, is_text) = (self.start, M::TABLE.classes.is_text);
        let view = bounds.view(input, start, is_text);
        let outcome = self.finish_work(&mut work, view, bounds);
        let seen = outcome.map_or(view.bytes.len() - start, |(_, len)| len);
        let (found, len) = if seen > bounds.longest_token {
            let limit = floor_boundary(input, start + bounds.longest_token, is_text);
            let split_fault = bounds.faults.within(limit..limit + 1);
            (Found::Error(LexError::TooLong), split_fault.map_or(limit, |it| it.0.start) - start)
        } else if let Some(outcome) = outcome {
            outcome
        } else {
            self.keep(work, bounds);
            return None;
        };
        debug_assert!(len > 0, "the lexer must move on");
        self.extend_to(start + len);
        Some(found)
    }

    /// What the match is and its length, or `None` if `view` does not settle that.
    fn finish_work(
        &mut self,
        work: &mut Work,
        view: View<'_>,
        bounds: &mut Bounds<'_>,
    ) -> Option<(Found, usize)> {
        let start = self.start;
        loop {
            *work = match work {
                Work::Done(found, len) => return Some((*found, *len)),
                Work::Search(search) => {
                    let (mut shadow, mut scratch) = (M::NO_STATES, M::NO_STATES);
                    let mut searcher = Searcher {
                        text: Text { table: M::TABLE, bytes: view.bytes, faults: bounds.faults },
                        edge: view.edge,
                        is_barrier: bounds.is_barrier,
                        mode: self.state.mode(),
                        context: self.state.previous,
                        context_after_error: M::CONTEXT_AFTER_ERROR,
                        start,
                        doomed: self.cache.rewinds.lend(shadow.as_mut(), scratch.as_mut()),
                        farthest: &mut bounds.farthest,
                        count_steps: M::count_steps,
                    };
                    match searcher.run(search)? {
                        (Found::Action(action), len) => {
                            let has_bad_bytes = bounds.faults.within(start..start + len).is_some();
                            Work::after_match::<M>(
                                action,
                                &view.bytes[start..][..len],
                                has_bad_bytes,
                            )
                        }
                        (found, len) => Work::Done(found, len),
                    }
                }
                Work::Group(action, progress) => {
                    let (found, len) = read_group::<M>(*action, progress, view, start, bounds)?;
                    Work::Done(found, len)
                }
            };
        }
    }

    fn keep(&self, work: Work, bounds: &mut Bounds<'_>) {
        let origin = self.origin(bounds);
        if let Some(pending) = &mut bounds.pending {
            pending.0 = Some((origin, work));
        }
    }

    /// Gives back the current match, which is `found`, until more input has come.
    pub(crate) fn postpone(&mut self, found: Found, bounds: &mut Bounds<'_>) {
        self.keep(Work::Done(found, self.end - self.start), bounds);
        self.put_back();
    }
}

/// Reads on in the group of `action`, which starts at `start`.
fn read_group<M: Machine>(
    action: ActionId,
    progress: &mut Progress,
    view: View<'_>,
    start: usize,
    bounds: &mut Bounds<'_>,
) -> Option<(Found, usize)> {
    let (resumed_at, is_text) = (progress.len, M::TABLE.classes.is_text);
    let group = Effect::of::<M>(action).group?;
    let has_ended = group.advance::<M::Vectors>(progress, view, start, is_text);
    M::count_steps(progress.len - resumed_at);
    let (end, unterminated) = (view.bytes.len(), Found::Error(LexError::Unterminated));
    let read = if has_ended { start + progress.len + group.reads_past(progress) } else { end + 1 };
    bounds.farthest = bounds.farthest.max(read);
    if has_ended {
        let found = if progress.is_unterminated() { unterminated } else { action.into() };
        return Some((found, progress.len));
    }
    (view.edge == Edge::End).then(|| match bounds.faults.within(start..end) {
        // The input was cut off inside a character.
        Some((fault, _)) if fault.end == end => {
            (Found::Error(LexError::CutShort), fault.start - start)
        }
        _ => (unterminated, end - start),
    })
}

/// The fast paths do not tell which variant a skip stands on.
fn may_be_skipped_variant<M: Machine>(action: ActionId) -> bool {
    M::SKIPS_VARIANTS && Effect::of::<M>(action).yields == Yield::Skip(None)
}
