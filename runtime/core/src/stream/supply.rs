//! A stream's buffer as the driver's supply of text.

use super::buffer::Buffer;
use crate::engine::{ActionId, Bounds, LOOK_PAST, Pending};
use crate::error::LexError;
use crate::lexer::Lexer;
use crate::scanner::{Scanner, Step, Supply};
use crate::source::Source;

const DEFAULT_MAX_TOKEN_LEN: usize = 64 << 20;

/// What a feed keeps between two steps of the driver, besides its scanner.
pub(crate) struct Limits {
    pub(crate) longest_token: usize,
    /// The fast paths may read the buffer this far: no further than the longest token from where
    /// they last gave up, and not up to bad bytes. It is 0 while a slow step must come next.
    fast_end: usize,
    pending: Pending,
    /// The bytes to pass over first: the rest of a match whose bad bytes were the last item.
    pub(crate) overhang: usize,
    /// A look-ahead has given back items whose text is no longer in memory.
    pub(crate) has_lost_items: bool,
    /// The driver pauses after each skip that ends past this offset of the input, so that a
    /// look-ahead can let go of skipped text at places that do not depend on the cuts.
    pub(crate) pause_after: usize,
    pub(crate) is_paused: bool,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            longest_token: DEFAULT_MAX_TOKEN_LEN,
            fast_end: 0,
            pending: Pending::default(),
            overhang: 0,
            has_lost_items: false,
            pause_after: usize::MAX,
            is_paused: false,
        }
    }
}

impl Limits {
    pub(crate) fn close_fast_paths(&mut self) {
        self.fast_end = 0;
    }

    pub(super) fn set_longest_token(&mut self, bytes: usize) {
        (self.longest_token, self.fast_end, self.pending) = (bytes, 0, Pending::default());
    }
}

pub(crate) struct Partial<'a, S: Source + ?Sized> {
    pub(crate) buffer: &'a Buffer<S>,
    pub(crate) limits: &'a mut Limits,
}

impl<S: Source + ?Sized> Partial<'_, S> {
    /// Calls [`Scanner::step`]. With a `barrier`, matches take that for the end of the input.
    pub(crate) fn step_until<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
        barrier: Option<usize>,
    ) -> Step<T, T::Error> {
        let Limits { longest_token, fast_end, pending, overhang, has_lost_items, .. } = self.limits;
        if *overhang > 0 {
            debug_assert!(cut == ActionId::UNDECIDED);
            scanner.cursor.extend_to(scanner.cursor.end + core::mem::take(overhang));
        }
        if core::mem::take(has_lost_items) {
            scanner.cursor.start = scanner.cursor.end;
            return Step::Item(scanner.fail(LexError::TooLong));
        }
        let mut bounds = Bounds {
            edge: self.buffer.edge(),
            longest_token: *longest_token,
            faults: self.buffer.faults(),
            pending: Some(pending),
            ..Bounds::whole(scanner.bytes().len())
        };
        if let Some(barrier) = barrier {
            bounds.end_at(barrier);
        }
        // If a callback panics, the fast paths stay closed until the next step.
        *fast_end = 0;
        let step = scanner.step(cut, &mut bounds);
        *overhang = bounds.overhang;
        if *overhang > 0 {
            scanner.cursor.forget_window();
        } else if !matches!(step, Step::Stopped) {
            *fast_end = bounds.fast_bounds(scanner.cursor.end).0;
        }
        step
    }
}

impl<S: Source + ?Sized> Supply for Partial<'_, S> {
    const IS_WHOLE: bool = false;

    #[inline(always)]
    #[expect(clippy::implicit_saturating_sub, reason = "in a debug build that would be a call")]
    fn fast_part<'a>(&self, text: &'a [u8]) -> (&'a [u8], usize) {
        let end = self.limits.fast_end;
        (&text[..end], if end > LOOK_PAST { end - LOOK_PAST } else { 0 })
    }

    #[inline(never)]
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error> {
        let step = self.step_until(scanner, cut, None);
        let pause_after = self.limits.pause_after.saturating_sub(scanner.base);
        if matches!(step, Step::Skipped(_)) {
            // The fast paths pass over skips without a pause.
            if self.limits.fast_end > pause_after {
                self.limits.close_fast_paths();
            }
            if scanner.cursor.end > pause_after {
                self.limits.is_paused = true;
                return Step::Stopped;
            }
        }
        step
    }
}
