//! The oracle against results worked out from the rules of matching.

use crate::{Family, Grammar, Inputs, Oracle, seeds};

fn lexed(source: &str, input: &str, lex: fn(&Oracle, &str) -> Vec<crate::Lexeme>) -> String {
    let grammar = Grammar::read(source, "T").unwrap();
    let words =
        lex(&Oracle::new(&grammar).unwrap(), input).into_iter().map(|(kind, span)| match kind {
            Ok(code) => format!("{}({})", grammar.variants[usize::from(code)], &input[span]),
            Err(fault) => format!("{fault:?}({})", &input[span]),
        });
    words.collect::<Vec<String>>().join(" ")
}

#[track_caller]
fn check(source: &str, input: &str, expected: &str) {
    assert_eq!(lexed(source, input, |oracle, input| oracle.lex(input)), expected);
}

#[test]
fn length_then_priority_then_kind_of_rule() {
    let source = r#"#[lexer(skip "[ a]")] enum T {
        #[token("b")] B, #[regex("[a-c]+")] Name, #[regex("=|==")] Op,
    }"#;
    check(source, "a b bb ===", "Name(a) B(b) Name(bb) Op(==) Op(=)");
}

#[test]
fn a_failed_look_ahead_leaves_shorter_matches() {
    let source = r#"enum T {
        #[regex("a+", not_followed_by = "b")] A, #[regex("x.*?", followed_by = "é")] X,
    }"#;
    check(source, "aaabx-é-éa", "A(aa) Unrecognized(ab) X(x-) Unrecognized(é-é) A(a)");
}

#[test]
fn ascii_folding_comes_before_negation() {
    let source = r#"enum T { #[regex("k[^a]", ignore(ascii_case))] K }"#;
    check(source, "KbkA\u{212A}b", "K(Kb) Unrecognized(kA\u{212A}b)");
}

#[test]
fn groups_modes_subpatterns_and_the_bom() {
    let source = r#"#[lexer(modes(Out, In), subpattern d = "0|1")] enum T {
        #[regex("^(?&d)+", push = In)] Digits,
        #[group(start = "(", end = ")", nested, escape = "!", mode = In, pop)] Group,
        #[group(start = "<", end = ">")] Open,
        #[lexer(eof)] End,
    }"#;
    check(
        source,
        "\u{FEFF}10(()!))1<",
        "Digits(10) Group((()!))) Unrecognized(1) Unterminated(<) End()",
    );
}

#[test]
fn a_closer_repeats_the_fence_as_often_as_its_opener() {
    let source = r#"enum T { #[group(prefix = "b?", start = "[=[", end = "]=]", fence = "=")] G }"#;
    check(source, "[[]]b[==[]]]=]]==]", "G([[]]) G(b[==[]]]=]]==])");
}

#[test]
fn a_token_is_certain_once_no_rule_can_go_on() {
    let source = r#"enum T { #[token(";")] Semi, #[token("-")] Minus, #[token("-->")] Arrow }"#;
    let certain = |input| lexed(source, input, |oracle, input| oracle.certain(input));
    assert_eq!(certain(";--"), "Semi(;)");
    assert_eq!(certain("-->?"), "Arrow(-->)");
    assert_eq!(certain("--;"), "Minus(-) Minus(-) Semi(;)");
}

#[test]
fn random_grammars_read_back_and_lex_their_inputs() {
    for (family, seed) in Family::ALL.into_iter().flat_map(|f| seeds(3).map(move |s| (f, s))) {
        let grammar = family.grammar(seed);
        let read = Grammar::read(&grammar.to_string(), &grammar.name).unwrap();
        assert_eq!(Grammar { options: grammar.options.clone(), ..read }, grammar);
        let input = Inputs::new(&grammar).unwrap().generate(seed, 60);
        assert!(grammar.is_bytes || str::from_utf8(&input).is_ok());
        let oracle = Oracle::new(&grammar).unwrap();
        let cut = input.iter().rposition(u8::is_ascii).unwrap_or(0);
        assert!(oracle.lex(&input).starts_with(&oracle.certain(&input[..cut])), "{grammar}");
    }
}

#[test]
fn long_look_ahead_on_greedy_and_lazy_rules() {
    let source = r#"enum T {
        #[regex("a+", followed_by = "ab")] A, #[regex("x.*?", not_followed_by = "-|é=")] X,
    }"#;
    check(source, "aaabx-é=é", "A(aa) Unrecognized(ab) X(x-é) Unrecognized(=é)");
}

#[test]
fn the_previous_token_and_inherited_modes() {
    let source = r#"#[lexer(modes(A, B: A), skip " ")] enum T {
        #[token("n")] #[lexer(tag(Operand))] N,
        #[token("c", trivia)] C,
        #[token("-", after(tag::Operand))] #[lexer(eof, not_after(N))] Minus,
        #[token("-", not_after(N), switch = A, push = B)] Negate,
        #[token("n", mode = B, pop)] Own,
    }"#;
    check(source, "n c- -nn", "N(n) C(c) Minus(-) Negate(-) Own(n) N(n)");
    check(source, "n?-", "N(n) Unrecognized(?) Negate(-) Minus()");
}

#[test]
fn two_parents_and_a_rule_that_is_kept_out() {
    let source = r#"#[lexer(modes(Both: Left + Right, Left: Base, Right: Base, Base))] enum T {
        #[token("-", mode = Base)] Minus,
        #[token("-", mode = Left)] Negate,
        #[token(":", mode = Right)] Colon,
        #[token("::", mode = Base, not_mode(Left, Right))] Path,
        #[token("!", mode(..), not_mode = Both)] Not,
    }"#;
    check(source, "-::!", "Negate(-) Colon(:) Colon(:) Unrecognized(!)");
}

#[test]
fn tags_doubling_lines_and_commits() {
    let source = r#"enum T {
        #[group(start = "${}$", end = "${}$", tag = "a*")] Dollar,
        #[group(start = "'", end = "'", doubled = true, multiline = false)] Quote,
        #[group(start = "-(", end = ")", commit = true)] Block,
        #[regex("-.*|\n")] Line,
    }"#;
    check(source, "$a$$$$a$'''' ", "Dollar($a$$$$a$) Quote('''') Unrecognized( )");
    check(source, "'x\n-()-x", "Unterminated('x) Line(\n) Block(-()) Line(-x)");
}
