//! A DFA as the runtime's `Table`.

use std::hash::Hash;

use proc_macro2::TokenStream;
use quote::quote;

use super::scan::run_function;
use super::{Data, number, option};
use crate::automaton::{Alphabet, Decider, Dfa, Step};
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ActionId, ClassId, Interner, StateId, VerdictId};
use crate::inspect::Views;
use crate::plan::{Plan, Repeat};
use crate::rules::RuleSet;
use crate::syntax::ErrorExtent;

/// The characters in a block of the runtime's `Classes::leaves`.
pub const LEAF_LEN: usize = 64;

/// With no more runs of characters than this beyond the first 256, searching them is quick.
const FEW_RUNS: usize = 4;

/// The `match` arms rewind this far without the table's help.
pub const LONGEST_REWIND: usize = 32;

/// Every field but `keywords`, `error_extent` and `pass_repeat`.
pub fn fields<Label: Copy + Eq + Hash>(
    alphabet: &Alphabet,
    dfa: &Dfa<Label>,
    label: fn(Label) -> usize,
    data: &mut Data,
) -> TokenStream {
    let classes = classes(alphabet, data);
    let starts = data.cells(dfa.starts.iter().map(|state| state.index()));
    let next = data.cells(dfa.next.iter().map(|state| state.index()));
    let accept_rows = data.cells(dfa.accept_rows.iter().copied());
    let accepts = dfa.rows.iter().flat_map(|row| row.iter().cycle().take(dfa.columns));
    let accepts =
        data.cells(accepts.map(|accept| accept.map_or(ActionId::UNDECIDED.index(), label)));
    let unsure_states = dfa.states().filter(|&state| !dfa.always_accepts(state)).count();
    let (columns, longest_loopless) =
        (number(dfa.columns), number(unsure_states.max(LONGEST_REWIND)));
    let decider = alphabet.decider.as_ref().zip(dfa.undecided);
    let decider = option(decider.map(|(it, undecided)| self::decider(it, undecided, data)));
    let contexts = number(dfa.contexts);
    let mut looks_behind = false;
    for (index, &start) in dfa.starts.iter().enumerate() {
        looks_behind |= start != dfa.starts[index - index % dfa.columns];
    }
    quote! {
        classes: #classes,
        decider: #decider,
        contexts: #contexts,
        columns: #columns,
        starts: #starts,
        looks_behind: #looks_behind,
        next: #next,
        accept_rows: #accept_rows,
        accepts: #accepts,
        longest_loopless: #longest_loopless,
    }
}

fn decider(decider: &Decider, undecided: StateId, data: &mut Data) -> TokenStream {
    let (columns, outcomes) = (decider.columns, decider.outcomes.len());
    let [starts, next] = [&decider.starts, &decider.next].map(|steps| {
        data.cells(steps.iter().map(|step| match *step {
            Step::Decided(outcome) => outcome,
            Step::Undecided(state) => outcomes + state,
        }))
    });
    let mut cases: Vec<usize> =
        (0..columns - 1).flat_map(|class| vec![class; outcomes]).collect_vec();
    for (index, &(class, outcome)) in decider.all_cases.iter().enumerate() {
        cases[class.index() * outcomes + outcome] = columns - 1 + index;
    }
    let (cases, undecided) = (data.cells(cases), undecided.index());
    quote! {
        &__mm::Decider {
            undecided: #undecided,
            columns: #columns,
            outcomes: #outcomes,
            starts: #starts,
            next: #next,
            cases: #cases,
        }
    }
}

