//! The two kinds of input: text and bytes.

use core::fmt::Debug;
use core::ops::{Index, Range};
use core::panic::RefUnwindSafe;

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

/// What a grammar reads: `str`, or `[u8]` under `#[lexer(utf8 = false)]`. Sealed.
#[allow(private_bounds, reason = "private methods cannot clash with those of a user's trait")]
pub trait Source:
    Sealed + Raw + AsRef<[u8]> + Index<Range<usize>, Output = Self> + Debug + Eq + Sync + RefUnwindSafe
{
}

impl Source for str {}
impl Source for [u8] {}

pub trait Sealed: 'static {
    /// `String` or `Vec<u8>`.
    #[cfg(feature = "alloc")]
    type Buffer: AsRef<Self> + Clone + Debug + Default + Eq + super::Auto + for<'a> From<&'a Self>;
}

impl Sealed for str {
    #[cfg(feature = "alloc")]
    type Buffer = String;
}

impl Sealed for [u8] {
    #[cfg(feature = "alloc")]
    type Buffer = Vec<u8>;
}

/// What the runtime does with a source.
pub(crate) trait Raw: Sealed {
    const IS_TEXT: bool;
    const EMPTY: &'static Self;

    #[cfg(feature = "alloc")]
    fn storage(buffer: &mut Self::Buffer) -> Storage<'_>;

    /// The bytes. Unlike `as_ref`, this makes no call in a debug build.
    fn raw(&self) -> &[u8];

    /// Whether a span may begin or end at `offset`.
    fn can_split_at(&self, offset: usize) -> bool;

    fn as_text(&self) -> Option<&str>;

    fn get_part(&self, span: Range<usize>) -> &Self;
}

#[cfg(feature = "alloc")]
pub(crate) enum Storage<'a> {
    Text(&'a mut String),
    Bytes(&'a mut Vec<u8>),
}

impl Raw for str {
    const IS_TEXT: bool = true;
    const EMPTY: &Self = "";

    #[cfg(feature = "alloc")]
    fn storage(buffer: &mut String) -> Storage<'_> {
        Storage::Text(buffer)
    }

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        self.is_char_boundary(offset)
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }

    /// The usual case is one straight line of four tests. Those of `get` cost a grammar with `&str`
    /// fields a quarter of its speed.
    #[inline(always)]
    #[allow(unsafe_code)]
    fn get_part(&self, span: Range<usize>) -> &Self {
        let (bytes, Range { start, end }) = (self.as_bytes(), span);
        if start <= end && end < bytes.len() {
            // These make no calls in an unoptimised build, where `add` and `get_unchecked` do.
            let first = bytes.as_ptr().wrapping_add(start);
            let part = core::ptr::slice_from_raw_parts(first, end - start) as *const str;
            // SAFETY: the start is at most the end, which is inside the bytes.
            if !is_continuation(unsafe { *first }) && !is_continuation(bytes[end]) {
                // SAFETY: the span is in order and inside the text, and a character starts at each end.
                return unsafe { &*part };
            }
        }
        super::rarely();
        self.get(start..end).unwrap_or_default()
    }
}

impl Raw for [u8] {
    const IS_TEXT: bool = false;
    const EMPTY: &Self = &[];

    #[cfg(feature = "alloc")]
    fn storage(buffer: &mut Vec<u8>) -> Storage<'_> {
        Storage::Bytes(buffer)
    }

    #[inline(always)]
    fn raw(&self) -> &[u8] {
        self
    }

    #[inline]
    fn can_split_at(&self, offset: usize) -> bool {
        offset <= self.len()
    }

    #[inline]
    fn as_text(&self) -> Option<&str> {
        core::str::from_utf8(self).ok()
    }

    #[inline(always)]
    fn get_part(&self, span: Range<usize>) -> &Self {
        self.get(span).unwrap_or_default()
    }
}

/// The text of a token. Unlike indexing this cannot panic, so it costs nothing if it goes unused.
#[doc(hidden)]
#[inline(always)]
pub fn part<S: Source + ?Sized>(source: &S, span: Range<usize>) -> &S {
    source.get_part(span)
}

pub(crate) const BOM: &[u8] = "\u{FEFF}".as_bytes();

#[inline(always)]
pub(crate) fn is_continuation(byte: u8) -> bool {
    (byte as i8) < -0x40
}

/// The last boundary of `bytes` at or before `offset`.
pub(crate) fn floor_boundary(bytes: &[u8], offset: usize, is_text: bool) -> usize {
    let mut offset = offset.min(bytes.len());
    while is_text && offset > 0 && bytes.get(offset).copied().is_some_and(is_continuation) {
        offset -= 1;
    }
    offset
}
