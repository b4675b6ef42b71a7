//! The benchmark of whole programs: `cargo run --release -p maxmunch-bench-programs -- --help`.
//!
//! `both/` holds the code that is the same for the two generators. It is compiled here with
//! maxmunch, and in `logos/` with logos. `built_in.rs` and `logos/src/by_hand.rs` hold the rest.

#[macro_use]
extern crate maxmunch_bench_programs_logos;

#[macro_use]
mod generator;

#[macro_use]
#[path = "../both/grammars.rs"]
mod grammars;
#[path = "../both/loops.rs"]
mod loops;
#[path = "../both/parser.rs"]
mod parser;
#[path = "../both/programs.rs"]
mod programs;
#[path = "../both/tokens.rs"]
mod tokens;

mod agreement;
mod built_in;
mod options;
mod report;
mod rows;
mod texts;

use std::process::ExitCode;

use clap::Parser;
use maxmunch_bench_programs_logos::output;

use options::Options;

fn main() -> ExitCode {
    match report::run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
