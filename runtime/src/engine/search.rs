//! The table-driven search for the next match or error run. It can stop at the edge of a stream's
//! buffer and go on later.

use super::doomed::Doomed;
use super::keywords::Folded;
use super::table::StateId;
use super::view::View;
use super::{ActionId, ClassId, Edge, Found, Match, ModeId, Table};
use crate::LexError;

/// Offsets count from the start of the token, so that the buffer may move.
#[derive(Clone, Copy)]
pub(crate) struct Search {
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

pub(crate) struct Searcher<'a> {
    pub(crate) table: &'a Table,
    pub(crate) mode: ModeId,
    pub(crate) view: View<'a>,
    pub(crate) start: usize,
    pub(crate) doomed: Doomed<'a>,
    pub(crate) count_steps: fn(usize),
}

impl Search {
    pub(crate) const NEW: Self = Self::from(0, StateId::DEAD);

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
    pub(crate) fn run(&mut self, search: &mut Search) -> Option<(Found, usize)> {
        let (table, input) = (self.table, self.view.bytes);
        let unrecognized = |len| Some((Found::Error(LexError::Unrecognized), len));
        loop {
            let from = self.start + search.probe;
            if from == input.len() {
                return match self.view.edge {
                    Edge::More => None,
                    _ if search.probe > 0 => unrecognized(search.probe),
                    Edge::Fault(len, error) => Some((Found::Error(error), usize::from(len))),
                    Edge::End => Some((Found::End, 0)),
                };
            }
            if search.state == StateId::DEAD {
                self.doomed.begin_attempt(table, input, from);
                *search = Search::from(search.probe, table.start(self.mode, input, from));
            }
            let resumed_at = search.at;
            let ended = self.attempt(search);
            (self.count_steps)(search.at - resumed_at + 1);
            if !ended {
                return None;
            }
            let matched = self.with_keywords(search, from)?;
            if search.chars_past_best > table.patience {
                self.doomed.insert(table, input, self.start + search.best_end, search.best_state);
            }
            let cut_short =
                matches!(self.view.edge, Edge::Fault(..)) && self.start + search.at == input.len();
            match matched {
                _ if search.probe > 0 && (cut_short || matched.is_some()) => {
                    return unrecognized(search.probe);
                }
                Some(found) => return Some((Found::Action(found.action), found.end - from)),
                None if cut_short => return Some((Found::Error(LexError::CutShort), search.at)),
                None => {}
            }
            let next = search.probe + table.classes.read(input, from).1;
            if table.one_error_per_char {
                return unrecognized(next);
            }
            *search = Search::from(next, StateId::DEAD);
        }
    }

    /// Runs the DFA as far as it goes, and tells whether the attempt is over.
    fn attempt(&mut self, search: &mut Search) -> bool {
        let (table, input) = (self.table, self.view.bytes);
        // An error run ends wherever anything matches, however long.
        let any_match_will_do = search.probe > 0;
        let mut now = *search;
        let ended = loop {
            let (class, width) = match self.view.edge {
                _ if self.start + now.at < input.len() => {
                    table.classes.read(input, self.start + now.at)
                }
                Edge::More if !self.is_certain(now.state, any_match_will_do) => break false,
                Edge::More | Edge::End => (table.nothing(), 0),
                Edge::Fault(..) => (table.classes.of(char::REPLACEMENT_CHARACTER as usize), 0),
            };
            if let Some(action) = table.accept(now.state, class) {
                (now.best, now.best_end, now.best_state) = (Some(action), now.at, now.state);
                now.chars_past_best = 0;
                if any_match_will_do {
                    break true;
                }
            }
            let next = table.step(now.state, class);
            if width == 0
                || next == StateId::DEAD
                || (self.doomed.any() && self.doomed.stops(table, now.state, class))
            {
                break true;
            }
            if next == now.state && width == 1 && !self.doomed.any() {
                self.pass_loop(&mut now, class);
            }
            now.state = next;
            now.at += width;
            now.chars_past_best += 1;
        };
        *search = now;
        ended
    }

    /// Moves to the last of the ASCII characters that do what the current one, of `class`, does:
    /// stay in this state. It is for tokens that are longer than a stream's reads.
    #[inline]
    fn pass_loop(&self, now: &mut Search, class: ClassId) {
        let (table, state) = (self.table, now.state);
        let accept = table.accept(state, class);
        let does_the_same = |&&byte: &&u8| {
            let next = table.classes.of_byte(byte);
            byte.is_ascii()
                && (next == class
                    || (table.step(state, next) == state && table.accept(state, next) == accept))
        };
        let count =
            self.view.bytes[self.start + now.at + 1..].iter().take_while(does_the_same).count();
        now.at += count;
        if accept.is_some() { now.best_end = now.at } else { now.chars_past_best += count }
    }

    /// Whether an attempt in `state` comes to the same, whatever follows.
    fn is_certain(&self, state: StateId, any_match_will_do: bool) -> bool {
        let table = self.table;
        let at_end = table.accept(state, table.nothing());
        (any_match_will_do && table.always(|class| table.accept(state, class).is_some()))
            || table.always(|class| {
                table.step(state, class) == StateId::DEAD && table.accept(state, class) == at_end
            })
    }

    /// The attempt's match once the keywords outside the DFA have had their say. The outer `None`
    /// asks for more input.
    fn with_keywords(&self, search: &Search, from: usize) -> Option<Option<Match>> {
        let matched = search.best.map(|action| Match { action, end: self.start + search.best_end });
        let Some(keywords) = self.table.keywords[usize::from(self.mode.0)] else {
            return Some(matched);
        };
        let input = self.view.bytes;
        let matched = matched.map(|found| keywords.refine_if_host(input, from, found));
        match keywords.find_folded(input, from) {
            Folded { may_grow: true, .. } if self.view.edge == Edge::More => None,
            Folded { longest: Some(keyword), .. }
                if matched.is_none_or(|found| found.end <= keyword.end) =>
            {
                Some(Some(keyword))
            }
            _ => Some(matched),
        }
    }
}
