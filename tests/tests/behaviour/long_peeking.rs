//! `Lookahead` under random calls, on long texts. The random grammars have more.

use maxmunch::{Inspect, Lexer};
use maxmunch_oracle::seeds;
use maxmunch_tests::{check_peeking, check_stream_peeking};

use crate::witnesses::{Flat, Indented, text};

/// Parts that run a callback which reads ahead, or that layout takes, are beyond the model.
fn may_split(text: &[u8]) -> bool {
    !text.iter().any(|byte| b"!\r\n".contains(byte)) && !text.ends_with(b" ")
}

/// No modes and no callbacks.
#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(inspect, skip r"\s+")]
enum Borrowing<'s> {
    #[regex(r"[a-zé変]\w*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(u8),
    #[regex("[>=;(){}]|>>=?")]
    Symbol(&'s str),
    #[regex("'(?<text>[^'\n]*)'", capture = text)]
    Quoted(&'s str),
    #[lexer(eof)]
    End,
}

#[test]
fn with_modes_errors_and_callbacks() {
    seeds(40).for_each(|seed| check_peeking::<Flat>(text(5000, seed).as_bytes(), may_split, seed));
}

#[test]
fn with_tokens_that_borrow() {
    for seed in seeds(25) {
        check_peeking::<Borrowing>(text(5000, seed).as_bytes(), |_| true, seed);
    }
}

#[test]
fn under_layout() {
    for seed in seeds(40) {
        check_peeking::<Indented>(text(1000, seed).as_bytes(), may_split, seed);
    }
}

#[test]
fn a_peek_past_an_unclosed_error_leaves_the_state_as_it_was() {
    let mut tokens = Indented::lexer("{\n").lookahead();
    assert!(tokens.any(|item| item.is_err()));
    let before = tokens.get_mut().state();
    assert_eq!(tokens.peek_kind(0), Some(Ok(&Indented::End)));
    assert_eq!(tokens.get_mut().state(), before);
}

#[test]
fn over_a_stream_that_fails() {
    for seed in seeds(20) {
        let text = text(2500, seed);
        check_stream_peeking::<Flat, Flat>(text.as_bytes(), may_split, seed);
        check_stream_peeking::<Indented, Indented>(text.as_bytes(), may_split, seed);
    }
}

#[test]
fn these_grammars_have_batches() {
    for report in [Flat::fast_paths(), Borrowing::fast_paths()] {
        let batches = report.lines().find_map(|line| line.trim().strip_prefix("batches"));
        assert!(batches.is_some_and(|it| it.contains("yes")), "{report}");
    }
}
