//! The small steps that generated `match` arms are made of.

use super::{ActionId, Match};

/// The arms give back at most this many bytes. Longer rewinds go to the table, which remembers
/// them; that is what keeps lexing linear.
const LONGEST_REWIND: usize = 32;

/// How far past a match's end the arms can have looked: a rewind, a chain of 16 and a character.
/// On a stream, a match with this much input after it does not depend on what is yet to come.
pub(crate) const LOOK_PAST: usize = LONGEST_REWIND + 16 + 4;

/// The byte at `at`, or 256 at the end of the input.
#[inline]
pub fn peek(input: &[u8], at: usize) -> u32 {
    if at < input.len() { u32::from(input[at]) } else { 256 }
}

/// The byte before `at`, or 256 at the start of the input.
#[inline]
pub fn peek_behind(input: &[u8], at: usize) -> u32 {
    peek(input, at.wrapping_sub(1))
}

/// The length of the UTF-8 character that starts with the non-ASCII byte `lead`.
#[inline]
pub fn char_width(lead: u32) -> usize {
    2 + usize::from(lead >= 0xE0) + usize::from(lead >= 0xF0)
}

#[inline]
pub fn has_prefix<const N: usize>(input: &[u8], at: usize, prefix: &[u8; N]) -> bool {
    crate::vector::bytes_at(input, at) == Some(prefix)
}

/// The result of an attempt that died at `at`, when `saved` was its latest accept.
#[inline]
pub fn fall_back(saved: Match, at: usize) -> Match {
    if at - saved.end <= LONGEST_REWIND {
        saved
    } else {
        Match { action: ActionId::UNDECIDED, end: at }
    }
}
