//! A recursive descent over the statements and brackets of Rust or C.
//!
//! It accepts any tokens, as it must: a C header with `#if` need not even balance its braces. Like
//! the tutorial's parser, it peeks in many places, and takes tokens through one function.

#[derive(Hash)]
enum Node {
    Attribute,
    Control,
    Declaration,
    Expression,
    Assignment,
    Call,
    Field,
    Group,
}

impl_kind!(Node: Attribute Control Declaration Expression Assignment Call Field Group);

/// Declares a module with the function `parse`, for one enum of tokens.
macro_rules! parser {
    ($module:ident: $token:ident) => {
        pub(crate) mod $module {
            use super::Node;
            use crate::grammars::$token::{
                self, Bang, CloseBrace, CloseBracket, CloseParen, Comma, Dot, Else, Enum, Eq, For,
                Hash, If, Name, OpenBrace, OpenBracket, OpenParen, Return, Semicolon, Struct,
                While,
            };
            use crate::output::Output;
            use crate::tokens::Tokens;

            /// Outputs every token, and each node after its last token.
            pub(crate) fn parse(tokens: impl Tokens<$token>, output: &mut impl Output) {
                let mut parser = Parser { tokens, output, end: 0 };
                while parser.tokens.peek().is_some() {
                    parser.statements();
                    // This is a closing bracket that nothing opened, or the end.
                    parser.pop();
                }
            }

            struct Parser<'o, T, O> {
                tokens: T,
                output: &'o mut O,
                /// Where the last token ended. A node that begins now spans from here.
                end: usize,
            }

            impl<T: Tokens<$token>, O: Output> Parser<'_, T, O> {
                fn pop(&mut self) {
                    if let Some((kind, span)) = self.tokens.pop() {
                        self.end = span.end;
                        self.output.push(&kind, span);
                    }
                }

                fn finish(&mut self, node: Node, start: usize) {
                    self.output.push(&node, start..self.end);
                }

                /// Statements, up to a closing bracket.
                fn statements(&mut self) {
                    loop {
                        let start = self.end;
                        match self.tokens.peek() {
                            None | Some(CloseParen | CloseBracket | CloseBrace) => return,
                            Some(Semicolon | Comma) => self.pop(),
                            Some(Hash) => self.attribute(),
                            Some(If | Else | While | For | Return) => {
                                self.pop();
                                self.expression();
                                self.finish(Node::Control, start);
                            }
                            Some(Struct | Enum) => self.declaration(),
                            Some(_) => {
                                self.expression();
                                self.finish(Node::Expression, start);
                            }
                        }
                    }
                }

                /// `#[…]` or `#![…]`, or the start of a directive, such as `#define`.
                fn attribute(&mut self) {
                    let start = self.end;
                    self.pop();
                    if let Some(Bang) = self.tokens.peek() {
                        self.pop();
                    }
                    match self.tokens.peek() {
                        Some(OpenBracket) => self.group(),
                        Some(Name | If | Else) => self.pop(),
                        _ => {}
                    }
                    self.finish(Node::Attribute, start);
                }

                fn declaration(&mut self) {
                    let start = self.end;
                    self.pop();
                    if let Some(Name) = self.tokens.peek() {
                        self.pop();
                    }
                    self.expression();
                    self.finish(Node::Declaration, start);
                }

                /// Everything up to a separator or a closing bracket, or through a block.
                fn expression(&mut self) {
                    let start = self.end;
                    while let Some(kind) = self.tokens.peek() {
                        match kind {
                            Semicolon | Comma | CloseParen | CloseBracket | CloseBrace => return,
                            OpenBrace => return self.group(),
                            OpenParen | OpenBracket => self.group(),
                            Name => self.reference(),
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
                            Some(Dot) => {
                                self.pop();
                                if let Some(Name) = self.tokens.peek() {
                                    self.pop();
                                }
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
        }
    };
}

parser!(c: C);
parser!(rust: Rust);
