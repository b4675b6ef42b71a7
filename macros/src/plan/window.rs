//! When a piece of the runtime's window is a whole token.
//!
//! A piece is a run of name bytes, of symbols or of spaces, or one other byte. For each first byte,
//! this follows the DFA over every run that can start with it. Where all runs of some length end in
//! states that accept one action and die on the next byte, the piece is that token. The lengths and
//! the following bytes for which this fails are the first byte's *hazards*.
//!
//! With the rules `[a-z]+` and `r"[^"]*"`, a piece that starts with `a` has no hazard. One that
//! starts with `r` has the following byte `"`, so `r"x"` and also `rr"x"` go to the arms.

use super::byte_set::ByteSet;
use super::edges::{Edge, Edges};
use super::hash::HashTable;
use super::{Chosen, blanks, first_bytes, symbols};
use crate::ids::{ActionId, ClassId, Interner, StateId};
use crate::sorting::sort_and_dedup;

/// A piece is shorter than this.
const LENGTHS: usize = 64;

pub struct Window {
    pub names: ByteSet,
    pub symbols: Option<ByteSet>,
    pub spaces: Option<ByteSet>,
    pub texts: Option<HashTable>,
    pub blanks: Option<ByteSet>,
    pub keeps_line_starts: bool,
    /// By context: the action of a piece whose own is `SKIP`. Empty if there is no such piece.
    pub by_context: Vec<ActionId>,
    /// By first byte. The other tables are bit sets of hazards, as in the runtime's `Pieces`.
    pub actions: Vec<ActionId>,
    pub hazards: Vec<u32>,
    pub after: Vec<u32>,
    pub lengths: Vec<u32>,
}

#[derive(Clone)]
struct Piece {
    action: ActionId,
    /// Bit `n` is set if a piece of `n` bytes may not be a token.
    bad_lengths: u64,
    bad_after: ByteSet,
}

impl Piece {
    const NEVER: Self =
        Self { action: ActionId::UNDECIDED, bad_lengths: u64::MAX, bad_after: ByteSet::EMPTY };
}

impl Window {
    pub(super) fn new(edges: &Edges<'_>, errors_by_char: bool) -> Chosen<Self> {
        let anywhere = blanks::anywhere(edges).ok();
        let count = |set: &Option<ByteSet>| set.iter().flat_map(ByteSet::iter).count();
        let within_lines = blanks::within_lines(edges).ok();
        let keeps_line_starts = count(&within_lines) > count(&anywhere);
        let blanks = if keeps_line_starts { within_lines } else { anywhere };
        let mut names = name_bytes(edges).ok_or("no rule matches runs of ASCII letters")?;
        blanks.iter().flat_map(ByteSet::iter).for_each(|blank| names.remove(blank));
        let spaces = space_bytes(edges, blanks.as_ref());
        let mut pieces = pieces(edges, &names, spaces.as_ref());
        let is_usable = |byte| pieces[usize::from(byte)].bad_lengths.count_ones() < u64::BITS / 2;
        if !names.iter().any(is_usable) {
            return Err("what a name is depends on more than its first letter");
        }
        if errors_by_char {
            add_errors(edges, &[Some(&names), spaces.as_ref()], &mut pieces);
        }
        let is_free =
            |byte| !names.contains(byte) && blanks.as_ref().is_none_or(|it| !it.contains(byte));
        let (symbols, texts) = add_symbols(edges, is_free, &mut pieces).unzip();
        let texts = texts.or_else(|| edges.keywords.map(|keywords| keywords.table.clone()));
        let runs = [Some(&names), symbols.as_ref(), spaces.as_ref(), blanks.as_ref()];
        let by_context = add_contextual(edges, &runs, texts.as_ref(), &mut pieces);
        let actions = pieces.iter().map(|piece| piece.action).collect();
        let (hazards, after, lengths) = number_hazards(&pieces);
        Ok(Self {
            names,
            symbols,
            spaces,
            texts,
            blanks,
            keeps_line_starts,
            by_context,
            actions,
            hazards,
            after,
            lengths,
        })
    }
}

/// The bytes over which the state for names loops.
fn name_bytes(edges: &Edges<'_>) -> Option<ByteSet> {
    let start = edges.typical_start(b' ');
    let loop_after = |letter: u8| {
        let state = (0..LENGTHS).fold(start, |state, _| edges.step(state, letter));
        let loops = |&byte: &u8| edges.step(state, byte) == state;
        let is_name = edges.dfa.sure_accept(state).is_some_and(|action| action != ActionId::SKIP);
        (is_name && loops(&letter) && !loops(&b' ')).then(|| (b'!'..=b'~').filter(loops).collect())
    };
    let names: ByteSet = (b'a'..=b'z').rev().chain(b'A'..=b'Z').find_map(loop_after)?;
    let usual = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let names = if names.suits_vectors() { names } else { names.iter().filter(usual).collect() };
    names.suits_vectors().then_some(names)
}

