//! A small recursive descent over JavaScript's statements and brackets, and three ways to give it
//! tokens. It peeks in many places, and takes tokens through one function.

use std::ops::Range;

use crate::Token::{self, *};
use crate::sink::Sink;
use crate::{Lexer, Scanner};

/// Keeps the scanner one token ahead. A lexing error ends the input, in all three ways.
#[cfg(feature = "slot")]
struct Tokens<'s> {
    next: Option<Token>,
    scanner: Scanner<'s, Token>,
}

#[cfg(feature = "slot")]
impl<'s> Tokens<'s> {
    fn new(mut scanner: Scanner<'s, Token>) -> Self {
        Self { next: scanner.next().and_then(Result::ok), scanner }
    }

    #[inline(always)]
    fn peek(&mut self) -> Option<Token> {
        self.next
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<(Token, Range<usize>)> {
        let token = (self.next?, self.scanner.span());
        self.next = self.scanner.next().and_then(Result::ok);
        Some(token)
    }
}

#[cfg(not(feature = "slot"))]
struct Tokens<'s>(maxmunch::Lookahead<Scanner<'s, Token>>);

#[cfg(not(feature = "slot"))]
impl<'s> Tokens<'s> {
    fn new(scanner: Scanner<'s, Token>) -> Self {
        Self(scanner.lookahead())
    }
}

/// Kinds alone, so that no position is worked out.
#[cfg(feature = "peek-kind")]
impl Tokens<'_> {
    #[inline(always)]
    fn peek(&mut self) -> Option<Token> {
        self.0.peek_kind(0)?.ok().copied()
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<(Token, Range<usize>)> {
        Some((self.0.pop_kind()?.ok()?, self.0.span()))
    }
}

/// Whole tokens, with their text and position.
#[cfg(feature = "peek")]
impl Tokens<'_> {
    #[inline(always)]
    fn peek(&mut self) -> Option<Token> {
        Some(self.0.peek(0)?.as_ref().ok()?.kind)
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<(Token, Range<usize>)> {
        self.0.pop()?.ok().map(|token| (token.kind, token.span))
    }
}

/// Gives the sink every token, and each node after its last token.
pub fn run(text: &str, sink: &mut impl Sink) {
    let mut parser = Parser { tokens: Tokens::new(Token::lexer(text)), sink, end: 0 };
    while parser.tokens.peek().is_some() {
        parser.statements();
        // This is a closing bracket that nothing opened, or the end.
        parser.pop();
    }
}

/// The numbers are above those of the tokens.
enum Node {
    Control = 256,
    Declaration,
    Expression,
    Assignment,
    Call,
    Field,
    Group,
}

struct Parser<'s, S> {
    tokens: Tokens<'s>,
    sink: &'s mut S,
    /// Where the last token ended. A node that begins now spans from here.
    end: usize,
}

impl<S: Sink> Parser<'_, S> {
    fn pop(&mut self) {
        if let Some((token, span)) = self.tokens.pop() {
            self.end = span.end;
            self.sink.token(&token, span);
        }
    }

    fn finish(&mut self, node: Node, start: usize) {
        self.sink.token(&node, start..self.end);
    }

    /// Statements, up to a closing bracket.
    fn statements(&mut self) {
        loop {
            let start = self.end;
            match self.tokens.peek() {
                None | Some(CloseParen | CloseBracket | CloseBrace) => return,
                Some(Semicolon | Comma) => self.pop(),
                Some(If | Else | While | For | Return | Throw) => {
                    self.pop();
                    self.expression();
                    self.finish(Node::Control, start);
                }
                Some(Function | Class | Const | Let | Var) => {
                    self.pop();
                    self.name();
                    self.expression();
                    self.finish(Node::Declaration, start);
                }
                Some(_) => {
                    self.expression();
                    self.finish(Node::Expression, start);
                }
            }
        }
    }

    fn name(&mut self) {
        if let Some(Name) = self.tokens.peek() {
            self.pop();
        }
    }

    /// Everything up to a separator or a closing bracket, or through a block.
    fn expression(&mut self) {
        let start = self.end;
        while let Some(token) = self.tokens.peek() {
            match token {
                Semicolon | Comma | CloseParen | CloseBracket | CloseBrace => return,
                OpenBrace => return self.group(),
                OpenParen | OpenBracket => self.group(),
                Name | This => self.reference(),
                Eq => {
                    self.pop();
                    self.expression();
                    return self.finish(Node::Assignment, start);
                }
                _ => self.pop(),
            }
        }
    }

    /// A name, with its calls and fields.
    fn reference(&mut self) {
        let start = self.end;
        self.pop();
        loop {
            match self.tokens.peek() {
                Some(OpenParen) => {
                    self.group();
                    self.finish(Node::Call, start);
                }
                Some(Dot | QuestionDot) => {
                    self.pop();
                    self.name();
                    self.finish(Node::Field, start);
                }
                _ => return,
            }
        }
    }

    /// An opening bracket, statements, and whichever closing bracket ends them.
    fn group(&mut self) {
        let start = self.end;
        self.pop();
        self.statements();
        self.pop();
        self.finish(Node::Group, start);
    }
}
