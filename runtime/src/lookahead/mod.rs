//! Peeking at tokens.

mod sources;

use alloc::collections::VecDeque;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

pub use sources::TokenSource;

use crate::engine::{Machine, ModeChange};
use crate::{LexError, Lexer, Position, Scanner, Span};
use sources::Snapshot;

/// Tokens with peeking to any depth, over a [`Scanner`] or a `Stream`.
///
/// Span, position and mode describe the last token *taken*. After a change of mode or grammar,
/// peeked text is lexed again; its callbacks then run again, on the extras they have changed.
///
/// ```
/// use maxmunch::Lexer;
///
/// #[derive(Lexer, Debug, Clone, PartialEq)]
/// enum Tok {
///     #[regex("[a-z]")] Name,
///     #[token("=")] Equals,
///     #[lexer(eof)] End,
/// }
///
/// let mut tokens = Tok::lexer("a=").lookahead();
/// assert!(matches!(tokens.peek(1), Some(Ok(token)) if token.kind == Tok::Equals));
///
/// let start = tokens.checkpoint();
/// let kinds = [(); 4].map(|()| tokens.pop().unwrap().unwrap().kind);
/// assert_eq!(kinds, [Tok::Name, Tok::Equals, Tok::End, Tok::End]);
///
/// tokens.rewind(start);
/// assert_eq!(tokens.pop().unwrap().unwrap().text, "a");
/// ```
pub struct Lookahead<S: TokenSource> {
    source: S,
    /// Each with the state from before it was lexed.
    peeked: VecDeque<(Snapshot<S::Machine>, S::Item)>,
    /// The state from before a peek that found no token, but may have passed over skips.
    unfinished: Option<Snapshot<S::Machine>>,
    /// Where an I/O error waits while `peek` lends it.
    failure: Option<S::Item>,
    last: (Span, Position),
    has_taken_end: bool,
}

impl<S: TokenSource> Lookahead<S> {
    /// Reads from `source`.
    pub fn new(source: S) -> Self {
        let (last, has_taken_end) = ((0..0, Position::default()), source.cursor().ended);
        let peeked = VecDeque::new();
        Self { source, peeked, unfinished: None, failure: None, last, has_taken_end }
    }

    /// The token that `pop` will return after `n` others; `peek(0)` is the next.
    ///
    /// An I/O error is returned but not kept: the next call reads again.
    pub fn peek(&mut self, n: usize) -> Option<&S::Item> {
        while self.peeked.len() <= n && (self.peeked.is_empty() || !self.source.cursor().ended) {
            self.unfinished.get_or_insert_with(|| self.source.snapshot());
            self.retain();
            let item = self.pull()?;
            if S::place(&item).is_none() {
                return Some(self.failure.insert(item));
            }
            self.peeked.extend(self.unfinished.take().map(|before| (before, item)));
        }
        let eof = self.peeked.back().filter(|_| S::Machine::EOF.is_some());
        self.peeked.get(n).or(eof).map(|(_, item)| item)
    }

    /// Takes the next token. At the end it returns the `eof` variant for ever, or `None` if the
    /// grammar has none.
    pub fn pop(&mut self) -> Option<S::Item> {
        let peeked = self.peeked.pop_front();
        self.unfinished.take_if(|_| peeked.is_none());
        self.retain();
        let item = match peeked {
            Some((_, item)) => item,
            None => self.pull()?,
        };
        if let Some(place) = S::place(&item) {
            self.last = place;
        }
        self.has_taken_end = self.oldest().is_none() && self.source.cursor().ended;
        Some(item)
    }

    /// The state after the last token taken, if the source has moved on from it.
    fn oldest(&self) -> Option<&Snapshot<S::Machine>> {
        self.peeked.front().map(|(before, _)| before).or(self.unfinished.as_ref())
    }

    fn retain(&mut self) {
        self.source.retain_from(self.oldest().map_or(usize::MAX, Snapshot::needed_from));
    }

    fn pull(&mut self) -> Option<S::Item> {
        self.source.cursor_mut().ended = false;
        self.source.pull()
    }

