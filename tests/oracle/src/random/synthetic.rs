//! Grammars of random patterns over a few characters.

use super::rng::Rng;
use super::{add_modes, add_token, one_in, pick};
use crate::pattern::fewest;
use crate::{Case, Family, Follow, Grammar, Group, Kind, Rule, Text};

const ASCII_LOOKS: &[&str] = &[
    "^",
    "$",
    r"\A",
    r"\z",
    "(?m:^)",
    "(?m:$)",
    "(?m:^)",
    "(?m:$)",
    "(?mR:^)",
    "(?mR:$)",
    r"(?-u:\b)",
    r"(?-u:\b)",
    r"(?-u:\B)",
    r"(?-u:\b{start})",
    r"(?-u:\b{end})",
    r"(?-u:\b{start-half})",
    r"(?-u:\b{end-half})",
];
const UNICODE_LOOKS: &[&str] = &[r"\b", r"\b", r"\B", r"\<", r"\>", r"\b{end-half}", "(?m:^)", "$"];
const QUANTIFIERS: &[&str] = &["*", "*", "+", "+", "?", "?", "{2}", "{2,}", "{0,2}", "{1,3}"];

/// Openers, closers and tags, which overlap each other in every way.
const TAGGED: &[(&str, &str, &str)] = &[
    ("a{}a", "a{}a", "[bc]*"),
    ("a{}b", "b{}", "[ac]{0,3}"),
    ("{}", "{}", "c{2,}"),
    ("{}a", "a{}", "b+"),
    ("k{}", "{}s", "[aé]*"),
    ("c{}\n", "\n{}\n", "a|ab|b"),
    ("b{}", "{}", "."),
];

/// What the patterns of one grammar are made of.
struct Palette<'a> {
    rng: &'a mut Rng,
    letters: &'static [char],
    classes: &'static [&'static str],
    looks: &'static [&'static str],
    is_bytes: bool,
    has_lazy: bool,
    has_follows: bool,
    has_case: bool,
}

pub(super) fn fill(grammar: &mut Grammar, family: Family, rng: &mut Rng) {
    let is_bytes = family == Family::Bytes;
    // Each family has its own feature, and now and then those of the others.
    let mut has = |own: Family| family == own || (family != Family::Overlap && one_in(rng, 5));
    let (has_looks, has_lazy) = (has(Family::LookAround), has(Family::Lazy));
    let (has_case, has_groups) = (has(Family::NonAscii), has(Family::Groups));
    let (letters, classes): (&[char], &[&str]) = match family {
        Family::Bytes => (
            &['a', 'b', 'K', '\0', 'é', 'ÿ'],
            &[
                "[ab]",
                ".",
                "[^a]",
                r"(?-u:[\x80-\xFF])",
                "(?s-u:.)",
                "(?-u:[^a])",
                r"(?-u:\xC3)",
                r"(?-u:[\x00-\xA9])",
                r"(?-u:\xFF)",
                "[aé]",
            ],
        ),
        Family::NonAscii if one_in(rng, 4) => (
            &['a', 'É', '٢', '変', '𝐱', '\u{A0}'],
            &[
                r"\d",
                r"\s",
                r"\S",
                r"\p{Greek}",
                r"\p{Han}",
                r"[\p{Lu}&&\p{Latin}]",
                r"\D",
                r"\p{Sm}",
            ],
        ),
        Family::NonAscii => (
            &['k', 's', 'é', 'ſ', '\u{212A}', 'ς', '変', '🦀', '\u{FEFF}'],
            &[
                ".",
                "[^é]",
                "[k-s]",
                "[^k]",
                "[é-変]",
                r"[^\x00-\x7F]",
                "[Σσ🦀]",
                r"[\x7F-\x{800}]",
                r"[\x{D7FF}-\x{E000}]",
                r"[\x{FFFF}-\x{10FFFF}]",
                "[^s🦀]",
            ],
        ),
        _ if has_looks => (
            &['a', 'b', ' ', '\n', '\r', 'é'],
            &["[ab]", ".", "(?s:.)", "(?R:.)", "[^a]", r"[ \n]", r"[\r\n]", "[aé]"],
        ),
        _ => (&['a', 'b', 'c'], &["[ab]", "[bc]", "[ac]", "[a-c]", "[^a]", "[^c]", "."]),
    };
    let looks = match has_looks {
        true if !is_bytes && one_in(rng, 6) => UNICODE_LOOKS,
        true => ASCII_LOOKS,
        false => &[],
    };
    let has_follows = has_looks;
    let mut palette =
        Palette { rng, letters, classes, looks, is_bytes, has_lazy, has_follows, has_case };
    grammar.is_bytes = is_bytes;
    for index in 0..palette.rng.usize(2..8) {
        let is_group = has_groups && (index == 0 || one_in(palette.rng, 4));
        let rule = palette.rule(is_group);
        if index > 0 && rule.kind == Kind::Regex && one_in(palette.rng, 5) {
            grammar.rules.push(rule);
        } else {
            let skips = one_in(palette.rng, 12);
            add_token(grammar, palette.rng, Rule { skips, ..rule });
        }
    }
    if family == Family::Modes {
        let count = rng.usize(2..=4);
        add_modes(grammar, rng, count);
    }
}

