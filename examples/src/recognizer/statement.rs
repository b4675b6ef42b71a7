//! Statements and declarations.

use maxmunch::Vocabulary;

use super::expression::{Shape, WordIn};
use super::{Parsed, Parser, Tag};
use crate::javascript::JavaScript::*;

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Parsed {
        self.note_doc_comment();
        self.nested(|parser| parser.statement_by_keyword())
    }

    fn statement_by_keyword(&mut self) -> Parsed {
        let token = *self.cursor.token();
        let rest: fn(&mut Self) -> Parsed = match token {
            OpenBrace => return self.block(),
            Semicolon => |_| Ok(()),
            If => Self::rest_of_if,
            For => Self::rest_of_for,
            While | With => |parser| parser.condition().and_then(|()| parser.statement()),
            Do => Self::rest_of_do,
            Switch => Self::rest_of_switch,
            Try => Self::rest_of_try,
            Return => Self::rest_of_return,
            Throw => Self::rest_of_throw,
            Break | Continue => Self::rest_of_jump,
            Debugger => Self::semicolon,
            _ if self.declaration()? => return Ok(()),
            _ => return self.expression_or_label(),
        };
        self.cursor.bump();
        rest(self)
    }

    pub(super) fn block(&mut self) -> Parsed {
        self.cursor.expect(OpenBrace)?;
        while !self.cursor.eat(CloseBrace) {
            if *self.cursor.token() == Eof {
                return Err(self.cursor.unexpected().into());
            }
            self.statement()?;
        }
        Ok(())
    }

    /// Reads a declaration if one starts here, and tells whether it did.
    pub(super) fn declaration(&mut self) -> Parsed<bool> {
        if self.at_function() {
            self.function(Self::name)?;
        } else if *self.cursor.token() == Class {
            self.class(Self::name)?;
        } else if self.at_variables() {
            self.variables(WordIn::Operator)?;
            self.semicolon()?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// `let`, `using` and `await` may also start an expression.
    fn at_variables(&mut self) -> bool {
        let at_using = |parser: &mut Self| {
            // In `for (using of list)` it is the variable.
            *parser.cursor.token() == Using
                && parser.line_goes_on(|it| {
                    it.at_name() && (*it.cursor.token() != Of || *it.cursor.peek(1) == Eq)
                })
        };
        match self.cursor.token() {
            Var | Const => true,
            Let => {
                let next = self.cursor.peek(1);
                matches!(next, OpenBracket | OpenBrace) || next.is(Tag::Name)
            }
            Using => at_using(self),
            Await => self.scope.is_async && self.line_goes_on(at_using),
            _ => false,
        }
    }

    /// Tells whether there is just one, as `for`-`in` and `for`-`of` need.
    fn variables(&mut self, word_in: WordIn) -> Parsed<bool> {
        let keyword = self.cursor.bump();
        if keyword == Await {
            self.cursor.bump();
        }
        let mut is_first = true;
        loop {
            let needs_value = !matches!(keyword, Var | Let) || !self.at_name();
            self.binding()?;
            let is_looped = word_in == WordIn::EndsExpression && self.cursor.at([In, Of]);
            if self.cursor.eat(Eq) {
                self.assignment(word_in)?;
            } else if needs_value && !is_looped {
                return Err(self.cursor.unexpected().into());
            }
            if !self.cursor.eat(Comma) {
                return Ok(is_first);
            }
            is_first = false;
        }
    }

    fn expression_or_label(&mut self) -> Parsed {
        if self.expression(WordIn::Operator)? == Shape::Name && *self.cursor.token() == Colon {
            self.cursor.bump();
            return self.statement();
        }
        self.semicolon()
    }

    fn condition(&mut self) -> Parsed {
        self.cursor.expect(OpenParen)?;
        self.expression_before(CloseParen).map(drop)
    }

    /// A chain of `else if` is a loop, so its length does not count as depth.
    fn rest_of_if(&mut self) -> Parsed {
        loop {
            self.condition()?;
            self.statement()?;
            if !self.cursor.eat(Else) {
                return Ok(());
            }
            if *self.cursor.token() != If {
                return self.statement();
            }
            self.note_doc_comment();
            self.cursor.bump();
        }
    }

    fn rest_of_for(&mut self) -> Parsed {
        let must_be_of = self.scope.is_async && self.cursor.eat(Await);
        self.cursor.expect(OpenParen)?;
        let has_target = self.start_of_for()?;
        if must_be_of && !self.cursor.at(Of) {
            return Err(self.cursor.unexpected().into());
        }
        if has_target && self.cursor.eat(Of) {
            self.assignment(WordIn::Operator)?;
            self.cursor.expect(CloseParen)?;
        } else if has_target && self.cursor.eat(In) {
            self.expression_before(CloseParen)?;
        } else {
            self.cursor.expect(Semicolon)?;
            for closer in [Semicolon, CloseParen] {
                if !self.cursor.eat(closer) {
                    self.expression_before(closer)?;
                }
            }
        }
        self.statement()
    }

    /// What comes before the first `;`, or before `in` or `of`. Tells whether those two may follow.
    fn start_of_for(&mut self) -> Parsed<bool> {
        if self.cursor.at(Semicolon) {
            return Ok(false);
        }
        if self.at_variables() {
            return self.variables(WordIn::EndsExpression);
        }
        let outer = self.stray_default.take();
        let shape = self.element(WordIn::EndsExpression)?;
        let stray = std::mem::replace(&mut self.stray_default, outer);
        if shape.can_be_assigned() && self.cursor.at([In, Of]) {
            return Ok(true);
        }
        stray.map_or(Ok(()), Err)?;
        if self.cursor.eat(Comma) {
            self.expression(WordIn::EndsExpression)?;
        }
        Ok(false)
    }

    fn rest_of_do(&mut self) -> Parsed {
        self.statement()?;
        self.cursor.expect(While)?;
        self.condition()?;
        // This one may be left out even within a line.
        self.cursor.eat(Semicolon);
        Ok(())
    }

    fn rest_of_switch(&mut self) -> Parsed {
        self.condition()?;
        self.cursor.expect(OpenBrace)?;
        loop {
            match self.cursor.expect([Case, Default, CloseBrace])? {
                Case => _ = self.expression_before(Colon)?,
                Default => _ = self.cursor.expect(Colon)?,
                _ => return Ok(()),
            }
            while !matches!(self.cursor.token(), Case | Default | CloseBrace | Eof) {
                self.statement()?;
            }
        }
    }

    fn rest_of_try(&mut self) -> Parsed {
        self.block()?;
        if self.cursor.expect([Catch, Finally])? == Catch {
            if self.cursor.eat(OpenParen) {
                self.binding()?;
                self.cursor.expect(CloseParen)?;
            }
            self.block()?;
            if !self.cursor.eat(Finally) {
                return Ok(());
            }
        }
        self.block()
    }

    fn rest_of_return(&mut self) -> Parsed {
        if !self.at_end_of_statement() {
            self.expression(WordIn::Operator)?;
        }
        self.semicolon()
    }

    fn rest_of_throw(&mut self) -> Parsed {
        self.require(!self.on_new_line(), "what is thrown must start on the line of `throw`")?;
        self.expression(WordIn::Operator)?;
        self.semicolon()
    }

    fn rest_of_jump(&mut self) -> Parsed {
        if !self.at_end_of_statement() {
            self.name()?;
        }
        self.semicolon()
    }
}
