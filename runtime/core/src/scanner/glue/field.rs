//! How a field is read, and whether extras can be cloned.

use core::marker::PhantomData;
use core::str::FromStr;

use crate::base::Source;

/// The matched text is no value of the field's type.
pub struct NoValue;

/// Reads a field of type `F` from the matched text. The inherent methods borrow; as they take
/// precedence, [`ParseField`] is left with every other type, aliases included. `read` is told
/// the type once more, as that is where rustc underlines it.
pub struct Field<F>(PhantomData<F>);

impl<F> Field<F> {
    pub const NEW: Self = Self(PhantomData);
}

impl<'s> Field<&'s str> {
    pub fn read<F, S: Source + ?Sized>(self, text: &'s S) -> Result<&'s str, NoValue> {
        text.as_text().ok_or(NoValue)
    }
}

impl<'s> Field<&'s [u8]> {
    pub fn read<F, S: Source + ?Sized>(self, text: &'s S) -> Result<&'s [u8], NoValue> {
        Ok(text.as_ref())
    }
}

pub trait ParseField: Sized {
    fn read<F: TokenField, S: Source + ?Sized>(self, text: &S) -> Result<F, NoValue> {
        text.as_text().and_then(F::parse).ok_or(NoValue)
    }
}

impl<F> ParseField for Field<F> {}

#[diagnostic::on_unimplemented(
    message = "the lexer cannot make a field of type `{Self}` from a token's text",
    label = "this field is neither `&str` nor `&[u8]`, and does not implement `FromStr`",
    note = "implement `FromStr` for it, or give the rule a callback that returns the value"
)]
pub trait TokenField: Sized {
    fn parse(text: &str) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<F: FromStr> TokenField for F {
    fn parse(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

/// Fills the field of an `error` variant from the error, or else from the text. Called on
/// `&ErrorField`, so that [`HoldsError`] is tried first.
pub struct ErrorField<F, E>(PhantomData<(F, E)>);

impl<F, E> ErrorField<F, E> {
    pub const NEW: Self = Self(PhantomData);
}

pub trait HoldsError<F, E> {
    fn hold<Same, S: Source + ?Sized>(&self, error: E, _text: &S) -> Result<F, E>;
}

impl<F: From<E>, E> HoldsError<F, E> for ErrorField<F, E> {
    fn hold<Same, S: Source + ?Sized>(&self, error: E, _text: &S) -> Result<F, E> {
        Ok(F::from(error))
    }
}

pub trait HoldsText<E> {
    fn hold<F: ErrorText<E>, S: Source + ?Sized>(&self, error: E, text: &S) -> Result<F, E> {
        text.as_text().and_then(F::parse).ok_or(error)
    }
}

impl<F, E> HoldsText<E> for &ErrorField<F, E> {}

#[diagnostic::on_unimplemented(
    message = "the lexer cannot fill the `{Self}` of its `error` variant",
    label = "this field can be made neither from the error nor from the text",
    note = "it can be the borrowed text, or a type that implements `From<{E}>` or `FromStr`"
)]
pub trait ErrorText<E>: Sized {
    fn parse(text: &str) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<F: FromStr, E> ErrorText<E> for F {
    fn parse(text: &str) -> Option<Self> {
        TokenField::parse(text)
    }
}

/// Clones extras if they can be. Called on `&Extras`, so that [`CloneExtras`] is tried first.
pub struct Extras<'a, X>(pub &'a X);

pub trait CloneExtras<X> {
    fn duplicate(&self) -> Option<X>;
}

impl<X: Clone> CloneExtras<X> for Extras<'_, X> {
    fn duplicate(&self) -> Option<X> {
        Some(self.0.clone())
    }
}

pub trait KeepExtras<X> {
    fn duplicate(&self) -> Option<X> {
        None
    }
}

impl<X> KeepExtras<X> for &Extras<'_, X> {}
