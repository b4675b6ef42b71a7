//! When a piece of the runtime's window is a whole token.
//!
//! A piece is a run of name bytes, of symbols or of spaces, or one other byte. For each first byte,
//! this follows the DFA over every run that can start with it. Where all runs of some length end in
//! states that accept one action and die on the next byte, the piece is that token. The lengths and
//! the following bytes for which this fails are the first byte's *hazards*.
//!
//! With the rules `[a-z]+` and `r"[^"]*"`, a piece that starts with `a` has no hazard. One that
//! starts with `r` has the following byte `"`, so `r"x"` and also `rr"x"` go to the arms.

mod hazards;
mod pieces;
mod runs;
mod single_bytes;
mod symbols;

use super::byte_set::ByteSet;
use super::comments::{self, Comment};
use super::edges::Edges;
use super::hash::HashTable;
use super::prover::Prover;
use super::{Chosen, blanks};
use crate::collecting::CollectVec;
use crate::ids::ActionId;
use crate::rules::RuleSet;
use hazards::Hazards;
use pieces::pieces;
use runs::{name_bytes, space_bytes};
use single_bytes::{Contextual, add_contextual, add_errors};
use symbols::add_symbols;

/// A piece is shorter than this.
const LENGTHS: usize = 64;

/// The runtime's `WindowPlan` says what each part means.
pub struct Window {
    pub names: ByteSet,
    pub symbols: Option<ByteSet>,
    pub spaces: Option<ByteSet>,
    pub texts: Option<HashTable>,
    pub blanks: Option<ByteSet>,
    pub keeps_line_starts: bool,
    pub contextual: Option<Contextual>,
    /// The runtime is given the first of each kind.
    pub comments: Vec<Comment>,
    pub name_effect: Option<ActionId>,
    pub has_other_effects: bool,
    /// By first byte. The other tables are bit sets of hazards, as in the runtime's `Pieces`.
    pub actions: Vec<ActionId>,
    pub hazards: Vec<u32>,
    pub after: Vec<u32>,
    pub lengths: Vec<u32>,
}

impl Window {
    pub(super) fn new(rules: &RuleSet, edges: &Edges<'_>, errors_by_char: bool) -> Chosen<Self> {
        let anywhere = blanks::anywhere(edges).ok();
        let count = |set: &Option<ByteSet>| set.iter().flat_map(ByteSet::iter).count();
        let within_lines = blanks::within_lines(edges).ok();
        let keeps_line_starts = count(&within_lines) > count(&anywhere);
        let mut blanks = if keeps_line_starts { within_lines } else { anywhere };
        // A byte grammar may skip only some bytes over 127, which a shuffle cannot tell apart.
        blanks.iter_mut().for_each(|blanks| blanks.remove_all(&ByteSet::NON_ASCII));
        let mut names = name_bytes(edges).ok_or("no rule matches runs of ASCII letters")?;
        blanks.iter().flat_map(ByteSet::iter).for_each(|blank| names.remove(blank));
        let spaces = space_bytes(edges, blanks.as_ref());
        let mut pieces = pieces(edges, &names, spaces.as_ref());
        let is_usable = |&byte: &u8| {
            names.contains(byte)
                && pieces[usize::from(byte)].bad_lengths.count_ones() < u64::BITS / 2
        };
        // This letter speaks for all names. A late one is least likely to be a literal's prefix.
        let letter = (b'a'..=b'z').rev().chain(0..=u8::MAX).find(is_usable);
        let letter = letter.ok_or("what a name is depends on more than its first letter")?;
        if errors_by_char {
            add_errors(edges, &[Some(&names), spaces.as_ref()], &mut pieces);
        }
        let is_free =
            |byte| !names.contains(byte) && blanks.as_ref().is_none_or(|it| !it.contains(byte));
        let (symbols, texts) = add_symbols(edges, is_free, &mut pieces).unzip();
        let texts = texts.or_else(|| edges.keywords.map(|keywords| keywords.table.clone()));
        let runs = [Some(&names), symbols.as_ref(), spaces.as_ref(), blanks.as_ref()];
        let contextual = add_contextual(edges, &runs, texts.as_ref(), &mut pieces);
        let texts = texts.map(HashTable::narrowed);
        let actions = pieces.iter().map(|piece| piece.action).collect_vec();
        let comments = comments::find(&Prover::new(rules, edges));
        let name_effect =
            Some(actions[usize::from(letter)]).filter(|&it| rules.effect(it).is_some());
        let is_other_effect = |action: ActionId| {
            action.index() >= rules.variant_count
                && action != ActionId::UNDECIDED
                && Some(action) != name_effect
        };
        let hashed = texts.iter().flat_map(HashTable::keywords).map(|text| text.action);
        let has_other_effects = actions.iter().copied().chain(hashed).any(is_other_effect);
        let Hazards { by_first: hazards, after, lengths } = Hazards::new(&pieces);
        Ok(Self {
            names,
            symbols,
            spaces,
            texts,
            blanks,
            keeps_line_starts,
            contextual,
            comments,
            name_effect,
            has_other_effects,
            actions,
            hazards,
            after,
            lengths,
        })
    }
}
