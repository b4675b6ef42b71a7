//! `toml` against toml_parser. Its lexer does not tell keys from values, so its parser is the judge.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use maxmunch::{Lexer, Span};
use maxmunch_examples::toml::Toml;
use maxmunch_oracle::seeds;
use serde_json::Value;
use toml_parser::decoder::{Encoding, ScalarKind};
use toml_parser::parser::{Event, EventKind, parse_document};
use toml_parser::{ParseError, Source};

use crate::common::{assert_kinds, cargo_metadata, files, jumble, mangle, sample};

type Tokens = Vec<(Toml, Span)>;

fn ours(source: &str) -> Option<Tokens> {
    Toml::lexer(source).spanned().map(|(item, span)| Some((item.ok()?, span))).collect()
}

/// `None` if the text is not TOML.
fn theirs(text: &str) -> Option<Tokens> {
    use Toml::*;
    let (source, mut events) = (Source::new(text), Vec::<Event>::new());
    let (mut tokens, mut error) = (Vec::new(), None::<ParseError>);
    parse_document(&source.lex().into_vec(), &mut |event| events.push(event), &mut error);
    for event in events {
        let (raw, span) = (source.get(event)?, event.span().start()..event.span().end());
        let string = event.encoding().map(|encoding| match encoding {
            Encoding::BasicString => BasicString,
            Encoding::LiteralString => LiteralString,
            Encoding::MlBasicString => MultilineBasicString,
            Encoding::MlLiteralString => MultilineLiteralString,
        });
        let kind = match event.kind() {
            EventKind::Whitespace => continue,
            EventKind::Error => return None,
            EventKind::StdTableOpen | EventKind::ArrayTableOpen | EventKind::ArrayOpen => {
                OpenBracket
            }
            EventKind::StdTableClose | EventKind::ArrayTableClose | EventKind::ArrayClose => {
                CloseBracket
            }
            EventKind::InlineTableOpen => OpenBrace,
            EventKind::InlineTableClose => CloseBrace,
            EventKind::KeySep => Dot,
            EventKind::KeyValSep => Equals,
            EventKind::ValueSep => Comma,
            EventKind::Comment => {
                raw.decode_comment(&mut error);
                Comment
            }
            EventKind::Newline => {
                raw.decode_newline(&mut error);
                Newline
            }
            EventKind::SimpleKey => {
                raw.decode_key(&mut (), &mut error);
                string.unwrap_or(BareKey)
            }
            // It leaves the digits of floats and dates for its caller to check.
            EventKind::Scalar => {
                let mut value = String::new();
                match raw.decode_scalar(&mut value, &mut error) {
                    ScalarKind::String => string?,
                    ScalarKind::Boolean(_) => Boolean,
                    ScalarKind::Integer(radix) => {
                        i128::from_str_radix(&value, radix.value()).map(|_| Integer).ok()?
                    }
                    ScalarKind::Float => value.parse::<f64>().map(|_| Float).ok()?,
                    ScalarKind::DateTime => {
                        value.parse::<toml_datetime::Datetime>().map(|_| DateTime).ok()?
                    }
                }
            }
        };
        match kind {
            OpenBracket | CloseBracket => tokens.extend(span.map(|at| (kind, at..at + 1))),
            _ => tokens.push((kind, span)),
        }
    }
    error.is_none().then_some(tokens)
}

/// Tells whether the text is TOML, and so could be compared.
#[track_caller]
fn agrees(source: &str) -> bool {
    let Some(expected) = theirs(source) else { return false };
    assert_eq!(ours(source), Some(expected), "in {source:?}");
    true
}

#[test]
fn the_files_of_this_workspaces_dependencies_agree() {
    let metadata: Value = serde_json::from_str(cargo_metadata()).unwrap();
    let mut compared = 0;
    for package in metadata["packages"].as_array().unwrap() {
        if package["source"].is_null() {
            continue;
        }
        let folder = Path::new(package["manifest_path"].as_str().unwrap()).parent().unwrap();
        // `Cargo.toml.orig` is the manifest as its author wrote it.
        for path in [files(folder, "toml"), files(folder, "orig")].concat() {
            compared += usize::from(fs::read_to_string(path).is_ok_and(|text| agrees(&text)));
        }
    }
    assert!(compared > 100, "only {compared}");
}

#[test]
fn the_sample_and_its_mangled_parts_agree() {
    let sample = sample("toml");
    assert!(agrees(&sample) && agrees(&format!("\u{FEFF}{}", sample.replace('\n', "\r\n"))));
    let mut compared = 0;
    for seed in seeds(500) {
        let text = mangle(&mut Rng::with_seed(seed), &sample);
        compared += text.split_inclusive('\n').filter(|line| agrees(line)).count();
    }
    assert!(compared > 1000, "only {compared}");
}

/// Both must find the same values good, after `=` and in an array.
#[test]
fn generated_values_are_good_or_bad_alike() {
    let number = &[
        "0", "1", "7", "9", "_", ".", "e", "E", "+", "-", "0x", "0o", "0b", "f", "inf", "nan",
        "true",
    ][..];
    let date = &[
        "1979-05-27",
        "2000-13-01",
        "2000-12-32",
        "T",
        "t",
        " ",
        "07:32",
        "24:00",
        "23:59:60",
        ":61",
        ".5",
        "Z",
        "-08:00",
        "+00:60",
    ][..];
    let text = &[
        "a",
        "é",
        "\u{85}",
        " ",
        "\t",
        "\n",
        "\r\n",
        "\r",
        "\x7F",
        "\0",
        "#",
        "\"",
        "'",
        "\\",
        "\\\"",
        "\\e",
        "\\q",
        "\\x4",
        "1",
        "\\u00e9",
        "\\uD7FF",
        "\\ud800",
        "\\U0000DFFF",
        "\\U0010FFFF",
        "\\U00110000",
    ][..];
    let shapes =
        [("", number), ("", date), ("\"", text), ("'", text), ("\"\"\"", text), ("'''", text)];
    for (quote, parts) in shapes {
        let mut good = 0;
        for seed in seeds(3000) {
            let value = format!("{quote}{}{quote}", jumble(&mut Rng::with_seed(seed), parts, 4));
            for (source, len) in [(format!("a = {value}"), 3), (format!("a = [{value}]"), 5)] {
                let is_good = agrees(&source);
                let is_one_value = ours(&source).is_some_and(|tokens| {
                    tokens.len() == len && source[tokens[len / 2 + 1].1.clone()] == value
                });
                assert!(is_good || !is_one_value, "accepted {source:?}");
                good += usize::from(is_good && is_one_value);
            }
        }
        assert!(good > 200, "only {good} good values of {quote} {parts:?}");
    }
}

#[test]
fn a_bad_value_is_one_error() {
    for value in
        ["007", "1.2.3", "trueish", "1__0", "2000-13-01", r#""\q""#, r#""""\q"""""#, "'''\0''''"]
    {
        let source = format!("a = {value}\n'b'");
        assert_kinds::<Toml>(&[(&source, "BareKey Equals InvalidValue@1:5 Newline LiteralString")]);
    }
}
