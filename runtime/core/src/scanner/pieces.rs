//! All of the input, skipped text included.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::drive::{Report, Step};
use super::{Lexer, Scanner};
use crate::base::Span;
use crate::cut::{Found, Limits};
use crate::machine::{ActionId, Effect, Yield};

/// A part of the input. Yielded by [`Scanner::pieces`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Piece<T, E> {
    /// A token.
    Token(T),
    /// An error.
    Error(E),
    /// Text that the scanner drops. If the rule stands on a variant, this has its
    /// [`code`](Lexer::code).
    Skipped(Option<u16>),
}

/// Yields each [`Piece`] with its span. Made by [`Scanner::pieces`].
pub struct Pieces<'s, T: Lexer<'s>> {
    scanner: Scanner<'s, T>,
    /// The end of the last piece.
    covered: usize,
    /// A piece that waits behind the blanks before it, which layout has taken.
    next: Option<(Piece<T, T::Error>, Span)>,
}

impl<'s, T: Lexer<'s>> Pieces<'s, T> {
    pub(super) fn new(scanner: Scanner<'s, T>) -> Self {
        let covered = if scanner.cursor.end == 0 { 0 } else { scanner.span().end };
        Self { scanner, covered, next: None }
    }

    /// The scanner, which may be one piece ahead. Use it to read the extras.
    pub fn get_ref(&self) -> &Scanner<'s, T> {
        &self.scanner
    }

    /// The next mark or match.
    fn step(&mut self) -> Option<(Piece<T, T::Error>, Span)> {
        let limits = Limits { names_skips: true, ..self.scanner.limits() };
        let mut report = Report::default();
        let piece =
            match (self.scanner.step(ActionId::UNDECIDED, &limits, &mut report), report.found) {
                (Step::Item(item), _) => {
                    self.scanner.recover(item).map_or_else(Piece::Error, Piece::Token)
                }
                (Step::Skipped, Some(Found::Action(action))) => {
                    Piece::Skipped(match Effect::of::<T::__Machine>(action).yields {
                        Yield::Variant(ActionId(code)) => Some(code),
                        Yield::Skip(code) => code,
                    })
                }
                (Step::Skipped | Step::Stopped, _) => return None,
            };
        Some((piece, self.scanner.span()))
    }
}

impl<'s, T: Lexer<'s>> Iterator for Pieces<'s, T> {
    type Item = (Piece<T, T::Error>, Span);

    fn next(&mut self) -> Option<Self::Item> {
        let mut gap_end = self.scanner.base;
        if self.covered >= gap_end {
            self.next = self.next.take().or_else(|| self.step());
            gap_end = self.next.as_ref().map_or(self.scanner.span().end, |(_, span)| span.start);
        }
        let piece = if self.covered < gap_end {
            (Piece::Skipped(None), self.covered..gap_end)
        } else {
            self.next.take()?
        };
        self.covered = piece.1.end;
        Some(piece)
    }
}

impl<'s, T: Lexer<'s>> FusedIterator for Pieces<'s, T> {}

impl<'s, T: Lexer<'s, Extras: Clone, Error: Clone> + Clone> Clone for Pieces<'s, T> {
    fn clone(&self) -> Self {
        Self { scanner: self.scanner.clone(), covered: self.covered, next: self.next.clone() }
    }
}

impl<'s, T: Lexer<'s, Extras: Debug>> Debug for Pieces<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pieces").field(&self.scanner).finish()
    }
}
