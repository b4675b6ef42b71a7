//! Every front end under random calls. The cursor has a model of its own.

use maxmunch_oracle::{base_seed, seeds};
use maxmunch_tests::{Lists, Way, check_front_ends, steps_of};

use crate::mixed::{Flat, Indented, jumble, may_split, repetitions};

#[test]
fn answers_are_those_of_a_model_without_caches() {
    for seed in seeds(60) {
        let text = jumble(200, seed);
        check_front_ends::<Flat, Flat>(text.as_bytes(), may_split, seed);
        check_front_ends::<Indented, Indented>(text.as_bytes(), may_split, seed);
    }
}

#[test]
fn so_they_are_on_one_piece_repeated() {
    for (seed, text) in (base_seed()..).zip(repetitions(100)) {
        check_front_ends::<Flat, Flat>(text.as_bytes(), may_split, seed);
        check_front_ends::<Indented, Indented>(text.as_bytes(), may_split, seed);
    }
}

#[test]
fn work_is_linear_on_one_piece_repeated() {
    for (seed, text) in (base_seed()..).zip(repetitions(700)) {
        check_front_ends::<Flat, Flat>(text.as_bytes(), may_split, seed);
    }
}

#[test]
fn so_it_is_under_layout() {
    for (seed, text) in (base_seed()..).zip(repetitions(700)) {
        check_front_ends::<Indented, Indented>(text.as_bytes(), may_split, seed);
    }
}

#[test]
fn lists_equal_the_scanner_after_random_edits() {
    let texts = seeds(30).map(|seed| jumble(300, seed)).chain(repetitions(200));
    for (seed, text) in (base_seed()..).zip(texts) {
        for lists in [Lists::of::<Flat>(), Lists::of::<Indented>()] {
            lists.check_edits(text.as_bytes(), jumble(100, !seed).as_bytes(), 5, seed);
        }
    }
}

#[test]
fn lists_are_filled_in_linear_time() {
    for text in repetitions(3000) {
        for lists in [Lists::of::<Flat>(), Lists::of::<Indented>()] {
            let steps = steps_of(|| (lists.fill)(text.as_bytes(), Way::Usual));
            assert!(steps <= 16 * text.len(), "{steps} steps on {text:.30?}");
        }
    }
}
