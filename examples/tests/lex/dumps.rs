//! Excerpts of the dumps that `tests/sql/dumps.py` got from PostgreSQL 15 and MariaDB 10.11.

use crate::{assert_has, lex, objects};

fn texts(language: &str, dump: &str, kind: &str) -> Vec<String> {
    let path = format!("{}/tests/dumps/{dump}.sql", env!("CARGO_MANIFEST_DIR"));
    let tokens = objects(&lex(&[language, &path, "--json"], "").clean());
    let of_kind = tokens.iter().filter(|token| token["kind"] == kind);
    of_kind.map(|token| token["text"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn pg_dump_is_read_with_its_rows_and_function_bodies() {
    let rows = texts("sql", "pg_dump", "CopyRow");
    assert_eq!(rows.len(), 28);
    assert_eq!(rows[2..5], ["\n", "it's\n", "''\n"]);
    let body = "$_$\nBEGIN -- it's\n    RETURN $1 || $$'$$ || E'\\'';\nEND $_$";
    assert!(texts("sql", "pg_dump", "String").contains(&body.to_owned()));
    assert!(texts("sql", "pg_dump", "MetaCommand").contains(&r"\connect postgres".to_owned()));
}

#[test]
fn mariadb_dump_is_read_with_its_rows_and_triggers() {
    let strings = texts("mysql", "mariadb-dump", "String");
    for expected in [r"'it\'s'", r"'a\\'", "'/* open'", "'# a'", r"'*/ \''", r#""a\"b""#] {
        assert!(strings.contains(&expected.to_owned()), "no {expected} in {strings:?}");
    }
}

#[test]
fn raw_binary_data_in_a_dump_gets_the_option_that_avoids_it() {
    let run = lex(&["mysql"], b"INSERT INTO t VALUES ('a\xFF\xD8');\n");
    assert_has(&run.stderr, &["1:25: invalid UTF-8", "--hex-blob"]);
}

#[test]
fn the_help_names_each_dialect() {
    assert_has(&lex(&["--help"], "").clean(), &["PostgreSQL", "MySQL and MariaDB"]);
}
