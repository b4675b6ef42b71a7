//! One calculator, with three parser libraries. They share the tokens and the errors.

pub mod with_chumsky;
pub mod with_lalrpop;
pub mod with_winnow;

use maxmunch::{LexError, Lexer, Located, Scanner};

/// chumsky and winnow recurse into parentheses, so the lexer keeps them from nesting without end.
pub const MAX_DEPTH: usize = 64;

/// A token of arithmetic. The extras count open parentheses.
#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(skip r"\s+", error = Problem, extras = usize)]
#[allow(missing_docs, reason = "the rules say it all")]
pub enum Tok {
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number(f64),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Times,
    #[token("/")]
    Divide,
    #[token("(", open)]
    Open,
    #[token(")", |scanner| scanner.extras = scanner.extras.saturating_sub(1))]
    Close,
}

fn open(scanner: &mut Scanner<Tok>) -> Result<(), Problem> {
    scanner.extras += 1;
    if scanner.extras > MAX_DEPTH { Err(Problem::TooDeep) } else { Ok(()) }
}

/// What is wrong with an expression.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Problem {
    /// Some text is not a token.
    Lex(LexError),
    /// More than [`MAX_DEPTH`] parentheses are open.
    TooDeep,
    /// A token, or the end of the input, is out of place.
    Syntax,
}

impl From<LexError> for Problem {
    fn from(error: LexError) -> Self {
        Self::Lex(error)
    }
}

/// A problem and its place.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Failure {
    /// What is wrong.
    pub problem: Problem,
    /// Where it starts, in bytes.
    pub offset: usize,
}

impl Failure {
    fn syntax(offset: usize) -> Self {
        Self { problem: Problem::Syntax, offset }
    }
}

impl From<Located<Problem>> for Failure {
    fn from(located: Located<Problem>) -> Self {
        Self { problem: located.error, offset: located.span.start }
    }
}
