//! What the example grammars have in common.

use maxmunch::{LexError, Streamable};
use maxmunch_examples::javascript::JavaScript;
use maxmunch_examples::{c, csv, go, json, litil, msl, mysql, python, rust, sql, template, toml};

pub trait Example: Streamable<Source = str, Error = LexError, Extras: Default + Clone> {
    /// The error that `token` stands for, if it is the grammar's `error` variant.
    fn error_in(_token: &Self::Lent<'_>) -> Option<LexError> {
        None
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
impl Example for csv::Csv {}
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
