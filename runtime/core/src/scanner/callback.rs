//! What callbacks may return.

use super::{Lexer, Scanner};

/// Returned by a callback to drop the text that matched.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Skip;

/// Returned by a callback that decides whether its match is a token.
///
/// ```
/// use maxmunch::{Filter, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// enum Tok {
///     #[regex(" +", |s| match s.slice().len() { 1 => Filter::Skip, n => Filter::Emit(n) })]
///     Gap(usize),
/// }
///
/// assert_eq!(Tok::lexer(" ").next(), None);
/// assert_eq!(Tok::lexer("   ").next(), Some(Ok(Tok::Gap(3))));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Filter<T> {
    /// Produce a token from this value.
    Emit(T),
    /// Drop the text.
    Skip,
}

/// A [`Filter`] that can also fail.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum FilterResult<T, E> {
    /// Produce a token from this value.
    Emit(T),
    /// Drop the text.
    Skip,
    /// Report this error.
    Error(E),
}

/// A callback that drops the text that matched.
pub fn skip<'s, T: Lexer<'s>>(_: &mut Scanner<'s, T>) -> Skip {
    Skip
}
