//! What can be wrong with a program.

use std::fmt::{self, Display};

use maxmunch::{Located, Unexpected};

use super::{MAX_DEPTH, Parser};

#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum SyntaxError {
    /// As the cursor words it.
    Unexpected(Unexpected),
    /// A phrase, such as "an expression", that too many tokens can start for a list to help.
    Missing(&'static str, Unexpected),
    /// The tokens are in order, but break this rule.
    Invalid(&'static str),
    /// The nesting is deeper than [`MAX_DEPTH`].
    TooDeep,
}

impl Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(phrase, unexpected) if unexpected.lexer_error().is_none() => {
                write!(f, "expected {phrase}, found {}", unexpected.found())
            }
            Self::Unexpected(unexpected) | Self::Missing(_, unexpected) => unexpected.fmt(f),
            Self::Invalid(rule) => f.write_str(rule),
            Self::TooDeep => write!(f, "nested more than {MAX_DEPTH} deep"),
        }
    }
}

impl std::error::Error for SyntaxError {}

/// An error on its way up. It is boxed so that a `Result` fits in registers.
pub(super) struct Failure(pub(super) Box<Located<SyntaxError>>);

impl From<Located<Unexpected>> for Failure {
    #[cold]
    fn from(Located { error, span, position }: Located<Unexpected>) -> Failure {
        Failure(Box::new(Located { error: SyntaxError::Unexpected(error), span, position }))
    }
}

impl Parser<'_> {
    /// An error over the current token.
    #[cold]
    pub(super) fn error(&mut self, error: SyntaxError) -> Failure {
        Failure(Box::new(Located {
            error,
            span: self.cursor.span(),
            position: self.cursor.position(),
        }))
    }

    #[cold]
    pub(super) fn missing(&mut self, phrase: &'static str) -> Failure {
        let Located { error, span, position } = self.cursor.unexpected();
        Failure(Box::new(Located { error: SyntaxError::Missing(phrase, error), span, position }))
    }

    pub(super) fn require(&mut self, holds: bool, rule: &'static str) -> Result<(), Failure> {
        if holds { Ok(()) } else { Err(self.error(SyntaxError::Invalid(rule))) }
    }
}
