//! The runtime of maxmunch. Depend on `maxmunch`, which re-exports and documents it.
//!
//! It is a crate of its own so that Cargo can build it beside the macro, and not after it.
//! Only the paths under `maxmunch` are stable; any release may change this crate.

#![no_std]
#![allow(clippy::redundant_pattern_matching, reason = "in a debug build `is_some` is a call")]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[allow(missing_docs, reason = "public only through `__private`")]
mod batch;
mod callback;
#[allow(missing_docs, reason = "public only through `__private`")]
mod captures;
#[allow(missing_docs, reason = "public only through `__private`")]
mod engine;
mod error;
#[allow(missing_docs, reason = "public only through `__private`")]
mod glue;
mod inspect;
mod integrations;
mod lexer;
mod list;
#[cfg(feature = "__logos")]
mod logos;
#[cfg(feature = "alloc")]
mod lookahead;
mod position;
mod scanner;
mod source;
#[cfg(feature = "alloc")]
mod stream;
mod token;
#[cfg(feature = "alloc")]
mod trace;
#[cfg(feature = "alloc")]
mod tree;
mod unchecked;
#[allow(missing_docs, reason = "public only through `__private`")]
mod vector;
mod vocabulary;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use callback::{Filter, FilterResult, Skip, skip};
pub use error::{LexError, Located};
pub use inspect::Inspect;
pub use lexer::{Lexer, Streamable};
pub use position::Position;
pub use scanner::*;
pub use source::Source;
pub use token::{Span, Token};
pub use vocabulary::{VariantInfo, Vocabulary};

#[cfg(feature = "alloc")]
pub use {
    list::{iter::ListIter, relex::Relexed, token_list::TokenList},
    lookahead::{Checkpoint, Lookahead, TokenSource},
    stream::{Feed, Next},
    token::OwnedToken,
    trace::{Attempt, Trace},
    tree::{NodeId, Siblings, TokenTree, TreeError},
};

#[cfg(feature = "std")]
pub use stream::{CharReader, Stream, StreamError};

#[cfg(feature = "encoding")]
#[doc(no_inline)]
pub use encoding_rs::Encoding;
