//! The lexer of WebAssembly values.

use logos::Logos;

mod lex;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in lex::Token::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
