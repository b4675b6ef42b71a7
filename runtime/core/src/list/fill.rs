//! Making a list's items, from batches where they apply and from the driver elsewhere.
//!
//! A batch is cut ahead of the lexer, in one mode and without running callbacks. The lexer is *in
//! step* with it while it is in that mode, at the start of a match or at the end of the one before.
//! All that follows in the batch is then right. An error, a callback that bumps or a change of mode
//! puts the lexer out of step, and the driver makes items until it is in step again.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::Settings;
use super::arrays::{Arrays, Share, add_run};
use super::batch::{Batch, Matches, Order};
use super::restart::Restart;
use super::store::{FirstState, Store, StoreOf};
use super::watch::Watch;
use crate::base::{LexError, Span};
use crate::machine::{ActionId, Machine};
use crate::scanner::{Lexer, Scanner, Step, Supply};
use crate::vector::BLOCK;

/// The bytes of a list's first batch, which shows whether batches pay.
const FIRST_BATCH: usize = 1024;

/// How many plain tokens a batch must give to make up for a match that it hands to the driver, and
/// for one that it has had to run the arms on.
const COST_OF_OTHER: usize = 12;
const COST_OF_DOUBT: usize = 2;

/// How restart points are made.
pub(super) struct Saving<X> {
    /// The items from one to the next.
    pub(super) spacing: usize,
    pub(super) clone_extras: fn(&X) -> Option<X>,
}

/// Lexes all of `source`.
pub(super) fn fill_store<'s, T: Lexer<'s>>(
    source: &'s T::Source,
    extras: T::Extras,
    first_extras: Option<T::Extras>,
    first_state: FirstState<T::__Machine>,
    settings: Settings,
    saving: Saving<T::Extras>,
) -> StoreOf<'s, T> {
    let (mut scanner, text_len) =
        (Scanner::<T>::with_extras(source, extras), source.as_ref().len());
    if let Some(state) = first_state.as_deref() {
        scanner.restore(0..0, state.clone());
    }
    let mut filler = Filler::new(scanner, 0..text_len, settings, saving);
    if text_len as u64 <= settings.last_offset.into() {
        filler.fill_to(usize::MAX);
    } else {
        filler.drive_to(settings.last_offset as usize + 1);
        filler.end_too_long();
    }
    filler.arrays.trim();
    if filler.restarts.capacity() > 16 {
        filler.restarts.shrink_to_fit();
    }
    Store {
        last_reading: filler.take_reading(),
        items: filler.arrays.items,
        spans: filler.arrays.spans.into(),
        text_len,
        extras: filler.scanner.extras,
        first_extras,
        first_state,
        restarts: filler.restarts,
    }
}

pub(super) struct Filler<'s, T: Lexer<'s>> {
    pub(super) scanner: Scanner<'s, T>,
    pub(super) arrays: Arrays<T, T::Error>,
    /// Their indices count from the start of `arrays`.
    pub(super) restarts: Vec<Restart<T::Extras, T::__Machine>>,
    watch: Watch,
    /// The last item has been made.
    pub(super) is_over: bool,
    settings: Settings,
    saving: Saving<T::Extras>,
    /// The part of the source that is to be lexed, as far as is known.
    extent: Span,
    /// With this many items, a restart point is due.
    next_restart: usize,
    /// With this many items, a restart point is due or the arrays are full.
    next_stop: usize,
    batch: Option<Box<Batch>>,
    /// The bytes of the next batch.
    batch_len: usize,
    /// The action that has last put the lexer out of step. At first it is one that no batch has.
    leaving_action: ActionId,
    /// The bytes that the driver took after the last batch, if that did not pay.
    pause: usize,
}

