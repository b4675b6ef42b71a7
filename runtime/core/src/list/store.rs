//! What a list holds, under a name that has no lifetime.
//!
//! `TokenList<Tok>` does not mention the text's lifetime, but `Lexer<'s>` needs one to name the
//! error and the extras. So the derive also names a [`Store`] in `Reads`, which needs none, and
//! [`Holds`] tells generic code that the two descriptions are of one type.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

#[cfg(feature = "alloc")]
use super::{
    checkpoint::{Checkpoint, Reading},
    spans::Spans,
};
use crate::engine::Machine;
use crate::lexer::Lexer;

/// The store for the tokens `T` of a text with the lifetime `'s`.
pub type StoreOf<'s, T> =
    Store<T, <T as Lexer<'s>>::Error, <T as Lexer<'s>>::Extras, <T as Lexer<'s>>::__Machine>;

#[cfg(feature = "alloc")]
pub struct Store<T, E, X, M: Machine> {
    pub(super) items: Vec<Result<T, E>>,
    pub(super) spans: Spans,
    pub(super) text_len: usize,
    /// The extras after the last item.
    pub(super) extras: X,
    /// The extras before the first, if they hold anything and could be cloned.
    pub(super) first_extras: Option<X>,
    pub(super) checkpoints: Vec<Checkpoint<X, M>>,
    /// For the stretch after the last checkpoint.
    pub(super) last_reading: Reading,
}

#[cfg(not(feature = "alloc"))]
pub struct Store<T, E, X, M: Machine>(core::marker::PhantomData<(T, E, X, M)>);

/// Stands for the store of an enum that has no lifetime although its error or its extras borrow
/// from the text. No type could say how long such a list may live.
pub enum Unlistable {}

pub trait Holds<S> {
    fn wrap(store: S) -> Self;
    fn store(&self) -> &S;
    fn store_mut(&mut self) -> &mut S;
}

impl<T, E, X, M: Machine> Holds<Self> for Store<T, E, X, M> {
    #[inline(always)]
    fn wrap(store: Self) -> Self {
        store
    }

    #[inline(always)]
    fn store(&self) -> &Self {
        self
    }

    #[inline(always)]
    fn store_mut(&mut self) -> &mut Self {
        self
    }
}

impl<S> Holds<S> for Unlistable {
    fn wrap(_: S) -> Self {
        const {
            panic!(
                "a `TokenList` cannot hold an error or extras that borrow from the text unless \
                 the enum has that lifetime too"
            )
        }
    }

    fn store(&self) -> &S {
        match *self {}
    }

    fn store_mut(&mut self) -> &mut S {
        match *self {}
    }
}
