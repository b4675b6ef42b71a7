//! When a piece of the runtime's window is a whole token.
//!
//! A piece is a run of name bytes or of spaces, an operator, or one other byte. For each first byte,
//! this follows the DFA over every run that can start with it. Where all runs of some length end in
//! states that accept one action and die on the next byte, the piece is that token. The lengths and
//! the following bytes for which this fails are the first byte's *hazards*.
//!
//! With the rules `[a-z]+` and `r"[^"]*"`, a piece that starts with `a` has no hazard. One that
//! starts with `r` has the following byte `"`, so `r"x"` and also `rr"x"` go to the arms.

mod contexts;
mod hazards;
mod operators;
mod pieces;
mod runs;
mod single_bytes;

use super::batch::Neighbours;
use super::byte_set::ByteSet;
use super::comments::{self, Closer, Comment};
use super::edges::Edges;
use super::hash::HashTable;
use super::prover::Prover;
use super::{Chosen, Options, blanks};
use crate::collecting::CollectVec;
use crate::ids::ActionId;
use crate::rules::RuleSet;
use contexts::{add_rows, pieces_by_context};
use hazards::Hazards;
use operators::{Operators, add_line_break};
use pieces::{Piece, pieces};
use runs::{name_bytes, space_bytes};
use single_bytes::{Contextual, add_contextual, add_errors};

/// A piece is shorter than this.
const LENGTHS: usize = 64;

/// The runtime's `WindowPlan` says what each part means.
pub struct Window {
    pub names: ByteSet,
    pub operators: Option<Neighbours>,
    pub line_break: Option<Neighbours>,
    pub spaces: Option<ByteSet>,
    pub texts: Option<HashTable>,
    pub blanks: Option<ByteSet>,
    pub keeps_line_starts: bool,
    pub contextual: Option<Contextual>,
    /// Unless this is empty, the actions in `actions` and `texts` are places in it.
    pub rows: Vec<ActionId>,
    /// At most one of each kind.
    pub comments: Vec<Comment>,
    pub has_effects: bool,
    /// By first byte. The other tables are bit sets of hazards, as in the runtime's `Pieces`.
    pub actions: Vec<ActionId>,
    pub hazards: Vec<u32>,
    /// Its last entry is for the start of the input. It is empty unless a rule looks behind.
    pub before: Vec<u32>,
    pub after: Vec<u32>,
    pub lengths: Vec<u32>,
}

impl Window {
    /// Fields pay only in batches, which are planned from the window.
    pub(super) fn for_scanners(self) -> Chosen<Self> {
        if self.names.contains(b' ') {
            Err("vector loops are quicker over fields")
        } else {
            Ok(self)
        }
    }

    /// All that decides where pieces start.
    pub(super) fn classes(&self) -> impl Eq + use<> {
        let Self { names, spaces, blanks, operators, line_break, .. } = self;
        let pairs = [operators, line_break].map(Option::clone);
        (names.clone(), [spaces, blanks].map(Option::clone), pairs, self.keeps_line_starts)
    }

    pub(super) fn new(rules: &RuleSet, edges: &Edges<'_>, options: Options) -> Chosen<Self> {
        let Options { allowed, errors_by_char, .. } = options;
        let anywhere = blanks::anywhere(edges).ok();
        let count = |set: &Option<ByteSet>| set.iter().flat_map(ByteSet::iter).count();
        let within_lines = blanks::within_lines(edges).ok();
        let keeps_line_starts = count(&within_lines) > count(&anywhere);
        let mut blanks = if keeps_line_starts { within_lines } else { anywhere };
        // A byte grammar may skip only some bytes over 127, which a shuffle cannot tell apart.
        blanks.iter_mut().for_each(|blanks| blanks.remove_all(&ByteSet::NON_ASCII));
        let mut names = name_bytes(edges).ok_or("no rule matches runs of ASCII letters")?;
        blanks.iter().flat_map(ByteSet::iter).for_each(|blank| names.remove(blank));
        let spaces = space_bytes(edges, blanks.as_ref()).filter(|_| !names.contains(b' '));
        let prover = Prover::new(rules, edges);
        let mut taken = names.clone();
        spaces.iter().chain(&blanks).for_each(|set| taken.add_all(set));
        let operators =
            Operators::find(&prover, &|byte| allowed.operators && !taken.contains(byte));
        let run_after = |byte| [&names].into_iter().chain(&spaces).find(|run| run.contains(byte));
        let runs = (0..=u8::MAX).map(run_after).collect_vec();
        // This letter speaks for all names. A late one is least likely to be a literal's prefix.
        let usable_letter = |pieces: &[Piece]| {
            (b'a'..=b'z').rev().chain(0..=u8::MAX).find(|&byte| {
                names.contains(byte)
                    && pieces[usize::from(byte)].bad_lengths.count_ones() <= u64::BITS / 2 + 1
            })
        };
        let contexts = edges.dfa.starts_by_context(edges.mode).collect_vec();
        let mut pieces = pieces(edges, &contexts, &runs);
        if edges.dfa.contexts > 1
            && usable_letter(&pieces).is_none_or(|it| !it.is_ascii_alphabetic())
        {
            pieces = pieces_by_context(edges, &runs);
        }
        usable_letter(&pieces).ok_or("what a name is depends on more than its first letter")?;
        if errors_by_char {
            add_errors(edges, &runs, &mut pieces);
        }
        operators.iter().for_each(|it| it.add_pieces(edges, &mut pieces));
        let (operators, texts) = operators.map(|it| (it.neighbours, it.table)).unzip();
        let texts = texts.or_else(|| edges.keywords.map(|keywords| keywords.table.clone()));
        let line_break = add_line_break(
            &prover,
            &|it| allowed.operators && !taken.contains(it),
            texts.as_ref(),
            &mut pieces,
        );
        operators.iter().chain(&line_break).for_each(|neighbours| taken.add_all(&neighbours.0));
        let contextual = add_contextual(edges, &taken, texts.as_ref(), &mut pieces);
        let mut texts = texts.map(HashTable::narrowed);
        let rows = add_rows(edges, &mut pieces, texts.as_mut())?;
        let actions = pieces.iter().map(|piece| piece.action).collect_vec();
        let (mut comments, mut has_kind) = (comments::find(&prover), [false; 2]);
        comments.retain(|comment| {
            let kind = usize::from(matches!(comment.closer, Closer::Pair(_)));
            allowed.comments && !std::mem::replace(&mut has_kind[kind], true)
        });
        let is_effect = |&action: &ActionId| {
            action.index() >= rules.variant_count && action != ActionId::UNDECIDED
        };
        let hashed = texts.iter().flat_map(HashTable::keywords).map(|text| text.action);
        let own = actions.iter().copied().chain(hashed).collect_vec();
        let has_effects = if rows.is_empty() { &own } else { &rows }.iter().any(is_effect);
        let Hazards { by_first: hazards, before, after, lengths } = Hazards::new(&pieces);
        Ok(Self {
            names,
            operators,
            line_break,
            spaces,
            texts,
            blanks,
            keeps_line_starts,
            contextual,
            rows,
            comments,
            has_effects,
            actions,
            hazards,
            before,
            after,
            lengths,
        })
    }
}
