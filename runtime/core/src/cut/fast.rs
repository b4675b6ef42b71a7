//! The fast paths: the one-byte tokens and the arms, and the way to the window. They are inlined
//! into the caller's loop, and leave to `resolve` what they cannot decide.

use super::arms::char_width;
use super::search::Text;
use super::{Cursor, Edge, Faults};
use crate::base::rarely;
use crate::machine::{ActionId, ErrorExtent, LOOK_PAST, Machine, ModeCode, ModeId, ModeJob};
use crate::vector::{Vectors, run, run_bytewise, short_run};

/// With more ranges than this, a loop over bytes is faster than vectors.
const MOST_RANGES: usize = 6;

/// [`Cursor::cut`] in some mode. It is two words, as an unoptimised build copies anything larger
/// with wide loads, which stall on the narrow stores just before them.
struct Cut<'a, M: Machine>(&'a mut Cursor<M>, &'a (&'a [u8], usize));

impl<M: Machine> ModeJob for Cut<'_, M> {
    type Output = ActionId;

    #[inline(always)]
    fn mode(&self) -> ModeId {
        self.0.state.mode()
    }

    #[inline(always)]
    fn run<C: ModeCode>(self) -> ActionId {
        let (input, sure_until) = *self.1;
        self.0.cut_in::<C>(input, sure_until)
    }
}

/// One run of the arms in some mode.
pub(super) struct Attempt<'a, M: Machine>(pub &'a mut Cursor<M>, pub &'a [u8], pub usize);

impl<M: Machine> ModeJob for Attempt<'_, M> {
    type Output = ActionId;

    #[inline(always)]
    fn mode(&self) -> ModeId {
        self.0.state.mode()
    }

    #[inline(always)]
    fn run<C: ModeCode>(self) -> ActionId {
        let start = self.0.end;
        self.0.attempt_out_of_line::<C>(self.1, start, self.2)
    }
}

