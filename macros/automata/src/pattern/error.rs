//! What can be wrong with one pattern.

use std::ops::Range;

use regex_syntax::{ast, hir};

use super::NESTING_LIMIT;
use super::look_ahead::LONGEST_LOOK_AHEAD;
use super::subpattern::MOST_NODES;

/// How many characters of a long text are shown.
const CONTEXT: usize = 30;

pub struct PatternError {
    pub problem: Problem,
    /// Bytes of the pattern.
    pub place: Option<Range<usize>>,
}

pub enum Problem {
    /// In regex-syntax's words.
    Syntax(String),
    LookAround,
    Backreference,
    AtomicGroup,
    TooDeep,
    TooManySubpatterns,
    TooCostly,
    InvalidUtf8,
    UnicodeBoundaryInBytes,
    UnboundedLookAhead,
    /// With its greatest length.
    LongLookAhead(usize),
    UnknownSubpattern(String),
    CyclicSubpattern(String),
    SubpatternInClass,
    /// It fails for a mistake that has been reported elsewhere, as in a subpattern.
    Reported,
}

impl From<Problem> for PatternError {
    fn from(problem: Problem) -> Self {
        Self { problem, place: None }
    }
}

impl Problem {
    pub(super) fn at(self, span: &ast::Span) -> PatternError {
        PatternError { problem: self, place: Some(span.start.offset..span.end.offset) }
    }
}

impl From<&ast::Error> for PatternError {
    fn from(error: &ast::Error) -> Self {
        match error.kind() {
            ast::ErrorKind::UnsupportedLookAround => Problem::LookAround,
            ast::ErrorKind::UnsupportedBackreference => Problem::Backreference,
            ast::ErrorKind::NestLimitExceeded(_) => Problem::TooDeep,
            other => Problem::Syntax(other.to_string()),
        }
        .at(error.span())
    }
}

impl From<&hir::Error> for PatternError {
    fn from(error: &hir::Error) -> Self {
        match error.kind() {
            hir::ErrorKind::InvalidUtf8 => Problem::InvalidUtf8,
            other => Problem::Syntax(other.to_string()),
        }
        .at(error.span())
    }
}

impl PatternError {
    /// What is wrong, the pattern with a caret under the place, and the fix if there is one.
    pub fn message(&self, pattern: &str) -> String {
        let (what, help) = self.problem.explain();
        let drawing = self.place.clone().and_then(|place| draw(pattern, place)).unwrap_or_default();
        let help = if help.is_empty() { String::new() } else { format!("\nhelp: {help}") };
        format!("{what}{drawing}{help}")
    }
}

impl Problem {
    fn explain(&self) -> (String, &'static str) {
        match self {
            Self::Syntax(words) => (format!("invalid pattern: {words}"), ""),
            Self::LookAround => (
                "a pattern cannot look ahead or behind".to_owned(),
                "to test what comes next, give the rule `followed_by = \"…\"` or \
                 `not_followed_by = \"…\"`",
            ),
            Self::Backreference => (
                "a pattern cannot refer back to what it has matched".to_owned(),
                "for a closer that repeats a part of its opener, use a `#[group]` with a `tag`",
            ),
            Self::AtomicGroup => (
                "there are no atomic groups".to_owned(),
                "write `(?:…)`; to keep a rule from matching less than it could, give it \
                 `not_followed_by = \"…\"`",
            ),
            Self::TooDeep => (
                format!("this pattern nests deeper than the limit of {NESTING_LIMIT} levels"),
                "to match brackets at any depth, use `#[group(start = \"(\", end = \")\", nested)]`",
            ),
            Self::TooManySubpatterns => (
                format!(
                    "with its subpatterns written out, this pattern is over the limit of {MOST_NODES} parts"
                ),
                "repeat a subpattern with `+` or `*` instead of naming it many times",
            ),
            Self::TooCostly => (
                "with this pattern, the grammar is over the limit on the work of reading patterns"
                    .to_owned(),
                "wide Unicode classes are slow, most of all when case is ignored; use fewer, or \
                 raise the limit with `#[lexer(max_states = N)]`",
            ),
            Self::InvalidUtf8 => (
                "this pattern can match bytes that are not valid UTF-8".to_owned(),
                "to lex bytes instead of text, add `#[lexer(utf8 = false)]` to the enum",
            ),
            Self::UnicodeBoundaryInBytes => (
                "a grammar over bytes cannot test for a Unicode word boundary".to_owned(),
                "write `(?-u:\\b)` for an ASCII one",
            ),
            Self::UnboundedLookAhead => (
                "a look-ahead must have a bounded length, or lexing would not take linear time"
                    .to_owned(),
                "replace `*` or `+` with a count, such as `{0,16}`; it can be 64 characters in all",
            ),
            Self::LongLookAhead(len) => (
                format!(
                    "this look-ahead can be {len} characters long, and the limit is {LONGEST_LOOK_AHEAD}"
                ),
                "lower its counts, or test only as much as it takes to tell the rules apart",
            ),
            Self::UnknownSubpattern(name) => (format!("there is no subpattern `{name}`"), ""),
            Self::CyclicSubpattern(name) => (
                format!("subpattern `{name}` is defined in terms of itself"),
                "for nested delimiters, use `#[group(start = \"…\", end = \"…\", nested)]`",
            ),
            Self::SubpatternInClass => (
                "a subpattern cannot stand inside `[…]`".to_owned(),
                "write the class as alternatives: `(?:(?&name)|[…])`",
            ),
            Self::Reported => ("this pattern depends on another mistake".to_owned(), ""),
        }
    }
}

/// `text` with control and invisible characters escaped, so that it stays text in a terminal.
pub fn printable(text: &str) -> String {
    let show = |letter: char| match letter {
        '"' | '\'' | '\\' => letter.to_string(),
        _ => letter.escape_debug().to_string(),
    };
    text.chars().map(show).collect()
}

/// The start of `text`, printable.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(CONTEXT) {
        Some((cut, _)) => printable(&text[..cut]) + "…",
        None => printable(text),
    }
}

/// Two lines: the part of `pattern` around `place`, and carets under that.
fn draw(pattern: &str, place: Range<usize>) -> Option<String> {
    let before = pattern.get(..place.start)?;
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) => format!("…{}", printable(&before[cut..])),
        None => printable(before),
    };
    let (middle, after) =
        (excerpt(pattern.get(place.clone())?), excerpt(pattern.get(place.end..)?));
    let (indent, carets) = (before.chars().count(), middle.chars().count().max(1));
    Some(format!("\n    {before}{middle}{after}\n    {}{}", " ".repeat(indent), "^".repeat(carets)))
}
