//! What the example grammars have in common.

use maxmunch::{Feed, InDialect, LexError, Position, Scanner, Streamable, Token};
use maxmunch_examples::csv::Csv;
use maxmunch_examples::javascript::JavaScript;
use maxmunch_examples::python::{Python, PythonDialect};
use maxmunch_examples::rust::{Rust, RustDialect};
use maxmunch_examples::{c, go, json, litil, msl, mysql, sql, template, toml};

/// The values of `--dialect`.
pub const PYTHON_DIALECTS: [(&str, PythonDialect); 3] = [
    ("3.11", PythonDialect::V3_11),
    ("3.12", PythonDialect::V3_12),
    ("3.13", PythonDialect::V3_12),
];
pub const RUST_DIALECTS: [(&str, RustDialect); 4] = [
    ("2015", RustDialect::E2015),
    ("2018", RustDialect::E2018),
    ("2021", RustDialect::E2021),
    ("2024", RustDialect::E2024),
];

pub trait Example: Streamable<Source = str, Error = LexError, Extras: Default + Clone> {
    fn feed_in(_dialect: Option<&str>) -> Feed<Self> {
        Feed::default()
    }

    fn scanner_in<'s>(_dialect: Option<&str>, source: &'s str) -> Scanner<'s, Self::Lent<'s>> {
        Scanner::with_extras(source, Default::default())
    }

    /// The error that `token` stands for, if it is the grammar's `error` variant.
    fn error_in(_token: &Self::Lent<'_>) -> Option<LexError> {
        None
    }

    /// A warning, if `token` is good but suggests that the input is in another language.
    fn doubt(_token: &Token<'_, Self::Lent<'_>, str>) -> Option<&'static str> {
        None
    }
}

impl Example for Csv {
    /// Spreadsheets also save "CSV" with other separators. Its `1;2,5` would be cut at the comma.
    fn doubt(token: &Token<'_, Self, str>) -> Option<&'static str> {
        let is_first_field =
            token.kind == Self::Field && token.position == Position { line: 1, column: 1 };
        (is_first_field && token.text.contains([';', '\t', '|']))
            .then_some("the first field holds `;`, `|` or a tab, but only a comma separates fields")
    }
}

impl Example for JavaScript {
    fn error_in(token: &Self) -> Option<LexError> {
        match token {
            Self::Error(error) => Some(*error),
            _ => None,
        }
    }
}

impl Example for Python {
    fn feed_in(dialect: Option<&str>) -> Feed<Self> {
        choose(Feed::default(), dialect, &PYTHON_DIALECTS)
    }

    fn scanner_in<'s>(dialect: Option<&str>, source: &'s str) -> Scanner<'s, Self::Lent<'s>> {
        choose(Scanner::new(source), dialect, &PYTHON_DIALECTS)
    }
}

impl Example for Rust {
    fn feed_in(dialect: Option<&str>) -> Feed<Self> {
        choose(Feed::default(), dialect, &RUST_DIALECTS)
    }

    fn scanner_in<'s>(dialect: Option<&str>, source: &'s str) -> Scanner<'s, Self::Lent<'s>> {
        choose(Scanner::new(source), dialect, &RUST_DIALECTS)
    }
}

fn choose<L>(lexer: L, name: Option<&str>, dialects: &[(&str, L::Dialect)]) -> L
where
    L: InDialect<Dialect: Copy>,
{
    match dialects.iter().find(|(own, _)| Some(*own) == name) {
        Some(&(_, dialect)) => lexer.in_dialect(dialect),
        None => lexer,
    }
}

impl Example for c::C {}
impl Example for go::Go {}
impl Example for json::Json<'static> {}
impl Example for litil::Litil<'static> {}
impl Example for msl::Msl {}
impl Example for mysql::MySql {}
impl Example for sql::Sql {}
impl Example for template::Template<'static> {}
impl Example for toml::Toml {}
