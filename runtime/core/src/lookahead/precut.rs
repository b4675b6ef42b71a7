//! Matches that have been cut in a batch, ahead of a parser.
//!
//! A parser branches on each token, and often guesses wrong. If the next token is cut only then,
//! the processor waits for the whole chain of look-ups. With a batch, a token is a few loads away.
//!
//! This is only a cache. Cutting runs no user code, and a match is used only when the scanner has
//! come, in the batch's mode, to its start or to the end of the one before.

use alloc::boxed::Box;

use crate::batch::cut::{BATCH, Batch, Order, REACH};
use crate::engine::{ActionId, LOOK_PAST, Machine, ModeId};
use crate::lexer::Lexer;
use crate::scanner::Scanner;
use crate::source::floor_boundary;
use crate::token::Span;
use crate::vector::classifier::Best;

/// A batch's arrays are worth setting up only after so many tokens, and with so many bytes to go.
const FIRST_PAUSE: usize = 64;
const FEWEST_BYTES: usize = 1024;

/// The bytes that a batch is shown. Even after rounding down to a whole character, they are so many
/// that it need not make a padded copy.
const SHOWN: usize = REACH + 3;

/// After a mode that has no batches, so many tokens are cut singly before the next try.
const PAUSE: usize = 4;

pub struct Precut {
    batch: Option<Box<Batch>>,
    /// The index of the next match.
    next: usize,
    /// How many matches can be trusted, and where the last of them ends.
    len: usize,
    end: usize,
    /// `len` if the scanner is known to be just before the next match, and else 0.
    usable: usize,
    origin: Origin,
    pause: usize,
}

/// The mode of a batch, and the address and length of its text. A callback can change any of them.
type Origin = (ModeId, usize, usize);

fn origin<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> Origin {
    (scanner.cursor.mode(), scanner.bytes().as_ptr().addr(), scanner.bytes().len())
}

impl Precut {
    pub(super) fn new() -> Self {
        let origin = (ModeId(0), 0, 0);
        Self { batch: None, next: 0, len: 0, end: 0, usable: 0, origin, pause: FIRST_PAUSE }
    }

    /// The next match, if the scanner is known to be just before it.
    #[inline(always)]
    pub(super) fn peek(&self) -> Option<(ActionId, Span)> {
        let matches = &self.batch.as_ref().filter(|_| self.next < self.usable)?.matches;
        let index = self.next % BATCH;
        Some((matches.actions[index], matches.span(index)))
    }

    #[inline(always)]
    pub(super) fn advance(&mut self) {
        self.next += 1;
    }

    /// Notes that the scanner may move by other means.
    #[inline(always)]
    pub(super) fn desync(&mut self) {
        self.usable = 0;
    }

    /// Finds the scanner's place among the matches, and cuts more if it has passed them all.
    #[inline(always)]
    pub(super) fn resync<'s, T: Lexer<'s>>(&mut self, scanner: &mut Scanner<'s, T>) {
        if self.pause > 0 {
            self.pause -= 1;
        } else {
            self.seek(scanner);
        }
    }

    #[inline(never)]
    fn seek<'s, T: Lexer<'s>>(&mut self, scanner: &mut Scanner<'s, T>) {
        let (offset, origin) = (scanner.cursor.end, origin(scanner));
        if offset >= self.end || (origin.1, origin.2) != (self.origin.1, self.origin.2) {
            self.refill::<T::__Machine>(scanner.bytes(), offset, origin);
        }
        self.usable = 0;
        let Some(Batch { matches, .. }) = self.batch.as_deref() else { return };
        while self.next > 0 && matches.span(self.next - 1).start >= offset {
            self.next -= 1;
        }
        while self.next < self.len && matches.span(self.next).start < offset {
            self.next += 1;
        }
        let last_end = self.next.checked_sub(1).map_or(matches.base, |last| matches.span(last).end);
        if self.next < self.len
            && origin == self.origin
            && (offset == last_end || offset == matches.span(self.next).start)
        {
            self.usable = self.len;
            // The scanner will be moved without its window.
            scanner.cursor.forget_window();
        }
    }

    /// The batch is shown only its own stretch of the text, so that no long match is read in vain.
    /// As on a stream, a match is trusted only if it ends well before that edge.
    fn refill<M: Machine>(&mut self, text: &[u8], start: usize, origin: Origin) {
        (self.next, self.len, self.end, self.origin) = (0, 0, 0, origin);
        let end = floor_boundary(text, start + SHOWN, M::TABLE.classes.is_text);
        if end - start < FEWEST_BYTES {
            self.pause = FEWEST_BYTES;
            return;
        }
        let (input, len) = (&text[..end], BATCH.min(end - start));
        let order = Order { input, mode: origin.0, start, len, last_action: ActionId::NO_MATCH };
        let batch = self.batch.get_or_insert_with(Batch::new);
        if !batch.cut::<M, Best>(order) {
            self.pause = PAUSE;
            return;
        }
        let matches = &batch.matches;
        let is_sure = |&index: &usize| matches.span(index).end + LOOK_PAST <= end;
        // With no match to trust, the driver takes the whole stretch.
        (self.len, self.end) = (0..matches.len)
            .rfind(is_sure)
            .map_or((0, end), |last| (last + 1, matches.span(last).end));
    }
}
