//! Seeded random grammars, and inputs that fit them.

mod capturing;
mod inputs;
mod realistic;
mod rng;
mod synthetic;

pub use capturing::Capturing;
pub use inputs::Inputs;

use crate::pattern::fewest;
use crate::{Grammar, Kind, ModeChange, Previous, Rule};
use rng::Rng;

/// The environment variable that picks other seeds.
pub const SEED_VARIABLE: &str = "MAXMUNCH_SEED";
const ROUNDS_VARIABLE: &str = "MAXMUNCH_ROUNDS";

fn setting(variable: &str, default: u64) -> u64 {
    let parse = |text: String| text.parse().unwrap_or_else(|_| panic!("{variable} is no number"));
    std::env::var(variable).map_or(default, parse)
}

/// The first seed: 0, unless `MAXMUNCH_SEED` is set.
pub fn base_seed() -> u64 {
    setting(SEED_VARIABLE, 0).wrapping_mul(1_000_000)
}

/// `count` seeds, or `MAXMUNCH_ROUNDS` times as many.
pub fn seeds(count: u64) -> impl Iterator<Item = u64> {
    let base = base_seed();
    (0..count * setting(ROUNDS_VARIABLE, 1)).map(move |round| base.wrapping_add(round))
}

/// The kinds of random grammar.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    /// Patterns over three letters, which overlap heavily.
    Overlap,
    /// Anchors, word boundaries and tests of what follows.
    LookAround,
    /// Lazy quantifiers.
    Lazy,
    /// Characters of every width, Unicode classes and case folding.
    NonAscii,
    /// `utf8 = false`.
    Bytes,
    /// Groups whose delimiters overlap each other and other rules.
    Groups,
    /// Several modes, some of which inherit, from one parent or two.
    Modes,
    /// Names, keywords, blanks, punctuation, strings and comments, which get the fast paths.
    Realistic,
    /// Realistic, with hundreds of keywords, states or classes of characters.
    Large,
    /// Tests of the previous token, tags and trivia.
    Previous,
}

impl Family {
    /// Every family.
    pub const ALL: [Self; 10] = [
        Self::Overlap,
        Self::LookAround,
        Self::Lazy,
        Self::NonAscii,
        Self::Bytes,
        Self::Groups,
        Self::Modes,
        Self::Realistic,
        Self::Large,
        Self::Previous,
    ];

    /// A grammar that the derive must accept, named after the family and the seed. Its variants
    /// have no fields and its rules no callbacks.
    pub fn grammar(self, seed: u64) -> Grammar {
        let rng = &mut Rng::with_seed(seed ^ (self as u64) << 56);
        let mut grammar = Grammar {
            name: format!("{self:?}{seed}"),
            options: vec!["allow(unreachable)".into()],
            one_error_per_char: one_in(rng, 5),
            ..Grammar::default()
        };
        match self {
            Self::Realistic => realistic::fill(&mut grammar, rng),
            Self::Large => realistic::fill_large(&mut grammar, seed, rng),
            _ => synthetic::fill(&mut grammar, self, rng),
        }
        grammar.keeps_bom = !grammar.is_bytes && one_in(rng, 8);
        grammar.error = one_in(rng, 6).then(|| grammar.add_variant("Error"));
        grammar.eof = one_in(rng, 4).then(|| grammar.add_variant("End"));
        if self == Self::Previous || (self != Self::Overlap && one_in(rng, 6)) {
            add_previous_tests(&mut grammar, rng, if self == Self::Previous { 2 } else { 8 });
        }
        break_ties(&mut grammar);
        keep_rules_out(&mut grammar, rng);
        override_inherited(&mut grammar);
        grammar.rules.sort_by_key(|rule| rule.variant);
        test_for_errors(&mut grammar, rng);
        keep_open_groups(&mut grammar, rng);
        if self != Self::Large && one_in(rng, 5) {
            add_dialects(&mut grammar, rng);
        }
        if self != Self::Realistic && self != Self::Large {
            close_with_patterns(&mut grammar, rng);
        }
        grammar
    }
}

