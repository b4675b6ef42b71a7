//! The JavaScript recognizer, as far as it can be tested without Node.js.

use std::thread;

use maxmunch_examples::recognizer::{Goal, MAX_DEPTH, SyntaxError, recognize};

use crate::common::{mangle, sample};

/// The findings with their text, as `Arrow(=>) Semicolon()`, or the error.
fn outcome(source: &str, goal: Goal) -> String {
    match recognize(source, goal) {
        Ok(findings) => {
            let words = findings.into_iter().map(|(it, span)| format!("{it:?}({})", &source[span]));
            words.collect::<Vec<_>>().join(" ")
        }
        Err(error) => error.to_string(),
    }
}

#[track_caller]
fn assert_outcomes(goal: Goal, rows: &[(&str, &str)]) {
    for (source, expected) in rows {
        assert_eq!(outcome(source, goal), *expected, "in {source:?}");
    }
}

#[test]
fn a_parenthesis_is_tried_as_an_arrow_function() {
    let rows = [
        ("(a, [b], {c = 1}, ...d) => {};", "Arrow(=>)"),
        ("(a, b);", ""),
        ("async (a); async (a) => await a; async a => a; async => 1;", &["Arrow(=>)"; 3].join(" ")),
        // What a failed attempt has found is found once.
        ("(a = /b/, c = () => 1) + 1;", "Pattern(/b/) Arrow(=>)"),
        ("`${(a = `${{}}`)}`;", ""),
        ("(a + b) => c", "1:9: expected `;` or `,`, found `=>`"),
        ("(a)\n=> b", "2:1: `=>` cannot start a line"),
    ];
    assert_outcomes(Goal::Script, &rows);
}

#[test]
fn semicolons_are_inserted() {
    let rows = [
        ("a\n(b)\n[c];", ""),
        ("a /*\n*/ b;", "Semicolon()"),
        ("a\u{2028}b;", "Semicolon()"),
        ("a\n++\nb;", "Semicolon()"),
        ("{ return\na }", "Semicolon() Semicolon()"),
        ("async\nfunction f() {}", "Semicolon()"),
        ("class A { a\n static\n b\n get\n c() {} }", "Semicolon() Semicolon()"),
        ("do ; while (a) b;", ""),
        ("a b", "1:3: expected `;` or `,`, found name"),
        ("for (a\nb\n) ;", "2:1: expected `in`, `of`, `;` or `,`, found name"),
        ("throw\na", "2:1: what is thrown must start on the line of `throw`"),
    ];
    assert_outcomes(Goal::Script, &rows);
}

#[test]
fn the_guess_about_a_slash_is_overruled() {
    let rows = [
        ("if (a) /b'/.test(c);", "Pattern(/b'/)"),
        ("for (a of /=/) ;", "Pattern(/=/)"),
        ("x = {} / 2 / 3;", ""),
        ("x = `${function () {} / 2}/`;", ""),
        ("yield /a/ b; function* f() { yield /c/; }", "Pattern(/c/)"),
        ("if (a) /b", "1:8: unterminated: the input ends before the closing delimiter"),
    ];
    assert_outcomes(Goal::Script, &rows);
    assert_outcomes(Goal::Script, &[("await /a/g;", "")]);
    assert_outcomes(Goal::Module, &[("await /a/g;", "Pattern(/a/g)")]);
}

#[test]
fn doc_comments_are_picked_up() {
    let rows = [
        ("#!/bin/node\n/** a */ /** b */ /* c */ export let d;", "DocComment(/** b */)"),
        ("class A { /** a */ static b(/** c */ d) {} }", "DocComment(/** a */)"),
        ("if (a) /** b */ /c/;", "DocComment(/** b */) Pattern(/c/)"),
    ];
    assert_outcomes(Goal::Module, &rows);
}

#[test]
fn rare_syntax_is_accepted() {
    for source in [
        "import a, * as b from 'c' with { type: 'json' }; import { default as d, 'e' as f } from 'g';",
        "export * as a from 'b'; export { c as default }; export default async function* () {}",
        "import.meta.url; import('a'); await using a = b; using c = d; for await (e of f) ;",
        "class A extends (b, c) { static { new.target; } static async *#d() { #d in this; } get; }",
        "[a, , {b = 1, c: [d.e] = [], ...f}, ...[g]] = h; for ({a = 1} of b) ; for (using of a) ;",
        "a: for (var b = 0 in c) continue a; try {} catch {} finally {} (a) = b?.[c]?.(d) ?? e;",
        "x = { get, set: 1, async *[a]() { yield* b; }, get if() {}, 1n: (-a) ** -b };",
    ] {
        assert_eq!(outcome(source, Goal::Module), "", "in {source:?}");
    }
}

