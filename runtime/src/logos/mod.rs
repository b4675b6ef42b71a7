//! What the package `maxmunch-logos` exports beyond our own names.
//!
//! It stands here because only this crate may make every [`Logos`] a [`Lexer`](crate::Lexer), or
//! give [`Scanner`] methods.

mod source;
mod token;

pub use source::{Chunk, Source, check_source};
pub use token::{Logos, Named};

use crate::scanner::Scanner;
use crate::token::Span;

impl<'s, T: Logos<'s>> Scanner<'s, T> {
    /// The old name of [`span`](Self::span).
    #[deprecated = "use `span`"]
    #[inline]
    pub fn range(&self) -> Span {
        self.span()
    }
}
