//! Early tokens: a pop makes the next token at once if a batch has its match, so that the parser's
//! peek is a single load.
//!
//! Only plain tokens are made early. They run no callback and leave the state as it is, so nobody
//! can tell. For the same reason they need no bookmark until something unusual happens.

use core::mem;

use super::Lookahead;
use super::sources::{Rewind, TokenSource};
use crate::lexer::Lexer;
use crate::scanner::Scanner;

/// `None`, with the hint that [`rarely`](crate::engine::rarely) gives.
#[cold]
#[inline(always)]
fn rarely_none<T>() -> Option<T> {
    None
}

impl<S: TokenSource> Lookahead<S> {
    /// Fills the empty `next` with an early token, if there is one.
    #[inline(always)]
    pub(super) fn make_early(&mut self, locates: bool) {
        self.next = self.source.make_early(&mut self.precut);
        self.is_early = self.next.is_some();
        if locates && let Some(item) = &mut self.next {
            self.source.locate(item, &mut self.tracker);
            self.located = 1;
        }
    }

    /// The usual `pop`: one early token goes out, and the next comes in.
    #[inline(always)]
    pub(super) fn replace_early(&mut self) -> Option<S::Item> {
        if !self.is_early {
            return rarely_none();
        }
        if self.located == 0 {
            return rarely_none();
        }
        let Some(next) = &self.next else { return rarely_none() };
        let Some(span) = S::token_span(next).cloned() else { return rarely_none() };
        let mut following = self.source.make_early(&mut self.precut)?;
        self.source.move_over(&span);
        (self.taken.start, self.taken.end) = (span.start, span.end);
        self.source.locate(&mut following, &mut self.tracker);
        self.next.replace(following)
    }

    /// Makes an early token an ordinary peeked one.
    #[inline]
    pub(super) fn settle(&mut self) {
        if S::CUTS_AHEAD
            && mem::take(&mut self.is_early)
            && let Some(item) = self.next.take()
        {
            if let Some(span) = S::token_span(&item) {
                self.source.move_over(span);
            }
            let before = self.begin_peek(self.pulled);
            self.make_next(before, item);
            self.pulled += 1;
        }
    }
}

impl<'s, T: Lexer<'s>> Lookahead<Scanner<'s, T>> {
    pub(super) const CUTS_AHEAD: bool = <Scanner<'s, T> as Rewind<_, _>>::CUTS_AHEAD;

    /// As [`replace_early`](Self::replace_early), writing only the kind and the span.
    #[inline(always)]
    pub(super) fn replace_early_kind(&mut self) -> Option<T> {
        let (true, Some(Ok(next))) = (self.is_early, &mut self.next) else { return rarely_none() };
        let following = self.source.make_early(&mut self.precut)?.ok()?;
        self.source.move_over(&next.span);
        (self.taken.start, self.taken.end, self.located) = (next.span.start, next.span.end, 0);
        // The flag is false already. Storing that lets LLVM drop its test in a following `span()`.
        debug_assert!(!self.was_lent);
        self.was_lent = false;
        next.span = following.span;
        Some(mem::replace(&mut next.kind, following.kind))
    }
}
