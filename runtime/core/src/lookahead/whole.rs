//! What a look-ahead can do only over whole input: do without positions, go back any distance, and
//! change grammar.

use core::fmt::{self, Debug};

use super::Lookahead;
use super::peeking::Peeked;
use crate::base::{Located, Token};
use crate::scanner::{Lexer, Saved, Scanner};

/// A place to come back to, extras included. Made by [`Lookahead::checkpoint`].
pub struct Checkpoint<'s, T: Lexer<'s>>(Saved<'s, T>, Peeked<Scanner<'s, T>>);

impl<'s, T: Lexer<'s>> Lookahead<Scanner<'s, T>> {
    /// As [`peek`](Self::peek), with only the token's kind. It is faster, as no position is worked
    /// out.
    #[inline(always)]
    pub fn peek_kind(&mut self, n: usize) -> Option<Result<&T, &T::Error>> {
        match self.peek_item(n, false) {
            Some(Ok(token)) => Some(Ok(&token.kind)),
            Some(Err(located)) => Some(Err(&located.error)),
            None => None,
        }
    }

    /// As [`pop`](Self::pop), with only the token's kind. It is faster, as no position is worked
    /// out; [`span`](Self::span), [`slice`](Self::slice) and [`position`](Self::position) still
    /// describe the token.
    #[inline(always)]
    pub fn pop_kind(&mut self) -> Option<Result<T, T::Error>> {
        match self.pop_item(false) {
            Some(Ok(Token { kind, .. })) => Some(Ok(kind)),
            Some(Err(Located { error, .. })) => Some(Err(error)),
            None => None,
        }
    }

    /// The text of the last token taken.
    pub fn slice(&self) -> &'s T::Source {
        self.source.text_of(self.span())
    }

    /// Remembers this place. It clones the extras and the peeked tokens.
    pub fn checkpoint(&self) -> Checkpoint<'s, T>
    where
        Self: Clone,
    {
        let Self { source, peeked, .. } = self.clone();
        Checkpoint(source.into_saved(), peeked)
    }

    /// Goes to `checkpoint`, with the modes, layout and extras of that time.
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        self.source.load(checkpoint.0);
        self.peeked = checkpoint.1;
    }

    /// As [`Scanner::morph`], from the last token taken.
    pub fn morph<U>(self) -> Lookahead<Scanner<'s, U>>
    where
        U: Lexer<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        Lookahead::new(self.into_inner().morph())
    }
}

impl<'s, T: Lexer<'s, Extras: Clone, Error: Clone> + Clone> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), self.1.clone())
    }
}

impl<'s, T: Lexer<'s>> Debug for Checkpoint<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").finish_non_exhaustive()
    }
}
