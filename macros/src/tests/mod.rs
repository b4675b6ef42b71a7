//! Tests that run several stages of the pipeline.

mod against_oracle;
mod limits;
mod mangled;
