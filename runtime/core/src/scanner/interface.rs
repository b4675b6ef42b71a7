//! What the front ends may do to a scanner, besides driving it. Offsets count from the start of the
//! input, unless they are said to be in the text.

use super::reach::Allowed;
use super::{Control, Lexer, Scanner};
use crate::base::{LexError, Position, Raw, Span, Token};
use crate::cut::Faults;
use crate::machine::{ActionId, Machine, Part};
use crate::state::LexState;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The text: the source without its BOM, or a stream's buffer.
    #[inline(always)]
    pub(crate) fn bytes(&self) -> &'s [u8] {
        self.text.raw()
    }

    /// The current token's span. Unlike [`span`](Self::span), this is not taken for a callback's call.
    #[inline(always)]
    pub(crate) fn unnoted_span(&self) -> Span {
        self.base + self.cursor.start..self.base + self.cursor.end
    }

    #[inline(always)]
    pub(crate) fn position_at(&mut self, offset: usize) -> Position {
        let (text, count_steps) = (self.bytes(), T::__Machine::count_steps);
        self.tracker.position(text, offset - self.base, T::Source::IS_TEXT, count_steps)
    }

    /// The text, span and position of the current token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn place(&mut self) -> Token<'s, (), T::Source> {
        let (text, span) = (self.slice(), self.unnoted_span());
        Token { kind: (), text, position: self.position_at(span.start), span }
    }

    #[inline(always)]
    pub(crate) fn lex_state(&self) -> &LexState<T::__Machine> {
        if Self::CAN_WAIT {
            self.reach.use_state();
        }
        &self.cursor.state
    }

    #[inline(always)]
    pub(crate) fn control(&mut self, control: Control) -> Result<(), LexError> {
        if Self::CAN_WAIT {
            self.reach.use_state();
            self.note_control();
        }
        match control {
            Control::Mode(change) => return self.cursor.change_mode(change),
            Control::Dialect(first_mode) => self.cursor.state.dialect = first_mode,
            Control::ResetModes => self.cursor.state.modes = Part::default(),
            Control::CloseBrackets => self.cursor.state.close_brackets(),
        }
        self.cursor.follow_mode();
        Ok(())
    }

    /// Makes this the first part of a longer input.
    #[cfg(feature = "__logos")]
    pub(crate) fn into_partial(mut self) -> Self {
        self.partial_until = self.bytes().len().saturating_sub(crate::machine::LOOK_PAST);
        self
    }

    /// The offset at which the text starts.
    #[inline(always)]
    pub(crate) fn base(&self) -> usize {
        self.base
    }

    /// Where the current token ends.
    #[inline(always)]
    pub(crate) fn offset(&self) -> usize {
        self.base + self.cursor.end
    }

    #[inline(always)]
    pub(crate) fn text_of(&self, span: Span) -> &'s T::Source {
        self.text.get_part(span.start - self.base..span.end - self.base)
    }

    /// Makes `span` the current token, and leaves the state as it is.
    #[inline(always)]
    pub(crate) fn move_to(&mut self, span: Span) {
        // A span from before a BOM was seen stands for the start of the text.
        let (start, end) =
            (span.start.saturating_sub(self.base), span.end.saturating_sub(self.base));
        self.cursor.move_to(start, end);
    }

    /// Makes `span` the current token, and goes on from it in `state`.
    pub(crate) fn restore(&mut self, span: Span, state: LexState<T::__Machine>) {
        self.take_waiting();
        self.cursor.state = state;
        self.move_to(span);
    }

    /// The state, for a trail to note what it has seen of it.
    #[inline(always)]
    pub(crate) fn state_for_trail(&mut self) -> &mut LexState<T::__Machine> {
        &mut self.cursor.state
    }

    // For streams.

    /// Makes this a scanner over a stream's buffer, which starts at `base`.
    pub(crate) fn point_at(&mut self, buffer: &'s T::Source, base: usize) {
        (self.text, self.source, self.base) = (buffer, buffer, base);
        self.reach.allow(Allowed::Token);
    }

    /// The earliest offset that a token yet to come can span.
    pub(crate) fn needed_from(&self) -> usize {
        self.offset() - self.cursor.state.layout.get().map_or(0, |layout| layout.indentation())
    }

    /// Prepares for the removal of the first `count` bytes of the text.
    #[cfg(feature = "alloc")]
    pub(crate) fn discard(&mut self, count: usize, faults: Faults<'_>) {
        self.cursor.discard(self.text.raw(), faults, count);
        self.tracker.discard(self.text.raw(), count, T::Source::IS_TEXT);
    }

    /// Drops the window, whose bytes a stream may no longer want the fast paths to see.
    pub(crate) fn forget_window(&mut self) {
        self.cursor.forget_window();
    }

    pub(crate) fn forget_cache(&mut self) {
        self.cursor.forget_cache();
    }

    // For lists.

    /// What callbacks have asked for since the last call. The first call starts the recording.
    #[inline(always)]
    pub(crate) fn take_recorded(&mut self) -> super::Recorded {
        self.reach.take_recorded()
    }

    /// How far the text has been read since the last call, if that was further than the fast paths
    /// look past a match.
    pub(crate) fn take_read_until(&mut self) -> Option<usize> {
        Some(core::mem::take(&mut self.cursor.read_until))
            .filter(|&it| it > 0)
            .map(|it| self.base + it)
    }

    /// The token of a plain match at `span` in the text, which the caller has cut by itself.
    #[inline(always)]
    pub(crate) fn plain_token(&self, action: ActionId, span: Span) -> Option<T> {
        T::__token(action.0.into(), self.text, span).ok()
    }

    /// Changes the state as the token of that plain `action` does.
    #[inline(always)]
    pub(crate) fn note_plain(&mut self, action: ActionId) {
        self.cursor.state.note_plain(action);
    }
}
