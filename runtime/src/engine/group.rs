//! Finding the end of a `#[group]`.

use super::view::View;
use super::{Edge, char_width};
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
    fn strip(self, text: &[u8], edge: Edge) -> Result<Option<usize>, Unsure> {
        let starts_with = |rest: &[u8], prefix: &[u8]| {
            let agrees = rest.iter().zip(prefix).all(|(have, want)| have == want);
            match rest.len() >= prefix.len() {
                false if agrees && edge == Edge::More => Err(Unsure),
                is_whole => Ok(agrees && is_whole),
            }
        };
        match self {
            Self::Exact(bytes) => Ok(starts_with(text, bytes)?.then_some(bytes.len())),
            Self::AnyCase(characters) => {
                let mut len = 0;
                'characters: for spellings in characters {
                    for spelling in *spellings {
                        if starts_with(&text[len..], spelling)? {
                            len += spelling.len();
                            continue 'characters;
                        }
                    }
                    return Ok(None);
                }
                Ok(Some(len))
            }
        }
    }
}

/// How far a group has been read, from the start of its token.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    pub(crate) len: usize,
    depth: usize,
    fences: usize,
}

impl Group {
    /// Starts reading after `opener`, unless its fence is too long.
    pub(crate) fn open(&self, opener: &[u8]) -> Option<Progress> {
        let fences = self.fence.as_ref().map_or(0, |fence| {
            let head = opener.strip_suffix(fence.opener_tail).unwrap_or_default();
            head.rchunks(fence.text.len()).take_while(|&text| text == fence.text).count()
        });
        (fences <= MOST_FENCES).then_some(Progress { len: opener.len(), depth: 1, fences })
    }

    /// The length of the closer at the start of `text`.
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
            let rest = &text[progress.len..];
            if rest.is_empty() || self.take(progress, rest, view.edge, is_text).is_err() {
                return false;
            }
        }
        true
    }

    /// Passes over the delimiter at the start of `rest`, or else over one byte.
    fn take(
        &self,
        progress: &mut Progress,
        rest: &[u8],
        edge: Edge,
        is_text: bool,
    ) -> Result<(), Unsure> {
        let strip =
            |delimiter: Option<Delimiter>| delimiter.map_or(Ok(None), |d| d.strip(rest, edge));
        progress.len += if let Some(len) = strip(self.escape)? {
            match *rest.get(len).ok_or(Unsure)? {
                lead @ 0x80.. if is_text => len + char_width(lead.into()),
                _ => len + 1,
            }
        } else if let Some(len) = self.closer(progress.fences, rest, edge)? {
            progress.depth -= 1;
            len
        } else if let Some(len) = strip(self.start)? {
            progress.depth += 1;
            len
        } else {
            1
        };
        Ok(())
    }

    /// Skips to where the first two bytes of some delimiter stand, or near to the end of `text`.
    fn next_candidate<V: Vectors>(&self, text: &[u8], mut at: usize) -> usize {
        let mut pairs = [(0, None); 3];
        for (pair, delimiter) in pairs.iter_mut().zip([None, self.start, self.escape]) {
            match delimiter.unwrap_or(self.end) {
                Delimiter::Exact(bytes) => *pair = (bytes[0], bytes.get(1).copied()),
                Delimiter::AnyCase(_) => return at,
            }
        }
        while let (Some(firsts), Some(seconds)) = (bytes_at(text, at), bytes_at(text, at + 1)) {
            let mut candidates = 0;
            for (first, second) in pairs {
                let follows = second.map_or(!0, |b| V::members(seconds, &[ByteRange::only(b)]));
                candidates |= V::members(firsts, &[ByteRange::only(first)]) & follows;
            }
            if candidates != 0 {
                return at + candidates.trailing_zeros() as usize;
            }
            at += CHUNK;
        }
        at
    }
}