    /// The span of the last token taken.
    pub fn span(&self) -> Span {
        self.last.0.clone()
    }

    /// The position of the last token taken.
    // With `&self`, a call through `&mut Self` would find `Iterator::position` first.
    pub fn position(&mut self) -> Position {
        self.last.1
    }

    /// The mode after the last token taken.
    pub fn mode(&self) -> S::Mode {
        S::MODES(self.oldest().map_or(self.source.cursor(), |before| &before.cursor).mode())
    }

    /// As [`Scanner::push_mode`], from the last token taken.
    ///
    /// # Errors
    ///
    /// [`LexError::TooDeep`] if 1,024 modes are pushed already.
    pub fn push_mode(&mut self, mode: S::Mode) -> Result<(), LexError> {
        self.get_mut().cursor_mut().change_mode(ModeChange::Push(S::MODE_IDS(mode)))
    }

    /// As [`Scanner::pop_mode`], from the last token taken.
    pub fn pop_mode(&mut self) {
        self.get_mut().cursor_mut().pop_mode();
    }

    /// As [`Scanner::switch_mode`], from the last token taken.
    pub fn switch_mode(&mut self, mode: S::Mode) {
        self.get_mut().cursor_mut().switch_mode(S::MODE_IDS(mode));
    }

    /// The scanner or stream as it is, past the peeked tokens. Use it to read the extras.
    pub fn get_ref(&self) -> &S {
        &self.source
    }

    /// The scanner or stream, moved back to the last token taken.
    pub fn get_mut(&mut self) -> &mut S {
        let oldest = self.peeked.pop_front().map(|(before, _)| before);
        if let Some(before) = oldest.or(self.unfinished.take()) {
            self.source.restore(before);
            self.peeked.clear();
        }
        self.retain();
        &mut self.source
    }

    /// The scanner or stream, moved back to the last token taken.
    pub fn into_inner(mut self) -> S {
        self.get_mut();
        self.source
    }
}

/// A place to come back to, extras included. Made by [`Lookahead::checkpoint`].
pub struct Checkpoint<'s, T: Lexer<'s>>(Lookahead<Scanner<'s, T>>);

impl<'s, T: Lexer<'s>> Lookahead<Scanner<'s, T>> {
    /// Remembers this place. It clones the extras and the peeked tokens.
    pub fn checkpoint(&self) -> Checkpoint<'s, T>
    where
        Self: Clone,
    {
        Checkpoint(self.clone())
    }

    /// Goes to `checkpoint`, with the modes, layout and extras of that time.
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        *self = checkpoint.0;
    }

    /// As [`Scanner::morph`], from the last token taken.
    pub fn morph<U>(self) -> Lookahead<Scanner<'s, U>>
    where
        U: Lexer<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        Lookahead { last: self.last.clone(), ..Lookahead::new(self.into_inner().morph()) }
    }
}

/// As an iterator it yields the `eof` variant only once.
impl<S: TokenSource> Iterator for Lookahead<S> {
    type Item = S::Item;

    fn next(&mut self) -> Option<S::Item> {
        if self.has_taken_end { None } else { self.pop() }
    }
}

impl<S: TokenSource> FusedIterator for Lookahead<S> {}

impl<S: TokenSource<Item: Clone> + Clone> Clone for Lookahead<S> {
    fn clone(&self) -> Self {
        let (source, peeked) = (self.source.clone(), self.peeked.clone());
        let (unfinished, last) = (self.unfinished.clone(), self.last.clone());
        Self { source, peeked, unfinished, failure: None, last, ..*self }
    }
}

impl<S: TokenSource> Debug for Lookahead<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lookahead")
            .field("span", &self.last.0)
            .field("peeked", &self.peeked.len())
            .finish_non_exhaustive()
    }
}

impl<'s, T: Lexer<'s, Extras: Clone, Error: Clone> + Clone> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'s, T: Lexer<'s>> Debug for Checkpoint<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Checkpoint").field(&self.0).finish()
    }
}
