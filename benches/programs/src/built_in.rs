//! The programs that use what maxmunch has and logos lacks.

use std::ops::Range;

use maxmunch::{Lexer, Lookahead, Scanner};

use crate::grammars::{C, Rust, raw_string};
use crate::loops::drain;
use crate::parser::{c, rust};
use crate::tokens::Tokens;

programs! {
    /// Parses Rust with `peek` and `pop`.
    parser_rust = |text, output| rust::parse(Whole(Rust::lexer(text).lookahead()), output);
    /// Parses C with `peek` and `pop`.
    parser_c = |text, output| c::parse(Whole(C::lexer(text).lookahead()), output);
    /// Parses Rust with `peek_kind` and `pop_kind`.
    kinds_rust = |text, output| rust::parse(Kinds(Rust::lexer(text).lookahead()), output);
    /// Parses C with `peek_kind` and `pop_kind`.
    kinds_c = |text, output| c::parse(Kinds(C::lexer(text).lookahead()), output);
    /// Takes a few tokens, and an error for each other character.
    unmatched = |text, output| drain(SparseByChar::lexer(text), output);
    /// Takes a few tokens, and one error for each run of other characters.
    runs = |text, output| drain(SparseByRun::lexer(text), output);
    /// Lexes template strings through modes.
    modes = |text, output| drain(TemplateWithModes::lexer(text), output);
    /// Takes Python's tokens, with those for lines and blocks.
    layout = |text, output| drain(Python::lexer(text), output);
}

/// Peeks at whole tokens, with their text and position.
struct Whole<'s, T: Lexer<'s>>(Lookahead<Scanner<'s, T>>);

impl<'s, T: Lexer<'s> + Copy> Tokens<T> for Whole<'s, T> {
    #[inline(always)]
    fn peek(&mut self) -> Option<T> {
        match self.0.peek(0) {
            Some(Ok(token)) => Some(token.kind),
            _ => None,
        }
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<(T, Range<usize>)> {
        match self.0.pop() {
            Some(Ok(token)) => Some((token.kind, token.span)),
            _ => None,
        }
    }
}

/// Peeks at kinds alone, so that no position is worked out.
struct Kinds<'s, T: Lexer<'s>>(Lookahead<Scanner<'s, T>>);

impl<'s, T: Lexer<'s> + Copy> Tokens<T> for Kinds<'s, T> {
    #[inline(always)]
    fn peek(&mut self) -> Option<T> {
        match self.0.peek_kind(0) {
            Some(Ok(kind)) => Some(*kind),
            _ => None,
        }
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<(T, Range<usize>)> {
        match self.0.pop_kind() {
            Some(Ok(kind)) => Some((kind, self.0.span())),
            _ => None,
        }
    }
}

sparse_grammar!(#[lexer(errors = char)] enum SparseByChar);
sparse_grammar!(#[lexer(errors = run)] enum SparseByRun);

// The variants are those of `Template`, in the same order, so that the checksums agree.
rust_with_literals! {
    #[lexer(modes(Code, Quoted))]
    #[lexer(skip r"[ \t\r\n]+")]
    #[lexer(skip r"//[^\n]*")]
    enum TemplateWithModes {
        #[regex("[A-Za-z_][A-Za-z0-9_]*")] Name,
        #[token("\"", push = Quoted)] OpenQuote,
        #[regex(r#"([^"\\$]|\\(.|\n))+"#, mode = Quoted)] Text,
        #[token("${", mode = Quoted, push = Code)] OpenHole,
        #[token("\"", mode = Quoted, pop)] CloseQuote,
        #[token("{", push = Code)] OpenBrace,
        #[token("}", pop)] CloseBrace,
    }
    only_maxmunch { #[group(start = "/*", end = "*/", nested, skip)] BlockComment, }
    only_logos {}
}

python_grammar! {
    #[lexer(layout)]
    enum Python {
        #[lexer(newline)] Newline,
        #[lexer(indent)] Indent,
        #[lexer(dedent)] Dedent,
        #[token("(", opens)] OpenParen,
        #[token(")", closes)] CloseParen,
        #[token("[", opens)] OpenBracket,
        #[token("]", closes)] CloseBracket,
        #[token("{", opens)] OpenBrace,
        #[token("}", closes)] CloseBrace,
    }
}
