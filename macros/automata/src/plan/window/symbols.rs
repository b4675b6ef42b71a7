//! Operators such as `::` and `->` as single pieces of the window.
//!
//! Vectors can afford only a couple more ranges, so the symbols are the bytes that paths, arrows
//! and comparisons are made of. A run of them is hashed, and goes to the arms if it is no operator.
//! In Rust, `a::b` has the piece `::`, which the hash finds; `a::<b` has `::<`, which it does not.
//! Where an operator can go on with a byte that is no symbol, as `-` may with a digit, that byte is
//! a hazard.

use super::pieces::{Piece, bad_after};
use crate::collecting::CollectVec;
use crate::ids::{ActionId, StateId};
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::Edges;
use crate::plan::hash::HashTable;
use crate::plan::keywords::Keyword;

const SYMBOLS: &[u8] = b"-:;<=>";
const LONGEST: usize = 3;

/// A language that has one of these uses it on most lines. Comparisons alone are too rare to pay
/// for the extra ranges.
const FREQUENT: [&[u8]; 2] = [b"::", b"=>"];

/// With more than this, some rule takes any run, and the table would only grow.
const MOST_OPERATORS: usize = 40;

struct Operator {
    keyword: Keyword,
    /// The states that the DFA can be in after its text.
    ends: Vec<StateId>,
}

/// Makes runs of symbols pieces, if that pays. Returns them, and the keywords' table with them.
pub(super) fn add_symbols(
    edges: &Edges<'_>,
    is_free: impl Fn(u8) -> bool,
    pieces: &mut [Piece],
) -> Option<(ByteSet, HashTable)> {
    let (symbols, operators) = find(edges, is_free)?;
    let keywords = edges.keywords.map(|keywords| &keywords.table);
    let texts =
        keywords.iter().flat_map(|it| it.keywords()).chain(operators.iter().map(|it| &it.keyword));
    let table =
        HashTable::new(texts.cloned().collect_vec(), keywords.is_some_and(|it| it.ignores_case))?;
    for symbol in symbols.iter() {
        let own = operators.iter().filter(|operator| operator.keyword.text[0] == symbol);
        // A run that the hash does not find keeps this action.
        let mut piece = Piece::always(ActionId::UNDECIDED);
        for Operator { keyword, ends } in own {
            piece.bad_after.add_all(&bad_after(edges, ends, keyword.action, Some(&symbols)));
        }
        pieces[usize::from(symbol)] = piece;
        if table.ignores_case {
            // Ignoring case clears bit 5, so this control code would be hashed as the symbol.
            pieces[usize::from(symbol ^ 0x20)] = Piece::NEVER;
        }
    }
    Some((symbols, table))
}

/// The symbols among the bytes that are `is_free`, and their runs that are tokens.
fn find(edges: &Edges<'_>, is_free: impl Fn(u8) -> bool) -> Option<(ByteSet, Vec<Operator>)> {
    let symbols: ByteSet = SYMBOLS.iter().copied().filter(|&byte| is_free(byte)).collect();
    let mut operators = Vec::new();
    let mut pending = vec![(Vec::new(), edges.dfa.distinct_starts(edges.mode))];
    while let Some((text, states)) = pending.pop() {
        for byte in symbols.iter() {
            let ends = edges.dfa.step_all(&states, &[edges.byte_classes[usize::from(byte)]]);
            let text = [&text[..], &[byte]].concat();
            if text.len() < LONGEST && ends != [StateId::DEAD] {
                pending.push((text.clone(), ends.clone()));
            }
            if let Some(action) = edges.before_space(&ends).filter(|&it| it != ActionId::SKIP) {
                operators.push(Operator { keyword: Keyword { text, action }, ends });
            }
        }
    }
    let pays = operators.iter().any(|operator| FREQUENT.contains(&&operator.keyword.text[..]));
    (pays && operators.len() <= MOST_OPERATORS).then_some((symbols, operators))
}
