//! It has keywords, but no rule for names.

use logos::Logos;

mod syntax_kind;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in syntax_kind::SyntaxKind::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
