//! Making the user's error type as logos does.

use core::error::Error;
use core::fmt::{self, Display};
use core::marker::PhantomData;

use super::Logos;
use crate::base::LexError;
use crate::scanner::Scanner;
use crate::scanner::glue::ErrorMaker;

/// logos makes an error by `Default`, and we prefer `From<LexError>`. A type that converts from
/// *any* error has that without its author's knowing, so it is made by `Default` too.
///
/// Called on `&&&&ErrorMaker`, this comes before the other ways.
pub trait ErrorDespiteFrom<E> {
    fn make(&self, error: LexError) -> E;
}

impl<E: From<Unnameable> + Default> ErrorDespiteFrom<E> for &&&ErrorMaker<E> {
    fn make(&self, _: LexError) -> E {
        E::default()
    }
}

/// An error that no other crate can name, so that only a blanket impl converts from it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub enum Unnameable {
    #[default]
    Error,
}

impl Display for Unnameable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl Error for Unnameable {}

/// The result of the callback in `error(E, callback)`, which logos lets be anything `Into<E>`.
pub struct CalledBack<R, E>(R, PhantomData<E>);

impl<R, E> CalledBack<R, E> {
    pub fn new<'s, T: Logos<'s, Error = E>>(
        scanner: &mut Scanner<'s, T>,
        callback: impl FnOnce(&mut Scanner<'s, T>) -> R,
    ) -> Self {
        Self(callback(scanner), PhantomData)
    }
}

/// An inherent method is tried first, which infers the type in `|_| Default::default()`.
impl<E> CalledBack<E, E> {
    pub fn into_error(self) -> E {
        self.0
    }
}

pub trait ConvertedError<E> {
    fn into_error(self) -> E;
}

impl<R: Into<E>, E> ConvertedError<E> for CalledBack<R, E> {
    fn into_error(self) -> E {
        self.0.into()
    }
}
