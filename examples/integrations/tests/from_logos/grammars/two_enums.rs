// `morph`, cloning, a stored `spanned()`, type parameters and code that is generic over the trait.

use std::fmt::Debug;

use logos::{Lexer, Logos, Span, SpannedIter};

#[derive(Logos, Debug, Clone, PartialEq)]
#[logos(extras = u8, error = (), type Text = &str)]
pub enum Outer<Text> {
    #[regex("[a-z]+")]
    Word(Text),
    #[token(" ")]
    Space,
    #[token("\"", |lex| lex.extras = lex.extras.wrapping_add(1))]
    Quote,
}

#[derive(Logos, Debug, Clone, Copy, PartialEq)]
#[logos(extras = u8, error = ())]
#[repr(u8)]
pub enum Inner {
    #[regex("[a-z ]+")]
    Text = 7,
    #[token("\"")]
    Quote,
}

struct Parser<'s, T: Logos<'s>> {
    tokens: SpannedIter<'s, T>,
}

impl<'s, T> Parser<'s, T>
where
    T: Logos<'s, Source = str> + Debug,
    T::Extras: Default,
{
    fn new(source: &'s str) -> Self {
        Self { tokens: Lexer::new(source).spanned() }
    }

    fn describe(&mut self) -> Option<String> {
        let (result, span): (Result<T, T::Error>, Span) = self.tokens.next()?;
        Some(format!("{result:?} {span:?} {}", self.tokens.slice()))
    }
}

pub fn run(source: &str) -> Vec<String> {
    let mut parser = Parser::<Outer<&str>>::new(source);
    let mut seen: Vec<String> = std::iter::from_fn(|| parser.describe()).collect();

    let mut outer = Outer::lexer_with_extras(source, 10);
    while let Some(result) = outer.next() {
        seen.push(format!("{result:?} {:?} then {:?}", outer.span(), outer.clone().next()));
        if result == Ok(Outer::Quote) {
            let mut inner = outer.morph::<Inner>();
            while inner.next() == Some(Ok(Inner::Text)) {
                seen.push(format!("{:?} {}", inner.slice(), inner.extras));
            }
            outer = inner.morph();
        }
    }
    seen
}
