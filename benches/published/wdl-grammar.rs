//! Its main lexer, without the six that the parser morphs into. That lexer imports the whole crate.

use logos::Logos;

mod diagnostic;
mod grammar;
mod lexer;
mod parser;
mod tree;
mod version;

use diagnostic::*;
use tree::*;
use version::SupportedVersion;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in lexer::v1::Token::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
