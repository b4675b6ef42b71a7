//! A callback gets the same answers, and runs as often, under every front end. `long_peeking` does
//! the same for a look-ahead, and for front ends that are made from each other in mid-input.

use std::fmt::Debug;

use maxmunch::{Lexer, Piece, Span};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Editable, Lists, Subject, Testable, assert_same};

use crate::witnesses::{Flat, Indented, text};

fn item(result: &dyn Debug, span: Span) -> (String, Span) {
    (format!("{result:?}"), span)
}

#[track_caller]
fn check_adapters<'s, T: Lexer<'s, Source = str, Extras = u64> + Debug>(text: &'s str) {
    let (mut scanner, mut expected) = (T::lexer(text), Vec::new());
    while let Some(result) = scanner.next() {
        expected.push(item(&result, scanner.span()));
    }
    let spanned = T::lexer(text).spanned().map(|(result, span)| item(&result, span));
    let tokens = T::lexer(text).tokens().map(|result| match result {
        Ok(token) => item(&Ok::<T, ()>(token.kind), token.span),
        Err(located) => item(&Err::<(), _>(located.error), located.span),
    });
    let pieces = T::lexer(text).pieces().filter_map(|(piece, span)| match piece {
        Piece::Token(token) => Some(item(&Ok::<T, ()>(token), span)),
        Piece::Error(error) => Some(item(&Err::<(), _>(error), span)),
        Piece::Skipped(_) => None,
    });
    let adapters: [(&str, Vec<(String, Span)>); 3] = [
        ("spanned", spanned.collect()),
        ("tokens", tokens.collect()),
        ("pieces", pieces.collect()),
    ];
    for (name, got) in adapters {
        assert_same(&got, &expected, text.as_bytes(), name);
    }
}

#[track_caller]
fn check_streams_and_lists<T: Testable + Editable>(text: &str, seed: u64) {
    Subject::of::<T>().lex(text.as_bytes(), seed);
    Lists::of::<T>().check(text.as_bytes(), seed);
    Lists::of::<T>().check_edits(text.as_bytes(), text.as_bytes(), 5, seed);
}

#[test]
fn under_a_scanners_adapters() {
    for seed in seeds(40) {
        let text = text(600, seed);
        check_adapters::<Flat>(&text);
        check_adapters::<Indented>(&text);
    }
}

#[test]
fn on_streams_and_in_lists() {
    for seed in seeds(40) {
        let text = text(600, seed);
        check_streams_and_lists::<Flat>(&text, seed);
        check_streams_and_lists::<Indented>(&text, seed);
    }
}
