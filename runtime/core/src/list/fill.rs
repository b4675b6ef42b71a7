//! Making a list's items, from batches where they apply and from the driver elsewhere.
//!
//! A batch is cut ahead of the lexer, in one mode and without running callbacks. The lexer is *in
//! step* with it while it is in that mode, at the start of a match or at the end of the one before.
//! All that follows in the batch is then right. An error, a callback that bumps or a change of mode
//! puts the lexer out of step, and the driver makes items until it is in step again.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::arrays::{Arrays, Progress, add_run};
use super::checkpoint::Checkpoint;
use super::settings::Settings;
use super::store::{Store, StoreOf};
use super::watch::Watch;
use crate::batch::cut::{Batch, Matches, Order};
use crate::batch::plan::Batches;
use crate::engine::{ActionId, LexState, Machine};
use crate::error::LexError;
use crate::lexer::Lexer;
use crate::scanner::{Scanner, Step, Supply};
use crate::token::Span;
use crate::vector::BLOCK;

/// After a batch that was mostly wasted, the driver takes up to this many eighths of a batch.
const LONGEST_PAUSE: usize = 64;

/// How checkpoints are made.
pub(super) struct Saving<X> {
    /// The items from one to the next.
    pub(super) spacing: usize,
    pub(super) clone_extras: fn(&X) -> Option<X>,
}

/// Lexes all of `source`.
#[inline]
pub(super) fn fill_store<'s, T: Lexer<'s>>(
    source: &'s T::Source,
    extras: T::Extras,
    first_extras: Option<T::Extras>,
    settings: Settings,
    saving: Saving<T::Extras>,
) -> StoreOf<'s, T> {
    let (scanner, text_len) = (Scanner::<T>::with_extras(source, extras), source.as_ref().len());
    let mut filler = Filler::new(scanner, 0..text_len, settings, saving);
    if text_len <= settings.last_offset as usize {
        filler.fill_to(usize::MAX);
    } else {
        filler.drive_to(settings.last_offset as usize + 1);
        filler.end_too_long();
    }
    filler.arrays.trim();
    if filler.checkpoints.capacity() > 16 {
        filler.checkpoints.shrink_to_fit();
    }
    Store {
        last_reading: filler.watch.take_reading(filler.scanner.cursor.end),
        items: filler.arrays.items,
        spans: filler.arrays.spans.into(),
        text_len,
        extras: filler.scanner.extras,
        first_extras,
        checkpoints: filler.checkpoints,
    }
}

pub(super) struct Filler<'s, T: Lexer<'s>> {
    pub(super) scanner: Scanner<'s, T>,
    pub(super) arrays: Arrays<T, T::Error>,
    /// Their indices count from the start of `arrays`.
    pub(super) checkpoints: Vec<Checkpoint<T::Extras, T::__Machine>>,
    pub(super) watch: Watch,
    /// The last item has been made.
    pub(super) is_over: bool,
    settings: Settings,
    saving: Saving<T::Extras>,
    /// The part of the source that is to be lexed, as far as is known.
    extent: Span,
    /// With this many items, a checkpoint is due.
    next_checkpoint: usize,
    /// With this many items, a checkpoint is due or the arrays are full.
    next_stop: usize,
    batch: Option<Box<Batch>>,
    /// The bytes of the next batch.
    batch_len: usize,
    /// The action that has last put the lexer out of step. At first it is one that no batch has.
    leaving_action: ActionId,
    /// How many eighths of a batch the driver last took after a wasted batch.
    pause: usize,
}

