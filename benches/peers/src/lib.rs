//! The lexers that maxmunch is measured against, and the form in which any lexer is measured.
//!
//! This crate does not depend on maxmunch, so a change there does not run logos's derives again.

mod lexeme;
pub mod rustc;

pub use lexeme::{Columns, Lexeme, Lexers, Loops};

/// The benchmark's grammars, derived by logos.
pub mod with_logos {
    use crate::lexeme::{Columns, Lexeme, Lexers, Loops};

    include!("../../grammars/with_logos.rs");
    include!("../../grammars/all.rs");
    include!("../../grammars/go_wrapper.rs");

    /// The JSON grammar's variants, which give re2c's kinds their numbers.
    pub const JSON_KINDS: &[&str] = Json::NAMES;
    /// The Rust grammar's variants.
    pub const RUST_KINDS: &[&str] = Rust::NAMES;
}

/// Counts line feeds with the widest vectors the processor has: a limit for any lexer.
#[inline(never)]
pub fn count_newlines(text: &str) -> u64 {
    memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64
}
