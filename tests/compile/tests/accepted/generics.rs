//! Generic parameters, bounds and discriminants pass through.

use std::borrow::Cow;
use std::fmt::Debug;
use std::str::FromStr;

use maxmunch::{Inspect, LexError, Lexer, Scanner};

use crate::lex;

#[rustfmt::skip]
#[derive(Lexer, Debug, PartialEq)]
#[lexer(lifetime = 'src, inspect, skip " ")]
enum Busy<'src, 'arena, T: Default, const N: usize = 2>
where
    T: FromStr + 'arena,
{
    #[regex("[a-z]+")] Name(&'src str),
    #[regex("[0-9]+")] Number(T),
    #[token("_", |_| T::default())] Nothing(T),
    #[token("#", |_| [N; N])] Row([usize; N]),
    #[token("@", |_| "arena")] Interned(&'arena str),
}

#[test]
fn parameters_of_every_kind() {
    use Busy::*;
    let expected = [Name("a"), Number(7), Nothing(0), Row([2, 2]), Interned("arena")];
    assert_eq!(lex::<Busy<'_, '_, u8>>("a 7 _ # @"), expected);
    assert!(Busy::<u8, 3>::table().contains("Interned"));
    let mut stream = Busy::<u8>::stream("b".as_bytes());
    assert_eq!(stream.next_token().unwrap().unwrap().kind, Name("b"));
}

#[test]
fn a_bound_lets_a_field_borrow_for_another_lifetime() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'long)]
    enum Tok<'long: 'short, 'short> {
        #[token("a")]
        Long(&'long str),
        #[token("b")]
        Short(&'short str),
    }
    assert_eq!(lex::<Tok<'_, '_>>("ab"), [Tok::Long("a"), Tok::Short("b")]);
}

#[test]
fn the_error_and_the_extras_may_be_parameters() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = E, extras = Vec<E>)]
    enum Tok<E: From<LexError> + Debug> {
        #[lexer(error)]
        Invalid(E),
    }
    assert_eq!(lex::<Tok<LexError>>("?"), [Tok::Invalid(LexError::Unrecognized)]);
    assert_eq!(Tok::<LexError>::stream("?".as_bytes()).count(), 1);
}

#[test]
fn an_elided_lifetime_in_an_option_is_the_inputs() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = &str, type C = Cow<'_, str>, extras = Option<fn(&str) -> &str>)]
    enum Tok<S, C> {
        #[token("a")]
        Borrowed(S),
        #[token("b", |scanner| Cow::from(scanner.extras.unwrap_or(str::trim)(scanner.slice())))]
        Maybe(C),
    }
    let text = String::from("ab");
    assert_eq!(lex::<Tok<_, _>>(&text), [Tok::Borrowed("a"), Tok::Maybe("b".into())]);
}

#[test]
fn a_generic_callback_learns_its_type_from_the_field() {
    fn inner<T: FromStr>(scanner: &mut Scanner<'_, Tok>) -> Option<T> {
        scanner.slice()[1..].parse().ok()
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Tok {
        #[regex("#[0-9]+", inner)]
        Number(u8),
        #[regex("'.", inner)]
        Letter(char),
    }
    assert_eq!(lex::<Tok>("#12'x"), [Tok::Number(12), Tok::Letter('x')]);
}

#[test]
fn discriminants_are_kept() {
    #[derive(Lexer, Debug, PartialEq)]
    #[repr(u8)]
    enum Tok {
        #[token("a")]
        A = 200,
        #[token("b")]
        B = 3,
    }
    assert_eq!(lex::<Tok>("ab").into_iter().map(|it| it as u8).collect::<Vec<_>>(), [200, 3]);
}

#[test]
fn patterns_that_only_look_large_compile() {
    #[rustfmt::skip]
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", subpattern either = "1|2")]
    enum Tok {
        #[regex(r"\p{L}{1,32}")] Word,
        #[regex("(x+[^y])+", priority = 9)] Runs,
        #[regex("k(m?)+", priority = 9)] Optional,
        #[regex("<(?&either)>")] Grouped,
    }
    assert_eq!(
        lex::<Tok>("名前 xx1x2 kmm <2>"),
        [Tok::Word, Tok::Runs, Tok::Optional, Tok::Grouped]
    );
}