/// The bytes over which the state for white space loops, where that is not passed over as blanks.
fn space_bytes(edges: &Edges<'_>, blanks: Option<&ByteSet>) -> Option<ByteSet> {
    let is_free = |&byte: &u8| blanks.is_none_or(|blanks| !blanks.contains(byte));
    let start = edges.typical_start(b'a');
    let state = (0..LENGTHS).fold(start, |state, _| edges.step(state, b' '));
    edges.dfa.sure_accept(state).filter(|&action| action != ActionId::SKIP)?;
    let loops = |&byte: &u8| edges.step(state, byte) == state;
    let spaces: ByteSet =
        b"\t\n\x0B\x0C\r ".iter().copied().filter(is_free).filter(loops).collect();
    spaces.contains(b' ').then_some(spaces)
}

/// Under `errors = char`, a byte that starts no match and is in no run is a piece too.
fn add_errors(edges: &Edges<'_>, runs: &[Option<&ByteSet>], pieces: &mut [Piece]) {
    let unmatched = first_bytes::unmatched(edges);
    let ignores_case = edges.keywords.is_some_and(|keywords| keywords.table.ignores_case);
    for byte in edges.bytes().filter(|&byte| unmatched.contains(byte)) {
        let may_hash_as_keyword = ignores_case && !unmatched.contains(byte ^ 0x20);
        if !may_hash_as_keyword && !runs.iter().flatten().any(|run| run.contains(byte)) {
            pieces[usize::from(byte)] =
                Piece { action: ActionId::NO_MATCH, bad_lengths: 0, bad_after: ByteSet::EMPTY };
        }
    }
}

