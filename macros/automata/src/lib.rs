//! The stages of maxmunch's derive that need no Rust syntax. They are a crate of their own so that
//! Cargo can build them while it builds syn.
//!
//! Only `maxmunch-macros` uses this, and any release may change it.

#![doc(hidden)]
#![allow(missing_docs, clippy::len_without_is_empty, reason = "public only for maxmunch-macros")]

pub mod automaton;
pub mod collecting;
pub mod ids;
pub mod pattern;
pub mod plan;
pub mod rules;
pub mod sorting;
