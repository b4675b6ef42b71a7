//! A lexer generator. Derive [`Lexer`](trait@Lexer) on a token enum; the grammar is checked at
//! compile time and becomes a DFA.
//!
//! ```
//! use maxmunch::Lexer;
//!
//! #[derive(Lexer, Debug, Clone, PartialEq)]
//! #[lexer(skip r"\s+")]
//! enum Tok<'s> {
//!     #[token("let")] Let,
//!     #[token("=")] Equals,
//!     #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name(&'s str),
//!     #[regex("[0-9]+")] Number(u64),
//!     #[group(start = "/*", end = "*/", nested, skip)] Comment,
//! }
//!
//! let mut tokens = Tok::lexer("let x = 42").tokens();
//! let name = tokens.nth(1).unwrap()?;
//! assert_eq!(name.kind, Tok::Name("x"));
//! assert_eq!(name.position.to_string(), "1:5");
//! # Ok::<(), maxmunch::Located<maxmunch::LexError>>(())
//! ```
//!
//! [The derive](derive@Lexer) lists the attributes. [`Scanner`] lexes input that is all in memory;
//! `Stream` and `Feed` lex input that arrives in pieces.
//!
//! # Features
//!
//! With none, the crate is `no_std` and needs no allocator.
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | `Stream` and `CharReader`, over `std::io::Read`; implies `alloc` |
//! | `alloc` | `Feed`, `Lookahead`, `TokenList`, `TokenTree`, `OwnedToken` and traces |
//! | `encoding` | UTF-16 and legacy encodings on streams, through `encoding_rs` |
//! | `miette` | `miette::Diagnostic` for [`Located`] |
//! | `serde` | `Serialize` and `Deserialize` for tokens, positions and errors |
//! | `winnow` | `winnow::stream::Location` for [`Token`] |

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

#[doc = include_str!("derive.md")]
#[doc(inline)]
pub use maxmunch_macros::Lexer;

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
