//! Looking at a grammar's automaton.

#[cfg(feature = "alloc")]
mod trace;

#[cfg(feature = "alloc")]
pub use trace::{Attempt, Trace};

use crate::machine::Table;
use crate::scanner::Lexer;

/// Views of a grammar. `#[lexer(inspect)]` implements it; without that, none of this is built.
///
/// The views show the whole automaton, with the keywords that the compiled lexer hashes instead.
/// They are for people, and their layout may change.
///
/// ```
/// use maxmunch::{Inspect, Lexer};
///
/// #[derive(Lexer)]
/// #[lexer(inspect)]
/// enum Tok {
///     #[token("hour")] Hour,
///     #[token("hourglass")] Hourglass,
/// }
///
/// assert!(Tok::dot().starts_with("digraph"));
/// let attempt = Tok::trace("hourglas!").next().unwrap();
/// assert_eq!((attempt.marks.as_str(), attempt.winner), ("---=----*", Some("Hour")));
/// ```
pub trait Inspect<'s>: Lexer<'s> {
    #[doc(hidden)]
    const __VIEWS: &'static Views;

    /// A state diagram in Graphviz's DOT language.
    fn dot() -> &'static str {
        Self::__VIEWS.dot
    }

    /// The transition table: states by character classes.
    fn table() -> &'static str {
        Self::__VIEWS.table
    }

    /// Which fast paths the grammar got, and why not the others.
    fn fast_paths() -> &'static str {
        Self::__VIEWS.fast_paths
    }

    /// Why `source` is cut as it is: one [`Attempt`] for each match or error.
    /// With extras that have no default, use [`Trace::new`].
    #[cfg(feature = "alloc")]
    fn trace(source: &'s Self::Source) -> Trace<'s, Self>
    where
        Self::Extras: Default,
    {
        Trace::new(Self::lexer(source))
    }
}

#[doc(hidden)]
pub struct Views {
    pub dot: &'static str,
    pub table: &'static str,
    pub fast_paths: &'static str,
    /// Its "actions" index `verdicts`.
    pub automaton: Table,
    /// The rules that match together, winner first.
    pub verdicts: &'static [&'static [&'static str]],
    /// Empty if the grammar declares none.
    pub modes: &'static [&'static str],
}
