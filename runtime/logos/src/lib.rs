#![doc = include_str!("../README.md")]
#![no_std]

// Only logos's names stand at the top, so that `use logos::*` brings in nothing new that could
// clash with a user's `Token` or `Position`.
#[doc(inline)]
pub use ::maxmunch::__private::{Logos, LogosSource as Source};
#[doc(inline)]
pub use ::maxmunch::{Filter, FilterResult, Scanner as Lexer, Skip, Span, SpannedIter, skip};

/// Implements [`Logos`](trait@Logos) for a token enum.
///
/// It reads `#[logos(…)]`, `#[token(…)]` and `#[regex(…)]` as logos does, and takes every option of
/// [maxmunch's derive](derive@::maxmunch::Lexer) as well.
#[cfg(not(feature = "debug"))]
#[doc(inline)]
pub use ::maxmunch::__private::derive::Logos;

/// Implements [`Logos`](trait@Logos) for a token enum.
///
/// It reads `#[logos(…)]`, `#[token(…)]` and `#[regex(…)]` as logos does, and takes every option of
/// [maxmunch's derive](derive@::maxmunch::Lexer) as well. `export_dir` writes a state diagram.
#[cfg(feature = "debug")]
#[doc(inline)]
pub use ::maxmunch::__private::derive::ExportingLogos as Logos;

#[doc(hidden)]
pub use ::maxmunch::__private;

/// Reading text and bytes in the same way.
pub mod source {
    #[doc(inline)]
    pub use ::maxmunch::__private::{Chunk, LogosSource as Source};
}

/// What logos does not have: all of maxmunch's own names, and [`Named`](self::maxmunch::Named).
pub mod maxmunch {
    #[doc(inline)]
    pub use ::maxmunch::__private::Named;
    #[doc(no_inline)]
    pub use ::maxmunch::*;
}
