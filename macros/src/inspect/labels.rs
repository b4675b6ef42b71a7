//! Short names for sets of characters: `0-9`, `not " \`, `XID_Continue except e`.

use regex_syntax::hir::{Class, HirKind};

use super::cases::Cases;
use crate::automaton::Alphabet;
use crate::ids::{ClassId, Interner};
use crate::pattern::CharSet;
use crate::rules::RuleSet;
use crate::sorting::sort_by_key;

/// A longer list of ranges is cut short.
const MOST_RANGES: usize = 20;
/// Listing pieces with more ranges than this is not worth trying.
const HOPELESS: usize = 200;
const MOST_NAMES: usize = 16;

pub struct Labels {
    is_text: bool,
    class_count: usize,
    /// The Unicode classes that the patterns mention, each with the indices of its pieces.
    names: Vec<(String, Vec<usize>)>,
    /// The alphabet's classes, divided so that each name is made of whole pieces.
    pieces: Vec<(ClassId, CharSet)>,
    cases: Cases,
    asked: Interner<Vec<ClassId>>,
    answers: Vec<String>,
}

/// Some names, except some others.
#[derive(Clone)]
struct Sketch {
    added: Vec<usize>,
    removed: Vec<usize>,
    /// By piece.
    covers: Vec<bool>,
    /// The names, and the ranges that must still be listed to make it exact.
    cost: usize,
}

impl Labels {
    pub fn new(alphabet: &Alphabet, rules: &RuleSet, patterns: &[String]) -> Self {
        let mut mentioned = Interner::default();
        for pattern in patterns.iter().filter(|_| alphabet.is_text) {
            find_named_classes(pattern, &mut mentioned);
        }
        let sets: Vec<_> =
            mentioned.values.iter().filter_map(|it| named(it)).take(MOST_NAMES).collect();
        let mut pieces: Vec<(ClassId, CharSet)> = alphabet
            .plain_classes()
            .map(|class| (class, alphabet.characters(class).clone()))
            .collect();
        for (_, set) in &sets {
            let split = |(class, characters): (ClassId, CharSet)| {
                let outside = characters.without(set);
                [(class, characters.without(&outside)), (class, outside)]
            };
            pieces = pieces.into_iter().flat_map(split).collect();
            pieces.retain(|(_, characters)| first_character(characters).is_some());
        }
        let with_pieces = |(name, set): (String, CharSet)| {
            let is_inside = |&piece: &usize| {
                first_character(&pieces[piece].1).is_some_and(|code| contains(&set, code))
            };
            (name, (0..pieces.len()).filter(is_inside).collect())
        };
        Self {
            is_text: alphabet.is_text,
            class_count: alphabet.plain_classes().len(),
            names: sets.into_iter().map(with_pieces).collect(),
            pieces,
            cases: Cases::new(alphabet, rules),
            asked: Interner::default(),
            answers: Vec::new(),
        }
    }

    /// What to call the characters of `classes`.
    pub fn of(&mut self, classes: &[ClassId]) -> &str {
        let index = self.asked.intern(&classes.to_vec());
        if index == self.answers.len() {
            self.answers.push(self.with_cases(classes));
        }
        &self.answers[index]
    }

    fn with_cases(&self, classes: &[ClassId]) -> String {
        let (whole, partial) = self.cases.divide(classes);
        if partial.is_empty() {
            return self.shortest(&whole);
        }
        let name = |classes: &[ClassId]| match self.shortest(classes) {
            label if label.starts_with("not ") => format!("anything but {}", &label[4..]),
            label => label,
        };
        let partial =
            partial.iter().map(|(words, classes)| format!("{} (if {words})", name(classes)));
        let labels: Vec<String> =
            partial.chain((!whole.is_empty()).then(|| name(&whole))).collect();
        labels.join(", or ")
    }

