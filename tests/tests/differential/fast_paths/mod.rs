//! Grammars at the edges of each fast path, and grammars that must not get it.

mod byte_sets;
mod comments;
mod conditions;
mod keywords;
mod one_byte;
mod shapes;
mod window;

use maxmunch::Inspect;
use maxmunch_oracle::seeds;
use maxmunch_tests::{Differential, Editable, Lists, Subject, Testable, is_chosen};

#[track_caller]
fn assert_paths<T: Inspect<'static>>(chosen: &[&str], refused: &[&str]) {
    let report = T::fast_paths();
    assert!(chosen.iter().all(|path| is_chosen(report, path)), "{report}");
    assert!(!refused.iter().any(|path| is_chosen(report, path)), "{report}");
}

/// Holds `T` against the oracle on random input, and with `sample` at each place in a window, after
/// blanks and after tokens, both far from the end of the input and at it. `source` is the
/// file that declares `T`, from which the oracle reads its rules.
#[track_caller]
fn check_in<T: Testable>(source: &str, sample: &str) {
    let differential = Differential::read(Subject::of::<T>(), source);
    for shift in 0..=66 {
        let before = if shift % 2 == 0 { " " } else { ";" }.repeat(shift);
        let input = format!("{before}{sample}{:80}{sample}", ";");
        differential.check(input.as_bytes());
    }
    differential.check_streams(sample.repeat(4).as_bytes(), 0);
    seeds(8).for_each(|seed| differential.check_all(seed));
}

/// As [`check_in`], and also in lists, before and after edits.
#[track_caller]
fn check_with_lists<T: Testable + Editable>(source: &str, sample: &str) {
    check_in::<T>(source, sample);
    let text = sample.repeat(3).into_bytes();
    seeds(4).for_each(|seed| _ = Lists::of::<T>().check_edits(&text, &text, 3, seed));
}
