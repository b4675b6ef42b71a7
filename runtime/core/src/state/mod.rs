//! All that a later token depends on, besides the text and the extras.
//!
//! It holds no offsets and nothing that only saves time, so it can be saved, compared, and used
//! again on an edited text.

mod layout;
mod modes;
mod stack;
#[cfg(feature = "alloc")]
mod trail;

pub(crate) use layout::{Layout, Mark};
pub(crate) use modes::Modes;
#[cfg(feature = "alloc")]
pub(crate) use trail::{Change, Trail};

use crate::base::LexError;
use crate::machine::{ActionId, ContextId, Machine, ModeChange, ModeId, Part, Traits};

/// How far the tokens at the end of the input have come.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) enum Ending {
    #[default]
    NotYet,
    /// `unclosed = error` has given its error.
    Reported,
    /// The `eof` variant has been produced.
    Over,
}

pub(crate) struct LexState<M: Machine> {
    pub(crate) modes: Part<M::Modes, Modes>,
    pub(crate) layout: Part<M::Layout, Layout>,
    /// The first mode of the dialect. The ids in `modes` count from it.
    pub(crate) dialect: ModeId,
    pub(crate) previous: ContextId,
    pub(crate) ending: Ending,
    /// Only callbacks ask for this, so it takes no part in comparisons.
    pub(crate) last_error: Option<LexError>,
}

impl<M: Machine> Default for LexState<M> {
    #[inline(always)]
    fn default() -> Self {
        let (modes, layout) = (Part::default(), Part::default());
        let (dialect, previous) = (ModeId(0), ContextId(0));
        Self { modes, layout, dialect, previous, ending: Ending::NotYet, last_error: None }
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
        (self.dialect, self.previous, self.ending) == (other.dialect, other.previous, other.ending)
            && self.modes.get() == other.modes.get()
            && self.layout.get() == other.layout.get()
    }
}

impl<M: Machine> LexState<M> {
    /// The dialect's copy of the current mode.
    #[inline(always)]
    pub(crate) fn mode(&self) -> ModeId {
        let first = if M::HAS_DIALECTS { self.dialect.0 } else { 0 };
        if M::HAS_MODES
            && let Some(modes) = self.modes.get()
        {
            ModeId(first + modes.current.0)
        } else {
            ModeId(first)
        }
    }

    pub(crate) fn mode_depth(&self) -> usize {
        self.modes.get().map_or(0, |modes| modes.below.len().into())
    }

    #[inline(always)]
    pub(crate) fn bracket_depth(&self) -> usize {
        if let Some(layout) = self.layout.get() { layout.line.brackets as usize } else { 0 }
    }

    pub(crate) fn block_depth(&self) -> usize {
        self.layout.get().map_or(0, Layout::announced_blocks)
    }

    /// Whether a plain token needs nothing but [`note_plain`](Self::note_plain).
    #[inline(always)]
    pub(crate) fn is_line_open(&self) -> bool {
        !M::HAS_LAYOUT || matches!(self.layout.get(), Some(layout) if layout.is_open())
    }

    #[inline(always)]
    pub(crate) fn change_mode(&mut self, change: ModeChange) -> Result<(), LexError> {
        // Only `unclosed = error` abandons modes, and elsewhere equal states should stay equal.
        let brackets = if M::REPORTS_UNCLOSED { self.bracket_depth() as u8 } else { 0 };
        if let Some(modes) = self.modes.get_mut() { modes.change(change, brackets) } else { Ok(()) }
    }

    /// Pops a mode that its own closer will never pop, and closes the brackets opened in it.
    pub(crate) fn abandon_mode(&mut self) {
        if let (Some(modes), Some(layout)) = (self.modes.get_mut(), self.layout.get_mut())
            && let Some(frame) = modes.below.pop()
        {
            let brackets = &mut layout.line.brackets;
            let opened = (*brackets as u8).wrapping_sub(frame.brackets);
            (modes.current, *brackets) =
                (frame.mode, brackets.checked_sub(opened.into()).unwrap_or(*brackets));
        }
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
        if M::HAS_LAYOUT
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

    /// Forgets the open brackets, so that the next line break ends the logical line.
    pub(crate) fn close_brackets(&mut self) {
        if let Some(layout) = self.layout.get_mut() {
            layout.line.brackets = 0;
        }
    }
}
