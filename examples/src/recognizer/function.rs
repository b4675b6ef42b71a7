//! Functions. An arrow function is known only by what follows its parameters, so they are tried.

use super::expression::WordIn;
use super::{Finding, Parsed, Parser, Scope, SyntaxError, Tag};
use crate::javascript::JavaScript::*;

impl Parser<'_> {
    pub(super) fn at_function(&mut self) -> bool {
        match self.cursor.token() {
            Function => true,
            Async => self.line_goes_on(|parser| *parser.cursor.token() == Function),
            _ => false,
        }
    }

    pub(super) fn function(&mut self, name: fn(&mut Self) -> Parsed) -> Parsed {
        let is_async = self.cursor.eat(Async);
        self.cursor.bump();
        let scope = Scope { is_async, is_generator: self.cursor.eat(Star) };
        name(self)?;
        self.parameters_and_body(scope)
    }

    pub(super) fn optional_name(&mut self) -> Parsed {
        self.cursor.eat(Tag::Name);
        Ok(())
    }

    pub(super) fn parameters_and_body(&mut self, scope: Scope) -> Parsed {
        self.nested(|parser| parser.within(scope, |it| it.parameters().and_then(|()| it.block())))
    }

    fn parameters(&mut self) -> Parsed {
        self.cursor.expect(OpenParen)?;
        self.list(CloseParen, |parser| parser.bound_item(CloseParen))
    }

    /// At `(` or `async`: reads up to the `=>` of an arrow function and gives its scope, or rewinds.
    pub(super) fn try_arrow_parameters(&mut self) -> Parsed<Option<Scope>> {
        let offset = self.cursor.span().start;
        if self.not_arrows.contains(&offset) {
            return Ok(None);
        }
        let (start, found) = (self.cursor.checkpoint(), self.findings.len());
        self.attempts += 1;
        let attempt = self.arrow_parameters();
        self.attempts -= 1;
        match attempt {
            Ok(Some(scope)) => return Ok(Some(scope)),
            Err(failure) if failure.0.error == SyntaxError::TooDeep => return Err(failure),
            Ok(None) | Err(_) => {}
        }
        self.cursor.rewind(start);
        self.findings.truncate(found);
        // Only an outer attempt can rewind to before this place.
        if self.attempts > 0 {
            self.not_arrows.insert(offset);
        }
        Ok(None)
    }

    fn arrow_parameters(&mut self) -> Parsed<Option<Scope>> {
        let is_async = self.cursor.eat(Async);
        if is_async && self.on_new_line() {
            return Ok(None);
        }
        if !self.cursor.eat(Tag::Name) {
            self.parameters()?;
        }
        Ok(self.cursor.at(Arrow).then_some(Scope { is_async, is_generator: false }))
    }

    /// From the `=>`.
    pub(super) fn arrow_body(&mut self, scope: Scope, word_in: WordIn) -> Parsed {
        self.require(!self.on_new_line(), "`=>` cannot start a line")?;
        self.bump_as(Finding::Arrow);
        self.within(scope, |parser| {
            if parser.cursor.at(OpenBrace) {
                parser.block()
            } else {
                parser.assignment(word_in).map(drop)
            }
        })
    }
}
