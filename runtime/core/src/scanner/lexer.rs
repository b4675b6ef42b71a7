//! The traits that the derive implements.

use core::fmt::Debug;

use super::glue::{NoValue, Outcome, Purpose, Sharing};
use super::{Listed, Scanner};
use crate::base::{LexError, Reads, Source, Span};
use crate::machine::{ActionId, Machine, ModeId};
#[cfg(feature = "alloc")]
use crate::stream::Feed;
#[cfg(feature = "std")]
use crate::stream::Stream;

/// Declares the hidden items that the derive writes. The trait `Logos` has the same.
macro_rules! generated_items {
    ($s:lifetime, $mode:ty) => {
        #[doc(hidden)]
        type __Machine: Machine;

        #[doc(hidden)]
        const __MODES: fn(ModeId) -> $mode;

        #[doc(hidden)]
        const __MODE_IDS: fn($mode) -> ModeId;

        /// Builds a variant from its text, without a callback. `code` is as wide as the widest tag.
        #[doc(hidden)]
        fn __token(code: usize, source: &$s Self::Source, span: Span) -> Result<Self, NoValue>;

        /// What comes of an action that is not plain: its callback's result, or else its variant.
        #[doc(hidden)]
        #[inline(always)]
        fn __outcome(_: ActionId, _: &mut Scanner<$s, Self>, _: Purpose) -> Outcome<Self, Self::Error> {
            Outcome::SKIP
        }

        #[doc(hidden)]
        fn __error(error: LexError, scanner: &mut Scanner<$s, Self>) -> Self::Error;

        /// Turns an error into the `error` variant, if there is one.
        #[doc(hidden)]
        #[inline(always)]
        fn __recover(error: Self::Error, _: &$s Self::Source, _: Span) -> Result<Self, Self::Error> {
            Err(error)
        }

        /// The error as `Display`, if it has that.
        #[doc(hidden)]
        fn __display(_: &Self::Error) -> Option<&dyn core::fmt::Display> {
            None
        }

        /// How a callback's result can wait in a scanner, if it can.
        #[doc(hidden)]
        fn __sharing() -> Option<Sharing<Outcome<Self, Self::Error>>> {
            None
        }

        #[doc(hidden)]
        fn __clone_extras(_: &Self::Extras) -> Option<Self::Extras> {
            None
        }
    };
}

#[cfg(feature = "__logos")]
pub(crate) use generated_items;

