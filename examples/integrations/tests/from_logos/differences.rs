//! Each difference that the page lists, shown on one set of rules.

use logos16::Logos;
use maxmunch::{LexError, Lexer, Span};

/// Declares the enum in a module `old` for logos 0.16, and in a module `new` for maxmunch.
macro_rules! both {
    ($(#[both $options:tt])* $(#[only_new $added:tt])* enum $name:ident $variants:tt) => {
        mod old {
            #[derive(logos16::Logos, Debug, PartialEq)]
            #[logos(crate = logos16)]
            $(#[logos $options])*
            pub enum $name $variants
        }
        mod new {
            #[derive(maxmunch::Lexer, Debug, PartialEq)]
            $(#[lexer $options])*
            $(#[lexer $added])*
            pub enum $name $variants
        }
    };
}

fn listed<T: std::fmt::Debug, E>(items: impl Iterator<Item = (Result<T, E>, Span)>) -> String {
    let describe = |(result, span): (Result<T, E>, Span)| match result {
        Ok(token) => format!("{token:?} {span:?}"),
        Err(_) => format!("error {span:?}"),
    };
    items.map(describe).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_default_error_says_what_went_wrong() {
    both! {
        enum Tok {
            #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Byte(u8),
        }
    }
    assert_eq!(old::Tok::lexer("?300").collect::<Vec<_>>(), [Err(()), Err(())]);
    assert_eq!(
        new::Tok::lexer("?300").collect::<Vec<_>>(),
        [Err(LexError::Unrecognized), Err(LexError::InvalidValue)]
    );
}

#[test]
fn a_run_of_bad_text_is_one_error() {
    both! {
        enum Tok {
            #[token("a")] A,
        }
    }
    assert_eq!(
        listed(old::Tok::lexer("?é?a").spanned()),
        "error 0..1, error 1..3, error 3..4, A 4..5"
    );
    assert_eq!(listed(new::Tok::lexer("?é?a").spanned()), "error 0..4, A 4..5");
}

#[test]
fn errors_char_cuts_a_run_as_logos_does() {
    both! {
        #[only_new(errors = char)]
        enum Tok {
            #[token("a")] A,
        }
    }
    assert_eq!(
        listed(new::Tok::lexer("?é?a").spanned()),
        listed(old::Tok::lexer("?é?a").spanned())
    );
}

#[test]
fn a_failed_attempt_swallows_no_token() {
    both! {
        enum Tok {
            #[regex("'[a-z]*'")] Text,
            #[regex("[a-z]+")] Word,
        }
    }
    assert_eq!(listed(old::Tok::lexer("'abc").spanned()), "error 0..4");
    assert_eq!(listed(new::Tok::lexer("'abc").spanned()), "error 0..1, Word 1..4");
}

#[test]
fn errors_attempt_takes_all_that_was_read() {
    both! {
        #[only_new(errors = attempt)]
        enum Tok {
            #[regex("'[a-zé]*'")] Text,
            #[regex("[a-z]+")] Word,
        }
    }
    let expected = "error 0..3, error 3..6, error 6..10, error 10..11, error 11..15";
    assert_eq!(listed(old::Tok::lexer("'ab€'aè?'abc").spanned()), expected);
    assert_eq!(listed(new::Tok::lexer("'ab€'aè?'abc").spanned()), expected);
}

#[test]
fn a_failing_rule_takes_the_whole_attempt() {
    both! {
        enum Tok {
            #[regex("'[a-z]*'")]
            #[regex("'[a-z]*", |_| false)]
            Text,
            #[regex("[a-z]+")] Word,
        }
    }
    assert_eq!(listed(old::Tok::lexer("'abc").spanned()), "error 0..4");
    assert_eq!(listed(new::Tok::lexer("'abc").spanned()), "error 0..4");
}

#[test]
fn a_leading_bom_is_dropped() {
    both! {
        enum Tok {
            #[token("a")] A,
        }
    }
    assert_eq!(listed(old::Tok::lexer("\u{FEFF}a").spanned()), "error 0..3, A 3..4");
    assert_eq!(listed(new::Tok::lexer("\u{FEFF}a").spanned()), "A 3..4");
}

#[test]
fn bom_keep_leaves_it_to_the_rules() {
    both! {
        #[only_new(bom = keep)]
        enum Tok {
            #[token("\u{FEFF}")] Bom,
        }
    }
    assert_eq!(listed(old::Tok::lexer("\u{FEFF}").spanned()), "Bom 0..3");
    assert_eq!(listed(new::Tok::lexer("\u{FEFF}").spanned()), "Bom 0..3");
}

#[test]
fn a_lazy_rule_stops_at_its_first_end() {
    both! {
        enum Tok {
            #[regex("<.*?>")] Tag,
        }
    }
    assert_eq!(listed(old::Tok::lexer("<a><b>").spanned()), "Tag 0..6");
    assert_eq!(listed(new::Tok::lexer("<a><b>").spanned()), "Tag 0..3, Tag 3..6");
}

#[test]
fn a_skip_heeds_ignore_case() {
    both! {
        #[both(skip("x", ignore(case)))]
        enum Tok {
            #[token("a")] A,
        }
    }
    assert_eq!(listed(old::Tok::lexer("xXa").spanned()), "error 1..2, A 2..3");
    assert_eq!(listed(new::Tok::lexer("xXa").spanned()), "A 2..3");
}

/// Without `allow(unreachable)` it does not compile; the page has that case.
#[test]
fn an_unreachable_rule_must_be_allowed() {
    both! {
        #[only_new(allow(unreachable))]
        enum Tok {
            #[token("if")] If,
            #[regex("[a-z]+", priority = 9)] Name,
        }
    }
    assert_eq!(listed(old::Tok::lexer("if").spanned()), "Name 0..2");
    assert_eq!(listed(new::Tok::lexer("if").spanned()), "Name 0..2");
}

#[test]
fn the_priority_of_a_literal_counts_characters() {
    both! {
        #[only_new(allow(unreachable))]
        enum Tok {
            #[token("é")] Literal,
            #[regex("[é-ü]", priority = 3)] Class,
        }
    }
    assert_eq!(listed(old::Tok::lexer("é").spanned()), "Literal 0..2");
    assert_eq!(listed(new::Tok::lexer("é").spanned()), "Class 0..2");
}

#[test]
fn a_class_counts_two_where_logos_13_counted_one() {
    #[derive(logos13::Logos, Lexer, Debug)]
    #[logos(crate = logos13)]
    enum Tok {
        #[regex("[a-z][a-z]")]
        Classes,
        #[regex("a[a-z]?", priority = 3)]
        Given,
    }
    assert_eq!(listed(<Tok as logos13::Logos>::lexer("ab").spanned()), "Given 0..2");
    assert_eq!(listed(<Tok as Lexer>::lexer("ab").spanned()), "Classes 0..2");
}

/// With `source = [u8]` or `utf8 = false` added. Without, it does not compile; the page has that.
#[test]
fn a_byte_grammar_is_declared() {
    #[derive(logos15::Logos, Lexer, Debug)]
    #[logos(crate = logos15)]
    #[lexer(utf8 = false)]
    enum Tok {
        #[token(b"\xFF")]
        Marker,
    }
    assert_eq!(listed(<Tok as logos15::Logos>::lexer(b"\xFF").spanned()), "Marker 0..1");
    assert_eq!(listed(<Tok as Lexer>::lexer(b"\xFF").spanned()), "Marker 0..1");
}

#[test]
fn flags_do_not_reach_into_a_subpattern() {
    both! {
        #[both(subpattern pair = "a b")]
        enum Tok {
            #[regex("(?x) (?&pair)")] Pair,
        }
    }
    assert_eq!(listed(old::Tok::lexer("ab").spanned()), "Pair 0..2");
    assert_eq!(listed(new::Tok::lexer("a b").spanned()), "Pair 0..3");
}

#[test]
fn a_byte_string_turns_unicode_off_in_its_subpatterns() {
    both! {
        #[both(utf8 = false, subpattern any = ".", subpattern letter = "(?u:.)")]
        enum Tok {
            #[regex(b"a(?&any)")] Any,
            #[regex(b"b(?&letter)")] Letter,
        }
    }
    let source = "béaé".as_bytes();
    assert_eq!(listed(old::Tok::lexer(source).spanned()), "Letter 0..3, Any 3..6");
    assert_eq!(listed(new::Tok::lexer(source).spanned()), "Letter 0..3, Any 3..5, error 5..6");
}
