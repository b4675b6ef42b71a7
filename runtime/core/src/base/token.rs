//! A token with its text and place.

use core::ops::Range;

use super::{Located, Position};

/// A range of the input, in bytes.
pub type Span = Range<usize>;

/// Names a grammar's source without a lifetime, so that those in `Token<'_, Tok<'_>>` need not be
/// equal.
#[doc(hidden)]
pub trait Reads {
    type __Input: ?Sized;
}

/// A token, with its text and its place in the input.
///
/// Write it as `Token<'s, T>`; the third parameter is the grammar's [`Source`](super::Source).
#[derive(Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(
    feature = "serde",
    serde(bound(deserialize = "T: serde::Deserialize<'de>, &'s S: serde::Deserialize<'de>"))
)]
pub struct Token<'s, T, S: ?Sized = <T as Reads>::__Input> {
    /// The variant of the token enum.
    pub kind: T,
    /// The text that matched.
    pub text: &'s S,
    /// Where the text lies, in bytes.
    pub span: Span,
    /// The line and column at which it starts.
    pub position: Position,
}

impl<'s, S: ?Sized> Token<'s, (), S> {
    /// The token or the error that `result` makes at this place.
    #[inline(always)]
    pub(crate) fn with<T, E>(self, result: Result<T, E>) -> Result<Token<'s, T, S>, Located<E>> {
        match result {
            Ok(kind) => {
                Ok(Token { kind, text: self.text, span: self.span, position: self.position })
            }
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
impl<T, S: super::Source + ?Sized> Token<'_, T, S> {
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
