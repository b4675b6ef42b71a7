//! `TokenCursor`: a current token that is always there, for parsers written by hand.

mod entry;

use core::fmt::{self, Debug};
use core::mem;

use super::expected::Asked;
use super::way_back::WayBack;
use super::{Expected, Unexpected};
use crate::base::{LexError, Located, Position, Raw, Span, is_line_break, rarely};
use crate::machine::{Machine, ModeChange};
use crate::scanner::{Control, Lexer, Saved, Scanner, state_controls};
use crate::state::{Ending, LexState};
use crate::vocabulary::Vocabulary;
use entry::Entry;

/// A parser's place in whole input.
///
/// The current token is never an `Option` or a `Result`, so the grammar needs an `eof` and an `error`
/// variant. Tokens marked `trivia` are never current; [`trivia`](Self::trivia) has them.
///
/// ```
/// use maxmunch::{Lexer, TokenCursor};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Tok {
///     #[token("(")] Open,
///     #[token("=")] Equals,
///     #[regex("[a-z]+")] Name,
///     #[lexer(eof)] End,
///     #[lexer(error)] Error,
/// }
///
/// let mut cursor = TokenCursor::new(Tok::lexer("size\n  big"));
/// assert_eq!((cursor.slice(), cursor.bump()), ("size", Tok::Name));
/// assert!(cursor.follows_line_break() && !cursor.eat(Tok::Equals));
/// let error = cursor.expect(Tok::Open).unwrap_err();
/// assert_eq!(error.to_string(), "2:3: expected `(` or `=`, found name");
/// ```
///
/// The mode and the depths are those after the last token taken. A change to them applies from the
/// current token, which is lexed again, so its callback runs twice.
pub struct TokenCursor<'s, T: Lexer<'s>> {
    scanner: Scanner<'s, T>,
    place: Place<'s, T>,
}

/// All that a cursor knows besides its scanner.
struct Place<'s, T: Lexer<'s>> {
    current: Entry<T>,
    /// The span of the last token taken.
    previous: Span,
    /// What has been asked for since then.
    asked: Asked,
    /// Its first bookmark is just after that token.
    way_back: WayBack<Scanner<'s, T>, Entry<T>>,
}

/// A place to come back to, extras included. Made by [`TokenCursor::checkpoint`].
pub struct CursorCheckpoint<'s, T: Lexer<'s>>(Saved<'s, T>, Place<'s, T>);

