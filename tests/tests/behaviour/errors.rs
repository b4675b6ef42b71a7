//! Error types, and the `error` and `eof` variants.

use std::error::Error;
use std::num::ParseIntError;

use maxmunch::{LexError, Lexer, Located, Position};
use maxmunch_tests::{kinds, spans};

#[derive(Debug, Default, PartialEq)]
enum Custom {
    #[default]
    Default,
    From(LexError),
    Number,
    Made(String, Option<LexError>),
}

impl From<LexError> for Custom {
    fn from(error: LexError) -> Self {
        Self::From(error)
    }
}

impl From<ParseIntError> for Custom {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

#[test]
fn a_custom_error_is_made_by_from_rather_than_by_default() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Custom, skip " ")]
    enum Tok {
        #[regex("[0-9]+")]
        #[regex("#[0-9]+", |s| s.slice()[1..].parse())]
        Number(u8),
        #[group(start = "<", end = ">")]
        Tag,
    }
    assert_eq!(
        kinds::<Tok>("? 300 #300 <"),
        "!From(Unrecognized) !From(InvalidValue) !Number !From(Unterminated)"
    );
}

#[test]
fn a_callback_comes_before_from() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Custom, |s| Custom::Made(s.slice().into(), s.last_error())), skip " ")]
    enum Tok {
        #[regex("[0-9]+")]
        Number(u8),
        #[token("no", |_| false)]
        Refused,
    }
    assert_eq!(
        kinds::<Tok>("?é 300 no"),
        r#"!Made("?é", Some(Unrecognized)) !Made("300", Some(InvalidValue)) !Made("no", Some(InvalidValue))"#
    );
}

#[test]
fn default_is_the_last_resort() {
    #[derive(Debug, Default)]
    struct Plain;

    #[derive(Lexer, Debug)]
    #[lexer(error = Plain)]
    enum Tok {
        #[token("a")]
        A,
    }
    #[derive(Lexer, Debug)]
    #[lexer(error = ())]
    enum Unit {
        #[token("a")]
        A,
    }
    assert_eq!(kinds::<Tok>("a?"), "A !Plain");
    assert_eq!(kinds::<Unit>("a?"), "A !()");
}

#[test]
fn an_error_can_borrow_the_input() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(&'s str, |s| s.slice()))]
    enum Tok {
        #[token("a")]
        A,
    }
    assert_eq!(Tok::lexer("??a").collect::<Vec<_>>(), [Err("??"), Ok(Tok::A)]);
}

#[test]
fn the_error_variant_stands_for_every_error() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Tok {
        #[regex("[0-9]+")]
        Number(u8),
        #[token("no", |_| Err::<(), _>(LexError::BadIndent))]
        Refused,
        #[group(start = "<", end = ">")]
        Tag,
        #[lexer(error)]
        #[token("bad")]
        Error,
    }
    assert_eq!(
        spans::<Tok>("?? 300 no bad <a"),
        "Error@0..2 Error@3..6 Error@7..9 Error@10..13 Error@14..16"
    );
    assert!(Tok::lexer("?").triples().eq([Ok((0, Tok::Error, 1))]));
}

#[test]
fn the_error_variant_can_hold_the_text_or_the_error() {
    #[derive(Lexer, Debug, PartialEq)]
    enum WithText<'s> {
        #[token("a")]
        A,
        #[lexer(error)]
        Error(&'s str),
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum WithError {
        #[token("a")]
        A,
        #[lexer(error)]
        Error(LexError),
    }
    assert_eq!(kinds::<WithText>("a??"), r#"A Error("??")"#);
    assert_eq!(kinds::<WithError>("a??"), "A Error(Unrecognized)");
}

#[test]
fn the_eof_variant_comes_once_and_empty() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Tok {
        #[group(start = "<", end = ">")]
        Tag,
        #[lexer(eof)]
        End,
    }
    assert_eq!(spans::<Tok>(""), "End@0..0");
    assert_eq!(spans::<Tok>("<>  "), "Tag@0..2 End@4..4");
    assert_eq!(spans::<Tok>("?"), "!Unrecognized@0..1 End@1..1");
    assert_eq!(spans::<Tok>("<"), "!Unterminated@0..1 End@1..1");
    assert_eq!(spans::<Tok>(" ".repeat(200)), "End@200..200");
}

#[test]
fn a_located_error_is_owned_and_prints_its_place() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s")]
    enum Tok<'s> {
        #[regex("[a-zé]")]
        Letter(&'s str),
    }
    fn letters(text: String) -> Result<String, Box<dyn Error + Send + Sync>> {
        let mut letters = String::new();
        for token in Tok::lexer(&text).tokens() {
            let Tok::Letter(letter) = token?.kind;
            letters += letter;
        }
        Ok(letters)
    }
    let error = letters("a\n\né ??".into()).unwrap_err();
    assert_eq!(error.to_string(), "3:3: unrecognized text");
    let position = Position { line: 3, column: 3 };
    assert_eq!(
        error.downcast_ref(),
        Some(&Located { error: LexError::Unrecognized, span: 6..8, position })
    );
    assert_eq!(size_of::<LexError>(), 1);
}
