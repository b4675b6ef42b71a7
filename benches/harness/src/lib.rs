//! Everything in the benchmark but the lexers: corpora, timing and reports.
//!
//! This crate does not depend on maxmunch, so a change there rebuilds only the derives.

mod chart;
mod corpus;
mod options;
mod re2c;
mod sections;
mod table;
mod timing;
mod tools;

use std::io::Read;

use anyhow::Result;
use clap::Parser;
use maxmunch_bench_peers::{Lexers, Loops};

use corpus::Corpora;
use options::Options;
use sections::{build_cost, linear, memory, positions, throughput};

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

/// Runs what the command line asks for.
pub fn run(subject: &Subject) -> Result<()> {
    let options = Options::parse();
    if options.memory_probe {
        return memory::probe(subject, &options);
    }
    let rows = throughput::rows(subject, &options)?;
    let names = rows.iter().map(|row| (throughput::SECTION, row.name.as_str()));
    let names = names.chain(positions::ROWS.map(|row| (positions::SECTION, row)));
    let names = names.chain(linear::ROWS.map(|row| (linear::SECTION, row)));
    let names = names.chain([(memory::SECTION, memory::ROW)]);
    let names = names.chain(build_cost::ROWS.map(|row| (build_cost::SECTION, row)));
    let names: Vec<_> = names.collect();
    if options.list {
        names.iter().for_each(|(section, row)| println!("{section:<11} {row}"));
        return Ok(());
    }
    options.check_selection(&names)?;
    if cfg!(debug_assertions) {
        eprintln!("warning: this is a debug build; its figures mean nothing");
    }

    let corpora = Corpora::new(options.bytes);
    throughput::run(&rows, &corpora, &options)?;
    positions::run(subject, &corpora, &options)?;
    linear::run(subject, &options)?;
    memory::run(&options)?;
    build_cost::run(&options)
}
