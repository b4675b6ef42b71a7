//! `dialects(…)`, `InDialect` and `TokenList::from_scanner`.

use fastrand::Rng;
use maxmunch::{Feed, InDialect, Inspect, Lexer, Scanner, Span, State, TokenCursor, TokenList};
use maxmunch_oracle::{Grammar, Oracle, seeds};
use maxmunch_tests::{AnyFeed, cut, kinds_of};

use crate::every_way::{self, text};

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(dialects(Old, Middle, New), modes(Code, Text, Field: Code), inspect)]
#[lexer(skip "[ \n]+", skip("#[^\n]*", dialect(Middle, New)))]
enum Tok {
    #[regex("[a-z]+")]
    Name,
    #[token("if")]
    If,
    #[token("await", dialect(Middle, New))]
    Await,
    #[token("<>", dialect = Old)]
    Differs,
    #[token("<>", dialect = New)]
    Diamond,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[^']+", mode = Text, dialect(Old, Middle))]
    #[regex("[^'{]+", mode = Text, dialect = New)]
    Prose,
    #[token("{", mode = Text, push = Field, dialect = New)]
    Open,
    #[token("}", mode = Field, pop, dialect = New)]
    Close,
    #[lexer(error)]
    Bad,
    #[lexer(eof)]
    End,
}

const ALL: [TokDialect; 3] = [TokDialect::Old, TokDialect::Middle, TokDialect::New];
const PARTS: &[&str] = &["a", "if", "await", " ", " ", " ", "\n", "<>", "'", "{", "}", "#", "é"];

fn newest(text: &str) -> Scanner<'_, Tok> {
    Tok::lexer(text).in_dialect(TokDialect::New)
}

fn spanned(scanner: Scanner<'_, Tok>) -> Vec<(Tok, Span)> {
    scanner.spanned().map(|(token, span)| (token.unwrap(), span)).collect()
}

fn listed(list: &TokenList<Tok>) -> Vec<(Tok, Span)> {
    list.iter().map(|(token, span)| (token.unwrap(), span)).collect()
}

#[test]
fn each_dialect_has_its_own_rules_in_every_mode() {
    use Tok::*;
    let [old, middle, new] = ALL.map(|dialect| {
        Tok::lexer("await<>'{await}'#").in_dialect(dialect).flatten().collect::<Vec<Tok>>()
    });
    assert_eq!(old, [Name, Differs, Quote, Prose, Quote, Bad, End]);
    assert_eq!(middle, [Await, Bad, Quote, Prose, Quote, End]);
    assert_eq!(new, [Await, Diamond, Quote, Open, Await, Close, Quote, End]);
    assert_eq!(TokDialect::default(), TokDialect::Old);
}

#[test]
fn the_controls_of_modes_leave_the_dialect() {
    let mut scanner = newest("{await");
    assert_eq!(scanner.mode(), TokMode::Code);
    scanner.switch_mode(TokMode::Text);
    assert_eq!((scanner.next(), scanner.mode()), (Some(Ok(Tok::Open)), TokMode::Field));
    scanner.reset_modes();
    assert_eq!(scanner.next(), Some(Ok(Tok::Await)));
}

#[test]
fn a_late_choice_holds_from_there_on() {
    let text = "await ".repeat(40);
    let mut scanner = Tok::lexer(&text);
    assert_eq!(scanner.next(), Some(Ok(Tok::Name)));
    assert!(scanner.in_dialect(TokDialect::New).take(39).all(|it| it == Ok(Tok::Await)));
}

#[test]
fn the_dialect_is_part_of_the_state() {
    let state = newest("").state();
    assert_ne!(state, State::default());
    assert_eq!(Tok::lexer("a await").resume(1, &state).next(), Some(Ok(Tok::Await)));
    assert_eq!(newest("a await").resume(1, &State::<Tok>::default()).next(), Some(Ok(Tok::Name)));
}

#[test]
fn every_front_end_agrees_with_the_oracle_in_the_first_dialect() {
    every_way::check::<Tok, Tok>(include_str!("dialects.rs"), PARTS);
}

