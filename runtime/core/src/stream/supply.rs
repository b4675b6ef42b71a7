//! A stream's buffer as the driver's supply of text.

use core::mem::take;

use super::buffer::Buffer;
use crate::base::{LexError, Source};
use crate::machine::{ActionId, LOOK_PAST};
use crate::scanner::{Lexer, Report, Scanner, Step, Supply};

/// 64 MiB, or all that a 16-bit target can address.
const DEFAULT_MAX_TOKEN_LEN: usize =
    if usize::BITS > 16 { (64_u32 << 20) as usize } else { usize::MAX };

/// What a feed keeps between two steps of the driver, besides its scanner.
pub(super) struct Between {
    pub(super) longest_token: usize,
    /// The fast paths may read the buffer this far: no further than the longest token from where
    /// they last gave up, and not up to bad bytes. It is 0 while a slow step must come next.
    pub(super) fast_end: usize,
    pub(super) report: Report,
    /// A look-ahead has given back items whose text is no longer in memory.
    pub(super) has_lost_items: bool,
}

impl Default for Between {
    fn default() -> Self {
        let (longest_token, report) = (DEFAULT_MAX_TOKEN_LEN, Report::default());
        Self { longest_token, fast_end: 0, report, has_lost_items: false }
    }
}

/// Where a look-ahead wants the driver to stop, as offsets in the input.
#[derive(Default)]
pub(super) struct Stops {
    /// Matches take this for the end of the input.
    pub(super) barrier: Option<usize>,
    /// The driver pauses after a skip that ends past this, so that skipped text can be let go at
    /// places that do not depend on the cuts.
    pub(super) pause_after: Option<usize>,
    pub(super) has_paused: bool,
}

pub(super) struct Partial<'a, S: Source + ?Sized> {
    pub(super) buffer: &'a Buffer<S>,
    pub(super) between: &'a mut Between,
    pub(super) stops: Option<&'a mut Stops>,
}

impl<S: Source + ?Sized> Supply for Partial<'_, S> {
    const IS_WHOLE: bool = false;

    #[expect(clippy::implicit_saturating_sub, reason = "in a debug build that would be a call")]
    fn fast_part<'a>(&self, text: &'a [u8]) -> (&'a [u8], usize) {
        let end = self.between.fast_end;
        (&text[..end], if end > LOOK_PAST { end - LOOK_PAST } else { 0 })
    }

    /// Once the fast paths have given up, this goes on to the next item. They may have read a long
    /// run of skips up to the buffer's edge, and would read the rest of it again after each.
    #[inline(never)]
    fn step<'s, T: Lexer<'s>>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        cut: ActionId,
    ) -> Step<T, T::Error> {
        let Between { longest_token, fast_end, report, has_lost_items } = self.between;
        let resume_at = scanner.offset() + take(&mut report.overhang);
        if cut == ActionId::UNDECIDED {
            scanner.move_to(resume_at..resume_at);
        }
        if take(has_lost_items) {
            return scanner.fail(LexError::TooLong);
        }
        let mut limits = self.buffer.limits(*longest_token);
        // If a callback panics, the fast paths stay closed until the next step.
        let old_fast_end = take(fast_end);
        loop {
            let barrier = self.stops.as_ref().and_then(|stops| stops.barrier);
            limits.barrier = barrier.map(|it| it.max(scanner.offset()) - scanner.base());
            let step = scanner.step(cut, &limits, report);
            let offset = scanner.offset();
            match (&step, &mut self.stops) {
                (Step::Skipped, Some(stops)) if stops.pause_after.is_some_and(|it| offset > it) => {
                    stops.has_paused = true;
                    return Step::Stopped;
                }
                (Step::Skipped, _) if cut == ActionId::UNDECIDED => continue,
                (Step::Skipped, _) => *fast_end = old_fast_end,
                (Step::Item(_), _) if report.overhang == 0 && barrier.is_none() => {
                    *fast_end = limits.for_fast_paths(scanner.bytes(), offset - scanner.base()).0;
                }
                (Step::Item(_) | Step::Stopped, _) => {}
            }
            return step;
        }
    }
}
