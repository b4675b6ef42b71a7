//! Tokens to JSON and back, under the feature `serde`.

use maxmunch::{Lexer, OwnedToken};
use serde::{Deserialize, Serialize};

/// A token of a shopping list.
#[derive(Lexer, Debug, Clone, PartialEq, Serialize, Deserialize)]
#[lexer(skip r"\s+")]
#[allow(missing_docs, reason = "the rules say it all")]
pub enum Item {
    #[regex("[0-9]+")]
    Count(u32),
    #[regex(r"\p{Alphabetic}+")]
    Word,
    #[lexer(error)]
    Other,
}

/// The tokens of `source`, as a JSON array.
pub fn save(source: &str) -> serde_json::Result<String> {
    serde_json::to_string(&Item::lexer(source).tokens().flatten().collect::<Vec<_>>())
}

/// Reads what [`save`] wrote. The tokens own their text, as JSON with escapes cannot lend it.
pub fn load(json: &str) -> serde_json::Result<Vec<OwnedToken<Item>>> {
    serde_json::from_str(json)
}
