//! A lossless rowan tree of S-expressions. One enum holds the kinds of both tokens and nodes.
//!
//! Nothing is skipped, the BOM is kept and bad text is a token, so the tree spells its source.

use maxmunch::Lexer;
use rowan::{GreenNodeBuilder, Language, SyntaxKind, SyntaxNode};

/// The kind of a token or a node.
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lexer(bom = keep)]
#[allow(missing_docs, reason = "the rules say it all")]
pub enum Kind {
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"[\w+*/<=>?!-]+")]
    Atom,
    #[regex(r"[\s\u{FEFF}]+")]
    Space,
    #[regex(";.*")]
    Comment,
    #[lexer(error)]
    Error,

    // These have no rule, so only the parser makes them.
    List,
    Root,
}

/// Tells rowan how kinds are numbered.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Lisp {}

impl Language for Lisp {
    type Kind = Kind;

    fn kind_from_raw(raw: SyntaxKind) -> Kind {
        Kind::from_code(raw.0).unwrap_or(Kind::Error)
    }

    fn kind_to_raw(kind: Kind) -> SyntaxKind {
        SyntaxKind(kind.code())
    }
}

/// rowan drops a tree by recursion, so a tree as deep as its input could overflow the stack.
pub const MAX_DEPTH: usize = 256;

/// The tree of any text. Lists that are still open end with the input. Those nested more than
/// [`MAX_DEPTH`] deep get no node of their own, and their tokens go to the list around them.
pub fn parse(source: &str) -> SyntaxNode<Lisp> {
    let mut builder = GreenNodeBuilder::new();
    builder.start_node(Lisp::kind_to_raw(Kind::Root));
    let mut depth = 0_usize;
    // With an `error` variant, every item is `Ok`.
    for token in Kind::lexer(source).tokens().flatten() {
        if token.kind == Kind::Open {
            depth += 1;
            if depth <= MAX_DEPTH {
                builder.start_node(Lisp::kind_to_raw(Kind::List));
            }
        }
        builder.token(Lisp::kind_to_raw(token.kind), token.text);
        if token.kind == Kind::Close && depth > 0 {
            if depth <= MAX_DEPTH {
                builder.finish_node();
            }
            depth -= 1;
        }
    }
    for _ in 0..=depth.min(MAX_DEPTH) {
        builder.finish_node();
    }
    SyntaxNode::new_root(builder.finish())
}
