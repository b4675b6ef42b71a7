//! Grammars with every feature, under the strictest lints.
//!
//! With `--cfg standalone` this builds as a static library, which fails if anything in it needs
//! `std` or an allocator.

#![no_std]
#![forbid(unsafe_code, unused, missing_docs, rust_2018_idioms, rust_2024_compatibility)]
#![deny(clippy::pedantic, clippy::nursery)]

pub mod grammars;

#[cfg(standalone)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
