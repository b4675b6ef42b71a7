//! The rules that are in the way of a fast path. Each method gives indented lines, or nothing.

use crate::automaton::Automaton;
use crate::collecting::{CollectVec, PushAll};
use crate::ids::{ModeId, RuleId, index_or_push};
use crate::plan::{Chosen, SWITCHED_OFF, Unhashed};
use crate::rules::RuleSet;

/// A longer list of rules is cut short.
const MOST_NAMED: usize = 5;

pub struct Obstacles<'a> {
    pub rules: &'a RuleSet,
    pub automaton: &'a Automaton,
    pub mode: ModeId,
}

impl Obstacles<'_> {
    pub fn of_keywords(&self, unhashed: &[Unhashed]) -> String {
        let mut reasons = Vec::new();
        unhashed.iter().for_each(|it| _ = index_or_push(&mut reasons, it.1));
        let line = |reason: &&str| {
            let rules = unhashed.iter().filter(|it| it.1 == *reason).map(|it| it.0).collect_vec();
            self.line(&format!("not hashed, as it {reason}"), &rules)
        };
        reasons.iter().map(line).collect()
    }

    /// If there is no `path`: the rules that start with `text`, as they are what it was tried on.
    pub fn starting_with<T>(&self, path: &Chosen<T>, text: &[u8]) -> String {
        if path.as_ref().err().is_none_or(|reason| *reason == SWITCHED_OFF) {
            return String::new();
        }
        self.line(
            &format!("rules that can start with \"{}\"", text.escape_ascii()),
            &self.winners(text),
        )
    }

    pub fn with_previous_tests(&self) -> String {
        let mut tested = Vec::new();
        for (index, rule) in self.rules.rules.iter().enumerate() {
            tested.push_all(
                (rule.contexts.is_some() && rule.modes.contains(&self.mode))
                    .then(|| RuleId::new(index)),
            );
        }
        self.line("rules with `after` or `not_after`", &tested)
    }

    /// The skips that start with punctuation but with none of `openers`, each beside the rules that
    /// share its first two bytes.
    pub fn of_comments(&self, openers: &[&[u8]]) -> String {
        let punctuation = || (b'!'..=b'~').filter(u8::is_ascii_punctuation);
        let skips = |rule: &RuleId| self.rules.skips(self.rules.rule(*rule).action);
        let mut done: Vec<RuleId> = openers.iter().flat_map(|it| self.winners(it)).collect_vec();
        let mut text = String::new();
        for first in punctuation().filter(|&first| self.winners(&[first]).iter().any(skips)) {
            for prefix in punctuation().map(|second| vec![first, second]).chain([vec![first]]) {
                let winners = self.winners(&prefix);
                for &skip in winners.iter().filter(|rule| skips(rule)) {
                    if done.contains(&skip) {
                        continue;
                    }
                    done.push(skip);
                    let others = winners.iter().copied().filter(|&it| it != skip).collect_vec();
                    text += &match &others[..] {
                        [] => {
                            self.line("not of a plain shape, or not the first of its kind", &[skip])
                        }
                        _ => self.line(
                            &format!("rules that start as {} does", self.name(skip)),
                            &others,
                        ),
                    };
                }
            }
        }
        text
    }

    /// The rules that win on some text that starts with the ASCII `text`.
    fn winners(&self, text: &[u8]) -> Vec<RuleId> {
        let Automaton { alphabet, dfa, .. } = self.automaton;
        let mut states = dfa.distinct_starts(self.mode);
        for &byte in text {
            states = dfa.step_all(&states, &[alphabet.class_of(byte.into())]);
        }
        let mut winners = Vec::new();
        for &verdict in dfa.reachable(&states).iter().flat_map(|&it| dfa.accepts(it)).flatten() {
            index_or_push(&mut winners, self.automaton.verdict(verdict)[0]);
        }
        winners
    }

    fn name(&self, rule: RuleId) -> String {
        self.rules.rule(rule).label.clone()
    }

    fn line(&self, heading: &str, rules: &[RuleId]) -> String {
        let mut names = Vec::new();
        rules.iter().for_each(|&rule| _ = index_or_push(&mut names, self.name(rule)));
        match names.len() {
            0 => String::new(),
            1..=MOST_NAMED => format!("  {heading}: {}\n", names.join(", ")),
            count => format!(
                "  {heading}: {} and {} more\n",
                names[..MOST_NAMED].join(", "),
                count - MOST_NAMED
            ),
        }
    }
}
