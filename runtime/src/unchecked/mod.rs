//! All of the crate's `unsafe`: a file for each instruction set, and one reborrow for streams.
//!
//! Every vector is loaded through a reference to an array of exactly its size, so nothing here can
//! read outside the input. `vector/portable.rs` does the same work in safe code.

#![allow(unsafe_code)]
#![allow(missing_docs, reason = "public only through `__private`")]

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub mod neon;
#[cfg(feature = "alloc")]
mod reborrow;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub mod simd128;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub mod sse2;

#[cfg(feature = "alloc")]
pub(crate) use reborrow::{Loan, lend_or_keep};
