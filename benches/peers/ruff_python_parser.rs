//! ruff's lexer. It also hands out comments, and the parts of f-strings.

use ruff_python_parser::{Mode, lexer, parse_unchecked};
use ruff_text_size::Ranged;

/// The lexer's spans are private, so the check takes those that the parser recorded from it.
fn run<S: sink::Sink>(text: &str, sink: &mut S) {
    if S::IS_CHECKED {
        for token in parse_unchecked(text, Mode::Module.into()).tokens() {
            sink.token(&token.kind(), token.range().into());
        }
        return;
    }
    let mut lexer = lexer::lex(text, Mode::Module);
    loop {
        match lexer.next_token() {
            kind if kind.is_eof() => return,
            kind => sink.token(&kind, 0..0),
        }
    }
}