#[test]
fn scanners_streams_and_lists_agree_with_the_oracle_in_each_dialect() {
    let mut oracle =
        Oracle::new(&Grammar::read(include_str!("dialects.rs"), "Tok").unwrap()).unwrap();
    for (seed, index) in seeds(30).zip((0..ALL.len()).cycle()) {
        let (rng, dialect) = (&mut Rng::with_seed(seed), ALL[index]);
        let mut text = text(PARTS, [30, 1500][rng.usize(..2)], seed);
        oracle.set_dialect(index);
        let expect = |text: &str| -> Vec<(Tok, Span)> {
            let lexemes = oracle.lex(text).into_iter();
            lexemes.map(|(code, span)| (Tok::from_code(code.unwrap()).unwrap(), span)).collect()
        };
        let expected = expect(&text);
        assert_eq!(spanned(Tok::lexer(&text).in_dialect(dialect)), expected);

        let fed = Feed::<Tok>::default().in_dialect(dialect).lex(&cut(text.as_bytes(), rng));
        let named = expected.iter().map(|(token, span)| (format!("{token:?}"), span.clone()));
        assert!(fed.into_iter().map(|seen| (seen.kind, seen.span)).eq(named), "{text}");

        let mut list = TokenList::from_scanner(Tok::lexer(&text).in_dialect(dialect));
        assert_eq!(listed(&list), expected);
        for at in [0, text.len() / 2, text.len()] {
            let at = (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap();
            text.insert_str(at, " await'");
            list.relex(&text, at..at, 7);
            assert_eq!(listed(&list), expect(&text));
        }
        // An edit that does not fit lexes everything again.
        let mut copy = list.clone();
        copy.relex("await<>", 0..0, 0);
        assert_eq!(listed(&copy), expect("await<>"));
    }
}

#[test]
fn peeks_and_checkpoints_keep_the_dialect() {
    let text = "await'{await}'<>";
    let mut ahead = newest(text).lookahead();
    let checkpoint = ahead.checkpoint();
    assert!(matches!(ahead.peek(6), Some(Ok(token)) if token.kind == Tok::Diamond));
    ahead.switch_mode(TokMode::Field);
    assert!(matches!(ahead.pop(), Some(Ok(token)) if token.kind == Tok::Await));
    ahead.rewind(checkpoint);
    assert_eq!(
        ahead.flatten().map(|it| (it.kind, it.span)).collect::<Vec<_>>(),
        spanned(newest(text))
    );

    let mut cursor = TokenCursor::new(newest(text));
    let checkpoint = cursor.checkpoint();
    assert_eq!((*cursor.peek(6), cursor.bump()), (Tok::Diamond, Tok::Await));
    cursor.rewind(checkpoint);
    cursor.switch_mode(TokMode::Field);
    assert_eq!((*cursor.token(), *cursor.peek(3)), (Tok::Await, Tok::Await));

    let mut ahead = Tok::stream(text.as_bytes()).in_dialect(TokDialect::New).lookahead();
    assert!(matches!(ahead.peek(3), Some(Ok(token)) if token.kind == Tok::Await));
    ahead.switch_mode(TokMode::Field);
    assert!(matches!(ahead.pop(), Some(Ok(token)) if token.kind == Tok::Await));
}

#[test]
fn a_list_takes_the_modes_and_extras_of_its_scanner() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Code, Text), extras = usize)]
    enum Counted {
        #[token("a")]
        Name,
        #[token("a", |s| s.extras += 1, mode = Text)]
        Prose,
        #[token("'", mode = Text, pop)]
        Quote,
    }
    let mut scanner = Counted::lexer_with_extras("\u{FEFF}a'a", 10);
    scanner.next();
    scanner.push_mode(CountedMode::Text).unwrap();
    let mut list = TokenList::from_scanner(scanner);
    list.relex("\u{FEFF}aa'a", 3..3, 1);
    assert_eq!(
        list.items(),
        [Counted::Prose, Counted::Prose, Counted::Quote, Counted::Name].map(Ok)
    );
    assert_eq!((*list.extras(), list.span(0)), (12, 3..4));
}

#[test]
fn each_dialect_keeps_its_fast_paths() {
    let paths = Tok::fast_paths();
    let newest = paths.split("\nmode ").find(|it| it.starts_with("Code in dialect New")).unwrap();
    let first = paths.split("\nmode ").nth(1).unwrap();
    let lacking = |text: &str| text.lines().filter(|line| line.contains(": no")).count();
    assert!(
        newest.contains("keyword hash: yes, 2") && lacking(newest) <= lacking(first),
        "{paths}"
    );
}

#[test]
fn layout_works_in_a_later_dialect() {
    #[derive(Lexer, Debug)]
    #[lexer(layout, dialects(Old, New), modes(Code, Text), unclosed = error, skip " +")]
    enum Laid<'s> {
        #[regex("[a-z]+")]
        Name(#[allow(dead_code, reason = "only printed")] &'s str),
        #[token("'", push = Text, dialect = New)]
        #[token("'", mode = Text, pop, dialect = New)]
        Quote,
        #[regex("[^'\n]+", mode = Text, dialect = New)]
        Prose,
        #[lexer(newline)]
        Newline,
        #[lexer(indent)]
        Indent,
        #[lexer(dedent)]
        Dedent,
    }
    let text = "a\n\n  ' b'\n'c\n";
    let mut feed = Feed::<Laid<'_>>::default().in_dialect(LaidDialect::New);
    let expected = r#"Name("a") Newline Indent Quote Prose Quote Newline Dedent Quote Prose !Unterminated Newline"#;
    let whole = Laid::lexer(text).in_dialect(LaidDialect::New).tokens().map(Into::into);
    assert_eq!(kinds_of(&whole.collect::<Vec<_>>()), expected);
    assert_eq!(kinds_of(&feed.lex(&text.as_bytes().chunks(1).collect::<Vec<_>>())), expected);
}
