//! Finding the end of a `#[group]`.

use super::view::View;
use super::{ActionId, Edge, Match, char_width};
use crate::vector::{ByteRange, CHUNK, Vectors, bytes_at};

pub struct Group {
    pub end: Delimiter,
    /// The opener, if it nests.
    pub start: Option<Delimiter>,
    pub escape: Option<Delimiter>,
    /// With this, `end` is only what comes before the closer's fence.
    pub fence: Option<Fence>,
}

/// Text that the opener repeats any number of times, and the closer as often: `#` in `r##"…"##`.
pub struct Fence {
    pub text: &'static [u8],
    /// What comes after it, in the opener and in the closer.
    pub opener_tail: &'static [u8],
    pub closer_tail: &'static [u8],
}

/// A closer is read again each time that more of it arrives, so its length needs a bound.
const MOST_FENCES: usize = 1024;

const STRIDE: usize = 2 * CHUNK;

/// Never empty.
#[derive(Clone, Copy)]
pub enum Delimiter {
    Exact(&'static [u8]),
    /// The spellings of each character.
    AnyCase(&'static [&'static [&'static [u8]]]),
}

/// The input ends too early to tell.
struct Unsure;

impl Delimiter {
    /// The length of this delimiter at the start of `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn strip(self, text: &[u8], edge: Edge) -> Result<Option<usize>, Unsure> {
        match self {
            Self::Exact(bytes) => Ok(starts_with(text, bytes, edge)?.then_some(bytes.len())),
            Self::AnyCase(characters) => strip_any_case(characters, text, edge),
        }
    }

    /// Bit `i` is set if this delimiter may start at `bytes[i]`, as far as two bytes tell.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn candidates<V: Vectors>(self, bytes: &[u8; STRIDE + 1]) -> u32 {
        match self {
            Self::Exact(&[only]) => places::<V>(bytes, 0, only),
            Self::Exact(&[first, second, ..]) => {
                places::<V>(bytes, 0, first) & places::<V>(bytes, 1, second)
            }
            Self::Exact([]) | Self::AnyCase(_) => u32::MAX,
        }
    }
}

/// Bit `i` is set if `bytes[from + i]` is `byte`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn places<V: Vectors>(bytes: &[u8; STRIDE + 1], from: usize, byte: u8) -> u32 {
    let ((chunks, _), wanted) = (bytes[from..].as_chunks(), [ByteRange::only(byte)]);
    u32::from(V::members(&chunks[0], &wanted)) | u32::from(V::members(&chunks[1], &wanted)) << CHUNK
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn starts_with(text: &[u8], prefix: &[u8], edge: Edge) -> Result<bool, Unsure> {
    let agrees = |text: &[u8]| text.iter().zip(prefix).all(|(have, want)| have == want);
    match text.get(..prefix.len()) {
        Some(head) => Ok(agrees(head)),
        None if edge == Edge::More && agrees(text) => Err(Unsure),
        None => Ok(false),
    }
}

fn strip_any_case(
    characters: &[&[&[u8]]],
    text: &[u8],
    edge: Edge,
) -> Result<Option<usize>, Unsure> {
    let mut len = 0;
    'characters: for spellings in characters {
        for spelling in *spellings {
            if starts_with(&text[len..], spelling, edge)? {
                len += spelling.len();
                continue 'characters;
            }
        }
        return Ok(None);
    }
    Ok(Some(len))
}

/// How far a group has been read, from the start of its token.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    pub(crate) len: usize,
    depth: usize,
    fences: usize,
    is_unterminated: bool,
}

impl Progress {
    /// Whether the group ended without its closer, before a line break that it may not hold.
    #[inline]
    #[allow(dead_code)]
    pub(crate) fn is_unterminated(&self) -> bool {
        self.is_unterminated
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
        let Some(mut progress) = input.get(start..opener.end).and_then(|text| self.open(text))
        else {
            return undecided(opener.end);
        };
        let view = View { bytes: input, edge: Edge::More };
        let is_closed = self.advance::<V>(&mut progress, view, start, is_text);
        let end = start + progress.len;
        if is_closed { Match { action: opener.action, end } } else { undecided(end) }
    }

    /// Starts reading after `opener`, unless its fence is too long.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn open(&self, opener: &[u8]) -> Option<Progress> {
        let fences = self.fence.as_ref().map_or(0, |fence| {
            let head = opener.strip_suffix(fence.opener_tail).unwrap_or_default();
            head.rchunks(fence.text.len()).take_while(|&text| text == fence.text).count()
        });
        (fences <= MOST_FENCES).then_some(Progress {
            len: opener.len(),
            depth: 1,
            fences,
            is_unterminated: false,
        })
    }

    /// The length of the closer at the start of `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn closer(&self, fences: usize, text: &[u8], edge: Edge) -> Result<Option<usize>, Unsure> {
        let mut len = self.end.strip(text, edge)?;
        if let Some(fence) = &self.fence {
            for part in core::iter::repeat_n(fence.text, fences).chain([fence.closer_tail]) {
                let Some(at) = len else { break };
                len = Delimiter::Exact(part).strip(&text[at..], edge)?.map(|len| at + len);
            }
        }
        Ok(len)
    }

    /// Reads on in the group that starts at `start`, and tells whether it has closed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn advance<V: Vectors>(
        &self,
        progress: &mut Progress,
        view: View<'_>,
        start: usize,
        is_text: bool,
    ) -> bool {
        let text = &view.bytes[start..];
        while progress.depth > 0 {
            progress.len = self.next_candidate::<V>(text, progress.len);
            let rest = text.get(progress.len..).unwrap_or_default();
            if rest.is_empty() || self.take(progress, rest, view.edge, is_text).is_err() {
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
        edge: Edge,
        is_text: bool,
    ) -> Result<(), Unsure> {
        progress.len += if let Some(escape) = self.escape
            && let Some(len) = escape.strip(rest, edge)?
        {
            match *rest.get(len).ok_or(Unsure)? {
                lead @ 0x80.. if is_text => len + char_width(lead.into()),
                _ => len + 1,
            }
        } else if let Some(len) = self.closer(progress.fences, rest, edge)? {
            progress.depth -= 1;
            len
        } else if let Some(start) = self.start
            && let Some(len) = start.strip(rest, edge)?
        {
            progress.depth += 1;
            len
        } else {
            1
        };
        Ok(())
    }

    /// Skips to where the first two bytes of some delimiter stand, or near to the end of `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_candidate<V: Vectors>(&self, text: &[u8], mut at: usize) -> usize {
        while let Some(bytes) = bytes_at(text, at) {
            let mut candidates = self.end.candidates::<V>(bytes);
            if let Some(start) = self.start {
                candidates |= start.candidates::<V>(bytes);
            }
            if let Some(escape) = self.escape {
                candidates |= escape.candidates::<V>(bytes);
            }
            if candidates != 0 {
                return at + candidates.trailing_zeros() as usize;
            }
            at += STRIDE;
        }
        at
    }
}
