//! Callbacks read its strings and comments with other lexers.

use logos::Logos;

mod error;
mod lex;

// The messages in `error.rs` name these limits. The lexer reports none of those errors.
const MAX_MESSAGE_FIELD_NUMBER: i32 = i32::MAX;
mod parse {
    pub const MAX_MESSAGE_NESTING_DEPTH: u32 = u32::MAX;
}

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in lex::Token::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
