//! The bytes of a stream that could not be decoded. Each run of them that makes one error is a
//! *fault*, and the text has a stand-in for each of its bytes.

use core::ops::Range;

use crate::base::LexError;

pub(crate) const STAND_IN: u8 = 0x1A;

/// The faults within 64 bytes, as bitmaps. A text in the wrong encoding can have a fault at every
/// byte, and an entry for each would take many times the room of the text.
#[derive(Clone, Copy)]
struct Block {
    /// The offset in the input for which bit 0 stands.
    offset: usize,
    /// The first byte of each fault, and all of their bytes.
    firsts: u64,
    bytes: u64,
}

impl Block {
    fn end(&self) -> usize {
        self.offset + (u64::BITS - self.bytes.leading_zeros()) as usize
    }
}

/// The faults in a buffer.
#[derive(Clone, Copy)]
pub(crate) struct Faults<'a> {
    blocks: &'a [Block],
    /// The offset of the buffer in the input.
    pub(super) base: usize,
    /// A stream has one decoder, and so one kind of fault.
    pub(crate) error: &'static LexError,
}

impl Faults<'_> {
    pub(crate) const NONE: Self = Self { blocks: &[], base: 0, error: &LexError::InvalidUtf8 };

    /// The bytes of the first fault that overlaps `span`, in the buffer.
    #[inline]
    pub(crate) fn within(&self, span: Range<usize>) -> Option<Range<usize>> {
        if self.blocks.is_empty() || span.is_empty() {
            return None;
        }
        self.after(self.base + span.start).filter(|bytes| bytes.start < span.end)
    }

    /// The first fault that ends after `offset` in the input.
    fn after(&self, offset: usize) -> Option<Range<usize>> {
        let block = self.blocks.get(self.blocks.partition_point(|block| block.end() <= offset))?;
        let byte = (block.bytes & u64::MAX << offset.saturating_sub(block.offset)).trailing_zeros();
        let start = (block.firsts & !(!1 << byte)).ilog2();
        let end = ((block.firsts | !block.bytes) & !1 << byte).trailing_zeros();
        let in_buffer = |bit: u32| (block.offset + bit as usize).saturating_sub(self.base);
        Some(in_buffer(start)..in_buffer(end))
    }
}

/// What owns a buffer's [`Faults`].
#[cfg(feature = "alloc")]
#[derive(Default)]
pub(crate) struct FaultList {
    blocks: alloc::vec::Vec<Block>,
    error: Option<&'static LexError>,
}

#[cfg(feature = "alloc")]
impl FaultList {
    /// Adds a fault of a few bytes, after all the others.
    pub(crate) fn push(&mut self, offset: usize, len: usize, error: &'static LexError) {
        self.error = Some(error);
        if self.blocks.last().is_none_or(|last| offset + len - last.offset > u64::BITS as usize) {
            self.blocks.push(Block { offset, firsts: 0, bytes: 0 });
        }
        if let Some(block) = self.blocks.last_mut() {
            block.firsts |= 1 << (offset - block.offset);
            block.bytes |= ((1 << len) - 1) << (offset - block.offset);
        }
    }

    pub(crate) fn forget_before(&mut self, offset: usize) {
        self.blocks.retain(|block| block.end() > offset);
    }

    /// The faults, for a buffer that starts at `base` in the input.
    #[inline]
    pub(crate) fn from(&self, base: usize) -> Faults<'_> {
        Faults { blocks: &self.blocks, base, error: self.error.unwrap_or(Faults::NONE.error) }
    }
}
