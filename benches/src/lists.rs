//! The timed loops of token lists.

use std::hint::black_box;

use maxmunch::{Lexer, Span, TokenList};
use maxmunch_bench_harness::{EditableList, ListLoops, Lists};
use maxmunch_bench_peers::Lexeme;

use crate::{C, Json, Python, Rust, RustWithText, Sql};

/// A grammar's loops. A list that borrows its text cannot be edited, so `edited` names another.
macro_rules! list_loops {
    ($token:ident, edited as $edited:ident) => {
        ListLoops {
            fill: |text| black_box(TokenList::<$token>::new(text)).len(),
            collect: |text| black_box($token::lexer(text).spanned().collect::<Vec<_>>()).len(),
            lexemes: |text| lexemes(&TokenList::<$token>::new(text)),
            open: |text| Box::new(Edited(TokenList::<$edited>::new(text))),
        }
    };
    ($token:ident) => {
        list_loops!($token, edited as $token)
    };
}

pub const LISTS: Lists = Lists {
    c: list_loops!(C),
    json: list_loops!(Json),
    python: list_loops!(Python),
    rust: list_loops!(Rust),
    rust_with_text: list_loops!(RustWithText, edited as Rust),
    sql: list_loops!(Sql),
};

fn lexemes<'s, T: Lexer<'s>>(list: &TokenList<T>) -> Vec<Lexeme> {
    list.iter().map(|(item, span)| Lexeme::new(item.as_ref().ok(), span)).collect()
}

struct Edited<List>(List);

impl<T: for<'s> Lexer<'s, Source = str, Extras = ()>> EditableList for Edited<TokenList<T>> {
    fn relex(&mut self, text: &str, replaced: Span, new_len: usize) -> usize {
        self.0.relex(text, replaced, new_len).inserted.len()
    }

    fn lexemes(&self) -> Vec<Lexeme> {
        lexemes(&self.0)
    }
}
