/// Go's automatic semicolons for logos, which has no rule that depends on the previous token. It
/// has the methods that the timed loops call.
struct GoWithSemicolons<'s> {
    scanner: Scanner<'s, Go>,
    /// Whether the previous token may end a statement.
    may_end: bool,
}

impl<'s> GoWithSemicolons<'s> {
    fn lexer(text: &'s str) -> Self {
        Self { scanner: Go::lexer(text), may_end: false }
    }

    #[inline(always)]
    fn next(&mut self) -> Option<Result<Go, ()>> {
        use self::Go::*;
        loop {
            let token = match self.scanner.next()? {
                Ok(LineBreak) if self.may_end => Semicolon,
                Ok(LineBreak) => continue,
                Ok(token) => token,
                Err(error) => return Some(Err(error)),
            };
            self.may_end = matches!(
                token,
                Name | Number | Rune | String | Break | Continue | Fallthrough | Return | PlusPlus
                    | MinusMinus | CloseParen | CloseBracket | CloseBrace
            );
            return Some(Ok(token));
        }
    }

    #[inline(always)]
    fn span(&self) -> logos::Span {
        self.scanner.span()
    }

    fn spanned(mut self) -> impl Iterator<Item = (Result<Go, ()>, logos::Span)> {
        std::iter::from_fn(move || Some((self.next()?, self.span())))
    }
}
