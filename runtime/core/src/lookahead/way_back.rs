//! The items that have been peeked past the next one, and the way back to before each.
//!
//! A *bookmark* is the source's state and offset just before the search for an item began.
//!
//! ```text
//! taken │ next │ further …
//!       ▲      ▲         ▲
//!     first   bookmarks in the queue; the last has no item if the search for one has failed
//! ```

use alloc::collections::VecDeque;

use super::queue::Queue;
use crate::base::Span;
use crate::machine::Machine;
use crate::scanner::TokenSource;
use crate::state::{Change, LexState, Trail};

/// An item past the next one, and the bookmark before it.
struct Further<S: TokenSource, Item> {
    change: Change<S::__Machine>,
    offset: S::__Offset,
    item: Option<Item>,
}

impl<S: TokenSource, Item: Clone> Clone for Further<S, Item> {
    fn clone(&self) -> Self {
        Self { change: self.change.clone(), offset: self.offset, item: self.item.clone() }
    }
}

/// The extras at each of the last so many bookmarks.
struct SavedExtras<X> {
    clone: fn(&X) -> X,
    saved: VecDeque<X>,
}

impl<X> Clone for SavedExtras<X> {
    fn clone(&self) -> Self {
        Self { clone: self.clone, saved: self.saved.iter().map(self.clone).collect() }
    }
}

pub(super) struct WayBack<S: TokenSource, Item> {
    /// Its first state and this offset are the first bookmark.
    trail: Trail<S::__Machine>,
    offset: S::__Offset,
    further: Queue<Further<S, Item>>,
    extras: Option<SavedExtras<S::Extras>>,
}

impl<S: TokenSource, Item: Clone> Clone for WayBack<S, Item> {
    fn clone(&self) -> Self {
        let (trail, further) = (self.trail.clone(), self.further.clone());
        Self { trail, offset: self.offset, further, extras: self.extras.clone() }
    }
}

impl<S: TokenSource, Item> WayBack<S, Item> {
    pub(super) fn new() -> Self {
        Self {
            trail: Trail::new(),
            offset: Default::default(),
            further: Queue::new(),
            extras: None,
        }
    }

    /// From now on, bookmarks hold the extras too.
    pub(super) fn restore_extras(&mut self, source: &mut S)
    where
        S::Extras: Clone,
    {
        self.extras.get_or_insert(SavedExtras { clone: Clone::clone, saved: VecDeque::new() });
        source.note_restoring();
    }

    /// Going back will leave the extras as they are now.
    pub(super) fn keep_extras(&mut self) {
        self.extras.iter_mut().for_each(|extras| extras.saved.clear());
    }

    /// The state at the first bookmark.
    pub(super) fn state(&self) -> &LexState<S::__Machine> {
        &self.trail.first
    }

    /// Whether there is a bookmark after the first.
    pub(super) fn goes_further(&self) -> bool {
        self.further.len() > 0
    }

    /// The item that comes `n` after the next one's successor.
    pub(super) fn further(&mut self, n: usize) -> Option<&mut Item> {
        self.further.get_mut(n)?.item.as_mut()
    }

    /// How many items have been peeked after the next one.
    pub(super) fn count_further(&mut self) -> usize {
        self.further.len()
            - usize::from(self.further.back_mut().is_some_and(|it| it.item.is_none()))
    }

    /// The offset of the last bookmark.
    #[inline(always)]
    pub(super) fn last_offset(&mut self) -> S::__Offset {
        if S::IS_STREAM
            && let Some(last) = self.further.back_mut()
        {
            last.offset
        } else {
            self.offset
        }
    }

    /// Puts the first bookmark where `source` is. There must be no other.
    #[inline(always)]
    pub(super) fn mark_first(&mut self, source: &mut S) {
        self.trail.start_at(source.trail_state());
        self.offset = source.resume_offset();
        if S::__Machine::HAS_CALLBACKS && matches!(self.extras, Some(_)) {
            self.save_extras(source);
        }
    }

    /// Makes sure of a last bookmark that has no item yet, for [`put`](Self::put).
    pub(super) fn mark_further(&mut self, source: &mut S) {
        if self.further.back_mut().is_none_or(|last| last.item.is_some()) {
            let change = self.trail.record(source.trail_state());
            self.further.push_back(Further { change, offset: source.resume_offset(), item: None });
            if S::__Machine::HAS_CALLBACKS && self.extras.is_some() {
                self.save_extras(source);
            }
        }
    }

    /// Moves the last bookmark on to where `source` is.
    pub(super) fn mark_again(&mut self, source: &mut S) {
        let Some(last) = self.further.back_mut() else { return self.mark_first(source) };
        self.trail.unrecord(&last.change, source.trail_state());
        (last.change, last.offset) =
            (self.trail.record(source.trail_state()), source.resume_offset());
        if self.extras.as_mut().and_then(|extras| extras.saved.pop_back()).is_some() {
            self.save_extras(source);
        }
    }

    #[inline(never)]
    fn save_extras(&mut self, source: &mut S) {
        if let Some(SavedExtras { clone, saved }) = &mut self.extras {
            saved.push_back(clone(source.source_extras()));
        }
        self.forget_old_extras();
    }

    fn forget_old_extras(&mut self) {
        if let Some(SavedExtras { saved, .. }) = &mut self.extras {
            saved.drain(..saved.len().saturating_sub(self.further.len() + 1));
        }
    }

    /// Gives the last bookmark its item.
    pub(super) fn put(&mut self, item: Option<Item>) {
        if let Some(last) = self.further.back_mut() {
            last.item = item;
        }
    }

    /// Makes the second bookmark the first, and gives up its item.
    pub(super) fn shift(&mut self) -> Option<Item> {
        let Further { change, offset, item } = self.further.pop_front()?;
        self.trail.apply(&change);
        self.offset = offset;
        self.forget_old_extras();
        item
    }

    /// Moves `source` back to the first bookmark, which comes after the item `taken`.
    pub(super) fn go_back(&mut self, source: &mut S, taken: Span) {
        self.further.clear();
        source.go_back(taken, self.offset, self.trail.take_first());
        if let Some(extras) = self.extras.as_mut().and_then(|it| it.saved.drain(..).next()) {
            *source.source_extras() = extras;
        }
    }

    /// Forgets what it knows of the source's state, as the source may be replaced.
    pub(super) fn forget_state(&mut self) {
        self.trail = Trail::new();
    }
}
