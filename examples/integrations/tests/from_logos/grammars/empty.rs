// What logos accepted up to 0.15: a pattern with nothing in it, on a variant that a parser makes.

#[allow(unused_imports, reason = "an editor added them")]
use logos::internal::{CallbackResult, LexerInternal};
use logos::Logos;

#[derive(Logos, Debug)]
pub enum Tok {
    #[token("a")]
    Letter,
    #[regex("[0-9]+")]
    Number,
    #[regex("")]
    Nothing,
}

pub fn run(source: &str) -> Vec<String> {
    Tok::lexer(source).spanned().map(|item| format!("{item:?}")).collect()
}
