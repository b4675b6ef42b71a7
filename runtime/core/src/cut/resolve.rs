//! Cutting exactly one match, skips included, by whatever means it takes: the arms, the table, and
//! groups. On a stream it can stop at the edge of the buffer and go on later.

use super::fast::Attempt;
use super::group::{PatternSearch, Progress};
use super::limits::View;
use super::search::{Search, Searcher, Text};
use super::{Cursor, Edge, Limits};
use crate::base::{LexError, floor_boundary};
use crate::machine::{ActionId, ContextId, Effect, Machine, ModeId, Yield};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Found {
    Action(ActionId),
    Error(LexError),
    End,
}

/// Work on a match that waits for more input. Without it, a long token that arrives a byte at a
/// time would be read again for each byte.
#[derive(Default)]
pub(crate) struct Pending(Option<(Origin, Work)>);

/// All that a match depends on besides the text: its offset in the input, its mode, its context, and
/// the distance to the barrier. Work that began with another origin is of no use.
type Origin = (usize, ModeId, ContextId, Option<usize>);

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
            Some(Some(progress)) => Self::Group(action, progress),
            // Bad bytes may hide the group's tag. The driver reports those.
            Some(None) if !has_bad_bytes => Self::Done(Found::Error(LexError::TooDeep), text.len()),
            _ => Self::Done(Found::Action(action), text.len()),
        }
    }
}

impl<M: Machine> Cursor<M> {
    fn origin(&self, limits: &Limits<'_>) -> Origin {
        let distance = limits.barrier.map(|barrier| barrier - self.start);
        (limits.faults.base + self.start, self.state.mode(), self.state.previous, distance)
    }

    /// Moves to the match at the current offset, or returns `None` if it needs more input.
    #[inline(never)]
    pub(crate) fn resolve(
        &mut self,
        input: &[u8],
        limits: &Limits<'_>,
        pending: &mut Pending,
    ) -> Option<Found> {
        let start = self.end;
        self.start = start;
        if start == limits.view(input).bytes.len() {
            self.note_reading(start + 1);
            return (limits.edge == Edge::End && limits.barrier.is_none()).then_some(Found::End);
        }
        if let Some((origin, work)) = pending.0
            && origin == self.origin(limits)
        {
            return self.resolve_by_table(input, limits, work, pending);
        }
        pending.0 = None;
        let (end, sure_until) = limits.for_fast_paths(input, start);
        match M::in_mode(Attempt(self, &input[..end], sure_until)) {
            ActionId::UNDECIDED | ActionId::NO_MATCH => {}
            action if limits.names_skips && may_be_skipped_variant::<M>(action) => self.put_back(),
            action => return Some(Found::Action(action)),
        }
        self.resolve_by_table(input, limits, Work::Search(Search::NEW), pending)
    }

    fn resolve_by_table(
        &mut self,
        input: &[u8],
        limits: &Limits<'_>,
        mut work: Work,
        pending: &mut Pending,
    ) -> Option<Found> {
        let (start, is_text) = (self.start, M::TABLE.classes.is_text);
        let view = limits.view_from(input, start, is_text);
        let outcome = self.finish_work(&mut work, view, limits);
        let seen = outcome.map_or(view.bytes.len() - start, |(_, len)| len);
        let (found, len) = if seen > limits.longest_token {
            let limit = floor_boundary(input, start + limits.longest_token, is_text);
            let split_fault = limits.faults.within(limit..limit + 1);
            (Found::Error(LexError::TooLong), split_fault.map_or(limit, |it| it.start) - start)
        } else if let Some(outcome) = outcome {
            outcome
        } else {
            pending.0 = Some((self.origin(limits), work));
            return None;
        };
        debug_assert!(len > 0, "the lexer must move on");
        pending.0 = None;
        self.extend_to(start + len);
        Some(found)
    }

    /// What the match is and its length, or `None` if `view` does not settle that.
    fn finish_work(
        &mut self,
        work: &mut Work,
        view: View<'_>,
        limits: &Limits<'_>,
    ) -> Option<(Found, usize)> {
        let start = self.start;
        loop {
            *work = match work {
                Work::Done(found, len) => return Some((*found, *len)),
                Work::Search(search) => match self.search(search, view, limits)? {
                    (Found::Action(action), len) => {
                        let has_bad_bytes = limits.faults.within(start..start + len).is_some();
                        Work::after_match::<M>(action, &view.bytes[start..][..len], has_bad_bytes)
                    }
                    (found, len) => Work::Done(found, len),
                },
                Work::Group(action, progress) => {
                    let (found, len) = self.read_group(*action, progress, view, limits)?;
                    Work::Done(found, len)
                }
            };
        }
    }

