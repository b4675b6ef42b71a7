//! Short names for sets of characters: `0-9`, `not " \`, `XID_Continue except e`.

use super::cases::Cases;
use super::characters::range;
use super::named_classes::named_classes;
use crate::automaton::Alphabet;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ClassId, Interner};
use crate::pattern::CharSet;
use crate::rules::RuleSet;
use crate::sorting::sort_by_key;

/// A longer list of ranges is cut short.
const MOST_RANGES: usize = 20;
/// Only so many ranges of one piece are looked at, as the list will be cut short anyway.
const MOST_RANGES_READ: usize = 200;

pub struct Labels {
    is_text: bool,
    class_count: usize,
    /// The Unicode classes that the patterns mention, each with the indices of its pieces.
    names: Vec<(String, Vec<usize>)>,
    /// The alphabet's classes, divided so that each name is made of whole pieces.
    pieces: Vec<(ClassId, CharSet)>,
    cases: Cases,
    /// The labels that have been made, and the classes of each.
    cache_keys: Interner<Vec<ClassId>>,
    cached: Vec<String>,
}

/// An approximation of a set: the union of the `added` names, minus the `removed` ones.
#[derive(Clone)]
struct Cover {
    added: Vec<usize>,
    removed: Vec<usize>,
    /// By piece.
    covers: Vec<bool>,
    /// The names, and the ranges that must still be listed to make it exact.
    cost: usize,
}

impl Labels {
    pub fn new(alphabet: &Alphabet, rules: &RuleSet, patterns: &[String]) -> Self {
        let sets = if alphabet.is_text { named_classes(patterns) } else { Vec::new() };
        let mut pieces: Vec<(ClassId, CharSet)> = alphabet
            .plain_classes()
            .map(|class| (class, alphabet.characters(class).clone()))
            .collect_vec();
        for (_, set) in &sets {
            let split = |(class, characters): (ClassId, CharSet)| {
                let outside = characters.without(set);
                [(class, characters.without(&outside)), (class, outside)]
            };
            pieces = pieces.into_iter().flat_map(split).collect_vec();
            pieces.retain(|(_, characters)| first_character(characters).is_some());
        }
        let with_pieces = |(name, set): (String, CharSet)| {
            let is_inside = |&piece: &usize| {
                first_character(&pieces[piece].1).is_some_and(|code| contains(&set, code))
            };
            (name, (0..pieces.len()).filter(is_inside).collect_vec())
        };
        Self {
            is_text: alphabet.is_text,
            class_count: alphabet.plain_classes().len(),
            names: sets.into_iter().map(with_pieces).collect_vec(),
            pieces,
            cases: Cases::new(alphabet, rules),
            cache_keys: Interner::default(),
            cached: Vec::new(),
        }
    }

    /// What to call the characters of `classes`.
    pub fn of(&mut self, classes: &[ClassId]) -> &str {
        let index = self.cache_keys.intern(&classes.to_vec());
        if index == self.cached.len() {
            self.cached.push(self.with_cases(classes));
        }
        &self.cached[index]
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
            partial.chain((!whole.is_empty()).then(|| name(&whole))).collect_vec();
        labels.join(", or ")
    }

    fn shortest(&self, classes: &[ClassId]) -> String {
        if classes.len() == self.class_count {
            return if self.is_text { "any character" } else { "any byte" }.to_owned();
        }
        let mut is_wanted = vec![false; self.class_count];
        classes.iter().for_each(|class| is_wanted[class.index()] = true);
        let side = |wanted: bool| -> Vec<bool> {
            self.pieces.iter().map(|(class, _)| is_wanted[class.index()] == wanted).collect_vec()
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
        let Cover { added, removed, covers, .. } = self.cover(wanted);
        let words = |names: &[usize], is_missing: bool| {
            let is_listed =
                |&piece: &usize| wanted[piece] == is_missing && covers[piece] != is_missing;
            let mut words: Vec<String> =
                names.iter().map(|&it| self.names[it].0.clone()).collect_vec();
            words.push_all(self.ranges((0..wanted.len()).filter(is_listed).collect_vec()));
            words.join(" ")
        };
        match (words(&added, true), words(&removed, false)) {
            (label, exceptions) if exceptions.is_empty() => label,
            (label, exceptions) => format!("{label} except {exceptions}"),
        }
    }

    /// Every name is tried as the first, as one that covers too much may pay once another is
    /// taken from it. The later ones are chosen greedily.
    fn cover(&self, wanted: &[bool]) -> Cover {
        let sizes = self.pieces.iter().map(|(_, characters)| characters.ranges().len());
        let cost = sizes.zip(wanted).filter(|it| *it.1).map(|it| it.0).sum();
        let covers = vec![false; wanted.len()];
        let plain = Cover { added: Vec::new(), removed: Vec::new(), covers, cost };
        let mut best = plain.clone();
        for first in 0..self.names.len() {
            if !self.names[first].1.iter().any(|&piece| wanted[piece]) {
                continue;
            }
            let mut cover = self.with_name(&plain, first, true, wanted);
            for adds in [true, false] {
                while cover.cost > MOST_RANGES / 2
                    && let Some(better) = (0..self.names.len())
                        .map(|name| self.with_name(&cover, name, adds, wanted))
                        .filter(|other| other.cost < cover.cost)
                        .min_by_key(|other| other.cost)
                {
                    cover = better;
                }
            }
            if cover.cost < best.cost {
                best = cover;
            }
        }
        best
    }

    fn with_name(&self, cover: &Cover, name: usize, adds: bool, wanted: &[bool]) -> Cover {
        let mut cover = cover.clone();
        if adds { &mut cover.added } else { &mut cover.removed }.push(name);
        cover.cost += 1;
        for &piece in &self.names[name].1 {
            if cover.covers[piece] != adds {
                cover.covers[piece] = adds;
                let size = self.pieces[piece].1.ranges().len();
                cover.cost =
                    if wanted[piece] == adds { cover.cost - size } else { cover.cost + size };
            }
        }
        cover
    }

    fn ranges(&self, pieces: Vec<usize>) -> Vec<String> {
        let ranges = pieces.iter().map(|&piece| self.pieces[piece].1.ranges());
        let is_too_long = ranges.clone().any(|ranges| ranges.len() > MOST_RANGES_READ);
        let first_of_each = ranges.flat_map(|ranges| &ranges[..ranges.len().min(MOST_RANGES_READ)]);
        let set = CharSet::new(first_of_each.copied());
        let is_cut = is_too_long || set.ranges().len() > MOST_RANGES;
        let mut shown = set.ranges().to_vec();
        shown.truncate(if is_cut { MOST_RANGES / 3 } else { MOST_RANGES });
        // What can be seen says most, so it comes first.
        sort_by_key(&mut shown, |range| range.0 < u32::from(b' ') && range.1 < u32::from(b'!'));
        let mut words: Vec<String> =
            shown.iter().map(|&(low, high)| range(low, high, self.is_text)).collect_vec();
        words.push_all(is_cut.then(|| "…".to_owned()));
        words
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
