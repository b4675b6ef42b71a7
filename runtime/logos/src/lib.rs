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
/// [maxmunch's derive](derive@::maxmunch::Lexer) as well. Under the feature `debug`, `export_dir`
/// writes a state diagram.
#[doc(inline)]
pub use derive::Logos;

/// A derive cannot see this crate's features, so there is one for each set of them.
mod derive {
    #[cfg(all(feature = "debug", not(feature = "forbid_unsafe")))]
    pub use maxmunch_macros::ExportingLogos as Logos;
    #[cfg(not(any(feature = "debug", feature = "forbid_unsafe")))]
    pub use maxmunch_macros::Logos;
    #[cfg(all(feature = "debug", feature = "forbid_unsafe"))]
    pub use maxmunch_macros::SafeExportingLogos as Logos;
    #[cfg(all(not(feature = "debug"), feature = "forbid_unsafe"))]
    pub use maxmunch_macros::SafeLogos as Logos;
}

/// The names in logos's hidden module, which editors import by accident. Only logos's own generated
/// code has a use for them, so here they are empty.
#[doc(hidden)]
pub mod internal {
    pub trait CallbackResult {}
    pub trait CallbackRetVal {}
    pub trait LexerInternal {}
    pub trait SkipCallbackResult {}
    pub trait SkipResult {}
    pub trait SkipRetVal {}
}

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
