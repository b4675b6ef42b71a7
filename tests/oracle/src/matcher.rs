//! Matching one rule at one place.

use regex_automata::MatchKind;
use regex_syntax::hir::{Capture, Hir, Look};

use crate::Error;
use crate::captures::renumbered;
use crate::grammar::{Kind, Rule};
use crate::group::Delimiters;
use crate::pattern::{fewest, is_lazy};
use crate::regex::Regex;

/// The test of the character after a match.
struct Follower {
    allowed: Regex,
    allows_end: bool,
}

pub(crate) struct Matcher {
    pub(crate) rule: Rule,
    /// The priority, and the rank that breaks a tie.
    pub(crate) strength: (usize, u8),
    regex: Regex,
    is_lazy: bool,
    looks_ahead: bool,
    followers: Vec<Follower>,
    pub(crate) delimiters: Option<Delimiters>,
}

impl Matcher {
    pub(crate) fn new(rule: &Rule, is_bytes: bool) -> Result<Self, Error> {
        let mut hir = renumbered(&rule.hir()?, &mut 0);
        let shortest = fewest(&hir, is_bytes);
        if shortest == 0 {
            return Err(format!("{:?} matches the empty string", rule.text).into());
        }
        let is_lazy = is_lazy(&hir);
        let looks_ahead = !rule.follows.is_empty() || !hir.properties().look_set().is_empty();
        let mut followers = Vec::new();
        for follow in &rule.follows {
            let (allowed, allows_end) = (follow.allowed(rule.case, is_bytes)?, follow.is_negated);
            if is_lazy && rule.follows.len() > 1 {
                return Err("the oracle takes one test of the next character on a lazy rule".into());
            } else if is_lazy {
                hir = captured_before(hir, allowed, allows_end);
            } else {
                followers
                    .push(Follower { allowed: Regex::new(&allowed, MatchKind::All)?, allows_end });
            }
        }
        let delimiters = match &rule.kind {
            Kind::Group(group) => Some(Delimiters::new(rule, group)?),
            Kind::Token | Kind::Regex => None,
        };
        let kind = if is_lazy { MatchKind::LeftmostFirst } else { MatchKind::All };
        Ok(Self {
            rule: rule.clone(),
            strength: (rule.priority.unwrap_or(2 * shortest), rule.rank()),
            regex: Regex::new(&hir, kind)?,
            is_lazy,
            looks_ahead,
            followers,
            delimiters,
        })
    }

    /// The end of the rule's match at `at`; for a group, of its opener.
    pub(crate) fn end(&self, input: &[u8], at: usize) -> Option<usize> {
        if self.is_lazy && !self.rule.follows.is_empty() {
            return self.regex.end_of_capture(input, at);
        }
        let passes = |end: usize, follower: &Follower| match end == input.len() {
            true => follower.allows_end,
            false => follower.allowed.end(input, end).is_some(),
        };
        let mut end = self.regex.end(input, at)?;
        while !self.followers.iter().all(|follower| passes(end, follower)) {
            end = self.regex.end_within(input, at..end - 1)?;
        }
        Some(end)
    }

    /// False only if [`end`](Self::end) gives the same whatever is added to `input`.
    pub(crate) fn may_change(&self, input: &[u8], at: usize) -> bool {
        self.regex.may_change(input, at, self.looks_ahead)
    }
}

/// `(hir)` and then a character of `allowed`, which is how the regex crate spells look-ahead.
fn captured_before(hir: Hir, allowed: Hir, allows_end: bool) -> Hir {
    let index = hir.properties().explicit_captures_len() as u32 + 1;
    let marker = Hir::capture(Capture { index, name: None, sub: Box::new(Hir::empty()) });
    let end = if allows_end { Hir::look(Look::End) } else { Hir::fail() };
    Hir::concat(vec![hir, marker, Hir::alternation(vec![allowed, end])])
}
