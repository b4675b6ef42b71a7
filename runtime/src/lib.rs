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
//! | `alloc` | `Feed`, `TokenCursor`, `Lookahead`, `TokenList`, `TokenTree`, `OwnedToken` and traces |
//! | `encoding` | UTF-16 and legacy encodings on streams, through `encoding_rs` |
//! | `miette` | `miette::Diagnostic` for [`Located`] |
//! | `serde` | `Serialize` and `Deserialize` for tokens, positions and errors |
//! | `winnow` | `winnow::stream::Location` for [`Token`] |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[doc(inline)]
pub use maxmunch_core::*;

#[doc = include_str!("derive.md")]
#[doc(inline)]
pub use maxmunch_macros::Lexer;
