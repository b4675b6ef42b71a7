//! No vectors at all, for debug builds. Unoptimised, each intrinsic is a call that passes its
//! vectors through memory, and a plain loop over bytes is several times as fast.

use super::{ByteRange, Chunk, Portable, Vectors};

pub struct Bytewise;

impl Vectors for Bytewise {
    const IS_WIDE: bool = false;
    const IS_BYTEWISE: bool = true;

    /// For callers that have no loop over bytes of their own.
    fn members(chunk: &Chunk, ranges: &[ByteRange]) -> u16 {
        Portable::members(chunk, ranges)
    }
}
