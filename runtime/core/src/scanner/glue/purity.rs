//! Whether a callback does nothing but skip, so that the fast paths need not call it.
//!
//! The macro sees only a spelling, and `skip` may be the user's own function. So it plans for both
//! cases, and the type checker chooses. The question is a closure that returns [`Yes`] or [`No`].
//! Only its type matters: it is never called, so the answer is a constant.

use core::marker::PhantomData;

/// The answer for the callback of a grammar's white space.
pub trait OnlySkips<'s> {
    const IS_YES: bool;
}

/// Two types to compare. `(&pair).same_type()` finds [`SameType`] if it can, as that needs fewer
/// references than [`OtherType`].
pub struct Pair<A, B>(pub(super) PhantomData<(A, B)>);

impl<A, B> Pair<A, B> {
    pub fn of(_: &A, _: &B) -> Self {
        Self(PhantomData)
    }
}

pub trait Answer {
    const IS_YES: bool;
}

pub struct Yes;

impl Answer for Yes {
    const IS_YES: bool = true;
}

pub struct No;

impl Answer for No {
    const IS_YES: bool = false;
}

pub trait SameType {
    fn same_type(&self) -> Yes {
        Yes
    }
}

impl<A> SameType for Pair<A, A> {}

pub trait OtherType {
    fn same_type(&self) -> No {
        No
    }
}

impl<A, B> OtherType for &Pair<A, B> {}

pub const fn is_yes<S, A: Answer>(_question: &impl FnOnce(&mut S) -> A) -> bool {
    A::IS_YES
}
