//! A recognizer for JavaScript: recursive descent on a [`TokenCursor`], with no tree.
//!
//! ```
//! use maxmunch_examples::recognizer::{Finding, Goal, recognize};
//!
//! let findings = recognize("/** Halves. */ half = (n) => n / 2", Goal::Script).unwrap();
//! let kinds = findings.into_iter().map(|(finding, _span)| finding);
//! assert!(kinds.eq([Finding::DocComment, Finding::Arrow, Finding::Semicolon]));
//!
//! let error = recognize("f(a\n  b)", Goal::Script).unwrap_err();
//! assert_eq!(error.to_string(), "2:3: expected `)` or `,`, found name");
//! ```
//!
//! It checks the grammar and the targets of assignments, but not the other "early errors": names
//! that are declared twice, a `break` outside a loop, the rules of strict code, or the insides of
//! patterns and templates.

mod error;
mod expression;
mod function;
mod literal;
mod module;
mod statement;

use std::collections::HashSet;

use maxmunch::{Lexer, Located, Span, TokenCursor, Vocabulary};

use crate::javascript::JavaScript::{self, *};
use crate::javascript::JavaScriptTag as Tag;
use error::Failure;
pub use error::SyntaxError;

/// Statements, expressions and bindings may nest this deep. A debug build then still fits the 2 MiB
/// of a new thread's stack.
pub const MAX_DEPTH: usize = 200;

/// What a text is read as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Script,
    /// It may import and export, and `await` is an operator at its top level.
    Module,
}

/// Something that takes a parser to find.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// The last doc comment before a statement, or before a member of a class.
    DocComment,
    /// The `=>` of an arrow function.
    Arrow,
    /// A regular expression.
    Pattern,
    /// A semicolon that was left out. Its span is empty.
    Semicolon,
}

/// Reads a whole program, and lists its findings in order.
///
/// # Errors
///
/// The first mistake, with its line and column.
pub fn recognize(
    source: &str,
    goal: Goal,
) -> Result<Vec<(Finding, Span)>, Box<Located<SyntaxError>>> {
    let mut parser = Parser {
        cursor: TokenCursor::new(JavaScript::lexer(source)),
        source,
        findings: Vec::new(),
        scope: Scope { is_async: goal == Goal::Module, is_generator: false },
        depth: 0,
        attempts: 0,
        not_arrows: HashSet::new(),
        stray_default: None,
    };
    while *parser.cursor.token() != Eof {
        let item = if goal == Goal::Module { parser.module_item() } else { parser.statement() };
        item.map_err(|failure| failure.0)?;
    }
    Ok(parser.findings)
}

type Parsed<T = ()> = Result<T, Failure>;

struct Parser<'s> {
    cursor: TokenCursor<'s, JavaScript>,
    source: &'s str,
    findings: Vec<(Finding, Span)>,
    scope: Scope,
    depth: usize,
    /// How many attempts to read an arrow function's parameters are under way.
    attempts: usize,
    /// Where such an attempt has failed inside another. Without this, `(a = (b = (c = 1)))` would
    /// take twice as long with each level.
    not_arrows: HashSet<usize>,
    /// The error for the `=` of `{a = 1}`, until the object turns out to be assigned to.
    stray_default: Option<Failure>,
}

/// The kind of the innermost function, which says whether `await` and `yield` are names.
#[derive(Clone, Copy, Default)]
struct Scope {
    is_async: bool,
    is_generator: bool,
}

impl Parser<'_> {
    /// Runs `rule` one level deeper. Every cycle of the grammar passes through here.
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == MAX_DEPTH {
            return Err(self.error(SyntaxError::TooDeep));
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    fn within<T>(&mut self, scope: Scope, rule: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = rule(self);
        self.scope = outer;
        result
    }

    /// Items with commas between, through `closer`. A comma may follow the last.
    fn list(&mut self, closer: JavaScript, mut item: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        while !self.cursor.eat(closer) {
            item(self)?;
            if !self.cursor.at(closer) {
                self.cursor.expect(Comma)?;
            }
        }
        Ok(())
    }

    /// Whether the current token can be the name of a variable here.
    fn at_name(&self) -> bool {
        match self.cursor.token() {
            Await => !self.scope.is_async,
            Yield => !self.scope.is_generator,
            token => token.is(Tag::Name),
        }
    }

    fn name(&mut self) -> Parsed {
        if !self.at_name() {
            return Err(self.missing("a name"));
        }
        self.cursor.bump();
        Ok(())
    }

    /// JavaScript has two more line breaks than LF and CR.
    fn on_new_line(&self) -> bool {
        let gap = self.cursor.previous_span().end..self.cursor.span().start;
        self.cursor.follows_line_break() || self.source[gap].contains(['\u{2028}', '\u{2029}'])
    }

    /// Whether the token after the current one is on the same line, and passes `test`.
    fn line_goes_on(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let start = self.cursor.checkpoint();
        self.cursor.bump();
        let fits = !self.on_new_line() && test(self);
        self.cursor.rewind(start);
        fits
    }

    fn at_end_of_statement(&self) -> bool {
        matches!(self.cursor.token(), Semicolon | CloseBrace | Eof) || self.on_new_line()
    }

    /// Takes a semicolon, or inserts one.
    fn semicolon(&mut self) -> Parsed {
        if self.cursor.eat(Semicolon) {
            return Ok(());
        }
        if !self.at_end_of_statement() {
            return Err(self.cursor.unexpected().into());
        }
        let end = self.cursor.previous_span().end;
        self.findings.push((Finding::Semicolon, end..end));
        Ok(())
    }

    fn note_doc_comment(&mut self) {
        if let Some((DocComment, span)) = self.cursor.trivia().last() {
            self.findings.push((Finding::DocComment, span.clone()));
        }
    }

    /// Takes the current token as a finding.
    fn bump_as(&mut self, finding: Finding) {
        self.findings.push((finding, self.cursor.span()));
        self.cursor.bump();
    }
}
