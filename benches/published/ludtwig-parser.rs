//! One grammar for both HTML and Twig.

use logos::Logos;

mod syntax {
    pub mod untyped;
}

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in syntax::untyped::SyntaxKind::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
