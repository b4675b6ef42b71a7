//! Tags, and the list of variants.

use maxmunch::{Lexer, Vocabulary};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", modes(Code, Text))]
enum Tok<'s> {
    #[token("if", ignore(case))]
    #[lexer(tag(Keyword))]
    If,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    #[lexer(tag(Keyword), tag(Operand))]
    Bool(bool),
    #[regex("[a-z]+")]
    #[lexer(name = "identifier", tag(Operand))]
    Name(&'s str),
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[lexer(eof)]
    End,
}

#[test]
fn a_token_has_the_tags_of_its_variant() {
    let tags = |token: Tok<'_>| [TokTag::Keyword, TokTag::Operand].map(|tag| token.is(tag));
    let found: Vec<_> = Tok::lexer("IF false x").flatten().map(tags).collect();
    assert_eq!(found, [[true, false], [true, true], [false, true], [false, false]]);
}

#[test]
fn the_list_has_each_variant_at_its_code() {
    let listed = Tok::variants()
        .iter()
        .map(|it| (it.code(), it.name(), it.literals(), it.is(TokTag::Operand)));
    let expected: [(u16, &str, &[&str], bool); 5] = [
        (0, "`if`", &["if"], false),
        (1, "bool", &["true", "false"], true),
        (2, "identifier", &[], true),
        (3, "`'`", &["'"], false),
        (4, "end of input", &[], false),
    ];
    assert_eq!(listed.collect::<Vec<_>>(), expected);
}

#[test]
fn a_variant_with_several_literals_is_named_after_none_of_them() {
    assert_eq!(Tok::Bool(false).name(), "bool");
    assert_eq!(Tok::Quote.name(), "`'`");
}

#[test]
fn a_byte_grammar_without_tags_lists_bytes() {
    #[derive(Lexer)]
    #[lexer(utf8 = false)]
    enum Marker {
        #[token(b"\xFF\xD8")]
        #[token("é")]
        Start,
    }
    assert_eq!(Marker::variants()[0].literals(), [b"\xFF\xD8", "é".as_bytes()]);
}
