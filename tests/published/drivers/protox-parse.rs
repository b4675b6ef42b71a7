//! Drives protox-parse. Its lexer is private, so that file is compiled again here, unedited.

mod harness;

#[allow(warnings)]
#[path = "../crates/protox-parse/src/error.rs"]
mod error;
#[allow(warnings)]
#[path = "../crates/protox-parse/src/lex/mod.rs"]
mod lex;

use lex::Token;
use logos::Logos;

// The messages in `error.rs` name these limits. The lexer reports none of those errors.
const MAX_MESSAGE_FIELD_NUMBER: i32 = i32::MAX;
mod parse {
    pub const MAX_MESSAGE_NESTING_DEPTH: u32 = u32::MAX;
}

fn main() {
    harness::Driver { show_tokens: |text| harness::show(Token::lexer(text)), parse }.run();
}

fn parse(text: &str) -> String {
    format!("{:?}", protox_parse::parse("file.proto", text))
}
