//! `mysql`: where it differs from `sql`.

use maxmunch_examples::mysql::MySql;

use crate::common::{assert_kinds, assert_kinds_however_cut, texts};

#[test]
fn literals_and_variables_are_one_token_each() {
    let tokens =
        [r"'it\'s'", r"'\\'", "'a''b'", r#""a\"""b""#, r"`a``\`", "x'1F'", "@a.b", "@@c", "2nd"];
    assert_eq!(texts::<MySql>(&tokens.join(" ")), tokens);
    assert_kinds::<MySql>(&[
        ("'me'@'host' 0x1F 1e3 \\N", "String At String Number Number Null"),
        ("@x := @@y", "UserVariable ColonEq SystemVariable"),
    ]);
}

#[test]
fn comments_are_mysqls() {
    assert_kinds::<MySql>(&[
        ("1 # it's\n2 -- it's\n--\r\n3 --", "Number Number Number"),
        ("1--1", "Number Minus Minus Number"),
        ("/* /* */ 1 */", "Number Star Slash"),
        (
            "/*!50003 set '*/' /* a */ 1*/;",
            "OpenVersioned Set String Number CloseVersioned Semicolon",
        ),
    ]);
}

#[test]
fn digits_after_a_name_and_its_dot_start_a_name() {
    assert_kinds_however_cut::<MySql>(&[
        ("s.2024_total s.1e3 s.0x1F", "Name Dot Name Name Dot Name Name Dot Name"),
        ("db.1.2 a$.5 é.5", "Name Dot Name Dot Name Name Dot Name Name Dot Name"),
        ("s.1e+3 s.x'a'", "Name Dot Name Plus Number Name Dot Name String"),
        (".5 div .5e3-.5 1.5 1.e3", "Number Name Number Minus Number Number Number"),
    ]);
}

#[test]
fn a_delimiter_ends_the_token_before_it() {
    let words = [("END", "Name"), ("null", "Null"), ("0x1F", "Number"), ("@a", "UserVariable")];
    for delimiter in ["$$", "$$$", "$", "$end$", "//", ";;", "%%", "@@", "|", "#", "##"] {
        for (word, kind) in words {
            let source = format!("DELIMITER {delimiter}\n{word}{delimiter}\ndelimiter ;\na$$;");
            let expected = format!("Name Delimiter {kind} Delimiter Name Semicolon Name Semicolon");
            assert_kinds_however_cut::<MySql>(&[(&source, &expected)]);
        }
    }
    let source = "\\d '$$' a$b $c d$ @e$ '$$' /* $$ */ # $$\n@@f$$g";
    let expected = ["\\d", "'$$'", "a$b", "$c", "d$", "@e$", "'$$'", "@@f", "$$", "g"];
    assert_eq!(texts::<MySql>(source), expected);
}

#[test]
fn delimiter_is_a_command_only_at_the_start_of_a_statement() {
    assert_kinds_however_cut::<MySql>(&[
        ("select\ndelimiter $$\na$$", "Select Name Name Name"),
        ("(\ndelimiter int)", "OpenParen Name Name CloseParen"),
        ("-- a\n  delimiter $$\na$$", "Name Delimiter Name Delimiter"),
        ("use shop\ndelimiter $$\na$$", "Use Name Name Delimiter Name Delimiter"),
        ("delimiter \n1", "Name Number"),
        ("delimiter ##\n# it's\n1##", "Name Delimiter Number Delimiter"),
        (
            "delimiter $$\n/*!1 a*/b$$",
            "Name Delimiter OpenVersioned Name CloseVersioned Name Delimiter",
        ),
    ]);
}
