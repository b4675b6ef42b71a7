//! The table-driven search for the next match or error run. It can stop at the edge of a stream's
//! buffer and go on later.

use super::doomed::Doomed;
use super::faults::STAND_IN;
use super::keywords::Folded;
use super::{Edge, Faults, Found};
use crate::base::LexError;
use crate::machine::{ActionId, ClassId, ContextId, ErrorExtent, Match, ModeId, StateId, Table};

/// Offsets count from the start of the token, so that the buffer may move.
#[derive(Clone, Copy)]
pub(super) struct Search {
    /// Where the current attempt began. Everything before it is unrecognized.
    probe: usize,
    at: usize,
    /// Dead between attempts.
    state: StateId,
    /// The latest accept, or the start of the attempt if there has been none.
    best: Option<ActionId>,
    best_end: usize,
    best_state: StateId,
    chars_past_best: usize,
}

/// The input as the table reads it.
#[derive(Clone, Copy)]
pub(super) struct Text<'a> {
    pub(super) table: &'a Table,
    pub(super) bytes: &'a [u8],
    pub(super) faults: Faults<'a>,
}

impl Text<'_> {
    /// The class and length of the character at `at`. Bytes that could not be decoded read as
    /// U+FFFD, so that a comment or a string that holds them still ends at its closer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read(&self, at: usize) -> (ClassId, usize) {
        match self.fault_at(at) {
            Some(len) => (self.table.classes.of(char::REPLACEMENT_CHARACTER as usize), len),
            None => self.table.classes.read(self.bytes, at),
        }
    }

    /// As [`read`](Self::read), but with the case of the class if the text in sight decides that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read_case(&self, at: usize) -> (ClassId, usize) {
        let (class, width) = self.read(at);
        let case = self.table.decider.and_then(|_| self.decide(at, Edge::More));
        (case.map_or(class, |(case, _)| case), width)
    }

    pub(super) fn decide(&self, at: usize, edge: Edge) -> Option<(ClassId, usize)> {
        self.table.decide(self.bytes, at, edge, &|at| self.read(at))
    }

    /// How many bytes of a fault there are from `at` on, if any.
    #[inline]
    fn fault_at(&self, at: usize) -> Option<usize> {
        if self.bytes[at] != STAND_IN {
            return None;
        }
        self.faults.within(at..at + 1).map(|bytes| bytes.end - at)
    }
}

pub(super) struct Searcher<'a> {
    pub(super) text: Text<'a>,
    pub(super) edge: Edge,
    /// The input goes on past the edge, so what fails there proves nothing.
    pub(super) is_barrier: bool,
    pub(super) mode: ModeId,
    pub(super) context: ContextId,
    pub(super) context_after_error: ContextId,
    pub(super) start: usize,
    pub(super) doomed: Doomed<'a>,
    pub(super) read_until: &'a mut usize,
    pub(super) count_steps: fn(usize),
}

impl Search {
    pub(super) const NEW: Self = Self::from(0, StateId::DEAD);

    const fn from(probe: usize, state: StateId) -> Self {
        Self {
            probe,
            at: probe,
            state,
            best: None,
            best_end: probe,
            best_state: state,
            chars_past_best: 0,
        }
    }
}

