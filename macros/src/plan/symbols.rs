//! Operators such as `::` and `->` as single pieces of the window.
//!
//! Vectors can afford only a couple more ranges, so the symbols are the bytes that paths, arrows
//! and comparisons are made of. A run of them is hashed, and goes to the arms if it is no operator.

use super::edges::Edges;
use super::{ByteSet, Keyword};
use crate::ids::{ActionId, StateId};

const SYMBOLS: &[u8] = b"-:;<=>";
const LONGEST: usize = 3;

/// A language that has one of these uses it on most lines. Comparisons alone are too rare to pay
/// for the extra ranges.
const FREQUENT: [&[u8]; 2] = [b"::", b"=>"];

/// With more than this, some rule takes any run, and the table would only grow.
const MOST_OPERATORS: usize = 40;

pub struct Operator {
    pub keyword: Keyword,
    /// Where its text can lead.
    pub ends: Vec<StateId>,
}

/// The symbols among the bytes that are `is_free`, and their runs that are tokens.
pub fn find(edges: &Edges<'_>, is_free: impl Fn(u8) -> bool) -> Option<(ByteSet, Vec<Operator>)> {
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
