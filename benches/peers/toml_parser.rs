//! toml_parser's lexer. It leaves it to the parser to tell keys from values, and to check both.

use toml_parser::lexer::TokenKind;

fn run(text: &str, sink: &mut impl sink::Sink) {
    for token in toml_parser::Source::new(text).lex() {
        if token.kind() != TokenKind::Whitespace {
            sink.token(&token.kind(), token.span().start()..token.span().end());
        }
    }
}
