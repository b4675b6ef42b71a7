//! Recognizing the delimiters of a `#[group]`, in text that may be cut short.

use crate::cut::Edge;
use crate::machine::Delimiter;
use crate::vector::{ByteRange, CHUNK, Vectors};

/// How many places are tested at a time for the start of a delimiter.
pub(super) const STRIDE: usize = 2 * CHUNK;

/// Those places, and one byte more for the second byte of a delimiter at the last.
pub(super) type Block = [u8; STRIDE + 1];

/// The input ends too early to tell.
pub(super) struct Unsure;

impl Delimiter {
    /// The length of this delimiter at the start of `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn strip(self, text: &[u8], edge: Edge) -> Result<Option<usize>, Unsure> {
        match self {
            Self::Exact(bytes) => Ok(starts_with(text, bytes, edge)?.then_some(bytes.len())),
            Self::AnyCase(characters) => strip_any_case(characters, text, edge),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn most_bytes(self) -> usize {
        match self {
            Self::Exact(bytes) => bytes.len(),
            Self::AnyCase(characters) => 4 * characters.len(),
        }
    }

    /// The length of this delimiter at the end of `text`, where it is known to stand.
    #[inline]
    pub(super) fn len_at_end(self, text: &[u8]) -> usize {
        let characters = match self {
            Self::Exact(bytes) => return bytes.len(),
            Self::AnyCase(characters) => characters,
        };
        let rest = characters.iter().rfold(text, |rest, spellings| {
            spellings.iter().find_map(|spelling| rest.strip_suffix(*spelling)).unwrap_or(rest)
        });
        text.len() - rest.len()
    }

    /// Bit `i` is set if this delimiter may start at `block[i]`, as far as two bytes tell.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn candidates<V: Vectors>(self, block: &Block) -> u32 {
        match self {
            Self::Exact(bytes) => candidates::<V>(block, bytes),
            Self::AnyCase(_) => u32::MAX,
        }
    }
}

/// Bit `i` is set if `wanted` may start at `block[i]`, as far as two bytes tell.
///
/// To look for `*/` in `a*b*/`, this marks the stars (`01010`), and the places that have a slash
/// next (`00010`). Only the fourth place has both marks.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn candidates<V: Vectors>(block: &Block, wanted: &[u8]) -> u32 {
    match *wanted {
        [] => u32::MAX,
        [only] => places::<V>(block, 0, only),
        [first, second, ..] => places::<V>(block, 0, first) & places::<V>(block, 1, second),
    }
}

/// Bit `i` is set if `block[from + i]` is `byte`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn places<V: Vectors>(block: &Block, from: usize, byte: u8) -> u32 {
    let ((chunks, _), wanted) = (block[from..].as_chunks(), [ByteRange::only(byte)]);
    u32::from(V::members(&chunks[0], &wanted)) | u32::from(V::members(&chunks[1], &wanted)) << CHUNK
}

/// For a delimiter: a few bytes that are known when the code is compiled.
#[cfg_attr(not(debug_assertions), inline(always))]
fn starts_with(text: &[u8], prefix: &[u8], edge: Edge) -> Result<bool, Unsure> {
    let agrees = |text: &[u8]| text.iter().zip(prefix).all(|(have, want)| have == want);
    match text.get(..prefix.len()) {
        Some(head) => Ok(agrees(head)),
        None if edge == Edge::More && agrees(text) => Err(Unsure),
        None => Ok(false),
    }
}

/// For a tag, which can be long enough to be worth a call of `memcmp`.
#[inline]
pub(super) fn starts_with_tag(text: &[u8], tag: &[u8], edge: Edge) -> Result<bool, Unsure> {
    match text.get(..tag.len()) {
        Some(head) => Ok(head.last() == tag.last() && (tag.len() <= 1 || head == tag)),
        None if edge == Edge::More && tag.starts_with(text) => Err(Unsure),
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
