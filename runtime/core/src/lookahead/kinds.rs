//! Peeking and popping on whole input without positions.

use super::Lookahead;
use crate::engine::rarely;
use crate::error::Located;
use crate::lexer::Lexer;
use crate::scanner::Scanner;
use crate::token::{Span, Token};

impl<'s, T: Lexer<'s>> Lookahead<Scanner<'s, T>> {
    /// As [`peek`](Self::peek), with only the token's kind. It is faster, as no position is worked
    /// out.
    #[inline(always)]
    pub fn peek_kind(&mut self, n: usize) -> Option<Result<&T, &T::Error>> {
        let item = if n > 0 {
            self.peek_further(n, false)?
        } else {
            // Where a pop makes the next token early, a peek seldom has to.
            if Self::CUTS_AHEAD {
                if matches!(self.next, None) {
                    rarely();
                    self.fill(true);
                }
            } else if matches!(self.next, None) {
                self.fill(true);
            }
            let Some(item) = &self.next else { return None };
            item
        };
        Some(match item {
            Ok(token) => Ok(&token.kind),
            Err(located) => Err(&located.error),
        })
    }

    /// As [`pop`](Self::pop), with only the token's kind. It is faster, as no position is worked
    /// out; [`span`](Self::span), [`slice`](Self::slice) and [`position`](Self::position) still
    /// describe the token.
    #[inline(always)]
    pub fn pop_kind(&mut self) -> Option<Result<T, T::Error>> {
        let item = if !Self::CUTS_AHEAD {
            self.pop_unlocated()
        } else if let Some(kind) = self.replace_early_kind() {
            return Some(Ok(kind));
        } else {
            rarely();
            self.pop_unlocated_slowly();
            self.handed_out.take()
        };
        match item {
            Some(Ok(Token { kind, .. })) => Some(Ok(kind)),
            Some(Err(Located { error, .. })) => Some(Err(error)),
            None => None,
        }
    }

    /// Were the item returned, the caller would have to test every item for what it is.
    #[inline(never)]
    fn pop_unlocated_slowly(&mut self) {
        self.handed_out = self.pop_unlocated();
    }

    #[inline(always)]
    fn pop_unlocated(&mut self) -> Option<Result<Token<'s, T>, Located<T::Error>>> {
        if matches!(self.next, None) && !self.fill(false) {
            return None;
        }
        let item = self.next.take();
        self.note_taken(&item, false);
        item
    }

    /// The text of the last token taken.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        let (Span { start, end }, base) = (self.span(), self.source.base);
        crate::source::part(self.source.text, start - base..end - base)
    }
}
