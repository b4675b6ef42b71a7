//! Catching a callback that reaches for input a stream does not have.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::error::LexError;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Allowed {
    /// Whole input.
    Everything,
    /// On a stream: the token and the rest of the input, which is shorter than `reads_ahead`.
    Rest,
    /// On a stream: the token, and the bytes of `reads_ahead`.
    Ahead,
    /// On a stream: the token.
    Token,
}

/// The flags are atomic only because they are set through `&self` in a type that is `Sync`.
pub(super) struct Reach {
    allowed: Allowed,
    went_ahead: AtomicBool,
    wanted_all: AtomicBool,
}

impl Reach {
    #[inline(always)]
    pub(super) fn new(allowed: Allowed) -> Self {
        let clear = || const { AtomicBool::new(false) };
        Self { allowed, went_ahead: clear(), wanted_all: clear() }
    }

    #[inline(always)]
    pub(super) fn is_limited(&self) -> bool {
        !matches!(self.allowed, Allowed::Everything)
    }

    /// Whether the input may go on past the text in sight.
    #[inline]
    pub(super) fn is_cut(&self) -> bool {
        matches!(self.allowed, Allowed::Ahead | Allowed::Token)
    }

    #[inline(always)]
    pub(super) fn read_ahead(&self) {
        if matches!(self.allowed, Allowed::Token) {
            self.went_ahead.store(true, Relaxed);
        }
    }

    #[inline]
    pub(super) fn read_all(&self) {
        if self.is_limited() {
            self.wanted_all.store(true, Relaxed);
        }
    }

    /// Notes a move past the text in sight, and tells whether a stream will report it.
    pub(super) fn overshoot(&self) -> bool {
        self.went_ahead.store(self.is_limited(), Relaxed);
        self.is_limited()
    }

    pub(super) fn violation(&self) -> Option<LexError> {
        let wanted_all = self.wanted_all.load(Relaxed).then_some(LexError::NeedsWholeInput);
        wanted_all.or(self.went_ahead.load(Relaxed).then_some(LexError::NeedsReadsAhead))
    }
}

impl Clone for Reach {
    #[inline(always)]
    fn clone(&self) -> Self {
        if !self.is_limited() {
            return Self::new(Allowed::Everything);
        }
        Self {
            allowed: self.allowed,
            went_ahead: self.went_ahead.load(Relaxed).into(),
            wanted_all: self.wanted_all.load(Relaxed).into(),
        }
    }
}
