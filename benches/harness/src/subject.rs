//! The lexers under test, as the harness sees them.

use std::io::Read;

use maxmunch_bench_peers::{Lexers, Loops};

/// What maxmunch brings to the benchmark.
pub struct Subject {
    /// The grammars that logos derives too.
    pub lexers: Lexers,
    /// The Rust grammar without SIMD.
    pub portable_rust: Loops,
    /// The JSON grammar without SIMD.
    pub portable_json: Loops,
    /// The Rust grammar, with positions.
    pub placed_rust: Placed,
    /// The JSON grammar, with positions.
    pub placed_json: Placed,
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
