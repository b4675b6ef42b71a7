//! Fields that take named groups.

use maxmunch::{LexError, Lexer};
use maxmunch_tests::kinds;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", subpattern hex = "(?<digits>[0-9a-f]+)")]
enum Tok<'s> {
    #[regex("(?<n>[0-9]+)(?<unit>[a-z%]+)?")]
    #[regex(r"\+(?<n>[0-9]+)")]
    Size { n: u8, unit: Option<&'s str> },
    #[regex("«(?<text>[^»]*)»", capture = text)]
    #[regex("#(?&hex)", capture = digits)]
    #[regex("_+")]
    #[token("none", |_| "")]
    Text(&'s str),
    #[regex("@(?<type>[a-z]+)?", capture = r#type)]
    At(Option<String>),
    #[regex("=(?<x>a|ab)(?<y>b?c)?")]
    Choice { x: &'s str, y: Option<&'s [u8]> },
    #[regex("<(?<whole>[a-z])>")]
    One { whole: &'s str },
}

#[test]
fn a_number_with_its_unit() {
    let sizes: Vec<_> = Tok::lexer("12px 7 +3 300em 5%").collect();
    let size = |n, unit| Ok(Tok::Size { n, unit });
    let overflow = Err(LexError::InvalidValue);
    assert_eq!(
        sizes,
        [size(12, Some("px")), size(7, None), size(3, None), overflow, size(5, Some("%"))]
    );
}

#[test]
fn each_rule_of_a_variant_fills_it_in_its_own_way() {
    assert_eq!(
        kinds::<Tok>("«é» «» #ff __ none"),
        r#"Text("é") Text("") Text("ff") Text("__") Text("")"#
    );
    assert!(Tok::lexer("«é» #ff __").flatten().all(|token| token.code() == 1));
    assert_eq!(kinds::<Tok>("@ @a"), r#"At(None) At(Some("a"))"#);
}

#[test]
fn a_callback_that_gives_the_whole_match_is_not_trimmed() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Name<'s> {
        #[regex("`(?<name>[a-z]+)`", capture = name)]
        #[regex("[a-z]+", |s| s.slice())]
        Name(&'s str),
    }
    assert_eq!(kinds::<Name>("`ab`cde"), r#"Name("ab") Name("cde")"#);
}

#[test]
fn groups_are_anchored_at_both_ends() {
    assert_eq!(
        kinds::<Tok>("=ab =abc"),
        r#"Choice { x: "ab", y: None } Choice { x: "a", y: Some([98, 99]) }"#
    );
}

#[test]
fn one_field_takes_the_whole_match_unless_told_otherwise() {
    assert_eq!(kinds::<Tok>("<a>"), r#"One { whole: "<a>" }"#);
}

#[test]
fn peeked_tokens_have_their_groups() {
    let mut tokens = Tok::lexer("1em «a»").lookahead();
    assert_eq!(tokens.peek(1).unwrap().as_ref().unwrap().kind, Tok::Text("a"));
    assert_eq!(tokens.pop().unwrap().unwrap().kind, Tok::Size { n: 1, unit: Some("em") });
}

#[test]
fn groups_go_with_modes_layout_and_bytes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, layout, modes(Key, Value), skip " +")]
    enum Setting<'s> {
        #[regex("(?<key>[a-z]+) *=", capture = key, push = Value)]
        #[regex(r"\[(?<key>[a-z]+)\]", capture = key)]
        Key(&'s str),
        #[regex(b"'(?<text>[^']*)'", capture = text, mode = Value, pop)]
        Value(&'s str),
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    let expected =
        r#"Key("a") Newline Indent Key("b") Value("x") Key("c") !InvalidValue Newline Dedent"#;
    assert_eq!(kinds::<Setting>(b"[a]\n b ='x' c='\xFF'\n"), expected);
}
