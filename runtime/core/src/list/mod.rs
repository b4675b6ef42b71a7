//! All the tokens of a text, in flat arrays.
//!
//! `fill` makes the items, from batches where it can and from the driver elsewhere. On the way it
//! saves checkpoints, with which `relex` replaces only the items that an edit may have changed.

#[cfg(feature = "alloc")]
mod arrays;
#[cfg(feature = "alloc")]
mod checkpoint;
#[cfg(feature = "alloc")]
mod fill;
#[cfg(feature = "alloc")]
pub(crate) mod iter;
#[cfg(feature = "alloc")]
pub(crate) mod relex;
#[cfg(feature = "alloc")]
#[allow(missing_docs, reason = "public only through `__private`")]
pub mod settings;
#[cfg(feature = "alloc")]
mod spans;
#[allow(missing_docs, reason = "public only through `__private`")]
pub mod store;
#[cfg(feature = "alloc")]
pub(crate) mod token_list;
#[cfg(feature = "alloc")]
mod watch;
