//! `#[group]`.

use maxmunch::Lexer;
use maxmunch_tests::{kinds, spans};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip "[ \n]+", skip "--.*")]
enum Tok<'s> {
    #[group(start = "/*", end = "*/", nested, skip)]
    Comment,
    #[group(start = "(*", end = "*)")]
    Flat(&'s str),
    #[group(start = "\"", end = "\"", escape = "\\")]
    Text(&'s str),
    #[group(start = "«", end = "»", nested, escape = "¬")]
    Quote(&'s str),
    #[group(start = "<", end = ">", |s| s.slice().len())]
    Measured(usize),
    #[group(start = "begin", end = "end", nested, ignore(case))]
    Block,
    #[regex("[a-z]+")]
    Name,
    #[token("/")]
    Slash,
}

#[test]
fn nested_groups_count_their_depth() {
    assert_eq!(spans::<Tok>("/* a /* b */ c */ d"), "Name@18..19");
    assert_eq!(spans::<Tok>("/*/ */ / /**/"), "Slash@7..8");
    assert_eq!(kinds::<Tok>("(* (* *) a"), r#"Flat("(* (* *)") Name"#);
}

#[test]
fn an_escape_hides_one_character() {
    assert_eq!(spans::<Tok>(r#""a\"b" "\\" "\é""#), "Text@0..6 Text@7..11 Text@12..17");
    assert_eq!(kinds::<Tok>("«¬«¬»«»»"), r#"Quote("«¬«¬»«»»")"#);
}

#[test]
fn the_end_of_input_inside_is_an_error_from_the_opener() {
    assert_eq!(spans::<Tok>("a /* /* */ b"), "Name@0..1 !Unterminated@2..12");
    assert_eq!(spans::<Tok>(r#""a\"#), "!Unterminated@0..3");
    assert_eq!(spans::<Tok>("(*)"), "!Unterminated@0..3");
    assert_eq!(spans::<Tok>("<"), "!Unterminated@0..1");
}

#[test]
fn an_opener_competes_like_a_literal() {
    assert_eq!(kinds::<Tok>("beginning BEGIN begin End eND a"), "Name Block Name");
    assert_eq!(kinds::<Tok>("<a\nb>"), "Measured(5)");
}

#[test]
fn an_unclosed_group_does_not_fall_back_to_a_line_comment() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "\n", skip "--.*")]
    enum Lua {
        #[group(start = "--[[", end = "]]", commit = true, skip)]
        Comment,
        #[regex("[a-z]+")]
        Name,
    }
    assert_eq!(spans::<Lua>("-- a\n--[[ b\n]]c"), "Name@14..15");
    assert_eq!(spans::<Lua>("--[[c]]x"), "Name@7..8");
    assert_eq!(spans::<Lua>("a--[[ b\nc"), "Name@0..1 !Unterminated@1..9");
    assert_eq!(spans::<Lua>("--[[\nc"), "!Unterminated@0..6");
}

#[test]
fn a_closer_repeats_the_fence_as_often_as_its_opener() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Raw {
        #[group(prefix = "[bc]?", start = "r#'", end = "'#", fence = "#")]
        Text,
        #[regex("[a-z]+")]
        Name,
        #[token("#")]
        Hash,
    }
    assert_eq!(
        spans::<Raw>("r'' br##''#'## r#'a'## r#a"),
        "Text@0..3 Text@4..14 Text@15..21 Hash@21..22 Name@23..24 Hash@24..25 Name@25..26"
    );
    assert_eq!(spans::<Raw>("cr##'a'#"), "!Unterminated@0..8");
    let fenced = |count| format!("r{0}''{0}", "#".repeat(count));
    assert_eq!(kinds::<Raw>(fenced(1024)), "Text");
    assert!(kinds::<Raw>(fenced(1025)).starts_with("!TooDeep"));
}
