//! A scanner's results with their places.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::ops::{Deref, DerefMut};

use super::drive::Whole;
use super::{Lexer, Scanner};
use crate::base::{Located, Position, Span, Token};

/// Yields each result with its span. Made by [`Scanner::spanned`]; dereferences to the scanner.
pub struct SpannedIter<'s, T: Lexer<'s>> {
    pub(super) scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Iterator for SpannedIter<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.scanner.drive(
            &mut Whole,
            #[inline(always)]
            |scanner| scanner.unnoted_span(),
            #[inline(always)]
            |span, result| (result, span),
        )
    }
}

/// Yields [`Token`]s and [`Located`] errors. Made by [`Scanner::tokens`]; dereferences to the
/// scanner.
pub struct Tokens<'s, T: Lexer<'s>> {
    pub(super) scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Iterator for Tokens<'s, T> {
    type Item = Result<Token<'s, T>, Located<T::Error>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.scanner.drive(
            &mut Whole,
            #[inline(always)]
            |scanner| scanner.place(),
            #[inline(always)]
            |place, result| place.with(result),
        )
    }
}

/// Yields `(start, token, end)` and [`Located`] errors. Made by [`Scanner::triples`]; dereferences
/// to the scanner.
pub struct Triples<'s, T: Lexer<'s>> {
    pub(super) scanner: Scanner<'s, T>,
}

impl<'s, T: Lexer<'s>> Iterator for Triples<'s, T> {
    type Item = Result<(usize, T, usize), Located<T::Error>>;

    fn next(&mut self) -> Option<Self::Item> {
        let result = self.scanner.next()?;
        let span = self.scanner.span();
        Some(match result {
            Ok(kind) => Ok((span.start, kind, span.end)),
            Err(error) => Err(Located { error, span, position: self.scanner.position() }),
        })
    }
}

macro_rules! wraps_scanner {
    ($($adapter:ident),*) => {$(
        impl<'s, T: Lexer<'s>> $adapter<'s, T> {
            /// As [`Scanner::position`], which `Iterator::position` would hide.
            pub fn position(&mut self) -> Position {
                self.scanner.position()
            }
        }

        impl<'s, T: Lexer<'s>> FusedIterator for $adapter<'s, T> {}

        impl<'s, T: Lexer<'s>> Deref for $adapter<'s, T> {
            type Target = Scanner<'s, T>;

            fn deref(&self) -> &Self::Target {
                &self.scanner
            }
        }

        impl<'s, T: Lexer<'s>> DerefMut for $adapter<'s, T> {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.scanner
            }
        }

        impl<'s, T: Lexer<'s, Extras: Clone>> Clone for $adapter<'s, T> {
            fn clone(&self) -> Self {
                Self { scanner: self.scanner.clone() }
            }
        }

        impl<'s, T: Lexer<'s, Extras: Debug>> Debug for $adapter<'s, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($adapter)).field(&self.scanner).finish()
            }
        }
    )*};
}

wraps_scanner!(SpannedIter, Tokens, Triples);
