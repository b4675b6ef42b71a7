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
            if matches!(self.next, None) {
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
        if !Self::CUTS_AHEAD {
            return self.pop_kind_inline();
        }
        if let Some(kind) = self.replace_early_kind() {
            return Some(Ok(kind));
        }
        rarely();
        self.pop_kind_slowly()
    }

    #[inline(never)]
    fn pop_kind_slowly(&mut self) -> Option<Result<T, T::Error>> {
        self.pop_kind_inline()
    }

    #[inline(always)]
    fn pop_kind_inline(&mut self) -> Option<Result<T, T::Error>> {
        if matches!(self.next, None) && !self.fill(false) {
            return None;
        }
        let item = self.next.take();
        self.note_taken(&item, false);
        match item {
            Some(Ok(Token { kind, .. })) => Some(Ok(kind)),
            Some(Err(Located { error, .. })) => Some(Err(error)),
            None => None,
        }
    }

    /// The text of the last token taken.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        let (Span { start, end }, base) = (self.span(), self.source.base);
        crate::source::part(self.source.text, start - base..end - base)
    }
}
