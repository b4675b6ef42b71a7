//! `modes(A, B: A)` and `mode(..)`.

use maxmunch::Lexer;
use maxmunch_tests::kinds;

#[derive(Lexer, Debug)]
#[lexer(modes(Code, Operand: Code, Argument: Operand, Text), skip " ", skip("\n", mode(..)))]
enum Tok {
    #[regex("[a-z]+", switch = Code)]
    Name,
    #[token("if")]
    If,
    #[token("=", switch = Operand)]
    Assign,
    #[token("(", switch = Argument)]
    Open,
    #[token("-")]
    Minus,
    #[token("-", mode = Operand)]
    Negate,
    #[token("-", mode = Argument)]
    Flag,
    #[regex("/[^/]+/", mode = Operand, switch = Code)]
    Regex,
    #[token("/")]
    Slash,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[^'\n]+", mode = Text)]
    Prose,
}

#[test]
fn a_mode_has_the_rules_and_skips_of_its_ancestors() {
    assert_eq!(
        kinds::<Tok>("a / b / = /c/ = if iffy"),
        "Name Slash Name Slash Assign Regex Assign If Name"
    );
    assert_eq!(kinds::<Tok>("( /c/ ( ' a' /c/"), "Open Regex Open Quote Prose Quote Regex");
}

#[test]
fn the_nearest_rule_wins_a_tie() {
    assert_eq!(kinds::<Tok>("- = - ( - a -"), "Minus Assign Negate Open Flag Name Minus");
}

#[test]
fn two_dots_are_every_mode() {
    assert_eq!(kinds::<Tok>("\n=\n(\n'a\nb'"), "Assign Open Quote Prose Prose Quote");
}

#[test]
fn an_inheriting_mode_keeps_layout() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, modes(Code, Type: Code), skip " +")]
    enum Typed {
        #[token(":", switch = Type)]
        Colon,
        #[regex("[a-z]+")]
        Name,
        #[token("int", mode = Type)]
        Int,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    assert_eq!(
        kinds::<Typed>("int:\n  int a\nb\n"),
        "Name Colon Newline Indent Int Name Newline Dedent Name Newline"
    );
}

#[test]
fn switch_and_push_return_to_the_mode_switched_to() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Before, After, Inside))]
    enum Quoted {
        #[token("<", switch = After, push = Inside)]
        #[token("[", push = Inside, switch = After, mode(..))]
        Open,
        #[token(">", mode = Inside, pop)]
        Close,
        #[token("a", mode = After)]
        Later,
    }
    assert_eq!(kinds::<Quoted>("a<>a[>a"), "!Unrecognized Open Close Later Open Close Later");
    let too_deep = "[".repeat(1025);
    let mut scanner = Quoted::lexer(&too_deep);
    assert!(scanner.by_ref().last().is_some_and(|item| item.is_err()));
    assert_eq!((scanner.mode(), scanner.mode_depth()), (QuotedMode::Inside, 1024));
}
