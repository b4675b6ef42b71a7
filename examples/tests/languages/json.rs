//! `json` against serde_json.

use std::borrow::Cow;

use fastrand::Rng;
use maxmunch::{Lexer, Scanner};
use maxmunch_examples::json::Json;
use maxmunch_oracle::seeds;
use serde_json::Value;

use crate::common::{assert_kinds, cargo_metadata, jumble, sample};

/// The value that starts with `first`, or `None` if the tokens are not JSON.
fn parse<'s>(first: Json<'s>, rest: &mut Scanner<'s, Json<'s>>) -> Option<Value> {
    Some(match first {
        Json::Null => Value::Null,
        Json::True => true.into(),
        Json::False => false.into(),
        Json::Number(number) => number.into(),
        Json::String(text) => text.into(),
        Json::OpenBracket => parse_list(rest, Json::CloseBracket, parse)?.into(),
        Json::OpenBrace => parse_list(rest, Json::CloseBrace, parse_member)?.into_iter().collect(),
        _ => return None,
    })
}

fn parse_member<'s>(key: Json<'s>, rest: &mut Scanner<'s, Json<'s>>) -> Option<(String, Value)> {
    let (Json::String(key), Ok(Json::Colon)) = (key, rest.next()?) else { return None };
    Some((key.into(), parse(rest.next()?.ok()?, rest)?))
}

fn parse_list<'s, Item>(
    rest: &mut Scanner<'s, Json<'s>>,
    closer: Json<'s>,
    parse_item: fn(Json<'s>, &mut Scanner<'s, Json<'s>>) -> Option<Item>,
) -> Option<Vec<Item>> {
    let mut items = Vec::new();
    loop {
        match rest.next()?.ok()? {
            token if token == closer => return Some(items),
            token if items.is_empty() => items.push(parse_item(token, rest)?),
            Json::Comma => items.push(parse_item(rest.next()?.ok()?, rest)?),
            _ => return None,
        }
    }
}

fn with_floats(value: Value) -> Value {
    match value {
        Value::Number(number) => number.as_f64().into(),
        Value::Array(items) => items.into_iter().map(with_floats).collect(),
        Value::Object(map) => map.into_iter().map(|(key, item)| (key, with_floats(item))).collect(),
        other => other,
    }
}

/// Tells whether `text` is valid.
#[track_caller]
fn assert_agrees(text: &str) -> bool {
    let mut scanner = Json::lexer(text);
    let ours = scanner.next().and_then(|first| parse(first.ok()?, &mut scanner));
    let ours = ours.filter(|_| scanner.next().is_none());
    assert_eq!(ours, serde_json::from_str(text).ok().map(with_floats), "in {text:?}");
    ours.is_some()
}

#[track_caller]
fn assert_all_agree(make: impl Fn(&mut Rng) -> String) {
    let verdicts: Vec<bool> =
        seeds(5000).map(|seed| assert_agrees(&make(&mut Rng::with_seed(seed)))).collect();
    let valid = verdicts.iter().filter(|&&is_valid| is_valid).count();
    assert!(valid > 100 && verdicts.len() - valid > 100, "lopsided inputs: {valid} are valid");
}

#[test]
fn numbers_agree() {
    let parts = ["0", "1", "9", "25", "308", "18446744073709551616", "-", "+", ".", "e", "E", "٣"];
    assert_all_agree(|rng| jumble(rng, &parts, 6));
    assert!(assert_agrees(&"9".repeat(308)));
    assert!(!assert_agrees(&"9".repeat(309)));
}

#[test]
fn strings_agree() {
    let parts = [
        "a",
        "é",
        "😀",
        "sixteen letters.",
        "\x7F",
        "\x1F",
        "\0",
        "\t",
        "\n",
        "\"",
        "\\",
        "\\\\",
        "\\\"",
        "\\/",
        "\\b",
        "\\f",
        "\\n",
        "\\r",
        "\\t",
        "\\x",
        "\\u",
        "00e9",
        "\\u0000",
        "\\uFFFF",
        "\\ud83d",
        "\\uDE00",
        "\\ud83d\\ude00",
        "\\u+123",
    ];
    assert_all_agree(|rng| format!("\"{}\"", jumble(rng, &parts, 5)));
}

#[test]
fn documents_agree() {
    let parts = [
        "[", "]", "{", "}", "[]", "{\"k\":", "\"k\"", ":", ",", "1", "true", "false", "null",
        "nul", "True", " ", "\r\n", "\t", "\x0C", "\u{A0}",
    ];
    assert_all_agree(|rng| format!("[{}]", jumble(rng, &parts, 5)));
}

#[test]
fn real_documents_agree() {
    assert!(assert_agrees(&sample("json")));
    assert!(assert_agrees(cargo_metadata()));
    let value: Value = serde_json::from_str(cargo_metadata()).unwrap();
    assert!(assert_agrees(&format!("{value:#}")));
}

#[test]
fn a_string_without_escapes_is_borrowed() {
    assert!(matches!(Json::lexer("\"é\"").next(), Some(Ok(Json::String(Cow::Borrowed("é"))))));
}

#[test]
fn lexing_goes_on_after_an_error() {
    assert_kinds::<Json>(&[
        ("[oops, 1]", "OpenBracket Unrecognized@1:2 Comma Number(1.0) CloseBracket"),
        ("\"\\U\" \"a\" \"b\n1", "InvalidValue@1:1 String(\"a\") Unterminated@1:10 Number(1.0)"),
        ("1e999 \"\\ud800\" null", "InvalidValue@1:1 InvalidValue@1:7 Null"),
    ]);
}
