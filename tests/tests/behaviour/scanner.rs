//! The methods and adapters of `Scanner`.

use std::iter::FusedIterator;
use std::panic::{AssertUnwindSafe, catch_unwind};

use maxmunch::{LexError, Lexer, Position, Scanner, SpannedIter, Token};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip r"\s+", extras = u8)]
enum Tok<'s> {
    #[regex("[a-zé]+")]
    Word(&'s str),
    #[token("\"")]
    Quote,
    #[token("!", |s| { s.bump(2); false })]
    Failing,
    #[token("(", |s| up_to(s.remainder(), s))]
    Bracketed,
}

fn up_to<'s>(rest: &'s str, scanner: &mut Scanner<'s, Tok<'s>>) -> bool {
    rest.find(')').map(|at| scanner.bump(at + 1)).is_some()
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(extras = u32)]
enum Inside<'s> {
    #[regex("[^\"]+")]
    Text(&'s str),
    #[token("\"")]
    Quote,
}

#[test]
fn views_of_the_input_outlive_the_scanner() {
    let (slice, remainder, source) = {
        let mut scanner = Tok::lexer("\u{FEFF}ab cd ef");
        assert_eq!((scanner.span(), scanner.slice()), (3..3, ""));
        scanner.nth(1);
        assert_eq!(scanner.span(), 6..8);
        (scanner.slice(), scanner.remainder(), scanner.source())
    };
    assert_eq!((slice, remainder, source), ("cd", " ef", "\u{FEFF}ab cd ef"));
}

#[test]
fn at_the_end_the_span_is_empty_and_stays() {
    for blanks in [0, 2, 200] {
        let input = format!("a{:blanks$}", "");
        let mut scanner = Tok::lexer(&input);
        scanner.next();
        for _ in 0..3 {
            assert_eq!(scanner.next(), None);
            assert_eq!((scanner.span(), scanner.remainder()), (input.len()..input.len(), ""));
        }
    }
}

#[test]
fn a_bad_bump_panics_and_changes_nothing() {
    let mut scanner = Tok::lexer("a é");
    scanner.next();
    for bytes in [usize::MAX, usize::MAX - 1, 2, 4] {
        assert!(catch_unwind(AssertUnwindSafe(|| scanner.bump(bytes))).is_err());
        assert_eq!((scanner.span(), scanner.slice(), scanner.remainder()), (0..1, "a", " é"));
    }
    assert_eq!(scanner.next(), Some(Ok(Tok::Word("é"))));
}

#[test]
fn the_span_covers_bumped_text() {
    let mut scanner = Tok::lexer("#!ab cd !xyz (a b) e");
    scanner.bump(2);
    assert_eq!(scanner.slice(), "#!");
    assert_eq!(scanner.next(), Some(Ok(Tok::Word("ab"))));
    scanner.bump(2);
    assert_eq!(scanner.slice(), "ab c");
    assert_eq!(scanner.next(), Some(Ok(Tok::Word("d"))));
    assert_eq!((scanner.next(), scanner.slice()), (Some(Err(LexError::InvalidValue)), "!xy"));
    assert_eq!(scanner.next(), Some(Ok(Tok::Word("z"))));
    assert_eq!((scanner.next(), scanner.slice()), (Some(Ok(Tok::Bracketed)), "(a b)"));
}

#[test]
fn a_clone_goes_on_by_itself() {
    let input = "ab \" cd\n".repeat(30);
    let all: Vec<_> = Tok::lexer(&input).tokens().collect();
    let mut tokens = Tok::lexer(&input).tokens();
    for taken in 0..=all.len() {
        assert_eq!(tokens.clone().collect::<Vec<_>>(), all[taken..]);
        tokens.next();
    }
}

#[test]
fn morph_keeps_the_place_and_converts_the_extras() {
    let input = format!("\u{FEFF}a\n\"b  c\" d{:100}", "");
    let mut outside = Tok::lexer_with_extras(&input, 7);
    outside.nth(1);
    let mut inside = outside.morph::<Inside>();
    assert_eq!((inside.span(), inside.extras), (5..6, 7));
    assert_eq!(inside.next(), Some(Ok(Inside::Text("b  c"))));
    assert_eq!(inside.next(), Some(Ok(Inside::Quote)));
    let mut outside = inside.morph_map_extras::<Tok, _>(|_| 1);
    assert_eq!(outside.next(), Some(Ok(Tok::Word("d"))));
    assert_eq!((outside.position().to_string(), outside.source()), ("2:8".into(), &*input));
}

#[test]
fn a_callback_can_replace_the_scanner() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Including {
        #[token("#", |s| { *s = Including::lexer("b"); maxmunch::Skip })]
        #[token("a")]
        A,
        #[token("b")]
        B,
    }
    let kinds: Vec<_> = Including::lexer("a#aaaaaaaa").collect();
    assert_eq!(kinds, [Ok(Including::A), Ok(Including::B)]);
}

#[test]
fn the_adapters_give_spans_tokens_and_triples() {
    struct Parser<'s> {
        tokens: SpannedIter<'s, Tok<'s>>,
    }
    let mut parser = Parser { tokens: Tok::lexer("a ?").spanned() };
    assert_eq!(parser.tokens.next(), Some((Ok(Tok::Word("a")), 0..1)));
    assert_eq!(parser.tokens.remainder(), " ?");
    assert_eq!(parser.tokens.next(), Some((Err(LexError::Unrecognized), 2..3)));

    let position = Position { line: 2, column: 2 };
    let token = Token { kind: Tok::Word("é"), text: "é", span: 2..4, position };
    assert_eq!(Tok::lexer("\n é").tokens().next(), Some(Ok(token)));

    let mut triples = Tok::lexer("ab\n?").triples();
    assert_eq!(triples.next(), Some(Ok((0, Tok::Word("ab"), 2))));
    assert_eq!(triples.next().unwrap().unwrap_err().to_string(), "2:1: unrecognized text");
}

#[test]
fn code_can_be_generic_over_the_grammar() {
    fn count<'s, T: Lexer<'s, Extras: Default>>(source: &'s T::Source) -> usize {
        T::lexer(source).tokens().filter(Result::is_ok).count()
    }
    fn is_plain_iterator(scanner: impl FusedIterator + Clone + Send + Sync) -> usize {
        scanner.count()
    }
    assert_eq!((count::<Tok>("a b ?"), count::<Inside>("a b ?")), (2, 1));
    assert_eq!(is_plain_iterator(Tok::lexer("a b")), 2);
}

#[test]
fn the_current_line_has_no_line_break() {
    let mut scanner = Tok::lexer("\u{FEFF}a b\r\n c\rd\n\né");
    let mut lines = Vec::new();
    while scanner.next().is_some() {
        lines.push(scanner.current_line());
    }
    assert_eq!(lines, ["a b", "a b", " c", "d", "é"]);
    assert_eq!(Tok::lexer("").current_line(), "");
}
