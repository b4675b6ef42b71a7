//! Without the expansion of macros. A callback reads the name of each command.

use logos::Logos;

mod token;

fn run(text: &str, sink: &mut impl sink::Sink) {
    let extras = (mitex_spec::CommandSpec::new(Default::default()), 0..0);
    for (item, span) in token::Token::lexer_with_extras(text, extras).spanned() {
        sink.item(item.as_ref(), span);
    }
}
