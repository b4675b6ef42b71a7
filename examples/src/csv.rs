//! CSV (RFC 4180). As is usual, a field may hold any character, and LF or CR alone ends a record
//! too.
//!
//! An empty field has no token: `a,,b` is a field, two commas and a field.

use maxmunch::{LexError, Lexer};

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(inspect)]
#[lexer(subpattern plain = r#"[^",\r\n]"#, subpattern rest = r"[^,\r\n]*")]
#[lexer(subpattern opened = r#""([^"]|"")*"#)]
pub enum Csv {
    #[token(",")] Comma,
    #[regex(r"\r\n|\n|\r")] Newline,

    /// Blanks are part of it.
    #[regex("(?&plain)+")]
    // A stray quote, as in `5" nail`, makes the field one error and opens nothing.
    #[regex(r#"(?&plain)+"(?&rest)"#, |_| false)]
    Field,

    /// It may hold commas and line breaks, and `""` stands for a quote.
    #[regex(r#"(?&opened)""#)]
    // Text after the closing quote, as in `"a"b`, makes the field one error too.
    #[regex(r#"(?&opened)"(?&plain)(?&rest)"#, |_| false)]
    #[regex(r"(?&opened)\z", |_| Err::<(), _>(LexError::Unterminated))]
    QuotedField,
}
