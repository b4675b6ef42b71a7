//! Choosing one of a grammar's dialects.

use super::{Control, Lexer, Scanner};
use crate::machine::ModeId;

/// The derive implements this for a grammar that declares dialects.
#[diagnostic::on_unimplemented(message = "`{Self}` has no `#[lexer(dialects(…))]`")]
pub trait Dialects {
    type __Dialect;
    const __FIRST_MODE: fn(Self::__Dialect) -> ModeId;
}

/// Chooses one of the dialects of `#[lexer(dialects(…))]`, for a [`Scanner`], a `Feed` or a `Stream`.
///
/// ```
/// use maxmunch::{InDialect, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(dialects(Old, New))]
/// enum Tok {
///     #[regex("[a-z]+")] Name,
///     #[token("await", dialect = New)] Await,
/// }
///
/// assert_eq!(Tok::lexer("await").next(), Some(Ok(Tok::Name)));
/// assert_eq!(Tok::lexer("await").in_dialect(TokDialect::New).next(), Some(Ok(Tok::Await)));
/// ```
pub trait InDialect: Sized {
    /// The enum of dialects that the derive declares: `TokDialect` for `Tok`.
    type Dialect;

    /// Lexes all later tokens in `dialect`.
    ///
    /// The dialect is part of a [`State`](crate::State), so [`resume`](Scanner::resume) replaces it.
    #[must_use]
    fn in_dialect(self, dialect: Self::Dialect) -> Self;
}

impl<'s, T: Lexer<'s> + Dialects> InDialect for Scanner<'s, T> {
    type Dialect = T::__Dialect;

    fn in_dialect(mut self, dialect: T::__Dialect) -> Self {
        // Only a push can fail.
        _ = self.control(Control::Dialect(T::__FIRST_MODE(dialect)));
        self
    }
}
