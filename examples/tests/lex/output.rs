//! Tokens on standard output.

use serde_json::json;

use crate::{CONTROLS, LANGUAGES, assert_printable, lex, objects, sample, scratch_file};

#[test]
fn a_line_has_position_kind_value_and_text() {
    let expected = r#"1:1 OpenBracket "["
1:2 String("é") "\"\\u00e9\""
1:10 Comma ","
2:2 Number(10.0) "1e1"
"#;
    assert_eq!(lex(&["json"], "[\"\\u00e9\",\n 1e1").clean(), expected);
}

#[test]
fn json_offsets_count_bytes_and_columns_characters() {
    let output = lex(&["rust", "--json"], "\n é fn").clean();
    let expected = [
        json!({"kind": "Ident", "text": "é", "start": 2, "end": 4, "line": 2, "column": 2}),
        json!({"kind": "Fn", "text": "fn", "start": 5, "end": 7, "line": 2, "column": 4}),
    ];
    assert_eq!(objects(&output), expected);
}

#[test]
fn every_language_reads_a_file_as_it_reads_a_pipe() {
    for language in LANGUAGES {
        // Several reads long.
        let source = sample(language) + &" ".repeat(65_400) + "\n" + &sample(language).repeat(3);
        let piped = lex(&[language, "--json"], &source).clean();
        let path = scratch_file(&format!("long.{language}"), &source);
        assert_eq!(lex(&[language, &path, "--json"], "").clean(), piped);
        assert_eq!(lex(&[language, "-"], &source).clean().lines().count(), piped.lines().count());
        assert!(piped.lines().count() > 40);
        for token in objects(&piped) {
            let [start, end] = ["start", "end"].map(|key| token[key].as_u64().unwrap() as usize);
            assert_eq!(token["text"], source[start..end]);
            assert!(token["kind"].as_str().unwrap().chars().all(char::is_alphanumeric));
        }
    }
}

#[test]
fn control_characters_are_escaped() {
    let source = format!("\"{CONTROLS}\t\r\n\0\"");
    for args in [&["rust"][..], &["template"], &["rust", "--trace"], &["msl", "--tree"]] {
        assert_printable(&lex(args, &source).clean());
    }
    let output = lex(&["rust", "--json"], &source).clean();
    assert_printable(&output);
    assert_eq!(objects(&output)[0]["text"], source);
}
