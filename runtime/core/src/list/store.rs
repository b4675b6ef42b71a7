//! What a list holds.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::restart::{Reading, Restart};
use super::spans::Spans;
use crate::machine::Machine;
use crate::scanner::{Family, Lexer};
use crate::state::LexState;

/// `None` is the default state. The box keeps other lists small.
pub(super) type FirstState<M> = Option<Box<LexState<M>>>;

/// The store for the tokens `T` of a text with the lifetime `'s`.
pub(super) type StoreOf<'s, T> =
    Store<T, <T as Lexer<'s>>::Error, <T as Lexer<'s>>::Extras, <T as Lexer<'s>>::__Machine>;

pub(super) struct Store<T, E, X, M: Machine> {
    pub(super) items: Vec<Result<T, E>>,
    pub(super) spans: Spans,
    pub(super) text_len: usize,
    /// The extras after the last item.
    pub(super) extras: X,
    /// The extras before the first, if they hold anything and could be cloned.
    pub(super) first_extras: Option<X>,
    /// The state before the first, if the list was made from a scanner.
    pub(super) first_state: FirstState<M>,
    pub(super) restarts: Vec<Restart<X, M>>,
    /// For the stretch after the last restart point.
    pub(super) last_reading: Reading,
}

/// Lets a list name its store without the text's lifetime.
pub(super) enum Stores {}

impl Family for Stores {
    type Of<T, E, X, M: Machine> = Store<T, E, X, M>;
}
