//! Enums that `macro_rules!` writes, that stand in functions, or that `cfg` cuts down.

use maxmunch::{Lexer, Scanner};

use crate::lex;

macro_rules! literals {
    ($name:ident, $skip:literal, $($variant:ident = $pattern:literal),*) => {
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(skip $skip)]
        enum $name { $(#[token($pattern)] $variant),* }
    };
}

macro_rules! fragments {
    ($pattern:expr, $function:path, $closure:expr, $field:ty, $priority:expr, $lifetime:lifetime,
     $text:ty, $mode:ident, $fold:meta, $visibility:vis) => {
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(skip($pattern, priority = $priority), subpattern part = $pattern)]
        #[lexer(extras = $field, lifetime = $lifetime, modes($mode), error($field, $function))]
        $visibility enum Fragments<$lifetime> {
            #[regex("a(?&part)", $function, mode = $mode)] Path($field),
            #[regex("b+", callback = $function, $fold)] Named($field),
            #[regex("c+", $closure, followed_by = $pattern)] Closure($field),
            #[regex("[0-9]+")] Parsed($field),
            #[group(start = "<", end = $pattern)] Borrowed($text),
            #[lexer(eof)] End($text),
        }
    };
}

/// Each level wraps its arguments in one more invisible group.
macro_rules! passed_on {
    ($pattern:expr, $function:expr) => {
        #[derive(Lexer, Debug, PartialEq)]
        enum PassedOn {
            #[regex($pattern, $function)]
            Length(usize),
        }
    };
    (again $pattern:literal, $function:path) => {
        passed_on!($pattern, $function);
    };
}

fn length<'s, T: Lexer<'s, Source = str>>(scanner: &Scanner<'s, T>) -> usize {
    scanner.slice().len()
}

#[test]
fn literals_come_through_macros() {
    literals!(Sign, " +", Plus = "+", Minus = "-");
    assert_eq!(lex::<Sign>("+ -"), [Sign::Plus, Sign::Minus]);
    passed_on!(again "x+", length);
    assert_eq!(lex::<PassedOn>("xxx"), [PassedOn::Length(3)]);
}

#[test]
fn every_kind_of_fragment_comes_through() {
    let scanner = 10;
    fragments!(" ", length, |scanner| scanner.span().end, usize, 3, 'a, &'a str, Only, ignore(case), pub(crate));
    use Fragments::*;
    let expected = [Path(2), Named(3), Closure(6), Parsed(scanner), Borrowed("<x "), End("")];
    assert_eq!(lex::<Fragments<'_>>("a bBbc 10<x "), expected);
}

#[test]
fn cfg_removes_variants_and_rules() {
    #[derive(Lexer, Debug, PartialEq)]
    #[cfg_attr(test, lexer(skip " "))]
    enum Tok {
        #[cfg(not(test))]
        #[token("a")]
        Absent(NoSuchType),
        #[cfg(test)]
        #[token("a")]
        Present,
        #[cfg_attr(test, token("b"))]
        #[cfg_attr(not(test), token("a"))]
        Chosen,
    }
    assert_eq!(lex::<Tok>("a b"), [Tok::Present, Tok::Chosen]);
    assert_eq!(Tok::Chosen.code(), 1);
}
