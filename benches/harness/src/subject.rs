//! The lexers under test, as the harness sees them.

use std::io::Read;
use std::ops::Range;

use maxmunch_bench_peers::{Lexeme, Lexers, Loops};

/// What maxmunch brings to the benchmark.
pub struct Subject {
    /// The grammars that logos derives too.
    pub lexers: Lexers,
    /// Their token lists.
    pub lists: Lists,
    /// The Rust grammar without SIMD.
    pub portable_rust: Loops,
    /// The JSON grammar without SIMD.
    pub portable_json: Loops,
    /// The Rust grammar, with positions.
    pub placed_rust: Placed,
    /// The JSON grammar, with positions.
    pub placed_json: Placed,
    /// A checksum of JSON's strings, from `&str` fields that take the whole match.
    pub whole_fields: fn(&str) -> u64,
    /// The same, from fields that take a named group.
    pub captured_fields: fn(&str) -> u64,
    /// The rules `a` and `a+b`.
    pub rewinds: Placed,
    /// `/`, `*` and a regex for block comments.
    pub comments: Placed,
    /// That regex alone, so that an unclosed opener is part of an error.
    pub only_comments: Placed,
}

/// Timed loops that return a checksum of kinds, spans, lines and columns.
#[derive(Clone, Copy)]
pub struct Placed {
    /// Through `tokens()`.
    pub whole: fn(&str) -> u64,
    /// Through a stream.
    pub streamed: fn(&mut dyn Read) -> u64,
}

/// The grammars of [`Lexers`] that have rows for token lists.
#[allow(missing_docs, reason = "each is named after its language")]
pub struct Lists {
    pub c: ListLoops,
    pub json: ListLoops,
    pub python: ListLoops,
    pub rust: ListLoops,
    pub rust_with_text: ListLoops,
    pub sql: ListLoops,
}

/// One grammar's token lists.
#[derive(Clone, Copy)]
pub struct ListLoops {
    /// The timed loop: makes a list, and returns its length.
    pub fill: fn(&str) -> usize,
    /// The same with a vector that is collected from the iterator.
    pub collect: fn(&str) -> usize,
    /// The tokens of a new list, for comparing.
    pub lexemes: fn(&str) -> Vec<Lexeme>,
    /// Makes a list to edit.
    pub open: fn(&str) -> Box<dyn EditableList>,
}

/// A token list of any grammar.
pub trait EditableList {
    /// Follows an edit, and returns how many items are new.
    fn relex(&mut self, text: &str, replaced: Range<usize>, new_len: usize) -> usize;

    /// The tokens, for comparing.
    fn lexemes(&self) -> Vec<Lexeme>;
}