    fn shortest(&self, classes: &[ClassId]) -> String {
        if classes.len() == self.class_count {
            return if self.is_text { "any character" } else { "any byte" }.to_owned();
        }
        let mut is_wanted = vec![false; self.class_count];
        classes.iter().for_each(|class| is_wanted[class.index()] = true);
        let side = |wanted: bool| -> Vec<bool> {
            self.pieces.iter().map(|(class, _)| is_wanted[class.index()] == wanted).collect()
        };
        let direct = self.spell(&side(true));
        if direct.len() <= "not x".len() {
            return direct;
        }
        let negated = format!("not {}", self.spell(&side(false)));
        // "not A except b" is hard to read.
        let effort = |label: &str| {
            (
                label.contains('…'),
                label.starts_with("not ") && label.contains(" except "),
                label.len(),
            )
        };
        if effort(&negated) < effort(&direct) { negated } else { direct }
    }

    fn spell(&self, wanted: &[bool]) -> String {
        let Sketch { added, removed, covers, .. } = self.sketch(wanted);
        let words = |names: &[usize], is_missing: bool| {
            let is_listed =
                |&piece: &usize| wanted[piece] == is_missing && covers[piece] != is_missing;
            let mut words: Vec<String> = names.iter().map(|&it| self.names[it].0.clone()).collect();
            words.extend(self.ranges((0..wanted.len()).filter(is_listed).collect()));
            words.join(" ")
        };
        match (words(&added, true), words(&removed, false)) {
            (label, exceptions) if exceptions.is_empty() => label,
            (label, exceptions) => format!("{label} except {exceptions}"),
        }
    }

    /// Every name is tried as the first, as one that covers too much may pay once another is
    /// taken from it. The later ones are chosen greedily.
    fn sketch(&self, wanted: &[bool]) -> Sketch {
        let sizes = self.pieces.iter().map(|(_, characters)| characters.ranges().len());
        let cost = sizes.zip(wanted).filter(|it| *it.1).map(|it| it.0).sum();
        let covers = vec![false; wanted.len()];
        let plain = Sketch { added: Vec::new(), removed: Vec::new(), covers, cost };
        let mut best = plain.clone();
        for first in 0..self.names.len() {
            if !self.names[first].1.iter().any(|&piece| wanted[piece]) {
                continue;
            }
            let mut sketch = self.with_name(&plain, first, true, wanted);
            for adds in [true, false] {
                while sketch.cost > MOST_RANGES / 2
                    && let Some(better) = (0..self.names.len())
                        .map(|name| self.with_name(&sketch, name, adds, wanted))
                        .filter(|other| other.cost < sketch.cost)
                        .min_by_key(|other| other.cost)
                {
                    sketch = better;
                }
            }
            if sketch.cost < best.cost {
                best = sketch;
            }
        }
        best
    }

    fn with_name(&self, sketch: &Sketch, name: usize, adds: bool, wanted: &[bool]) -> Sketch {
        let mut sketch = sketch.clone();
        if adds { &mut sketch.added } else { &mut sketch.removed }.push(name);
        sketch.cost += 1;
        for &piece in &self.names[name].1 {
            if sketch.covers[piece] != adds {
                sketch.covers[piece] = adds;
                let size = self.pieces[piece].1.ranges().len();
                sketch.cost =
                    if wanted[piece] == adds { sketch.cost - size } else { sketch.cost + size };
            }
        }
        sketch
    }

    fn ranges(&self, pieces: Vec<usize>) -> Vec<String> {
        let ranges = pieces.iter().map(|&piece| self.pieces[piece].1.ranges());
        let is_hopeless = ranges.clone().any(|ranges| ranges.len() > HOPELESS);
        let first_of_each = ranges.flat_map(|ranges| &ranges[..ranges.len().min(HOPELESS)]);
        let set = CharSet::new(first_of_each.copied());
        let is_cut = is_hopeless || set.ranges().len() > MOST_RANGES;
        let mut shown = set.ranges().to_vec();
        shown.truncate(if is_cut { MOST_RANGES / 3 } else { MOST_RANGES });
        // What can be seen says most, so it comes first.
        sort_by_key(&mut shown, |range| range.0 < u32::from(b' ') && range.1 < u32::from(b'!'));
        let mut words: Vec<String> =
            shown.iter().map(|&(low, high)| self.range(low, high)).collect();
        words.extend(is_cut.then(|| "…".to_owned()));
        words
    }

