//! Positions for those who have only offsets.

use core::fmt::{self, Debug};

use super::Tracker;
use crate::base::{BOM, Position, Source, floor_boundary};

/// Turns offsets into [`Position`]s, for the spans of a `TokenList` or of a syntax tree.
///
/// An answer costs the distance from the last offset asked for, in either direction. The first step
/// back into an earlier line also counts that line's columns.
///
/// ```
/// let mut locator = maxmunch::Locator::new("é\r\nab");
/// assert_eq!([5, 2].map(|offset| locator.position(offset).to_string()), ["2:2", "1:2"]);
/// ```
#[derive(Clone)]
pub struct Locator<'s> {
    /// The source without its BOM, which is `base` bytes long.
    text: &'s [u8],
    base: usize,
    is_text: bool,
    tracker: Tracker,
}

impl<'s> Locator<'s> {
    /// A locator for a `&str` or a `&[u8]`. As for a scanner, a text's leading BOM has no column.
    ///
    /// For a `String` or a `Vec<u8>`, a reference to it will do.
    #[allow(private_bounds, reason = "the trait only stands in for a deref coercion")]
    pub fn new(source: &'s (impl AsSource + ?Sized)) -> Self {
        let (bytes, is_text) = source.bytes_and_is_text();
        let base = if is_text && bytes.starts_with(BOM) { BOM.len() } else { 0 };
        Self { text: &bytes[base..], base, is_text, tracker: Tracker::new(Position::START) }
    }

    /// The position of the character that holds the byte at `offset`, or of the source's end if
    /// there is no such byte.
    pub fn position(&mut self, offset: usize) -> Position {
        let offset = floor_boundary(self.text, offset.saturating_sub(self.base), self.is_text);
        self.tracker.position(self.text, offset, self.is_text, drop)
    }
}

impl Debug for Locator<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Locator").finish_non_exhaustive()
    }
}

/// A source, or something that dereferences to one.
trait AsSource {
    fn bytes_and_is_text(&self) -> (&[u8], bool);
}

impl<S: Source + ?Sized> AsSource for S {
    fn bytes_and_is_text(&self) -> (&[u8], bool) {
        (self.raw(), S::IS_TEXT)
    }
}

macro_rules! as_source {
    ($(#[$when:meta])? impl<$(const $length:ident)?> $owner:ty) => {
        $(#[$when])?
        impl<$(const $length: usize)?> AsSource for $owner {
            fn bytes_and_is_text(&self) -> (&[u8], bool) {
                self[..].bytes_and_is_text()
            }
        }
    };
}

as_source!(impl<> &str);
as_source!(impl<const N> [u8; N]);
as_source!(#[cfg(feature = "alloc")] impl<> alloc::string::String);
as_source!(#[cfg(feature = "alloc")] impl<> alloc::vec::Vec<u8>);
