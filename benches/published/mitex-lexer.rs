//! Without the expansion of macros. A callback reads the name of each command.

use logos::Logos;

mod token;

// The lexer asks a table of commands only whether `\name*` is one. The real table is slow to build.
extern crate self as mitex_spec;
type CommandSpec = std::sync::Arc<std::collections::HashSet<String>>;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in token::Token::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
