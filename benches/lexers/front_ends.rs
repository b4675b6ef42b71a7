//! The ways to read a grammar's tokens. `sides.py` picks one, and names the enum `Token`.

use std::hint::black_box;

use crate::sink::Sink;
use crate::{Lexer, Token};

#[cfg(feature = "scanner")]
pub fn run(text: &str, sink: &mut impl Sink) {
    for (item, span) in Token::lexer(text.as_ref()).spanned() {
        sink.item(item.as_ref(), span);
    }
}

/// Peeks at each token before it takes it.
#[cfg(feature = "lookahead")]
pub fn run(text: &str, sink: &mut impl Sink) {
    let mut tokens = Token::lexer(text).lookahead();
    while tokens.peek_kind(0).is_some() {
        if let Some(item) = tokens.pop_kind() {
            sink.item(item.as_ref(), tokens.span());
            // A look-ahead repeats the `eof` variant for ever.
            if tokens.span().start == text.len() {
                break;
            }
        }
    }
}

/// Makes the list and drops it. Its arrays hold every kind and span, so only the check reads them.
#[cfg(feature = "list")]
pub fn run<S: Sink>(text: &str, sink: &mut S) {
    let list = black_box(maxmunch::TokenList::<Token>::new(text));
    if S::IS_CHECKED {
        list.iter().for_each(|(item, span)| sink.item(item.as_ref(), span));
    }
}

/// What a list must beat: pushing a scanner's items to a vector.
#[cfg(feature = "collect")]
pub fn run<S: Sink>(text: &str, sink: &mut S) {
    let items: Vec<_> = black_box(Token::lexer(text).spanned().collect());
    if S::IS_CHECKED {
        items.into_iter().for_each(|(item, span)| sink.item(item.as_ref(), span));
    }
}

/// A stream also works out each token's line and column.
#[cfg(feature = "stream")]
pub fn run(text: &str, sink: &mut impl Sink) {
    let mut stream = Token::stream(text.as_bytes());
    while let Some(item) = stream.next_token() {
        match item {
            Ok(token) => sink.token(&token.kind, token.span),
            Err(maxmunch::StreamError::Lex(error)) => sink.error(error.span),
            Err(error) => unreachable!("reading from memory: {error}"),
        }
    }
}
