//! Its main lexer. Each keyword and symbol has a callback that returns a constant.

use logos::Logos;

mod raw_lexer;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in raw_lexer::Token::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
