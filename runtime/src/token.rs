//! A token with its text and place.

use core::ops::Range;

use crate::Position;
use crate::lexer::Reads;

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
impl<T, S: crate::Source + ?Sized> Token<'_, T, S> {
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
