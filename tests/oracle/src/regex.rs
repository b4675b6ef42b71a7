//! Anchored searches with `regex-automata`.

use std::cell::RefCell;
use std::collections::HashSet;
use std::ops::Range;

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{self, DFA};
use regex_automata::nfa::thompson::pikevm::{self, PikeVM};
use regex_automata::nfa::thompson::{self, NFA, State};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::Hir;

use crate::Error;
use crate::grammar::{Case, Text};

/// An anchored regex. The lazy DFA is only there for speed; it gives up on a Unicode `\b`.
pub(crate) struct Regex {
    dfa: DFA,
    pike: PikeVM,
    caches: RefCell<(dfa::Cache, pikevm::Cache)>,
}

impl Regex {
    pub(crate) fn new(hir: &Hir, kind: MatchKind) -> Result<Self, Error> {
        let nfa: NFA =
            NFA::compiler().configure(thompson::Config::new().utf8(false)).build_from_hir(hir)?;
        let config = DFA::config().match_kind(kind).unicode_word_boundary(true);
        let dfa =
            DFA::builder().configure(config.cache_capacity(1 << 30)).build_from_nfa(nfa.clone())?;
        let pike =
            PikeVM::builder().configure(PikeVM::config().match_kind(kind)).build_from_nfa(nfa)?;
        Ok(Self { caches: (dfa.create_cache(), pike.create_cache()).into(), dfa, pike })
    }

    pub(crate) fn literal(text: &Text, case: Case) -> Result<Self, Error> {
        Self::new(&text.literal(case)?, MatchKind::All)
    }

    /// The end of a match that starts `range` and lies in it. Anchors see all of `input`.
    pub(crate) fn end_within(&self, input: &[u8], range: Range<usize>) -> Option<usize> {
        let search = Input::new(input).range(range).anchored(Anchored::Yes);
        let (dfa_cache, pike_cache) = &mut *self.caches.borrow_mut();
        match self.dfa.try_search_fwd(dfa_cache, &search) {
            Ok(found) => found.map(|found| found.offset()),
            Err(_) => self.pike.find(pike_cache, search).map(|found| found.end()),
        }
    }

    pub(crate) fn end(&self, input: &[u8], at: usize) -> Option<usize> {
        self.end_within(input, at..input.len())
    }

    /// The most preferred of the matches at `at` whose ends are `wanted`. The regex crate has no
    /// look-ahead to ask this with, so this backtracks through its NFA.
    pub(crate) fn first_end(
        &self,
        input: &[u8],
        at: usize,
        wanted: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        self.end(input, at)?;
        let nfa = self.pike.get_nfa();
        let (mut pending, mut tried) = (vec![(nfa.start_anchored(), at)], HashSet::new());
        while let Some((state, at)) = pending.pop() {
            if !tried.insert((state, at)) {
                continue;
            }
            let mut step = |next: Option<_>| pending.extend(next.map(|next| (next, at + 1)));
            match nfa.state(state) {
                State::ByteRange { trans } => step(trans.matches(input, at).then_some(trans.next)),
                State::Sparse(edges) => step(edges.matches(input, at)),
                State::Dense(edges) => step(edges.matches(input, at)),
                State::Look { look, next } if nfa.look_matcher().matches(*look, input, at) => {
                    pending.push((*next, at));
                }
                State::Union { alternates } => {
                    pending.extend(alternates.iter().rev().map(|&it| (it, at)))
                }
                State::BinaryUnion { alt1, alt2 } => pending.extend([(*alt2, at), (*alt1, at)]),
                State::Capture { next, .. } => pending.push((*next, at)),
                State::Match { .. } if wanted(at) => return Some(at),
                State::Match { .. } | State::Look { .. } | State::Fail => {}
            }
        }
        None
    }

    /// False only if the match at `at` is the same whatever is added to `input`. Look-around makes
    /// the character after a match count.
    pub(crate) fn may_change(&self, input: &[u8], at: usize, looks_ahead: bool) -> bool {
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
