//! `modes(A, B, C: A + B)` and `not_mode(…)`.

use maxmunch::{Lexer, Scanner, TokenList};
use maxmunch_tests::kinds;

/// A digit switches to the mode with that number.
#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(modes(Base, Left: Base, Right: Base, Both: Left + Right, Heir: Left))]
#[lexer(skip(" ", mode(..), not_mode = Right))]
enum Tok {
    #[token("0", mode(..), switch = Base, skip)]
    #[token("1", mode(..), switch = Left, skip)]
    #[token("2", mode(..), switch = Right, skip)]
    #[token("3", mode(..), switch = Both, skip)]
    #[token("4", mode(..), switch = Heir, skip)]
    Switch,
    #[token("-")]
    Minus,
    #[token("-", mode = Right)]
    Negate,
    #[regex("[a-z]+", mode = Left)]
    Name,
    #[token("x", mode = Right)]
    Cross,
    #[token("*", mode = Left)]
    Times,
    #[token("*", mode = Right, not_mode(Both))]
    All,
    #[token("!", mode = Left)]
    Not,
    #[token("!", mode = Right)]
    Factorial,
    #[token("!", mode = Both)]
    Bang,
    #[token(":")]
    Colon,
    #[token("::", not_mode(Left))]
    Path,
}

#[test]
fn a_mode_has_the_rules_of_both_parents() {
    assert_eq!(kinds::<Tok>("3ab x xx :"), "Name Cross Name Colon");
}

#[test]
fn a_parent_overrides_what_the_other_only_passes_on() {
    assert_eq!(kinds::<Tok>("-1-2-3-"), "Minus Minus Negate Negate");
}

#[test]
fn a_tie_is_settled_by_not_mode_or_by_an_own_rule() {
    assert_eq!(kinds::<Tok>("1*!2*!3*!"), "Times Not All Factorial Times Bang");
}

#[test]
fn a_mode_does_not_pass_on_what_it_lacks() {
    assert_eq!(kinds::<Tok>("::1::4::"), "Path Colon Colon Colon Colon");
    assert_eq!(kinds::<Tok>("2::3::"), "Path Path");
}

#[test]
fn two_dots_are_every_mode_but_those_left_out() {
    assert_eq!(kinds::<Tok>(" 1 2 3 :"), "!Unrecognized Colon");
}

#[test]
fn a_list_and_a_saved_state_keep_the_mode() {
    let mut list = TokenList::<Tok>::new("::0::");
    list.relex("::1::", 2..3, 1);
    assert_eq!(list.items(), [Tok::Path, Tok::Colon, Tok::Colon].map(Ok));

    let mut scanner = Tok::lexer("3x-");
    scanner.next();
    assert_eq!(Tok::lexer("3x-").resume(2, &scanner.state()).next(), Some(Ok(Tok::Negate)));
}

#[test]
fn peeked_text_is_lexed_again_without_the_rule() {
    let mut ahead = Tok::lexer("::").lookahead();
    assert!(matches!(ahead.peek(0), Some(Ok(token)) if token.kind == Tok::Path));
    ahead.switch_mode(TokMode::Left);
    assert!(matches!(ahead.pop(), Some(Ok(token)) if token.kind == Tok::Colon));
}

#[test]
fn both_work_under_layout() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, modes(Code, Types, Typed: Code + Types), skip " +")]
    enum Laid {
        #[token(":", switch = Typed)]
        Colon,
        #[regex("[a-z]+")]
        Name,
        #[token("if", not_mode(Typed))]
        If,
        #[token("int", mode = Types)]
        Int,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    assert_eq!(
        kinds::<Laid>("if int:\n  if int\n"),
        "If Name Colon Newline Indent Name Int Newline Dedent"
    );
}

#[test]
fn the_bare_word_still_names_a_callback() {
    fn not_mode(scanner: &mut Scanner<'_, Measured>) -> usize {
        scanner.slice().len()
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Measured {
        #[regex("a+", not_mode)]
        Run(usize),
    }
    assert_eq!(Measured::lexer("aa").next(), Some(Ok(Measured::Run(2))));
}
