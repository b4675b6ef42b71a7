//! Most of its time goes to a callback that searches a list of reserved words.

use logos::Logos;

mod error;
mod lexer;
mod span;

/// The real parser is slow to build, and only the lexer's wrapper calls it.
mod parser {
    pub fn recognize_template_list<L>(_: L) -> Result<(), ()> {
        unreachable!("the benchmark does not use the wrapper")
    }
}

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in lexer::Token::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
