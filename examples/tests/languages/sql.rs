//! `sql`, as far as it can be tested without PostgreSQL.

use maxmunch::Lexer;
use maxmunch_examples::sql::Sql;

use crate::common::{assert_kinds, assert_kinds_however_cut, kinds, texts};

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
fn a_command_ends_at_a_backslash_outside_quotes() {
    let rows: [(&str, &[&str]); 8] = [
        (r"1\; 2\:a", &["1", r"\;", "2", r"\:", "a"]),
        (r"\echo a \\ 1", &[r"\echo a \\", "1"]),
        (r"\x\a b\;1", &[r"\x", r"\a b", r"\;", "1"]),
        (r#"\a '\' \\' "\\" `\\` a|b\\1"#, &[r#"\a '\' \\' "\\" `\\` a|b\\"#, "1"]),
        ("\\a 'open \\\\ 1\\\n2", &[r"\a 'open \\ 1\", "2"]),
        ("\\! a \\\\ 1\n\\sf+ f \\\\ 2", &[r"\! a \\ 1", r"\sf+ f \\ 2"]),
        ("\\o |a \\\\ 1\n\\g (b=c) |d \\\\ 2", &[r"\o |a \\ 1", r"\g (b=c) |d \\ 2"]),
        (":{?a} :a :'a'", &[":{?a}", ":", "a", ":", "'a'"]),
    ];
    for (source, expected) in rows {
        assert_eq!(texts::<Sql>(source), expected);
    }
    assert_kinds_however_cut::<Sql>(&[(
        r"\a 'b\'' \\ :{?é}\;\:",
        "MetaCommand Placeholder Semicolon Colon",
    )]);
}

/// How many blocks of rows come after `lines`. Read as SQL, a block would be a number and a command.
fn blocks_after(lines: &str) -> usize {
    let source = format!("{lines}\n{}", "1\n\\.\n".repeat(5));
    assert_kinds_however_cut::<Sql>(&[(&source, &kinds::<Sql>(&source))]);
    Sql::lexer(&source).filter(|item| *item == Ok(Sql::CopyEnd)).count()
}

#[test]
fn each_copy_from_the_client_that_is_sent_takes_a_block_of_rows() {
    let rows = [
        (0, "select copy from stdin;"),
        (0, "select 1 copy, (copy), 'a'copy, 1 ->> copy from stdin;"),
        (0, "copy (select a from stdin) to stdout;"),
        (0, "copy t from 'f' where a is distinct from stdin;"),
        (0, r"copy t to stdout \; select a from stdin;"),
        (0, r"copy t to stdout \g \\ select a from stdin;"),
        (0, r"copy t from stdin \;"),
        (0, r"copy t from stdin \r \\ ;"),
        (0, r"copy t from stdin \gdesc \\ ;"),
        (0, r"\copy (select a from stdin ) to stdout"),
        (0, r"\copy t to 'a from stdin b'"),
        (0, r"\copy t from pstdin"),
        (1, "/* a */ copy t from stdout;"),
        (1, "select 1; copy s.copy (copy) from stdin where a;"),
        (1, r"copy t from stdin \g"),
        (1, r"select 1 \gset \\ copy t from stdin \gx \echo a"),
        (1, "copy t from stdin \\;\nselect 1\n;"),
        (1, "copy t from stdin; copy (select a from stdin) to stdout; copy t to stdout;"),
        (1, r#"\COPY "a (b"from STDOUT;"#),
        (1, r#"\copy s . t (")") from stdin csv"#),
        (2, r"copy t from stdin \; copy u from stdin;"),
        (3, r"copy t from stdin; copy u from stdin \g \copy v from stdin"),
    ];
    for (blocks, lines) in rows {
        assert_eq!(blocks_after(lines), blocks, "after {lines:?}");
    }
}

#[test]
fn variants_keep_their_codes() {
    let codes = [Sql::Name, Sql::Tilde, Sql::Abort, Sql::Zone].map(|kind| kind.code());
    assert_eq!(codes, [1, 30, 31, 444]);
}
