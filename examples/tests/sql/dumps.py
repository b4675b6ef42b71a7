"""Stores awkward strings in PostgreSQL and MariaDB, dumps them, and finds them again with `lex`.

Usage: dumps.py LEX POSTGRESQL_BIN_FOLDER [FOLDER_FOR_THE_DUMPS]
"""

import pathlib
import re
import sys

from compare import compare, run_lex
from servers import mariadb, postgresql, run

STRINGS = [
    "", "it's", "''", '"', "`", "\\", "\\'", "a\\", "C:\\Users", "\\.", "a\n\\.\nb", "\\N", "\t", "\r\n",
    "$$", "$_$ $a$", "/* open", "*/", "-- a", "# a", ";", "\x1a\x08", "é 変数 🦀", "\u2028",
    "COPY t FROM stdin;\n", "\n\\connect x",
]

POSTGRESQL_SCHEMA = r"""
CREATE TABLE "odd ""name"" é" (id serial PRIMARY KEY, data jsonb DEFAULT '{"a": "it''s"}', bits bytea);
INSERT INTO "odd ""name"" é" (bits) VALUES ('\x00ff27'), (NULL);
COMMENT ON TABLE "odd ""name"" é" IS E'two\nlines, a \\ and a ''';
CREATE VIEW v AS SELECT data->>'a' AS a, data @> '{}' AND data ? 'a' AS b, B'01' AS c FROM "odd ""name"" é";
CREATE FUNCTION f(text) RETURNS text LANGUAGE plpgsql AS $body$
BEGIN -- it's
    RETURN $1 || $$'$$ || E'\'';
END $body$;
CREATE TABLE strings (s text);
"""

MARIADB_SCHEMA = r"""
CREATE DATABASE shop CHARACTER SET utf8mb4; USE shop;
CREATE TABLE `odd ``name`` é` (id int PRIMARY KEY, note text COMMENT 'it''s \\', flags bit(2) DEFAULT b'01');
CREATE VIEW v AS SELECT id <=> 1 AS a, 'it''s' AS b FROM `odd ``name`` é`;
DELIMITER ;;
CREATE TRIGGER t BEFORE INSERT ON `odd ``name`` é` FOR EACH ROW BEGIN SET @n := '*/ \''; END;;
CREATE PROCEDURE p() BEGIN SELECT @@version, "a\"b"; # it's
END;;
DELIMITER ;
CREATE TABLE strings (s text);
"""


def postgresql_dumps(programs):
    with postgresql(programs) as client:
        rows = ",".join(f"(convert_from('\\x{text.encode().hex()}', 'UTF8'))" for text in STRINGS)
        script = f"{POSTGRESQL_SCHEMA} INSERT INTO strings VALUES {rows};"
        run(programs / "psql", *client, "-X", "-v", "ON_ERROR_STOP=1", stdin=script)
        return [run(programs / "pg_dump", *client, "-E", "UTF8", form) for form in ("--create", "--inserts")]


def mariadb_dumps():
    with mariadb() as client:
        rows = ",".join(f"(X'{text.encode().hex()}')" for text in STRINGS)
        run("mariadb", *client, "--comments", stdin=f"{MARIADB_SCHEMA} INSERT INTO strings VALUES {rows};")
        dump = ["mariadb-dump", *client, "--hex-blob", "--routines"]
        return run(*dump, "--databases", "shop"), run(*dump, "--all-databases")


def unescape(text):
    meanings = {"b": "\b", "n": "\n", "r": "\r", "t": "\t", "Z": "\x1a"}
    return re.sub(r"\\(.)", lambda escape: meanings.get(escape[1], escape[1]), text)


def assert_holds_the_strings(lex, dump, language, kind, contents):
    """The tokens of this kind must include a run whose `contents` are the strings."""
    tokens, errors = run_lex(lex, dump, language)
    assert not errors, errors
    values = [unescape(token["text"][contents]) for token in tokens if token["kind"] == kind]
    assert any(values[at:at + len(STRINGS)] == STRINGS for at in range(len(values))), values


def main():
    lex, programs, *keep = sys.argv[1:]
    copied, inserted = postgresql_dumps(pathlib.Path(programs))
    shop, everything = mariadb_dumps()
    for folder in keep:
        pathlib.Path(folder, "pg_dump.sql").write_bytes(copied.encode())
        pathlib.Path(folder, "mariadb-dump.sql").write_bytes(shop.encode())

    assert_holds_the_strings(lex, copied, "sql", "CopyRow", slice(-1))
    assert compare(lex, copied, "pg_dump") == compare(lex, inserted, "pg_dump --inserts") == "agree"
    assert_holds_the_strings(lex, shop, "mysql", "String", slice(1, -1))
    # This has the server's own schemas too.
    tokens, errors = run_lex(lex, everything, "mysql")
    assert not errors, errors
    print(f"{len(STRINGS)} strings came back from each server; {len(tokens)} tokens in all of MariaDB")


if __name__ == "__main__":
    main()
