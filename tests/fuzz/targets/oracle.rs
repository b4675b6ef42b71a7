//! Compiled lexers against the oracle: their tokens, and the groups in their fields.

#![no_main]

use libfuzzer_sys::fuzz_target;
use maxmunch_fuzz::{Case, Parts, capturing_grammars, examples, random_grammars};
use maxmunch_tests::{CaptureCheck, Differential, assert_same};

#[path = "../../../examples/tests/languages/callbacks.rs"]
mod callbacks;

thread_local! {
    static LEXERS: (Vec<Differential>, Vec<Differential>) = (examples(), random_grammars());
    static CAPTURING: Vec<CaptureCheck> = capturing_grammars();
}

fuzz_target!(|data: &[u8]| {
    let Some(case) = Case::new(data) else { return };
    // A quarter of all choices go to the examples, and a quarter to named groups.
    LEXERS.with(|(examples, random)| match (case.choice % 4, case.choice / 4) {
        (0, index) => check_example(&examples[index % examples.len()], &case),
        (2, index) => CAPTURING.with(|all| {
            let lexer = &all[index % all.len()];
            lexer.check(&case.input_for(&lexer.differential.subject), case.seed);
        }),
        _ => {
            let lexer = &random[case.choice / 2 % random.len()];
            let input = case.input_for(&lexer.subject);
            lexer.check(&input);
            lexer.check_bumps(&input, case.seed);
        }
    });
});

/// The oracle knows no values, so a token whose value is refused need only have the right span.
fn check_example(lexer: &Differential, case: &Case) {
    let input = case.input_for(&lexer.subject);
    let seen = lexer.subject.whole(&input);
    let lexemes = match lexer.grammar.name.as_str() {
        "C" | "Go" | "Rust" | "Sql" => {
            callbacks::lex_with_callbacks(&lexer.grammar, &lexer.oracle, &input)
        }
        _ => lexer.oracle.lex(&input),
    };
    let mut expected = Vec::new();
    for (index, (kind, span)) in lexemes.into_iter().enumerate() {
        let name = match (kind, seen.get(index).map(|seen| seen.name())) {
            (Ok(_), Some(refused @ "!InvalidValue")) => refused.to_owned(),
            (Ok(code), _) => lexer.grammar.variants[usize::from(code)].clone(),
            (Err(fault), _) => format!("!{fault:?}"),
        };
        expected.push((name, span));
    }
    let got: Vec<_> = seen.iter().map(|seen| (seen.name().to_owned(), seen.span.clone())).collect();
    assert_same(&got, &expected, &input, lexer.subject.name);
    for seen in seen.iter().filter(|_| lexer.grammar.name == "Parts") {
        let text = String::from_utf8_lossy(&input[seen.span.clone()]);
        if let Some(expected) = Parts::expected(seen.name(), &text) {
            assert_eq!(seen.kind, format!("{expected:?}"));
        }
    }
}
