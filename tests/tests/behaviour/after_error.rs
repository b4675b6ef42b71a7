//! `after(error)` and `not_after(error)`.

use maxmunch::{Lexer, Scanner};
use maxmunch_tests::{Subject, kinds, kinds_of};

use crate::every_way;

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip "[ \n]")]
enum Tok {
    #[regex("[a-z]+")]
    Name,
    #[group(start = "'", end = "'", multiline = false)]
    Text,
    #[token("\n", after(Name, error))]
    End,
    #[token("!", not_after(error))]
    Not,
    #[token("#", trivia)]
    Note,
    #[lexer(eof, after(error))]
    Spoilt,
}

#[test]
fn an_error_is_not_the_start() {
    assert_eq!(kinds::<Tok>("\n!?\n\n"), "Not !Unrecognized End");
    assert_eq!(kinds::<Tok>("'a\n?!!"), "!Unterminated End !Unrecognized Spoilt");
}

#[test]
fn skips_and_trivia_are_passed_over() {
    assert_eq!(kinds::<Tok>("? #\n"), "!Unrecognized Note End");
}

#[test]
fn the_errors_of_streams_count() {
    let subject = Subject::of::<Tok>();
    assert_eq!(kinds_of(&subject.streamed(b"!\xFF\n", 0)), "Not !InvalidUtf8 End");
    assert_eq!(kinds_of(&subject.limited(b"'abcde!\n", 6, 0)), "!TooLong !Unrecognized End");
}

#[test]
fn the_errors_of_fields_and_callbacks_count() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "\n", skip("~", |_| Err::<(), _>(maxmunch::LexError::InvalidValue)))]
    enum Checked {
        #[regex("[0-9]+")]
        Byte(#[allow(dead_code, reason = "only printed")] u8),
        #[token("#", |_: &mut Scanner<'_, Checked>| false, trivia)]
        Note,
        #[token("\n", after(error))]
        End,
    }
    let expected = "Byte(3) !InvalidValue End !InvalidValue End !InvalidValue End";
    assert_eq!(kinds::<Checked>("3\n300\n#\n~\n"), expected);
}

#[test]
fn it_means_the_error_variant_if_there_is_one() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "\n")]
    enum Recovering {
        #[token("\n", after(error))]
        End,
        #[lexer(error)]
        Bad,
    }
    assert_eq!(kinds::<Recovering>("\n?\n\n"), "Bad End");
}

#[test]
fn a_variant_of_that_name_keeps_it() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "\n")]
    #[allow(non_camel_case_types, reason = "the name is the point")]
    enum Lower {
        #[token("e")]
        error,
        #[token("\n", after(error))]
        End,
    }
    assert_eq!(kinds::<Lower>("?\ne\n"), "!Unrecognized error End");
}

#[test]
fn a_saved_state_remembers_the_error() {
    let mut scanner = Tok::lexer("?\n");
    scanner.next();
    assert_eq!(Tok::lexer("?\n").resume(1, &scanner.state()).next(), Some(Ok(Tok::End)));
}

#[test]
fn every_front_end_agrees_with_the_oracle() {
    let parts = ["a", " ", "\n", "\n", "?", "!", "#", "'", "é"];
    every_way::check::<Tok, Tok>(include_str!("after_error.rs"), &parts);
}