impl<M: Machine> Cursor<M> {
    /// Moves to the next match, or to the next text that no rule matches. It may pass over plain
    /// skips first, or give one. If the fast paths cannot tell, it stops before the match and
    /// returns [`ActionId::UNDECIDED`].
    ///
    /// The loop over skips is the driver's. LLVM would set up one in here on every call, and most
    /// calls take one turn.
    ///
    /// A match that ends after `sure_until` might depend on bytes past `input`, and is left alone.
    /// For whole input that is `usize::MAX`.
    #[inline(always)]
    pub(crate) fn cut(&mut self, input: &[u8], sure_until: usize) -> ActionId {
        M::in_mode(Cut(self, &(input, sure_until)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cut_in<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> ActionId {
        if M::HAS_LAYOUT
            && !self.state.is_line_open()
            && let Some(action) = self.start_line::<C>(input, sure_until)
        {
            return action;
        }
        if const { C::WINDOW.is_some() }
            && let Some(plan) = C::WINDOW
        {
            return self.cut_by_window::<C>(plan, input, sure_until);
        }
        // With this look-up first, punctuation needs no jump.
        if const { C::SINGLES.is_some() }
            && let Some(singles) = C::SINGLES
            && self.end < input.len()
            && let action = singles[input[self.end] as usize]
            && (action < M::VARIANTS
                || const { has_effects::<M>(C::SINGLES) } && action != ActionId::UNDECIDED.0)
            && self.end < sure_until
        {
            M::count_steps(1);
            (self.start, self.end) = (self.end, self.end + 1);
            return ActionId(action);
        }
        let start = skip_blanks::<M, C>(input, self.end);
        let action = if const { C::IS_SMALL } {
            self.attempt::<C>(input, start, sure_until)
        } else {
            self.attempt_out_of_line::<C>(input, start, sure_until)
        };
        self.with_unmatched::<C>(action, input, sure_until)
    }

    /// `action`, which an attempt has just given. If nothing matched, it takes the unmatched text.
    #[inline(always)]
    pub(super) fn with_unmatched<C: ModeCode>(
        &mut self,
        action: ActionId,
        input: &[u8],
        sure_until: usize,
    ) -> ActionId {
        // The driver's next test, made first so that the two become one.
        if action.0 < M::VARIANTS {
            return action;
        }
        match action {
            ActionId::NO_MATCH => self.take_unmatched::<C>(input, sure_until),
            _ => action,
        }
    }

    /// Runs the arms once. With a loop over skips in here, LLVM would load the constants of every
    /// arm on entry.
    #[inline(never)]
    pub(super) fn attempt_out_of_line<C: ModeCode>(
        &mut self,
        input: &[u8],
        start: usize,
        sure_until: usize,
    ) -> ActionId {
        self.attempt::<C>(input, start, sure_until)
    }

    /// Makes the match at `start` the current token. That is empty if no rule matches.
    #[inline(always)]
    fn attempt<C: ModeCode>(&mut self, input: &[u8], start: usize, sure_until: usize) -> ActionId {
        debug_assert!(self.end <= start);
        // Where some attempts are known to fail after a long way, only the table may try.
        if start >= self.rewinds.doomed_until {
            let found = C::scan(input, start, self.state.previous);
            M::count_steps(found.end - start);
            if found.action.0 != ActionId::UNDECIDED.0 && found.end <= sure_until {
                (self.start, self.end) = (start, found.end);
                if const { C::WINDOW.is_some() }
                    && let Some(window) = self.window.get_mut()
                {
                    window.seek(found.end);
                }
                return found.action;
            }
        }
        rarely();
        // On a stream the blanks are given back too. They may be the first part of a skip, and
        // whether that is too long must not depend on where the input was cut.
        if sure_until == usize::MAX {
            self.end = start;
        }
        self.start = self.end;
        if const { C::WINDOW.is_some() } {
            self.follow_mode();
        }
        ActionId::UNDECIDED
    }

    /// Makes an error of the text at which an attempt has just matched nothing.
    #[inline(always)]
    fn take_unmatched<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> ActionId {
        // At offset 0, an empty match passes the arms' test of `sure_until` however little is sure.
        if self.start >= input.len() || sure_until == 0 {
            return ActionId::UNDECIDED;
        }
        if const { matches!(M::TABLE.error_extent, ErrorExtent::Run) } {
            // Constants here show LLVM that no plain token comes this way.
            let is_taken = self.take_unmatched_run::<C>(input, sure_until);
            return if is_taken { ActionId::NO_MATCH } else { ActionId::UNDECIDED };
        }
        let end = if const { matches!(M::TABLE.error_extent, ErrorExtent::Char) } {
            after_char::<M>(input, self.start)
        } else {
            let text = Text { table: M::TABLE, bytes: input, faults: Faults::NONE };
            let state = M::TABLE.start(C::ID, self.state.previous, input, self.start);
            let edge = if sure_until == usize::MAX { Edge::End } else { Edge::More };
            text.end_of_failed_attempt(C::ID, self.start, state, edge)
        };
        if end > sure_until {
            return ActionId::UNDECIDED;
        }
        self.extend_to(end);
        M::count_steps(self.end - self.start);
        ActionId::NO_MATCH
    }

    /// Extends the error up to the next place at which a rule matches. In `??a ?`, with a rule for
    /// letters, one vector step passes over `??`, and one attempt confirms `a`. Tells whether that
    /// place is sure.
    #[inline(never)]
    fn take_unmatched_run<C: ModeCode>(&mut self, input: &[u8], sure_until: usize) -> bool {
        let (start, mut end, previous) = (self.start, self.start, self.state.previous);
        self.state.previous = M::CONTEXT_AFTER_ERROR;
        let is_found = loop {
            let from = end;
            end = after_char::<M>(input, end);
            if let Some(unmatched) = C::UNMATCHED {
                end = if unmatched.ranges.len() > MOST_RANGES {
                    run_bytewise(input, end, unmatched)
                } else {
                    run::<M::Vectors>(input, end, unmatched)
                };
            }
            M::count_steps(end - from);
            if end >= input.len() {
                break sure_until == usize::MAX;
            }
            match self.attempt_out_of_line::<C>(input, end, sure_until) {
                ActionId::NO_MATCH => {}
                action => break action.0 != ActionId::UNDECIDED.0,
            }
        };
        self.state.previous = previous;
        // Where the error ends depends on the match after it.
        self.note_reading(self.end + LOOK_PAST);
        self.move_to(start, if is_found { end } else { start });
        is_found
    }
}

#[inline(always)]
fn after_char<M: Machine>(input: &[u8], at: usize) -> usize {
    let is_wide = const { M::TABLE.classes.is_text } && input[at] >= 0x80;
    at + if is_wide { char_width(input[at] as u32) } else { 1 }
}

#[inline(always)]
pub(super) fn skip_blanks<M: Machine, C: ModeCode>(input: &[u8], start: usize) -> usize {
    let end = match C::BLANKS {
        _ if M::starts_text(start) => start,
        // Indentation is too short for a word at a time to pay.
        Some(blanks) if !M::Vectors::IS_WIDE => run_bytewise(input, start, blanks),
        Some(blanks) => short_run::<M::Vectors>(input, start, blanks),
        None => start,
    };
    M::count_steps(end - start);
    end
}

/// Whether any of the one-byte matches is more than a plain token. If none is, one test serves both
/// to find such a token and to tell the driver that it is plain.
const fn has_effects<M: Machine>(singles: Option<&[u16; 256]>) -> bool {
    let Some(singles) = singles else { return false };
    let mut byte = 0;
    while byte < 256 && (singles[byte] < M::VARIANTS || singles[byte] == ActionId::UNDECIDED.0) {
        byte += 1;
    }
    byte < 256
}
