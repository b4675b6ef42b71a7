//! Finding the end of a `#[group]`.

mod delimiter;
mod pattern;

use core::ops::Range;

use delimiter::{Block, STRIDE, Unsure, candidates, starts_with_tag};
pub(super) use pattern::PatternSearch;
use pattern::Try;

use super::Edge;
use super::arms::char_width;
use super::limits::View;
use crate::machine::{ActionId, Delimiter, Group, LOOK_PAST, Match, Tag, TagPlace};
use crate::vector::{Vectors, bytes_at};

/// The most fences in an opener, and the most bytes in a tag. A closer is read again from its start
/// after a near miss, and each time that more of it arrives, so its length needs a bound.
const LONGEST_TAG: usize = 1024;

/// How far a group has been read. Offsets count from the start of its token.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pub(super) len: usize,
    pub(super) depth: usize,
    /// The least that `depth` has been.
    pub(super) lowest: usize,
    /// Where the tag starts and ends in the opener.
    tag: [usize; 2],
    /// The group has ended without its closer, before a line break that it may not hold.
    pub(super) is_unterminated: bool,
    /// For a closer that is a pattern: the try at `len`, and how far any try has read.
    pub(super) unfinished: Option<Try>,
    pub(super) farthest: usize,
}

impl Progress {
    /// The group's tag, in `text` that starts with its opener.
    #[inline(always)]
    pub(super) fn tag_in<'a>(&self, text: &'a [u8]) -> &'a [u8] {
        text.get(self.tag[0]..self.tag[1]).unwrap_or_default()
    }
}

impl TagPlace {
    /// Where the tag starts and ends in `opener`, unless it is too long, or cannot be found among
    /// bytes that could not be decoded.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, opener: &[u8]) -> Option<[usize; 2]> {
        match *self {
            Self::Fences { fence, opener_tail } => {
                let head = opener.strip_suffix(opener_tail).unwrap_or_default();
                let count = head.rchunks(fence.len()).take_while(|&text| text == fence).count();
                (count <= LONGEST_TAG).then(|| [head.len() - count * fence.len(), head.len()])
            }
            Self::Group(find) => {
                let [start, end] = find(opener);
                (opener.get(start..end)?.len() <= LONGEST_TAG).then_some([start, end])
            }
        }
    }
}

