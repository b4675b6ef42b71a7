//! Pieces whose action depends on the previous token.
//!
//! The window then finds not an action but a *row*, which has one for each context. With `class`
//! `not_after(Dot)`, the hash gives the row `[Class, Name]`, and any other name `[Name, Name]`. That
//! look-up makes each token wait for the one before it, so a mode has rows only if it needs them.

use super::pieces::{Piece, is_left_to_arms, pieces};
use crate::collecting::CollectVec;
use crate::ids::{ActionId, ContextId, Interner};
use crate::plan::Chosen;
use crate::plan::behind::add_doubts_behind;
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::Edges;
use crate::plan::hash::HashTable;
use crate::plan::keywords::Keyword;

/// As [`pieces`], but with a proof for each context. A piece has the hazards of them all.
pub(super) fn pieces_by_context(edges: &Edges<'_>, runs: &[Option<&ByteSet>]) -> Vec<Piece> {
    let (mut kinds, mut known) = (Interner::default(), Vec::new());
    let mut merged = vec![Piece::always(ActionId::UNDECIDED); 256];
    for starts in edges.dfa.starts_by_context(edges.mode) {
        let index = kinds.intern(&starts);
        let is_new = index == known.len();
        if is_new {
            known.push(pieces(edges, &[starts], runs));
        }
        for (merged, piece) in merged.iter_mut().zip(&known[index]) {
            merged.by_context.push(piece.action);
            if is_new && piece.action != ActionId::UNDECIDED {
                merged.action = merged.action.min(piece.action);
                merged.bad_lengths |= piece.bad_lengths;
                merged.bad_after.add_all(&piece.bad_after);
                add_doubts_behind(&mut merged.bad_before, piece.bad_before.as_ref());
            }
        }
    }
    merged
        .iter_mut()
        .filter(|it| it.action == ActionId::UNDECIDED)
        .for_each(|it| *it = Piece::NEVER);
    merged
}

/// Puts the place of its row in place of each action in `pieces` and `texts`, and returns the rows
/// end to end. If no action depends on the context, there are none.
pub(super) fn add_rows(
    edges: &Edges<'_>,
    pieces: &mut [Piece],
    texts: Option<&mut HashTable>,
) -> Chosen<Vec<ActionId>> {
    let contexts = edges.dfa.contexts;
    let row_of = |piece: &Piece| {
        if piece.by_context.is_empty() {
            vec![piece.action; contexts]
        } else {
            piece.by_context.clone()
        }
    };
    let mut all: Vec<Vec<ActionId>> = pieces.iter().map(row_of).collect_vec();
    let ignores_case = texts.as_ref().is_some_and(|table| table.ignores_case);
    let slots = texts.into_iter().flat_map(|table| &mut table.slots).flatten();
    let texts: Vec<&mut Keyword> = slots.map(|slot| &mut slot.1).collect_vec();
    for text in &texts {
        let first = text.text[0];
        let firsts = [first, if ignores_case { first.to_ascii_lowercase() } else { first }];
        let row = text_row(edges, text, firsts.map(|it| &pieces[usize::from(it)]));
        all.push(row);
    }
    let varies = all.iter().any(|row| row.iter().any(|&action| action != row[0]));
    let mut rows = Interner::default();
    let actions = pieces.iter_mut().map(|piece| &mut piece.action);
    for (action, row) in actions.chain(texts.into_iter().map(|text| &mut text.action)).zip(all) {
        let place = if varies { rows.intern(&row) * contexts } else { row[0].index() };
        if varies && place >= ActionId::NO_MATCH.index() {
            return Err("too many tokens depend on the previous one");
        }
        *action = ActionId::new(place);
    }
    Ok(rows.values.concat())
}

/// The actions of a text in the hash, given the pieces of its first byte in either case.
fn text_row(edges: &Edges<'_>, text: &Keyword, pieces: [&Piece; 2]) -> Vec<ActionId> {
    let condition = edges.keywords.and_then(|keywords| keywords.condition(text.action));
    let in_context = |context: usize| {
        let [one, other] =
            pieces.map(|it| it.by_context.get(context).copied().unwrap_or(it.action));
        // The hazards of such a piece say nothing of this context.
        let is_unproved =
            |piece: &Piece| piece.by_context.get(context) == Some(&ActionId::UNDECIDED);
        match condition {
            _ if pieces.into_iter().any(is_unproved) => ActionId::UNDECIDED,
            Some(condition) if condition.barred.contains(&ContextId::new(context)) => {
                if one == other { one } else { ActionId::UNDECIDED }
            }
            Some(condition) if is_left_to_arms(condition) => ActionId::UNDECIDED,
            _ => text.action,
        }
    };
    (0..edges.dfa.contexts).map(in_context).collect_vec()
}
