//! Inputs made of a grammar's own tokens: whole, cut short, misspelt and run together.

use regex_syntax::hir::{Class, Hir, HirKind};

use super::rng::Rng;
use super::{one_in, pick};
use crate::{Case, Error, Grammar, Group, Kind, Rule};

/// Characters that lexers get wrong. The control characters differ from `_`, `1` and `-` only in
/// the bit that tells the cases of a letter apart.
const AWKWARD: &[char] = &[
    ' ',
    ' ',
    '\n',
    '\n',
    '\r',
    '\t',
    '\0',
    '\x7F',
    '\x11',
    '_',
    '1',
    'a',
    '?',
    '\\',
    '\u{80}',
    'é',
    'ſ',
    '\u{212A}',
    '\u{FEFF}',
    '\u{FFFD}',
    '変',
    '🦀',
    '\u{10FFFF}',
];

/// Repeat counts around the sizes of a word, a vector and a window.
const LONG_RUNS: &[u32] = &[7, 8, 9, 15, 16, 17, 31, 33, 62, 63, 64, 65, 80, 130];

/// Makes inputs for one grammar. They are UTF-8 unless it is a byte grammar.
pub struct Inputs {
    rules: Vec<(Rule, Hir)>,
    is_bytes: bool,
}

impl Inputs {
    /// Fails if a pattern is not valid.
    pub fn new(grammar: &Grammar) -> Result<Self, Error> {
        let rules = grammar.rules.iter().map(|rule| Ok((rule.clone(), rule.hir()?)));
        Ok(Self { rules: rules.collect::<Result<_, Error>>()?, is_bytes: grammar.is_bytes })
    }

    /// An input of `len` bytes, or up to three fewer. It ends with a whole token or a cut one.
    pub fn generate(&self, seed: u64, len: usize) -> Vec<u8> {
        let rng = &mut Rng::with_seed(seed);
        // Clean inputs keep to the fast paths for long; noisy ones keep leaving them.
        let calm = pick(rng, &[2, 6, 50]);
        let mut input = Vec::new();
        while input.len() < len {
            self.add_piece(&mut input, rng, calm);
        }
        if rng.bool() {
            input.drain(..self.boundary(&input, input.len() - len, 1));
        }
        if one_in(rng, 12) {
            input.splice(..0, "\u{FEFF}".bytes());
        }
        input.truncate(self.boundary(&input, len.min(input.len()), -1));
        input
    }

    /// The nearest place to `at`, going by `step`, that is not inside a character.
    fn boundary(&self, input: &[u8], mut at: usize, step: isize) -> usize {
        while !self.is_bytes && input.get(at).is_some_and(|byte| byte & 0xC0 == 0x80) {
            at = at.wrapping_add_signed(step);
        }
        at
    }

    fn add_piece(&self, input: &mut Vec<u8>, rng: &mut Rng, calm: usize) {
        // Blanks and names come first in most grammars, and are most of any real text.
        let among = if rng.bool() { self.rules.len().min(2) } else { self.rules.len() };
        let Some((rule, hir)) = rng.choice(&self.rules[..among]) else {
            return self.noise(input, rng);
        };
        let mut piece = Vec::new();
        sample(hir, &mut piece, rng, true);
        if let Kind::Group(group) = &rule.kind {
            let (mut depth, opener_len) = (1, piece.len());
            while depth > 0 && !one_in(rng, 40) {
                match (rng.usize(..8), &group.escape) {
                    (0 | 1, _) => {
                        piece.extend(closer(group, &piece[..opener_len], rng));
                        depth -= 1;
                    }
                    (2, _) => {
                        sample(hir, &mut piece, rng, true);
                        depth += usize::from(group.is_nested);
                    }
                    (3, Some(escape)) => piece.extend(escape.as_bytes()),
                    (4, _) => piece.extend(b"~".repeat(rng.usize(..20))),
                    _ => self.noise(&mut piece, rng),
                }
            }
        }
        if let Some(follow) = rng.choice(&rule.follows).filter(|_| rng.bool())
            && let Ok(hir) = follow.hir(rule.case, self.is_bytes)
        {
            sample(&hir, &mut piece, rng, false);
        }
        if one_in(rng, calm) {
            self.damage(&mut piece, rng);
        }
        input.extend(piece.repeat(if piece.len() < 4 && one_in(rng, 40) { 30 } else { 1 }));
    }

