//! What a callback has asked of its scanner. A stream must catch one that reaches for input which it
//! does not have, and a list must know what its items depend on, to follow an edit.

use crate::base::LexError;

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
    /// Whole input, for a list.
    Recorded,
}

/// A `bool` that is set through `&self`. It is atomic only so that a scanner can be `Sync`, and the
/// MSP430 has no atomics.
#[derive(Default)]
struct Flag(
    #[cfg(not(target_arch = "msp430"))] core::sync::atomic::AtomicBool,
    #[cfg(target_arch = "msp430")] core::cell::Cell<bool>,
);

impl Flag {
    #[inline(always)]
    fn set(&self) {
        #[cfg(not(target_arch = "msp430"))]
        self.0.store(true, core::sync::atomic::Ordering::Relaxed);
        #[cfg(target_arch = "msp430")]
        self.0.set(true);
    }

    #[inline(always)]
    fn take(&mut self) -> bool {
        core::mem::take(self.0.get_mut())
    }
}

pub(super) struct Reach {
    allowed: Allowed,
    went_ahead: Flag,
    wanted_all: Flag,
    wanted_place: Flag,
    used_state: Flag,
}

/// What the callbacks of a list have asked for.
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
        let (went_ahead, wanted_all, wanted_place, used_state) = Default::default();
        Self { allowed, went_ahead, wanted_all, wanted_place, used_state }
    }

    /// Returns what was allowed before.
    #[inline(always)]
    pub(super) fn allow(&mut self, allowed: Allowed) -> Allowed {
        core::mem::replace(&mut self.allowed, allowed)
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
            self.went_ahead.set();
        }
    }

    #[inline]
    pub(super) fn read_all(&self) {
        if !self.is_unwatched() {
            self.wanted_all.set();
        }
    }

    /// Notes that a token may come to hold its own offset or line. Only a list asks, but with
    /// `span()` in every loop, a store is cheaper than a test. Unoptimised, it is a call.
    #[inline(always)]
    pub(super) fn read_place(&self) {
        if !cfg!(debug_assertions) || matches!(self.allowed, Allowed::Recorded) {
            self.wanted_place.set();
        }
    }

    /// Notes that the modes have been read or changed.
    #[inline(always)]
    pub(super) fn use_state(&self) {
        self.used_state.set();
    }

    pub(super) fn take_used_state(&mut self) -> bool {
        self.used_state.take()
    }

    /// Tells what has been noted, and starts to record afresh. If a callback has put a new scanner
    /// in the place of the list's, nothing is known of what it read.
    #[inline(always)]
    pub(super) fn take_recorded(&mut self) -> Recorded {
        let is_replaced = !matches!(self.allow(Allowed::Recorded), Allowed::Recorded);
        let is_unbounded = self.wanted_all.take() | is_replaced;
        Recorded {
            went_ahead: self.went_ahead.take() | is_unbounded,
            is_unbounded,
            looked_behind: self.wanted_place.take() | is_unbounded,
        }
    }

    /// Notes a move past the text in sight, and tells whether a stream will report it.
    pub(super) fn overshoot(&self) -> bool {
        self.is_limited().then(|| self.went_ahead.set()).is_some()
    }

    /// The error for what has been asked of a stream since the last call.
    #[inline]
    pub(super) fn take_violation(&mut self) -> Option<&'static LexError> {
        let wanted_all = self.wanted_all.take().then_some(&LexError::NeedsWholeInput);
        wanted_all.or(self.went_ahead.take().then_some(&LexError::NeedsReadsAhead))
    }

    /// Undoes [`take_violation`](Self::take_violation), given what that returned.
    #[inline]
    pub(super) fn note_violation(&self, violation: Option<&LexError>) {
        match violation {
            Some(LexError::NeedsWholeInput) => self.wanted_all.set(),
            Some(_) => self.went_ahead.set(),
            None => {}
        }
    }
}

/// Nobody hears what is asked of a clone, so making one counts as asking for all that it can tell.
impl Clone for Reach {
    #[inline(always)]
    fn clone(&self) -> Self {
        let clone = Self::new(self.allowed);
        if !self.is_unwatched() {
            // A callback may put the clone in the place of its scanner.
            for reach in [self, &clone] {
                reach.read_ahead();
                reach.read_place();
            }
        }
        clone
    }
}
