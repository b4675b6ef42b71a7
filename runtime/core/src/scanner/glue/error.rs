//! How a lexing error becomes the user's own error type.

use core::fmt::Display;
use core::marker::PhantomData;

use crate::base::LexError;
use crate::scanner::{Lexer, Scanner};

/// Calls the callback of `error(E, callback)`, giving a closure its types.
pub fn error_from_callback<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
    callback: impl FnOnce(&mut Scanner<'s, T>) -> T::Error,
) -> T::Error {
    callback(scanner)
}

/// Makes an `E` by `From<LexError>`, else by `Default`. Called on `&&&ErrorMaker`, where method
/// resolution takes the impl with the most references that applies.
pub struct ErrorMaker<E>(PhantomData<E>);

impl<E> ErrorMaker<E> {
    pub const NEW: Self = Self(PhantomData);
}

pub trait ErrorByFrom<E> {
    fn make(&self, error: LexError) -> E;
}

impl<E: From<LexError>> ErrorByFrom<E> for &&ErrorMaker<E> {
    fn make(&self, error: LexError) -> E {
        E::from(error)
    }
}

pub trait ErrorByDefault<E> {
    fn make(&self, error: LexError) -> E;
}

impl<E: Default> ErrorByDefault<E> for &ErrorMaker<E> {
    fn make(&self, _: LexError) -> E {
        E::default()
    }
}

/// The last resort, there to word the compile error.
pub trait ErrorUnmakeable<E> {
    fn make(&self, error: LexError) -> E
    where
        E: LexerError,
    {
        E::make(error)
    }
}

impl<E> ErrorUnmakeable<E> for ErrorMaker<E> {}

#[diagnostic::on_unimplemented(
    message = "the lexer cannot make its error type `{Self}` when lexing fails",
    label = "needs `From<maxmunch::LexError>` or `Default`",
    note = "or give it a callback: `#[lexer(error({Self}, |scanner| …))]`"
)]
pub trait LexerError {
    fn make(error: LexError) -> Self;
}

/// Finds out whether an error can be displayed. Called on `&Shown`, so that [`ByDisplay`] is tried
/// first.
pub struct Shown<'a, E>(pub &'a E);

pub trait ByDisplay<'a> {
    fn display(&self) -> Option<&'a dyn Display>;
}

impl<'a, E: Display> ByDisplay<'a> for Shown<'a, E> {
    fn display(&self) -> Option<&'a dyn Display> {
        Some(self.0)
    }
}

pub trait NoDisplay<'a> {
    fn display(&self) -> Option<&'a dyn Display> {
        None
    }
}

impl<'a, E> NoDisplay<'a> for &Shown<'a, E> {}
