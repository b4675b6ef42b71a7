//! Streams against whole input, and against each other where the bytes are not UTF-8 or tokens
//! pass the limit.

#![no_main]

use std::fmt::Debug;

use libfuzzer_sys::fuzz_target;
use maxmunch::{Feed, Stream, StreamError, Streamable};
use maxmunch_fuzz::{Case, Indented, Parts, examples, layout_examples, random_grammars};
use maxmunch_tests::{AnyFeed, Choppy, Seen, Subject, assert_same};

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
    if case.choice % 2 == 0 {
        check_peeking::<Parts>(&case, Feed::<Parts>::default().lex(&[case.bytes]));
    } else {
        check_peeking::<Indented>(&case, Feed::<Indented>::default().lex(&[case.bytes]));
    }
});

/// Peeking before each item, and now and then giving the peeked ones back, changes nothing.
fn check_peeking<T>(case: &Case, expected: Vec<Seen>)
where
    T: for<'a> Streamable<Lent<'a> = T, Extras: Default + Clone> + Debug,
{
    let reader = Choppy::new(case.bytes, 1 + case.seed as usize, case.seed);
    let mut tokens = Stream::new(reader, Feed::<T>::default()).lookahead().restoring_extras();
    let mut seen: Vec<Seen> = Vec::new();
    for round in case.seed as usize.. {
        tokens.peek(round % 4);
        if round % 3 == 0 {
            tokens.get_mut();
        }
        match tokens.next() {
            Some(Ok(token)) => seen.push(token.into()),
            Some(Err(StreamError::Lex(error))) => seen.push(error.into()),
            Some(Err(StreamError::Io(_))) => {}
            None => break,
        }
    }
    assert_same(&seen, &expected, case.bytes, "peeked and given back");
}

/// A limit has the same effect however the input is cut, and none until a token is too long.
fn check_limit(subject: &Subject, case: &Case) {
    let limit = 4 + case.seed as usize / 2;
    let mut limited = subject.limited(case.bytes, limit, case.seed);
    let mut unlimited = (subject.feed)().lex(&[case.bytes]);
    // A grammar with an `error` variant does not say which error it was.
    let may_be_too_long = |seen: &Seen| matches!(seen.name(), "!TooLong" | "Error");
    if let Some(first) = limited.iter().position(may_be_too_long) {
        // An error counts for layout where the comment that it replaces did not.
        let is_mark =
            |seen: &&Seen| matches!(seen.name(), "Newline" | "Indent" | "Dedent" | "!BadIndent");
        let kept = first - limited[..first].iter().rev().take_while(is_mark).count();
        limited.truncate(kept);
        unlimited.truncate(kept);
    }
    // A mark cannot span more indentation than the limit; it is then empty.
    for (got, expected) in limited.iter().zip(&mut unlimited) {
        if matches!(expected.name(), "Indent" | "!BadIndent") && expected.span.len() > limit {
            (expected.span.start, expected.position) = (expected.span.end, got.position);
        }
    }
    assert_same(&limited, &unlimited, case.bytes, format!("{}, limit {limit}", subject.name));
}