impl<'s, T: Lexer<'s>> Filler<'s, T> {
    /// `scanner` is at the start of `extent`.
    #[inline]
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
            next_checkpoint: saving.spacing,
            next_stop: saving.spacing.min(arrays.spans.capacity()),
            arrays,
            checkpoints: Vec::new(),
            watch: Watch::default(),
            is_over: false,
            settings,
            saving,
            extent,
            batch: None,
            batch_len: settings.batch_len,
            leaving_action: ActionId::NO_MATCH,
            pause: 0,
        }
    }

    /// Where the lexer is in the source.
    #[inline(always)]
    pub(super) fn offset(&self) -> usize {
        self.scanner.base + self.scanner.cursor.end
    }

    /// Whether the items so far depend on nothing that lexing from here would do differently.
    #[inline]
    pub(super) fn is_settled(&self) -> bool {
        !self.watch.is_unsettled && self.scanner.cursor.state.is_line_open()
    }

    /// Makes items until the lexer has come to `target` in the source, or has no more.
    #[inline]
    pub(super) fn fill_to(&mut self, target: usize) {
        while !self.is_over && self.offset() < target {
            let end = target.min(self.scanner.base + self.scanner.bytes().len());
            self.extent.end = self.extent.end.max(end);
            let len = end - self.offset();
            if len < self.settings.least_len.max(1) || !self.take_batch(len) {
                self.drive_to(target);
            }
        }
    }

    /// Makes at least one item with the driver, and more until one ends at `target` or later.
    #[inline(never)]
    fn drive_to(&mut self, target: usize) {
        loop {
            self.watch.is_unsettled = false;
            let item = self.scanner.drive(
                &mut self.watch,
                #[inline(always)]
                |_| (),
                #[inline(always)]
                |(), item| item,
            );
            let Some(item) = item else { return self.is_over = true };
            self.push_current(item);
            if self.offset() >= target {
                return;
            }
        }
    }

    /// For a text whose offsets do not fit: replaces the items that end too late with an error.
    fn end_too_long(&mut self) {
        if self.offset() > self.settings.last_offset as usize && !self.is_over {
            self.arrays.items.pop();
            self.arrays.spans.pop();
        }
        let end = self.arrays.spans.last().map_or(0, |span| span[1]);
        let at = (end as usize).saturating_sub(self.scanner.base);
        self.scanner.cursor.move_to(at, at);
        let error = self.scanner.fail(LexError::TooLong);
        self.arrays.push(error, [end, end]);
        self.checkpoints.clear();
    }

    #[inline(always)]
    fn push_current(&mut self, item: Result<T, T::Error>) {
        self.push(item, self.scanner.cursor.start..self.scanner.cursor.end);
    }

    /// `span` is in the scanner's text.
    #[inline(always)]
    fn push(&mut self, item: Result<T, T::Error>, span: Span) {
        let base = self.scanner.base;
        self.arrays.push(item, [(base + span.start) as u32, (base + span.end) as u32]);
        if self.arrays.len() >= self.next_stop {
            self.save_and_grow(span.end);
        }
    }

    /// Runs after an item that ends at `end` in the scanner's text.
    #[cold]
    #[inline(never)]
    fn save_and_grow(&mut self, end: usize) {
        if self.arrays.len() >= self.next_checkpoint && self.is_settled() {
            self.save(self.arrays.len(), end);
        }
        self.make_room(1, end);
    }

    fn make_room(&mut self, count: usize, end: usize) {
        if !self.arrays.has_room_for(count) {
            let offset = self.scanner.base + end;
            let done = offset.saturating_sub(self.extent.start);
            self.arrays
                .grow(count, Progress { done, left: self.extent.end.saturating_sub(offset) });
        }
        self.next_stop = self.next_checkpoint.min(self.arrays.spans.capacity());
    }

    /// Makes a checkpoint after `index` items, at `end` in the scanner's text.
    #[inline]
    pub(super) fn save(&mut self, index: usize, end: usize) {
        self.checkpoints.push(Checkpoint {
            offset: (self.scanner.base + end) as u32,
            index,
            reading: self.watch.take_reading(end),
            state: self.scanner.cursor.state.clone(),
            extras: (self.saving.clone_extras)(&self.scanner.extras),
        });
        self.next_checkpoint = index.saturating_add(self.saving.spacing);
    }

    /// Cuts up to `len` bytes as a batch and makes their items. Returns false if there is no
    /// cutter.
    #[inline(never)]
    fn take_batch(&mut self, len: usize) -> bool {
        let Some(cutter) = self.settings.cutter else { return false };
        let (target, cursor) = (self.offset() + len, &self.scanner.cursor);
        let (input, len) = (self.scanner.bytes(), len.min(self.batch_len));
        let (mode, start, last_action) = (cursor.mode(), cursor.end, self.leaving_action);
        let order = Order { input, mode, start, len, last_action };
        let mut batch = self.batch.take().unwrap_or_else(Batch::new);
        let is_worthwhile = cutter(&mut batch, order) && {
            let (used, taken) = (self.follow(&batch.matches, order), batch.matches.end - start);
            // After a batch that ended early, the next is likely to as well.
            self.batch_len =
                (2 * taken).max(self.batch_len / 2).max(4 * BLOCK).min(self.settings.batch_len);
            2 * used >= batch.matches.len && taken >= len.min(2 * BLOCK)
        };
        self.batch = Some(batch);
        self.pause = if is_worthwhile { 0 } else { (2 * self.pause).clamp(1, LONGEST_PAUSE) };
        if self.pause > 1 && !self.is_over && self.offset() < target {
            self.drive_to(target.min(self.offset() + self.pause * self.settings.batch_len / 8));
        }
        true
    }

    /// Makes items up to the end of a batch, and returns how many of its matches it could use.
    #[inline(always)]
    fn follow(&mut self, matches: &Matches, order: Order<'_>) -> usize {
        let (mut next, mut used) = (0, 0);
        while !self.is_over && self.scanner.cursor.end < matches.end {
            if !self.scanner.cursor.state.is_line_open() {
                self.open_line();
                continue;
            }
            let at = self.scanner.cursor.end;
            while next < matches.len && matches.span(next).start < at {
                next += 1;
            }
            let previous_end = if next == 0 { order.start } else { matches.span(next - 1).end };
            let is_at_edge =
                at == previous_end || next < matches.len && at == matches.span(next).start;
            if is_at_edge && self.is_as_ordered(order) {
                let stop = self.take_matches(matches, order, next);
                (used, next) = (used + (stop - next), stop);
            } else {
                self.drive_to(0);
            }
        }
        used
    }

    /// A callback may change the mode, and may even replace the scanner with one over another text.
    #[inline(always)]
    fn is_as_ordered(&self, order: Order<'_>) -> bool {
        self.scanner.cursor.mode() == order.mode
            && (!T::__Machine::HAS_CALLBACKS || core::ptr::eq(self.scanner.bytes(), order.input))
    }

    /// Takes one step towards the first token of a line. It uses no window, as the batch has the
    /// tokens that follow.
    #[inline(always)]
    fn open_line(&mut self) {
        if self.scanner.cursor.open_usual_line(self.scanner.bytes()) {
            return;
        }
        match self.watch.step(&mut self.scanner, ActionId::UNDECIDED) {
            Step::Item(item) => self.push_current(item),
            Step::Skipped(_) => {}
            Step::Stopped => self.is_over = true,
        }
    }

    /// Takes the matches from `index` on while the lexer stays in step. Returns the next one.
    #[inline(always)]
    fn take_matches(&mut self, matches: &Matches, order: Order<'_>, mut index: usize) -> usize {
        self.watch.is_unsettled = false;
        while index < matches.len {
            if T::__Machine::IS_FIELDLESS && !self.arrays.has_room_for(matches.len - index + BLOCK)
            {
                self.make_room(matches.len - index + BLOCK, matches.span(index).start);
            }
            if let Some(end) = add_run(&mut self.arrays, self.scanner.base, matches, index) {
                self.note_run(matches, index..end);
                index = end;
                continue;
            }
            let (action, span) = (matches.actions[index], matches.span(index));
            let is_plain = action.0 < T::__Machine::VARIANTS;
            if is_plain
                && let Ok(token) = T::__token(action.0.into(), self.scanner.text, span.clone())
            {
                self.scanner.cursor.state.note_plain(action);
                self.push(Ok(token), span);
            } else if is_plain || action == ActionId::UNDECIDED {
                self.scanner.cursor.move_to(span.start, span.start);
                if !self.take_by_arms(span.end) {
                    return index;
                }
            } else {
                self.scanner.cursor.move_to(span.start, span.end);
                if let Step::Item(item) = self.watch.act(&mut self.scanner, action) {
                    self.push_current(item);
                }
                if self.scanner.cursor.end != span.end || !self.is_as_ordered(order) {
                    self.leaving_action = action;
                    return index + 1;
                }
                if !self.is_settled() {
                    return index + 1;
                }
            }
            index += 1;
        }
        self.scanner.cursor.move_to(matches.end, matches.end);
        index
    }

    /// Makes at least one item, and more up to `end` while they are plain tokens that the arms can
    /// find. Returns whether the last was such a token and ends there. Most undecided matches are a
    /// run of operators such as `::<`, for which the driver would fill a whole window.
    #[inline(never)]
    fn take_by_arms(&mut self, end: usize) -> bool {
        while self.scanner.cursor.end < end {
            let action = self.scanner.cursor.cut_by_arms(self.scanner.bytes());
            let span = self.scanner.cursor.start..self.scanner.cursor.end;
            if action.0 < T::__Machine::VARIANTS
                && let Ok(token) = T::__token(action.0.into(), self.scanner.text, span.clone())
            {
                self.scanner.cursor.state.note_plain(action);
                self.push(Ok(token), span);
            } else {
                self.scanner.cursor.put_back();
                self.drive_to(0);
                return false;
            }
        }
        self.scanner.cursor.end == end
    }

    /// Brings the state and the checkpoints up to date with a `run` of matches that was just added.
    #[inline(always)]
    fn note_run(&mut self, matches: &Matches, mut run: core::ops::Range<usize>) {
        while !run.is_empty() {
            let noted_items = self.arrays.len() - run.len();
            let count = self.next_checkpoint.saturating_sub(noted_items).clamp(1, run.len());
            if LexState::<T::__Machine>::CAN_CHANGE {
                for &action in &matches.actions[run.start..][..count] {
                    self.scanner.cursor.state.note_plain(action);
                }
            }
            run.start += count;
            if noted_items + count >= self.next_checkpoint {
                self.save(noted_items + count, matches.span(run.start - 1).end);
            }
        }
        self.make_room(1, matches.span(run.end - 1).end);
    }
}
