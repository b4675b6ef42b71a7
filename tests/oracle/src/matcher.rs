//! Matching one rule at one place.

use regex_automata::MatchKind;

use crate::Error;
use crate::captures::renumbered;
use crate::grammar::{Kind, Rule};
use crate::group::Delimiters;
use crate::pattern::{fewest, is_lazy, most};
use crate::regex::Regex;

pub(crate) struct Matcher {
    pub(crate) rule: Rule,
    pub(crate) priority: usize,
    /// How many characters past a match its `followed_by` and `not_followed_by` can look.
    pub(crate) reach: usize,
    pub(crate) delimiters: Option<Delimiters>,
    /// For a group with `unclosed`: what is left of the rule if it stays open, and the variant.
    pub(crate) if_unclosed: Option<(Rule, String)>,
    regex: Regex,
    /// It takes its most preferred match rather than its longest.
    is_lazy: bool,
    looks_ahead: bool,
    /// Each with whether it must not match.
    followers: Vec<(Regex, bool)>,
}

impl Matcher {
    pub(crate) fn new(rule: &Rule, is_bytes: bool) -> Result<Self, Error> {
        let hir = renumbered(&rule.hir()?, &mut 0);
        let shortest = fewest(&hir, is_bytes);
        if shortest == 0 {
            return Err(format!("{:?} matches the empty string", rule.text).into());
        }
        let (mut followers, mut reach) = (Vec::new(), 0);
        for follow in &rule.follows {
            let hir = follow.hir(rule.case, is_bytes)?;
            let has_anchors = !hir.properties().look_set().is_empty();
            reach = reach.max(most(&hir, is_bytes) + usize::from(has_anchors));
            followers.push((Regex::new(&hir, MatchKind::All)?, follow.is_negated));
        }
        let is_lazy = is_lazy(&hir);
        // A look-ahead may refuse the preferred match, and then the others count too.
        let kind =
            if is_lazy && followers.is_empty() { MatchKind::LeftmostFirst } else { MatchKind::All };
        Ok(Self {
            rule: rule.clone(),
            priority: rule.priority.unwrap_or(2 * shortest),
            reach,
            delimiters: match &rule.kind {
                Kind::Group(group) => Some(Delimiters::new(rule, group)?),
                Kind::Token | Kind::Regex => None,
            },
            if_unclosed: match &rule.kind {
                Kind::Group(group) => group
                    .unclosed
                    .clone()
                    .map(|name| (Rule { has_callback: false, change: None, ..rule.clone() }, name)),
                Kind::Token | Kind::Regex => None,
            },
            regex: Regex::new(&hir, kind)?,
            is_lazy,
            looks_ahead: !followers.is_empty() || !hir.properties().look_set().is_empty(),
            followers,
        })
    }

    /// The end of the rule's match at `at`; for a group, of its opener.
    pub(crate) fn end(&self, input: &[u8], at: usize) -> Option<usize> {
        let passes = |end: usize| {
            self.followers
                .iter()
                .all(|(regex, is_negated)| regex.end(input, end).is_some() != *is_negated)
        };
        if self.is_lazy && !self.followers.is_empty() {
            return self.regex.first_end(input, at, passes);
        }
        let mut end = self.regex.end(input, at)?;
        while !passes(end) {
            end = self.regex.end_within(input, at..end - 1)?;
        }
        Some(end)
    }

    /// False only if no match at `at` can end at the end of `input` or later, or depend on what is
    /// there.
    pub(crate) fn may_change(&self, input: &[u8], at: usize) -> bool {
        self.regex.may_change(input, at, self.looks_ahead)
    }
}
