//! maxmunch with other libraries. Each module is a small program to copy from.

pub mod calculator;
pub mod with_miette;
pub mod with_rowan;
pub mod with_serde;
pub mod with_tokio;

#[cfg(doctest)]
mod manual;
