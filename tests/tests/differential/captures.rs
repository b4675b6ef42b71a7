//! The fields of random patterns with named groups, against regex-automata.

use maxmunch_oracle::seeds;
use maxmunch_tests::{CaptureCheck, Subject};

include!(concat!(env!("OUT_DIR"), "/capturing.rs"));

#[test]
fn fields_take_the_groups_that_the_regex_crate_finds() {
    let mut tokens = 0;
    for (subject, seed) in compiled() {
        let checker = CaptureCheck::new(subject, seed);
        tokens += seeds(10).map(|seed| checker.check(&checker.input(seed), seed)).sum::<usize>();
    }
    assert!(tokens > 100, "only {tokens} tokens were checked");
}