/// `Table::pass_repeat`. If the arms have met no counted repeat, none is looked for.
pub fn pass_repeat(plan: &Plan, data: &mut Data) -> TokenStream {
    let mut nodes = plan.modes.iter().flat_map(|mode| &mode.arms.nodes);
    if !nodes.any(|node| node.limit.is_some()) {
        return option(None);
    }
    // The repeats' states stand end to end, after a place for all other states.
    let (mut states, mut places, mut arms) =
        (vec![0], vec![0; plan.table().len()], TokenStream::new());
    for Repeat { bytes, states: own, .. } in Repeat::all(&plan.alphabet, plan.table()) {
        let first = number(states.len());
        for state in &own[..own.len() - 1] {
            places[state.index()] = states.len() as u64;
            states.push(state.index() as u64);
        }
        let (last, set) = (number(states.len() - 1), data.byte_set(&bytes));
        let run = run_function(&bytes, true);
        arms.extend(quote!(#first..=#last => __mm::#run(__mm::up_to(__mm_rest, #last - __mm_place), 0, #set),));
    }
    let (states, places) = (data.numbers("u32", states), data.numbers("u32", places));
    option(Some(quote! {
        |__mm_state, __mm_rest| {
            let __mm_place = #places[__mm_state] as __mm::usize;
            let __mm_count = match __mm_place { #arms _ => return (__mm_state, 0) };
            (#states[__mm_place + __mm_count] as __mm::usize, __mm_count)
        }
    }))
}

pub fn error_extent(extent: ErrorExtent, alphabet: &Alphabet) -> TokenStream {
    match extent {
        ErrorExtent::Run => quote!(__mm::ErrorExtent::Run),
        ErrorExtent::Char => quote!(__mm::ErrorExtent::Char),
        ErrorExtent::Attempt => {
            let classes = alphabet.classes().filter(|_| alphabet.is_text);
            let masks = classes.map(|class| lead_bytes(alphabet.characters(class).ranges()));
            quote!(__mm::ErrorExtent::Attempt { lead_bytes: &[#(#masks),*] })
        }
    }
}

/// Bit `n` tells whether the UTF-8 of a character in `ranges` starts with the byte `0xC0 + n`.
fn lead_bytes(ranges: &[(u32, u32)]) -> u64 {
    let bit = |code: u32| match code {
        ..0x800 => code.max(0x80) >> 6,
        0x800..0x1_0000 => 0x20 | code >> 12,
        _ => 0x30 | code >> 18,
    };
    let wide = ranges.iter().filter(|range| range.1 >= 0x80);
    wide.flat_map(|&(low, high)| bit(low)..=bit(high)).fold(0, |mask, bit| mask | 1 << bit)
}

/// Blocks cover the Basic Multilingual Plane, if it has many runs; the rest is searched.
fn classes(alphabet: &Alphabet, data: &mut Data) -> TokenStream {
    let runs = &alphabet.runs;
    let has_many = runs.iter().filter(|run| run.0 >= 256).count() > FEW_RUNS;
    let listed: usize = if has_many { 0x1_0000 } else { 256 };
    let mut by_code: Vec<ClassId> = Vec::with_capacity(listed);
    for (index, &(_, class)) in runs.iter().enumerate() {
        by_code
            .resize(runs.get(index + 1).map_or(listed, |next| listed.min(next.0 as usize)), class);
    }
    let (first, later) = by_code.split_at(256);
    let mut leaves = Interner::default();
    let mut blocks: Vec<usize> = (0..first.len() / LEAF_LEN).collect_vec();
    blocks
        .push_all(later.chunks(LEAF_LEN).map(|leaf| first.len() / LEAF_LEN + leaves.intern(&leaf)));
    let leaves = first.iter().chain(leaves.values.into_iter().flatten()).map(|class| class.index());
    let searched = &runs[runs.partition_point(|run| run.0 as usize <= listed) - 1..];
    let (is_text, leaves, blocks) = (alphabet.is_text, data.cells(leaves), data.cells(blocks));
    let range_starts = data.cells(searched.iter().map(|run| run.0 as usize));
    let range_classes = data.cells(searched.iter().map(|run| run.1.index()));
    quote! {
        __mm::Classes {
            is_text: #is_text,
            leaves: #leaves,
            blocks: #blocks,
            range_starts: #range_starts,
            range_classes: #range_classes,
        }
    }
}

pub fn views(views: &Views, rules: &RuleSet, data: &mut Data) -> TokenStream {
    let Views { dot, table, fast_paths, alphabet, dfa, verdicts } = views;
    let (fields, modes) = (fields(alphabet, dfa, VerdictId::index, data), &rules.mode_names);
    quote! {
        __mm::Views {
            dot: #dot,
            table: #table,
            fast_paths: #fast_paths,
            automaton: __mm::Table { #fields keywords: &[], error_extent: __mm::ErrorExtent::Run, pass_repeat: __mm::None },
            verdicts: &[#(&[#(#verdicts),*]),*],
            modes: &[#(#modes),*],
        }
    }
}
