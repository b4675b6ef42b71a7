//! LALRPOP takes `triples()` as it is. The rules are in `grammar.lalrpop`.

use lalrpop_util::{ParseError, lalrpop_mod};
use maxmunch::Lexer;

use super::{Failure, Tok};

lalrpop_mod!(
    #[allow(unused_qualifications, clippy::all, reason = "LALRPOP writes this module")]
    grammar,
    "/calculator/grammar.rs"
);

/// The value of `source`.
pub fn evaluate(source: &str) -> Result<f64, Failure> {
    grammar::SumParser::new().parse(Tok::lexer(source).triples()).map_err(|error| match error {
        ParseError::User { error } => error.into(),
        ParseError::UnrecognizedEof { .. } => Failure::syntax(source.len()),
        ParseError::UnrecognizedToken { token: (start, ..), .. }
        | ParseError::ExtraToken { token: (start, ..) }
        | ParseError::InvalidToken { location: start } => Failure::syntax(start),
    })
}
