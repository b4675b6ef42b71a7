use maxmunch::LexError;
use maxmunch_integrations::calculator::{
    Failure, MAX_DEPTH, Problem, with_chumsky, with_lalrpop, with_winnow,
};

#[track_caller]
fn all_give(source: &str, expected: Result<f64, Failure>) {
    assert_eq!(with_lalrpop::evaluate(source), expected, "lalrpop on {source:?}");
    assert_eq!(with_chumsky::evaluate(source), expected, "chumsky on {source:?}");
    assert_eq!(with_winnow::evaluate(source), expected, "winnow on {source:?}");
}

#[test]
fn precedence_and_association() {
    all_give("1 + 2 * 3", Ok(7.0));
    all_give("(1 + 2) * 3", Ok(9.0));
    all_give("10 - 4 - 3", Ok(3.0));
    all_give("12/(3\n*4)/0.5", Ok(2.0));
    all_give("2 * --3 - -(1)", Ok(7.0));
}

#[test]
fn syntax_errors_point_at_the_token() {
    for (source, offset) in
        [("", 0), ("1 + * 2", 4), ("1 2", 2), ("(1 + 2 ", 7), ("(1 (", 3), ("1)", 1)]
    {
        all_give(source, Err(Failure { problem: Problem::Syntax, offset }));
    }
}

#[test]
fn lexing_errors_come_through() {
    all_give("1 + two", Err(Failure { problem: Problem::Lex(LexError::Unrecognized), offset: 4 }));
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    all_give(&nested(MAX_DEPTH), Ok(1.0));
    all_give(&nested(100_000), Err(Failure { problem: Problem::TooDeep, offset: MAX_DEPTH }));
}

/// Random token sequences are mostly wrong, so this compares the places of errors too.
#[test]
fn the_three_agree() {
    let pieces = ["1 ", "2.5 ", "7 ", "+", "-", "*", "(", ")"];
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..3000 {
        let source: String =
            (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        all_give(&source, with_lalrpop::evaluate(&source));
    }
}
