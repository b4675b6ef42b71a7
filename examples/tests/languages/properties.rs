//! What holds on any input, good or bad.

use std::fmt::Debug;

use fastrand::Rng;
use maxmunch::{Feed, LexError, Lexer, Located, Next, Streamable, Token};
use maxmunch_examples::{
    c, csv, go, javascript, json, litil, msl, mysql, python, rust, sql, template, toml,
};
use maxmunch_oracle::seeds;

use crate::common::{Example, jumble, kinds, mangle, sample};

fn describe<T: Debug>(result: Result<Token<'_, T, str>, Located<LexError>>) -> String {
    format!("{result:?}")
}

fn streamed<T>(source: &str, mut piece_len: impl FnMut() -> usize) -> Vec<String>
where
    T: Streamable<Source = str, Error = LexError, Extras: Default>,
    for<'a> T::Lent<'a>: Debug,
{
    let (mut feed, mut rest, mut found) = (Feed::<T>::default(), source.as_bytes(), Vec::new());
    loop {
        let described = match feed.next_token() {
            Next::Token(token) => Some(describe(Ok(token))),
            Next::Error(error) => Some(describe::<()>(Err(error))),
            Next::NeedsInput => None,
            Next::Done => return found,
        };
        match described {
            Some(described) => found.push(described),
            None if rest.is_empty() => feed.finish(),
            None => feed.push(rest.split_off(..piece_len().min(rest.len())).unwrap()),
        }
    }
}

fn assert_streams_agree<T>(language: &str)
where
    T: Streamable<Source = str, Error = LexError, Extras: Default>,
    for<'a> T::Lent<'a>: Debug,
{
    let sample = sample(language);
    assert!(T::Lent::lexer(&sample).all(|result| result.is_ok()), "the sample has an error");
    let whole = |source: &str| T::Lent::lexer(source).tokens().map(describe).collect::<Vec<_>>();
    for cut in 1..sample.len() {
        let mut lens = [cut].into_iter();
        let found = streamed::<T>(&sample, || lens.next().unwrap_or(usize::MAX));
        assert_eq!(found, whole(&sample), "cut at {cut}");
    }
    for seed in seeds(200) {
        let rng = &mut Rng::with_seed(seed);
        // A long input makes the feed drop text that it has lexed.
        let parts = if rng.usize(..20) == 0 { 30 } else { 1 };
        let source: String = (0..parts).map(|_| mangle(rng, &sample)).collect();
        let expected = whole(&source);
        for most in [1, 8, 300] {
            let found = streamed::<T>(&source, || rng.usize(1..=most));
            assert_eq!(found, expected, "in pieces of up to {most} bytes of {source:?}");
        }
    }
}

macro_rules! streams_agree {
    ($($language:ident :: $grammar:ident),*) => {
        mod streams_agree_with_whole_input {$(
            #[test]
            fn $language() {
                super::assert_streams_agree::<super::$language::$grammar>(stringify!($language));
            }
        )*}
    };
}

streams_agree! {
    c::C, csv::Csv, go::Go, javascript::JavaScript, json::Json, litil::Litil, msl::Msl,
    mysql::MySql, python::Python, rust::Rust, sql::Sql, template::Template, toml::Toml
}

#[test]
fn a_long_raw_string_is_one_token_on_a_stream() {
    for hashes in [0, 1, 2, 3, 255].map(|count| "#".repeat(count)) {
        let source = format!("r{hashes}\"{}\"{hashes};", "é#\n".repeat(50_000));
        assert_eq!(kinds::<rust::Rust>(&source), "RawStr Semicolon");
        let whole: Vec<_> = rust::Rust::lexer(&source).tokens().map(describe).collect();
        assert!(streamed::<rust::Rust>(&source, || 999) == whole, "with {hashes:?}");
    }
}

/// Returns how many blocks there were.
fn assert_balanced<'s, T: Example<'s>>(source: &'s str) -> usize {
    let kinds = kinds::<T>(source);
    let (mut opened, mut closed) = (0, 0);
    for kind in kinds.split(' ') {
        opened += usize::from(kind == "Indent");
        closed += usize::from(kind == "Dedent");
        assert!(closed <= opened, "{kinds} in {source:?}");
    }
    assert!(opened == closed && kinds.ends_with("Eof"), "{kinds} in {source:?}");
    opened
}

#[test]
fn indents_and_dedents_balance() {
    let parts = [
        "\n", "\n  ", "\n  ", "\n    ", "\n      ", "\r", " ", "\t", "\x0C", "a", "a", "a", "(",
        ")", "\\", "#", "--", "'", "'''", "?",
    ];
    let samples = sample("python") + &sample("litil");
    let (mut python_blocks, mut litil_blocks) = (0, 0);
    for seed in seeds(2000) {
        let rng = &mut Rng::with_seed(seed);
        let source = if rng.bool() { jumble(rng, &parts, 40) } else { mangle(rng, &samples) };
        python_blocks += assert_balanced::<python::Python>(&source);
        litil_blocks += assert_balanced::<litil::Litil>(&source);
    }
    assert!(python_blocks > 500 && litil_blocks > 500, "{python_blocks} and {litil_blocks} blocks");
}

#[test]
fn blocks_balance_past_the_limit_of_depth() {
    let source: String = (0..1100).map(|depth| "  ".repeat(depth) + "a\n").collect();
    assert_eq!(assert_balanced::<python::Python>(&source), 1024);
    assert_eq!(assert_balanced::<litil::Litil>(&source), 1024);
    assert_eq!(python::Python::lexer(&source).find_map(Result::err), Some(LexError::TooDeep));
}