impl Palette<'_> {
    fn rule(&mut self, is_group: bool) -> Rule {
        let mut rule = match self.rng.usize(..3) {
            _ if is_group => self.group(),
            0 => Rule::new(Kind::Token, self.literal(5)),
            _ => self.regex(),
        };
        if self.has_case && one_in(self.rng, 3) {
            rule.case = pick(self.rng, &[Case::Unicode, Case::Unicode, Case::Ascii]);
        }
        for is_negated in [false, true] {
            if self.has_follows && one_in(self.rng, 5) {
                rule.follows.push(Follow { pattern: self.look_ahead().into(), is_negated });
            }
        }
        rule.priority = one_in(self.rng, 4).then(|| self.rng.usize(..9));
        rule
    }

    /// Half of these are one character, and the others up to a few.
    fn look_ahead(&mut self) -> String {
        let classes = if self.is_bytes { &["[ab]", "a", r"[\x80-\xFF]"] } else { self.classes };
        if self.rng.bool() {
            return pick(self.rng, classes).into();
        }
        let mut term = || match self.rng.usize(..8) {
            0 => pick(self.rng, self.looks).to_owned(),
            1..4 => {
                format!("{}{}", pick(self.rng, classes), pick(self.rng, &["", "", "?", "{0,3}"]))
            }
            4 => pick(self.rng, &["(?:a|bb)", "(?:$|b)", "(?:ab|a)", "a??"]).to_owned(),
            _ => pick(self.rng, &["a", "b"]).to_owned(),
        };
        [term(), term(), term()][..self.rng.usize(1..=3)].concat()
    }

    fn literal(&mut self, longest: usize) -> Text {
        let letters = (0..self.rng.usize(1..=longest)).map(|_| pick(self.rng, self.letters));
        let letters: Vec<char> = letters.collect();
        match self.is_bytes && self.rng.bool() {
            true => Text::Bytes(letters.into_iter().map(|letter| letter as u8).collect()),
            false => Text::Str(letters.into_iter().collect()),
        }
    }

    fn group(&mut self) -> Rule {
        let (start, end) = (self.literal(3), self.literal(3));
        // Where one delimiter begins another, which of them counts is not specified.
        let differ = |one: &Text, other: &Text| {
            let first = |text: &Text| {
                let text = String::from_utf8_lossy(text.as_bytes()).to_lowercase().to_uppercase();
                text.chars().next()
            };
            first(one) != first(other)
        };
        let is_nested = differ(&start, &end) && self.rng.bool();
        let escape = Some(if self.rng.bool() { self.literal(2) } else { r"\".into() })
            .filter(|escape| differ(escape, &start) && differ(escape, &end) && self.rng.bool());
        let prefix = one_in(self.rng, 5).then(|| self.term(0).into());
        let mut group = Group { is_nested, escape, prefix, ..Group::new(end) };
        (group.is_doubled, group.commits) = (one_in(self.rng, 4), one_in(self.rng, 4));
        group.is_multiline = !one_in(self.rng, 4);
        if !is_nested && one_in(self.rng, 3) {
            return self.tagged(group);
        } else if is_nested || self.has_case || !one_in(self.rng, 3) {
            return Rule::new(Kind::Group(group), start);
        }
        let (start, end, fence) =
            pick(self.rng, &[("a=a", "b=b", "="), ("a=", "a=", "="), ("bcc", "accb", "cc")]);
        (group.end, group.fence, group.escape) = (end.into(), Some(fence.into()), None);
        Rule::new(Kind::Group(group), start)
    }

    fn tagged(&mut self, group: Group) -> Rule {
        let (start, end, tag) = pick(self.rng, TAGGED);
        let escape = group.escape.map(|_| r"\".into());
        Rule::new(
            Kind::Group(Group { end: end.into(), tag: Some(tag.into()), escape, ..group }),
            start,
        )
    }

    fn regex(&mut self) -> Rule {
        loop {
            let rule = Rule::new(Kind::Regex, self.sequence(2));
            if fewest(&rule.hir().expect("a valid pattern"), self.is_bytes) > 0 {
                return rule;
            }
        }
    }

    fn sequence(&mut self, depth: usize) -> String {
        (0..self.rng.usize(1..=depth + 2)).map(|_| self.term(depth)).collect()
    }

    fn term(&mut self, depth: usize) -> String {
        if !self.looks.is_empty() && one_in(self.rng, 5) {
            return pick(self.rng, self.looks).into();
        }
        let mut term = match self.rng.usize(..if depth == 0 { 6 } else { 8 }) {
            0..4 => regex_syntax::escape(&pick(self.rng, self.letters).to_string()),
            4..6 => pick(self.rng, self.classes).into(),
            _ => {
                let choices = (0..self.rng.usize(1..=3)).map(|_| match one_in(self.rng, 10) {
                    true => String::new(),
                    false => self.sequence(depth - 1),
                });
                format!("(?:{})", choices.collect::<Vec<String>>().join("|"))
            }
        };
        if self.rng.usize(..5) < 2 {
            // Counted repeats of long patterns make DFAs that are past the size limit.
            let is_short = term.chars().count() < 10;
            let quantifier = pick(self.rng, &QUANTIFIERS[..if is_short { 10 } else { 6 }]);
            term += quantifier;
            if self.has_lazy && quantifier != "{2}" && self.rng.bool() {
                term.push('?');
            }
        }
        term
    }
}
