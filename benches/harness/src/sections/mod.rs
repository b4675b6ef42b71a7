//! The tables of the report.

mod agreement;
pub mod build_cost;
pub mod captures;
pub mod edits;
pub mod linear;
pub mod lists;
pub mod memory;
pub mod positions;
pub mod throughput;
