//! The diagram, the table and the trace of `#[lexer(inspect)]`.

use maxmunch::{Inspect, Lexer};

#[rustfmt::skip]
#[derive(Lexer)]
#[lexer(inspect, modes(Code, Text), skip r"\s+")]
enum Script {
    #[token("if", ignore(case))] If,
    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name,
    #[regex(r"[0-9]+\.", not_followed_by = r"\.")] Float,
    #[regex("(?m)^#.*")] Directive,
    #[group(start = "/*", end = "*/", skip)] Comment,
    #[token("\"", push = Text)] #[token("\"", mode = Text, pop)] Quote,
    #[regex(r#"[^"\\]+"#, mode = Text)] Prose,
}

/// The labels of a diagram as Graphviz reads them, with a space for a line break.
fn labels(dot: &str) -> Vec<String> {
    let mut labels = Vec::new();
    let mut letters = dot.chars();
    while letters.any(|letter| letter == '"') {
        let mut label = String::new();
        loop {
            match letters.next().unwrap() {
                '"' => break,
                '\\' => label.push(match letters.next().unwrap() {
                    'n' => ' ',
                    letter @ ('"' | '\\') => letter,
                    other => panic!("Graphviz gives `\\{other}` a meaning"),
                }),
                letter => {
                    assert!(!letter.is_control());
                    label.push(letter);
                }
            }
        }
        assert!(letters.as_str().starts_with([',', ']', ';', ' ']), "after {label}");
        assert_eq!(label.matches('&').count(), label.matches("&amp;").count());
        labels.push(label.replace("&amp;", "&"));
    }
    labels
}

#[track_caller]
fn assert_labels(dot: &str, expected: &[&str]) {
    let labels = labels(dot);
    for label in expected {
        assert!(labels.iter().any(|it| it == label), "no `{label}` in {labels:#?}");
    }
    assert!(labels.iter().all(|label| label.chars().count() < 100), "{labels:#?}");
}

#[test]
fn a_diagram_names_classes_modes_and_conditions() {
    let classes = ["0-9", "XID_Continue", "XID_Continue except F f", r#"not " \"#, r"\s"];
    let states = ["If", "Float not before .", "Quote push Text", "Comment runs to */ skipped"];
    let starts = ["mode Code", "mode Text", r"at the start or after \n"];
    assert_labels(Script::dot(), &[&classes[..], &states, &starts].concat());
}

#[test]
fn awkward_characters_stay_text() {
    #[rustfmt::skip]
    #[derive(Lexer)]
    #[lexer(inspect, skip "\"\n\\\\N&lt;\u{1B}")]
    enum Tok {
        #[token("\\\0\u{7F}\u{202E}")] Controls,
        #[group(start = "<", end = "\"]; \\G\r")] Group,
        #[regex(r"[\p{L}&&\p{Age=6.0}&&\p{Cased}]")] Scattered,
    }
    let skip = r#"skip "\n\\N&lt;\u{1b}"#;
    let group = r#"Group runs to "]; \G\r"#;
    assert_labels(Tok::dot(), &["\"", "\\", "&", r"\x00", r"\x7F", "U+202E", skip, group]);
    assert!(!Tok::table().contains(|it: char| it == '\u{202E}' || it.is_control() && it != '\n'));

    #[derive(Lexer)]
    #[lexer(inspect, utf8 = false)]
    enum Bytes {
        #[regex(b"[\x80-\xBF](?s:.)")]
        Pair,
    }
    assert_labels(Bytes::dot(), &[r"\x80-\xBF", "any byte"]);
}

#[test]
fn a_table_has_a_row_for_each_state() {
    #[rustfmt::skip]
    #[derive(Lexer)]
    #[lexer(inspect)]
    enum Tok {
        #[token("if")] If,
        #[regex("[a-z]+")] Name,
        #[regex(r"[0-9]+\.[0-9]")] Tenths,
    }
    let expected = "\
state | . 0-9 #1 f i | accepts
------+--------------+--------
>   1 | .   2  3 3 4 |
    2 | 5   2  . . . |
 *  3 | .   .  3 3 3 | Name
 *  4 | .   .  3 6 3 | Name
    5 | .   7  . . . |
 *  6 | .   .  3 3 3 | If (beats Name)
 *  7 | .   .  . . . | Tenths

   #1  a-e g h j-z
";
    assert_eq!(Tok::table().get(..expected.len()), Some(expected));
}

#[test]
fn a_trace_explains_each_cut() {
    let trace: Vec<String> =
        Script::trace("if 12.. /* */\"名\n").map(|it| it.to_string()).collect();
    let expected = r#"
1:1      if␣
         ==*           [Code] If, which beats Name on priority
1:3      ␣1
         =*            [Code] skip \s+
1:4      12..
         ---*          [Code] no rule matches: an error of 4 bytes
1:8      ␣/
         =*            [Code] skip \s+
1:9      /*␣
         -=*           [Code] Comment, and takes 3 bytes more
1:14     "名
         =*            [Code] Quote
1:15     名\n
         = =           [Text] Prose"#;
    assert_eq!(trace.join("\n"), expected.trim_start());
}
