//! The small steps that generated `match` arms are made of. They use casts and operators where
//! they could call a method, because a debug build would make each call.

use crate::base::rarely;
use crate::machine::{ActionId, LONGEST_REWIND, Match, NO_BYTE};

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

/// The first `len` bytes, or all if there are fewer.
#[inline(always)]
pub fn up_to(input: &[u8], len: usize) -> &[u8] {
    if len < input.len() { &input[..len] } else { input }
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
