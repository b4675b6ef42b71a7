// Spellings that logos accepts and maxmunch's own derive does not, and code that would clash with
// names that logos does not have.

#[allow(unused_imports, reason = "an editor added them")]
use logos::internal::{CallbackResult, CallbackRetVal, LexerInternal, SkipResult, SkipRetVal};
use logos::{Lexer, Logos, Skip};

#[derive(Logos, Debug, Clone, Copy, PartialEq)]
#[logos()]
#[logos(extras = Vec<&'static str>)]
#[logos(skip " " this is dropped)]
#[regex("misplaced")]
pub enum Tok {
    // All of these words are maxmunch's options too.
    #[token("a", skip)]
    #[token("b", pop)]
    #[token("c", opens)]
    #[token("d", nested)]
    Noted,
    #[token("e", ignore(case) priority = 9)]
    #[logos(skip "misplaced")]
    Folded,
    // It can never win.
    #[token("E")]
    Hidden,
    #[token("\n", |lex| lex.extras.push("line"); Skip)]
    #[token("\r", logos::skip)]
    Skipped,
    #[token("é")]
    FourFromItsBytes,
    #[regex("[é-ü]", priority = 3)]
    Accented,
    #[token("\u{FEFF}")]
    Bom,
    #[end]
    End,
}

macro_rules! noting {
    ($($name:ident)*) => {$(
        fn $name(lex: &mut Lexer<Tok>) {
            lex.extras.push(stringify!($name));
        }
    )*};
}

noting!(skip pop opens nested);

impl Tok {
    fn name(self) -> &'static str {
        "its own name"
    }
}

trait Coded {
    type Mode;

    fn code(&self) -> u16 {
        404
    }
}

impl Coded for Tok {
    type Mode = u8;
}

fn describe<'s, T: Logos<'s> + Coded>(token: &T, _: T::Mode) -> u16 {
    token.code()
}

#[derive(Logos, Debug)]
#[logos(type Text = &'static str, subpattern letters = "a b")]
pub enum Generic<Text> {
    #[regex("(?x) (?&letters)")]
    Joined(Text),
    #[regex("c(?&letters)")]
    Spaced(Text),
}

/// Any error converts into it, and so would maxmunch's.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Message(String);

impl<E: std::error::Error> From<E> for Message {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

#[derive(Logos, Debug)]
#[logos(error = Message)]
pub enum Borrowing<'a> {
    #[regex("[0-9]+", |lex| lex.slice().parse())]
    Byte(u8),
    #[regex("[a-z]+", |lex| { let word: &'s str = lex.slice(); word })]
    Word(&'a str),
}

#[derive(Logos, Debug)]
#[logos(error(String, |lex| lex.slice()))]
pub enum Converting {
    #[regex("[a-c]", |lex| lex.slice() != "b")]
    Letter,
}

#[allow(deprecated, clippy::redundant_closure_for_method_calls)]
pub fn run(source: &str) -> Vec<String> {
    let (mut lex, mut seen) = (Tok::lexer(source), Vec::new());
    while let Some(result) = lex.next() {
        let names = result.as_ref().map(|token| (token.name(), token.code(), describe(token, 0)));
        seen.push(format!("{result:?} {:?} {names:?}", lex.range()));
    }
    let extras = lex.extras;
    seen.push(format!("{extras:?}"));
    seen.extend(Generic::lexer(source).spanned().map(|item| format!("{item:?}")));
    seen.extend(Borrowing::lexer(source).spanned().map(|item| format!("{item:?}")));
    seen.extend(Converting::lexer(source).map(|item| format!("{item:?}")));
    seen
}