/// A token enum with a grammar. Only `#[derive(Lexer)]` implements it.
///
/// `'s` is the lifetime of the input, which variants may borrow from.
///
/// ```
/// use maxmunch::Lexer;
///
/// fn names<'s, T: Lexer<'s, Source = str, Extras = ()>>(text: &'s str) -> Vec<&'static str> {
///     T::lexer(text).flatten().map(|kind| kind.name()).collect()
/// }
///
/// #[derive(Lexer)]
/// enum Tok {
///     #[token("+")] Plus,
///     #[regex("[0-9]+")] WholeNumber,
/// }
///
/// assert_eq!(names::<Tok>("1+"), ["whole number", "`+`"]);
/// ```
pub trait Lexer<'s>:
    Sized
    + Reads<__Input = <Self as Lexer<'s>>::Source>
    + Listed<__List: super::Holds<Self, Self::Error, Self::Extras, Self::__Machine>>
    + SameEnum<Self>
{
    /// `str`, or `[u8]` under `utf8 = false`.
    type Source: Source + ?Sized;
    /// [`LexError`](crate::LexError), or the type named by `error = E`.
    type Error: Debug;
    /// State for callbacks: `()`, or the type named by `extras = T`.
    type Extras;
    /// `()`, or under `modes(…)` the generated enum of them: `TokMode` for an enum `Tok`.
    type Mode: Copy + Eq + Debug;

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

    /// Lexes what `reader` yields, a buffer at a time.
    #[cfg(feature = "std")]
    fn stream<R: std::io::Read>(reader: R) -> Stream<R, Self>
    where
        Self: Streamable<Extras: Default>,
    {
        Stream::new(reader, Feed::default())
    }

    /// Like [`stream`](Self::stream), with the given state for callbacks.
    #[cfg(feature = "std")]
    fn stream_with_extras<R: std::io::Read>(
        reader: R,
        extras: <Self as Streamable>::Extras,
    ) -> Stream<R, Self>
    where
        Self: Streamable,
    {
        Stream::new(reader, Feed::with_extras(extras))
    }

    /// Lexes bytes that the caller pushes as they arrive.
    #[cfg(feature = "alloc")]
    fn feed() -> Feed<Self>
    where
        Self: Streamable<Extras: Default>,
    {
        Feed::default()
    }

    /// Like [`feed`](Self::feed), with the given state for callbacks.
    #[cfg(feature = "alloc")]
    fn feed_with_extras(extras: <Self as Streamable>::Extras) -> Feed<Self>
    where
        Self: Streamable,
    {
        Feed::with_extras(extras)
    }

    /// What to call this token in a message: its `name = "…"`, else its literal in backquotes,
    /// else the variant's name in lower-case words.
    fn name(&self) -> &'static str;

    /// The variant's place in the enum, from 0, whatever its discriminant.
    ///
    /// ```
    /// use maxmunch::Lexer;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Tok {
    ///     #[regex("[0-9]+")] Number(u32),
    ///     #[token("+")] Plus,
    /// }
    ///
    /// assert_eq!((Tok::Number(7).code(), Tok::Plus.code()), (0, 1));
    /// assert_eq!((Tok::from_code(0), Tok::from_code(1)), (None, Some(Tok::Plus)));
    /// ```
    fn code(&self) -> u16;

    /// The variant with this [`code`](Self::code), if there is one and it has no field.
    fn from_code(code: u16) -> Option<Self>;

    /// Only logos has partial lexers, and no other grammar should pay for the test.
    #[doc(hidden)]
    const __MAY_BE_PARTIAL: bool = false;

    generated_items!('s, Self::Mode);
}

/// `Other` is this enum, perhaps for a text with another lifetime.
#[doc(hidden)]
pub trait SameEnum<Other> {}

/// A token enum that can lex a stream. The derive implements it unless the extras, the error type
/// or a bound borrows from the input, which a stream's buffer does not outlive.
///
/// Only code that is generic over streams needs to name it.
///
/// ```
/// # #[cfg(feature = "std")] {
/// use maxmunch::{Feed, Lexer, Stream, Streamable};
///
/// fn count<T: Streamable<Extras: Default>>(reader: impl std::io::Read) -> usize {
///     let mut stream = Stream::new(reader, Feed::<T>::default());
///     std::iter::from_fn(|| stream.next_token()?.ok().map(drop)).count()
/// }
///
/// #[derive(Lexer)]
/// #[lexer(skip " ")]
/// enum Tok<'s> {
///     #[regex("[a-z]+")] Word(&'s str),
/// }
///
/// assert_eq!(count::<Tok>("to be".as_bytes()), 2);
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot lex a stream",
    note = "a stream reuses its buffer, so the lexer's extras, error type and generic parameters \
            must not be tied to the lifetime of the input"
)]
pub trait Streamable: Sized {
    /// As [`Lexer::Source`].
    type Source: Source + ?Sized;
    /// As [`Lexer::Error`].
    type Error: Debug;
    /// As [`Lexer::Extras`].
    type Extras;
    /// As [`Lexer::Mode`].
    type Mode: Copy + Eq + Debug;

    /// The enum, borrowing from a stream's buffer for `'a`.
    type Lent<'a>: Lexer<
            'a,
            Source = Self::Source,
            Error = Self::Error,
            Extras = Self::Extras,
            Mode = Self::Mode,
            __Machine = Self::__Machine,
        >;

    #[doc(hidden)]
    type __Machine: Machine;

    /// `Lent<'static>` by another name. Under a bound `Lent<'a> = T`, rustc forgets that `Lent` is
    /// a lexer, so a feed's fields must not mention it.
    #[doc(hidden)]
    type __Stored: Identical<Self::Lent<'static>>
        + Lexer<'static, Source = Self::Source, Extras = Self::Extras, __Machine = Self::__Machine>;
}

/// Every type is identical to itself alone. Other crates cannot name this, and so cannot say more.
pub trait Identical<T> {}

impl<T> Identical<T> for T {}
