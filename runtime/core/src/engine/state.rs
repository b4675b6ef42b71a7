//! What a later token depends on, besides the text and the extras.
//!
//! It holds no offsets and nothing that only saves time, so it can be saved, compared, and used
//! again on an edited text.

use super::layout::{Layout, Line};
use super::machine::{ActionId, ContextId, Machine, Traits};
use super::modes::{ModeId, Modes};
use super::part::Part;
use crate::error::LexError;

/// How far the tokens at the end of the input have come.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) enum Ending {
    #[default]
    NotYet,
    /// `unclosed = error` has had its say.
    Checked,
    /// The `eof` variant has been produced.
    Over,
}

pub struct LexState<M: Machine> {
    pub(crate) modes: M::Modes,
    pub(crate) layout: M::Layout,
    pub(crate) previous: ContextId,
    pub(crate) ending: Ending,
}

impl<M: Machine> Default for LexState<M> {
    #[inline(always)]
    fn default() -> Self {
        let (modes, layout) = (M::Modes::default(), M::Layout::default());
        Self { modes, layout, previous: ContextId(0), ending: Ending::NotYet }
    }
}

impl<M: Machine> Clone for LexState<M> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { modes: self.modes.clone(), layout: self.layout.clone(), ..*self }
    }
}

impl<M: Machine> PartialEq for LexState<M> {
    fn eq(&self, other: &Self) -> bool {
        (self.previous, self.ending) == (other.previous, other.ending)
            && self.modes.get() == other.modes.get()
            && self.layout.get() == other.layout.get()
    }
}

impl<M: Machine> LexState<M> {
    pub(crate) const HAS_MODES: bool = <M::Modes as Part<Modes>>::IS_PRESENT;
    pub(crate) const HAS_LAYOUT: bool = <M::Layout as Part<Layout>>::IS_PRESENT;
    pub(crate) const HAS_STACKS: bool = Self::HAS_MODES || Self::HAS_LAYOUT;
    /// Whether a token can change the state at all.
    pub(crate) const CAN_CHANGE: bool = Self::HAS_STACKS || M::HAS_CONTEXTS;

    #[inline(always)]
    pub(crate) fn mode(&self) -> ModeId {
        if Self::HAS_MODES
            && let Some(modes) = self.modes.get()
        {
            modes.current
        } else {
            ModeId(0)
        }
    }

    /// Whether a plain token needs nothing but [`note_plain`](Self::note_plain).
    #[inline(always)]
    pub(crate) fn is_line_open(&self) -> bool {
        !Self::HAS_LAYOUT || matches!(self.layout.get(), Some(layout) if layout.is_open())
    }

    /// Takes the token of a plain action.
    #[inline(always)]
    pub(crate) fn note_plain(&mut self, action: ActionId) {
        if M::HAS_TRAITS || M::HAS_CONTEXTS {
            let traits = if M::HAS_TRAITS { M::TRAITS[action.0 as usize] } else { Traits::NONE };
            self.note_brackets(traits);
            self.note_previous(action.0, traits);
        }
    }

    #[inline(always)]
    pub(crate) fn note_brackets(&mut self, traits: Traits) {
        if Self::HAS_LAYOUT
            && let Some(layout) = self.layout.get_mut()
        {
            layout.add_brackets(traits.brackets);
        }
    }

    /// Makes the variant with `code` the previous token, unless it is trivia.
    #[inline(always)]
    pub(crate) fn note_previous(&mut self, code: u16, traits: Traits) {
        if M::HAS_CONTEXTS {
            self.previous = if traits.trivia { self.previous } else { M::CONTEXTS[code as usize] };
        }
    }

    pub(crate) fn close_brackets(&mut self) {
        if let Some(layout) = self.layout.get_mut() {
            layout.close_brackets();
        }
    }
}

/// A state but for what is in its stacks: about 24 bytes under layout, and 3 without.
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only peeking goes back"))]
pub struct Registers<M: Machine> {
    pub(super) line: <M::Layout as Part<Layout>>::Like<Line>,
    /// The current mode, and how many are below it.
    pub(super) mode: <M::Modes as Part<Modes>>::Like<(ModeId, u16)>,
    pub(super) previous: ContextId,
    pub(crate) ending: Ending,
    pub(crate) last_error: Option<LexError>,
}

impl<M: Machine> Clone for Registers<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Machine> Copy for Registers<M> {}

impl<M: Machine> Registers<M> {
    #[inline(always)]
    pub(crate) fn of(state: &LexState<M>, last_error: Option<LexError>) -> Self {
        let (line, mode, previous, ending) = Default::default();
        let mut saved = Self { line, mode, previous, ending, last_error };
        saved.save(state, last_error);
        saved
    }

    /// As [`of`](Self::of), in place. An unoptimised build is slow to move so small a value.
    #[inline(always)]
    pub(crate) fn save(&mut self, state: &LexState<M>, last_error: Option<LexError>) {
        self.previous = state.previous;
        self.ending = state.ending;
        self.last_error = last_error;
        if LexState::<M>::HAS_LAYOUT
            && let (Some(line), Some(layout)) = (self.line.get_mut(), state.layout.get())
        {
            *line = layout.line;
        }
        if LexState::<M>::HAS_MODES
            && let (Some(mode), Some(modes)) = (self.mode.get_mut(), state.modes.get())
        {
            *mode = (modes.current, modes.below.len());
        }
    }

    pub(crate) fn mode(&self) -> ModeId {
        self.mode.get().map_or(ModeId(0), |mode| mode.0)
    }

    pub(crate) fn mode_depth(&self) -> usize {
        self.mode.get().map_or(0, |mode| mode.1.into())
    }

    pub(crate) fn bracket_depth(&self) -> usize {
        self.line.get().map_or(0, |line| line.brackets as usize)
    }

    pub(crate) fn block_depth(&self) -> usize {
        self.line.get().map_or(0, Line::announced_blocks)
    }
}