impl<'s, T: Lexer<'s>> Filler<'s, T> {
    /// `scanner` is at the start of `extent`.
    pub(super) fn new(
        mut scanner: Scanner<'s, T>,
        extent: Span,
        settings: Settings,
        saving: Saving<T::Extras>,
    ) -> Self {
        scanner.take_recorded();
        let arrays = Arrays::new(extent.len());
        Self {
            scanner,
            next_restart: saving.spacing,
            next_stop: saving.spacing.min(arrays.spans.capacity()),
            arrays,
            restarts: Vec::new(),
            watch: Watch::default(),
            is_over: false,
            settings,
            saving,
            extent,
            batch: None,
            batch_len: settings.batch_len.min(FIRST_BATCH),
            leaving_action: ActionId::NO_MATCH,
            pause: 0,
        }
    }

    /// Ends the last stretch, and tells what was read in it.
    pub(super) fn take_reading(&mut self) -> super::restart::Reading {
        let end = self.scanner.offset();
        self.watch.take_reading(&mut self.scanner, end)
    }

    /// Makes items until the lexer has come to `target` in the source, or has no more.
    pub(super) fn fill_to(&mut self, target: usize) {
        while !self.is_over && self.scanner.offset() < target {
            let end = target.min(self.scanner.base() + self.scanner.bytes().len());
            self.extent.end = self.extent.end.max(end);
            let len = end - self.scanner.offset();
            if len < self.settings.least_len.max(1) || !self.take_batch(len) {
                self.drive_to(target);
            }
        }
    }

    /// Makes at least one item with the driver, and more until one ends at `target` or later.
    #[inline(never)]
    fn drive_to(&mut self, target: usize) {
        loop {
            let item = self.scanner.drive(
                &mut self.watch,
                #[inline(always)]
                |_| (),
                #[inline(always)]
                |(), item| item,
            );
            let Some(item) = item else { return self.is_over = true };
            self.push_current(item);
            if self.scanner.offset() >= target {
                return;
            }
        }
    }

    /// For a text whose offsets do not fit: replaces the items that end too late with an error.
    fn end_too_long(&mut self) {
        if self.scanner.offset() > self.settings.last_offset as usize && !self.is_over {
            self.arrays.items.pop();
            self.arrays.spans.pop();
        }
        let end = self.arrays.spans.last().map_or(0, |span| span[1]);
        self.scanner.move_to(end as usize..end as usize);
        if let Step::Item(error) = self.scanner.fail(LexError::TooLong) {
            self.arrays.push(self.scanner.recover(error), [end, end]);
        }
        self.restarts.clear();
    }

    #[inline(always)]
    fn push_current(&mut self, item: Result<T, T::Error>) {
        self.push(item, self.scanner.unnoted_span());
    }

    #[inline(always)]
    fn push(&mut self, item: Result<T, T::Error>, span: Span) {
        self.arrays.push(item, [span.start as u32, span.end as u32]);
        if self.arrays.len() >= self.next_stop {
            self.save_and_grow(span.end);
        }
    }

    /// Runs after an item that ends at `end`.
    #[cold]
    #[inline(never)]
    fn save_and_grow(&mut self, end: usize) {
        // A token that waits is no part of the state that is saved.
        if self.arrays.len() >= self.next_restart && !self.scanner.token_waits() {
            self.save(self.arrays.len(), end);
        }
        self.make_room(1, end);
    }

    fn make_room(&mut self, count: usize, offset: usize) {
        if !self.arrays.has_room_for(count) {
            let done = offset.saturating_sub(self.extent.start);
            self.arrays.grow(count, Share { done, left: self.extent.end.saturating_sub(offset) });
        }
        self.next_stop = self.next_restart.min(self.arrays.spans.capacity());
    }

    /// Makes a restart point after `index` items, at the offset `end`.
    pub(super) fn save(&mut self, index: usize, end: usize) {
        self.restarts.push(Restart {
            offset: end as u32,
            index,
            reading: self.watch.take_reading(&mut self.scanner, end),
            state: self.scanner.lex_state().clone(),
            extras: (self.saving.clone_extras)(&self.scanner.extras),
        });
        self.next_restart = index.saturating_add(self.saving.spacing);
    }

    /// Cuts up to `len` bytes as a batch and makes their items. Returns false if there is no
    /// cutter.
    #[inline(never)]
    fn take_batch(&mut self, len: usize) -> bool {
        let Some(cutter) = self.settings.cutter else { return false };
        if T::__Machine::starts_text(self.offset_in_text()) {
            self.drive_to(self.scanner.offset() + 1);
            return true;
        }
        let (target, mode) = (self.scanner.offset() + len, self.scanner.lex_state().mode());
        let (input, len) = (self.scanner.bytes(), len.min(self.batch_len));
        let (start, last_action) = (self.offset_in_text(), self.leaving_action);
        let order = Order { input, mode, start, len, last_action };
        let mut batch = self.batch.take().unwrap_or_else(Batch::new);
        let is_worthwhile = cutter(&mut batch, order) && {
            let (used, taken) = (self.follow(&batch.matches, order), batch.matches.end - start);
            // After a batch that ended early, the next is likely to as well.
            self.batch_len =
                (2 * taken).max(self.batch_len / 2).max(4 * BLOCK).min(self.settings.batch_len);
            let others = batch.matches.len.saturating_sub(used);
            used >= COST_OF_OTHER * others + COST_OF_DOUBT * batch.doubts()
                && taken >= len.min(2 * BLOCK)
        };
        self.batch = Some(batch);
        let shortest = self.settings.batch_len.div_ceil(8) + 8 * self.settings.least_len;
        self.pause =
            if is_worthwhile { 0 } else { (4 * self.pause).clamp(shortest, 16 * shortest) };
        if self.pause > 0 && !self.is_over && self.scanner.offset() < target {
            self.drive_to(target.min(self.scanner.offset().saturating_add(self.pause)));
        }
        true
    }

    /// A batch counts its offsets in the scanner's text, which has no BOM.
    fn offset_in_text(&self) -> usize {
        self.scanner.offset() - self.scanner.base()
    }

    fn in_source(&self, span: Span) -> Span {
        self.scanner.base() + span.start..self.scanner.base() + span.end
    }

    /// Makes items up to the end of a batch, and returns how many of its matches were plain tokens.
    #[inline(always)]
    fn follow(&mut self, matches: &Matches, order: Order<'_>) -> usize {
        let (mut next, mut used) = (0, 0);
        while !self.is_over && self.offset_in_text() < matches.end {
            if !self.is_as_ordered(order) {
                self.drive_to(0);
                continue;
            }
            let at = self.offset_in_text();
            while next < matches.len && matches.span(next).start < at {
                next += 1;
            }
            let previous_end = if next == 0 { order.start } else { matches.span(next - 1).end };
            let is_at_edge =
                at == previous_end || next < matches.len && at == matches.span(next).start;
            if !is_at_edge || !self.scanner.lex_state().is_line_open() {
                self.step(ActionId::UNDECIDED);
                continue;
            }
            let stop = self.take_plain(matches, next);
            (used, next) = (used + (stop - next), stop);
            if next == matches.len {
                self.scanner.move_to(self.in_source(matches.end..matches.end));
            } else {
                self.take_other(matches.actions[next], self.in_source(matches.span(next)), order);
            }
        }
        used
    }

    /// A callback may change the mode, and may even replace the scanner with one over another text.
    fn is_as_ordered(&self, order: Order<'_>) -> bool {
        self.scanner.lex_state().mode() == order.mode
            && (!T::__Machine::HAS_CALLBACKS || core::ptr::eq(self.scanner.bytes(), order.input))
    }

    /// One step of the driver. Unlike the driver's loop it fills no window, as the batch has the
    /// tokens that follow.
    #[inline(always)]
    fn step(&mut self, cut: ActionId) {
        match self.watch.step(&mut self.scanner, cut) {
            Step::Item(item) => {
                let item = self.scanner.recover(item);
                self.push_current(item);
            }
            Step::Skipped => {}
            Step::Stopped => self.is_over = true,
        }
    }

    /// Gives the driver a match that is not a plain token. If it is undecided, its end is a guess.
    #[inline(always)]
    fn take_other(&mut self, action: ActionId, span: Span, order: Order<'_>) {
        let end = if action == ActionId::UNDECIDED { span.start } else { span.end };
        self.scanner.move_to(span.start..end);
        self.step(action);
        if action != ActionId::UNDECIDED
            && (self.scanner.offset() != end || !self.is_as_ordered(order))
        {
            self.leaving_action = action;
        }
    }

    /// The bulk path: makes the plain tokens from `index` on, and returns the index of the first match
    /// that is not one. It does not move the scanner.
    #[inline(always)]
    fn take_plain(&mut self, matches: &Matches, mut index: usize) -> usize {
        if T::__Machine::IS_FIELDLESS {
            self.make_room(matches.len - index + BLOCK, self.scanner.offset());
        }
        if let Some(end) = add_run(&mut self.arrays, self.scanner.base(), matches, index) {
            self.note_run(matches, index..end);
            return end;
        }
        while let (action, span) = (matches.actions[index], matches.span(index))
            && action.0 < T::__Machine::VARIANTS
            && let Some(token) = self.scanner.plain_token(action, span.clone())
        {
            self.scanner.note_plain(action);
            self.push(Ok(token), self.in_source(span));
            index += 1;
        }
        index
    }

    /// Brings the state and the restart points up to date with a `run` of matches that was just added.
    #[inline(always)]
    fn note_run(&mut self, matches: &Matches, mut run: core::ops::Range<usize>) {
        while !run.is_empty() {
            let noted_items = self.arrays.len() - run.len();
            let count = self.next_restart.saturating_sub(noted_items).clamp(1, run.len());
            if T::__Machine::HAS_STATE {
                for &action in &matches.actions[run.start..][..count] {
                    self.scanner.note_plain(action);
                }
            }
            run.start += count;
            if noted_items + count >= self.next_restart {
                self.save(noted_items + count, self.in_source(matches.span(run.start - 1)).end);
            }
        }
        self.make_room(1, self.in_source(matches.span(run.end - 1)).end);
    }
}
