//! Compiled derives, held against the oracle.

mod batches;
mod captures;
mod fast_paths;
#[allow(clippy::duplicated_attributes, reason = "it takes two skips with a priority for one")]
mod random;
mod reported;
mod unusual;
