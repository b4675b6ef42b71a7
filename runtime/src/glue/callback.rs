//! Bringing every form that a callback returns to one.

use core::marker::PhantomData;

use crate::{Filter, FilterResult, Lexer, Scanner, Skip};

/// Every form that a callback returns, as one type.
pub enum Outcome<T, E> {
    Value(T),
    Skip,
    Error(E),
    /// `None` or `false`.
    Refused,
    /// The answer to [`Purpose::Ask`].
    Skips(Skips),
}

/// Whether a callback skips, as far as its return type tells. Layout needs this before it runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Skips {
    Never,
    Maybe,
    Always,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Run,
    Ask,
}

/// The "field" of a variant with several, whose callback must return the whole token.
pub enum NoValue {}

/// A return type that carries a `V`.
pub trait Carries<V, E> {
    const SKIPS: Skips = Skips::Never;

    fn outcome(self) -> Outcome<V, E>;
}

impl<V, E> Carries<V, E> for V {
    #[inline]
    fn outcome(self) -> Outcome<V, E> {
        Outcome::Value(self)
    }
}

impl<E> Carries<(), E> for bool {
    #[inline]
    fn outcome(self) -> Outcome<(), E> {
        if self { Outcome::Value(()) } else { Outcome::Refused }
    }
}

impl<V, E> Carries<V, E> for Option<V> {
    #[inline]
    fn outcome(self) -> Outcome<V, E> {
        self.map_or(Outcome::Refused, Outcome::Value)
    }
}

impl<V, E, Cause: Into<E>> Carries<V, E> for Result<V, Cause> {
    #[inline]
    fn outcome(self) -> Outcome<V, E> {
        self.map_or_else(|cause| Outcome::Error(cause.into()), Outcome::Value)
    }
}

impl<V, E> Carries<V, E> for Filter<V> {
    const SKIPS: Skips = Skips::Maybe;

    #[inline]
    fn outcome(self) -> Outcome<V, E> {
        match self {
            Self::Emit(value) => Outcome::Value(value),
            Self::Skip => Outcome::Skip,
        }
    }
}

impl<V, E, Cause: Into<E>> Carries<V, E> for FilterResult<V, Cause> {
    const SKIPS: Skips = Skips::Maybe;

    #[inline]
    fn outcome(self) -> Outcome<V, E> {
        match self {
            Self::Emit(value) => Outcome::Value(value),
            Self::Skip => Outcome::Skip,
            Self::Error(cause) => Outcome::Error(cause.into()),
        }
    }
}

/// The return types that do not carry the field: a whole token, or a skip. `Form` only keeps the
/// impls apart.
#[diagnostic::on_unimplemented(
    message = "this lexer callback returns `{Self}`, but its variant needs `{V}`",
    label = "returns `{Self}`",
    note = "a callback returns the field's value or the whole token, bare or in `Option`, \
            `Result`, `Filter` or `FilterResult`; or `Skip`; or, with no field, `bool`",
    note = "the error in a `Result` must convert `Into` the lexer's error type, `{E}`"
)]
pub trait CallbackReturn<V, T, E, Form> {
    const SKIPS: Skips;

    fn outcome(self) -> Outcome<T, E>;
}

#[diagnostic::do_not_recommend]
impl<V, T, E, R: Carries<T, E>> CallbackReturn<V, T, E, ()> for R {
    const SKIPS: Skips = R::SKIPS;

    #[inline]
    fn outcome(self) -> Outcome<T, E> {
        Carries::outcome(self)
    }
}

#[diagnostic::do_not_recommend]
impl<V, T, E> CallbackReturn<V, T, E, Skip> for Skip {
    const SKIPS: Skips = Skips::Always;

    #[inline]
    fn outcome(self) -> Outcome<T, E> {
        Outcome::Skip
    }
}

#[diagnostic::do_not_recommend]
impl<V, T, E, Cause: Into<E>> CallbackReturn<V, T, E, Skip> for Result<Skip, Cause> {
    const SKIPS: Skips = Skips::Always;

    #[inline]
    fn outcome(self) -> Outcome<T, E> {
        self.map_or_else(|cause| Outcome::Error(cause.into()), |Skip| Outcome::Skip)
    }
}

/// A user's callback `F`, returning `R`, on a variant whose field is `V`.
///
/// `(&callback).form()` resolves to [`FieldForm`] whenever `R` could carry a `V`, which also
/// infers the type in `|s| s.slice().parse()`, and to [`TokenForm`] otherwise.
pub struct Callback<F, R, V, T, E> {
    function: F,
    wrap: fn(V) -> Outcome<T, E>,
    returns: PhantomData<R>,
}

impl<F, R, V, T, E> Callback<F, R, V, T, E> {
    #[inline]
    pub fn new<'s>(wrap: fn(V) -> Outcome<T, E>, function: F) -> Self
    where
        T: Lexer<'s, Error = E>,
        F: FnOnce(&mut Scanner<'s, T>) -> R,
    {
        Self { function, wrap, returns: PhantomData }
    }
}

pub trait FieldForm {
    fn form(&self) -> ReturnsField {
        ReturnsField
    }
}

impl<F, R: Carries<V, E>, V, T, E> FieldForm for Callback<F, R, V, T, E> {}

pub trait TokenForm {
    fn form(&self) -> ReturnsToken {
        ReturnsToken
    }
}

impl<F, R, V, T, E> TokenForm for &Callback<F, R, V, T, E> {}

pub struct ReturnsField;

impl ReturnsField {
    #[inline]
    pub fn run<'s, T: Lexer<'s>, V, R: Carries<V, T::Error>>(
        self,
        callback: Callback<impl FnOnce(&mut Scanner<'s, T>) -> R, R, V, T, T::Error>,
        scanner: &mut Scanner<'s, T>,
        purpose: Purpose,
    ) -> Outcome<T, T::Error> {
        if purpose == Purpose::Ask {
            return Outcome::Skips(R::SKIPS);
        }
        match (callback.function)(scanner).outcome() {
            Outcome::Value(value) => (callback.wrap)(value),
            Outcome::Error(error) => Outcome::Error(error),
            Outcome::Refused => Outcome::Refused,
            Outcome::Skip | Outcome::Skips(_) => Outcome::Skip,
        }
    }
}

pub struct ReturnsToken;

impl ReturnsToken {
    #[inline]
    pub fn run<'s, T: Lexer<'s>, V, Form, R: CallbackReturn<V, T, T::Error, Form>>(
        self,
        callback: Callback<impl FnOnce(&mut Scanner<'s, T>) -> R, R, V, T, T::Error>,
        scanner: &mut Scanner<'s, T>,
        purpose: Purpose,
    ) -> Outcome<T, T::Error> {
        match purpose {
            Purpose::Ask => Outcome::Skips(R::SKIPS),
            Purpose::Run => (callback.function)(scanner).outcome(),
        }
    }
}
