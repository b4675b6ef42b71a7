//! The trait that `#[derive(Logos)]` implements.
//!
//! It cannot be [`Lexer`] under another name, nor have it as a supertrait. Code written for logos
//! relies on other bounds, and `Lexer::name(&self)` would be chosen over a token's own
//! `name(self)`. So it has the same generated items, all hidden, and a blanket impl forwards them.

use core::fmt::Debug;

use super::Source;
use crate::base::{LexError, Reads, Span};
use crate::machine::{ActionId, Machine, ModeId};
use crate::scanner::glue::{NoValue, Outcome, Purpose, Sharing};
use crate::scanner::{Holds, Lexer, Listed, SameEnum, Scanner, generated_items};
#[cfg(feature = "alloc")]
use crate::{scanner::Streamable, stream::Feed};

/// A token enum with a grammar. Only the derive of the same name implements it.
///
/// `'s` is the lifetime of the input, which variants may borrow from.
pub trait Logos<'s>:
    Sized
    + Reads<__Input = <Self as Logos<'s>>::Source>
    + Listed<__List: Holds<Self, Self::Error, Self::Extras, Self::__Machine>>
    + SameEnum<Self>
{
    /// State for callbacks: `()`, or the type named by `extras = T`.
    type Extras;
    /// `str`, or `[u8]` under `utf8 = false`.
    type Source: Source<Slice<'s> = &'s Self::Source> + crate::base::Source + ?Sized;
    /// `()`, or the type named by `error = E`.
    type Error: Default + Clone + PartialEq + Debug + 's;

    /// The same as `lexer.next()`.
    fn lex(lexer: &mut Scanner<'s, Self>) -> Option<Result<Self, Self::Error>> {
        lexer.next()
    }

    /// Lexes `source`.
    fn lexer(source: &'s Self::Source) -> Scanner<'s, Self>
    where
        Self::Extras: Default,
    {
        Scanner::new(source)
    }

    /// Lexes `source`, with the given state for callbacks.
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Scanner<'s, Self> {
        Scanner::with_extras(source, extras)
    }

    /// Lexes what `reader` yields, a buffer at a time. Not in logos.
    #[cfg(feature = "std")]
    fn stream<R: std::io::Read>(reader: R) -> crate::stream::Stream<R, Self>
    where
        Self: Streamable<Extras: Default>,
    {
        <Self as Lexer<'s>>::stream(reader)
    }

    /// Like [`stream`](Self::stream), with the given state for callbacks. Not in logos.
    #[cfg(feature = "std")]
    fn stream_with_extras<R: std::io::Read>(
        reader: R,
        extras: <Self as Streamable>::Extras,
    ) -> crate::stream::Stream<R, Self>
    where
        Self: Streamable,
    {
        <Self as Lexer<'s>>::stream_with_extras(reader, extras)
    }

    /// Lexes bytes that the caller pushes as they arrive. Not in logos.
    #[cfg(feature = "alloc")]
    fn feed() -> Feed<Self>
    where
        Self: Streamable<Extras: Default>,
    {
        Feed::default()
    }

    /// Like [`feed`](Self::feed), with the given state for callbacks. Not in logos.
    #[cfg(feature = "alloc")]
    fn feed_with_extras(extras: <Self as Streamable>::Extras) -> Feed<Self>
    where
        Self: Streamable,
    {
        Feed::with_extras(extras)
    }

    #[doc(hidden)]
    type __Mode: Copy + Eq + Debug;

    #[doc(hidden)]
    fn __name(&self) -> &'static str;

    #[doc(hidden)]
    fn __code(&self) -> u16;

    #[doc(hidden)]
    fn __from_code(code: u16) -> Option<Self>;

    generated_items!('s, Self::__Mode);
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<'s, T: Logos<'s>> Lexer<'s> for T {
    type Source = <T as Logos<'s>>::Source;
    type Error = <T as Logos<'s>>::Error;
    type Extras = <T as Logos<'s>>::Extras;
    type Mode = T::__Mode;
    type __Machine = <T as Logos<'s>>::__Machine;

    const __MAY_BE_PARTIAL: bool = true;
    const __MODES: fn(ModeId) -> Self::Mode = <T as Logos<'s>>::__MODES;
    const __MODE_IDS: fn(Self::Mode) -> ModeId = <T as Logos<'s>>::__MODE_IDS;

    fn name(&self) -> &'static str {
        self.__name()
    }

    fn code(&self) -> u16 {
        self.__code()
    }

    fn from_code(code: u16) -> Option<Self> {
        T::__from_code(code)
    }

    #[inline(always)]
    fn __token(code: usize, source: &'s Self::Source, span: Span) -> Result<Self, NoValue> {
        <T as Logos<'s>>::__token(code, source, span)
    }

    #[inline(always)]
    fn __outcome(
        action: ActionId,
        scanner: &mut Scanner<'s, Self>,
        purpose: Purpose,
    ) -> Outcome<Self, Self::Error> {
        <T as Logos<'s>>::__outcome(action, scanner, purpose)
    }

    fn __error(error: LexError, scanner: &mut Scanner<'s, Self>) -> Self::Error {
        <T as Logos<'s>>::__error(error, scanner)
    }

    #[inline(always)]
    fn __recover(
        error: Self::Error,
        source: &'s Self::Source,
        span: Span,
    ) -> Result<Self, Self::Error> {
        <T as Logos<'s>>::__recover(error, source, span)
    }

    fn __display(error: &Self::Error) -> Option<&dyn core::fmt::Display> {
        <T as Logos<'s>>::__display(error)
    }

    fn __sharing() -> Option<Sharing<Outcome<Self, Self::Error>>> {
        <T as Logos<'s>>::__sharing()
    }

    fn __clone_extras(extras: &Self::Extras) -> Option<Self::Extras> {
        <T as Logos<'s>>::__clone_extras(extras)
    }
}

/// The names and codes of a token enum's variants.
///
/// These are not methods of [`Logos`], where they could hide the enum's own methods.
pub trait Named<'s>: Logos<'s> {
    /// What to call this token in a message: its `name = "…"`, else its literal in backquotes,
    /// else the variant's name in lower-case words.
    fn name(&self) -> &'static str {
        self.__name()
    }

    /// The variant's place in the enum, from 0, whatever its discriminant.
    fn code(&self) -> u16 {
        self.__code()
    }

    /// The variant with this [`code`](Self::code), if there is one and it has no field.
    fn from_code(code: u16) -> Option<Self> {
        Self::__from_code(code)
    }
}

impl<'s, T: Logos<'s>> Named<'s> for T {}
