//! rustc's lexer. It finds no keywords, and its operators are single characters.

use ra_ap_rustc_lexer::{FrontmatterAllowed, TokenKind, tokenize};

fn run(text: &str, sink: &mut impl sink::Sink) {
    let mut end = 0;
    for token in tokenize(text, FrontmatterAllowed::No) {
        let start = end;
        end += token.len as usize;
        match token.kind {
            TokenKind::Whitespace
            | TokenKind::LineComment { .. }
            | TokenKind::BlockComment { .. } => {}
            kind => sink.token(&kind, start..end),
        }
    }
}
