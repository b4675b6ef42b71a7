//! Matching one rule at one place.

use std::cell::RefCell;
use std::ops::Range;

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{self, DFA};
use regex_automata::nfa::thompson::pikevm::{self, PikeVM};
use regex_automata::nfa::thompson::{self, NFA};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::{Capture, Hir, Look};

use crate::pattern::{fewest, is_lazy};
use crate::{Case, Error, Group, Kind, Rule, Text};

/// An anchored regex. The lazy DFA is only there for speed; it gives up on a Unicode `\b`.
struct Regex {
    dfa: DFA,
    pike: PikeVM,
    caches: RefCell<(dfa::Cache, pikevm::Cache)>,
}

impl Regex {
    fn new(hir: &Hir, kind: MatchKind) -> Result<Self, Error> {
        let nfa: NFA =
            NFA::compiler().configure(thompson::Config::new().utf8(false)).build_from_hir(hir)?;
        let config = DFA::config().match_kind(kind).unicode_word_boundary(true);
        let dfa =
            DFA::builder().configure(config.cache_capacity(1 << 30)).build_from_nfa(nfa.clone())?;
        let pike =
            PikeVM::builder().configure(PikeVM::config().match_kind(kind)).build_from_nfa(nfa)?;
        Ok(Self { caches: (dfa.create_cache(), pike.create_cache()).into(), dfa, pike })
    }

    fn literal(text: &Text, case: Case) -> Result<Self, Error> {
        Self::new(&text.literal(case)?, MatchKind::All)
    }

    /// The end of a match that starts `range` and lies in it. Anchors see all of `input`.
    fn end_within(&self, input: &[u8], range: Range<usize>) -> Option<usize> {
        let search = Input::new(input).range(range).anchored(Anchored::Yes);
        let (dfa_cache, pike_cache) = &mut *self.caches.borrow_mut();
        match self.dfa.try_search_fwd(dfa_cache, &search) {
            Ok(found) => found.map(|found| found.offset()),
            Err(_) => self.pike.find(pike_cache, search).map(|found| found.end()),
        }
    }

    fn end(&self, input: &[u8], at: usize) -> Option<usize> {
        self.end_within(input, at..input.len())
    }

    /// The end of the last capture group in the match at `at`.
    fn end_of_capture(&self, input: &[u8], at: usize) -> Option<usize> {
        self.end(input, at)?;
        let search = Input::new(input).range(at..).anchored(Anchored::Yes);
        let mut captures = self.pike.create_captures();
        self.pike.search(&mut self.caches.borrow_mut().1, &search, &mut captures);
        captures.iter().last().flatten().map(|span| span.end)
    }

    /// False only if the match at `at` is the same whatever is added to `input`. Look-around makes
    /// the character after a match count.
    fn may_change(&self, input: &[u8], at: usize, looks_ahead: bool) -> bool {
        let cache = &mut self.caches.borrow_mut().0;
        let search = Input::new(input).range(at..).anchored(Anchored::Yes);
        let Ok(mut state) = self.dfa.start_state_forward(cache, &search) else { return true };
        let mut step = |state: LazyStateID, byte: Option<u8>| match byte {
            _ if state.is_quit() || state.is_dead() => state,
            Some(byte) => self.dfa.next_state(cache, state, byte).expect("the cache is large"),
            None => self.dfa.next_eoi_state(cache, state).expect("the cache is large"),
        };
        for &byte in &input[at..] {
            state = step(state, Some(byte));
            if state.is_dead() || state.is_quit() {
                return state.is_quit();
            }
        }
        // The DFA reports a match one step late, so a state that can still read lives two steps.
        let units = || self.dfa.byte_classes().representatives(..).map(|unit| unit.as_u8());
        units().any(|first| {
            let next = step(state, first);
            !next.is_dead()
                && (looks_ahead
                    || first.is_some() && units().any(|second| !step(next, second).is_dead()))
        })
    }
}

struct Delimiters {
    end: Regex,
    escape: Option<Regex>,
    /// If it nests.
    start: Option<Regex>,
}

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
    delimiters: Option<Delimiters>,
}

impl Matcher {
    pub(crate) fn new(rule: &Rule, is_bytes: bool) -> Result<Self, Error> {
        let mut hir = rule.hir()?;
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
            Kind::Group(group) => Some(Delimiters {
                end: Regex::literal(&group.end, rule.case)?,
                escape: group.escape.as_ref().map(|e| Regex::literal(e, rule.case)).transpose()?,
                start: group
                    .is_nested
                    .then(|| Regex::literal(&rule.text, rule.case))
                    .transpose()?,
            }),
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

    /// The closer that goes with `opener`, if the rule is a group with a fence.
    fn fenced_closer(&self, opener: &[u8]) -> Option<Regex> {
        let Kind::Group(group @ Group { fence: Some(fence), .. }) = &self.rule.kind else {
            return None;
        };
        let (head, tail) = group.end.around(fence)?;
        let mut rest = opener.strip_suffix(self.rule.text.around(fence)?.1)?;
        let mut closer = head.to_vec();
        while let Some(shorter) = rest.strip_suffix(fence.as_bytes()) {
            closer.extend(fence.as_bytes());
            rest = shorter;
        }
        Regex::new(&Hir::literal([&closer, tail].concat()), MatchKind::All).ok()
    }

    /// Where the token ends that `matched` starts: with it, or for a group after its closer.
    /// Sets `may_change` if more input could move that.
    pub(crate) fn close(
        &self,
        input: &[u8],
        matched: Range<usize>,
        next_char: impl Fn(usize) -> usize,
        may_change: &mut bool,
    ) -> Option<usize> {
        let mut at = matched.end;
        let Some(delimiters) = &self.delimiters else { return Some(at) };
        let fenced = self.fenced_closer(&input[matched]);
        let mut depth = 1;
        while depth > 0 {
            if at >= input.len() {
                *may_change = true;
                return None;
            }
            let mut after = |delimiter: Option<&Regex>| {
                *may_change |= delimiter?.may_change(input, at, false);
                delimiter?.end(input, at)
            };
            at = if let Some(hidden) = after(delimiters.escape.as_ref()) {
                next_char(hidden)
            } else if let Some(end) = after(fenced.as_ref().or(Some(&delimiters.end))) {
                depth -= 1;
                end
            } else if let Some(end) = after(delimiters.start.as_ref()) {
                depth += 1;
                end
            } else {
                next_char(at)
            };
        }
        Some(at)
    }
}

/// `(hir)` and then a character of `allowed`, which is how the regex crate spells look-ahead.
fn captured_before(hir: Hir, allowed: Hir, allows_end: bool) -> Hir {
    let index = hir.properties().explicit_captures_len() as u32 + 1;
    let marker = Hir::capture(Capture { index, name: None, sub: Box::new(Hir::empty()) });
    let end = if allows_end { Hir::look(Look::End) } else { Hir::fail() };
    Hir::concat(vec![hir, marker, Hir::alternation(vec![allowed, end])])
}