    fn range(&self, low: u32, high: u32) -> String {
        const SPACE: u32 = b' ' as u32;
        let is_punctuation =
            |code: u32| u8::try_from(code).is_ok_and(|it| it.is_ascii_punctuation());
        // Few know what lies between two marks of punctuation.
        let is_short = high < 0x80 && high - low < 32;
        if low == high {
            self.character(low)
        } else if high - low == 1 || low == SPACE || (is_short && is_punctuation(low)) {
            format!("{} {}", self.character(low), self.range(low + 1, high))
        } else if high == SPACE || (is_short && is_punctuation(high)) {
            format!("{} {}", self.range(low, high - 1), self.character(high))
        } else {
            format!("{}-{}", self.character(low), self.character(high))
        }
    }

    fn character(&self, code: u32) -> String {
        match char::from_u32(code) {
            Some(' ') => "space".to_owned(),
            Some(letter @ ('\t' | '\n' | '\r')) => letter.escape_debug().to_string(),
            Some(letter @ '!'..='~') => letter.to_string(),
            _ if code < 0x80 || !self.is_text => format!("\\x{code:02X}"),
            // The Kelvin sign, which `k` folds to, looks like a `K`.
            Some(letter)
                if letter.escape_debug().len() == 1 && !matches!(letter, '\u{212A}' | '…') =>
            {
                letter.to_string()
            }
            _ => format!("U+{code:04X}"),
        }
    }
}

/// Surrogates, which the alphabet's classes may hold, are no characters.
fn first_character(set: &CharSet) -> Option<u32> {
    set.ranges()
        .iter()
        .flat_map(|&(low, high)| [low, high])
        .find(|&it| char::from_u32(it).is_some())
}

fn contains(set: &CharSet, code: u32) -> bool {
    let after = set.ranges().partition_point(|range| range.0 <= code);
    after > 0 && code <= set.ranges()[after - 1].1
}

/// Finds `\p{…}`, `\d`, `\s` and `\w`, however they are negated or implied.
fn find_named_classes(pattern: &str, found: &mut Interner<String>) {
    let mut letters = pattern.chars();
    while letters.any(|letter| letter == '\\') {
        let class = match letters.next().map(|letter| letter.to_ascii_lowercase()) {
            Some(letter @ ('d' | 's' | 'w')) => format!("\\{letter}"),
            Some('b' | '<' | '>') => r"\w".to_owned(),
            Some('p') => match letters.as_str().strip_prefix('{').and_then(|it| it.split_once('}'))
            {
                Some((name, _)) => format!("\\p{{{name}}}"),
                None => format!("\\p{{{}}}", letters.next().unwrap_or_default()),
            },
            _ => continue,
        };
        found.intern(&class);
    }
}

/// `\p{Greek}` is called `Greek`; a short name such as `L` could be read as a character.
fn named(class: &str) -> Option<(String, CharSet)> {
    let HirKind::Class(Class::Unicode(set)) = regex_syntax::parse(class).ok()?.into_kind() else {
        return None;
    };
    let class: String = class.chars().filter(char::is_ascii_graphic).collect();
    let bare = class.strip_prefix(r"\p{").and_then(|rest| rest.strip_suffix('}'));
    let name = bare.filter(|name| name.len() > 2).unwrap_or(&class).to_owned();
    Some((name, CharSet::new(set.iter().map(|range| (range.start().into(), range.end().into())))))
}
