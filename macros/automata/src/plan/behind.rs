//! Rules that look at the character before them, as `\bif\b` does.
//!
//! The character before a match picks the state that the DFA starts in. For `\bif\b` there are two:
//! after a space or punctuation `if` is the keyword, and after a word character, as in `1if`, it is
//! not. A fast path is proved for the *usual* start, the one after a space. It declines a match after
//! any byte that would make a difference, and at the start of the input.

use super::byte_set::ByteSet;
use crate::automaton::Alphabet;
use crate::ids::{ClassId, StateId};

/// The start state after a space. `starts` has one for each class of the character before.
pub(super) fn usual_start(alphabet: &Alphabet, starts: &[StateId]) -> StateId {
    starts[alphabet.class_of(b' '.into()).index()]
}

/// The bytes after which a match may start in a state that fails `is_alike`. In text, one byte does
/// not tell a character outside ASCII, so the set has all bytes over 127 or none.
pub(super) fn unusual_bytes(
    alphabet: &Alphabet,
    starts: &[StateId],
    is_alike: &dyn Fn(StateId) -> bool,
) -> ByteSet {
    let differs = |class: &ClassId| !is_alike(starts[class.index()]);
    let (classes, wide_differs) =
        (alphabet.byte_classes(), alphabet.wide_classes().iter().any(differs));
    (0..=u8::MAX).filter(|&it| classes.get(usize::from(it)).map_or(wide_differs, differs)).collect()
}

/// Adds `more` to `doubts`, the bytes after which a fast path must decline.
///
/// `None` stands for no doubt at all, and an empty set for doubt only at the start of the input.
pub(super) fn add_doubts_behind(doubts: &mut Option<ByteSet>, more: Option<&ByteSet>) {
    if let Some(more) = more {
        doubts.get_or_insert(ByteSet::EMPTY).add_all(more);
    }
}
