//! Positions for the spans of a list.

use fastrand::Rng;
use maxmunch::{Lexer, Locator, TokenList};
use maxmunch_oracle::seeds;
use maxmunch_tests::naive_positions;

use crate::mixed::{Indented, jumble};

/// Lines of every length round the 64 bytes that are counted at once, and some far longer.
fn lines(rng: &mut Rng) -> String {
    const PIECES: [&str; 10] =
        ["a", "word ", "é", "🦀", "\u{FEFF}", "\t", "\n", "\r", "\r\n", "\n\r"];
    let mut text = ["", "\u{FEFF}"][rng.usize(..2)].to_owned();
    for _ in 0..rng.usize(..30) {
        let count = [1, 1, 1, 2, rng.usize(..70), rng.usize(..300)][rng.usize(..6)];
        text += &PIECES[rng.usize(..PIECES.len())].repeat(count);
    }
    text
}

/// Asks for offsets near and far, in both directions, and past the end.
#[track_caller]
fn check(mut locator: Locator<'_>, bytes: &[u8], is_text: bool, seed: u64) {
    let start = if is_text && bytes.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
    let (positions, rng) = (naive_positions(bytes, start, is_text), &mut Rng::with_seed(seed));
    let mut offset = 0_usize;
    for _ in 0..200 {
        let (last, reach) = (offset, [2, 5, 100, bytes.len()][rng.usize(..4)]);
        offset = rng.usize(last.saturating_sub(reach)..=(last + reach).min(bytes.len() + 2));
        let is_inside =
            |at: usize| is_text && bytes.get(at).is_some_and(|byte| byte & 0xC0 == 0x80);
        let floor = (0..=offset.min(bytes.len())).rfind(|&at| !is_inside(at)).unwrap();
        assert_eq!(
            locator.position(offset),
            positions[floor],
            "seed {seed}: {offset} after {last}"
        );
    }
    assert_eq!(locator.position(usize::MAX), positions[bytes.len()]);
}

#[test]
fn positions_are_right_in_any_order() {
    for seed in seeds(300) {
        let text = lines(&mut Rng::with_seed(seed));
        check(Locator::new(&text), text.as_bytes(), true, seed);
        check(Locator::new(text.as_bytes()), text.as_bytes(), false, seed);
    }
}

#[test]
fn a_list_and_a_locator_give_the_scanners_tokens() {
    for seed in seeds(20) {
        let text = jumble(500, seed);
        let (list, mut locator) = (TokenList::<Indented>::new(&text), Locator::new(&text));
        let mut tokens = Indented::lexer(&text).tokens().map(Result::unwrap);
        for (item, span) in &list {
            let token = tokens.next().unwrap();
            assert_eq!(locator.position(span.start), token.position);
            assert_eq!((item, span), (&Ok(token.kind), token.span));
        }
        assert!(tokens.next().is_none());
    }
}
