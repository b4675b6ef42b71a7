//! Pieces of one byte that are not plain tokens: errors, and a match that depends on the context.

use super::pieces::Piece;
use crate::ids::{ActionId, StateId};
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::Edges;
use crate::plan::first_bytes;
use crate::plan::hash::HashTable;

/// Under `errors = char`, a byte that starts no match and is in no run is a piece too: `?` in a
/// grammar without it is an error of one byte, whatever follows.
pub(super) fn add_errors(edges: &Edges<'_>, runs: &[Option<&ByteSet>], pieces: &mut [Piece]) {
    let unmatched = first_bytes::unmatched(edges);
    let ignores_case = edges.keywords.is_some_and(|keywords| keywords.table.ignores_case);
    for byte in edges.bytes().filter(|&byte| unmatched.contains(byte)) {
        let may_hash_as_keyword = ignores_case && !unmatched.contains(byte ^ 0x20);
        if !may_hash_as_keyword && runs[usize::from(byte)].is_none() {
            pieces[usize::from(byte)] = Piece::always(ActionId::NO_MATCH);
        }
    }
}

/// A byte that is a whole match after any token, but not always the same match. Go's line break is
/// one: a semicolon after a name, and skipped after `{`.
pub struct Contextual {
    pub byte: u8,
    /// By context.
    pub actions: Vec<ActionId>,
}

impl Contextual {
    /// The action that it has wherever it is not skipped, if that is always the same.
    fn only_action(&self) -> Option<ActionId> {
        let mut kept = self.actions.iter().copied().filter(|&action| action != ActionId::SKIP);
        kept.next().filter(|&first| kept.all(|action| action == first))
    }
}

/// Makes a piece of the first such byte that is not `taken` for another kind of piece.
pub(super) fn add_contextual(
    edges: &Edges<'_>,
    taken: &ByteSet,
    texts: Option<&HashTable>,
    pieces: &mut [Piece],
) -> Option<Contextual> {
    let by_context = |byte: u8| {
        let mut texts = texts.iter().flat_map(|table| table.keywords());
        let may_hash_as_text =
            texts.any(|it| matches!(it.text[..], [only] if (only ^ byte) & !0x20 == 0));
        if may_hash_as_text || taken.contains(byte) {
            return None;
        }
        let action_after = |start: &StateId| {
            let state = edges.step(*start, byte);
            edges
                .dfa
                .sure_accept(state)
                .filter(|&it| edges.is_terminal(state) && edges.is_final(it))
        };
        let mut actions = Vec::new();
        for starts in edges.dfa.starts_by_context(edges.mode) {
            let action = action_after(starts.first()?)?;
            actions
                .push(starts.iter().all(|it| action_after(it) == Some(action)).then_some(action)?);
        }
        actions.iter().any(|&action| action != actions[0]).then_some(Contextual { byte, actions })
    };
    let found = (edges.dfa.contexts > 1).then(|| edges.bytes().find_map(by_context)).flatten()?;
    let mut piece = Piece::always(found.only_action().unwrap_or(ActionId::UNDECIDED));
    if piece.action == ActionId::UNDECIDED {
        piece.by_context.clone_from(&found.actions);
    }
    pieces[usize::from(found.byte)] = piece;
    Some(found)
}
