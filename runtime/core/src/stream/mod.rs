//! Input that arrives in pieces.

mod buffer;
#[allow(unsafe_code)]
mod buffered;
#[cfg(feature = "std")]
mod chars;
mod decode;
mod dialect;
mod feed;
#[cfg(feature = "std")]
mod reader;
#[cfg(feature = "std")]
#[allow(unsafe_code)]
mod reborrow;
#[cfg(feature = "std")]
mod rewind;
mod supply;

pub use feed::{Feed, Next};
#[cfg(feature = "std")]
pub use {
    chars::CharReader,
    reader::{Stream, StreamError},
};
