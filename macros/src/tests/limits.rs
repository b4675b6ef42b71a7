//! Grammars too large to keep as files. Without its limit, each would take minutes or gigabytes.

use crate::check;
use crate::errors::Errors;
use crate::syntax::Grammar;

fn errors(options: &str, rules: impl IntoIterator<Item = String>) -> Vec<String> {
    let variant = |(rule, number)| format!("{rule} V{number},");
    let variants: String = rules.into_iter().zip(0..).map(variant).collect();
    let item = syn::parse_str(&format!("{options} enum Tok {{ {variants} }}")).unwrap();
    let mut errors = Errors::default();
    let grammar = Grammar::from_syn(item, &mut errors);
    check::build(&grammar, &crate::resolve::rule_set(&grammar, &mut errors), &mut errors);
    errors.into_compile_errors().map(|error| error.to_string()).collect()
}

#[track_caller]
fn assert_one(errors: &[String], words: &str) {
    assert!(matches!(errors, [only] if only.contains(words)), "{errors:?}");
}

fn regex(pattern: &str) -> String {
    format!("#[regex({pattern:?})]")
}

#[test]
fn deep_nesting_is_refused() {
    for (open, close) in [("(", ")"), ("[", "]"), ("", "+")] {
        let pattern = format!("{}a{}", open.repeat(5_000), close.repeat(5_000));
        assert_one(&errors("", [regex(&pattern)]), "limit of 250 levels");
    }
}

#[test]
fn a_long_chain_of_subpatterns_is_one_error() {
    let link = |number| format!("#[lexer(subpattern s{} = \"(?&s{number})\")]", number + 1);
    let options: String = (0..1_000).map(link).collect();
    let options = format!("#[lexer(subpattern s0 = \"a\")] {options}");
    assert_one(&errors(&options, [regex("(?&s1000)")]), "limit of 250 levels");
}

#[test]
fn many_classes_are_refused() {
    let letters = || ('\u{4E00}'..).take(10_000);
    let tokens = letters().map(|letter| format!("#[token(\"{letter}\")]"));
    assert_one(&errors("", tokens), "these rules together make");
    let negated: String = letters().map(|letter| format!("[^{letter}]")).collect();
    assert_one(&errors("", [regex(&negated)]), "this rule makes");
}

#[test]
fn the_error_names_the_limit_that_was_passed() {
    // About 3,000 states over 3,000 classes.
    let keyword = |number: u32| {
        let letters = (0..3).filter_map(|place| char::from_u32(0x4E00 + 3 * number + place));
        format!("#[token({:?})]", String::from_iter(letters))
    };
    let cells = "limit of 3.3 million cells (states times classes of characters)";
    assert_one(&errors("", (0..1_000).map(keyword)), cells);
    assert_eq!(errors("#[lexer(max_states = 100000)]", (0..1_000).map(keyword)), [""; 0]);

    assert_one(&errors("", [regex("[xy]*x[xy]{24}")]), "limit of 32768 states");
    assert_one(&errors("", [regex("(a{1000}){1000}")]), "limit of 262144 parts");
    // 5,000 states, each of thousands of threads.
    assert_one(&errors("", [regex("b(a?){5000}")]), "limit of 19.7 million steps of work");
    let looks_far = r#"#[token("a", followed_by = "[xy]{0,30}x[xy]{30}")]"#.to_owned();
    assert_one(&errors("#[lexer(max_states = 99)]", [looks_far]), "limit of 99 states");
}

#[test]
fn a_thousand_keywords_with_boundaries_are_not() {
    let keywords =
        |boundary| (0..1_000).map(move |number| regex(&format!("(?i)word{number}{boundary}")));
    assert_eq!(errors("", keywords(r"\b").chain([regex(r"\w+")])), [""; 0]);
    assert_eq!(errors("#[lexer(utf8 = false)]", keywords(r"(?-u:\w\b)")), [""; 0]);
}

#[test]
fn a_rule_counts_in_each_of_its_modes() {
    let modes: String = (0..256).map(|number| format!("M{number},")).collect();
    let rule = format!("#[regex(\"[xy]*x[xy]{{12}}\", mode({modes}))]");
    let errors = errors(&format!("#[lexer(modes({modes}))]"), [rule]);
    assert_one(&errors, "this rule makes");
    assert_one(&errors, "in all modes");
}

#[test]
fn each_exploding_rule_is_named() {
    let rules = ["[xy]*x[xy]{24}", "[0-9]+", "(a{1000}){1000}"].map(regex);
    assert_eq!(errors("", rules).len(), 2);
}

#[test]
fn more_variants_than_codes_are_refused() {
    assert_one(&errors("", vec![String::new(); 65_534]), "at most 65,532 variants");
}
