//! Fields, generics, names and codes.

use std::fmt::Debug;
use std::net::Ipv4Addr;
use std::str::FromStr;

use maxmunch::{LexError, Lexer};
use maxmunch_tests::kinds;

#[test]
fn fields_borrow_or_parse() {
    type Alias<'a> = &'a str;

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Tok<'s> {
        #[regex("[a-z]+")]
        Text(&'s str),
        #[regex("@[a-z]+")]
        Aliased(Alias<'s>),
        #[regex("#[a-z]+")]
        Bytes(&'s [u8]),
        #[regex("[A-Z]+")]
        Owned(String),
        #[regex("-?[0-9]+")]
        Small(i8),
        #[regex(r"[0-9]+\.[0-9]+")]
        Float(f64),
        #[regex(r"[0-9]+(\.[0-9]+){3}")]
        Address(Ipv4Addr),
        #[token("true")]
        #[token("false")]
        Bool(bool),
        #[regex("[é+]")]
        Char(char),
    }
    let input = "ab @c #d EF -128 1.5 10.0.0.1 false é";
    assert_eq!(
        kinds::<Tok>(input),
        r#"Text("ab") Aliased("@c") Bytes([35, 100]) Owned("EF") Small(-128) Float(1.5) Address(10.0.0.1) Bool(false) Char('é')"#
    );
    assert_eq!(kinds::<Tok>("128 1.2.3.256 7"), "!InvalidValue !InvalidValue Small(7)");
    assert_eq!(kinds::<Tok>("300 1 ".repeat(40)), ["!InvalidValue Small(1)"; 40].join(" "));
    assert!(
        matches!(Tok::lexer(input).next(), Some(Ok(Tok::Text(text))) if text.as_ptr() == input.as_ptr())
    );
}

#[test]
fn fields_of_a_byte_grammar() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, skip b" ")]
    enum Tok<'s> {
        #[regex(b"<[^>]*>")]
        Raw(&'s [u8]),
        #[regex(b"'[^']*'")]
        Text(&'s str),
        #[regex(b"[0-9\xFF]+")]
        Number(u8),
    }
    assert_eq!(
        kinds::<Tok>(b"<\xFF> '\xC3\xA9' '\xC3' 12 1\xFF"),
        r#"Raw([60, 255, 62]) Text("'é'") !InvalidValue Number(12) !InvalidValue"#
    );
}

#[test]
fn generics_and_where_clauses_pass_through() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Tok<'s, N, const FILL: usize>
    where
        N: FromStr,
    {
        #[regex("[0-9]+")]
        Number(N),
        #[regex("[a-z]+")]
        Name(&'s str),
        #[token("_", |_| [0; FILL])]
        Filler([u8; FILL]),
    }
    assert_eq!(kinds::<Tok<u8, 2>>("300 a _"), r#"!InvalidValue Name("a") Filler([0, 0])"#);
    assert_eq!(Tok::<u16, 0>::lexer("300").next(), Some(Ok(Tok::Number(300))));
}

#[test]
fn another_lifetime_can_come_from_the_extras() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'src, extras = &'table [String])]
    enum Tok<'src, 'table> {
        #[regex("[a-z]")]
        Letter(&'src str),
        #[regex("[0-9]", |s| s.extras.get(s.slice().parse::<usize>().ok()?))]
        Entry(&'table String),
    }
    let table = ["zero".to_string()];
    let tokens: Vec<_> = Tok::lexer_with_extras("a01", &table).collect();
    assert_eq!(
        tokens,
        [Ok(Tok::Letter("a")), Ok(Tok::Entry(&table[0])), Err(LexError::InvalidValue)]
    );
}

#[derive(Lexer, Debug, PartialEq)]
#[repr(u8)]
enum Named<'s> {
    #[token("+")]
    Plus = 7,
    #[regex("[0-9]+")]
    WholeNumber(u8) = 3,
    #[regex("[a-z]+")]
    #[lexer(name = "identifier")]
    Name(&'s str),
    #[token("-")]
    #[lexer(name = "a dash")]
    Minus = 200,
    NeverProduced,
    #[lexer(eof)]
    End,
}

#[test]
fn names_for_messages() {
    let names: Vec<&str> = Named::lexer("+1a-").flatten().map(|kind| kind.name()).collect();
    assert_eq!(names, ["`+`", "whole number", "identifier", "a dash", "end of input"]);
    assert_eq!(Named::NeverProduced.name(), "never produced");
}

#[test]
fn codes_count_variants_whatever_their_discriminants() {
    let codes: Vec<u16> = Named::lexer("+1a-").flatten().map(|kind| kind.code()).collect();
    assert_eq!(codes, [0, 1, 2, 3, 5]);
    let back = [0, 1, 2, 3, 4, 5, 6, u16::MAX].map(Named::from_code);
    use Named::*;
    assert_eq!(
        back,
        [Some(Plus), None, None, Some(Minus), Some(NeverProduced), Some(End), None, None]
    );
}

#[test]
fn discriminants_are_kept() {
    #[derive(Lexer, Debug, Clone, Copy)]
    enum Tok {
        #[token("a")]
        A = 40,
        #[token("b")]
        B = -2,
    }
    assert_eq!(Tok::lexer("ba").flatten().map(|kind| kind as isize).collect::<Vec<_>>(), [-2, 40]);
}

#[test]
fn an_enum_with_no_rule_that_yields() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Nothing {}
    assert_eq!(kinds::<Nothing>(" ab "), "!Unrecognized");
}
