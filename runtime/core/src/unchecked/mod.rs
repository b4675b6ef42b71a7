//! All of the crate's `unsafe`: a module for each instruction set, and five files for what the
//! compiler cannot see.
//!
//! Every vector is loaded through a reference to an array that holds it, so nothing here can read
//! outside the input. `vector/portable.rs` does the same work in safe code.

#![allow(unsafe_code)]
#![allow(missing_docs, reason = "public only through `__private`")]

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(feature = "alloc")]
mod buffered;
#[cfg(feature = "alloc")]
mod extend;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub mod neon;
#[cfg(feature = "std")]
mod reborrow;
mod shared;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub mod simd128;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub mod sse2;
mod text;

#[cfg(feature = "alloc")]
pub(crate) use buffered::Buffered;
#[cfg(feature = "alloc")]
pub(crate) use extend::extend_by_some;
#[cfg(feature = "std")]
pub(crate) use reborrow::{Loan, lend_or_keep};
pub(crate) use shared::Shared;
pub use shared::Sharing;
pub(crate) use text::part_of_text;
