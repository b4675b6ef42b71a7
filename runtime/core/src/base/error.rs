//! Lexing errors.

use core::error::Error;
use core::fmt::{self, Display};

use super::{Position, Span};

/// What went wrong. This is a grammar's error type unless it names another with `error = E`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum LexError {
    /// No rule matches the text.
    #[default]
    Unrecognized,
    /// A rule matched, but its field did not parse or its callback refused the text.
    InvalidValue,
    /// The input ended inside a group, or a line inside one that is not `multiline`. Under
    /// `unclosed = error`, the same goes for a pushed mode and for layout's brackets.
    Unterminated,
    /// A line's indentation fits no open block, or breaks the layout's rules.
    BadIndent,
    /// Modes or blocks are nested more than 1,024 deep, or a group's fence is repeated more often.
    TooDeep,
    /// A stream holds bytes that are not UTF-8.
    InvalidUtf8,
    /// A stream holds bytes that are not valid in the encoding it is decoded from.
    InvalidEncoding,
    /// A token was still open when a stream came to invalid bytes. Their own error is next.
    CutShort,
    /// A stream starts with a UTF-16 byte order mark, and the feature `encoding` is off.
    Utf16,
    /// A token on a stream is longer than the stream's limit.
    TooLong,
    /// A callback on a stream reached past its token, or past its rule's `reads_ahead`.
    NeedsReadsAhead,
    /// A callback on a stream asked for `source()` or `current_line()`.
    NeedsWholeInput,
}

impl Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Unrecognized => "unrecognized text",
            Self::InvalidValue => "invalid value",
            Self::Unterminated => "unterminated: the input ends before the closing delimiter",
            Self::BadIndent => "bad indentation",
            Self::TooDeep => "nested more than 1024 levels deep",
            Self::InvalidUtf8 => "invalid UTF-8",
            Self::InvalidEncoding => "bytes that are not valid in the input's encoding",
            Self::CutShort => "token cut short by bytes that are not valid in the input's encoding",
            Self::Utf16 => "the input is UTF-16; decoding it needs maxmunch's `encoding` feature",
            Self::TooLong => "token longer than the stream's limit (see `set_max_token_len`)",
            Self::NeedsReadsAhead => {
                "a callback read past its token on a stream; give its rule a large enough \
                 `reads_ahead = N`"
            }
            Self::NeedsWholeInput => {
                "a callback used `source()` or `current_line()` on a stream; use `slice()`, or \
                 `remainder()` with `reads_ahead = N`"
            }
        })
    }
}

impl Error for LexError {}

// These let a callback end in `.parse()` or use `?` without an error type of its own.
macro_rules! invalid_value_from {
    ($($cause:ty),*) => {$(
        impl From<$cause> for LexError {
            fn from(_: $cause) -> Self {
                Self::InvalidValue
            }
        }
    )*};
}

invalid_value_from!(
    (),
    core::char::CharTryFromError,
    core::char::ParseCharError,
    core::convert::Infallible,
    core::num::ParseFloatError,
    core::num::ParseIntError,
    core::num::TryFromIntError,
    core::str::ParseBoolError,
    core::str::Utf8Error
);

/// An error and its place in the input. Prints as `3:7: unrecognized text`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Located<E> {
    /// What went wrong.
    pub error: E,
    /// The bytes at fault.
    pub span: Span,
    /// Where `span` starts.
    pub position: Position,
}

impl<E: Display> Display for Located<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.position, self.error)
    }
}

impl<E: fmt::Debug + Display> Error for Located<E> {}