impl Group {
    /// For the arms: the whole group whose opener starts at `start`, if it closes in sight.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish<V: Vectors>(
        &self,
        input: &[u8],
        start: usize,
        opener: Match,
        is_text: bool,
    ) -> Match {
        let undecided = |end| Match { action: ActionId::UNDECIDED, end };
        // A closer that is a pattern is left to the table.
        let text = input.get(start..opener.end).filter(|_| self.end_pattern.is_none());
        let Some(mut progress) = text.and_then(|text| self.open(text)) else {
            return undecided(opener.end);
        };
        let view = View { bytes: input, edge: Edge::More };
        let has_ended = self.advance::<V>(&mut progress, view, start, is_text);
        let end = start + progress.len;
        if has_ended && !progress.is_unterminated && self.reads_past(&progress) <= LOOK_PAST {
            Match { action: opener.action, end }
        } else {
            undecided(end)
        }
    }

    /// At most how many bytes after the end of a group were read to find that end. A delimiter
    /// that was tried near the end may have reached past it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn reads_past(&self, progress: &Progress) -> usize {
        let closer = self.closer_bytes(progress.tag);
        let most_bytes = |delimiter: Option<Delimiter>| delimiter.map_or(0, Delimiter::most_bytes);
        let others = most_bytes(self.start).max(most_bytes(self.escape));
        let others = others.max(progress.farthest.saturating_sub(progress.len));
        others.max(if self.doubled || progress.is_unterminated { closer } else { 1 })
    }

    /// The most bytes in a closer that repeats the text from `start` to `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn closer_bytes(&self, [start, end]: [usize; 2]) -> usize {
        let tail = self.tag.as_ref().map_or(0, |tag| tag.closer_tail.most_bytes());
        self.end.most_bytes() + (end - start) + tail
    }

    /// Where the text between the delimiters starts and ends, in the group at `token` whose opener
    /// ends at `opened`.
    pub fn inner<V: Vectors>(
        &self,
        input: &[u8],
        token: Range<usize>,
        opened: usize,
    ) -> [usize; 2] {
        if let Some(pattern) = self.end_pattern {
            let start = self.closer_start::<V>(pattern, input, token.clone(), opened);
            return [opened, start.unwrap_or(token.end)];
        }
        let before = |end: usize| input.get(..end).unwrap_or_default();
        let mut end = token.end;
        if let Some(tag) = &self.tag {
            let opener = input.get(token.start..opened).unwrap_or_default();
            let [tag_start, tag_end] = tag.place.find(opener).unwrap_or_default();
            end = end.saturating_sub(tag.closer_tail.len_at_end(before(end)) + tag_end - tag_start);
        }
        [opened, end.saturating_sub(self.end.len_at_end(before(end)))]
    }

    /// Starts reading after `opener`, unless its fence or tag is too long.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn open(&self, opener: &[u8]) -> Option<Progress> {
        let tag = match &self.tag {
            Some(tag) => tag.place.find(opener)?,
            None => [0, 0],
        };
        // Only undecodable bytes can make a closer seem empty. It would be found for ever in one
        // place.
        if self.closer_bytes(tag) == 0 && self.end_pattern.is_none() {
            return None;
        }
        let (len, unfinished, is_unterminated) = (opener.len(), None, false);
        Some(Progress { len, depth: 1, lowest: 1, tag, is_unterminated, unfinished, farthest: 0 })
    }

    /// Reads on in the group that starts at `start`, and tells whether it has ended: with its
    /// closer, or [unterminated](Progress::is_unterminated).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn advance<V: Vectors>(
        &self,
        progress: &mut Progress,
        view: View<'_>,
        start: usize,
        is_text: bool,
    ) -> bool {
        let text = &view.bytes[start..];
        let tag = progress.tag_in(text);
        while progress.depth > 0 {
            progress.len = self.next_candidate::<V>(text, progress.len, tag);
            let rest = text.get(progress.len..).unwrap_or_default();
            if rest.is_empty() || self.take(progress, rest, tag, view.edge, is_text).is_err() {
                return false;
            }
        }
        true
    }

    /// Passes over the delimiter at the start of `rest`, or else over one byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(
        &self,
        progress: &mut Progress,
        rest: &[u8],
        tag: &[u8],
        edge: Edge,
        is_text: bool,
    ) -> Result<(), Unsure> {
        progress.len += if let Some(escape) = self.escape
            && let Some(len) = escape.strip(rest, edge)?
        {
            len + self.escaped_len(&rest[len..], edge, is_text)?
        } else if let Some(len) = self.closer(rest, tag, edge)? {
            if self.doubled
                && let Some(second) = self.closer(&rest[len..], tag, edge)?
            {
                len + second
            } else {
                progress.depth -= 1;
                progress.lowest = progress.lowest.min(progress.depth);
                len
            }
        } else if let Some(start) = self.start
            && let Some(len) = start.strip(rest, edge)?
        {
            progress.depth += 1;
            len
        } else if !self.multiline && matches!(rest, [b'\n' | b'\r', ..]) {
            (progress.depth, progress.is_unterminated) = (0, true);
            0
        } else {
            1
        };
        Ok(())
    }

    /// The length of the character at the start of `text`, which follows an escape. Where line
    /// breaks matter, a CRLF counts as one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn escaped_len(&self, text: &[u8], edge: Edge, is_text: bool) -> Result<usize, Unsure> {
        match *text.first().ok_or(Unsure)? {
            lead @ 0x80.. if is_text => Ok(char_width(lead.into())),
            b'\r' if !self.multiline => {
                Ok(Delimiter::Exact(b"\r\n").strip(text, edge)?.unwrap_or(1))
            }
            _ => Ok(1),
        }
    }

    /// The length of the closer at the start of `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn closer(&self, text: &[u8], tag: &[u8], edge: Edge) -> Result<Option<usize>, Unsure> {
        let head = self.end.strip(text, edge)?;
        let (Some(head), Some(Tag { closer_tail, .. })) = (head, &self.tag) else {
            return Ok(head);
        };
        if !starts_with_tag(&text[head..], tag, edge)? {
            return Ok(None);
        }
        let len = head + tag.len();
        Ok(closer_tail.strip(&text[len..], edge)?.map(|tail| len + tail))
    }

    /// Skips to where [`take`](Self::take) may have more to do than pass a byte, or near to the end
    /// of `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_candidate<V: Vectors>(&self, text: &[u8], mut at: usize, tag: &[u8]) -> usize {
        if V::IS_BYTEWISE {
            return self.next_candidate_bytewise(text, at, tag);
        }
        while let Some(block) = bytes_at(text, at) {
            let candidates = self.candidates::<V>(block, tag);
            if candidates != 0 {
                return at + candidates.trailing_zeros() as usize;
            }
            at += STRIDE;
        }
        at
    }

    /// The same for debug builds, where any call in the loop would cost more than all its tests.
    fn next_candidate_bytewise(&self, text: &[u8], mut at: usize, tag: &[u8]) -> usize {
        let first_byte = |delimiter| match (delimiter, tag) {
            (Delimiter::Exact(&[first, ..]), _) | (Delimiter::Exact([]), &[first, ..]) => {
                Some(first)
            }
            _ => None,
        };
        let (Some(end), Some(start), Some(escape)) = (
            first_byte(self.end),
            first_byte(self.start.unwrap_or(self.end)),
            first_byte(self.escape.unwrap_or(self.end)),
        ) else {
            return at;
        };
        let (feed, ret) = if self.multiline { (end, end) } else { (b'\n', b'\r') };
        let len = text.len();
        while at < len {
            let byte = text[at];
            if byte == end || byte == start || byte == escape || byte == feed || byte == ret {
                break;
            }
            at += 1;
        }
        at
    }

    /// Bit `i` is set if a delimiter or a line break that matters may start at `block[i]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn candidates<V: Vectors>(&self, block: &Block, tag: &[u8]) -> u32 {
        let mut found = match self.end {
            Delimiter::Exact([]) => candidates::<V>(block, tag),
            end => end.candidates::<V>(block),
        };
        if let Some(start) = self.start {
            found |= start.candidates::<V>(block);
        }
        if let Some(escape) = self.escape {
            found |= escape.candidates::<V>(block);
        }
        if !self.multiline {
            found |= candidates::<V>(block, b"\n") | candidates::<V>(block, b"\r");
        }
        found
    }
}
