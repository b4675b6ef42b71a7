//! `sql`, as far as it can be tested without PostgreSQL.

use maxmunch::Lexer;
use maxmunch_examples::sql::Sql;

use crate::common::{assert_kinds, texts};

#[test]
fn literals_are_one_token_each() {
    let strings = ["''", "''''", "'it''s\n'", "N'a'", r"'\'", r"U&'\00e9'", "X'1F'"];
    let escaped = [r"E'\'''\\'", "e'a' -- b\n '\\''"];
    let dollars = ["$$$$", "$$'$$", "$f$ $$ $F$ \n$f$", "$é1$$é1$", "a$b$", "$1"];
    let others = [r#""a ""b""""#, "`a``b`", "0x_1F", "0o17", "1_000.", "1.e-3"];
    let tokens = [&strings[..], &escaped, &dollars, &others].concat();
    assert_eq!(texts::<Sql>(&tokens.join(" ")), tokens);
    assert_kinds::<Sql>(&[
        ("'select' \"select\" selects", "String QuotedName Name"),
        ("'a''b", "Unterminated@1:1"),
        ("1..2 a:=b", "Number DotDot Number Name ColonEq Name"),
    ]);
}

#[test]
fn operators_end_where_postgresql_ends_them() {
    let rows: [(&str, &[&str]); 5] = [
        ("a->>b@>c", &["a", "->>", "b", "@>", "c"]),
        ("a<-1*+-2", &["a", "<", "-", "1", "*", "+", "-", "2"]),
        ("a@-b-|-c", &["a", "@-", "b", "-|-", "c"]),
        ("a@--b\n@/*c*/</d", &["a", "@", "@", "</", "d"]),
        ("?|?", &["?|?"]),
    ];
    for (source, expected) in rows {
        assert_eq!(texts::<Sql>(source), expected);
    }
}

#[test]
fn copy_data_runs_from_the_next_line_to_its_end_mark() {
    assert_kinds::<Sql>(&[
        (
            "copy t from STDIN csv; -- a\r\n'\r\n\r\n\\.a\r\n\\.\r\n1",
            "Copy Name From Name Name Semicolon CopyRow CopyRow CopyRow CopyEnd Number",
        ),
        ("\\copy t(a) from stdin\n\t'\n\\.", "MetaCommand CopyRow CopyEnd"),
        ("\\echo it's\n1", "MetaCommand Number"),
        ("copy;\nfrom stdin;\n2", "Copy Semicolon From Name Semicolon Number"),
        ("copy stdin to stdout;\n1", "Copy Name To Name Semicolon Number"),
    ]);
}

#[test]
fn variants_keep_their_codes() {
    let codes = [Sql::Name, Sql::Tilde, Sql::Abort, Sql::Zone].map(|kind| kind.code());
    assert_eq!(codes, [1, 30, 31, 444]);
}
