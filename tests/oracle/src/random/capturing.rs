//! Rules whose patterns have named groups, with many ways to share a text among them.

use super::rng::Rng;
use super::{one_in, pick};
use crate::grammar::{Grammar, Kind, Rule};
use crate::pattern::fewest;

const ATOMS: &[&str] = &["a", "a", "b", "é", " ", "[ab]", "[aé]", "[^a]", ".", "ab"];
const ANCHORS: &[&str] = &["^", r"(?-u:\b)", r"(?-u:\B)", "(?m:$)"];
const REPEATS: &[&str] = &["*", "+", "*?", "+?", "{2}", "{0,2}"];

/// A grammar of one rule, whose groups are named `g0`, `g1` and so on. None of them can repeat.
pub struct Capturing {
    /// Its one variant is called `Parts`.
    pub grammar: Grammar,
    /// The names of the groups: at least two.
    pub groups: Vec<String>,
}

struct Writer {
    rng: Rng,
    groups: Vec<String>,
    has_anchors: bool,
    has_lazy: bool,
}

impl Capturing {
    /// The derive must accept it.
    pub fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let (is_bytes, has_anchors, has_lazy) =
            (one_in(&mut rng, 5), one_in(&mut rng, 4), rng.bool());
        let mut writer = Writer { rng, groups: Vec::new(), has_anchors, has_lazy };
        loop {
            writer.groups.clear();
            // An anchor at the very end could make the groups depend on the next character.
            let pattern = writer.sequence(2, true) + if has_anchors { "[ab]" } else { "" };
            // Much longer ones can be past the limit on the size of an automaton.
            let is_short = pattern.len() <= 120;
            let rule = Rule { variant: Some(0), ..Rule::new(Kind::Regex, pattern) };
            if is_short
                && writer.groups.len() > 1
                && fewest(&rule.hir().expect("a valid pattern"), is_bytes) > 0
            {
                let (name, variants) = (format!("Capturing{seed}"), vec!["Parts".into()]);
                let grammar =
                    Grammar { name, variants, rules: vec![rule], is_bytes, ..Grammar::default() };
                return Self { grammar, groups: writer.groups };
            }
        }
    }

    /// The source of a derive, with a field of type `Option<&[u8]>` for each group.
    pub fn source(&self) -> String {
        let Grammar { name, rules, is_bytes, .. } = &self.grammar;
        let fields: Vec<String> =
            self.groups.iter().map(|it| format!("{it}: Option<&'s [u8]>")).collect();
        format!(
            "#[derive(maxmunch::Lexer, Debug, PartialEq)]\n#[lexer(utf8 = {}, allow(unreachable))]\n\
             pub enum {name}<'s> {{ #[regex({})] Parts {{ {} }} }}\n",
            !is_bytes,
            rules[0].text,
            fields.join(", "),
        )
    }
}

impl Writer {
    fn sequence(&mut self, depth: usize, may_capture: bool) -> String {
        (0..self.rng.usize(1..=3)).map(|_| self.term(depth, may_capture)).collect()
    }

    fn term(&mut self, depth: usize, may_capture: bool) -> String {
        if self.has_anchors && one_in(&mut self.rng, 6) {
            return pick(&mut self.rng, ANCHORS).into();
        }
        let quantifier = match self.rng.usize(..7) {
            0 => pick(&mut self.rng, &["?", "??"]),
            1 | 2 => pick(&mut self.rng, REPEATS),
            _ => "",
        };
        let may_capture = may_capture && !REPEATS.contains(&quantifier);
        let greedy = quantifier.strip_suffix('?').filter(|it| !it.is_empty() && !self.has_lazy);
        let quantifier = greedy.unwrap_or(quantifier);
        if depth == 0 || one_in(&mut self.rng, 3) {
            return format!("(?:{}){quantifier}", pick(&mut self.rng, ATOMS));
        }
        let mut opener = "?:".to_owned();
        if may_capture && !one_in(&mut self.rng, 3) {
            opener = format!("?<g{}>", self.groups.len());
            self.groups.push(format!("g{}", self.groups.len()));
        }
        let count = pick(&mut self.rng, &[1, 1, 2, 3]);
        let choices: Vec<String> =
            (0..count).map(|_| self.sequence(depth - 1, may_capture)).collect();
        format!("({opener}{}){quantifier}", choices.join("|"))
    }
}
