//! Rules that look at the character before them, as `\bif\b` does.
//!
//! Such a rule does the same after most characters as after a space. A fast path is then proved for
//! the start state after a space, and declines a match after any byte that would make a difference.
//! It declines one at the start of the input too.

use super::byte_set::ByteSet;
use crate::automaton::Alphabet;
use crate::ids::{ClassId, StateId};

/// `starts` has a start state for each class of the character before.
pub(super) fn usual_start(alphabet: &Alphabet, starts: &[StateId]) -> StateId {
    starts[alphabet.class_of(b' '.into()).index()]
}

/// The bytes that may end a character after which the start state is not `alike`.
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

/// `None` stands for no doubt at all, and an empty set for doubt only at the start of the input.
pub(super) fn add_doubts_behind(doubts: &mut Option<ByteSet>, more: Option<&ByteSet>) {
    if let Some(more) = more {
        doubts.get_or_insert(ByteSet::EMPTY).add_all(more);
    }
}