    /// Runs the table. [`Searcher`] is not generic, so that it is compiled once for all grammars.
    fn search(
        &mut self,
        search: &mut Search,
        view: View<'_>,
        limits: &Limits<'_>,
    ) -> Option<(Found, usize)> {
        let (mut shadow, mut scratch) = (M::NO_STATES, M::NO_STATES);
        let mut searcher = Searcher {
            text: Text { table: M::TABLE, bytes: view.bytes, faults: limits.faults },
            edge: view.edge,
            is_barrier: limits.barrier.is_some(),
            mode: self.state.mode(),
            context: self.state.previous,
            context_after_error: M::CONTEXT_AFTER_ERROR,
            start: self.start,
            doomed: self.rewinds.lend(shadow.as_mut(), scratch.as_mut()),
            read_until: &mut self.read_until,
            count_steps: M::count_steps,
        };
        searcher.run(search)
    }

    /// Reads on in the group of `action`, which is the current match.
    fn read_group(
        &mut self,
        action: ActionId,
        progress: &mut Progress,
        view: View<'_>,
        limits: &Limits<'_>,
    ) -> Option<(Found, usize)> {
        let (group, start, end) = (Effect::of::<M>(action).group?, self.start, view.bytes.len());
        let advance = |progress: &mut Progress, view: View<'_>| {
            let (resumed_at, is_text) = (progress.len, M::TABLE.classes.is_text);
            let has_ended = match group.end_pattern {
                Some(pattern) if M::HAS_END_PATTERNS => {
                    let text =
                        Text { table: &pattern.table, bytes: view.bytes, faults: limits.faults };
                    let (edge, count_steps) = (view.edge, M::count_steps);
                    let search = PatternSearch { pattern, text, edge, start, count_steps };
                    search.advance::<M::Vectors>(group, progress).is_some()
                }
                _ => group.advance::<M::Vectors>(progress, view, start, is_text),
            };
            M::count_steps(progress.len - resumed_at);
            has_ended
        };
        #[cfg(feature = "alloc")]
        let has_ended = self.rewinds.read_group(group, progress, view, start, &advance);
        #[cfg(not(feature = "alloc"))]
        let has_ended = advance(progress, view);
        let unterminated =
            group.unclosed.map_or(Found::Error(LexError::Unterminated), Found::Action);
        if has_ended {
            self.note_reading(start + progress.len + group.reads_past(progress));
            let found = if progress.is_unterminated { unterminated } else { Found::Action(action) };
            return Some((found, progress.len));
        }
        self.note_reading(end + 1);
        (view.edge == Edge::End).then(|| match limits.faults.within(start..end) {
            // The input was cut off inside a character.
            Some(fault) if fault.end == end => {
                (Found::Error(LexError::CutShort), fault.start - start)
            }
            _ => (unterminated, end - start),
        })
    }

    /// Gives back the current match, which is `found`, until more input has come.
    pub(crate) fn postpone(&mut self, found: Found, limits: &Limits<'_>, pending: &mut Pending) {
        pending.0 = Some((self.origin(limits), Work::Done(found, self.end - self.start)));
        self.put_back();
    }

    /// Makes the next call of [`resolve`](Self::resolve) go straight to the table.
    pub(crate) fn skip_arms(&mut self, limits: &Limits<'_>, pending: &mut Pending) {
        self.start = self.end;
        pending.0 = Some((self.origin(limits), Work::Search(Search::NEW)));
    }

    /// Whether the current match might have been another, had the previous token left `context`.
    pub(crate) fn may_differ_in(&self, context: ContextId, input: &[u8]) -> bool {
        let (table, (class, _)) = (M::TABLE, M::TABLE.read_case(input, self.start));
        let after_first =
            |context| table.step(table.start(self.state.mode(), context, input, self.start), class);
        after_first(context) != after_first(self.state.previous)
    }
}

/// The fast paths do not tell which variant a skip stands on.
fn may_be_skipped_variant<M: Machine>(action: ActionId) -> bool {
    M::SKIPS_VARIANTS && Effect::of::<M>(action).yields == Yield::Skip(None)
}
