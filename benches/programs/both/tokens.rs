//! The ways of peeking that both generators allow.

use std::ops::Range;

use crate::generator::{Lexer, Scanner};

/// What the parser reads. A lexing error ends the input.
///
/// Every implementation is always inlined, so that the parser is compiled as if it were written
/// for that one way of peeking.
pub(crate) trait Tokens<T> {
    fn peek(&mut self) -> Option<T>;
    fn pop(&mut self) -> Option<(T, Range<usize>)>;
}

/// Keeps the scanner one token ahead.
pub(crate) struct Slot<'s, T: Lexer<'s>> {
    next: Option<T>,
    scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Slot<'s, T> {
    pub(crate) fn new(mut scanner: Scanner<'s, T>) -> Self {
        Self { next: next_kind(&mut scanner), scanner }
    }
}

impl<'s, T: Lexer<'s> + Copy> Tokens<T> for Slot<'s, T> {
    #[inline(always)]
    fn peek(&mut self) -> Option<T> {
        self.next
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<(T, Range<usize>)> {
        let token = (self.next?, self.scanner.span());
        self.next = next_kind(&mut self.scanner);
        Some(token)
    }
}

/// Peeks by lexing with a copy of the scanner.
pub(crate) struct Cloning<'s, T: Lexer<'s>>(pub(crate) Scanner<'s, T>);

impl<'s, T: Lexer<'s>> Cloning<'s, T>
where
    Scanner<'s, T>: Clone,
{
    /// This is a function of its own, as it is in programs that peek this way.
    fn next_of_copy(&self) -> Option<T> {
        next_kind(&mut self.0.clone())
    }
}

impl<'s, T: Lexer<'s>> Tokens<T> for Cloning<'s, T>
where
    Scanner<'s, T>: Clone,
{
    #[inline(always)]
    fn peek(&mut self) -> Option<T> {
        self.next_of_copy()
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<(T, Range<usize>)> {
        Some((next_kind(&mut self.0)?, self.0.span()))
    }
}

#[inline(always)]
fn next_kind<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>) -> Option<T> {
    match scanner.next() {
        Some(Ok(kind)) => Some(kind),
        _ => None,
    }
}
