//! Reducing each bracketed run of tokens to a subtree.

use std::fmt::{self, Display};

use maxmunch::{Located, NodeId, Token, TokenTree};

use super::{Msl, Symbols};

const MAX_DEPTH: usize = 1024;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Node {
    Leaf(Msl),
    /// `()`, `[]` or `{}`. Its children are what stood between the two.
    Brackets(&'static str),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BracketError {
    Unopened,
    Unclosed,
    TooDeep,
}

impl Display for BracketError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unopened => f.write_str("this bracket does not close the innermost open one"),
            Self::Unclosed => f.write_str("this bracket is never closed"),
            Self::TooDeep => write!(f, "brackets nested more than {MAX_DEPTH} deep"),
        }
    }
}

/// A tree that grows a token at a time. A bracket without a partner stays in it as a leaf.
#[derive(Debug, Default)]
pub struct Tree {
    pub nodes: TokenTree<Node>,
    open: Vec<Opener>,
}

#[derive(Debug)]
struct Opener {
    node: NodeId,
    closer: Msl,
    pair: &'static str,
    if_unclosed: Located<BracketError>,
}

impl Tree {
    pub fn push(&mut self, token: Token<'_, Msl>) -> Result<(), Located<BracketError>> {
        let node = self.nodes.push(Node::Leaf(token.kind));
        let here = |error| Located { error, span: token.span, position: token.position };
        let (closer, pair) = match token.kind {
            Msl::OpenParen => (Msl::CloseParen, "()"),
            Msl::OpenBracket => (Msl::CloseBracket, "[]"),
            Msl::OpenBrace => (Msl::CloseBrace, "{}"),
            Msl::CloseParen | Msl::CloseBracket | Msl::CloseBrace => {
                let opener = self.open.pop_if(|opener| opener.closer == token.kind);
                self.fold(opener.ok_or_else(|| here(BracketError::Unopened))?, node);
                return Ok(());
            }
            _ => return Ok(()),
        };
        if self.open.len() == MAX_DEPTH {
            return Err(here(BracketError::TooDeep));
        }
        self.open.push(Opener { node, closer, pair, if_unclosed: here(BracketError::Unclosed) });
        Ok(())
    }

    fn fold(&mut self, opener: Opener, closer: NodeId) {
        self.nodes
            .reduce(opener.node, closer, Node::Brackets(opener.pair))
            .and_then(|_| self.nodes.remove(opener.node))
            .and_then(|_| self.nodes.remove(closer))
            .expect("an open bracket stays in the top list");
    }

    /// An error for each bracket that is still open.
    pub fn unclosed(&self) -> impl Iterator<Item = &Located<BracketError>> {
        self.open.iter().map(|opener| &opener.if_unclosed)
    }

    /// One node a line, with children indented under their parent.
    pub fn lines<'a>(&'a self, symbols: &'a Symbols) -> impl Iterator<Item = String> {
        let mut lists = vec![self.nodes.roots()];
        std::iter::from_fn(move || {
            loop {
                let Some((id, node)) = lists.last_mut()?.next() else {
                    lists.pop();
                    continue;
                };
                let indent = "  ".repeat(lists.len() - 1);
                lists.extend(self.nodes.children(id));
                return Some(match *node {
                    Node::Brackets(pair) => format!("{indent}{pair}"),
                    Node::Leaf(Msl::Name(name)) => format!("{indent}Name({})", symbols.text(name)),
                    Node::Leaf(Msl::String(text)) => {
                        format!("{indent}String({})", symbols.text(text))
                    }
                    Node::Leaf(kind) => format!("{indent}{kind:?}"),
                });
            }
        })
    }
}
