//! Choices that generated code leaves to the type checker.

pub mod callback;
pub mod error;
pub mod field;
pub mod purity;
