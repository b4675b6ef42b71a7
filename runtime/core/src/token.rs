//! A token with its text and place.

use core::ops::Range;

use crate::error::Located;
use crate::lexer::Reads;
use crate::position::{Position, Tracker};
use crate::source::Source;

/// A range of the input, in bytes.
pub type Span = Range<usize>;

/// A token, with its text and its place in the input.
///
/// Write it as `Token<'s, T>`; the third parameter is the grammar's [`Source`](crate::Source).
#[derive(Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(deserialize = "T: serde::Deserialize<'de>, &'s S: serde::Deserialize<'de>"))
)]
pub struct Token<'s, T, S: ?Sized = <T as Reads>::Input> {
    /// The variant of the token enum.
    pub kind: T,
    /// The text that matched.
    pub text: &'s S,
    /// Where the text lies, in bytes.
    pub span: Span,
    /// The line and column at which it starts.
    pub position: Position,
}

// Inside the crate, `T` is also whatever is to become a token or an error at this place.
impl<'s, T, S: Source + ?Sized> Token<'s, T, S> {
    /// `span` indexes `text`, which starts at `base` in the input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn locate(
        kind: T,
        text: &'s S,
        base: usize,
        span: Span,
        tracker: &mut Tracker,
    ) -> Self {
        let position = tracker.position(text.raw(), span.start, S::IS_TEXT);
        let in_input = base + span.start..base + span.end;
        Self { kind, text: text.get_part(span), span: in_input, position }
    }

    /// The line and column just after the token.
    ///
    /// A token that ends in a CR is taken to end its line, as it cannot see whether an LF follows.
    pub fn end_position(&self) -> Position {
        self.position.after(self.text.raw(), S::IS_TEXT)
    }
}

impl<'s, S: ?Sized> Token<'s, (), S> {
    #[inline(always)]
    pub(crate) fn holding<T>(self, kind: T) -> Token<'s, T, S> {
        Token { kind, text: self.text, span: self.span, position: self.position }
    }

    #[inline(always)]
    pub(crate) fn with<T, E>(self, result: Result<T, E>) -> Result<Token<'s, T, S>, Located<E>> {
        match result {
            Ok(kind) => Ok(self.holding(kind)),
            Err(error) => Err(Located { error, span: self.span, position: self.position }),
        }
    }
}

impl<T: Clone, S: ?Sized> Clone for Token<'_, T, S> {
    fn clone(&self) -> Self {
        Self {
            kind: self.kind.clone(),
            text: self.text,
            span: self.span.clone(),
            position: self.position,
        }
    }
}

/// A [`Token`] that owns its text: a `String`, or a `Vec<u8>` in a byte grammar.
#[cfg(feature = "alloc")]
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct OwnedToken<T, Text = alloc::string::String> {
    /// The variant of the token enum.
    pub kind: T,
    /// The text that matched.
    pub text: Text,
    /// Where the text lies, in bytes.
    pub span: Span,
    /// The line and column at which it starts.
    pub position: Position,
}

#[cfg(feature = "alloc")]
impl<T> OwnedToken<T> {
    /// As [`Token::end_position`].
    pub fn end_position(&self) -> Position {
        self.position.after(self.text.as_bytes(), true)
    }
}

#[cfg(feature = "alloc")]
impl<T> OwnedToken<T, alloc::vec::Vec<u8>> {
    /// As [`Token::end_position`].
    pub fn end_position(&self) -> Position {
        self.position.after(&self.text, false)
    }
}

#[cfg(feature = "alloc")]
impl<T, S: Source + ?Sized> Token<'_, T, S> {
    /// Copies the text, so that the token can outlive the input or a stream's buffer.
    pub fn into_owned(self) -> OwnedToken<T, S::Buffer> {
        OwnedToken {
            kind: self.kind,
            text: self.text.into(),
            span: self.span,
            position: self.position,
        }
    }
}
