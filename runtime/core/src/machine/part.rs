//! Fields that take no room, and no time, in a grammar that has no use for them.

use crate::base::Auto;

/// Whether a grammar has some feature: [`Present`] or [`Absent`].
///
/// It is sealed, because a stream's safety rests on a part telling the truth about its contents.
#[allow(private_bounds, reason = "it is the seal")]
pub trait Presence: Sealed + 'static {
    const IS_PRESENT: bool;

    /// A `T`, or nothing.
    type Of<T: Auto>: Auto;

    fn make<T: Auto>(make: impl FnOnce() -> T) -> Self::Of<T>;
    fn get<T: Auto>(part: &Self::Of<T>) -> Option<&T>;
    fn get_mut<T: Auto>(part: &mut Self::Of<T>) -> Option<&mut T>;
}

trait Sealed {}

pub enum Absent {}

impl Sealed for Absent {}

impl Presence for Absent {
    const IS_PRESENT: bool = false;

    type Of<T: Auto> = ();

    #[inline(always)]
    fn make<T: Auto>(_: impl FnOnce() -> T) {}

    #[inline(always)]
    fn get<T: Auto>((): &()) -> Option<&T> {
        None
    }

    #[inline(always)]
    fn get_mut<T: Auto>((): &mut ()) -> Option<&mut T> {
        None
    }
}

pub enum Present {}

impl Sealed for Present {}

impl Presence for Present {
    const IS_PRESENT: bool = true;

    type Of<T: Auto> = T;

    #[inline(always)]
    fn make<T: Auto>(make: impl FnOnce() -> T) -> T {
        make()
    }

    #[inline(always)]
    fn get<T: Auto>(part: &T) -> Option<&T> {
        Some(part)
    }

    #[inline(always)]
    fn get_mut<T: Auto>(part: &mut T) -> Option<&mut T> {
        Some(part)
    }
}

/// A `T` if `P` is [`Present`], and otherwise nothing.
pub(crate) struct Part<P: Presence, T: Auto>(P::Of<T>);

impl<P: Presence, T: Auto> Part<P, T> {
    #[inline(always)]
    pub(crate) fn get(&self) -> Option<&T> {
        P::get(&self.0)
    }

    #[inline(always)]
    pub(crate) fn get_mut(&mut self) -> Option<&mut T> {
        P::get_mut(&mut self.0)
    }

    /// A part that is present whenever this is.
    #[inline(always)]
    pub(crate) fn map<U: Auto>(&self, make: impl FnOnce(&T) -> U) -> Part<P, U> {
        Part(P::make(
            #[inline(always)]
            || make(self.get().expect("only a part that is present is made")),
        ))
    }
}

impl<P: Presence, T: Auto + Default> Default for Part<P, T> {
    #[inline(always)]
    fn default() -> Self {
        Self(P::make(T::default))
    }
}

impl<P: Presence, T: Auto + Clone> Clone for Part<P, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.map(T::clone)
    }
}
