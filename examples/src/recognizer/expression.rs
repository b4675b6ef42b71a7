//! Operators and their operands. With no tree to build, precedence hardly matters.

use super::{Finding, Parsed, Parser, Scope, SyntaxError};
use crate::javascript::JavaScript::{self, *};
use crate::javascript::JavaScriptMode as Mode;

/// What `in` is. At the start of a `for` it belongs to the loop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum WordIn {
    Operator,
    EndsExpression,
}

/// As much of an expression as matters to what follows it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// `a`
    Name,
    /// `a.b`, `a[b]` or `(a)`
    Place,
    /// An array or an object that can be assigned to: `[a, b = 1]`
    Destructuring,
    /// `a = 1`, which can be a part of one.
    Defaulted,
    /// `-a`, which cannot come before `**`.
    Unary,
    Other,
}

impl Shape {
    pub(super) fn is_place(self) -> bool {
        matches!(self, Self::Name | Self::Place)
    }

    pub(super) fn can_be_assigned(self) -> bool {
        self.is_place() || self == Self::Destructuring
    }
}

const NO_TARGET: &str = "this cannot be assigned to";

impl Parser<'_> {
    pub(super) fn expression(&mut self, word_in: WordIn) -> Parsed<Shape> {
        let mut shape = self.assignment(word_in)?;
        while self.cursor.eat(Comma) {
            self.assignment(word_in)?;
            shape = Shape::Other;
        }
        Ok(shape)
    }

    pub(super) fn expression_before(&mut self, closer: JavaScript) -> Parsed<Shape> {
        let shape = self.expression(WordIn::Operator)?;
        self.cursor.expect(closer)?;
        Ok(shape)
    }

    /// An expression with no comma.
    pub(super) fn assignment(&mut self, word_in: WordIn) -> Parsed<Shape> {
        self.as_value(|parser| parser.element(word_in))
    }

    /// Runs a rule whose expression will not be assigned to, and so cannot hold `{a = 1}`.
    pub(super) fn as_value(
        &mut self,
        rule: impl FnOnce(&mut Self) -> Parsed<Shape>,
    ) -> Parsed<Shape> {
        let outer = self.stray_default.take();
        let result = rule(self);
        std::mem::replace(&mut self.stray_default, outer).map_or(result, Err)
    }

    /// The same inside an array or an object, which may yet turn out to be assigned to.
    pub(super) fn element(&mut self, word_in: WordIn) -> Parsed<Shape> {
        self.nested(|parser| {
            let rest = match *parser.cursor.token() {
                Yield if parser.scope.is_generator => parser.yielding(word_in),
                OpenParen | Async => match parser.try_arrow_parameters()? {
                    Some(scope) => parser.arrow_body(scope, word_in),
                    None => return parser.operation(word_in),
                },
                _ => return parser.operation(word_in),
            };
            rest.map(|()| Shape::Other)
        })
    }

    fn yielding(&mut self, word_in: WordIn) -> Parsed {
        self.cursor.bump();
        let is_closed = matches!(
            self.cursor.token(),
            CloseParen | CloseBracket | Comma | Colon | In | TemplateMiddle | TemplateTail
        );
        if !is_closed && !self.at_end_of_statement() {
            self.cursor.eat(Star);
            self.assignment(word_in)?;
        }
        Ok(())
    }

    /// Binary operators, and then one of those that take all the rest: `?`, `=` and `=>`.
    fn operation(&mut self, word_in: WordIn) -> Parsed<Shape> {
        let had_stray = self.stray_default.is_some();
        let shape = self.binary(word_in)?;
        if !had_stray && shape != Shape::Destructuring {
            self.stray_default.take().map_or(Ok(()), Err)?;
        }
        let whole = match self.cursor.token() {
            Eq => {
                self.require(shape.can_be_assigned(), NO_TARGET)?;
                self.stray_default.take_if(|_| !had_stray);
                Shape::Defaulted
            }
            PlusEq | MinusEq | StarEq | StarStarEq | SlashEq | PercentEq | CaretEq | AmpEq
            | AmpAmpEq | PipeEq | PipePipeEq | QuestionQuestionEq | ShlEq | ShrEq
            | UnsignedShrEq => {
                self.require(shape.is_place(), NO_TARGET)?;
                Shape::Other
            }
            Question => {
                self.cursor.bump();
                self.assignment(WordIn::Operator)?;
                if !self.cursor.at(Colon) {
                    return Err(self.cursor.unexpected().into());
                }
                Shape::Other
            }
            Arrow if shape == Shape::Name => {
                return self.arrow_body(Scope::default(), word_in).map(|()| Shape::Other);
            }
            _ => return Ok(shape),
        };
        self.cursor.bump();
        self.assignment(word_in)?;
        Ok(whole)
    }

    fn binary(&mut self, word_in: WordIn) -> Parsed<Shape> {
        let mut last = self.unary()?;
        let (mut whole, mut has_logic, mut has_fallback) = (last, false, false);
        loop {
            match self.cursor.token() {
                AmpAmp | PipePipe => has_logic = true,
                QuestionQuestion => has_fallback = true,
                StarStar => {
                    self.require(last != Shape::Unary, "the base of `**` needs parentheses")?;
                }
                In if word_in == WordIn::Operator => {}
                Plus | Minus | Star | Slash | Percent | Caret | Amp | Pipe | Shl | Shr
                | UnsignedShr | Less | LessEq | Greater | GreaterEq | EqEq | EqEqEq | BangEq
                | BangEqEq | Instanceof => {}
                _ => return Ok(whole),
            }
            let is_mixed = has_logic && has_fallback;
            self.require(!is_mixed, "`??` needs parentheses beside `&&` or `||`")?;
            self.cursor.bump();
            (last, whole) = (self.unary()?, Shape::Other);
        }
    }

    fn unary(&mut self) -> Parsed<Shape> {
        let token = *self.cursor.token();
        let is_update = matches!(token, PlusPlus | MinusMinus);
        if is_update
            || matches!(token, Bang | Tilde | Plus | Minus | Typeof | Void | Delete)
            || (token == Await && self.scope.is_async)
        {
            self.cursor.bump();
            let operand = self.nested(Self::unary)?;
            self.require(!is_update || operand.is_place(), "`++` and `--` need a variable")?;
            return Ok(if is_update { Shape::Other } else { Shape::Unary });
        }
        let shape = self.chain(true)?;
        if matches!(self.cursor.token(), PlusPlus | MinusMinus) && !self.on_new_line() {
            self.require(shape.is_place(), "`++` and `--` need a variable")?;
            self.cursor.bump();
            return Ok(Shape::Other);
        }
        Ok(shape)
    }

    /// An operand with its fields, indices and templates, and its calls if it `takes_calls`.
    pub(super) fn chain(&mut self, takes_calls: bool) -> Parsed<Shape> {
        let mut shape = self.operand()?;
        // What a field or an index makes of it. After `?.` nothing can be assigned to.
        let mut member = Shape::Place;
        loop {
            shape = match self.cursor.token() {
                Dot => {
                    self.cursor.bump();
                    self.cursor.expect([Name, PrivateName])?;
                    member
                }
                QuestionDot if takes_calls => {
                    self.cursor.bump();
                    if !self.cursor.at([OpenParen, OpenBracket]) {
                        self.cursor.expect([Name, PrivateName])?;
                    }
                    member = Shape::Other;
                    member
                }
                OpenBracket => {
                    self.cursor.bump();
                    self.expression_before(CloseBracket)?;
                    member
                }
                OpenParen if takes_calls => self.arguments().map(|()| Shape::Other)?,
                Template | TemplateHead => {
                    self.require(member == Shape::Place, "a template cannot follow `?.`")?;
                    self.template().map(|()| Shape::Other)?
                }
                // After an operand, the lexer's guess was wrong: `x = {} / 2 / 3`.
                Regex => return self.lex_again(Mode::Division).map(|()| shape),
                _ => return Ok(shape),
            };
        }
    }

    fn operand(&mut self) -> Parsed<Shape> {
        let token = *self.cursor.token();
        match token {
            Number | BigInt | String | True | False | Null | This => _ = self.cursor.bump(),
            Regex => self.bump_as(Finding::Pattern),
            // And here it was wrong the other way: `if (a) /b/.test(c)`.
            Slash | SlashEq => return self.lex_again(Mode::Pattern).and_then(|()| self.operand()),
            Template | TemplateHead => self.template()?,
            OpenBracket => return self.array(),
            OpenBrace => return self.object(),
            OpenParen => {
                self.cursor.bump();
                if self.expression_before(CloseParen)?.is_place() {
                    return Ok(Shape::Place);
                }
            }
            Class => self.nested(|parser| parser.class(Self::optional_name))?,
            New => self.nested(Self::construction)?,
            // These are never a whole operand.
            Super | Import | PrivateName => {
                self.cursor.bump();
                let goes_on = match token {
                    Super => self.cursor.at([OpenParen, OpenBracket, Dot]),
                    Import => self.cursor.at([OpenParen, Dot]),
                    _ => self.cursor.at(In),
                };
                if !goes_on {
                    return Err(self.cursor.unexpected().into());
                }
            }
            _ if self.at_function() => self.function(Self::optional_name)?,
            _ if self.at_name() => {
                self.cursor.bump();
                return Ok(Shape::Name);
            }
            _ => return Err(self.missing("an expression")),
        }
        Ok(Shape::Other)
    }

    /// Lexes the current token in a mode that has only one meaning for `/`, and then pops itself.
    fn lex_again(&mut self, mode: Mode) -> Parsed {
        self.cursor.push_mode(mode).map_err(|_| self.error(SyntaxError::TooDeep))
    }

    fn construction(&mut self) -> Parsed {
        self.cursor.bump();
        if self.cursor.eat(Dot) {
            self.require(self.cursor.slice() == "target", "only `target` can follow `new.`")?;
            self.cursor.bump();
            return Ok(());
        }
        self.chain(false)?;
        self.require(*self.cursor.token() != QuestionDot, "`new` needs its arguments before `?.`")?;
        if *self.cursor.token() == OpenParen { self.arguments() } else { Ok(()) }
    }

    fn arguments(&mut self) -> Parsed {
        self.cursor.bump();
        self.list(CloseParen, |parser| {
            parser.cursor.eat(Ellipsis);
            parser.assignment(WordIn::Operator).map(drop)
        })
    }

    fn template(&mut self) -> Parsed {
        let mut part = self.cursor.bump();
        while matches!(part, TemplateHead | TemplateMiddle) {
            self.expression(WordIn::Operator)?;
            part = self.cursor.expect([TemplateMiddle, TemplateTail])?;
        }
        Ok(())
    }
}