/// Makes a piece of one byte that is a whole match after any token, but not always the same match.
/// Go's line break is such a byte: a semicolon after a name, and skipped after `{`. The piece gets
/// the action `SKIP`, which no other has, and the result holds its true action in each context.
fn add_contextual(
    edges: &Edges<'_>,
    runs: &[Option<&ByteSet>],
    texts: Option<&HashTable>,
    pieces: &mut [Piece],
) -> Vec<ActionId> {
    let by_context = |byte: u8| {
        let mut texts = texts.iter().flat_map(|table| table.keywords());
        let may_hash_as_text =
            texts.any(|it| matches!(it.text[..], [only] if (only ^ byte) & !0x20 == 0));
        if may_hash_as_text || runs.iter().flatten().any(|run| run.contains(byte)) {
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
        actions.iter().any(|&action| action != actions[0]).then_some((byte, actions))
    };
    let found = (edges.dfa.contexts > 1).then(|| edges.bytes().find_map(by_context)).flatten();
    let Some((byte, actions)) = found else { return Vec::new() };
    pieces[usize::from(byte)] =
        Piece { action: ActionId::SKIP, bad_lengths: 0, bad_after: ByteSet::EMPTY };
    actions
}

/// By first byte.
fn pieces(edges: &Edges<'_>, names: &ByteSet, spaces: Option<&ByteSet>) -> Vec<Piece> {
    let starts = edges.dfa.distinct_starts(edges.mode);
    let (mut kinds, mut known) = (Interner::default(), Vec::new());
    let mut pieces = vec![Piece::NEVER; 256];
    for byte in edges.bytes() {
        let mut states: Vec<StateId> = starts.iter().map(|&it| edges.step(it, byte)).collect();
        states.dedup();
        let kind =
            (states, [Some(names), spaces].into_iter().flatten().find(|it| it.contains(byte)));
        let index = kinds.intern(&kind);
        if index == known.len() {
            known.push(piece(edges, kind.0, kind.1));
        }
        pieces[usize::from(byte)] = known[index].clone();
    }
    for keywords in edges.keywords.iter() {
        for keyword in keywords.long.iter().filter(|keyword| keyword.text.len() < LENGTHS) {
            for first in [keyword.text[0], keyword.text[0].to_ascii_lowercase()] {
                pieces[usize::from(first)].bad_lengths |= 1 << keyword.text.len();
            }
        }
    }
    pieces
}

/// The piece whose first byte leads to one of `states`, and which goes on over `run`.
fn piece(edges: &Edges<'_>, states: Vec<StateId>, run: Option<&ByteSet>) -> Piece {
    let classes = run.iter().flat_map(|run| run.iter());
    let mut classes: Vec<ClassId> = classes.map(|it| edges.byte_classes[usize::from(it)]).collect();
    sort_and_dedup(&mut classes);
    // By length from 1: the states that the DFA can be in. The last holds for greater lengths too.
    let mut layers = vec![states];
    while run.is_some() && layers.len() < LENGTHS - 1 {
        let next = edges.dfa.step_all(&layers[layers.len() - 1], &classes);
        if layers.last() == Some(&next) {
            break;
        }
        layers.push(next);
    }
    let action_of = |layer: &Vec<StateId>| edges.before_space(layer);
    let Some(action) = layers.iter().rev().find_map(action_of).filter(|&it| it != ActionId::SKIP)
    else {
        return Piece::NEVER;
    };
    let (mut bad_lengths, mut ends) = (0, Vec::<StateId>::new());
    for (index, layer) in layers.iter().enumerate() {
        if action_of(layer) == Some(action) {
            ends.extend(layer);
        } else {
            bad_lengths |= if index + 1 == layers.len() { u64::MAX } else { 1 } << (index + 1);
        }
    }
    sort_and_dedup(&mut ends);
    Piece { action, bad_lengths, bad_after: bad_after(edges, &ends, action, run).collect() }
}

/// The bytes that can end a piece made of `run`, and before which some state of `ends` would not
/// stop with `action`.
fn bad_after(
    edges: &Edges<'_>,
    ends: &[StateId],
    action: ActionId,
    run: Option<&ByteSet>,
) -> impl Iterator<Item = u8> {
    let ending = Edge { accept: Some(action), target: Some(StateId::DEAD) };
    let is_bad =
        move |&class: &ClassId| ends.iter().any(|&state| edges.edge(state, class) != ending);
    let wide_is_bad = edges.wide_classes.iter().any(is_bad);
    // The runtime pads the input with spaces.
    let padding = is_bad(&edges.alphabet.nothing()).then_some(b' ');
    (0..=u8::MAX)
        .filter(move |&byte| run.is_none_or(|run| !run.contains(byte)))
        .filter(move |&byte| edges.byte_classes.get(usize::from(byte)).map_or(wide_is_bad, is_bad))
        .chain(padding)
}

/// Makes runs of symbols pieces, if that pays. Returns them, and the keywords' table with them.
fn add_symbols(
    edges: &Edges<'_>,
    is_free: impl Fn(u8) -> bool,
    pieces: &mut [Piece],
) -> Option<(ByteSet, HashTable)> {
    let (symbols, operators) = symbols::find(edges, is_free)?;
    let keywords = edges.keywords.map(|keywords| &keywords.table);
    let texts =
        keywords.iter().flat_map(|it| it.keywords()).chain(operators.iter().map(|it| &it.keyword));
    let table =
        HashTable::new(texts.cloned().collect(), keywords.is_some_and(|it| it.ignores_case))?;
    for symbol in symbols.iter() {
        let own = operators.iter().filter(|operator| operator.keyword.text[0] == symbol);
        let bad = own.flat_map(|it| bad_after(edges, &it.ends, it.keyword.action, Some(&symbols)));
        pieces[usize::from(symbol)] =
            Piece { bad_lengths: 0, bad_after: bad.collect(), ..Piece::NEVER };
        if table.ignores_case {
            // This control code has the symbol's key.
            pieces[usize::from(symbol ^ 0x20)] = Piece::NEVER;
        }
    }
    Some((symbols, table))
}

/// Gives each set of lengths and of following bytes a bit. When the bits run out, sets share one,
/// which only sends more pieces the slow way.
fn number_hazards(pieces: &[Piece]) -> (Vec<u32>, Vec<u32>, Vec<u32>) {
    const LENGTH_BITS: usize = 8;
    const AFTER_BITS: usize = u32::BITS as usize - LENGTH_BITS;
    let (mut hazards, mut after, mut lengths) = (Vec::new(), vec![0; 256], vec![0; LENGTHS + 1]);
    let (mut length_sets, mut after_sets) = (Interner::default(), Interner::default());
    length_sets.intern(&u64::MAX);
    for piece in pieces {
        let mut own = 0;
        if piece.bad_lengths != 0 {
            let bit = 1 << length_sets.intern(&piece.bad_lengths).min(LENGTH_BITS - 1);
            let bad = (1..LENGTHS).filter(|len| piece.bad_lengths >> len & 1 == 1);
            bad.for_each(|len| lengths[len - 1] |= bit);
            own |= bit;
        }
        if !piece.bad_after.is_empty() {
            let bit = 1 << (LENGTH_BITS + after_sets.intern(&piece.bad_after).min(AFTER_BITS - 1));
            piece.bad_after.iter().for_each(|byte| after[usize::from(byte)] |= bit);
            own |= bit;
        }
        hazards.push(own);
    }
    (hazards, after, lengths)
}
