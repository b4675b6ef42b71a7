//! Tests that run several stages of the pipeline.

mod against_oracle;
mod captures;
mod classified;
mod closers;
mod limits;
mod mangled;
#[cfg(feature = "logos")]
mod stand_in;
