//! Every form that a callback may take or return.

use maxmunch::{Filter, FilterResult, LexError, Lexer, Scanner, Skip};
use maxmunch_tests::{kinds, spans};

/// Each rule below is a letter and a digit, and the digit picks what its callback returns.
fn digit<'s, T: Lexer<'s, Source = str>>(scanner: &Scanner<'s, T>) -> u8 {
    scanner.slice().as_bytes()[1] - b'0'
}

fn filter<T>(digit: u8, value: T) -> Filter<T> {
    if digit == 0 { Filter::Skip } else { Filter::Emit(value) }
}

fn filter_result<T>(digit: u8, value: T) -> FilterResult<T, LexError> {
    match digit {
        0 => FilterResult::Skip,
        1 => FilterResult::Emit(value),
        _ => FilterResult::Error(LexError::BadIndent),
    }
}

fn result<T>(digit: u8, value: T) -> Result<T, LexError> {
    if digit == 0 { Err(LexError::BadIndent) } else { Ok(value) }
}

#[test]
fn on_a_variant_with_no_field() {
    #[derive(Lexer, Debug)]
    enum Tok {
        #[regex("a.", |_| ())]
        #[regex("b.", |s| digit(s) == 1)]
        #[regex("c.", |s| (digit(s) == 1).then_some(()))]
        #[regex("d.", |s| result(digit(s), ()))]
        #[regex("e.", |s| filter(digit(s), ()))]
        #[regex("f.", |s| filter_result(digit(s), ()))]
        #[regex("g.", |_| Skip)]
        #[regex("h.", |s| result(digit(s), Skip))]
        #[regex("i.", maxmunch::skip)]
        #[regex("j.", skip)]
        Unit,
    }
    assert_eq!(kinds::<Tok>("a0b1b0c1c0"), "Unit Unit !InvalidValue Unit !InvalidValue");
    assert_eq!(kinds::<Tok>("d1d0"), "Unit !BadIndent");
    assert_eq!(spans::<Tok>("e0e1f0f1f2"), "Unit@2..4 Unit@6..8 !BadIndent@8..10");
    assert_eq!(spans::<Tok>("g0h1h0i0j0"), "!BadIndent@4..6");
}

#[test]
fn on_a_variant_with_a_field() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Tok {
        #[regex("a.", |s| digit(s))]
        #[regex("b.", |s| digit(s).checked_sub(1))]
        #[regex("c.", |s| result(digit(s), 7))]
        #[regex("d.", |s| filter(digit(s), 8))]
        #[regex("e.", |s| filter_result(digit(s), 9))]
        #[regex("f.", |s| s.slice()[1..].parse())]
        #[regex("g.", |s| s.slice()[1..].parse().ok())]
        #[regex("h.", |_| Skip)]
        #[regex("i.", maxmunch::skip)]
        Value(u8),
        #[regex("j.", |s| digit(s) == 1)]
        Flag(bool),
        #[regex("k.", |s| digit(s).checked_sub(1))]
        Maybe(Option<u8>),
    }
    assert_eq!(kinds::<Tok>("a5b1b0c1c0"), "Value(5) Value(0) !InvalidValue Value(7) !BadIndent");
    assert_eq!(kinds::<Tok>("d0d1e0e1e2"), "Value(8) Value(9) !BadIndent");
    assert_eq!(kinds::<Tok>("f3fxg4gxh0i0"), "Value(3) !InvalidValue Value(4) !InvalidValue");
    assert_eq!(kinds::<Tok>("j0j1k0k1"), "Flag(false) Flag(true) Maybe(None) Maybe(Some(0))");
}

