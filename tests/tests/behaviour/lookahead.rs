//! `Lookahead`, against a plain scanner that never looks ahead.

use std::io::ErrorKind;

use fastrand::Rng;
use maxmunch::{Lexer, Scanner, Span, StreamError};
use maxmunch_oracle::seeds;
use maxmunch_tests::{Choppy, Seen};

use crate::layout::{Python, UnitsBefore};
use crate::layout_properties::messy_lines;
use crate::modes::{Tok, TokMode};
use crate::streams::Script;

const MODES: [TokMode; 3] = [TokMode::Code, TokMode::Text, TokMode::Raw];

fn template(rng: &mut Rng, pieces: usize) -> String {
    const PIECES: [&str; 11] = ["a", "name", " ", "  ", "\"", "${", "}", "%", "\n", "é", "\r\n"];
    let bom = ["", "\u{FEFF}"][rng.usize(..2)];
    (0..pieces)
        .map(|_| PIECES[rng.usize(..PIECES.len())])
        .fold(bom.into(), |all, piece| all + piece)
}

#[test]
fn peeks_mode_changes_and_rewinds_over_a_scanner() {
    for seed in seeds(60) {
        let rng = &mut Rng::with_seed(seed);
        let input = template(rng, 150);
        let (mut tokens, mut plain) = (Tok::lexer(&input).lookahead(), Tok::lexer(&input).tokens());
        let mut saved = (tokens.checkpoint(), plain.clone());
        for _ in 0..200 {
            let (depth, mode) = (rng.usize(..6), MODES[rng.usize(..3)]);
            match rng.usize(..20) {
                0..5 => assert_eq!(tokens.peek(depth).cloned(), plain.clone().nth(depth)),
                5 => assert_eq!(tokens.push_mode(mode), plain.push_mode(mode)),
                6 => drop((tokens.pop_mode(), plain.pop_mode())),
                7 => drop((tokens.switch_mode(mode), plain.switch_mode(mode))),
                8 => saved = (tokens.checkpoint(), plain.clone()),
                9 => {
                    tokens.rewind(saved.0.clone());
                    plain = saved.1.clone();
                }
                _ => {
                    let token = tokens.pop();
                    assert_eq!(token, plain.next(), "on {input:?}");
                    if token.is_some() {
                        assert_eq!(
                            (tokens.span(), tokens.position()),
                            (plain.span(), plain.position())
                        );
                    }
                }
            }
            assert_eq!(tokens.mode(), plain.mode());
        }
    }
}

#[test]
fn peeks_and_mode_changes_over_a_failing_stream() {
    for seed in seeds(20) {
        let rng = &mut Rng::with_seed(seed);
        let input = template(rng, 2500);
        let mut tokens =
            Tok::stream(Choppy::new(input.as_bytes(), rng.usize(1..60), seed)).lookahead();
        let mut plain = Tok::lexer(&input).tokens();
        while !plain.remainder().is_empty() {
            let depth = if rng.usize(..200) == 0 { 700 } else { rng.usize(..4) };
            let expected = |depth| plain.clone().nth(depth).map(Seen::from);
            // A peek that fails is not repeated: it must leave no trace either.
            match tokens.peek(depth) {
                Some(Ok(token)) => assert_eq!(Some(token.clone().into()), expected(depth)),
                Some(Err(StreamError::Lex(error))) => {
                    assert_eq!(Some(error.clone().into()), expected(depth))
                }
                Some(Err(StreamError::Io(_))) => {}
                None => assert_eq!(None, expected(depth)),
            }
            assert_eq!(tokens.mode(), plain.mode());
            if rng.usize(..4) == 0 {
                let mode = MODES[rng.usize(..3)];
                tokens.switch_mode(mode);
                plain.switch_mode(mode);
            }
            let popped = std::iter::from_fn(|| tokens.pop()).find_map(|item| match item {
                Ok(token) => Some(Seen::from(token)),
                Err(StreamError::Lex(error)) => Some(error.into()),
                Err(StreamError::Io(_)) => None,
            });
            assert_eq!(popped, plain.next().map(Seen::from), "seed {seed}");
        }
    }
}

