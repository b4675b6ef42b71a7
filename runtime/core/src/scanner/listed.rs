//! Naming a lexer's types without the text's lifetime.
//!
//! `TokenList<Tok>` does not mention that lifetime, but `Lexer<'s>` needs one to name the error and
//! the extras. So the derive also names them in [`Listed`], which needs none, and [`Holds`] tells
//! generic code that the two descriptions are of the same types.

use core::marker::PhantomData;

use crate::machine::Machine;

/// A type for each token enum, error, extras and machine: what a list holds.
pub trait Family {
    type Of<T, E, X, M: Machine>;
}

#[doc(hidden)]
pub trait Listed {
    /// [`Listable`] or [`Unlistable`].
    type __List: Types;
}

pub trait Types {
    type Of<F: Family>;
}

pub trait Holds<T, E, X, M: Machine>: Types {
    fn wrap<F: Family>(value: F::Of<T, E, X, M>) -> Self::Of<F>;
    fn get<F: Family>(held: &Self::Of<F>) -> &F::Of<T, E, X, M>;
    fn get_mut<F: Family>(held: &mut Self::Of<F>) -> &mut F::Of<T, E, X, M>;
}

pub struct Listable<T, E, X, M>(PhantomData<(T, E, X, M)>);

impl<T, E, X, M: Machine> Types for Listable<T, E, X, M> {
    type Of<F: Family> = F::Of<T, E, X, M>;
}

impl<T, E, X, M: Machine> Holds<T, E, X, M> for Listable<T, E, X, M> {
    fn wrap<F: Family>(value: F::Of<T, E, X, M>) -> Self::Of<F> {
        value
    }

    fn get<F: Family>(held: &Self::Of<F>) -> &F::Of<T, E, X, M> {
        held
    }

    fn get_mut<F: Family>(held: &mut Self::Of<F>) -> &mut F::Of<T, E, X, M> {
        held
    }
}

/// For an enum that has no lifetime although its error or its extras borrow from the text. No type
/// could say how long such a list may live.
pub enum Unlistable {}

impl Types for Unlistable {
    type Of<F: Family> = Self;
}

impl<T, E, X, M: Machine> Holds<T, E, X, M> for Unlistable {
    fn wrap<F: Family>(_: F::Of<T, E, X, M>) -> Self {
        const {
            panic!(
                "a `TokenList` cannot hold an error or extras that borrow from the text unless \
                 the enum has that lifetime too"
            )
        }
    }

    fn get<F: Family>(held: &Self) -> &F::Of<T, E, X, M> {
        match *held {}
    }

    fn get_mut<F: Family>(held: &mut Self) -> &mut F::Of<T, E, X, M> {
        match *held {}
    }
}
