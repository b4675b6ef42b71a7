//! Arrays, objects and classes, and the bindings that take the first two apart.

use maxmunch::Vocabulary;

use super::expression::{Shape, WordIn};
use super::{Parsed, Parser, Scope, Tag};
use crate::javascript::JavaScript::{self, *};

/// How a member of an object or a class starts.
enum Head {
    /// It was a method, and has been read whole.
    Method,
    /// A key that is also a variable's name, as in `{a}`.
    Name,
    OtherKey,
}

impl Parser<'_> {
    pub(super) fn array(&mut self) -> Parsed<Shape> {
        self.cursor.bump();
        let mut can_be_assigned = true;
        self.list(CloseBracket, |parser| {
            can_be_assigned &= match parser.cursor.token() {
                Comma => true,
                Ellipsis => parser.spread(CloseBracket)?.can_be_assigned(),
                _ => parser.part()?,
            };
            Ok(())
        })?;
        Ok(if can_be_assigned { Shape::Destructuring } else { Shape::Other })
    }

    pub(super) fn object(&mut self) -> Parsed<Shape> {
        self.cursor.bump();
        let mut can_be_assigned = true;
        self.list(CloseBrace, |parser| {
            can_be_assigned &= parser.property()?;
            Ok(())
        })?;
        Ok(if can_be_assigned { Shape::Destructuring } else { Shape::Other })
    }

    /// Tells whether it could be part of a destructuring, as does `part`.
    fn property(&mut self) -> Parsed<bool> {
        if *self.cursor.token() == Ellipsis {
            return Ok(self.spread(CloseBrace)?.is_place());
        }
        match self.head(false)? {
            Head::Method => Ok(false),
            Head::Name if !self.cursor.at(Colon) => {
                if *self.cursor.token() == Eq {
                    self.stray_default.get_or_insert(self.cursor.unexpected().into());
                }
                self.default_value().map(|()| true)
            }
            Head::Name | Head::OtherKey => {
                self.cursor.expect(Colon)?;
                self.part()
            }
        }
    }

    fn part(&mut self) -> Parsed<bool> {
        let shape = self.element(WordIn::Operator)?;
        Ok(shape.can_be_assigned() || shape == Shape::Defaulted)
    }

    /// Only the last item can take the rest.
    fn spread(&mut self, closer: JavaScript) -> Parsed<Shape> {
        self.cursor.bump();
        let shape = self.element(WordIn::Operator)?;
        Ok(if self.cursor.at(closer) { shape } else { Shape::Other })
    }

    pub(super) fn class(&mut self, name: fn(&mut Self) -> Parsed) -> Parsed {
        self.cursor.bump();
        name(self)?;
        if self.cursor.eat(Extends) {
            self.as_value(|parser| parser.chain(true))?;
        }
        self.cursor.expect(OpenBrace)?;
        while !self.cursor.eat(CloseBrace) {
            if !self.cursor.eat(Semicolon) {
                self.member()?;
            }
        }
        Ok(())
    }

    fn member(&mut self) -> Parsed {
        self.note_doc_comment();
        if *self.cursor.token() == Static {
            let next = *self.cursor.peek(1);
            if next == OpenBrace {
                self.cursor.bump();
                return self.within(Scope::default(), Self::block);
            }
            if next == Star || starts_key(next) {
                self.cursor.bump();
            }
        }
        if let Head::Method = self.head(true)? {
            return Ok(());
        }
        self.within(Scope::default(), Self::default_value)?;
        self.semicolon()
    }

    /// Modifiers and a key. `get`, `set` and `async` are keys unless another follows.
    fn head(&mut self, is_in_class: bool) -> Parsed<Head> {
        let first = *self.cursor.token();
        let has_modifier = match first {
            Get | Set => starts_key(*self.cursor.peek(1)),
            Async => self.line_goes_on(|it| it.cursor.at(Star) || starts_key(*it.cursor.token())),
            _ => false,
        };
        if has_modifier {
            self.cursor.bump();
        }
        let is_async = has_modifier && first == Async;
        let scope = Scope { is_async, is_generator: self.cursor.eat(Star) };
        let is_name = self.at_name();
        if !(is_in_class && self.cursor.eat(PrivateName)) {
            self.key()?;
        }
        if has_modifier || scope.is_generator || self.cursor.at(OpenParen) {
            return self.parameters_and_body(scope).map(|()| Head::Method);
        }
        Ok(if is_name { Head::Name } else { Head::OtherKey })
    }

    fn key(&mut self) -> Parsed {
        let token = *self.cursor.token();
        if !starts_key(token) || token == PrivateName {
            return Err(self.missing("a key"));
        }
        if self.cursor.bump() == OpenBracket {
            self.assignment(WordIn::Operator)?;
            self.cursor.expect(CloseBracket)?;
        }
        Ok(())
    }

    /// What a declaration or a parameter binds: `a`, `[a, b = 1]` or `{a: b, ...c}`.
    pub(super) fn binding(&mut self) -> Parsed {
        if self.cursor.eat(OpenBracket) {
            self.nested(|parser| {
                parser.list(CloseBracket, |it| {
                    if it.cursor.at(Comma) { Ok(()) } else { it.bound_item(CloseBracket) }
                })
            })
        } else if self.cursor.eat(OpenBrace) {
            self.nested(|parser| parser.list(CloseBrace, Self::bound_property))
        } else {
            self.name()
        }
    }

    /// A parameter, or an item of an array that is taken apart.
    pub(super) fn bound_item(&mut self, closer: JavaScript) -> Parsed {
        let is_rest = self.cursor.eat(Ellipsis);
        self.binding()?;
        if is_rest { self.end_of_rest(closer) } else { self.default_value() }
    }

    fn bound_property(&mut self) -> Parsed {
        if self.cursor.eat(Ellipsis) {
            self.name()?;
            return self.end_of_rest(CloseBrace);
        }
        let is_name = self.at_name();
        self.key()?;
        if self.cursor.at(Colon) || !is_name {
            self.cursor.expect(Colon)?;
            self.binding()?;
        }
        self.default_value()
    }

    fn end_of_rest(&mut self, closer: JavaScript) -> Parsed {
        if self.cursor.at(closer) { Ok(()) } else { Err(self.cursor.unexpected().into()) }
    }

    fn default_value(&mut self) -> Parsed {
        if self.cursor.eat(Eq) {
            self.assignment(WordIn::Operator)?;
        }
        Ok(())
    }
}

fn starts_key(token: JavaScript) -> bool {
    matches!(token, String | Number | BigInt | PrivateName | OpenBracket)
        || token.is(Tag::Name)
        || token.is(Tag::Keyword)
}