#[test]
fn broken_programs_are_refused_where_they_break() {
    let rows = [
        ("f(é,\r\n  é +)", "2:6: expected an expression, found `)`"),
        ("{ a;", "1:5: expected `}`, found end of input"),
        ("let a = 'b", "1:9: unterminated: the input ends before the closing delimiter"),
        ("a = 1 @", "1:7: unrecognized text"),
        ("const a;", "1:8: expected `=`, found `;`"),
        ("var if", "1:5: expected a name, found `if`"),
        ("try {} a", "1:8: expected `catch` or `finally`, found name"),
        ("a + b = c", "1:7: this cannot be assigned to"),
        ("[a, 1] = c", "1:8: this cannot be assigned to"),
        ("[...a, b] = c", "1:11: this cannot be assigned to"),
        ("a?.b.c = d", "1:8: this cannot be assigned to"),
        ("f()++", "1:4: `++` and `--` need a variable"),
        ("x = {a = 1}", "1:8: expected `(` or `:`, found `=`"),
        ("[{a = 1}.b] = c", "1:5: expected `(` or `:`, found `=`"),
        ("-a ** b", "1:4: the base of `**` needs parentheses"),
        ("a ?? b || c", "1:8: `??` needs parentheses beside `&&` or `||`"),
        ("function f(...a, b) {}", "1:16: expected `)`, found `,`"),
        ("import a from 'b'", "1:8: expected `(` or `.`, found name"),
    ];
    assert_outcomes(Goal::Script, &rows);
}

/// Each way to nest: the start of the text, what opens a level, the middle, and what closes one.
const NESTINGS: &[[&str; 4]] = &[
    ["", "(", "a", ")"],
    ["", "(a = ", "a", ")"],
    ["", "async (a = ", "a", ")"],
    ["", "({a = ", "a", "}) => a"],
    ["", "([a = ", "a", "])"],
    ["", "a => ", "a", ""],
    ["", "[", "a", "]"],
    ["a = ", "{a: ", "a", "}"],
    ["a = ", "{a(b = ", "a", ") {}}"],
    ["a = ", "class { [", "a", "]() {} }"],
    ["a = ", "class extends ", "a", " {}"],
    ["a = ", "function (a = ", "a", ") {}"],
    ["", "class a { static {", "", "} }"],
    ["", "new a(", "a", ")"],
    ["", "new ", "a", ""],
    ["", "!", "a", ""],
    ["", "a ? a : ", "a", ""],
    ["", "`${", "a", "}`"],
    ["", "{", "", "}"],
    ["", "for (;;) ", ";", ""],
    ["function f(", "[", "a", "]"],
];

/// With each level tried twice, a fifth of the limit would already take days.
#[test]
fn nesting_is_bounded_in_time_and_in_stack() {
    let check = || {
        for [start, opener, middle, closer] in NESTINGS {
            let end = if start.ends_with('(') { ") {}" } else { "" };
            let nest = |depth| {
                let (openers, closers) = (opener.repeat(depth), closer.repeat(depth));
                recognize(&format!("{start}{openers}{middle}{closers}{end}"), Goal::Script)
            };
            assert_eq!(nest(MAX_DEPTH / 5).err(), None, "in {opener:?}");
            assert_eq!(nest(10_000).unwrap_err().error, SyntaxError::TooDeep, "in {opener:?}");
        }
    };
    thread::Builder::new().stack_size(2 << 20).spawn(check).unwrap().join().unwrap();

    let blocks = |depth| outcome(&("{".repeat(depth) + &"}".repeat(depth)), Goal::Script);
    assert_eq!(blocks(MAX_DEPTH), "");
    assert_eq!(blocks(MAX_DEPTH + 1), "1:201: nested more than 200 deep");
    assert_eq!(outcome(&("if (a) ; else ".repeat(1000) + ";"), Goal::Script), "");
}

#[test]
fn any_text_gives_findings_in_order_or_an_error_inside_it() {
    let (mut rng, sample) = (fastrand::Rng::with_seed(1), sample("javascript"));
    for _ in 0..2000 {
        let source = mangle(&mut rng, &sample);
        match recognize(&source, Goal::Module) {
            Ok(findings) => assert!(findings.is_sorted_by_key(|(_, span)| span.start)),
            Err(error) => assert!(source.get(error.span).is_some(), "in {source:?}"),
        }
    }
}
