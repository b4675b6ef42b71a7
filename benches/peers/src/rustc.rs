//! rustc's hand-written lexer. It does less than the Rust grammar: it finds no keywords, and its
//! operators are single characters.

use ra_ap_rustc_lexer::{FrontmatterAllowed, TokenKind, tokenize};

use crate::Lexeme;

/// The tokens without white space and comments.
#[inline(always)]
pub fn tokens(text: &str) -> impl Iterator<Item = Lexeme> {
    let mut end = 0;
    tokenize(text, FrontmatterAllowed::No).filter_map(move |token| {
        let start = end;
        end += token.len as usize;
        match token.kind {
            TokenKind::Whitespace
            | TokenKind::LineComment { .. }
            | TokenKind::BlockComment { .. } => None,
            kind => Some(Lexeme::new(Some(&kind), start..end)),
        }
    })
}

/// The timed loop.
#[inline(never)]
pub fn digest(text: &str) -> u64 {
    tokens(text).fold(0, |sum, token| token.mix_into(sum))
}
