//! All of the input, skipped text included.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::Scanner;
use super::drive::Step;
use crate::engine::{ActionId, Bounds, Effect, Yield};
use crate::lexer::Lexer;
use crate::token::Span;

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

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Yields the tokens and errors, and also the text between them, for a formatter or a lossless
    /// tree.
    ///
    /// Each span starts where the last one ended, from the start of the source to its end. Each
    /// match of a skip is one piece; so are a BOM, and the blanks and line breaks that layout
    /// drops. If items have been taken already, the pieces start after them.
    ///
    /// ```
    /// use maxmunch::{Lexer, Piece};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(skip " +")]
    /// enum Tok {
    ///     #[regex("[a-z]+")] Name,
    ///     #[regex("#.*", skip)] Comment,
    /// }
    ///
    /// assert!(Tok::lexer("a #b").pieces().eq([
    ///     (Piece::Token(Tok::Name), 0..1),
    ///     (Piece::Skipped(None), 1..2),
    ///     (Piece::Skipped(Some(Tok::Comment.code())), 2..4),
    /// ]));
    /// ```
    pub fn pieces(self) -> Pieces<'s, T> {
        let covered = if self.cursor.end == 0 { 0 } else { self.span().end };
        Pieces { scanner: self, covered, next: None }
    }
}

impl<'s, T: Lexer<'s>> Pieces<'s, T> {
    /// The scanner, which may be one piece ahead. Use it to read the extras.
    pub fn get_ref(&self) -> &Scanner<'s, T> {
        &self.scanner
    }

    /// The next mark or match.
    fn step(&mut self) -> Option<(Piece<T, T::Error>, Span)> {
        let mut bounds = Bounds { names_skips: true, ..self.scanner.bounds() };
        let piece = match self.scanner.step(ActionId::UNDECIDED, &mut bounds) {
            Step::Item(Ok(token)) => Piece::Token(token),
            Step::Item(Err(error)) => Piece::Error(error),
            Step::Skipped(action) => {
                Piece::Skipped(match Effect::of::<T::__Machine>(action.get()).yields {
                    Yield::Variant(ActionId(code)) => Some(code),
                    Yield::Skip(code) => code,
                })
            }
            Step::Stopped => return None,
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
