//! Streams against whole input, and against each other where the bytes are not UTF-8 or tokens
//! pass the limit.

#![no_main]

use libfuzzer_sys::fuzz_target;
use maxmunch_fuzz::{Case, examples, layout_examples, random_grammars};
use maxmunch_tests::{Subject, assert_same};

thread_local! {
    static SUBJECTS: Vec<Subject> = {
        let with_oracles = examples().into_iter().chain(random_grammars());
        layout_examples().into_iter().chain(with_oracles.map(|lexer| lexer.subject)).collect()
    };
}

fuzz_target!(|data: &[u8]| {
    let Some(case) = Case::new(data) else { return };
    SUBJECTS.with(|subjects| {
        let subject = &subjects[case.choice % subjects.len()];
        let input = case.input_for(subject);
        subject.lex(&input, case.seed);
        if *input != *case.bytes {
            subject.streamed(case.bytes, case.seed);
        }
        check_limit(subject, &case);
    });
});

fn check_limit(subject: &Subject, case: &Case) {
    let limit = 4 + case.seed as usize / 2;
    let lex = |piece_len: usize| {
        let mut feed = (subject.feed)();
        feed.limit(limit);
        feed.lex(&case.bytes.chunks(piece_len).collect::<Vec<&[u8]>>())
    };
    let what = format!("{}, limit {limit}", subject.name);
    assert_same(&lex(1 + case.seed as usize % 3), &lex(usize::MAX), case.bytes, what);
}