fn one_in(rng: &mut Rng, n: usize) -> bool {
    rng.usize(..n) == 0
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// Adds `rule` on a variant of its own, or now and then on the last one.
fn add_token(grammar: &mut Grammar, rng: &mut Rng, rule: Rule) {
    if grammar.variants.is_empty() || !one_in(rng, 10) {
        grammar.add_variant(format!("V{}", grammar.variants.len()));
    }
    grammar.rules.push(Rule { variant: Some(grammar.variants.len() as u16 - 1), ..rule });
}

/// Spreads the rules over `count` modes, so that each has a rule and a way in.
fn add_modes(grammar: &mut Grammar, rng: &mut Rng, count: usize) {
    grammar.modes = (0..count).map(|mode| format!("M{mode}")).collect();
    for mode in 1..count {
        let parent = rng.usize(..mode);
        grammar.parents.extend(rng.bool().then_some((mode, parent)));
    }
    if count > 2 && !one_in(rng, 3) {
        grammar.parents.retain(|&(mode, _)| mode != count - 1);
        let parents = rng.choose_multiple(0..count - 1, 2);
        grammar.parents.extend(parents.into_iter().map(|parent| (count - 1, parent)));
    }
    for rule in &mut grammar.rules {
        rule.is_in_every_mode = one_in(rng, 8);
        rule.modes = (0..count).filter(|_| !rule.is_in_every_mode && !one_in(rng, 3)).collect();
        let (target, below) = (rng.usize(..count), rng.usize(..count));
        let changes = [
            ModeChange::Push(target),
            ModeChange::Pop,
            ModeChange::Switch(target),
            ModeChange::SwitchAndPush(below, target),
        ];
        rule.change = one_in(rng, 4).then(|| pick(rng, &changes));
    }
    for (mode, opener) in ["(", "[", "{", "<"].into_iter().enumerate().take(count) {
        let change = Some(ModeChange::Push((mode + 1) % count));
        add_token(
            grammar,
            rng,
            Rule { modes: vec![mode], change, ..Rule::new(Kind::Token, opener) },
        );
    }
}

/// Tags some variants, and makes one in `rarity` of the rules test the previous token.
fn add_previous_tests(grammar: &mut Grammar, rng: &mut Rng, rarity: usize) {
    for code in 0..grammar.variants.len() as u16 {
        let tags = ["A", "B"].into_iter().filter(|_| one_in(rng, 3));
        grammar.tags.extend(tags.map(|tag| (tag.to_owned(), code)));
    }
    let tags = grammar.tags.iter().map(|(tag, _)| format!("tag::{tag}"));
    let names: Vec<String> = tags.chain(grammar.variants.iter().cloned()).collect();
    // Eight tests can tell apart at most the 256 kinds of token that are the limit.
    let mut lists_left = 8;
    let mut tests = |rng: &mut Rng, rarity| {
        let kinds = pick::<&[bool]>(rng, &[&[false], &[true], &[true], &[false, true]]);
        let is_wanted = one_in(rng, rarity) && lists_left > 0;
        lists_left -= usize::from(is_wanted);
        let test = |&is_negated: &bool| {
            let count = rng.usize(1..4);
            Previous { names: rng.choose_multiple(names.iter().cloned(), count), is_negated }
        };
        kinds.iter().filter(|_| is_wanted).map(test).collect()
    };
    if grammar.eof.is_some() {
        grammar.eof_previous = tests(rng, 2);
    }
    for rule in &mut grammar.rules {
        rule.previous = tests(rng, rarity);
        rule.is_trivia = rule.variant.is_some() && one_in(rng, 6);
    }
}

/// Adds `error` to some of the tests of the previous token.
fn test_for_errors(grammar: &mut Grammar, rng: &mut Rng) {
    let of_rules = grammar.rules.iter_mut().flat_map(|rule| &mut rule.previous);
    for test in of_rules.chain(&mut grammar.eof_previous) {
        test.names.extend(one_in(rng, 3).then(|| "error".to_owned()));
    }
}

/// Lets some groups give their own variant if the input ends in them.
fn keep_open_groups(grammar: &mut Grammar, rng: &mut Rng) {
    for rule in &mut grammar.rules {
        if let (Kind::Group(group), Some(code)) = (&mut rule.kind, rule.variant)
            && group.is_multiline
            && one_in(rng, 3)
        {
            group.unclosed = Some(grammar.variants[usize::from(code)].clone());
        }
    }
}

/// Keeps some rules to some of a few dialects. Those that change the mode stay in all, so that no
/// mode is left empty, and so do those that settle a tie between a mode's parents.
fn add_dialects(grammar: &mut Grammar, rng: &mut Rng) {
    let count = rng.usize(2..=3);
    grammar.dialects = (0..count).map(|index| format!("D{index}")).collect();
    let settles_tie = |code: u16| grammar.variants[usize::from(code)].starts_with("Own");
    for rule in &mut grammar.rules {
        if rule.change.is_none() && !rule.variant.is_some_and(settles_tie) && one_in(rng, 4) {
            let chosen = rng.usize(1..count);
            rule.dialects = rng.choose_multiple(grammar.dialects.iter().cloned(), chosen);
        }
    }
}

/// Gives some groups a closer that is a pattern, of those that can be found in linear time.
fn close_with_patterns(grammar: &mut Grammar, rng: &mut Rng) {
    const PLAIN: &[&str] =
        &["b{2,4}", r"ba|\z", "(?m)^ *b", "c+", r"ab|b(?-u:\b)", "c[ab]*;|a", "é|abc?", "a$|bb"];
    const TAGGED: &[&str] =
        &["(?mR)^ *;{}$", "(?i);{} *,", r"a{}|\z", "b{0,2}{}a", "c(?:{})?c", "(?:;{}|,)b*"];
    for rule in &mut grammar.rules {
        if let Kind::Group(group) = &mut rule.kind
            && !group.is_nested
            && group.fence.is_none()
            && rng.bool()
        {
            group.end = pick(rng, if group.tag.is_some() { TAGGED } else { PLAIN }).into();
            (group.ends_with_regex, group.is_doubled) = (true, false);
            group.escape = group.escape.as_ref().map(|_| r"\".into());
        }
    }
}

/// Gives some rules a `not_mode`, for a mode that would have them without their naming it.
fn keep_rules_out(grammar: &mut Grammar, rng: &mut Rng) {
    for index in 0..grammar.rules.len() {
        let rule = &grammar.rules[index];
        let is_unnamed = |&mode: &usize| {
            (rule.is_in_every_mode || !rule.is_in(mode)) && !grammar.owners(rule, mode).is_empty()
        };
        let modes: Vec<usize> = (0..grammar.modes.len()).filter(is_unnamed).collect();
        if !modes.is_empty() && one_in(rng, 3) {
            let count = rng.usize(1..grammar.modes.len());
            grammar.rules[index].not_modes = rng.choose_multiple(modes, count);
        }
    }
}

/// Gives each mode that inherits a rule of its own that ties with one of its first parent's.
fn override_inherited(grammar: &mut Grammar) {
    let (originals, count) = (grammar.rules.clone(), grammar.modes.len());
    for mode in 0..count {
        let Some(parent) = grammar.parents_of(mode).next() else { continue };
        let is_inherited = |rule: &&Rule| {
            rule.variant.is_some() && rule.modes.contains(&parent) && !rule.modes.contains(&mode)
        };
        if let Some(rule) = originals.iter().find(is_inherited).cloned() {
            let variant = Some(grammar.add_variant(format!("Own{mode}")));
            // A mode could meet the original, or another copy, through a parent that is unrelated.
            let would_tie = |&heir: &usize| {
                let is_unrelated = |other| other != mode && !grammar.inherits(mode, other);
                grammar.inherits(heir, mode)
                    && grammar.parents_of(heir).count() > 1
                    && grammar.parents_of(heir).any(is_unrelated)
            };
            let not_modes = (0..count).filter(would_tie).collect();
            grammar.rules.push(Rule { variant, modes: vec![mode], not_modes, ..rule });
        }
    }
}

/// Raises the priority of each rule that might tie with an earlier one. The rest keep the default.
fn break_ties(grammar: &mut Grammar) {
    // Two literals can only tie if they are the same but for case.
    let spelling = |rule: &Rule| {
        let text = String::from_utf8_lossy(rule.text.as_bytes());
        let is_literal = match &rule.kind {
            Kind::Group(group) => {
                group.prefix.is_none() && group.fence.is_none() && group.tag.is_none()
            }
            kind => *kind == Kind::Token,
        };
        is_literal.then(|| text.to_lowercase().to_uppercase())
    };
    let mut taken: Vec<(usize, u8, Option<String>)> = Vec::new();
    // With four modes, a literal from a grandparent can tie with a regex from the other parent.
    let ranks_differ = grammar.modes.len() < 4;
    for rule in &mut grammar.rules {
        let rank = if ranks_differ { rule.rank() } else { 0 };
        let shortest = fewest(&rule.hir().expect("a valid pattern"), grammar.is_bytes);
        let mut key = (rule.priority.unwrap_or(2 * shortest), rank, spelling(rule));
        while taken.iter().any(|(priority, rank, text)| {
            (*priority, *rank) == (key.0, key.1)
                && text.as_ref().zip(key.2.as_ref()).is_none_or(|(a, b)| a == b)
        }) {
            key.0 += 1;
            rule.priority = Some(key.0);
        }
        taken.push(key);
    }
}
