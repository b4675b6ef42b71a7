// What logos had up to 0.15: `source = [u8]` and `ignore(ascii_case)`.

use logos::Logos;

#[derive(Logos, Debug, PartialEq)]
#[logos(source = [u8], error = ())]
pub enum Tok<'a> {
    #[token("ok", ignore(ascii_case))]
    Ok,
    #[token(b"\xC3\xA9")]
    Magic,
    #[regex(b"[0-9]+")]
    Digits(&'a [u8]),
    #[regex(b"\xE2[\x80-\xBF]+", |lex| lex.slice().len())]
    Wide(usize),
}

pub fn run(source: &str) -> Vec<String> {
    Tok::lexer(source.as_bytes()).spanned().map(|item| format!("{item:?}")).collect()
}
