//! MSL, a small expression language. A token is a kind and a small value: numbers are computed,
//! and names and strings are interned through `extras`. [`Tree`] folds the brackets.

mod tree;

use std::collections::HashMap;
use std::sync::Arc;

use maxmunch::Lexer;

pub use tree::{BracketError, Node, Tree};

#[rustfmt::skip]
#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(inspect, extras = Symbols, skip r"\s+", skip r"//[^\r\n]*")]
pub enum Msl {
    #[group(start = "/*", end = "*/", skip)] Comment,

    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*", |s| s.extras.intern(s.slice()))]
    Name(Symbol),

    /// The symbol is the string as written, with its quotes.
    #[group(start = "\"", end = "\"", escape = "\\", |s| s.extras.intern(s.slice()))]
    String(Symbol),

    #[regex("[0-9]+")]
    #[regex("0[xX][0-9a-fA-F]+", |s| u64::from_str_radix(&s.slice()[2..], 16))]
    #[regex("0[bB][01]+", |s| u64::from_str_radix(&s.slice()[2..], 2))]
    Integer(u64),

    #[regex(r"[0-9]+(\.[0-9]+|(\.[0-9]+)?[eE][+-]?[0-9]+)", |s| finite(s.slice()))]
    Real(f64),

    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token(":")] Colon,
    #[token(".")] Dot,
    #[token("?")] Question,
    #[token("~")] Tilde,
    #[token("=")] Eq,
    #[token("==")] EqEq,
    #[token("!")] Bang,
    #[token("!=")] BangEq,
    #[token("<")] Less,
    #[token("<=")] LessEq,
    #[token(">")] Greater,
    #[token(">=")] GreaterEq,
    #[token("&&")] AmpAmp,
    #[token("||")] PipePipe,
    #[token("+")] Plus,
    #[token("+=")] PlusEq,
    #[token("-")] Minus,
    #[token("-=")] MinusEq,
    #[token("*")] Star,
    #[token("*=")] StarEq,
    #[token("/")] Slash,
    #[token("/=")] SlashEq,
    #[token("%")] Percent,
    #[token("%=")] PercentEq,
    #[token("^")] Caret,
    #[token("^=")] CaretEq,
    #[token("&")] Amp,
    #[token("&=")] AmpEq,
    #[token("|")] Pipe,
    #[token("|=")] PipeEq,
    #[token("<<")] Shl,
    #[token("<<=")] ShlEq,
    #[token(">>")] Shr,
    #[token(">>=")] ShrEq,
}

fn finite(number: &str) -> Option<f64> {
    number.parse().ok().filter(|value: &f64| value.is_finite())
}

/// Stands for a text in [`Symbols`]. Equal texts have equal symbols.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(usize);

/// Each distinct text, stored once.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Symbols {
    by_text: HashMap<Arc<str>, Symbol>,
    texts: Vec<Arc<str>>,
}

impl Symbols {
    pub fn intern(&mut self, text: &str) -> Symbol {
        self.by_text.get(text).copied().unwrap_or_else(|| {
            let (symbol, text) = (Symbol(self.texts.len()), Arc::<str>::from(text));
            self.texts.push(text.clone());
            self.by_text.insert(text, symbol);
            symbol
        })
    }

    /// The text of a symbol that this table gave out.
    pub fn text(&self, symbol: Symbol) -> &str {
        &self.texts[symbol.0]
    }
}
