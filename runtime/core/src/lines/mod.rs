//! Lines and columns, counted from offsets alone, and only when somebody asks.

mod locator;
mod tracker;

pub use locator::Locator;
pub(crate) use tracker::Tracker;

use crate::base::{Position, Source, Token};

/// The position just after `text`, which starts at `start`.
fn after<S: Source + ?Sized>(start: Position, text: &S) -> Position {
    Tracker::new(start).position(text.raw(), text.raw().len(), S::IS_TEXT, drop)
}

impl<T, S: Source + ?Sized> Token<'_, T, S> {
    /// The line and column just after the token.
    ///
    /// A token that ends in a CR is taken to end its line, as it cannot see whether an LF follows.
    pub fn end_position(&self) -> Position {
        after(self.position, self.text)
    }
}

#[cfg(feature = "alloc")]
impl<T> crate::base::OwnedToken<T> {
    /// As [`Token::end_position`].
    pub fn end_position(&self) -> Position {
        after(self.position, self.text.as_str())
    }
}

#[cfg(feature = "alloc")]
impl<T> crate::base::OwnedToken<T, alloc::vec::Vec<u8>> {
    /// As [`Token::end_position`].
    pub fn end_position(&self) -> Position {
        after(self.position, self.text.as_slice())
    }
}
