//! The public face of a list.

use alloc::boxed::Box;
use core::fmt::{self, Debug};
use core::mem::needs_drop;

use super::fill::{Saving, fill_store};
use super::restart::Restart;
use super::store::{FirstState, Store, StoreOf, Stores};
use super::{ListIter, Settings};
use crate::base::Span;
use crate::machine::Machine;
use crate::scanner::{Holds, Lexer, Listable, Listed, Scanner, Types};
use crate::state::LexState;

/// All the tokens and errors of a text, in flat arrays. It does not hold the text.
///
/// This is the fastest way to lex a whole text, since the list is filled thousands of bytes at a
/// time. After an edit, [`relex`](Self::relex) brings it up to date.
///
/// ```
/// use maxmunch::{LexError, Lexer, TokenList};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " +")]
/// enum Tok {
///     #[regex("[a-z]+")] Name,
///     #[token("=")] Equals,
/// }
///
/// let list = TokenList::<Tok>::new("size = ?");
/// assert_eq!(list.items(), [Ok(Tok::Name), Ok(Tok::Equals), Err(LexError::Unrecognized)]);
/// assert_eq!((list.span(1), list.index_at(2), list.index_at(4)), (5..6, Some(0), None));
/// ```
///
/// Offsets are stored in 32 bits. In a text of 4 GiB or more, the items that fit are followed by
/// one empty [`LexError::TooLong`](crate::LexError::TooLong).
pub struct TokenList<T: Listed>(<T::__List as Types>::Of<Stores>);

/// Whether values of this type are all alike, so that they need not be saved.
pub(super) const fn holds_nothing<X>() -> bool {
    size_of::<X>() == 0 && !needs_drop::<X>()
}

impl<'s, T: Lexer<'s>> TokenList<T> {
    /// Lexes all of `source`. The items are those that [`Lexer::lexer`] gives.
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// Like [`new`](Self::new), with the given state for callbacks.
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::__with_settings(source, extras, Settings::usual::<T::__Machine>())
    }

    /// Lexes all of the scanner's source, starting in its dialect and modes, with its extras.
    /// [`relex`](Self::relex) keeps them.
    ///
    /// The list starts where the source does, however far the scanner has come.
    pub fn from_scanner(scanner: Scanner<'s, T>) -> Self {
        let LexState { modes, dialect, .. } = scanner.lex_state().clone();
        let first_state = Some(Box::new(LexState { modes, dialect, ..LexState::default() }));
        Self::fill(scanner.source(), scanner.extras, first_state, Settings::usual::<T::__Machine>())
    }

    #[doc(hidden)]
    pub fn __with_settings(source: &'s T::Source, extras: T::Extras, settings: Settings) -> Self {
        Self::fill(source, extras, None, settings)
    }

    fn fill(
        source: &'s T::Source,
        extras: T::Extras,
        first_state: FirstState<T::__Machine>,
        settings: Settings,
    ) -> Self {
        let clone_extras =
            if holds_nothing::<T::Extras>() { |_: &_| None } else { T::__clone_extras };
        let first_extras = clone_extras(&extras);
        // Extras that own memory may be a whole table of symbols. Most lists are never edited, so
        // such extras get their restart points from the first edit.
        let can_save =
            holds_nothing::<T::Extras>() || first_extras.is_some() && !needs_drop::<T::Extras>();
        let spacing = settings.spacing.unwrap_or(Restart::<T::Extras, T::__Machine>::SPACING);
        let saving = Saving { spacing: if can_save { spacing } else { usize::MAX }, clone_extras };
        let store = fill_store::<T>(source, extras, first_extras, first_state, settings, saving);
        Self(T::__List::wrap::<Stores>(store))
    }

    fn store(&self) -> &StoreOf<'s, T> {
        T::__List::get::<Stores>(&self.0)
    }

    pub(super) fn store_mut(&mut self) -> &mut StoreOf<'s, T> {
        T::__List::get_mut::<Stores>(&mut self.0)
    }

    /// How many items there are.
    pub fn len(&self) -> usize {
        self.items().len()
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.items().is_empty()
    }

    /// The tokens and errors, in order.
    pub fn items<'a>(&'a self) -> &'a [Result<T, T::Error>]
    where
        's: 'a,
    {
        &self.store().items
    }

    /// The bytes of the text that the item at `index` spans.
    ///
    /// # Panics
    ///
    /// If there is no such item.
    #[track_caller]
    pub fn span(&self, index: usize) -> Span {
        assert!(index < self.len(), "no item {index} in a list of {}", self.len());
        let [start, end] = self.store().spans.get(index);
        start as usize..end as usize
    }

    /// Yields each item with its span.
    pub fn iter<'a>(&'a self) -> ListIter<'a, T, T::Error>
    where
        's: 'a,
    {
        ListIter::new(self.items(), &self.store().spans)
    }

    /// The extras, as the last callback has left them.
    pub fn extras<'a>(&'a self) -> &'a T::Extras
    where
        's: 'a,
    {
        &self.store().extras
    }

    /// The index of the item whose span holds the byte at `offset`. There is none in skipped text,
    /// and an empty item such as a dedent is never the answer.
    pub fn index_at(&self, offset: usize) -> Option<usize> {
        let index = self.store().spans.count_before(offset.try_into().ok()?);
        (index < self.len() && self.span(index).start <= offset).then_some(index)
    }
}

/// As [`TokenList::iter`], which code that is generic over the grammar has to call instead.
impl<'a, T, E: 'a, X: 'a, M: Machine> IntoIterator for &'a TokenList<T>
where
    T: Listed<__List = Listable<T, E, X, M>>,
{
    type Item = (&'a Result<T, E>, Span);
    type IntoIter = ListIter<'a, T, E>;

    fn into_iter(self) -> Self::IntoIter {
        ListIter::new(&self.0.items, &self.0.spans)
    }
}

impl<'s, T: Lexer<'s, Error: Clone, Extras: Clone> + Clone> Clone for TokenList<T> {
    fn clone(&self) -> Self {
        let store = self.store();
        Self(T::__List::wrap::<Stores>(Store {
            items: store.items.clone(),
            spans: store.spans.clone(),
            extras: store.extras.clone(),
            first_extras: store.first_extras.clone(),
            first_state: store.first_state.clone(),
            restarts: store.restarts.clone(),
            ..*store
        }))
    }
}

/// Lists are equal if their items, spans and extras are.
impl<'s, T: Lexer<'s, Error: PartialEq, Extras: PartialEq> + PartialEq> PartialEq for TokenList<T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter()) && self.extras() == other.extras()
    }
}

impl<'s, T: Lexer<'s> + Debug> Debug for TokenList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
