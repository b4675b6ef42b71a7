//! A slow, obvious lexer that tries every rule at every position with `regex-automata`, and random
//! grammars and inputs to hold against it. It shares no code with maxmunch.
//!
//! ```
//! use maxmunch_oracle::{Fault, Grammar, Oracle};
//!
//! let source = r#"enum Tok { #[token("hour")] Hour, #[token("hourglass")] Hourglass }"#;
//! let oracle = Oracle::new(&Grammar::read(source, "Tok")?)?;
//! assert_eq!(oracle.lex("hourglas"), [(Ok(0), 0..4), (Err(Fault::Unrecognized), 4..8)]);
//! # Ok::<(), maxmunch_oracle::Error>(())
//! ```
//!
//! # Longer runs
//!
//! Tests that take their seeds from [`seeds`] heed two environment variables: `MAXMUNCH_SEED`
//! picks other seeds, and `MAXMUNCH_ROUNDS` multiplies their number.

mod captures;
mod grammar;
mod group;
mod lexer;
mod matcher;
mod pattern;
mod print;
mod random;
mod read;
mod regex;
#[cfg(test)]
mod tests;

pub use captures::Captures;
pub use grammar::{Before, Case, Follow, Grammar, Group, Kind, ModeChange, Previous, Rule, Text};
pub use lexer::{Fault, Lexeme, Oracle, Verdict};
pub use random::{Capturing, Family, Inputs, SEED_VARIABLE, base_seed, seeds};

/// Why a grammar could not be read or built.
pub type Error = Box<dyn std::error::Error + Send + Sync>;
