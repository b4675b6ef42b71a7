//! Catching a callback that reaches for input a stream does not have, and telling a token list
//! which text a callback has asked for.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::error::LexError;

/// The order makes each test below one comparison.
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
    /// Whole input, for a list. It must know what its items depend on, to follow an edit.
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "lists allocate"))]
    Recorded,
}

/// The flags are atomic only because they are set through `&self` in a type that is `Sync`.
pub(super) struct Reach {
    allowed: Allowed,
    went_ahead: AtomicBool,
    wanted_all: AtomicBool,
    wanted_place: AtomicBool,
}

/// What the callbacks of a list have asked for.
#[cfg(feature = "alloc")]
pub(crate) struct Recorded {
    /// Text after the token.
    pub(crate) went_ahead: bool,
    /// More of it than `reads_ahead` promises.
    pub(crate) is_unbounded: bool,
    /// Text before the token, or the token's place.
    pub(crate) looked_behind: bool,
}

impl Reach {
    #[inline(always)]
    pub(super) fn new(allowed: Allowed) -> Self {
        let clear = || const { AtomicBool::new(false) };
        Self { allowed, went_ahead: clear(), wanted_all: clear(), wanted_place: clear() }
    }

    #[inline(always)]
    pub(super) fn is_limited(&self) -> bool {
        !matches!(self.allowed, Allowed::Everything | Allowed::Recorded)
    }

    /// Whether this is plain whole input, where no stream or list needs to know what is read.
    #[inline(always)]
    pub(super) fn is_unwatched(&self) -> bool {
        matches!(self.allowed, Allowed::Everything)
    }

    /// Whether the input may go on past the text in sight.
    #[inline]
    pub(super) fn is_cut(&self) -> bool {
        matches!(self.allowed, Allowed::Ahead | Allowed::Token)
    }

    #[inline(always)]
    pub(super) fn read_ahead(&self) {
        if matches!(self.allowed, Allowed::Token | Allowed::Recorded) {
            self.went_ahead.store(true, Relaxed);
        }
    }

    #[inline]
    pub(super) fn read_all(&self) {
        if !self.is_unwatched() {
            self.wanted_all.store(true, Relaxed);
        }
    }

    /// Notes that a token may come to hold its own offset or line. Only a list asks, but with
    /// `span()` in every loop, a store is cheaper than a test. Unoptimised, it is a call.
    #[inline(always)]
    pub(super) fn read_place(&self) {
        if !cfg!(debug_assertions) || matches!(self.allowed, Allowed::Recorded) {
            self.wanted_place.store(true, Relaxed);
        }
    }

    /// Notes that a callback has lexed on with the table, which may read any distance.
    #[inline]
    pub(super) fn read_by_table(&self) {
        if matches!(self.allowed, Allowed::Recorded) {
            self.wanted_all.store(true, Relaxed);
        }
    }

    /// Tells what has been noted, and starts to record afresh. If a callback has put a new scanner
    /// in the place of the list's, nothing is known of what it read.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) fn take_recorded(&mut self) -> Recorded {
        let mut old = core::mem::replace(self, Self::new(Allowed::Recorded));
        let is_unbounded = *old.wanted_all.get_mut() || !matches!(old.allowed, Allowed::Recorded);
        Recorded {
            went_ahead: *old.went_ahead.get_mut() | is_unbounded,
            is_unbounded,
            looked_behind: *old.wanted_place.get_mut() | is_unbounded,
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
        if self.is_unwatched() {
            return Self::new(Allowed::Everything);
        }
        // The list would not hear if the clone were asked for its place.
        self.read_place();
        Self {
            allowed: self.allowed,
            went_ahead: self.went_ahead.load(Relaxed).into(),
            wanted_all: self.wanted_all.load(Relaxed).into(),
            wanted_place: self.wanted_place.load(Relaxed).into(),
        }
    }
}
