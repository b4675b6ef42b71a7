//! Cutting with the window: the step that is inlined into the caller's loop, and the calls that it
//! makes when the window is empty or a piece is in doubt.

use core::marker::PhantomData;

use super::Window;
use super::refill::Refill;
use crate::base::rarely;
use crate::cut::Cursor;
use crate::cut::fast::skip_blanks;
use crate::machine::{ActionId, ContextId, Machine, ModeCode, WindowPlan};
use crate::vector::Vectors;
use crate::vector::classifier::{Classifier, Task};

impl WindowPlan {
    /// Whether `byte` is the piece that depends on the previous token, and is skipped after this
    /// one.
    #[inline(always)]
    fn skips_in_context(&self, byte: u8, previous: ContextId) -> bool {
        matches!(self.skipped, Some(skipped) if skipped[previous.0 as usize] == byte as u16)
    }
}

impl<M: Machine> Cursor<M> {
    /// [`cut`](Self::cut), in a mode that has a window.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::cut) fn cut_by_window<C: ModeCode>(
        &mut self,
        plan: &WindowPlan,
        input: &[u8],
        sure_until: usize,
    ) -> ActionId {
        let start = 'doubt: {
            if self.is_window_empty() {
                rarely();
                let start = self.refill::<C>(input, sure_until);
                if self.is_window_empty() {
                    break 'doubt skip_blanks_out_of_line::<M, C>(input, start);
                }
            }
            let (previous, last_end) = (self.state.previous, self.end);
            let Some(window) = self.window.get_mut() else { break 'doubt last_end };
            let Some(piece) = window.peek() else {
                rarely();
                break 'doubt last_end;
            };
            if plan.skips_in_context(piece.first_byte, previous) {
                (self.start, self.end) = window.take(piece);
                return ActionId::SKIP;
            }
            if window.has_hazard(plan, piece, input) {
                rarely();
                break 'doubt window.span(piece).0;
            }
            let action = window.action(plan, piece, previous);
            let (start, end) = window.take(piece);
            // A stream may show no input for now. What it has shown before stays true.
            debug_assert!(start >= last_end);
            debug_assert!(end <= input.len() || input.is_empty());
            // The driver tests for a plain action next, and LLVM merges that test with this one.
            if action >= M::VARIANTS.into()
                && (!plan.has_effects || action == ActionId::UNDECIDED.0.into())
            {
                rarely();
                debug_assert!(action == ActionId::UNDECIDED.0.into());
                break 'doubt start;
            }
            (self.start, self.end) = (start, end);
            return ActionId(action as u16);
        };
        let action = self.match_doubtful::<C>(input, start, sure_until);
        self.with_unmatched::<C>(action, input, sure_until)
    }

    #[inline(always)]
    fn is_window_empty(&self) -> bool {
        self.window.get().is_none_or(Window::is_empty)
    }

    /// Moves to the match at `start`, which the window could not decide.
    #[inline(never)]
    fn match_doubtful<C: ModeCode>(
        &mut self,
        input: &[u8],
        start: usize,
        sure_until: usize,
    ) -> ActionId {
        if let Some(plan) = C::WINDOW
            && plan.opens_comment(input, start)
            && start >= self.rewinds.doomed_until
        {
            let task =
                PassComments::<M, C> { cursor: self, input, start, sure_until, mode: PhantomData };
            return M::Vectors::at_best(task);
        }
        self.attempt_out_of_line::<C>(input, start, sure_until)
    }

    /// Fills the window. If it stays empty, returns how far there are only blanks.
    #[inline(never)]
    fn refill<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> usize {
        let from = self.end;
        // With short texts, every other call is the last.
        let Some(window) =
            self.window.get_mut().filter(|_| from < input.len() && !M::starts_text(from))
        else {
            return from;
        };
        M::Vectors::at_best(Refill::<C> { window, input, sure_until, from, mode: PhantomData })
    }

    /// The offset after the blanks that follow the current match. One byte among them may be a
    /// blank only because of the previous token.
    #[inline(always)]
    fn next_start<C: ModeCode>(&self, input: &[u8]) -> usize {
        let start = skip_blanks::<M, C>(input, self.end);
        match (C::WINDOW, input.get(start)) {
            (Some(plan), Some(&byte)) if plan.skips_in_context(byte, self.state.previous) => {
                skip_blanks::<M, C>(input, start + 1)
            }
            _ => start,
        }
    }
}

/// Passes over the comment at `start`, and if that is skipped, over all that follow it directly. If
/// it is not sure to end in sight, the arms take it.
struct PassComments<'a, M: Machine, C> {
    cursor: &'a mut Cursor<M>,
    input: &'a [u8],
    start: usize,
    sure_until: usize,
    mode: PhantomData<C>,
}

impl<M: Machine, C: ModeCode> Task for PassComments<'_, M, C> {
    type Output = ActionId;

    #[inline(always)]
    fn run<I: Classifier>(self, classifier: I) -> ActionId {
        let Self { cursor, input, start: first, sure_until, .. } = self;
        // The search stops at `sure_until`. If it found a run that ends later, the run would be
        // refused, and then searched again from each of its lines.
        let (sure, mut start) = (&input[..input.len().min(sure_until)], first);
        while let Some(plan) = C::WINDOW
            && let Some(found) = plan.match_comment(classifier, sure, start)
        {
            M::count_steps(found.end - start);
            if found.action.0 != ActionId::SKIP.0 {
                if start == first && found.action.0 != ActionId::UNDECIDED.0 {
                    cursor.start = start;
                    cursor.extend_to(found.end);
                    return found.action;
                }
                break;
            }
            (cursor.start, cursor.end) = (start, found.end);
            if !plan.may_leave_comment::<I>() {
                break;
            }
            start = cursor.next_start::<C>(input);
        }
        if cursor.end <= first {
            return cursor.attempt_out_of_line::<C>(input, first, sure_until);
        }
        cursor.extend_to(cursor.end);
        ActionId::SKIP
    }
}

#[inline(never)]
fn skip_blanks_out_of_line<M: Machine, C: ModeCode>(input: &[u8], start: usize) -> usize {
    skip_blanks::<M, C>(input, start)
}
