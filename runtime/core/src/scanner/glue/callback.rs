//! Bringing every form that a callback returns to one.

use core::marker::PhantomData;

use super::NoValue;
use crate::base::LexError;
use crate::scanner::{Filter, FilterResult, Lexer, Scanner, Skip};

/// Every form that a callback returns, as one type.
///
/// What overlaps a token here is a whole word, and the same goes for `Step` and `Lexer::__token`.
/// If one byte lay over the pointer in `Name(&str)`, LLVM would cut that pointer into pieces, and
/// store every token piece by piece.
///
/// The usual case has one test to itself, which LLVM can settle for each callback where it is
/// inlined. With all five cases in one enum, each token would take a jump through a table.
#[derive(Clone)]
pub enum Outcome<T, E> {
    Value(T),
    Other(Other<E>),
}

/// An [`Outcome`] that is no token.
#[derive(Clone)]
#[repr(usize)]
pub enum Other<E> {
    Skip,
    Error(E),
    /// An error of the lexer's own, such as `InvalidValue` for `None` or `false`.
    Fault(&'static LexError),
    /// The answer to [`Purpose::Ask`].
    Skips(Skips),
}

impl<T, E> Outcome<T, E> {
    pub const SKIP: Self = Self::Other(Other::Skip);
    const INVALID: Self = Self::Other(Other::Fault(&LexError::InvalidValue));

    #[inline(always)]
    fn error(error: E) -> Self {
        Self::Other(Other::Error(error))
    }

    #[inline(always)]
    pub(in crate::scanner) fn fault(error: &'static LexError) -> Self {
        Self::Other(Other::Fault(error))
    }
}

/// Whether a callback skips, as far as its return type tells. Layout needs this before it runs.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(usize)]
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

impl<V, Cause> Outcome<V, Cause> {
    fn finish<T, E>(self, wrap: fn(V) -> Outcome<T, E>) -> Outcome<T, E>
    where
        Cause: CallbackError<E>,
    {
        match self {
            Self::Value(value) => wrap(value),
            Self::Other(Other::Error(cause)) => Outcome::error(cause.convert()),
            Self::Other(Other::Fault(error)) => Outcome::Other(Other::Fault(error)),
            Self::Other(Other::Skip | Other::Skips(_)) => Outcome::SKIP,
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "this lexer callback fails with `{Self}`, but the lexer's error type is `{E}`",
    label = "`{Self}` does not convert into `{E}`",
    note = "name your own error type with `#[lexer(error = MyError)]` and implement `From` for it, \
            or return an `Option`"
)]
pub trait CallbackError<E> {
    fn convert(self) -> E;
}

#[diagnostic::do_not_recommend]
impl<Cause: Into<E>, E> CallbackError<E> for Cause {
    fn convert(self) -> E {
        self.into()
    }
}

/// A return type that carries a `V`.
pub trait Carries<V, E> {
    /// What it fails with; `E` if it cannot fail.
    type Cause;
    const SKIPS: Skips = Skips::Never;

    fn outcome(self) -> Outcome<V, Self::Cause>;
}

impl<V, E> Carries<V, E> for V {
    type Cause = E;

    fn outcome(self) -> Outcome<V, E> {
        Outcome::Value(self)
    }
}

impl<E> Carries<(), E> for bool {
    type Cause = E;

    fn outcome(self) -> Outcome<(), E> {
        if self { Outcome::Value(()) } else { Outcome::INVALID }
    }
}

impl<V, E> Carries<V, E> for Option<V> {
    type Cause = E;

    fn outcome(self) -> Outcome<V, E> {
        if let Some(value) = self { Outcome::Value(value) } else { Outcome::INVALID }
    }
}

impl<V, E, Cause> Carries<V, E> for Result<V, Cause> {
    type Cause = Cause;

    fn outcome(self) -> Outcome<V, Cause> {
        self.map_or_else(Outcome::error, Outcome::Value)
    }
}

impl<V, E> Carries<V, E> for Filter<V> {
    type Cause = E;
    const SKIPS: Skips = Skips::Maybe;

    fn outcome(self) -> Outcome<V, E> {
        match self {
            Self::Emit(value) => Outcome::Value(value),
            Self::Skip => Outcome::SKIP,
        }
    }
}

impl<V, E, Cause> Carries<V, E> for FilterResult<V, Cause> {
    type Cause = Cause;
    const SKIPS: Skips = Skips::Maybe;

    fn outcome(self) -> Outcome<V, Cause> {
        match self {
            Self::Emit(value) => Outcome::Value(value),
            Self::Skip => Outcome::SKIP,
            Self::Error(cause) => Outcome::error(cause),
        }
    }
}

/// The return types that do not carry the field: a whole token, or a skip. `Form` only keeps the
/// impls apart.
#[diagnostic::on_unimplemented(
    message = "this lexer callback returns `{Self}`, but its rule needs `{V}`",
    label = "returns `{Self}`",
    note = "a callback returns the variant's field or the whole token, bare or in `Option`, \
            `Result`, `Filter` or `FilterResult`; or it returns `Skip`",
    note = "for a skip, or a variant without a field, `()` or `bool` takes the field's place"
)]
pub trait CallbackReturn<V, T, E, Form> {
    type Cause;
    const SKIPS: Skips;

    fn outcome(self) -> Outcome<T, Self::Cause>;
}

#[diagnostic::do_not_recommend]
impl<V, T, E, R: Carries<T, E>> CallbackReturn<V, T, E, ()> for R {
    type Cause = R::Cause;
    const SKIPS: Skips = R::SKIPS;

    fn outcome(self) -> Outcome<T, R::Cause> {
        Carries::outcome(self)
    }
}

