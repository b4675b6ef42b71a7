//! Random grammars give the same items and spans through the stand-in as through logos 0.16.
//!
//! `MAXMUNCH_SEED=n` picks other grammars, and `MAXMUNCH_ROUNDS=k` makes `k` times as many.

use std::fmt::Debug;

use maxmunch::{Feed, Next, Streamable};

/// The lexer's items and spans, and then its span once it has stopped.
type Lex = fn(&str, Input) -> Vec<String>;

#[derive(Clone, Copy)]
enum Input {
    Whole,
    Partial,
}

struct Pair {
    grammar: &'static str,
    theirs: Lex,
    ours: Lex,
    /// Our items from a stream that reads so many bytes at a time.
    streamed: fn(&str, usize) -> Vec<String>,
}

macro_rules! pair {
    ($grammar:literal, $theirs:ident, $ours:ident, $as_source:ident) => {
        Pair {
            grammar: $grammar,
            theirs: pair!(@lex logos16::Lexer<$theirs::Tok>, $as_source),
            ours: pair!(@lex stand_in::Lexer<$ours::Tok>, $as_source),
            streamed: super::streamed::<$ours::Tok>,
        }
    };
    (@lex $lexer:ty, $as_source:ident) => {
        |text, input| {
            let mut lexer = match input {
                Input::Whole => <$lexer>::new(text.$as_source()),
                Input::Partial => <$lexer>::new_partial(text.$as_source()),
            };
            let mut seen = Vec::new();
            while let Some(item) = lexer.next() {
                seen.push(format!("{item:?} {:?}", lexer.span()));
            }
            seen.push(format!("stopped at {:?}", lexer.span()));
            seen
        }
    };
}

fn streamed<T: Streamable<Extras = ()>>(text: &str, size: usize) -> Vec<String>
where
    for<'a> T::Lent<'a>: Debug,
{
    let (mut feed, mut pieces, mut seen) =
        (Feed::<T>::default(), text.as_bytes().chunks(size), Vec::new());
    loop {
        let item = match feed.next_token() {
            Next::Token(token) => Some(format!("Ok({:?}) {:?}", token.kind, token.span)),
            Next::Error(located) => Some(format!("Err(()) {:?}", located.span)),
            Next::NeedsInput => None,
            Next::Done => return seen,
        };
        if let Some(item) = item {
            seen.push(item);
        } else if let Some(piece) = pieces.next() {
            feed.push(piece);
        } else {
            feed.finish();
        }
    }
}

#[allow(warnings, clippy::all, reason = "half of it is logos's output")]
mod generated {
    use super::{Input, Pair};

    include!(concat!(env!("OUT_DIR"), "/random.rs"));
}

const LETTERS: [&str; 16] =
    ["a", "a", "b", "b", "c", "k", " ", "-", "é", "è", "€", "₭", "A", "\u{212A}", "\n", "\u{FEFF}"];
const WORDS: [&str; 24] = [
    "back",
    "if",
    "CAB",
    "@KeBab",
    "@\u{212A}eb",
    "@",
    "a_long_name_that_goes_on",
    "x",
    "-",
    ">",
    " ",
    "  ",
    "\n",
    "'",
    "'text'",
    "\\",
    "1",
    "2.5e",
    ".",
    "/",
    "/*",
    "*/",
    "//",
    "é",
];

fn inputs() -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut input = |pieces: &[&str], most| -> String {
        (0..rng.usize(..most)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
    };
    (0..100)
        .flat_map(|_| {
            [input(&LETTERS, 5), input(&LETTERS[..9], 40), input(&LETTERS, 90), input(&WORDS, 60)]
        })
        .collect()
}

fn compare(pair: &Pair, texts: &[String], input: Input) {
    let Pair { grammar, theirs, ours, .. } = pair;
    for text in texts {
        assert_eq!(ours(text, input), theirs(text, input), "on {text:?}, for {grammar}");
    }
}

#[test]
fn whole_input_gives_the_items_and_spans_of_logos() {
    let texts = inputs();
    generated::PAIRS.iter().for_each(|pair| compare(pair, &texts, Input::Whole));
}

/// Rules that look ahead are left out: logos lets them match at the end of partial input, though
/// what follows may prove that wrong. The next test covers them.
#[test]
fn partial_input_gives_the_items_and_spans_of_logos() {
    let texts = inputs();
    let looks_ahead = |pair: &Pair| pair.grammar.contains('$') || pair.grammar.contains(r"\b");
    let pairs = generated::PAIRS.iter().filter(|pair| !looks_ahead(pair));
    pairs.for_each(|pair| compare(pair, &texts, Input::Partial));
}

#[test]
fn partial_input_gives_only_items_that_logos_gives_for_the_whole() {
    let texts = inputs();
    for Pair { grammar, theirs, ours, .. } in generated::PAIRS {
        for (first, rest) in texts.iter().zip(&texts[1..]).step_by(3) {
            let mut items = ours(first, Input::Partial);
            items.pop();
            let whole = theirs(&format!("{first}{rest}"), Input::Whole);
            assert!(whole.starts_with(&items), "on {first:?} before {rest:?}, for {grammar}");
        }
    }
}

#[test]
fn a_stream_gives_the_items_and_spans_of_logos() {
    let texts = inputs();
    for Pair { grammar, theirs, streamed, .. } in generated::PAIRS {
        for (text, size) in texts.iter().step_by(3).zip([1, 2, 7, 70, 1].into_iter().cycle()) {
            let mut expected = theirs(text, Input::Whole);
            expected.pop();
            assert_eq!(streamed(text, size), expected, "on {text:?} by {size}, for {grammar}");
        }
    }
}
