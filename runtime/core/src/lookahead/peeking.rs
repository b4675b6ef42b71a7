//! Pulling items from the source into the peeked ones, each with a way back to before it.

use super::precut::Precut;
use super::queue::Queue;
use super::sources::{Request, TokenSource};
use super::{Bookmark, Lookahead};
use crate::engine::{Ending, LexState, Machine, rarely};

impl<S: TokenSource> Lookahead<S> {
    /// Puts the next item after the peeked ones in the empty `slot`. It takes the parts that it
    /// needs, so that `slot` can be `next`.
    #[inline(always)]
    fn pull(
        source: &mut S,
        precut: &mut Precut,
        memory: &mut S::Memory,
        request: &Request,
        slot: &mut Option<S::Item>,
    ) {
        if S::CUTS_AHEAD {
            if precut.peek().is_none() {
                source.resync(precut);
            }
            if let Some(item) = source.make_early(precut) {
                if let Some(span) = S::token_span(&item) {
                    source.move_over(span);
                }
                return *slot = Some(item);
            }
            if let Some(item) = source.pull_precut(precut) {
                return *slot = Some(item);
            }
        }
        source.pull(request, memory, slot);
    }

    /// Makes sure of a next item with its position, and tells whether there is one.
    #[inline(never)]
    pub(super) fn fill_and_locate(&mut self, is_peek: bool) -> bool {
        if matches!(self.next, None) && !self.fill_inline(is_peek) {
            return false;
        }
        if let Some(item) = &mut self.next {
            self.source.locate(item, &mut self.tracker);
        }
        self.located = 1;
        true
    }

    #[inline(never)]
    pub(super) fn fill(&mut self, is_peek: bool) -> bool {
        self.fill_inline(is_peek)
    }

    /// Pulls the next item, and tells whether there is one. A pop needs no way back.
    #[inline(always)]
    fn fill_inline(&mut self, is_peek: bool) -> bool {
        debug_assert!(matches!(self.next, None) && self.further.len() == 0 && self.located == 0);
        if self.was_lent {
            self.take_back_source();
        }
        if matches!(self.stalled, Some(_)) {
            rarely();
            if is_peek {
                self.before_next = self.begin_peek(self.pulled);
            } else {
                // What was recorded under this number will not be undone.
                (self.stalled, self.pulled) = (None, self.pulled + 1);
            }
        } else if is_peek {
            self.save_stacks_and_extras(self.pulled);
            self.source.save_bookmark(&mut self.before_next);
        }
        if const { S::Machine::EOF.is_some() && S::Machine::EOF_CONTEXTS.is_empty() } {
            self.allow_another_end();
        }
        let way_back = if is_peek { Some((self.pulled, self.taken.start)) } else { None };
        let request = Request { number: self.pulled, way_back };
        Self::pull(&mut self.source, &mut self.precut, &mut self.memory, &request, &mut self.next);
        if is_peek {
            self.record(self.pulled);
        }
        if matches!(&self.next, Some(item) if S::is_input(item)) {
            self.source.save_current(&mut self.next_extent);
            self.pulled += 1;
            return true;
        }
        rarely();
        (self.handed_out, self.stalled) = (self.next.take(), is_peek.then_some(self.before_next));
        false
    }

    #[inline(always)]
    fn allow_another_end(&mut self) {
        let ending = &mut self.source.cursor_mut().state.ending;
        if matches!(ending, Ending::Over) {
            *ending = Ending::Checked;
        }
    }

    /// The place before an item that is about to be peeked. `oldest` is the first not yet taken.
    #[inline(always)]
    pub(super) fn begin_peek(&mut self, oldest: usize) -> Bookmark<S> {
        if let Some(bookmark) = self.stalled {
            rarely();
            self.stalled = None;
            return bookmark;
        }
        self.save_stacks_and_extras(oldest);
        self.source.bookmark()
    }

    /// Saves what a bookmark does not hold.
    #[inline(always)]
    fn save_stacks_and_extras(&mut self, oldest: usize) {
        if LexState::<S::Machine>::HAS_STACKS {
            self.journal.catch_up(&mut self.source.cursor_mut().state);
        }
        if S::Machine::HAS_CALLBACKS
            && let Some(saved) = &mut self.saved_extras
        {
            saved.push(self.source.extras_mut(), self.pulled, oldest);
        }
    }

    /// Notes what the item that has just been peeked has done to the stacks.
    #[inline(always)]
    fn record(&mut self, oldest: usize) {
        if LexState::<S::Machine>::HAS_STACKS {
            self.journal.record(&mut self.source.cursor_mut().state, Some(self.pulled), oldest);
        }
    }

    /// The number of the first item that has not been taken.
    pub(super) fn oldest(&self) -> usize {
        self.pulled - usize::from(self.next.is_some() && !self.is_early) - self.further.len()
    }

    /// As [`peek`](Self::peek), past the next item.
    #[inline(never)]
    pub(super) fn peek_further(&mut self, n: usize, locates: bool) -> Option<&S::Item> {
        if self.next.is_none() && !self.fill(true) {
            return self.handed_out.as_ref();
        }
        self.settle();
        while self.further.len() < n && self.source.cursor_mut().state.ending != Ending::Over {
            let pull = |this: &mut Self, request| {
                let mut item = None;
                Self::pull(
                    &mut this.source,
                    &mut this.precut,
                    &mut this.memory,
                    &request,
                    &mut item,
                );
                item
            };
            if !self.push_peeked(pull) {
                return self.handed_out.as_ref();
            }
        }
        // Past the `eof` variant there is only more of it.
        let n = n.min(self.further.len());
        while locates && self.located <= n {
            let item = peeked(&mut self.next, &mut self.further, self.located)?;
            self.source.locate(item, &mut self.tracker);
            self.located += 1;
        }
        peeked(&mut self.next, &mut self.further, n).map(|item| &*item)
    }

    /// Adds what `pull` finds to the peeked items, and tells whether it has found one.
    #[inline(always)]
    pub(super) fn push_peeked(
        &mut self,
        pull: impl FnOnce(&mut Self, Request) -> Option<S::Item>,
    ) -> bool {
        let oldest = self.oldest();
        let before = self.begin_peek(oldest);
        let request = Request { number: self.pulled, way_back: Some((oldest, self.taken.start)) };
        let item = pull(self, request);
        self.record(oldest);
        match item {
            Some(item) if S::is_input(&item) && self.next.is_some() => {
                self.further.push_back((before, item));
            }
            Some(item) if S::is_input(&item) => self.make_next(before, item),
            failure => {
                (self.handed_out, self.stalled) = (failure, Some(before));
                return false;
            }
        }
        self.pulled += 1;
        true
    }
}

/// The peeked item after `n` others.
#[inline(always)]
fn peeked<'a, B, Item>(
    next: &'a mut Option<Item>,
    further: &'a mut Queue<(B, Item)>,
    n: usize,
) -> Option<&'a mut Item> {
    if n == 0 { next.as_mut() } else { further.get_mut(n - 1).map(|(_, item)| item) }
}
