//! Errors drawn under their source line. The feature `miette` makes `Located` a `Diagnostic`.

use maxmunch::Lexer;
use miette::{NamedSource, Report};

#[derive(Lexer)]
#[lexer(skip r"\s+")]
enum Setting {
    #[regex("[a-z_]+")]
    Key,
    #[token("=")]
    Equals,
    #[regex("[0-9]+", |scanner| scanner.slice().parse::<u16>().is_ok())]
    Port,
    #[group(start = "\"", end = "\"", escape = "\\")]
    Text,
}

/// A report for each lexing error in a file of settings. Print one with `{report:?}`, or return
/// it from `main`.
pub fn check(file_name: &str, source: &str) -> Vec<Report> {
    let file = std::sync::Arc::new(NamedSource::new(file_name, source.to_owned()));
    let errors = Setting::lexer(source).tokens().filter_map(Result::err);
    errors.map(|error| Report::new(error).with_source_code(file.clone())).collect()
}
