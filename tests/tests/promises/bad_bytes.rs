//! Streams with bytes that cannot be decoded, with characters that are cut, and with a limit.

use fastrand::Rng;
use maxmunch::{Encoding, Lexer, Next, Stream, StreamError};
use maxmunch_oracle::seeds;
use maxmunch_tests::{AnyFeed, Choppy, Seen, assert_same, damage, kinds_of};

use crate::mixed::{Flat, Indented, jumble, repetitions};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip " +")]
enum Tok {
    #[regex(r"\w+")]
    Word(String),
    #[regex("'([^']|'')*'")]
    Text,
}

/// Checks that peeking, and giving the peeked items back, changes nothing. The model is a feed that
/// has all the input, and forgets its caches before each item.
macro_rules! check {
    ($grammar:ident, $input:expr, $limit:expr, $seed:expr) => {{
        let (input, limit, seed): (&[u8], usize, u64) = ($input, $limit, $seed);
        let (mut model, mut expected) = ($grammar::feed(), Vec::<Seen>::new());
        model.push(input);
        model.finish();
        loop {
            model.set_max_token_len(limit);
            expected.push(match model.next_token() {
                Next::Token(token) => token.into(),
                Next::Error(error) => error.into(),
                Next::NeedsInput | Next::Done => break,
            });
        }
        // Skipped text that is longer than the limit is let go, and cannot be given back.
        let ends = [0].into_iter().chain(expected.iter().map(|it| it.span.end));
        let may_give_back = ends.zip(&expected).all(|(end, it)| it.span.end <= end + limit);

        let (rng, mut feed) = (&mut Rng::with_seed(seed), $grammar::feed());
        feed.set_max_token_len(limit);
        let reader = Choppy::new(input, [2, 20, 500][rng.usize(..3)], seed);
        let mut tokens = Stream::new(reader, feed).lookahead().restoring_extras();
        let mut got = Vec::<Seen>::new();
        loop {
            match rng.usize(..4) {
                0 | 1 => _ = tokens.peek(rng.usize(..4)),
                2 if may_give_back => _ = tokens.get_mut(),
                _ => match tokens.next() {
                    Some(Ok(token)) => got.push(token.into()),
                    Some(Err(StreamError::Lex(error))) => got.push(error.into()),
                    Some(Err(StreamError::Io(_))) => {}
                    None => break,
                },
            }
        }
        let what = format!("{}, limit {limit}, seed {seed}", stringify!($grammar));
        assert_same(&got, &expected, input, what);
    }};
}

#[test]
fn items_do_not_depend_on_what_was_peeked_and_given_back() {
    let texts = seeds(100).map(|seed| jumble(150, seed)).chain(repetitions(150));
    for (seed, text) in (0..).zip(texts) {
        let input = damage(text.as_bytes(), &mut Rng::with_seed(seed));
        for limit in [1000, [4, 12, 40][seed as usize % 3]] {
            check!(Flat, &input, limit, seed);
            check!(Indented, &input, limit, seed);
        }
    }
}

#[test]
fn nor_do_those_of_a_string_that_is_never_closed() {
    for seed in seeds(30) {
        check!(Tok, b"'it''s a string that is never closed in a latin caf\xE9", 1000, seed);
        check!(Tok, b"'a''b''c''d''e''f''g''h and \xE9 more \xE9 of it", 1000, seed);
    }
}

#[test]
fn a_character_that_is_cut_between_pushes_is_whole() {
    let cases: [(&str, &[u8], &str); 6] = [
        ("shift_jis", b"\x93\xFA\x96\x7B", "日本"),
        ("big5", b"\xA4\xA4\xA4\xE5", "中文"),
        ("euc-kr", b"\xC7\xD1\xB1\xDB", "한글"),
        ("euc-jp", b"\xC6\xFC\xCB\xDC", "日本"),
        ("gb18030", b"\xD6\xD0\x81\x30\x89\x38", "中ß"),
        ("iso-2022-jp", b"\x1B$BF|K\\\x1B(B", "日本"),
    ];
    for (label, bytes, word) in cases {
        // The first three bytes are held back in case they are a BOM.
        let input = [b"abc ", bytes].concat();
        for at in 0..=input.len() {
            let mut feed = Tok::feed();
            feed.set_encoding(Encoding::for_label(label.as_bytes()).unwrap());
            let seen = feed.lex(&[&input[..at], &[], &input[at..]]);
            assert_eq!(
                kinds_of(&seen),
                format!(r#"Word("abc") Word("{word}")"#),
                "{label} at {at}"
            );
        }
    }
}
