//! Changing grammar part of the way through the input.

use super::{Lexer, Scanner};

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// Goes on from the current token with another grammar, whose modes and layout start afresh.
    ///
    /// ```
    /// use maxmunch::Lexer;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Header {
    ///     #[regex("[a-z]+:")] Key,
    /// }
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Body<'s> {
    ///     #[regex(".+")] Line(&'s str),
    /// }
    ///
    /// let mut header = Header::lexer("to:a:b");
    /// assert_eq!(header.next(), Some(Ok(Header::Key)));
    /// assert_eq!(header.morph::<Body>().next(), Some(Ok(Body::Line("a:b"))));
    /// ```
    pub fn morph<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// Like [`morph`](Self::morph), with `extras` in place of the old ones.
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// Like [`morph`](Self::morph), with default extras in place of the old ones.
    pub fn morph_default_extras<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source, Extras: Default>,
    {
        self.morph_with_extras(U::Extras::default())
    }

    /// Like [`morph`](Self::morph), with `convert` making the new extras from the old.
    pub fn morph_map_extras<U, F>(self, convert: F) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        let Self { extras, cursor, text, base, tracker, source, reach, partial_until, .. } = self;
        let (extras, room) = (convert(extras), Default::default());
        let cursor = cursor.morph(text.as_ref());
        Scanner { extras, cursor, room, text, base, tracker, source, reach, partial_until }
    }
}
