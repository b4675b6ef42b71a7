//! Vector loops, runs of symbols and error runs, which all test bytes against sets.

use maxmunch::{Inspect, Lexer};
use maxmunch_tests::Testable;

use super::{assert_paths, check_in};

#[track_caller]
fn check<T: Testable>(sample: &str) {
    check_in::<T>(include_str!("byte_sets.rs"), sample);
}

#[derive(Lexer, Debug)]
#[lexer(inspect, utf8 = false, skip b"[ \xA0]+")]
enum HighBytes {
    #[regex(b"[a-z\x80-\x9F\xE0-\xFF]+")]
    Name,
    #[token(b"\xFF\xE0")]
    Marker,
    #[token(b"if")]
    If,
    #[regex(b"'[^'\xC3]*'")]
    Quoted,
    #[token(b";")]
    Semicolon,
}

#[test]
fn byte_classes_on_both_sides_of_the_sign_bit() {
    assert_paths::<HighBytes>(&["vector loops"], &[]);
    check::<HighBytes>(
        "if\u{A0}変\x7F'abcdefghijklmnopqrstuvwxyz変' 'abcdefghijklmnopqrstuvwxyzé'",
    );
}

macro_rules! operators {
    ($($test:ident: $name:ident),*) => {$(
        #[test]
        fn $test() {
            assert!($name::fast_paths().contains("operators of"), "{}", $name::fast_paths());
            for last in ["::", "<", "<=", "a-"] {
                check::<$name>(&format!("a::b a-b->c --x <<=>= ;;; IF\r\x1C\x1A\x1A\r\x1E <=1 -1 = {last}"));
            }
        }
    )*};
}

operators!(
    runs_of_symbols: Operators,
    runs_of_symbols_beside_control_codes_with_their_keys: CaselessOperators,
    runs_of_symbols_beside_names_that_hold_a_dash: DashedOperators
);

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +", skip "--[a-z]*")]
enum Operators {
    #[regex("[a-zA-Z]+")]
    Name,
    #[regex("-?[0-9]+")]
    Number,
    #[token("if")]
    If,
    #[token("::")]
    Path,
    #[token(":")]
    Colon,
    #[token(";")]
    Semicolon,
    #[token("=>")]
    Then,
    #[token("->")]
    Arrow,
    #[token("-")]
    Minus,
    #[token("=")]
    Equals,
    #[regex("<$")]
    Last,
    #[token("<", followed_by = "[<=]")]
    Less,
    #[token("<=", not_followed_by = "[0-9]")]
    AtMost,
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip " +")]
enum CaselessOperators {
    #[regex("[a-zA-Z]+")]
    Name,
    #[token("if", ignore(case))]
    If,
    #[token("::")]
    Path,
    #[token("=>")]
    Then,
    #[token("->")]
    Arrow,
    #[token("-")]
    Minus,
    #[token("<")]
    Less,
    #[token(";")]
    Semicolon,
    #[token("\r")]
    Return,
    #[token("\x1C")]
    Separator,
    #[regex("[\x1A\x1B\x1D\x1E]+")]
    Controls,
}

#[derive(Lexer, Debug)]
#[lexer(inspect, skip r"\s+")]
enum DashedOperators {
    #[regex("[a-zA-Z][a-zA-Z-]*")]
    Name,
    #[token("if", ignore(ascii_case))]
    If,
    #[token("a-b", ignore(ascii_case))]
    Dashed,
    #[token("::")]
    Path,
    #[token("=>")]
    Then,
    #[token("->")]
    Arrow,
    #[token("<-")]
    Back,
    #[token("=")]
    Equals,
    #[token(";")]
    Semicolon,
}

/// Capitals and `k` are no match by themselves, so an error runs over them unless the right
/// character follows. One such character is not ASCII, and another only folds to ASCII.
#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum Sparse {
    #[regex("[0-9]+")]
    Number,
    #[regex("[A-J][a-j]+|Qé")]
    Capitalized,
    #[regex("[kK][r-tR-T]+")]
    Name,
    #[token("ks", ignore(case))]
    Keyword,
    #[token("X", followed_by = "!!")]
    Asking,
}

/// The same, where no character over 127 goes on with a match.
#[derive(Lexer, Debug)]
#[lexer(inspect)]
enum SparseAscii {
    #[regex("[0-9]+")]
    Number,
    #[regex("[A-Z][a-z]+")]
    Capitalized,
}

#[test]
fn an_error_runs_over_letters_that_start_no_match() {
    let sample = "ABC_DEF ABc Aé Qé QQé é A1 kſ KKs X! X!! AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAb A";
    check::<Sparse>(sample);
    check::<SparseAscii>(sample);
}
