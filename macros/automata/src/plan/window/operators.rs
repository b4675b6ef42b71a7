//! Operators such as `::` and `+=`, and the line break `\r\n`, as single pieces of the window.
//!
//! The runtime keeps two bytes together if the first is in one set and the second in another. The
//! sets hold the neighbours of all operators: `->` and `<=` give `-<` and `>=`. That makes pieces
//! of both operators, and also of `<>`, which is no token. Such pieces are hashed, and one that is
//! not found goes to the arms. Where an operator can go on with a byte that is not kept with it, as
//! `-` may with a digit, that byte is a hazard.

use super::pieces::{Piece, bad_after};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, StateId};
use crate::plan::batch::Neighbours;
use crate::plan::byte_set::ByteSet;
use crate::plan::edges::Edges;
use crate::plan::hash::HashTable;
use crate::plan::keywords::Keyword;
use crate::plan::prover::Prover;

const LONGEST: usize = 3;

/// With fewer operators of several bytes than this, they are too rare to pay for two more classes.
const FEWEST_OPERATORS: usize = 3;

/// With more prefixes than this, some rule takes any run of punctuation.
const MOST_PREFIXES: usize = 160;

/// A text that some token starts with.
struct Prefix {
    text: Vec<u8>,
    /// The states that the DFA can be in after it.
    ends: Vec<StateId>,
    /// If it is a token itself.
    action: Option<ActionId>,
}

pub(super) struct Operators {
    pub(super) neighbours: Neighbours,
    /// The keywords' table, with the operators.
    pub(super) table: HashTable,
    /// The tokens that start with one of the first set.
    tokens: Vec<Prefix>,
}

impl Operators {
    /// Those among the bytes that are `is_free`, if they pay.
    pub(super) fn find(prover: &Prover<'_>, is_free: &dyn Fn(u8) -> bool) -> Option<Self> {
        let keywords = prover.edges.keywords.map(|keywords| &keywords.table);
        let ignores_case = keywords.is_some_and(|table| table.ignores_case);
        // Ignoring case clears bit 5, so `|` has the key of `\`, and `*` that of a line break. The
        // twin of a byte that is hashed goes to the arms, so it must be a rare one.
        let has_rare_twin = |byte: u8| match byte ^ 0x20 {
            b'`' | b'{'..=b'\x7F' => false,
            twin @ (b'\t' | b'\n' | b'@'..) => {
                let action = prover.edges.before_space(&prover.step(&prover.starts, &[twin]));
                action.is_none_or(|action| action == ActionId::SKIP)
            }
            _ => true,
        };
        let mut bytes: Vec<u8> = (b'!'..=b'~').filter(u8::is_ascii_punctuation).collect_vec();
        bytes.retain(|&it| it != b'_' && is_free(it) && (!ignores_case || has_rare_twin(it)));
        let mut tokens = prefixes(prover, &bytes)?;
        tokens.retain(|prefix| prefix.action.is_some());
        let is_frequent = |it: &Prefix| matches!(&it.text[..], b"::" | b"=>");
        if tokens.iter().filter(|it| it.text.len() > 1).count() < FEWEST_OPERATORS
            && !tokens.iter().any(is_frequent)
        {
            return None;
        }
        let mut neighbours = Neighbours::EMPTY;
        for pair in tokens.iter().flat_map(|token| token.text.windows(2)) {
            neighbours.0.insert(pair[0]);
            neighbours.1.insert(pair[1]);
        }
        tokens.retain(|token| neighbours.0.contains(token.text[0]));
        let mut texts = Vec::new();
        texts.push_all(keywords.iter().flat_map(|table| table.keywords()).cloned());
        for Prefix { text, action, .. } in &tokens {
            texts.push(Keyword { text: text.clone(), action: (*action)? });
        }
        Some(Self { neighbours, table: HashTable::new(texts, ignores_case)?, tokens })
    }

    pub(super) fn add_pieces(&self, edges: &Edges<'_>, pieces: &mut [Piece]) {
        let Neighbours(firsts, seconds) = &self.neighbours;
        for first in firsts.iter() {
            // A piece that the hash does not find keeps this action.
            pieces[usize::from(first)] = Piece::always(ActionId::UNDECIDED);
            if self.table.ignores_case {
                pieces[usize::from(first ^ 0x20)] = Piece::NEVER;
            }
        }
        for Prefix { text, ends, action } in &self.tokens {
            let kept = Some(seconds).filter(|_| firsts.contains(text[text.len() - 1]));
            let hazards = bad_after(edges, ends, action.unwrap_or(ActionId::UNDECIDED), kept);
            pieces[usize::from(text[0])].bad_after.add_all(&hazards);
        }
    }
}

/// The texts of `bytes` that a token starts with. What goes on with a space, or a letter and a space, as a
/// string or a comment does, is no operator and starts none.
fn prefixes(prover: &Prover<'_>, bytes: &[u8]) -> Option<Vec<Prefix>> {
    let (edges, mut found) = (prover.edges, Vec::new());
    let mut pending = vec![(Vec::new(), prover.starts.clone())];
    while let Some((text, states)) = pending.pop() {
        for &byte in bytes {
            if states.iter().all(|&state| edges.step(state, byte) == StateId::DEAD) {
                continue;
            }
            let (text, ends) = ([&text[..], &[byte]].concat(), prover.step(&states, &[byte]));
            let before_space = [&ends[..], &prover.step(&ends, b"a")].concat();
            let is_open = prover.step(&before_space, b" ") != [StateId::DEAD];
            if !is_open && text.len() < LONGEST {
                pending.push((text.clone(), ends.clone()));
            }
            if !is_open || text.len() == 1 {
                let action = edges.before_space(&ends).filter(|&it| it != ActionId::SKIP);
                found.push(Prefix { text, ends, action });
            }
        }
        if found.len() > MOST_PREFIXES {
            return None;
        }
    }
    Some(found)
}

/// Makes a piece of `\r\n`, if that is a token. A `\r` by itself then goes to the arms.
pub(super) fn add_line_break(
    prover: &Prover<'_>,
    is_free: &dyn Fn(u8) -> bool,
    texts: Option<&HashTable>,
    pieces: &mut [Piece],
) -> Option<Neighbours> {
    let edges = prover.edges;
    let ends = prover.step(&prover.step(&prover.starts, b"\r"), b"\n");
    let action =
        edges.before_space(&ends).filter(|&it| it != ActionId::SKIP && edges.is_final(it))?;
    let mut texts = texts.iter().flat_map(|table| table.keywords());
    let may_be_hashed = texts.any(|it| matches!(&it.text[..], b"-*"));
    if !is_free(b'\r') || !is_free(b'\n') || may_be_hashed {
        return None;
    }
    let bad_after = bad_after(edges, &ends, action, None);
    pieces[usize::from(b'\r')] = Piece { bad_lengths: 1 << 1, bad_after, ..Piece::always(action) };
    let only = |byte: u8| -> ByteSet { [byte].into_iter().collect() };
    Some(Neighbours(only(b'\r'), only(b'\n')))
}
