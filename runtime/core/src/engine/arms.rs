//! The small steps that generated `match` arms are made of. They use casts and operators where
//! they could call a method, because a debug build would make each call.

use super::machine::{ActionId, Match};
use super::rarely;

/// The arms give back at most this many bytes. Longer rewinds go to the table, which remembers
/// them; that is what keeps lexing linear.
pub(super) const LONGEST_REWIND: usize = 32;

/// How far past a match's end the arms can have looked: a rewind, a chain and a character.
/// On a stream, a match with this much input after it does not depend on what is yet to come.
pub(crate) const LOOK_PAST: usize = LONGEST_REWIND + LONGEST_CHAIN + 4;

/// The arms compare at most this many bytes at once.
pub(super) const LONGEST_CHAIN: usize = 16;

/// What the arms see in place of a byte at either end of the input.
pub(super) const NO_BYTE: u32 = 256;

/// The byte at `at`, or `NO_BYTE` at the end of the input.
#[inline(always)]
pub fn peek(input: &[u8], at: usize) -> u32 {
    if at < input.len() {
        input[at] as u32
    } else {
        rarely();
        NO_BYTE
    }
}

/// The byte before `at`, or `NO_BYTE` at the start of the input.
#[inline(always)]
pub fn peek_behind(input: &[u8], at: usize) -> u32 {
    if at == 0 { NO_BYTE } else { peek(input, at - 1) }
}

/// The length of the UTF-8 character that starts with the non-ASCII byte `lead`.
#[inline(always)]
pub fn char_width(lead: u32) -> usize {
    2 + (lead >= 0xE0) as usize + (lead >= 0xF0) as usize
}

#[inline(always)]
pub fn has_prefix<const N: usize>(input: &[u8], at: usize, prefix: &[u8; N]) -> bool {
    crate::vector::bytes_at(input, at) == Some(prefix)
}

/// The result of an attempt that died at `at`, when `saved` was its latest accept.
#[inline(always)]
pub fn fall_back(saved: Match, at: usize) -> Match {
    if at - saved.end <= LONGEST_REWIND {
        saved
    } else {
        Match { action: ActionId::UNDECIDED, end: at }
    }
}