    fn damage(&self, piece: &mut Vec<u8>, rng: &mut Rng) {
        let tail = piece.split_off(self.boundary(piece, rng.usize(..=piece.len()), 1));
        let after_first = self.boundary(&tail, tail.len().min(1), 1);
        match (rng.usize(..6), tail.first()) {
            (0 | 1, _) => {}
            (2, Some(first @ ..0x80)) => piece.extend([first ^ 0x20].iter().chain(&tail[1..])),
            (kind, _) => {
                self.noise(piece, rng);
                piece.extend(&tail[if kind == 3 { after_first } else { 0 }..]);
            }
        }
    }

    /// Adds one character: an awkward one, or the first of some token.
    fn noise(&self, input: &mut Vec<u8>, rng: &mut Rng) {
        match rng.choice(&self.rules) {
            Some((_, hir)) if rng.bool() => {
                let mut token = Vec::new();
                sample(hir, &mut token, rng, false);
                input.extend(&token[..self.boundary(&token, token.len().min(1), 1)]);
            }
            _ if self.is_bytes && rng.bool() => input.push(rng.u8(..)),
            _ => push_char(input, pick(rng, AWKWARD)),
        }
    }
}

fn closer(group: &Group, opener: &[u8], rng: &mut Rng) -> Vec<u8> {
    // Some part of a short opener is often its tag, and otherwise makes a near miss.
    let mut tag = || -> String {
        let letters: Vec<char> = String::from_utf8_lossy(opener).chars().collect();
        let end = letters.len().saturating_sub(rng.usize(..2));
        letters[rng.usize(..3).min(end)..end].iter().collect()
    };
    if group.ends_with_regex {
        let hir = group.end_hir(tag().as_bytes(), Case::Exact).expect("a valid pattern");
        let mut closer = b"\n".repeat(rng.usize(..2));
        sample(&hir, &mut closer, rng, true);
        closer.extend(b"\n".repeat(rng.usize(..2)));
        return closer;
    }
    if let Some([head, tail]) = group.tag.as_ref().and_then(|_| group.end.around_tag()) {
        return [head.as_bytes(), tag().as_bytes(), tail.as_bytes()].concat();
    }
    match group.fence.as_ref().and_then(|fence| Some((fence, group.end.around(fence)?))) {
        Some((fence, (head, tail))) => {
            [head, &fence.as_bytes().repeat(rng.usize(..5)), tail].concat()
        }
        None => group.end.as_bytes().into(),
    }
}

fn push_char(text: &mut Vec<u8>, character: char) {
    text.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
}

/// Adds a text that `hir` matches, look-around aside.
fn sample(hir: &Hir, text: &mut Vec<u8>, rng: &mut Rng, may_be_long: bool) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => text.extend(&literal.0),
        HirKind::Class(Class::Bytes(class)) => {
            let range = rng.choice(class.ranges());
            text.extend(range.map(|range| rng.u8(range.start()..=range.end())));
        }
        HirKind::Class(Class::Unicode(class)) => {
            let ranges = class.ranges();
            let ascii = ranges.partition_point(|range| range.start().is_ascii());
            let stays_ascii = ascii > 0 && !one_in(rng, 12);
            let Some(range) = rng.choice(if stays_ascii { &ranges[..ascii] } else { ranges })
            else {
                return;
            };
            let (low, high) = (range.start(), range.end());
            let high = if stays_ascii { high.min('\x7F') } else { high };
            let inside = rng.char(low..=high);
            push_char(text, pick(rng, &[low, high, inside, inside]));
        }
        HirKind::Repetition(repetition) => {
            let is_long = may_be_long && one_in(rng, 12);
            let more = if is_long { pick(rng, LONG_RUNS) - rng.u32(..2) } else { rng.u32(..4) };
            for _ in 0..(repetition.min + more).min(repetition.max.unwrap_or(u32::MAX)) {
                sample(&repetition.sub, text, rng, may_be_long && !is_long);
            }
        }
        HirKind::Capture(capture) => sample(&capture.sub, text, rng, may_be_long),
        HirKind::Concat(parts) => {
            parts.iter().for_each(|part| sample(part, text, rng, may_be_long))
        }
        HirKind::Alternation(choices) => {
            sample(&choices[rng.usize(..choices.len())], text, rng, may_be_long);
        }
    }
}
