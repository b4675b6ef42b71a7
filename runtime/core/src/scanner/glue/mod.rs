//! Choices that generated code leaves to the type checker.

mod callback;
mod error;
mod field;
mod purity;
#[allow(unsafe_code)]
mod shared;
mod tag;

pub use callback::*;
pub use error::*;
pub use field::*;
pub use purity::*;
pub(super) use shared::Shared;
pub use shared::{CannotKeep, Keep, KeepAndClone, KeepOnly, Sharing};
pub use tag::*;
