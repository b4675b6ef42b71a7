//! Input that arrives in pieces.

mod buffer;
#[cfg(feature = "std")]
mod chars;
mod decode;
mod feed;
#[cfg(feature = "std")]
mod reader;
mod supply;

pub(crate) use buffer::Buffer;
pub use feed::{Feed, Next};
#[cfg(feature = "std")]
pub(crate) use supply::Partial;
#[cfg(feature = "std")]
pub use {
    chars::CharReader,
    reader::{Stream, StreamError},
};
