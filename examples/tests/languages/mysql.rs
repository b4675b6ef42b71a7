//! `mysql`: where it differs from `sql`.

use maxmunch_examples::mysql::MySql;

use crate::common::{assert_kinds, texts};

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
