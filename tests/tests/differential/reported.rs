//! The cases of `data/matching.json`, which are shaped after faults that users of other lexer
//! generators reported. They are model-written; their tokens come from the regex crate's PikeVM.

use maxmunch_oracle::seeds;
use maxmunch_tests::{Differential, Subject, spans_of};

fn check(subject: &Subject, source: &str, examples: &[(&str, &str)]) {
    let differential = Differential::read(*subject, source);
    for (input, tokens) in examples {
        assert_eq!(spans_of(&subject.lex(input.as_bytes(), 0)), *tokens, "on {input:?}");
        differential.check(input.as_bytes());
    }
    // Far from the end of the input, other code does the work.
    for separator in ["", " ", "\n"] {
        let inputs: Vec<&str> = examples.iter().map(|(input, _)| *input).collect();
        let mut long = inputs.join(separator) + separator;
        long = long.repeat(200 / long.len() + 2);
        differential.check_streams(long.as_bytes(), 0);
    }
    seeds(4).for_each(|seed| differential.check_all(seed));
}

include!(concat!(env!("OUT_DIR"), "/reported.rs"));
