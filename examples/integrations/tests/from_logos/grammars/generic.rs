// Code that leans on the bounds of logos's traits, as libraries built on it do.

use std::fmt::Debug;

use logos::source::Chunk;
use logos::*;

use self::ours::*;

/// With `use logos::*`, these would be ambiguous if the top of the crate had maxmunch's names.
mod ours {
    pub struct Position;
    pub struct LexError;
    pub type Token = super::Word;
}

#[derive(Logos, Debug, Clone, PartialEq)]
#[logos(skip " ")]
pub enum Word {
    #[regex("[a-zé]+")]
    Word,
}

#[derive(Logos, Debug, Clone, PartialEq)]
#[logos(utf8 = false, skip " ")]
pub enum Bytes {
    #[regex("[a-z]+")]
    Word,
    // A string keeps its meaning in a byte grammar, priority and all.
    #[regex("[é€]")]
    Letter,
    #[regex(b"\xC3[\x80-\xBF]", priority = 3)]
    Pair,
}

fn current<'s, T: Logos<'s>>(lex: &Lexer<'s, T>) -> <T::Source as Source>::Slice<'s> {
    lex.slice()
}

fn describe<'s, T>(source: &'s <T as Logos<'s>>::Source) -> Vec<String>
where
    T: Logos<'s, Extras = ()> + Debug + Clone,
{
    let (mut lex, mut seen) = (T::lexer(source), Vec::new());
    while let Some(result) = lex.next() {
        let Span { start, end } = lex.span();
        let is_default = result.clone().err() == Some(<T as Logos<'s>>::Error::default());
        let parts = (current(&lex), source.slice(start + 1..end), source.len());
        let reads = (source.read::<u8>(end), source.read::<&[u8; 2]>(start));
        let boundaries = (source.is_boundary(start + 1), source.find_boundary(start + 1));
        seen.push(format!("{result:?} {is_default} {parts:?} {reads:?} {boundaries:?}"));
    }
    seen
}

pub fn run(source: &str) -> Vec<String> {
    let _ = (Position, LexError);
    let mut seen = describe::<Token>(source);
    seen.extend(describe::<Bytes>(source.as_bytes()));
    let (owned, mut lex) = (source.to_owned(), Lexer::<Token>::partial_with_extras(source, ()));
    let first = (Token::lex(&mut lex), lex.span(), lex.morph::<Word>().count());
    seen.push(format!("{first:?} {:?} {}", Source::slice(&owned, 0..2), <&[u8; 3]>::SIZE));
    seen
}
