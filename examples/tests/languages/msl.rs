//! `msl`: computed values, interning and the tree.

use maxmunch::Lexer;
use maxmunch_examples::msl::{Msl, Tree};

use crate::common::assert_kinds;

#[test]
fn numbers_carry_their_value() {
    let found: Vec<_> = Msl::lexer("12.5 1E10 3.7245e-18 0E303 0x3F 0B1101101 007").collect();
    let reals = [12.5, 1e10, 3.7245e-18, 0.0].map(Msl::Real);
    let integers = [63, 109, 7].map(Msl::Integer);
    assert_eq!(found, reals.into_iter().chain(integers).map(Ok).collect::<Vec<_>>());
    assert_kinds::<Msl>(&[
        ("1e999 0x10000000000000000", "InvalidValue@1:1 InvalidValue@1:7"),
        ("3. 1e+", "Integer(3) Dot Integer(1) Name(Symbol(0)) Plus"),
    ]);
}

#[test]
fn a_slash_starts_four_things() {
    assert_kinds::<Msl>(&[
        ("/ /= // a\r/ // b\n/ /* c **/ /", "Slash SlashEq Slash Slash Slash"),
        ("1 /*/", "Integer(1) Unterminated@1:3"),
        ("1 \"a\\\"", "Integer(1) Unterminated@1:3"),
    ]);
}

#[test]
fn equal_names_share_a_symbol() {
    let mut scanner = Msl::lexer("ab c ab \"ab\"");
    let found: Vec<Msl> = scanner.by_ref().map(Result::unwrap).collect();
    let [Msl::Name(ab), Msl::Name(c), Msl::Name(again), Msl::String(quoted)] = found[..] else {
        panic!("{found:?}");
    };
    assert_eq!(ab, again);
    assert_eq!([ab, c, quoted].map(|symbol| scanner.extras.text(symbol)), ["ab", "c", "\"ab\""]);
    assert!(size_of::<Msl>() <= 16);
}

/// The tree's lines, and its errors.
fn fold(source: &str) -> (Vec<String>, Vec<String>) {
    let (mut tree, mut tokens) = (Tree::default(), Msl::lexer(source).tokens());
    let mut errors: Vec<_> =
        tokens.by_ref().filter_map(|token| tree.push(token.unwrap()).err()).collect();
    errors.extend(tree.unclosed().cloned());
    let errors = errors.iter().map(|error| format!("{:?}@{}", error.error, error.position));
    (tree.lines(&tokens.extras).collect(), errors.collect())
}

#[test]
fn bracketed_runs_become_subtrees() {
    let (lines, errors) = fold("f([1], {}) \"a\"");
    assert_eq!(
        lines,
        ["Name(f)", "()", "  []", "    Integer(1)", "  Comma", "  {}", "String(\"a\")"]
    );
    assert!(errors.is_empty());
}

#[test]
fn a_bracket_without_a_partner_is_an_error_and_a_leaf() {
    let (lines, errors) = fold("{(])");
    assert_eq!(lines, ["OpenBrace", "()", "  CloseBracket"]);
    assert_eq!(errors, ["Unopened@1:3", "Unclosed@1:1"]);
    assert_eq!(fold(&"(".repeat(1025)).1[0], "TooDeep@1:1025");
}
