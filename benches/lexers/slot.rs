//! What a parser's author would write in place of `TokenCursor`: the current token in a slot, over a
//! scanner or over a `Lookahead`. It does only what the recognizer needs. Its errors do not list
//! what was expected, and it keeps only the last comment before a token.

use std::fmt::{self, Display};

use maxmunch::{LexError, Lexer, Located, Locator, Position, Scanner, Span, Vocabulary};

use crate::javascript::{JavaScript as Token, JavaScriptMode as Mode, JavaScriptTag as Tag};

#[cfg(feature = "lookahead")]
use maxmunch::Checkpoint as Saved;
#[cfg(feature = "slot")]
use maxmunch::{Scanner as Saved, Scanner as Tokens};
#[cfg(feature = "lookahead")]
type Tokens<'s, T> = maxmunch::Lookahead<Scanner<'s, T>>;

pub struct TokenCursor<'s, T> {
    /// The last token that it gave is the current one.
    tokens: Tokens<'s, Token>,
    source: &'s str,
    /// A scanner's own count of lines would be lost with each attempt that fails.
    locator: Locator<'s>,
    token: T,
    previous: Span,
    comment: Option<(T, Span)>,
    peeked: T,
}

pub struct Checkpoint<'s>(Saved<'s, Token>, Token, Span, Option<(Token, Span)>);

#[cfg(feature = "slot")]
impl<'s> TokenCursor<'s, Token> {
    #[inline(always)]
    fn next(&mut self) -> Token {
        loop {
            match self.tokens.next() {
                Some(Ok(token @ (Token::DocComment | Token::Hashbang))) => {
                    self.comment = Some((token, self.span()));
                }
                Some(Ok(token)) => return token,
                _ => return Token::Eof,
            }
        }
    }

    fn scanner(&mut self) -> &mut Scanner<'s, Token> {
        &mut self.tokens
    }
}

#[cfg(feature = "lookahead")]
impl<'s> TokenCursor<'s, Token> {
    /// Each token is peeked at and then taken.
    #[inline(always)]
    fn next(&mut self) -> Token {
        while let Some(Ok(&token @ (Token::DocComment | Token::Hashbang))) =
            self.tokens.peek_kind(0)
        {
            self.tokens.pop_kind();
            self.comment = Some((token, self.span()));
        }
        self.tokens.pop_kind().and_then(Result::ok).unwrap_or(Token::Eof)
    }

    fn scanner(&mut self) -> &mut Scanner<'s, Token> {
        self.tokens.get_mut()
    }
}

impl<'s> TokenCursor<'s, Token> {
    pub fn new(tokens: Scanner<'s, Token>) -> Self {
        let (source, token) = (tokens.source(), Token::Eof);
        #[cfg(feature = "lookahead")]
        let tokens = tokens.lookahead();
        let locator = Locator::new(source);
        let mut this =
            Self { tokens, source, locator, token, previous: 0..0, comment: None, peeked: token };
        this.bump();
        this
    }

    #[inline(never)]
    pub fn bump(&mut self) -> Token {
        (self.previous, self.comment) = (self.span(), None);
        let next = self.next();
        std::mem::replace(&mut self.token, next)
    }

    #[inline(always)]
    pub fn token(&self) -> &Token {
        &self.token
    }

    #[inline(always)]
    pub fn span(&self) -> Span {
        self.tokens.span()
    }

    pub fn previous_span(&self) -> Span {
        self.previous.clone()
    }

    pub fn slice(&self) -> &'s str {
        self.tokens.slice()
    }

    pub fn position(&mut self) -> Position {
        self.locator.position(self.span().start)
    }

    pub fn trivia(&self) -> &[(Token, Span)] {
        self.comment.as_slice()
    }

    pub fn follows_line_break(&self) -> bool {
        let gap = &self.source.as_bytes()[self.previous.end..self.span().start];
        gap.iter().any(|byte| matches!(byte, b'\n' | b'\r'))
    }

    pub fn peek(&mut self, n: usize) -> &Token {
        let start = self.checkpoint();
        for _ in 0..n {
            self.bump();
        }
        self.peeked = self.token;
        self.rewind(start);
        &self.peeked
    }

    #[inline(always)]
    pub fn at(&mut self, what: impl Expected) -> bool {
        what.fits(self.token)
    }

    #[inline(always)]
    pub fn eat(&mut self, what: impl Expected) -> bool {
        self.at(what).then(|| self.bump()).is_some()
    }

    #[inline(always)]
    pub fn expect(&mut self, what: impl Expected) -> Result<Token, Located<Unexpected>> {
        if self.at(what) { Ok(self.bump()) } else { Err(self.unexpected()) }
    }

    #[cold]
    pub fn unexpected(&mut self) -> Located<Unexpected> {
        Located { error: Unexpected(self.token), span: self.span(), position: self.position() }
    }

    #[inline]
    pub fn checkpoint(&self) -> Checkpoint<'s> {
        #[cfg(feature = "slot")]
        let saved = self.tokens.clone();
        #[cfg(feature = "lookahead")]
        let saved = self.tokens.checkpoint();
        Checkpoint(saved, self.token, self.previous.clone(), self.comment.clone())
    }

    #[inline]
    pub fn rewind(&mut self, Checkpoint(saved, token, previous, comment): Checkpoint<'s>) {
        #[cfg(feature = "slot")]
        (self.tokens = saved);
        #[cfg(feature = "lookahead")]
        self.tokens.rewind(saved);
        (self.token, self.previous, self.comment) = (token, previous, comment);
    }

    /// The current token starts with `/`, and so has changed no mode: there is nothing to undo.
    pub fn push_mode(&mut self, mode: Mode) -> Result<(), LexError> {
        let start = self.span().start;
        let scanner = self.scanner();
        *scanner = scanner.clone().resume(start, &scanner.state());
        scanner.push_mode(mode)?;
        self.token = self.next();
        Ok(())
    }
}

pub trait Expected: Copy {
    fn fits(self, token: Token) -> bool;
}

impl Expected for Token {
    #[inline(always)]
    fn fits(self, token: Token) -> bool {
        std::mem::discriminant(&self) == std::mem::discriminant(&token)
    }
}

impl Expected for Tag {
    #[inline(always)]
    fn fits(self, token: Token) -> bool {
        token.is(self)
    }
}

impl<X: Expected, const N: usize> Expected for [X; N] {
    #[inline(always)]
    fn fits(self, token: Token) -> bool {
        self.iter().any(|one| one.fits(token))
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Unexpected(Token);

impl Unexpected {
    pub fn found(&self) -> &'static str {
        self.0.name()
    }

    pub fn lexer_error(&self) -> Option<&str> {
        matches!(self.0, Token::Error(_)).then_some("bad token")
    }
}

impl Display for Unexpected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "unexpected {}", self.found())
    }
}
