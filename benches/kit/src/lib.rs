//! What the benchmarks share: source files, timing and tables.
//!
//! This crate holds no lexer, so a benchmark that uses it builds only the lexers that it measures.

pub mod installed;
pub mod sample;
pub mod selection;
pub mod table;
pub mod timing;
pub mod tools;
