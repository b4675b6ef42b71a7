//! Saving a scanner's state, and going on from it in another scanner.

use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::{Lexer, SameEnum, Scanner};
use crate::base::{Position, Raw};
use crate::lines::Tracker;
use crate::machine::{ContextId, ModeId};
use crate::state::{Ending, Layout, LexState, Modes};

/// The dialect, modes, layout and previous token after some item. Made by [`Scanner::state`].
///
/// With the text and the extras, it is all that later items depend on. It holds no offsets and
/// borrows nothing, so an editor can keep one for each line, and stop lexing after an edit when a
/// line ends in the state that it had before. The default is the state at the start of a text.
///
/// ```
/// use maxmunch::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(modes(Code, Quoted))]
/// enum Tok {
///     #[token("'", push = Quoted)] Quote,
///     #[regex("[^']+", mode = Quoted)] Text,
/// }
///
/// let mut scanner = Tok::lexer("'old");
/// scanner.next();
/// let (offset, state) = (scanner.span().end, scanner.state());
/// assert_eq!(Tok::lexer("'new").resume(offset, &state).next(), Some(Ok(Tok::Text)));
/// ```
pub struct State<T> {
    modes: Modes,
    layout: Layout,
    dialect: ModeId,
    previous: ContextId,
    ending: Ending,
    /// As an argument, so that a `State<Tok<'s>>` can become a `State<Tok<'static>>`.
    grammar: PhantomData<fn(T)>,
}

impl<T> State<T> {
    fn parts(&self) -> (&Modes, &Layout, ModeId, ContextId, Ending) {
        (&self.modes, &self.layout, self.dialect, self.previous, self.ending)
    }
}

impl<T> Default for State<T> {
    fn default() -> Self {
        let (modes, layout, dialect, previous, ending) = Default::default();
        Self { modes, layout, dialect, previous, ending, grammar: PhantomData }
    }
}

impl<T> Clone for State<T> {
    fn clone(&self) -> Self {
        Self { modes: self.modes.clone(), layout: self.layout.clone(), ..*self }
    }
}

impl<T> PartialEq for State<T> {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl<T> Eq for State<T> {}

impl<T> Hash for State<T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.parts().hash(hasher);
    }
}

impl<T> Debug for State<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("State")
            .field("modes", &self.modes)
            .field("layout", &self.layout)
            .field("dialect", &self.dialect)
            .field("previous", &self.previous)
            .field("ending", &self.ending)
            .finish()
    }
}

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The state after the last item, for [`resume`](Self::resume).
    pub fn state(&self) -> State<T> {
        let LexState { modes, layout, dialect, previous, ending, .. } = self.lex_state();
        let mut layout = layout.get().cloned().unwrap_or_default();
        // A saved state holds no token.
        layout.stop_waiting();
        State {
            modes: modes.get().cloned().unwrap_or_default(),
            layout,
            dialect: *dialect,
            previous: *previous,
            ending: *ending,
            grammar: PhantomData,
        }
    }

    /// Goes on from `offset`, where the item ended after which `state` was saved.
    ///
    /// Spans, positions and anchors are those of the whole source. With `&State::default()`, the
    /// text from `offset` on is lexed as a fragment, in the first dialect. The extras stay as they are.
    ///
    /// # Panics
    ///
    /// If `offset` is past the end of the input or inside a character.
    #[must_use]
    #[track_caller]
    pub fn resume<U>(mut self, offset: usize, state: &State<U>) -> Self
    where
        T: SameEnum<U>,
    {
        assert!(
            self.source.can_split_at(offset),
            "cannot resume at {offset}: that is past the end of the input or inside a character"
        );
        let at = offset.saturating_sub(self.base);
        // If the state was saved at the end of a shorter text, the end is yet to come.
        let ending = if at < self.bytes().len() { Ending::NotYet } else { state.ending };
        self.take_waiting();
        let cursor = &mut self.cursor;
        if let Some(modes) = cursor.state.modes.get_mut() {
            modes.clone_from(&state.modes);
        }
        if let Some(layout) = cursor.state.layout.get_mut() {
            layout.clone_from(&state.layout);
            layout.attach_at_most(at);
        }
        (cursor.state.previous, cursor.state.ending) = (state.previous, ending);
        cursor.state.dialect = state.dialect;
        cursor.move_to(at, at);
        self
    }

    /// Sets the position of the source's first character, for a snippet out of a larger file.
    ///
    /// The column counts for the first line only. Spans still count from the start of the source.
    #[must_use]
    pub fn starting_at(mut self, position: Position) -> Self {
        self.tracker = Tracker::new(position);
        self
    }
}
