//! The runtime of maxmunch. Depend on `maxmunch`, which re-exports and documents it.
//!
//! It is a crate of its own so that Cargo can build it beside the macro, and not after it.
//! Only the paths under `maxmunch` are stable; any release may change this crate.

#![no_std]
#![allow(clippy::redundant_pattern_matching, reason = "in a debug build `is_some` is a call")]
#![cfg_attr(not(feature = "std"), allow(dead_code, unused_imports, reason = "streams use them"))]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers, from the bottom. Each imports only those above it in this list, apart from the
// constructors that name a front end. `.ci/layers` checks that.
mod base;

#[allow(missing_docs, reason = "public only through `__private`")]
mod vector;

mod lines;

#[allow(missing_docs, reason = "public only through `__private`")]
mod machine;

mod state;

#[allow(missing_docs, reason = "public only through `__private`")]
mod cut;

mod scanner;

mod vocabulary;

// The front ends, none of which imports another.
mod inspect;
#[cfg(feature = "alloc")]
mod list;
#[cfg(feature = "__logos")]
mod logos;
#[cfg(feature = "alloc")]
mod lookahead;
#[cfg(feature = "alloc")]
mod stream;
#[cfg(feature = "alloc")]
mod tree;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use base::{LexError, Located, Position, Source, Span, Token};
pub use inspect::Inspect;
pub use lines::Locator;
pub use scanner::{
    Filter, FilterResult, InDialect, Lexer, Piece, Pieces, Scanner, Skip, SpannedIter, State,
    Streamable, Tokens, Triples, skip,
};
pub use vocabulary::{VariantInfo, Vocabulary};

#[cfg(feature = "alloc")]
pub use {
    base::OwnedToken,
    inspect::{Attempt, Trace},
    list::{ListIter, Relexed, TokenList},
    lookahead::{Checkpoint, CursorCheckpoint, Expected, Lookahead, TokenCursor, Unexpected},
    scanner::TokenSource,
    stream::{Feed, Next},
    tree::{NodeId, Siblings, TokenTree, TreeError},
};

#[cfg(feature = "std")]
pub use stream::{CharReader, Stream, StreamError};

#[cfg(feature = "encoding")]
#[doc(no_inline)]
pub use encoding_rs::Encoding;
