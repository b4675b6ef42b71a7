//! Anchored searches with `regex-automata`.

use std::cell::RefCell;
use std::ops::Range;

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{self, DFA};
use regex_automata::nfa::thompson::pikevm::{self, PikeVM};
use regex_automata::nfa::thompson::{self, NFA};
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

    /// The end of the last capture group in the match at `at`.
    pub(crate) fn end_of_capture(&self, input: &[u8], at: usize) -> Option<usize> {
        self.end(input, at)?;
        let search = Input::new(input).range(at..).anchored(Anchored::Yes);
        let mut captures = self.pike.create_captures();
        self.pike.search(&mut self.caches.borrow_mut().1, &search, &mut captures);
        captures.iter().last().flatten().map(|span| span.end)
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
