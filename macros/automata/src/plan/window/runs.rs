//! Choosing the bytes whose runs are pieces.
//!
//! These are guesses, which decide only how fast the window is. `pieces` proves what the runs are.

use super::LENGTHS;
use crate::ids::{ActionId, StateId};
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::Edges;

/// Longer than keywords, and shorter than the limits that languages set for names.
const LONG_NAME: usize = 29;

/// The bytes with which a name goes on. They are found by feeding the DFA one letter many times:
/// with `[a-z_][a-z0-9_]*`, after `zzz…` all of `[a-z0-9_]` do what `z` does.
pub(super) fn name_bytes(edges: &Edges<'_>) -> Option<ByteSet> {
    let start = edges.typical_start(b' ');
    let loop_after = |letter: u8| {
        let state = (0..LONG_NAME).fold(start, |state, _| edges.step(state, letter));
        // That is the same state, unless a counted repeat limits the length.
        let next = edges.step(state, letter);
        let goes_on = |&byte: &u8| edges.step(state, byte) == next;
        let is_name = |it| edges.before_space(&[it]).is_some_and(|action| action != ActionId::SKIP);
        (is_name(state) && is_name(next) && !goes_on(&b' '))
            .then(|| (b'!'..=b'~').filter(goes_on).collect())
    };
    let Some::<ByteSet>(names) = (b'a'..=b'z').rev().chain(b'A'..=b'Z').find_map(loop_after) else {
        return field_bytes(edges);
    };
    let usual = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let names = if names.suits_vectors() { names } else { names.iter().filter(usual).collect() };
    names.suits_vectors().then_some(names)
}

/// The bytes of a field, where text is cut at a separator, as in CSV. The text of a string is no
/// such run: it is long, and what ends it changes the mode or starts an escape.
fn field_bytes(edges: &Edges<'_>) -> Option<ByteSet> {
    let start = edges.typical_start(b' ');
    let state = edges.step(edges.step(start, b'z'), b'z');
    edges.dfa.sure_accept(state).filter(|&action| action != ActionId::SKIP)?;
    // A keyword before a NUL would have the key of the keyword.
    let bytes: ByteSet = (1..128).filter(|&byte| edges.step(state, byte) == state).collect();
    let separates = |&byte: &u8| !bytes.contains(byte) && edges.step(start, byte) != StateId::DEAD;
    (bytes.contains(b'z') && bytes.contains(b' ') && b",;\t|".iter().any(separates))
        .then_some(bytes)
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
