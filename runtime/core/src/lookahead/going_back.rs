//! Giving peeked items back, so that their text is lexed again.

use alloc::collections::VecDeque;

use super::sources::{Extent, TokenSource};
use super::{Bookmark, Lookahead};
use crate::engine::{Cursor, Registers};

/// The extras as they were before each peeked item, with its number.
pub(super) struct SavedExtras<X> {
    clone: fn(&X) -> X,
    saved: VecDeque<(usize, X)>,
}

impl<X> SavedExtras<X> {
    /// Nobody will go back to before the item `oldest`.
    #[inline(never)]
    pub(super) fn push(&mut self, extras: &X, number: usize, oldest: usize) {
        self.forget_before(oldest);
        self.saved.push_back((number, (self.clone)(extras)));
    }

    fn forget_before(&mut self, number: usize) {
        while self.saved.front().is_some_and(|saved| saved.0 < number) {
            self.saved.pop_front();
        }
    }

    fn restore(&mut self, extras: &mut X, number: usize) {
        self.forget_before(number);
        if let Some((_, saved)) = self.saved.drain(..).next() {
            *extras = saved;
        }
    }
}

impl<X> Clone for SavedExtras<X> {
    fn clone(&self) -> Self {
        let saved = self.saved.iter().map(|(number, extras)| (*number, (self.clone)(extras)));
        Self { clone: self.clone, saved: saved.collect() }
    }
}

impl<S: TokenSource> Lookahead<S> {
    /// From now on, when peeked text is lexed again, the extras go back to what they were before
    /// it. Each peeked token then costs a clone of the extras, so keep those small.
    ///
    /// After [`morph`](Self::morph), call it again.
    #[must_use]
    pub fn restoring_extras(mut self) -> Self
    where
        S::Extras: Clone,
    {
        self.saved_extras
            .get_or_insert(SavedExtras { clone: Clone::clone, saved: VecDeque::new() });
        self
    }

    /// Cuts the next token after `n` bytes, and lexes each part by itself.
    ///
    /// It returns false, and changes nothing, unless `n` is inside the token and between two
    /// characters. Like other peeked tokens, the parts are lexed again after a change of mode.
    ///
    /// ```
    /// use maxmunch::Lexer;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Tok {
    ///     #[token(">")] Greater,
    ///     #[token(">>")] Shift,
    /// }
    ///
    /// let mut tokens = Tok::lexer(">>").lookahead();
    /// assert!(tokens.split(1));
    /// assert_eq!([tokens.pop_kind(), tokens.pop_kind()], [Some(Ok(Tok::Greater)), Some(Ok(Tok::Greater))]);
    /// ```
    pub fn split(&mut self, n: usize) -> bool {
        let token = self.peek(0).filter(|item| S::can_split(item, n)).and_then(S::place);
        let Some(span) = token.map(|it| it.0.clone()).filter(|span| 0 < n && n < span.len()) else {
            return false;
        };
        self.unpeek();
        for barrier in [span.start + n, span.end] {
            let pull = |this: &mut Self, request| {
                this.source.pull_until(barrier, &request, &mut this.memory)
            };
            while self.push_peeked(pull) {}
        }
        // An `indent` has no parts.
        if self.next.is_none() {
            self.unpeek();
        }
        self.next.is_some()
    }

    /// The scanner or stream, moved back to the last token taken. Peeked text is lexed again.
    pub fn get_mut(&mut self) -> &mut S {
        self.unpeek();
        if !self.was_lent {
            self.tracker.catch_up(self.taken_tracker);
            self.source.catch_up(self.tracker);
        }
        self.was_lent = true;
        &mut self.source
    }

    /// The scanner or stream, moved back to the last token taken.
    pub fn into_inner(mut self) -> S {
        self.get_mut();
        self.source
    }

    /// Starts afresh from wherever the caller has left the source.
    #[cold]
    pub(super) fn take_back_source(&mut self) {
        self.taken = self.source.current();
        self.take_tracker();
        (self.memory, self.was_lent) = (S::Memory::default(), false);
    }

    /// Goes on counting from where the source has counted.
    fn take_tracker(&mut self) {
        self.tracker = *self.source.tracker_mut();
        self.taken_tracker = self.tracker;
    }

    /// The place after the last item taken, if the source has gone on from there.
    #[inline]
    fn way_back(&self) -> Option<Bookmark<S>> {
        if self.next.is_some() && !self.is_early { Some(self.before_next) } else { self.stalled }
    }

    #[inline]
    pub(super) fn registers(&self) -> Registers<S::Machine> {
        self.way_back().unwrap_or_else(|| self.source.bookmark()).registers
    }

    #[inline]
    pub(super) fn cursor_to_change(&mut self) -> &mut Cursor<S::Machine> {
        self.unpeek();
        S::note_change(&mut self.memory);
        self.source.cursor_to_change()
    }

    fn unpeek(&mut self) {
        self.settle();
        self.precut.desync();
        let Some(bookmark) = self.way_back() else { return };
        let oldest = self.oldest();
        let taken = Extent { position: Some(self.locate_taken()), ..self.taken };
        self.journal.undo(&mut self.source.cursor_mut().state, oldest, &bookmark.registers);
        self.source.go_back(oldest, taken, &bookmark, &mut self.memory);
        if let Some(saved) = &mut self.saved_extras {
            saved.restore(self.source.extras_mut(), oldest);
        }
        (self.next, self.stalled, self.located) = (None, None, 0);
        self.further.clear();
        self.take_tracker();
    }
}
