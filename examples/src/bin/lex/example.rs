//! What the example grammars have in common.

use maxmunch::{LexError, Position, Streamable, Token};
use maxmunch_examples::csv::Csv;
use maxmunch_examples::javascript::JavaScript;
use maxmunch_examples::{c, go, json, litil, msl, mysql, python, rust, sql, template, toml};

pub trait Example: Streamable<Source = str, Error = LexError, Extras: Default + Clone> {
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

impl Example for c::C {}
impl Example for go::Go {}
impl Example for json::Json<'static> {}
impl Example for litil::Litil<'static> {}
impl Example for msl::Msl {}
impl Example for mysql::MySql {}
impl Example for python::Python {}
impl Example for rust::Rust {}
impl Example for sql::Sql {}
impl Example for template::Template<'static> {}
impl Example for toml::Toml {}
