//! Iterating over a list.

use core::fmt::{self, Debug};
use core::iter::{Enumerate, FusedIterator};
use core::slice;

use super::spans::Spans;
use crate::base::Span;

/// The items of a [`TokenList`](crate::TokenList) with their spans. Made by its `iter`.
pub struct ListIter<'a, T, E> {
    items: Enumerate<slice::Iter<'a, Result<T, E>>>,
    spans: &'a Spans,
}

impl<'a, T, E> ListIter<'a, T, E> {
    pub(super) fn new(items: &'a [Result<T, E>], spans: &'a Spans) -> Self {
        Self { items: items.iter().enumerate(), spans }
    }

    fn with_span(&self, (index, item): (usize, &'a Result<T, E>)) -> (&'a Result<T, E>, Span) {
        let [start, end] = self.spans.get(index);
        (item, start as usize..end as usize)
    }
}

impl<'a, T, E> Iterator for ListIter<'a, T, E> {
    type Item = (&'a Result<T, E>, Span);

    fn next(&mut self) -> Option<Self::Item> {
        self.items.next().map(|item| self.with_span(item))
    }

    /// Takes constant time, so that `skip` can start anywhere in a long list.
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.items.nth(n).map(|item| self.with_span(item))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.items.size_hint()
    }
}

impl<T, E> DoubleEndedIterator for ListIter<'_, T, E> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.items.next_back().map(|item| self.with_span(item))
    }
}

impl<T, E> ExactSizeIterator for ListIter<'_, T, E> {}

impl<T, E> FusedIterator for ListIter<'_, T, E> {}

impl<T, E> Clone for ListIter<'_, T, E> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone(), spans: self.spans }
    }
}

impl<T: Debug, E: Debug> Debug for ListIter<'_, T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
