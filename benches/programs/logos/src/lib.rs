//! The benchmark's programs as logos's users write them, and the form in which any is measured.
//!
//! This crate does not depend on maxmunch, so a change there does not run logos's derives again.
//! The modules from `../both` are compiled a second time, with maxmunch, by the benchmark itself.

#[macro_use]
pub mod output;
#[macro_use]
mod generator;

#[macro_use]
#[path = "../../both/grammars.rs"]
mod grammars;
#[path = "../../both/loops.rs"]
mod loops;
#[path = "../../both/parser.rs"]
mod parser;
#[path = "../../both/programs.rs"]
pub mod programs;
#[path = "../../both/tokens.rs"]
mod tokens;

pub mod by_hand;
