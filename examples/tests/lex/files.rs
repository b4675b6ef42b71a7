//! Files as people save them.

use crate::{LANGUAGES, assert_has, lex, objects, sample};

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}

/// Kinds, lines and columns. A mark at the very end has no place that all forms of a file share.
#[track_caller]
fn outline(args: &[&str], input: impl AsRef<[u8]>) -> Vec<String> {
    let tokens = objects(&lex(&[args, &["--json"]].concat(), input).clean());
    let is_mark = |kind: &str| matches!(kind, "Newline" | "Dedent" | "Eof");
    let last = tokens.iter().rposition(|token| !is_mark(token["kind"].as_str().unwrap()));
    let describe = |(index, token): (usize, &serde_json::Value)| match Some(index) > last {
        true => token["kind"].to_string(),
        false => format!("{} {}:{}", token["kind"], token["line"], token["column"]),
    };
    tokens.iter().enumerate().map(describe).collect()
}

#[test]
fn every_form_gives_the_clean_files_tokens() {
    for language in LANGUAGES {
        let clean = sample(language);
        let marked = format!("\u{FEFF}{clean}");
        let forms: [(&str, &[&str], Vec<u8>); 10] = [
            ("BOM", &[], marked.clone().into()),
            ("UTF-16LE", &[], utf16(&marked, u16::to_le_bytes)),
            ("UTF-16BE", &[], utf16(&marked, u16::to_be_bytes)),
            ("CRLF", &[], clean.replace('\n', "\r\n").into()),
            ("CR", &[], clean.replace('\n', "\r").into()),
            ("no last line break", &[], clean.trim_end().into()),
            ("Latin-1", &["--encoding", "latin-1"], latin1(&clean)),
            ("unmarked LE", &["--encoding", "UTF_16_LE"], utf16(&clean, u16::to_le_bytes)),
            ("unmarked BE", &["--encoding", "utf-16be"], utf16(&clean, u16::to_be_bytes)),
            ("a BOM against --encoding", &["--encoding", "latin1"], marked.into()),
        ];
        let expected = outline(&[language], &clean);
        for (form, options, bytes) in forms {
            // In these a lone CR is no line break, so the first comment would take the whole file.
            if form == "CR" && matches!(language, "go" | "mysql" | "rust") {
                continue;
            }
            if form == "CR" && language == "toml" {
                assert_has(&lex(&[language], bytes).stderr, &[":1:20: a line ends in CR alone"]);
                continue;
            }
            let mut found = outline(&[&[language], options].concat(), bytes);
            // In these the line break is a token like any other.
            if form == "no last line break" && matches!(language, "csv" | "toml") {
                found.push(r#""Newline""#.into());
            }
            assert_eq!(found, expected, "{language} with {form}");
        }
    }
}

#[test]
fn latin1_read_as_utf8_names_the_cause_and_the_option() {
    let message = lex(&["python"], latin1("a = 1\nb = 2 # café\n")).only_error();
    assert_has(&message, &["invalid UTF-8", "<stdin>:2:12", "# caf\u{FFFD}", "--encoding latin1"]);
    let run = lex(&["json"], latin1("[\"café\",\nnull"));
    assert!(run.stdout.ends_with("2:1 Null \"null\"\n"));
    assert_has(&run.only_error(), &["<stdin>:1:6: invalid UTF-8"]);
    for language in LANGUAGES {
        let run = lex(&[language], latin1(&sample(language)));
        assert_eq!(run.status, 1);
        assert!(
            run.stderr.lines().next().unwrap().ends_with("invalid UTF-8"),
            "{language}: {}",
            run.stderr
        );
    }
}

#[test]
fn python_obeys_a_coding_line() {
    let rows: [(&[u8], &[u8], &str); 9] = [
        (b"# -*- coding: latin-1 -*-\n", b"\xE9\x80", "é\u{80}"),
        (b"#!/bin/python \xE9\r\n # vim: set fileencoding=cp1252 :\r\n", b"\xE9\x80", "é€"),
        (b"\r\x0C#coding:\tKOI8_R\r", b"\xD1", "я"),
        (b"# coding=cp932\n", b"\x95\x5C", "表"),
        (b"# coding: iso-8859-15\n", b"\xA4", "€"),
        (b"# coding: utf-8-unix\n", b"\xC3\xA9", "é"),
        // These are too late to count.
        (b"\n\n# coding: latin-1\n", b"\xC3\xA9", "é"),
        (b"a # coding: latin-1\n# coding: latin-1\n", b"\xC3\xA9", "é"),
        (b"\xEF\xBB\xBF# coding: latin-1\n", b"\xC3\xA9", "é"),
    ];
    for (head, body, expected) in rows {
        let output = lex(&["python", "--json"], [head, b"'", body, b"'"].concat()).clean();
        let string = objects(&output).into_iter().find(|token| token["kind"] == "String").unwrap();
        assert_eq!(string["text"], format!("'{expected}'"));
    }
    let overruled = lex(&["python", "--encoding", "utf-8"], "# coding: latin-1\né").clean();
    assert!(overruled.starts_with("2:1 Name \"é\""));
}

#[test]
fn a_coding_line_that_cannot_be_obeyed_is_named() {
    for name in ["uft-8", "utf-16"] {
        let message = lex(&["python"], format!("#!\n# coding: {name}")).only_error();
        assert_has(&message, &["<stdin>:2:11", name, "--encoding"]);
    }
}

#[test]
fn damaged_utf16_is_a_located_error() {
    let bytes = [&utf16("\u{FEFF}[1,", u16::to_le_bytes)[..], b"\x00\xD8]\x00"].concat();
    assert_has(&lex(&["json"], bytes).only_error(), &["<stdin>:1:4", "not valid", "--encoding"]);
}

#[test]
fn unmarked_utf16_gets_one_message() {
    let mostly_not_ascii = format!("// {}\nfn main() {{}}", "一つの注釈 комментарий".repeat(9));
    for text in [sample("rust"), "{}".into(), mostly_not_ascii] {
        let little = lex(&["rust"], utf16(&text, u16::to_le_bytes));
        assert_eq!(little.stdout, "");
        assert_has(&little.only_error(), &["UTF-16", "--encoding utf-16le"]);
        let big = lex(&["rust"], utf16(&text, u16::to_be_bytes));
        assert_has(&big.only_error(), &["UTF-16", "--encoding utf-16be"]);
    }
}

#[test]
fn a_few_nul_bytes_are_not_utf16() {
    assert_eq!(lex(&["rust"], "\"\0\" \"\0\" \"\0\"").clean().lines().count(), 3);
    assert_eq!(lex(&["rust", "--encoding", "utf-8"], "\"\0a\0b\0\"").clean().lines().count(), 1);
}

#[test]
fn utf32_is_named() {
    for text in ["\u{FEFF}[1]", "[1]"] {
        for to_bytes in [u32::to_le_bytes, u32::to_be_bytes] {
            let bytes: Vec<u8> = text.chars().map(u32::from).flat_map(to_bytes).collect();
            assert_has(&lex(&["json"], bytes).only_error(), &["UTF-32"]);
        }
    }
}

#[test]
fn an_empty_file_has_no_tokens_but_the_end() {
    for empty in [&b""[..], b"\xEF\xBB\xBF", b"\xFF\xFE"] {
        assert_eq!(lex(&["json"], empty).clean(), "");
        assert_eq!(lex(&["python"], empty).clean(), "1:1 Eof \"\"\n");
    }
}

#[test]
fn a_missing_file_and_a_folder_are_named() {
    assert_has(&lex(&["json", "missing.json"], "").only_error(), &["cannot read missing.json"]);
    assert_has(&lex(&["json", "samples"], "").only_error(), &["cannot read samples", "folder"]);
}

#[test]
fn csv_with_another_separator_gets_a_warning() {
    for source in ["id;price\n1;2,5\n", "\u{FEFF}sep=;\r\na;b", "id\tprice\n", "a|b"] {
        let run = lex(&["csv"], source);
        assert_eq!((run.status, run.stderr.lines().count()), (0, 1));
        assert_has(&run.stderr, &["warning: <stdin>:1:1: ", "only a comma separates fields"]);
    }
    lex(&["csv"], "\"a;b\",c;d\ne;f,g").clean();
}
