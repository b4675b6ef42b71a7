//! What only a look-ahead over whole input can do: go back any distance, and change grammar.

use core::fmt::{self, Debug};

use super::Lookahead;
use crate::lexer::Lexer;
use crate::scanner::Scanner;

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
        let mut later = core::mem::replace(self, checkpoint.0);
        // A parser that backtracks would otherwise lose its caches again and again.
        if core::ptr::eq(self.source.text, later.source.text) {
            self.source.cursor.swap_rewinds(&mut later.source.cursor);
            core::mem::swap(&mut self.precut, &mut later.precut);
            self.precut.desync();
        }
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
        Self(self.0.clone())
    }
}

impl<'s, T: Lexer<'s>> Debug for Checkpoint<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Checkpoint").field(&self.0).finish()
    }
}
