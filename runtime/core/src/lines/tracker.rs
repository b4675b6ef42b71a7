//! The one line counter.

use crate::base::{Position, is_continuation, is_line_break, rarely};
use crate::vector::{ByteRange, DebugVectors, Native, Vectors, bytes_at};

const RETURN: ByteRange = ByteRange::only(b'\r');
const FEED: ByteRange = ByteRange::only(b'\n');
const CONTINUATION: ByteRange = ByteRange { low: 0x80, high: 0xBF, fold: 0 };

/// How far ahead to look for the end of a long line.
const PLAIN_REACH: usize = 1024;

/// From this distance on, the way to an offset is a leap.
const FAR: usize = 256;

/// Finds the positions of offsets in one input, by counting from the last offset asked for.
///
/// A byte is *plain* if it takes one column and breaks no line. The tracker knows a stretch of plain
/// bytes, usually the rest of a line, and an offset within that costs one subtraction.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Tracker {
    line: usize,
    /// A column in the stretch is the offset's distance from here. Wraps.
    origin: usize,
    plain_from: usize,
    plain_until: usize,
    /// The position of offset 0.
    pub(crate) start: Position,
    /// The offset and column of the end of the last line that was entered backwards. A parser may
    /// rewind over one line break many times, and the line before it may be long.
    line_end: (usize, usize),
    /// Where the last leap began. A parser may peek again and again at the end of a group that is
    /// never closed, and come back each time.
    left: (usize, Position),
}

impl Tracker {
    /// A tracker for an input that starts at `start`.
    #[inline(always)]
    pub(crate) const fn new(start: Position) -> Self {
        Self {
            line: start.line,
            origin: start.column.wrapping_neg(),
            plain_from: 0,
            plain_until: 0,
            start,
            line_end: (usize::MAX, 0),
            left: (0, start),
        }
    }

    /// `input` must reach as far as the last offset asked for. `count_steps` hears how many bytes
    /// were counted, for the tests of linear time.
    #[inline(always)]
    pub(crate) fn position(
        &mut self,
        input: &[u8],
        offset: usize,
        is_text: bool,
        count_steps: impl Fn(usize),
    ) -> Position {
        if self.plain_from <= offset && offset <= self.plain_until {
            return self.in_stretch(offset);
        }
        rarely();
        // This wraps for an offset that lies behind.
        if offset.wrapping_sub(self.plain_until) > FAR {
            count_steps(self.approach(input, offset, is_text));
        }
        count_steps(offset - self.plain_until);
        self.count(input, offset, is_text)
    }

    #[inline(always)]
    fn in_stretch(&self, offset: usize) -> Position {
        Position { line: self.line, column: offset.wrapping_sub(self.origin) }
    }

    /// Makes sure that no later call reads past `offset` to count back.
    #[inline]
    pub(crate) fn stay_before(&mut self, input: &[u8], offset: usize, is_text: bool) {
        if offset < self.plain_from {
            self.approach(input, offset, is_text);
        }
    }

    /// Goes to `offset` or to some place before it, and returns how many bytes that has read.
    #[inline(never)]
    fn approach(&mut self, input: &[u8], offset: usize, is_text: bool) -> usize {
        let (from, (at, Position { line, column })) = (self.plain_from, self.left);
        if from.abs_diff(offset) > FAR {
            self.left = (from, self.in_stretch(from));
            // A callback on a stream may not see as far as that place, or the LF after its CR.
            let is_in_sight = input.get(..at).is_some_and(|before| !before.ends_with(b"\r"));
            if is_in_sight && at.abs_diff(offset) < from.abs_diff(offset) {
                (self.line, self.origin) = (line, at.wrapping_sub(column));
                (self.plain_from, self.plain_until) = (at, at);
            }
        }
        if offset < self.plain_from { self.count_back(input, offset, is_text) } else { 0 }
    }

    /// Goes back to `offset`, and returns how many bytes that has read.
    fn count_back(&mut self, input: &[u8], offset: usize, is_text: bool) -> usize {
        // The lines and columns from one offset to another. It needs the byte after a CR.
        let across = |from: usize, to: usize| {
            let mut tracker = Self::new(Position { line: 0, column: 0 });
            tracker.count(&input[from..input.len().min(to + 1)], to - from, is_text)
        };
        let (way, mut steps) = (across(offset, self.plain_from), self.plain_from - offset);
        let (mut end, mut end_column) = (self.plain_from, self.in_stretch(self.plain_from).column);
        if way.line > 0 {
            // The LF of a CRLF is on the line of its CR.
            let from = offset - usize::from(offset > 0 && input[offset - 1..].starts_with(b"\r\n"));
            end = from + input[from..].iter().take_while(|&&byte| !is_line_break(byte)).count();
            if self.line_end.0 != end {
                let last_break = input[..end].iter().rposition(|&byte| is_line_break(byte));
                let (start, first) = last_break.map_or((0, self.start.column), |at| (at + 1, 1));
                self.line_end = (end, first.wrapping_add(across(start, end).column));
                steps += end - start;
            }
            end_column = self.line_end.1;
        }
        let columns = if way.line > 0 { across(offset.min(end), end) } else { way }.column;
        self.line = self.line.wrapping_sub(way.line);
        self.origin = offset.wrapping_sub(end_column.wrapping_sub(columns));
        (self.plain_from, self.plain_until) = (offset, offset);
        steps
    }

    #[inline(never)]
    fn count(&mut self, input: &[u8], offset: usize, is_text: bool) -> Position {
        // A CR at the end counts as a line break for now, but on a stream an LF may yet follow.
        if offset == input.len() && input.last() == Some(&b'\r') {
            let line = self.position(input, offset - 1, is_text, drop).line.wrapping_add(1);
            return Position { line, column: 1 };
        }
        self.plain_from = offset;
        if cfg!(debug_assertions) && DebugVectors::IS_BYTEWISE {
            self.count_bytewise(input, offset, is_text);
        }
        while self.plain_until < offset {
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
        self.in_stretch(offset)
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
            let special = Native::block_members(block, &SPECIAL);
            self.plain_until += special.trailing_zeros() as usize;
            if special != 0 || self.plain_until > offset + PLAIN_REACH {
                return;
            }
        }
    }

    /// Counts up to `wanted` bytes of `block`, and passes over the plain ones that follow.
    #[inline]
    fn count_block(&mut self, block: &[u8; 64], after: u8, wanted: usize, is_text: bool) {
        let counted = u64::MAX >> (64 - wanted.min(64));
        let feeds = Native::block_members(block, &[FEED]);
        let others = Native::block_members(block, &[RETURN, CONTINUATION]);
        let mut breaks = feeds & counted;
        let mut widthless = 0;
        if others & counted != 0 {
            let returns = Native::block_members(block, &[RETURN]);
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

    /// Follows the removal of the first `count` bytes of `input`.
    pub(crate) fn discard(&mut self, input: &[u8], count: usize, is_text: bool) {
        *self = Self::new(self.position(input, count, is_text, drop));
    }
}
