//! logos's view of the input. The engine does not use it; code that is generic over the input does.

#![allow(unsafe_code, reason = "logos declares some methods `unsafe`; their bodies here are safe")]

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// Text or bytes, or anything that dereferences to them.
#[allow(clippy::len_without_is_empty, reason = "another method could clash with a user's trait")]
pub trait Source {
    /// A part of it: `&str` or `&[u8]`.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// Its length in bytes.
    fn len(&self) -> usize;

    /// The byte or the array of bytes at `offset`, if all of it is there.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// The part that `range` covers, unless that is out of bounds or splits a character.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// Whether a slice may start or end at `index`.
    fn is_boundary(&self, index: usize) -> bool;

    /// `index`, or the end of the character that it is inside of.
    fn find_boundary(&self, index: usize) -> usize {
        index
    }

    /// The byte at `offset`.
    ///
    /// # Panics
    ///
    /// If there is none.
    fn read_byte(&self, offset: usize) -> u8 {
        self.read(offset).expect("the offset is within the source")
    }

    /// As [`read_byte`](Self::read_byte).
    ///
    /// # Safety
    ///
    /// `offset` must be less than the length.
    unsafe fn read_byte_unchecked(&self, offset: usize) -> u8 {
        self.read_byte(offset)
    }

    /// As [`read`](Self::read), for a chunk that is known to be there.
    ///
    /// # Safety
    ///
    /// All of the chunk must be within the source.
    unsafe fn read_unchecked<'a, C: Chunk<'a>>(&'a self, offset: usize) -> C {
        self.read(offset).expect("the chunk is within the source")
    }

    /// As [`slice`](Self::slice), for a range that is known to be good.
    ///
    /// # Safety
    ///
    /// `range` must run from one boundary to the same or a later one.
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        self.slice(range).expect("the range is within the source, and splits no character")
    }
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline]
    fn len(&self) -> usize {
        str::len(self)
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        Source::read(self.as_bytes(), offset)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&str> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }

    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&at| self.is_char_boundary(at)).unwrap_or(index)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline]
    fn len(&self) -> usize {
        <[u8]>::len(self)
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_slice(self.get(offset..)?)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        T::Target::len(self)
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        T::Target::read(self, offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        T::Target::slice(self, range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        T::Target::is_boundary(self, index)
    }

    fn find_boundary(&self, index: usize) -> usize {
        T::Target::find_boundary(self, index)
    }
}

/// What [`Source::read`] can read: a `u8`, or a reference to an array of them.
pub trait Chunk<'s>: Sized + Copy + PartialEq + Eq {
    /// Its length in bytes.
    const SIZE: usize;

    /// The chunk at the start of `bytes`, if they are long enough.
    fn from_slice(bytes: &'s [u8]) -> Option<Self>;
}

impl<'s> Chunk<'s> for u8 {
    const SIZE: usize = 1;

    #[inline]
    fn from_slice(bytes: &'s [u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'s, const N: usize> Chunk<'s> for &'s [u8; N] {
    const SIZE: usize = N;

    fn from_slice(bytes: &'s [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}

/// Compiles if a reference to `S` coerces to the `Input` that the lexer reads.
pub fn check_source<S: DerefsTo<Input> + ?Sized, Input: ?Sized>() {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the lexer's source",
    label = "does not dereference to `{Input}`",
    note = "the lexer reads `str`, or `[u8]` under `utf8 = false`; implement `Deref` to one of them"
)]
pub trait DerefsTo<Input: ?Sized> {}

impl DerefsTo<str> for str {}
impl DerefsTo<[u8]> for [u8] {}
#[diagnostic::do_not_recommend]
impl<T: Deref<Target: DerefsTo<Input>>, Input: ?Sized> DerefsTo<Input> for T {}
