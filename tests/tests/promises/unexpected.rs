//! The wording of a cursor's errors.

use maxmunch::{Lexer, TokenCursor};
use miette::Diagnostic;

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip r"\s+")]
enum Tok<'s> {
    #[token("(")]
    Open,
    #[token("[")]
    Bracket,
    #[token("+")]
    #[lexer(tag(BinaryOperator))]
    Plus,
    #[regex("[a-z]+")]
    #[lexer(name = "identifier", tag(Operand))]
    Name(&'s str),
    #[regex("[0-9]+")]
    #[lexer(tag(Operand, Number))]
    Number(u8),
    #[lexer(eof)]
    End,
    #[lexer(error)]
    Error,
}

fn message<'s>(text: &'s str, ask: impl FnOnce(&mut TokenCursor<'s, Tok<'s>>) -> bool) -> String {
    let mut cursor = TokenCursor::new(Tok::lexer(text));
    assert!(!ask(&mut cursor));
    cursor.unexpected().to_string()
}

#[test]
fn variants_come_once_each_and_in_the_enums_order() {
    assert_eq!(message("+", |_| false), "1:1: unexpected `+`");
    assert_eq!(message("\n ", |it| it.at(Tok::Open)), "2:2: expected `(`, found end of input");
    assert_eq!(
        message("+", |it| it.at(Tok::Name("")) || it.eat([Tok::Bracket, Tok::Open, Tok::Bracket])),
        "1:1: expected `(`, `[` or identifier, found `+`"
    );
}

#[test]
fn tags_follow_in_lower_case_words() {
    assert_eq!(
        message("(", |it| it.at([TokTag::Operand, TokTag::BinaryOperator]) || it.at(Tok::End)),
        "1:1: expected end of input, binary operator or operand, found `(`"
    );
    assert_eq!(
        message("(", |it| it.at(TokTag::Number) || it.at(Tok::Number(0))),
        "1:1: expected number, found `(`"
    );
}

#[test]
fn what_was_asked_is_forgotten_with_the_token_and_comes_back_with_a_rewind() {
    let mut cursor = TokenCursor::new(Tok::lexer("a +"));
    cursor.at(Tok::Open);
    let before = cursor.checkpoint();
    assert_eq!(cursor.expect(TokTag::Operand), Ok(Tok::Name("a")));
    let error = cursor.expect(Tok::Bracket).unwrap_err().error;
    assert_eq!((error.expected().collect(), error.found()), (vec!["`[`"], "`+`"));
    cursor.rewind(before);
    assert_eq!(cursor.unexpected().error.to_string(), "expected `(`, found identifier");
}

#[test]
fn on_the_error_variant_it_is_the_lexers_error() {
    for text in [" $", " 300"] {
        let expected = TokenCursor::new(Tok::lexer(text)).expect(Tok::Open).unwrap_err();
        let cause = if text == " $" {
            maxmunch::LexError::Unrecognized
        } else {
            maxmunch::LexError::InvalidValue
        };
        assert_eq!(expected.to_string(), format!("1:2: {cause}"));
        assert_eq!(expected.error.lexer_error(), Some(&*cause.to_string()));
    }
    assert_eq!(message("$ +", |it| it.bump() != Tok::Error), "1:3: unexpected `+`");
}

#[test]
fn an_error_type_without_display_is_shown_by_debug() {
    #[derive(Debug, Default)]
    struct Odd;

    #[derive(Lexer, Debug)]
    #[lexer(error = Odd, utf8 = false)]
    enum Bytes {
        #[token("a")]
        Name,
        #[lexer(eof)]
        End,
        #[lexer(error)]
        Error,
    }
    assert_eq!(TokenCursor::new(Bytes::lexer(b"\xFF")).unexpected().to_string(), "1:1: Odd");
}

#[test]
fn miette_labels_the_token() {
    let failure = TokenCursor::new(Tok::lexer("  abc")).expect(Tok::Open).unwrap_err();
    let labels: Vec<_> = failure.labels().unwrap().map(|it| (it.offset(), it.len())).collect();
    assert_eq!(labels, [(2, 3)]);
    assert_eq!(miette::Report::new(failure).to_string(), "1:3: expected `(`, found identifier");
}

#[test]
fn variants_and_tags_past_the_first_256_are_listed_too() {
    use wide::{Wide, WideTag};

    mod wide {
        include!(concat!(env!("OUT_DIR"), "/wide.rs"));
    }
    let mut cursor = TokenCursor::new(Wide::lexer("280 299"));
    assert!(!cursor.at([Wide::N299, Wide::N256, Wide::N255, Wide::N64, Wide::N0]));
    assert_eq!(
        cursor.expect(WideTag::Last).unwrap_err().error.to_string(),
        "expected `0`, `64`, `255`, `256`, `299` or last, found `280`"
    );
    assert!(cursor.eat(Wide::N280) && cursor.at(WideTag::Last));
    assert_eq!(cursor.unexpected().error.expected().collect::<Vec<_>>(), ["last"]);
}
