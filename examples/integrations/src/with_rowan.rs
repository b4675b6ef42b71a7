//! A lossless rowan tree of S-expressions. One enum holds the kinds of both tokens and nodes.
//!
//! The grammar skips blanks and comments, as a compiler's would. `pieces()` yields them all the
//! same, with the BOM and any bad text, so the tree spells its source.

use maxmunch::{Lexer, Piece};
use rowan::{GreenNodeBuilder, Language, SyntaxKind, SyntaxNode};

/// The kind of a token or a node.
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs, reason = "the rules say it all")]
pub enum Kind {
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"[\w+*/<=>?!-]+")]
    Atom,
    #[regex(r"\s+", skip)]
    Space,
    #[regex(";.*", skip)]
    Comment,

    // These have no rule, so only the parser makes them.
    Error,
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
    for (piece, span) in Kind::lexer(source).pieces() {
        let kind = match piece {
            Piece::Token(kind) => kind,
            // Text that no variant has skipped, such as a BOM, has no code.
            Piece::Skipped(code) => code.and_then(Kind::from_code).unwrap_or(Kind::Space),
            Piece::Error(_) => Kind::Error,
        };
        if kind == Kind::Open {
            depth += 1;
            if depth <= MAX_DEPTH {
                builder.start_node(Lisp::kind_to_raw(Kind::List));
            }
        }
        builder.token(Lisp::kind_to_raw(kind), &source[span]);
        if kind == Kind::Close && depth > 0 {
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
