//! The lexer of a parser generator.

use logos::Logos;

mod frontend {
    pub mod lexer;
    pub mod parser {
        pub type Diagnostic = codespan_reporting::diagnostic::Diagnostic<()>;
        pub type Span = std::ops::Range<usize>;
    }
}

fn run(text: &str, sink: &mut impl sink::Sink) {
    for (item, span) in frontend::lexer::Token::lexer(text).spanned() {
        sink.item(item.as_ref(), span);
    }
}
