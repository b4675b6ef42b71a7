//! The bare crate's grammars once more, in edition 2024 and with `std`.

#![forbid(unsafe_code, unused, missing_docs, rust_2018_idioms)]
#![deny(clippy::pedantic, clippy::nursery)]

extern crate maxmunch as lexing;

#[path = "../bare/src/grammars.rs"]
pub mod grammars;
