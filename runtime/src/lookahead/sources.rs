//! What a look-ahead needs of a scanner or a stream: tokens, and a way back.

use crate::engine::{Cursor, Machine, ModeId};
use crate::position::Tracker;
use crate::{Lexer, Located, Position, Scanner, Span, Token};

/// What a [`Lookahead`](crate::Lookahead) reads from: a [`Scanner`], or a `Stream` whose token
/// enum borrows nothing. Sealed.
pub trait TokenSource: Rewind<Self::Item, Self::Mode> {
    /// A token or an error.
    type Item;
    /// As [`Lexer::Mode`].
    type Mode;
}

pub struct Snapshot<M: Machine> {
    pub(super) cursor: Cursor<M>,
    tracker: Tracker,
    /// Where the buffer began that the offsets index.
    base: usize,
}

impl<M: Machine> Snapshot<M> {
    /// The earliest offset in the input that lexing from here needs.
    pub(super) fn needed_from(&self) -> usize {
        self.base + self.cursor.needed_from().min(self.tracker.counted_until())
    }
}

impl<M: Machine> Clone for Snapshot<M> {
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), ..*self }
    }
}

pub trait Rewind<Item, Mode> {
    type Machine: Machine;

    const MODES: fn(ModeId) -> Mode;
    const MODE_IDS: fn(Mode) -> ModeId;

    fn pull(&mut self) -> Option<Item>;

    /// `None` for an I/O error, which is no part of the input.
    fn place(item: &Item) -> Option<(Span, Position)>;

    fn cursor(&self) -> &Cursor<Self::Machine>;
    fn cursor_mut(&mut self) -> &mut Cursor<Self::Machine>;
    fn snapshot(&self) -> Snapshot<Self::Machine>;
    fn restore(&mut self, snapshot: Snapshot<Self::Machine>);

    /// Keeps the input from `_offset` on in memory.
    fn retain_from(&mut self, _offset: usize) {}
}

impl<'s, T: Lexer<'s>> TokenSource for Scanner<'s, T> {
    type Item = Result<Token<'s, T>, Located<T::Error>>;
    type Mode = T::Mode;
}

impl<'s, T: Lexer<'s>> Rewind<Result<Token<'s, T>, Located<T::Error>>, T::Mode> for Scanner<'s, T> {
    type Machine = T::__Machine;

    const MODES: fn(ModeId) -> T::Mode = T::__MODES;
    const MODE_IDS: fn(T::Mode) -> ModeId = T::__MODE_IDS;

    fn pull(&mut self) -> Option<<Self as TokenSource>::Item> {
        self.next_token()
    }

    fn place(item: &<Self as TokenSource>::Item) -> Option<(Span, Position)> {
        let (Ok(Token { span, position, .. }) | Err(Located { span, position, .. })) = item;
        Some((span.clone(), *position))
    }

    fn cursor(&self) -> &Cursor<T::__Machine> {
        &self.cursor
    }

    fn cursor_mut(&mut self) -> &mut Cursor<T::__Machine> {
        &mut self.cursor
    }

    fn snapshot(&self) -> Snapshot<T::__Machine> {
        Snapshot { cursor: self.cursor.clone(), tracker: self.tracker, base: self.base }
    }

    fn restore(&mut self, snapshot: Snapshot<T::__Machine>) {
        let Snapshot { cursor, tracker, base } = snapshot;
        (self.cursor, self.tracker, self.base) = (cursor, tracker, base);
    }
}

#[cfg(feature = "std")]
mod stream {
    use std::io::Read;

    use super::{Cursor, ModeId, Position, Rewind, Snapshot, Span, TokenSource};
    use crate::source::Sealed;
    use crate::{Lexer, Located, OwnedToken, Stream, StreamError, Streamable};

    type Item<T> = Result<
        OwnedToken<T, <<T as Streamable>::Source as Sealed>::Buffer>,
        StreamError<<T as Streamable>::Error>,
    >;

    impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> TokenSource for Stream<R, T> {
        type Item = Item<T>;
        type Mode = T::Mode;
    }

    const fn modes<T: Streamable>() -> fn(ModeId) -> T::Mode {
        T::Lent::__MODES
    }

    const fn mode_ids<T: Streamable>() -> fn(T::Mode) -> ModeId {
        T::Lent::__MODE_IDS
    }

    impl<R: Read, T: for<'a> Streamable<Lent<'a> = T>> Rewind<Item<T>, T::Mode> for Stream<R, T> {
        type Machine = T::__Machine;

        const MODES: fn(ModeId) -> T::Mode = modes::<T>();
        const MODE_IDS: fn(T::Mode) -> ModeId = mode_ids::<T>();

        fn pull(&mut self) -> Option<Item<T>> {
            self.next()
        }

        fn place(item: &Item<T>) -> Option<(Span, Position)> {
            match item {
                Ok(OwnedToken { span, position, .. })
                | Err(StreamError::Lex(Located { span, position, .. })) => {
                    Some((span.clone(), *position))
                }
                Err(StreamError::Io(_)) => None,
            }
        }

        fn cursor(&self) -> &Cursor<T::__Machine> {
            &self.cursor
        }

        fn cursor_mut(&mut self) -> &mut Cursor<T::__Machine> {
            &mut self.cursor
        }

        fn snapshot(&self) -> Snapshot<T::__Machine> {
            let (tracker, base) = (self.buffer.tracker, self.buffer.base);
            Snapshot { cursor: self.cursor.clone(), tracker, base }
        }

        fn restore(&mut self, mut snapshot: Snapshot<T::__Machine>) {
            // Before any text has come, the base can only have moved over a BOM.
            let is_untouched = snapshot.cursor.end == 0;
            let discarded = if is_untouched { 0 } else { self.buffer.base - snapshot.base };
            snapshot.cursor.discard(discarded);
            snapshot.tracker.discard(&[], discarded, T::Source::IS_TEXT);
            self.cursor = snapshot.cursor;
            self.buffer.tracker = snapshot.tracker;
            self.good_until = 0;
        }

        fn retain_from(&mut self, offset: usize) {
            self.pinned = offset;
        }
    }
}
