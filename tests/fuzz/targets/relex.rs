//! Token lists against the scanner: as each instruction set fills them, and after edits.

#![no_main]

use libfuzzer_sys::fuzz_target;
use maxmunch_fuzz::{Case, lists};
use maxmunch_tests::Lists;

/// More than one batch of the usual size. Shorter texts get batches of a few bytes instead.
const LONG: usize = 4500;
const EDITS: usize = 4;

thread_local! {
    static LISTS: Vec<Lists> = lists();
}

fuzz_target!(|data: &[u8]| {
    let Some(case) = Case::new(data) else { return };
    let lists = LISTS.with(|all| all[case.choice % all.len()]);
    let input = case.input(lists.is_text());
    // The edits put in stretches of the last quarter, so they can bring what the text lacks.
    let (text, material) = input.split_at(lists.boundary(&input, input.len() * 3 / 4));
    let is_long = case.seed % 16 == 0;
    let text = text.repeat(if is_long { LONG.div_ceil(text.len().max(1)) } else { 1 });
    // A byte alone would allow only 256 series of edits.
    let seed = case.seed | (input.len() as u64) << 8;
    lists.check(&text, seed);
    lists.check_edits(&text, material, EDITS, seed);
});
