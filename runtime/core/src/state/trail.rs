//! The states between peeked tokens, without a copy of the stacks for each.
//!
//! A trail holds one whole state, the first. Each later one is a [`Change`] from the one before.

use alloc::collections::VecDeque;

use super::layout::{Line, Width};
use super::modes::Frame;
use super::stack::Stack;
use super::{Ending, LexState};
use crate::base::LexError;
use crate::machine::{ContextId, Machine, ModeId, Part};

/// A stack was popped down to `kept` values, and then pushed up to `len`.
#[derive(Clone, Copy, Default)]
struct Edit {
    kept: u16,
    len: u16,
}

impl<T: Copy> Stack<T> {
    /// The edit since the last call. The values that it has pushed are added to `pushed`.
    fn take_edit(&mut self, pushed: &mut VecDeque<T>) -> Edit {
        let edit = Edit { kept: self.untouched, len: self.len() };
        pushed.extend((edit.kept..edit.len).map(|index| self.at(index)));
        self.untouched = edit.len;
        edit
    }

    /// Undoes the last call of [`take_edit`](Self::take_edit), which gave `edit`.
    fn return_edit(&mut self, edit: Edit, pushed: &mut VecDeque<T>) {
        pushed.truncate(pushed.len() - usize::from(edit.len - edit.kept));
        self.untouched = self.untouched.min(edit.kept);
    }

    /// Makes `edit`, whose values are the first of `pushed`.
    fn apply(&mut self, edit: Edit, pushed: &mut VecDeque<T>) {
        self.truncate(edit.kept);
        // The values come from a stack that had room for them.
        pushed.drain(..usize::from(edit.len - edit.kept)).for_each(|value| _ = self.push(value));
    }

    /// Takes the edit of `later`, and makes it at once.
    #[inline(always)]
    fn catch_up(&mut self, later: &mut Self) {
        // Most tokens leave a stack alone.
        if later.untouched == later.len() && self.len() == later.len() {
            return;
        }
        crate::base::rarely();
        self.truncate(later.untouched);
        while self.len() < later.len() {
            _ = self.push(later.at(self.len()));
        }
        later.untouched = later.len();
    }
}

/// A state, with an edit in place of each stack.
pub(crate) struct Change<M: Machine> {
    modes: Part<M::Modes, (ModeId, Edit)>,
    layout: Part<M::Layout, (Line, Edit)>,
    rest: (ModeId, ContextId, Ending, Option<LexError>),
}

impl<M: Machine> Clone for Change<M> {
    fn clone(&self) -> Self {
        Self { modes: self.modes.clone(), layout: self.layout.clone(), rest: self.rest }
    }
}

pub(crate) struct Trail<M: Machine> {
    pub(crate) first: LexState<M>,
    /// What the changes have pushed, in their order.
    frames: Part<M::Modes, VecDeque<Frame>>,
    widths: Part<M::Layout, VecDeque<Width>>,
}

impl<M: Machine> Clone for Trail<M> {
    fn clone(&self) -> Self {
        Self { first: self.first.clone(), frames: self.frames.clone(), widths: self.widths.clone() }
    }
}

impl<M: Machine> Trail<M> {
    /// A trail that knows no state yet.
    pub(crate) fn new() -> Self {
        Self { first: LexState::default(), frames: Part::default(), widths: Part::default() }
    }

    /// Makes `state` the first. Every change must have been applied.
    #[inline(always)]
    pub(crate) fn start_at(&mut self, state: &mut LexState<M>) {
        let first = &mut self.first;
        (first.previous, first.ending) = (state.previous, state.ending);
        (first.dialect, first.last_error) = (state.dialect, state.last_error);
        if let (Some(first), Some(modes)) = (first.modes.get_mut(), state.modes.get_mut()) {
            first.current = modes.current;
            first.below.catch_up(&mut modes.below);
        }
        if let (Some(first), Some(layout)) = (first.layout.get_mut(), state.layout.get_mut()) {
            first.line = layout.line;
            first.blocks.catch_up(&mut layout.blocks);
        }
    }

    /// The change from the trail's last state to `state`, which becomes the last.
    pub(crate) fn record(&mut self, state: &mut LexState<M>) -> Change<M> {
        let rest = (state.dialect, state.previous, state.ending, state.last_error);
        let mut change = Change { modes: Part::default(), layout: Part::default(), rest };
        if let (Some(slot), Some(modes), Some(frames)) =
            (change.modes.get_mut(), state.modes.get_mut(), self.frames.get_mut())
        {
            *slot = (modes.current, modes.below.take_edit(frames));
        }
        if let (Some(slot), Some(layout), Some(widths)) =
            (change.layout.get_mut(), state.layout.get_mut(), self.widths.get_mut())
        {
            *slot = (layout.line, layout.blocks.take_edit(widths));
        }
        change
    }

    /// Takes back the last `change`, so that the next one to be recorded covers it too.
    pub(crate) fn unrecord(&mut self, change: &Change<M>, state: &mut LexState<M>) {
        if let (Some(&(_, edit)), Some(modes), Some(frames)) =
            (change.modes.get(), state.modes.get_mut(), self.frames.get_mut())
        {
            modes.below.return_edit(edit, frames);
        }
        if let (Some(&(_, edit)), Some(layout), Some(widths)) =
            (change.layout.get(), state.layout.get_mut(), self.widths.get_mut())
        {
            layout.blocks.return_edit(edit, widths);
        }
    }

    /// Moves the first state on by `change`, which is the oldest.
    pub(crate) fn apply(&mut self, change: &Change<M>) {
        let first = &mut self.first;
        (first.dialect, first.previous, first.ending, first.last_error) = change.rest;
        if let (Some(&(mode, edit)), Some(modes), Some(frames)) =
            (change.modes.get(), first.modes.get_mut(), self.frames.get_mut())
        {
            modes.current = mode;
            modes.below.apply(edit, frames);
        }
        if let (Some(&(line, edit)), Some(layout), Some(widths)) =
            (change.layout.get(), first.layout.get_mut(), self.widths.get_mut())
        {
            layout.line = line;
            layout.blocks.apply(edit, widths);
        }
    }

    /// Gives up the trail, and returns its first state.
    pub(crate) fn take_first(&mut self) -> LexState<M> {
        core::mem::replace(self, Self::new()).first
    }
}
