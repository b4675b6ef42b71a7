//! Imports and exports.

use super::expression::WordIn;
use super::{Parsed, Parser, Tag};
use crate::javascript::JavaScript::*;

impl Parser<'_> {
    pub(super) fn module_item(&mut self) -> Parsed {
        let token = *self.cursor.token();
        let rest = match token {
            Export => Self::rest_of_export,
            Import if !matches!(self.cursor.peek(1), OpenParen | Dot) => Self::rest_of_import,
            _ => return self.statement(),
        };
        self.note_doc_comment();
        self.cursor.bump();
        rest(self)
    }

    fn rest_of_import(&mut self) -> Parsed {
        if self.cursor.at(String) {
            return self.origin();
        }
        let has_default = self.cursor.eat(Tag::Name);
        if !has_default || self.cursor.eat(Comma) {
            if self.cursor.expect([Star, OpenBrace])? == Star {
                self.cursor.expect(As)?;
                self.name()?;
            } else {
                self.list(CloseBrace, Self::imported)?;
            }
        }
        self.cursor.expect(From)?;
        self.origin()
    }

    fn imported(&mut self) -> Parsed {
        let is_name = self.at_name();
        self.outer_name()?;
        if self.cursor.at(As) || !is_name {
            self.cursor.expect(As)?;
            self.name()?;
        }
        Ok(())
    }

    fn rest_of_export(&mut self) -> Parsed {
        if self.cursor.eat(Default) {
            if self.at_function() {
                return self.function(Self::optional_name);
            }
            if self.cursor.at(Class) {
                return self.class(Self::optional_name);
            }
            self.assignment(WordIn::Operator)?;
            self.semicolon()
        } else if self.cursor.eat(Star) {
            self.alias()?;
            self.cursor.expect(From)?;
            self.origin()
        } else if self.cursor.eat(OpenBrace) {
            self.list(CloseBrace, |parser| parser.outer_name().and_then(|()| parser.alias()))?;
            if self.cursor.eat(From) { self.origin() } else { self.semicolon() }
        } else if self.declaration()? {
            Ok(())
        } else {
            Err(self.missing("something to export"))
        }
    }

    fn alias(&mut self) -> Parsed {
        if self.cursor.eat(As) { self.outer_name() } else { Ok(()) }
    }

    /// What another module knows a thing by.
    fn outer_name(&mut self) -> Parsed {
        if !self.cursor.eat(String) {
            self.cursor.expect([Tag::Name, Tag::Keyword])?;
        }
        Ok(())
    }

    /// `"./data.json" with { type: "json" };`
    fn origin(&mut self) -> Parsed {
        self.cursor.expect(String)?;
        if self.cursor.eat(With) {
            self.cursor.expect(OpenBrace)?;
            self.list(CloseBrace, |parser| {
                parser.outer_name()?;
                parser.cursor.expect(Colon)?;
                parser.cursor.expect(String)?;
                Ok(())
            })?;
        }
        self.semicolon()
    }
}