impl<'s, T: Lexer<'s>> TokenCursor<'s, T> {
    /// Stands on the next token of `scanner`, whose current token counts as the last one taken.
    pub fn new(mut scanner: Scanner<'s, T>) -> Self {
        const {
            match (T::__Machine::EOF, T::__Machine::ERROR) {
                (Some(_), Some(_)) => {}
                (None, Some(_)) => panic!(
                    "a `TokenCursor` needs a token for the end of the input: add a variant `#[lexer(eof)] End`"
                ),
                (Some(_), None) => panic!(
                    "a `TokenCursor` needs a token for bad input: add a variant `#[lexer(error)] Error`"
                ),
                (None, None) => panic!(
                    "a `TokenCursor` needs tokens for the end and for bad input: add the variants `#[lexer(eof)] End` and `#[lexer(error)] Error`"
                ),
            }
        }
        let (previous, mut way_back) = (scanner.unnoted_span(), WayBack::new());
        way_back.mark_first(&mut scanner);
        let current = Entry::lex(&mut scanner, None);
        Self { scanner, place: Place { current, previous, asked: Asked::default(), way_back } }
    }

    /// As [`Lookahead::restoring_extras`](crate::Lookahead::restoring_extras), from the token after
    /// the current one.
    #[must_use]
    pub fn restoring_extras(mut self) -> Self
    where
        T::Extras: Clone,
    {
        self.place.way_back.restore_extras(&mut self.scanner);
        self
    }

    /// The current token.
    pub fn token(&self) -> &T {
        &self.place.current.token
    }

    /// The span of the current token.
    pub fn span(&self) -> Span {
        self.place.current.span.clone()
    }

    /// The text of the current token.
    pub fn slice(&self) -> &'s T::Source {
        self.scanner.text_of(self.span())
    }

    /// The span of the last token taken. Before the first, it is the scanner's: an empty one.
    pub fn previous_span(&self) -> Span {
        self.place.previous.clone()
    }

    /// The line and column at which the current token starts.
    pub fn position(&mut self) -> Position {
        self.scanner.position_at(self.place.current.span.start)
    }

    /// Whether there is an LF or a CR between the last token taken and the current one, in a comment
    /// or outside.
    pub fn follows_line_break(&self) -> bool {
        let gap = self.scanner.text_of(self.place.previous.end..self.place.current.span.start);
        gap.raw().iter().any(|&byte| is_line_break(byte))
    }

    /// The `trivia` tokens between the last token taken and the current one, such as doc comments.
    pub fn trivia(&self) -> &[(T, Span)] {
        &self.place.current.gap.trivia
    }

    /// The token after `n` others, so `peek(0)` is the current one. Past the end it is `eof`.
    pub fn peek(&mut self, n: usize) -> &T {
        let Place { current, way_back, .. } = &mut self.place;
        while way_back.count_further() < n && self.scanner.lex_state().ending != Ending::Over {
            way_back.mark_further(&mut self.scanner);
            way_back.put(Some(Entry::lex(&mut self.scanner, None)));
        }
        let index = n.min(way_back.count_further()).checked_sub(1);
        &index.and_then(|index| way_back.further(index)).unwrap_or(current).token
    }

    /// Takes the current token. At the end it gives `eof` for ever.
    #[inline(never)]
    pub fn bump(&mut self) -> T {
        let Place { current, previous, asked, way_back } = &mut self.place;
        (*previous, *asked) = (current.span.clone(), Asked::default());
        if !way_back.goes_further() {
            way_back.mark_first(&mut self.scanner);
            return current.advance(&mut self.scanner);
        }
        rarely();
        let next = way_back.shift().unwrap_or_else(|| Entry::lex(&mut self.scanner, None));
        mem::replace(current, next).token
    }

    /// Whether the current token fits `what`: a token, a tag, or an array of either.
    pub fn at<Form>(&mut self, what: impl Expected<T, Form>) -> bool {
        what.test(&self.place.current.token, &mut self.place.asked)
    }

    /// Takes the current token if it fits `what`, and tells whether it did.
    #[inline(always)]
    pub fn eat<Form>(&mut self, what: impl Expected<T, Form>) -> bool {
        let fits = self.at(what);
        if fits {
            self.bump();
        }
        fits
    }

    /// Takes the current token, which must fit `what`.
    ///
    /// # Errors
    ///
    /// If it does not, the error of [`unexpected`](Self::unexpected). The token stays current.
    #[inline(always)]
    pub fn expect<Form>(&mut self, what: impl Expected<T, Form>) -> Result<T, Located<Unexpected>>
    where
        T: Vocabulary,
    {
        if self.at(what) { Ok(self.bump()) } else { Err(self.unexpected()) }
    }

    /// An error over the current token. It lists all that has been asked for since the last token was
    /// taken.
    #[cold]
    pub fn unexpected(&mut self) -> Located<Unexpected>
    where
        T: Vocabulary,
    {
        let Place { current, asked, .. } = &self.place;
        let (found, lexer_error) = (current.token.code(), current.gap.error.clone());
        let error = Unexpected { asked: asked.clone(), names: T::__NAMES, found, lexer_error };
        Located { error, span: self.span(), position: self.position() }
    }

    /// Cuts the current token after `n` bytes. The rest is lexed with what follows it, so `>==` gives
    /// `>` and `==`.
    ///
    /// It returns false unless `n` is inside the token and between two characters. A change of mode
    /// undoes the cut.
    pub fn split(&mut self, n: usize) -> bool {
        let span = self.span();
        if n == 0 || n >= span.len() || !self.slice().can_split_at(n) {
            return false;
        }
        let (scanner, barrier) = (&mut self.scanner, span.start + n);
        let Place { current, previous, way_back, .. } = &mut self.place;
        way_back.go_back(scanner, previous.clone());
        way_back.mark_first(scanner);
        *current = Entry::lex(scanner, Some(barrier));
        while scanner.offset() < barrier {
            way_back.mark_further(scanner);
            way_back.put(Some(Entry::lex(scanner, Some(barrier))));
        }
        // An `indent` has no parts.
        current.span != span
    }

    /// Remembers this place. It clones the extras, the current token and those that were peeked.
    pub fn checkpoint(&self) -> CursorCheckpoint<'s, T>
    where
        T: Clone,
        T::Extras: Clone,
    {
        CursorCheckpoint(self.scanner.clone().into_saved(), self.place.clone())
    }

    /// Goes to `checkpoint`, with the modes, layout and extras of that time.
    pub fn rewind(&mut self, checkpoint: CursorCheckpoint<'s, T>) {
        self.scanner.load(checkpoint.0);
        self.place = checkpoint.1;
    }

    /// The state for callbacks. Those of the current token and of peeked ones have run.
    pub fn extras(&self) -> &T::Extras {
        &self.scanner.extras
    }

    /// The same, to change it. Tokens that have been lexed already stay as they are, and so do their
    /// callbacks' effects, even when [`restoring_extras`](Self::restoring_extras).
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        self.place.way_back.keep_extras();
        &mut self.scanner.extras
    }

    /// Changes the extras from the current token on. As after a change of mode, it is lexed again.
    pub fn change_extras<R>(&mut self, change: impl FnOnce(&mut T::Extras) -> R) -> R {
        self.lex_again(|scanner| change(&mut scanner.extras))
    }

    state_controls!(T::Mode, T::__MODES, T::__MODE_IDS);

    fn lex_state(&self) -> &LexState<T::__Machine> {
        self.place.way_back.state()
    }

    fn control(&mut self, control: Control) -> Result<(), LexError> {
        self.lex_again(|scanner| scanner.control(control))
    }

    /// Makes `change` just after the last token taken.
    fn lex_again<R>(&mut self, change: impl FnOnce(&mut Scanner<'s, T>) -> R) -> R {
        let Place { current, previous, way_back, .. } = &mut self.place;
        way_back.go_back(&mut self.scanner, previous.clone());
        let result = change(&mut self.scanner);
        way_back.mark_first(&mut self.scanner);
        *current = Entry::lex(&mut self.scanner, None);
        result
    }
}

impl<'s, T: Lexer<'s> + Clone> Clone for Place<'s, T> {
    fn clone(&self) -> Self {
        let Self { current, previous, asked, way_back } = self;
        let (current, previous) = (current.clone(), previous.clone());
        Self { current, previous, asked: asked.clone(), way_back: way_back.clone() }
    }
}

impl<'s, T: Lexer<'s, Extras: Clone> + Clone> Clone for TokenCursor<'s, T> {
    fn clone(&self) -> Self {
        Self { scanner: self.scanner.clone(), place: self.place.clone() }
    }
}

impl<'s, T: Lexer<'s, Extras: Clone> + Clone> Clone for CursorCheckpoint<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone())
    }
}

impl<'s, T: Lexer<'s>> Debug for TokenCursor<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TokenCursor({} at {:?})", self.token().name(), self.span())
    }
}

impl<'s, T: Lexer<'s>> Debug for CursorCheckpoint<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CursorCheckpoint(at {:?})", self.1.current.span)
    }
}
