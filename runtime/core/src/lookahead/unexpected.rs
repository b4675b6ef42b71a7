//! A parser's error: "expected X, found Y".

use alloc::boxed::Box;
use core::fmt::{self, Debug, Display};

use super::expected::Asked;

/// A token that the parser did not want. Made by [`TokenCursor`](crate::TokenCursor).
///
/// It prints as ``expected `(`, `[` or identifier, found `+` ``, or on the `error` variant as the
/// lexer's error. Nothing is worded until then, so an attempt that fails is cheap.
#[derive(Clone, PartialEq, Eq)]
pub struct Unexpected {
    pub(super) asked: Asked,
    /// The names of the grammar's variants and tags.
    pub(super) names: &'static [&'static str],
    pub(super) found: u16,
    pub(super) lexer_error: Option<Box<str>>,
}

impl Unexpected {
    /// The names of all that was asked for since the last token was taken, each once: variants in
    /// the enum's order, and then tags in lower-case words.
    pub fn expected(&self) -> impl Iterator<Item = &'static str> + Clone {
        let is_wanted = |index: &usize| {
            let is_same =
                |other| self.asked.contains(other) && self.names[other] == self.names[*index];
            self.asked.contains(*index) && !(0..*index).any(is_same)
        };
        (0..self.names.len()).filter(is_wanted).map(|index| self.names[index])
    }

    /// The [`name`](crate::Lexer::name) of the token that was there.
    pub fn found(&self) -> &'static str {
        self.names[usize::from(self.found)]
    }

    /// If that token stands for an error of the lexer's, its message. An error type without
    /// `Display` is shown by `Debug`.
    pub fn lexer_error(&self) -> Option<&str> {
        self.lexer_error.as_deref()
    }
}

impl Display for Unexpected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(message) = self.lexer_error() {
            return f.write_str(message);
        }
        let count = self.expected().count();
        for (index, name) in self.expected().enumerate() {
            let joint = if index + 1 == count { " or " } else { ", " };
            write!(f, "{}{name}", if index == 0 { "expected " } else { joint })?;
        }
        write!(f, "{} {}", if count == 0 { "unexpected" } else { ", found" }, self.found())
    }
}

impl Debug for Unexpected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Unexpected({self})")
    }
}

impl core::error::Error for Unexpected {}
