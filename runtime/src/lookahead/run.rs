//! Plain tokens that have been lexed ahead of a parser.
//!
//! A parser branches on each token, and often guesses wrong. If the next token is lexed only then,
//! the processor waits for the whole chain of look-ups. In a loop of their own the chains overlap,
//! and a peek is just a load.
//!
//! This is only a cache. A plain token runs no callback and leaves the state as it is, so nobody can
//! tell that it was lexed early, and it can be dropped at any time.

use alloc::vec::{IntoIter, Vec};
use core::mem;

use crate::engine::{ActionId, LOOK_PAST, Machine};
use crate::lexer::Lexer;
use crate::position::{Position, Tracker};
use crate::scanner::Scanner;
use crate::source::Sealed;
use crate::token::Token;

/// How far to lex ahead, at first and at most. The distance doubles whenever a run has been used
/// up, so no more work is wasted than has been useful.
const FEWEST_BYTES: usize = 256;
const MOST_BYTES: usize = 1024;

/// A run of fewer tokens costs more than it saves.
const FEWEST_TOKENS: usize = 6;

/// After runs that were short or in vain, up to so many tokens are lexed one at a time.
const LONGEST_PAUSE: usize = 64;

pub struct Run<Item> {
    /// The tokens. They are `offered` to be handed out directly, or else are `waiting` behind other
    /// peeked items. At most one of the two has any.
    offered: IntoIter<Item>,
    waiting: IntoIter<Item>,
    /// If the items have positions: the start and position of the last, and the tracker after it.
    pub(super) last_located: Option<(usize, Position, Tracker)>,
    distance: usize,
    /// The tokens left in this pause, and the length of the next.
    pause: usize,
    next_pause: usize,
}

impl<Item> Run<Item> {
    /// It starts with a pause, so that a short text allocates nothing.
    pub(super) fn new() -> Self {
        Self {
            offered: IntoIter::default(),
            waiting: IntoIter::default(),
            last_located: None,
            distance: FEWEST_BYTES,
            pause: LONGEST_PAUSE / 2,
            next_pause: 1,
        }
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.offered.len() == 0 && self.waiting.len() == 0
    }

    /// The first token, if it may be handed out directly.
    #[inline(always)]
    pub(super) fn peek(&self, with_position: bool) -> Option<&Item> {
        self.offered.as_slice().first().filter(|_| !with_position || self.last_located.is_some())
    }

    #[inline(always)]
    pub(super) fn pop(&mut self, with_position: bool) -> Option<Item> {
        if with_position && self.last_located.is_none() { None } else { self.offered.next() }
    }

    /// Takes the first token to be a peeked item. The others wait until that has been taken.
    #[inline(always)]
    pub(super) fn pull(&mut self) -> Option<Item> {
        if self.offered.len() > 0 {
            mem::swap(&mut self.offered, &mut self.waiting);
        }
        self.waiting.next()
    }

    /// Notes that no other item comes first.
    #[inline(always)]
    pub(super) fn offer(&mut self) {
        if self.waiting.len() > 0 {
            mem::swap(&mut self.offered, &mut self.waiting);
        }
    }

    pub(super) fn waiting(&mut self) -> &mut [Item] {
        self.waiting.as_mut_slice()
    }

    /// Drops the tokens, and tells whether there were any.
    #[inline]
    pub(super) fn forget(&mut self) -> bool {
        self.last_located = None;
        if self.is_empty() {
            return false;
        }
        (self.distance, self.pause) = (FEWEST_BYTES, LONGEST_PAUSE);
        (self.offered, self.waiting) = Default::default();
        true
    }

    /// Counts a token that is wanted while the run is empty, and tells whether to lex ahead.
    #[inline(always)]
    pub(super) fn is_due(&mut self) -> bool {
        if self.pause == 0 {
            return true;
        }
        self.pause -= 1;
        false
    }
}

impl<'s, T: Lexer<'s>, E> Run<Result<Token<'s, T>, E>> {
    /// Lexes the plain tokens that come next, and leaves `scanner` where it is.
    #[inline(never)]
    pub(super) fn refill(&mut self, scanner: &mut Scanner<'s, T>) {
        self.last_located = None;
        let mut items = Vec::with_capacity(self.distance / 4);
        let (text, base, bytes) = (scanner.text, scanner.base, scanner.bytes());
        let cursor = &mut scanner.cursor;
        let (start, from) = (cursor.start, cursor.end);
        let end = bytes.len().min(from + self.distance);
        // A callback on a stream sees text that may go on, so the end is never trusted.
        let sure_until = end.saturating_sub(LOOK_PAST);
        let action = loop {
            let action = cursor.cut(&bytes[..end], sure_until);
            if action.0 >= T::__Machine::VARIANTS {
                break action;
            }
            let Ok(kind) = T::__token(action.0.into(), text, cursor.start..cursor.end) else {
                break action;
            };
            let span = base + cursor.start..base + cursor.end;
            items.push(Ok(Token { kind, text: T::Source::EMPTY, span, position: Position::START }));
        };
        (cursor.start, cursor.end) = (start, from);
        cursor.forget_window();
        self.distance = MOST_BYTES.min(2 * self.distance);
        let is_short = items.len() < FEWEST_TOKENS;
        self.waiting = items.into_iter();
        self.next_pause = if is_short { LONGEST_PAUSE.min(2 * self.next_pause) } else { 1 };
        // What has ended the run is left to the driver, unless that was only the distance.
        self.pause = if is_short || action != ActionId::UNDECIDED { self.next_pause } else { 0 };
    }
}
