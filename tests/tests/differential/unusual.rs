//! Grammars with features and overlaps that the random ones lack.

use maxmunch::Lexer;
use maxmunch_oracle::seeds;
use maxmunch_tests::{Differential, Subject, Testable};

fn check<T: Testable>() {
    let differential = Differential::read(Subject::of::<T>(), include_str!("unusual.rs"));
    seeds(10).for_each(|seed| differential.check_all(seed));
}

#[derive(Lexer, Debug)]
#[lexer(subpattern any_x = "(?i)x", subpattern tag = "<.*?>", subpattern spaced = "(?x) q r # text")]
enum Subpatterns {
    #[regex("(?&any_x)y")]
    FlagStaysInside,
    #[regex("(?&tag)|<<<.*")]
    LazyThroughout,
    #[regex("(?i)k(?&spaced)z")]
    FlagReachesInside,
    #[regex(r"a{0}b|c[^\s\S]|cc")]
    EmptyParts,
}

#[test]
fn subpatterns_with_flags_of_their_own() {
    check::<Subpatterns>();
}

#[derive(Lexer, Debug)]
#[lexer(utf8 = false, subpattern text = "é|ß", subpattern raw = b"\xFF[^a]", skip r"\s+")]
enum TextInBytes {
    #[regex(b"x(?&text)")]
    TextInRaw,
    #[regex("y(?&raw)+")]
    RawInText,
    #[regex(r"\p{Greek}+", ignore(case))]
    Greek,
    #[token("Straße", ignore(case))]
    Street,
    #[token(b"K\xE9", ignore(case))]
    Latin1,
    #[token("ask", ignore(case))]
    Ask,
    #[regex("[a-z]+")]
    Name,
    #[regex(".", priority = 0)]
    Other,
}

#[test]
fn unicode_in_a_byte_grammar() {
    check::<TextInBytes>();
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Words<'s> {
    #[regex(r"\w+")]
    Name(&'s str),
    #[regex(r"\b(if|else|é|_|日本)\b", priority = 9)]
    Bounded,
    #[regex("(?i)select|from|ſk")]
    AnyCase(&'s str),
    #[regex("x[ab]c|y[0-2]")]
    Several,
    #[token("größe")]
    Size,
    #[token("ÉTÉ", ignore(case))]
    Summer,
    #[regex(r"\B[-+]")]
    Sign,
}

#[test]
fn keywords_that_are_regexes_or_not_ascii() {
    check::<Words>();
}

#[derive(Lexer, Debug)]
#[lexer(skip r"[ \t]+", skip r"(?mR)^[ \t]*$[\r\n]+")]
enum Lines {
    #[regex("(?mR)^[a-z]+")]
    First,
    #[regex("(?mR)[a-z]+$", priority = 3)]
    Last,
    #[regex("[a-z]+", priority = 1)]
    Name,
    #[regex(r"\r\n?|\n")]
    Newline,
    #[token("if")]
    If,
    #[token("x", followed_by = "[a-z ]", not_followed_by = "[m-p]")]
    X,
}

#[test]
fn names_that_depend_on_their_place_in_the_line() {
    check::<Lines>();
}

#[derive(Lexer, Debug)]
#[lexer(skip "[a-f]+", skip "_")]
enum SkippedLetters {
    #[regex("[g-z][a-z]*")]
    Name,
    #[token("abc")]
    AmongSkips,
    #[token("gg")]
    AmongNames,
    #[regex("[0-9 ]+")]
    Digits,
    #[token("a1")]
    Mixed,
}

#[test]
fn skips_that_look_like_names() {
    check::<SkippedLetters>();
}

#[derive(Lexer, Debug)]
#[lexer(skip " ")]
enum Lengths {
    #[regex("[a-z]{1,70}")]
    Name,
    #[regex("[a-z]{63}")]
    AlmostAWindow,
    #[regex("[a-z]{64}")]
    Window,
    #[regex("([A-Z][A-Z])+")]
    Even,
    #[regex("[A-Z]+")]
    Odd,
    #[regex("={64}x")]
    Rule,
    #[token("=")]
    Equals,
}

#[test]
fn names_whose_kind_depends_on_their_length() {
    check::<Lengths>();
}

#[derive(Lexer, Debug)]
#[lexer(allow(unreachable), skip " +")]
enum ManyHosts {
    #[regex("[a-z]+")]
    Lower,
    #[regex("[A-Z]+")]
    Upper,
    #[regex("[a-z]*ing", priority = 9)]
    Suffixed,
    #[regex("[ſ\u{212A}]+", priority = 5)]
    Folds,
    #[token("sing")]
    Hidden,
    #[token("king", priority = 10)]
    King,
    #[token("KS", ignore(case))]
    AnyCase,
    #[token("ks", priority = 9)]
    OneCase,
    #[token("sks", ignore(case))]
    Longer,
}

#[test]
fn keywords_under_several_name_rules() {
    check::<ManyHosts>();
}

#[derive(Lexer, Debug)]
enum Delimiters {
    #[group(start = "((", end = "()", nested)]
    SameFirstByte,
    #[group(start = "<", end = "<<>", nested, escape = "é")]
    OpenerBeginsCloser,
    #[group(start = "'''", end = "'''", escape = "\\")]
    Triple,
    #[group(start = "'", end = "'", escape = "\\")]
    Single,
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn delimiters_that_begin_alike() {
    check::<Delimiters>();
}
