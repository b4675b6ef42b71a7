//! Lines and columns, counted only when asked for.

use core::fmt::{self, Display};

use crate::engine::rarely;
use crate::source::is_continuation;
use crate::vector::{ByteRange, DebugVectors, Native, Vectors, block_members, bytes_at};

/// A line and a column, both from 1. Prints as `3:7`.
///
/// Columns count characters, or bytes in a byte grammar. LF, CRLF and a lone CR are one line break
/// each; both halves of a CRLF have the same position.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1.
    pub column: usize,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1 };

    /// The position just after `text`, which starts here.
    pub(crate) fn after(self, text: &[u8], is_text: bool) -> Self {
        Tracker::at(0, self).position(text, text.len(), is_text)
    }
}

/// The start of the input, `1:1`.
impl Default for Position {
    fn default() -> Self {
        Self::START
    }
}

impl Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

#[inline(always)]
pub(crate) fn is_line_break(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

const RETURN: ByteRange = ByteRange::only(b'\r');
const FEED: ByteRange = ByteRange::only(b'\n');
const CONTINUATION: ByteRange = ByteRange { low: 0x80, high: 0xBF, fold: 0 };

/// How far ahead to look for the end of a long line.
const PLAIN_REACH: usize = 1024;

/// Finds the positions of offsets that never decrease.
#[derive(Debug, Clone, Copy)]
pub struct Tracker {
    line: usize,
    /// An offset's column is its distance from here. Wraps.
    origin: usize,
    /// From the last offset asked for up to here, each byte is one column.
    plain_until: usize,
    /// Bit `i` tells whether the byte `i` after `plain_until` is known not to be plain. Up to the
    /// highest bit, the others are plain.
    ahead: u64,
}

impl Tracker {
    pub(crate) const START: Self = Self::at(0, Position::START);

    /// A tracker that knows that `offset` is at `position`.
    #[inline(always)]
    pub(crate) const fn at(offset: usize, position: Position) -> Self {
        let origin = offset.wrapping_sub(position.column);
        Self { line: position.line, origin, plain_until: offset, ahead: 0 }
    }

    /// If `input[offset - 1]` is a CR, the byte after it must be there, unless the input ends.
    #[inline(always)]
    pub(crate) fn position(&mut self, input: &[u8], offset: usize, is_text: bool) -> Position {
        if offset > self.plain_until {
            // Short lines end in bytes that have been looked at already.
            if self.ahead > 1 && input.get(self.plain_until) == Some(&b'\n') {
                let len = (self.ahead & !1).trailing_zeros();
                (self.line, self.origin) = (self.line.wrapping_add(1), self.plain_until);
                self.plain_until += len as usize;
                self.ahead >>= len;
            }
            if offset > self.plain_until {
                rarely();
                self.count(input, offset, is_text);
            }
        }
        Position { line: self.line, column: offset.wrapping_sub(self.origin) }
    }

    #[inline(never)]
    fn count(&mut self, input: &[u8], offset: usize, is_text: bool) {
        if cfg!(debug_assertions) && DebugVectors::IS_BYTEWISE {
            return self.count_bytewise(input, offset, is_text);
        }
        while self.plain_until < offset {
            self.ahead = 0;
            let (at, byte) = (self.plain_until, input[self.plain_until]);
            // Over a long way, as past a comment, blocks are quicker than lines.
            let is_near = offset - at <= 64;
            if is_near && byte == b'\n' {
                (self.line, self.origin, self.plain_until) =
                    (self.line.wrapping_add(1), at, at + 1);
                self.pass_plain(input, offset);
            } else if is_near && byte.is_ascii() && byte != b'\r' {
                self.plain_until += 1;
                self.pass_plain(input, offset);
            } else if let Some([block @ .., after]) = bytes_at::<65>(input, at) {
                self.count_block(block, *after, offset - at, is_text);
            } else {
                self.count_byte(byte, input.get(at + 1).copied(), is_text);
            }
        }
    }

    /// As [`count`](Self::count), for a debug build, where vectors are slow.
    fn count_bytewise(&mut self, input: &[u8], offset: usize, is_text: bool) {
        let len = input.len();
        while self.plain_until < offset {
            let mut at = self.plain_until;
            self.count_byte(
                input[at],
                if at + 1 < len { Some(input[at + 1]) } else { None },
                is_text,
            );
            at += 1;
            let end = if len - at > PLAIN_REACH { at + PLAIN_REACH } else { len };
            // As an `i8`, a byte that is not ASCII is negative.
            while at < end && input[at] as i8 > b'\r' as i8 {
                at += 1;
            }
            self.plain_until = at;
        }
    }

    /// Passes over ASCII that breaks no line: usually the whole line, in one step.
    #[inline(always)]
    fn pass_plain(&mut self, input: &[u8], offset: usize) {
        const SPECIAL: [ByteRange; 2] =
            [ByteRange { high: b'\r', ..FEED }, ByteRange { high: 0xFF, ..CONTINUATION }];
        while let Some(block) = bytes_at(input, self.plain_until) {
            let special = block_members::<Native>(block, &SPECIAL);
            self.plain_until += special.trailing_zeros() as usize;
            self.ahead = special.wrapping_shr(special.trailing_zeros());
            if special != 0 || self.plain_until > offset + PLAIN_REACH {
                return;
            }
        }
    }

    /// Counts up to `wanted` bytes of `block`, and passes over the plain ones that follow.
    #[inline]
    fn count_block(&mut self, block: &[u8; 64], after: u8, wanted: usize, is_text: bool) {
        let counted = u64::MAX >> (64 - wanted.min(64));
        let feeds = block_members::<Native>(block, &[FEED]);
        let others = block_members::<Native>(block, &[RETURN, CONTINUATION]);
        let mut breaks = feeds & counted;
        let mut widthless = 0;
        if others & counted != 0 {
            let returns = block_members::<Native>(block, &[RETURN]);
            let before_feed = feeds >> 1 | u64::from(after == b'\n') << 63;
            breaks |= returns & !before_feed & counted;
            widthless = (if is_text { others } else { returns }) & !breaks & counted;
        }
        if let Some(last) = breaks.checked_ilog2() {
            self.line = self.line.wrapping_add(breaks.count_ones() as usize);
            self.origin = self.plain_until + last as usize;
            widthless >>= last;
        }
        if widthless != 0 {
            self.origin = self.origin.wrapping_add(widthless.count_ones() as usize);
        }
        self.plain_until += ((feeds | others) & !counted).trailing_zeros() as usize;
    }

    fn count_byte(&mut self, byte: u8, next: Option<u8>, is_text: bool) {
        if matches!((byte, next), (b'\r', Some(b'\n'))) || (is_text && is_continuation(byte)) {
            self.origin = self.origin.wrapping_add(1);
        } else if is_line_break(byte) {
            self.line = self.line.wrapping_add(1);
            self.origin = self.plain_until;
        }
        self.plain_until += 1;
    }

    /// Takes over what `other`, a tracker of the same input, has counted if that is more.
    #[cfg(feature = "alloc")]
    pub(crate) fn catch_up(&mut self, other: Self) {
        if other.plain_until > self.plain_until {
            *self = other;
        }
    }

    /// Follows the removal of the first `count` bytes of `input`.
    #[cfg(feature = "alloc")]
    pub(crate) fn discard(&mut self, input: &[u8], count: usize, is_text: bool) {
        self.position(input, count, is_text);
        self.plain_until -= count;
        self.origin = self.origin.wrapping_sub(count);
    }
}