impl Searcher<'_> {
    /// What comes next and its length, or `None` if that depends on input yet to come.
    pub(super) fn run(&mut self, search: &mut Search) -> Option<(Found, usize)> {
        let Text { table, bytes: input, faults } = self.text;
        let unrecognized = |len| Some((Found::Error(LexError::Unrecognized), len));
        loop {
            let from = self.start + search.probe;
            if from == input.len() {
                *self.read_until = (*self.read_until).max(from + 1);
                return unrecognized(search.probe).filter(|_| self.edge == Edge::End);
            }
            match self.text.fault_at(from) {
                Some(_) if search.probe > 0 => return unrecognized(search.probe),
                Some(len) => return Some((Found::Error(*faults.error), len)),
                None => {}
            }
            if search.state == StateId::DEAD {
                self.doomed.begin_attempt(&self.text, from, self.is_barrier);
                *search = Search::from(search.probe, self.start_state(search, from));
            }
            let resumed_at = search.at;
            let ended = self.attempt(search);
            (self.count_steps)(search.at - resumed_at + 1);
            if !ended {
                return None;
            }
            let (best_end, died_at) = (self.start + search.best_end, self.start + search.at);
            *self.read_until = (*self.read_until).max(died_at + 1);
            let matched = self.with_keywords(search, from)?;
            if search.chars_past_best > table.longest_loopless && !self.is_barrier {
                self.doomed.note_rewind(&self.text, best_end, search.best_state, died_at);
            }
            // An attempt that came to bad bytes and matched nothing was most likely spoilt by them.
            let fault = faults.within(from..input.len().min(died_at + 1));
            match (matched, fault) {
                (Some(_), _) | (_, Some(_)) if search.probe > 0 => {
                    return unrecognized(search.probe);
                }
                (Some(found), _) => return Some((Found::Action(found.action), found.end - from)),
                (None, Some(bytes)) => {
                    return Some((Found::Error(LexError::CutShort), bytes.start - from));
                }
                (None, None) => {}
            }
            let next = search.probe + table.classes.read(input, from).1;
            match table.error_extent {
                ErrorExtent::Run => *search = Search::from(next, StateId::DEAD),
                ErrorExtent::Char => return unrecognized(next),
                ErrorExtent::Attempt { .. } => {
                    let state = self.start_state(search, from);
                    let end = self.text.end_of_failed_attempt(self.mode, from, state, self.edge);
                    (self.count_steps)(end - from);
                    *self.read_until = (*self.read_until).max(end + 1);
                    return unrecognized(end - from);
                }
            }
        }
    }

    fn start_state(&self, search: &Search, at: usize) -> StateId {
        let context = if search.probe > 0 { self.context_after_error } else { self.context };
        self.text.table.start(self.mode, context, self.text.bytes, at)
    }

    /// Runs the DFA as far as it goes, and tells whether the attempt is over.
    fn attempt(&mut self, search: &mut Search) -> bool {
        let Text { table, bytes: input, .. } = self.text;
        // An error run ends wherever anything matches, however long.
        let any_match_will_do = search.probe > 0;
        let mut now = *search;
        let ended = loop {
            let at = self.start + now.at;
            let (mut class, width) = match self.edge {
                _ if at < input.len() => self.text.read(at),
                Edge::More if !self.is_certain(now.state, any_match_will_do) => break false,
                Edge::More | Edge::End => (table.end_of_input(), 0),
            };
            let mut next = table.step(now.state, class);
            if table.is_undecided(next) {
                let Some((case, end)) = self.text.decide(at, self.edge) else { break false };
                (self.count_steps)(end - at);
                *self.read_until = (*self.read_until).max(end);
                (class, next) = (case, table.step(now.state, case));
            }
            if let Some(action) = table.accept(now.state, class) {
                (now.best, now.best_end, now.best_state) = (Some(action), now.at, now.state);
                now.chars_past_best = 0;
                if any_match_will_do || (width > 0 && self.ends_before_fault(&now, class, next)) {
                    break true;
                }
            }
            if width == 0 || next == StateId::DEAD {
                break true;
            }
            if self.doomed.may_stop(at) {
                if self.doomed.stops(&self.text, at, now.state) {
                    if now.best.is_some() || !self.error_depends_on_end(at) {
                        break true;
                    }
                    self.doomed.let_attempt_pass();
                }
            } else if next == now.state && width == 1 {
                self.pass_loop(&mut now, class);
            } else if let Some(pass_repeat) = table.pass_repeat {
                let fault = self.text.faults.within(at + width..input.len());
                let end = fault.map_or(input.len(), |fault| fault.start).max(at + width);
                let (state, count) = pass_repeat(next.0, &input[at + width..end]);
                (next.0, now.at) = (state, now.at + count);
                now.chars_past_best += count;
            }
            now.state = next;
            now.at += width;
            now.chars_past_best += 1;
        };
        *search = now;
        ended
    }

    /// Whether it matters how far a doomed attempt, now at `at`, would get before it fails. If so it
    /// must go on, and the error will then take the text that it has read.
    fn error_depends_on_end(&self, at: usize) -> bool {
        matches!(self.text.table.error_extent, ErrorExtent::Attempt { .. })
            || self.text.faults.within(at..self.doomed.until() + 1).is_some()
    }

    /// Whether bad bytes come now, lead to `next`, and end a match that is complete before them.
    /// They do if the rule has no opener, as `\S+` has none: what follows them is then matched as
    /// it would have been, and only they are lost to the error.
    #[inline]
    fn ends_before_fault(&self, now: &Search, class: ClassId, next: StateId) -> bool {
        let at = self.start + now.at;
        self.text.fault_at(at).is_some()
            && self.text.table.step(self.start_state(now, at), class) == next
    }

    /// Moves to the last of the ASCII characters that do what the current one, of `class`, does:
    /// stay in this state. It is for unclosed strings, and tokens longer than a stream's reads.
    fn pass_loop(&self, now: &mut Search, class: ClassId) {
        let (table, state) = (self.text.table, now.state);
        let accept = table.accept(state, class);
        let does_the_same = |byte: u8| {
            let next = table.classes.of_byte(byte);
            byte.is_ascii()
                && byte != STAND_IN
                && (next == class
                    || (table.step(state, next) == state && table.accept(state, next) == accept))
        };
        let rest = &self.text.bytes[self.start + now.at + 1..];
        let mut count = 0;
        while count < rest.len() && does_the_same(rest[count]) {
            count += 1;
        }
        now.at += count;
        if accept.is_some() { now.best_end = now.at } else { now.chars_past_best += count }
    }

    /// Whether an attempt in `state` comes to the same, whatever follows.
    fn is_certain(&self, state: StateId, any_match_will_do: bool) -> bool {
        let table = self.text.table;
        let at_end = table.accept(state, table.end_of_input());
        (any_match_will_do && table.always(|class| table.accept(state, class).is_some()))
            || table.always(|class| {
                table.step(state, class) == StateId::DEAD && table.accept(state, class) == at_end
            })
    }

    /// The attempt's match once the keywords outside the DFA have had their say. The outer `None`
    /// asks for more input.
    fn with_keywords(&self, search: &Search, from: usize) -> Option<Option<Match>> {
        let matched = search.best.map(|action| Match { action, end: self.start + search.best_end });
        let Some(keywords) = self.text.table.keywords[usize::from(self.mode.0)] else {
            return Some(matched);
        };
        // Any match ends an error run, so there is no need to wait for a longer one.
        if matched.is_some() && search.probe > 0 {
            return Some(matched);
        }
        let input = self.text.bytes;
        let matched = matched.map(|found| keywords.refine_if_host(input, from, found));
        match keywords.find_folded(input, from) {
            Folded { may_grow: true, .. } if self.edge == Edge::More => None,
            Folded { longest: Some(keyword), .. }
                if matched.is_none_or(|found| found.end <= keyword.end) =>
            {
                Some(Some(keyword))
            }
            _ => Some(matched),
        }
    }
}
