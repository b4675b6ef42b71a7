//! Grammars without layout, against the oracle, which reads their source.

use fastrand::Rng;
use maxmunch::{LexError, Lexer, Span};
use maxmunch_examples::{
    c::C, csv::Csv, go::Go, javascript::JavaScript, mysql::MySql, sql::Sql, template::Template,
    toml::Toml,
};
use maxmunch_oracle::{Fault, Grammar, Oracle, seeds};

use crate::callbacks::lex_with_callbacks;
use crate::common::{Example, jumble, mangle, read, sample};

fn oracle(language: &str, name: &str) -> (Grammar, Oracle) {
    let grammar = Grammar::read(&read(&format!("src/{language}.rs")), name).unwrap();
    let oracle = Oracle::new(&grammar).unwrap();
    (grammar, oracle)
}

#[track_caller]
fn assert_agrees<'s, T: Example<'s>>((grammar, oracle): &(Grammar, Oracle), source: &'s str) {
    let fault = |error| match error {
        LexError::Unrecognized => Fault::Unrecognized,
        LexError::Unterminated => Fault::Unterminated,
        LexError::InvalidValue => Fault::InvalidValue,
        other => panic!("{other} in {source:?}"),
    };
    let found: Vec<(Result<u16, Fault>, Span)> = T::lexer(source)
        .spanned()
        .map(|(result, span)| (result.map(|kind| kind.code()).map_err(fault), span))
        .collect();
    assert_eq!(found, lex_with_callbacks(grammar, oracle, source.as_bytes()), "in {source:?}");
}

fn inputs(language: &str) -> impl Iterator<Item = String> {
    let sample = sample(language);
    seeds(100).map(move |seed| mangle(&mut Rng::with_seed(seed), &sample))
}

fn sql_keywords() -> Vec<(Sql, &'static str)> {
    let literals = (0..).map_while(Sql::from_code).filter_map(|kind| {
        let literal = kind.name().strip_prefix('`')?.strip_suffix('`')?;
        literal.starts_with(char::is_alphabetic).then_some((kind, literal))
    });
    literals.collect()
}

fn in_any_case(rng: &mut Rng, word: &str) -> String {
    word.chars().map(|c| if rng.bool() { c.to_ascii_uppercase() } else { c }).collect()
}

#[test]
fn sql_agrees() {
    let (oracle, rng) = (oracle("sql", "Sql"), &mut Rng::with_seed(maxmunch_oracle::base_seed()));
    inputs("sql").for_each(|source| assert_agrees::<Sql>(&oracle, &source));
    for (_, keyword) in sql_keywords() {
        let word = in_any_case(rng, keyword);
        let (cut, tail) =
            (&word[..word.len() - 1], jumble(rng, &["s", "_", "$", "é", "1", "'"], 2));
        let lookalike = word.replace('s', "ſ").replace('K', "\u{212A}").replace('_', "\x7F");
        assert_agrees::<Sql>(&oracle, &format!("{cut} {lookalike}.{word}{tail}"));
    }
}

#[test]
fn c_agrees() {
    let oracle = oracle("c", "C");
    inputs("c").for_each(|source| assert_agrees::<C>(&oracle, &source));
}

#[test]
fn go_agrees() {
    let oracle = oracle("go", "Go");
    inputs("go").for_each(|source| assert_agrees::<Go>(&oracle, &source));
}

#[test]
fn toml_agrees() {
    let oracle = oracle("toml", "Toml");
    inputs("toml").for_each(|source| assert_agrees::<Toml>(&oracle, &source));
}

#[test]
fn csv_agrees() {
    let oracle = oracle("csv", "Csv");
    inputs("csv").for_each(|source| assert_agrees::<Csv>(&oracle, &source));
}

#[test]
fn javascript_agrees() {
    let oracle = oracle("javascript", "JavaScript");
    inputs("javascript").for_each(|source| assert_agrees::<JavaScript>(&oracle, &source));
}

#[test]
fn mysql_agrees() {
    let oracle = oracle("mysql", "MySql");
    inputs("mysql").for_each(|source| assert_agrees::<MySql>(&oracle, &source));
}

#[test]
fn template_agrees() {
    let oracle = oracle("template", "Template");
    inputs("template").for_each(|source| assert_agrees::<Template>(&oracle, &source));
}

#[test]
fn sql_has_400_keywords_in_any_case() {
    let (keywords, rng) = (sql_keywords(), &mut Rng::with_seed(maxmunch_oracle::base_seed()));
    assert!(keywords.len() >= 400, "only {}", keywords.len());
    for (kind, keyword) in keywords {
        let source = format!("{keyword} {} {}", keyword.to_uppercase(), in_any_case(rng, keyword));
        assert_eq!(Sql::lexer(&source).collect::<Vec<_>>(), [Ok(kind); 3], "in {source}");
    }
}
