//! Choosing the bytes whose runs are pieces.
//!
//! These are guesses, which decide only how fast the window is. `pieces` proves what the runs are.

use super::LENGTHS;
use crate::ids::ActionId;
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::Edges;

/// The bytes over which the state for names loops. That state is found by feeding the DFA one
/// letter many times: with `[a-z_][a-z0-9_]*`, `zzz…` ends in a state that loops on `[a-z0-9_]`.
pub(super) fn name_bytes(edges: &Edges<'_>) -> Option<ByteSet> {
    let start = edges.typical_start(b' ');
    let loop_after = |letter: u8| {
        let state = (0..LENGTHS).fold(start, |state, _| edges.step(state, letter));
        let loops = |&byte: &u8| edges.step(state, byte) == state;
        let is_name = edges.dfa.sure_accept(state).is_some_and(|action| action != ActionId::SKIP);
        (is_name && loops(&letter) && !loops(&b' ')).then(|| (b'!'..=b'~').filter(loops).collect())
    };
    let names: ByteSet = (b'a'..=b'z').rev().chain(b'A'..=b'Z').find_map(loop_after)?;
    let usual = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let names = if names.suits_vectors() { names } else { names.iter().filter(usual).collect() };
    names.suits_vectors().then_some(names)
}

/// The bytes over which the state for white space loops, where that is not passed over as blanks.
pub(super) fn space_bytes(edges: &Edges<'_>, blanks: Option<&ByteSet>) -> Option<ByteSet> {
    let is_free = |&byte: &u8| blanks.is_none_or(|blanks| !blanks.contains(byte));
    let start = edges.typical_start(b'a');
    let state = (0..LENGTHS).fold(start, |state, _| edges.step(state, b' '));
    edges.dfa.sure_accept(state).filter(|&action| action != ActionId::SKIP)?;
    let loops = |&byte: &u8| edges.step(state, byte) == state;
    let spaces: ByteSet =
        b"\t\n\x0B\x0C\r ".iter().copied().filter(is_free).filter(loops).collect();
    spaces.contains(b' ').then_some(spaces)
}