#[diagnostic::do_not_recommend]
impl<V, T, E> CallbackReturn<V, T, E, Skip> for Skip {
    type Cause = E;
    const SKIPS: Skips = Skips::Always;

    fn outcome(self) -> Outcome<T, E> {
        Outcome::SKIP
    }
}

#[diagnostic::do_not_recommend]
impl<V, T, E, Cause> CallbackReturn<V, T, E, Skip> for Result<Skip, Cause> {
    type Cause = Cause;
    const SKIPS: Skips = Skips::Always;

    fn outcome(self) -> Outcome<T, Cause> {
        self.map_or_else(Outcome::error, |Skip| Outcome::SKIP)
    }
}

/// A function that a path names. `Access` only keeps the impls apart.
#[diagnostic::on_unimplemented(
    message = "this cannot be a callback of the lexer `{T}`",
    label = "expected a function that takes one `&mut Scanner<'_, {T}>`",
    note = "a closure can pass on what is needed: `|scanner| function(scanner.slice())`"
)]
pub trait CallbackFunction<'a, 's, T: Lexer<'s>, Access> {
    type Returns;

    fn call(self, scanner: &'a mut Scanner<'s, T>) -> Self::Returns;
}

pub enum Exclusive {}

pub enum ReadOnly {}

#[diagnostic::do_not_recommend]
impl<'a, 's: 'a, T: Lexer<'s> + 'a, R, F> CallbackFunction<'a, 's, T, Exclusive> for F
where
    F: FnOnce(&'a mut Scanner<'s, T>) -> R,
{
    type Returns = R;

    fn call(self, scanner: &'a mut Scanner<'s, T>) -> R {
        self(scanner)
    }
}

#[diagnostic::do_not_recommend]
impl<'a, 's: 'a, T: Lexer<'s> + 'a, R, F> CallbackFunction<'a, 's, T, ReadOnly> for F
where
    F: FnOnce(&'a Scanner<'s, T>) -> R,
{
    type Returns = R;

    fn call(self, scanner: &'a mut Scanner<'s, T>) -> R {
        self(scanner)
    }
}

pub fn call<'a, 's, T: Lexer<'s>, Access, F: CallbackFunction<'a, 's, T, Access>>(
    scanner: &'a mut Scanner<'s, T>,
    function: F,
) -> F::Returns {
    function.call(scanner)
}

/// A user's callback `F`, returning `R`, on a variant whose field is `V`. `Cause` is what it fails
/// with; rustc underlines an argument only for the types that the argument mentions.
///
/// `(&callback).form()` resolves to [`FieldForm`] whenever `R` could carry a `V`, which also
/// infers the type in `|s| s.slice().parse()`, and to [`TokenForm`] otherwise.
pub struct Callback<F, R, V, T, E, Cause> {
    function: F,
    wrap: fn(V) -> Outcome<T, E>,
    returns: PhantomData<(R, Cause)>,
}

impl<F, R, V, T, E, Cause> Callback<F, R, V, T, E, Cause> {
    pub fn new<'s>(wrap: fn(V) -> Outcome<T, E>, function: F) -> Self
    where
        T: Lexer<'s, Error = E>,
        F: FnOnce(&mut Scanner<'s, T>) -> R,
    {
        Self { function, wrap, returns: PhantomData }
    }

    /// What it returns, and [`Skip`].
    pub fn beside_skip(&self) -> super::purity::Pair<R, Skip> {
        super::purity::Pair(PhantomData)
    }
}

pub trait FieldForm {
    fn form(&self) -> ReturnsField {
        ReturnsField
    }
}

impl<F, R: Carries<V, E>, V, T, E, Cause> FieldForm for Callback<F, R, V, T, E, Cause> {}

pub trait TokenForm {
    fn form(&self) -> ReturnsToken {
        ReturnsToken
    }
}

impl<F, R, V, T, E, Cause> TokenForm for &Callback<F, R, V, T, E, Cause> {}

pub struct ReturnsField;

impl ReturnsField {
    #[inline]
    pub fn run<
        's,
        T: Lexer<'s>,
        V,
        Cause: CallbackError<T::Error>,
        R: Carries<V, T::Error, Cause = Cause>,
    >(
        self,
        callback: Callback<impl FnOnce(&mut Scanner<'s, T>) -> R, R, V, T, T::Error, Cause>,
        scanner: &mut Scanner<'s, T>,
        purpose: Purpose,
    ) -> Outcome<T, T::Error> {
        match purpose {
            Purpose::Ask => Outcome::Other(Other::Skips(R::SKIPS)),
            Purpose::Run => (callback.function)(scanner).outcome().finish(callback.wrap),
        }
    }
}

pub struct ReturnsToken;

impl ReturnsToken {
    #[inline]
    pub fn run<
        's,
        T: Lexer<'s>,
        V,
        Form,
        Cause: CallbackError<T::Error>,
        R: CallbackReturn<V, T, T::Error, Form, Cause = Cause>,
    >(
        self,
        callback: Callback<impl FnOnce(&mut Scanner<'s, T>) -> R, R, V, T, T::Error, Cause>,
        scanner: &mut Scanner<'s, T>,
        purpose: Purpose,
    ) -> Outcome<T, T::Error> {
        match purpose {
            Purpose::Ask => Outcome::Other(Other::Skips(R::SKIPS)),
            Purpose::Run => (callback.function)(scanner).outcome().finish(Outcome::Value),
        }
    }
}

/// The variant with `code`, made from the current token's text.
#[inline(never)]
pub fn variant<'s, T: Lexer<'s>>(code: u16, scanner: &Scanner<'s, T>) -> Outcome<T, T::Error> {
    match T::__token(code as usize, scanner.text, scanner.cursor.start..scanner.cursor.end) {
        Ok(token) => Outcome::Value(token),
        Err(NoValue) => Outcome::INVALID,
    }
}