#[test]
fn text_skipped_by_a_failed_peek_is_lexed_again_in_a_new_mode() {
    let steps = [Ok("a  b"), Err(ErrorKind::WouldBlock), Ok("\n")];
    let mut tokens = Tok::stream(Script(steps.into())).lookahead();
    tokens.pop();
    assert!(matches!(tokens.peek(0), Some(Err(StreamError::Io(_)))));
    tokens.switch_mode(TokMode::Raw);
    assert_eq!(tokens.pop().unwrap().unwrap().text, "  b");
}

#[test]
fn so_is_text_skipped_by_a_peek_past_the_end() {
    let mut tokens = Tok::lexer("a  ").lookahead();
    assert_eq!(tokens.peek(1), None);
    tokens.next();
    tokens.switch_mode(TokMode::Raw);
    assert_eq!(tokens.next().unwrap().unwrap().text, "  ");
}

fn check_layout<'s, T>(input: &'s str, rng: &mut Rng)
where
    T: Lexer<'s, Source = str, Extras = (), Error: Clone> + Clone + std::fmt::Debug,
{
    let all: Vec<Seen> = T::lexer(input).tokens().map(Seen::from).collect();
    let expected = |index: usize| Some(all[index.min(all.len() - 1)].clone());
    let (mut tokens, mut taken) = (T::lexer(input).lookahead(), 0);
    let mut saved = (tokens.checkpoint(), taken);
    for _ in 0..200 {
        match (rng.usize(..14), rng.usize(..8)) {
            (0..3, depth) => {
                assert_eq!(tokens.peek(depth).cloned().map(Seen::from), expected(taken + depth))
            }
            (3, _) => saved = (tokens.checkpoint(), taken),
            (4, _) => {
                tokens.rewind(saved.0.clone());
                taken = saved.1;
            }
            (5, _) => {
                let rest: Vec<Seen> = tokens.get_mut().clone().tokens().map(Seen::from).collect();
                assert_eq!(rest, all[taken.min(all.len())..], "on {input:?}");
            }
            _ => {
                assert_eq!(tokens.pop().map(Seen::from), expected(taken), "on {input:?}");
                taken += 1;
            }
        }
    }
}

#[test]
fn layout_is_right_under_peek_rewind_and_clone() {
    for seed in seeds(60) {
        let (input, rng) = (messy_lines(seed), &mut Rng::with_seed(seed));
        check_layout::<Python>(&input, rng);
        check_layout::<UnitsBefore>(&input, rng);
    }
}

#[test]
fn the_end_token_repeats_but_an_iterator_gives_it_once() {
    let mut tokens = Python::stream("a".as_bytes()).lookahead();
    assert!(matches!(tokens.peek(usize::MAX), Some(Ok(token)) if token.kind == Python::End));
    let kinds: Vec<Python> = tokens.by_ref().flatten().map(|token| token.kind).collect();
    assert_eq!(kinds, [Python::Name, Python::Newline, Python::End]);
    for _ in 0..3 {
        assert_eq!(tokens.pop().unwrap().unwrap().kind, Python::End);
    }

    let mut ended = Python::lexer("");
    ended.next();
    assert_eq!(ended.lookahead().next(), None);
}

#[test]
fn peeked_text_is_lexed_again_after_a_morph() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Line {
        #[regex(".+")]
        Rest,
    }
    let mut tokens = Tok::lexer("a b c").lookahead();
    tokens.pop();
    tokens.peek(5);
    let mut tokens = tokens.morph::<Line>();
    assert_eq!(tokens.span(), 0..1);
    assert_eq!(tokens.pop().unwrap().unwrap().text, " b c");
}

#[test]
fn a_rewind_restores_the_extras() {
    #[derive(Lexer, Debug, Clone, PartialEq)]
    #[lexer(extras = Vec<Span>)]
    enum Noted {
        #[token("a", |s: &mut Scanner<Noted>| { let span = s.span(); s.extras.push(span) })]
        A,
    }
    let mut tokens = Noted::lexer("aaa").lookahead();
    tokens.pop();
    let checkpoint = tokens.checkpoint();
    tokens.nth(1);
    tokens.rewind(checkpoint);
    tokens.pop();
    assert_eq!(tokens.into_inner().extras, [0..1, 1..2]);
}
