//! What the package `maxmunch-logos` exports beyond our own names.
//!
//! It stands here because only this crate may make every [`Logos`] a [`Lexer`](crate::Lexer), or
//! give [`Scanner`] methods.

#[allow(missing_docs, reason = "public only through `__private`")]
mod error;
mod source;
mod token;

pub use error::{CalledBack, ConvertedError, ErrorDespiteFrom};
pub use source::{Chunk, Source, check_source};
pub use token::{Logos, Named};

use crate::base::Span;
use crate::scanner::Scanner;

impl<'s, T: Logos<'s>> Scanner<'s, T> {
    /// Lexes `source` as the first part of a longer input. Only on the stand-in for logos.
    ///
    /// `next` gives `None` where the next item depends on what is yet to come. The span is then
    /// empty, and [`remainder`](Self::remainder) is the text to lex again once there is more.
    pub fn new_partial(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, T::Extras::default())
    }

    /// Like [`new_partial`](Self::new_partial), with the given state for callbacks.
    pub fn partial_with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::with_extras(source, extras).into_partial()
    }

    /// The old name of [`span`](Self::span). Only on the stand-in for logos.
    #[deprecated = "use `span`"]
    pub fn range(&self) -> Span {
        self.span()
    }
}