#[test]
fn returning_the_token_itself() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Tok {
        #[regex("a.", |s| Tok::Pair(digit(s), 1))]
        #[regex("b.", |s| (digit(s) == 1).then_some(Tok::Other))]
        #[regex("c.", |s| result(digit(s), Tok::Other))]
        #[regex("d.", |s| filter(digit(s), Tok::Other))]
        #[regex("e.", |s| filter_result(digit(s), Tok::Other))]
        Unit,
        #[regex("f.", |s| Tok::Pair(2, digit(s)))]
        Pair(u8, u8),
        #[regex("g.", |s| Self::Named { value: digit(s) })]
        Named {
            value: u8,
        },
        #[regex("h.", |_| Tok::Unit)]
        Value(u8),
        Other,
    }
    assert_eq!(kinds::<Tok>("a3b1b0c1c0"), "Pair(3, 1) Other !InvalidValue Other !BadIndent");
    assert_eq!(kinds::<Tok>("d0d1e0e1e2"), "Other Other !BadIndent");
    assert_eq!(kinds::<Tok>("f3g4h0"), "Pair(2, 3) Named { value: 4 } Unit");
    assert_eq!([Tok::Value(0).code(), Tok::Named { value: 0 }.code()], [3, 2]);
}

#[test]
fn paths_closures_and_the_named_form() {
    fn inner<'s>(scanner: &mut Scanner<'s, Tok<'s>>) -> &'s str {
        &scanner.slice()[1..]
    }

    impl<'s> Tok<'s> {
        fn first(scanner: &mut Scanner<'s, Self>) -> &'s str {
            &scanner.slice()[..1]
        }
    }

    #[derive(Lexer, Debug, PartialEq)]
    enum Tok<'s> {
        #[regex("a.", inner)]
        #[regex("b.", priority = 9, callback = inner)]
        #[regex("c.", Tok::first, priority = 9)]
        #[regex("d.", callback = |s| { let text = s.slice(); text.trim_matches(['d', ',']) })]
        #[regex("e.", |s| -> Result<&'s str, LexError> { s.slice()[1..].parse::<u8>()?; Ok("n") })]
        Text(&'s str),
    }
    assert_eq!(
        kinds::<Tok>("a1b2c3d4e5ex"),
        r#"Text("1") Text("2") Text("c") Text("4") Text("n") !InvalidValue"#
    );
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = Vec<usize>, skip("\n", |s| { let end = s.span().end; s.extras.push(end) }))]
#[lexer(skip(" +", |s| if s.slice().len() > 2 { Err(LexError::BadIndent) } else { Ok(Skip) }, priority = 9))]
enum Counted {
    #[regex("[a-z]+", |s| s.extras.len())]
    Word(usize),
    #[token("if", |s| s.extras.clear())]
    If,
}

#[test]
fn skips_and_keywords_run_their_callbacks_once() {
    assert_eq!(
        kinds::<Counted>("a\n\nb if c   d"),
        "Word(0) Word(2) If Word(0) !BadIndent Word(0)"
    );
    let lines: Vec<String> = (0..100).map(|line| format!("Word({line})")).collect();
    assert_eq!(kinds::<Counted>("ab\n".repeat(100)), lines.join(" "));
}

#[test]
fn extras_can_be_given_and_read() {
    let mut scanner = Counted::lexer_with_extras("a\nb", vec![9]);
    assert_eq!(
        scanner.by_ref().flatten().collect::<Vec<_>>(),
        [Counted::Word(1), Counted::Word(2)]
    );
    assert_eq!(scanner.extras, [9, 2]);

    let mut stream = Counted::stream_with_extras("a\nb".as_bytes(), vec![9]);
    assert_eq!(stream.next().unwrap().unwrap().kind, Counted::Word(1));
    stream.extras_mut().clear();
    assert_eq!(stream.next().unwrap().unwrap().kind, Counted::Word(1));
    assert_eq!(stream.extras(), &[2]);
    assert_eq!(Counted::feed_with_extras(vec![4]).extras(), &[4]);
}

#[test]
fn extras_can_borrow_the_input_and_need_no_default() {
    struct Names<'s>(Vec<&'s str>);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = Names<'s>, skip " ")]
    enum Tok {
        #[regex("[a-z]+", |s| { let name = s.slice(); s.extras.0.push(name) })]
        Name,
    }
    let mut scanner = Tok::lexer_with_extras("a bc", Names(Vec::new()));
    assert_eq!(scanner.by_ref().count(), 2);
    assert_eq!(scanner.extras.0, ["a", "bc"]);
}
