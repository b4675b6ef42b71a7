"""Runs scripts through psql and the mariadb client, and compares what they send with `lex`'s tokens.

Usage: clients.py LEX POSTGRESQL_BIN_FOLDER

Every script must run without an error, so the servers vouch for the SQL. Each piece below is tried
alone, and then random runs of them, in which one piece's state could spoil the next.
"""

import pathlib
import random
import re
import sys
import tempfile

from pglast.parser import scan

from compare import NOT_SQL, run_lex
from servers import mariadb, postgresql, run

# A piece is some whole lines. Each `@` stands for the rows that psql reads after the line before it.
PSQL_PIECES = r"""
SELECT 1\; SELECT 'two';
SELECT 1\:\:text, :{?colour}, :{?1é_};
\echo a \\ SELECT 'it''s';
\echo a\echo b\\SELECT 1;
\echo '\\ \' ''' "\\ '" `echo '\\'` \\ SELECT 1;
\echo a \; SELECT 1;
\echo a|b \\ SELECT 1;
\x\\SELECT 1 \g \\ SELECT 2 \gx \x
SELECT 1 AS a \gset p_ \\ SELECT 2;
\! true \\ it is no SQL
\h abort \\ it's no SQL
SELECT 1 \g |cat >/dev/null # \\ it's no SQL
SELECT 1 \g (format=csv) |cat >/dev/null # \\ it's no SQL
\o |cat >/dev/null # \\ it's no SQL ↵ \o
SELECT copy FROM stdin;
SELECT 1 AS a, copy b FROM stdin;
SELECT ↵ copy ↵ FROM stdin \g
SELECT'a'copy FROM stdin;
COPY (SELECT copy FROM stdin) TO stdout;
COPY stdin TO stdin;
COPY u FROM '/dev/null' WHERE a IS DISTINCT FROM stdin;
COPY t TO stdout \; SELECT 1 FROM stdin;
COPY t TO stdout \g ↵ SELECT 1 FROM stdin;
\copy (SELECT 1 FROM stdin ) to stdout
\copy t from program 'true from stdin \\ '
COPY t FROM stdin; @
/* a */ copy ↵ t (a) ↵ FROM ↵ STDOUT ↵ WITH (FORMAT text) WHERE a > ''; -- it's @
COPY copy (copy) FROM stdin; @
COPY public.copy (copy) FROM stdin; @
COPY t FROM stdin \g @
COPY t FROM stdin \gx \echo a \\ SELECT 1; @
COPY t FROM stdin \echo a ↵ ; @
COPY t FROM stdin \; ↵ SELECT 1 ↵ ; @
SELECT 1 \; COPY t FROM stdin \; COPY t FROM stdin; @ @
COPY t FROM stdin; COPY t FROM stdout; SELECT copy FROM stdin; COPY t FROM stdin \g @ @ @
COPY t FROM stdin; COPY t TO stdout; COPY (SELECT 1 FROM stdin) TO stdout; @
COPY t FROM stdin; SELECT 1, @ 2;
COPY t FROM stdin; \copy t from stdin @ @
\COPY t(a)FROM STDOUT; @
\copy "t"from stdin with (format text) @
\copy public."t" ("a") from stdin @
"""
TABLES = """
CREATE TABLE t (a text); CREATE TABLE stdin (copy text);
CREATE TABLE copy (copy text); CREATE TABLE u (a text, stdin text);
"""


def psql_script(pieces):
    """Each `↵` is a line break. The rows differ, so that none can pass for another."""
    text = "".join(piece.replace(" ↵ ", "\n") + "\n" for piece in pieces)
    text = re.sub(" @", lambda rows: f"\nit's row {rows.start()}; \\\\\n\\.\n", text)
    return text.replace("\\.\n\n", "\\.\n")


def psql_agrees(lex, psql, script):
    with tempfile.NamedTemporaryFile("r") as log:
        run(*psql, "-c", "TRUNCATE t, copy", "-L", log.name, "-f", "-", stdin=script)
        queries = re.findall(r"\*+ QUERY \*+\n(.*?)\n\*+\n", log.read(), re.DOTALL)[1:]
    # `\copy` makes up a statement, with two blanks after its first word.
    sql = "\n".join(query for query in queries if not query.startswith("COPY  "))
    sent = "".join(sql[token.start:token.end + 1] for token in scan(sql) if "COMMENT" not in token.name)
    stored = run(*psql, "-c", "COPY (SELECT a FROM t UNION ALL TABLE copy) TO stdout")

    tokens, errors = run_lex(lex, script)
    substituted = {"Placeholder": "FALSE", "Semicolon": ";", "Colon": ":"}
    found = "".join(substituted.get(it["kind"], it["text"]) for it in tokens if it["kind"] not in NOT_SQL)
    rows = [token["text"] for token in tokens if token["kind"] == "CopyRow"]
    return not errors and found == sent and sorted(rows) == sorted(stored.splitlines(keepends=True))


DELIMITERS = ["$$", "$$$", "$", "$end$", "//", ";;", "%%", "@@", "|", "#", "##"]
# Each ends in a token that a delimiter could join.
STATEMENTS = [
    "BEGIN NOT ATOMIC SELECT 1; END", "SELECT 1", "SELECT 1.5", "SELECT 0x1F", "SELECT NULL", "SELECT 1 AS é",
    "SELECT @a.b + 1", "SELECT s.1e3 FROM s", "SELECT 1 FROM s WHERE s.order",
    "SELECT '$$ // ; #' /* $$ | */", "SELECT 1 AS\ndelimiter ", "SELECT\ndelimiter FROM s",
]
# The server says whether these are names: it has such columns, and gives 7 for each.
QUALIFIED = [
    "s.2024_total", "s.1e3", "s.123", "s.0x1F", "shop.s.123", "shop.1.123", "a$.1e3", "é€.123",
    "s.1e+0", "s.x'alias'",
]
COLUMNS = ", ".join(f"7 AS `{name}`" for name in "2024_total 1e3 123 0x1F order 1e x delimiter".split())
VIEWS = "".join(f"CREATE VIEW `{name}` AS SELECT {COLUMNS};" for name in ["s", "1", "a$", "é€"])


def mariadb_script(rng, delimiters):
    lines = []
    for delimiter in delimiters:
        command = rng.choice(["DELIMITER {}", "  delimiter  '{}'", "\\d {}", "-- a\nDelimiter {}"])
        lines.append(command.format(delimiter))
        statements = [*STATEMENTS, "SELECT @a", "SELECT @@version"]
        if delimiter == "@@":
            statements.pop()
        if "$" not in delimiter or "$$" in delimiter:
            statements.append("SELECT 1 AS a$b")
        if "$" not in delimiter:
            statements.append("SELECT 1 AS a$$")
        for statement in rng.sample(statements, len(statements)):
            if delimiter != ";" or ";" not in statement:
                lines.append(statement + rng.choice(["", "", " ", "\n"]) + delimiter)
    return "\n".join(lines) + "\n"


def mariadb_agrees(lex, client, script):
    """The client must send the same statements as lie between `lex`'s delimiters."""
    echoed = run("mariadb", *client, "--verbose", "shop", stdin=script)
    sent = [re.sub(r"\s", "", text) for text in re.findall(r"-{14}\n(.*?)\n-{14}\n", echoed, re.DOTALL)]
    tokens, errors = run_lex(lex, script, "mysql")
    found, statement, end, tokens = [], "", "Semicolon", iter(tokens)
    for token in tokens:
        if not statement and token["text"].lower() in ("delimiter", "\\d"):
            end = "Semicolon" if next(tokens)["text"].strip("'") == ";" else "Delimiter"
        elif token["kind"] == end:
            found.append(statement)
            statement = ""
        else:
            statement += re.sub(r"\s", "", token["text"])
    return not errors and not statement and found == sent


def is_read_as_names(lex, client, column):
    table = column.rpartition(".")[0].rpartition(".")[2]
    assert run("mariadb", *client, "-N", "shop", stdin=f"SELECT {column} FROM `{table}`") == "7\n", column
    tokens, errors = run_lex(lex, column, "mysql")
    parts = [token["kind"] for token in tokens]
    expected = ["Name", *["Dot", "Name"] * column.count(".")]
    return not errors and parts[:len(expected)] == expected


def main():
    lex, programs = sys.argv[1], pathlib.Path(sys.argv[2])
    rng, verdicts = random.Random(1), []
    with postgresql(programs) as client:
        psql = [programs / "psql", *client, "-X", "-q", "-v", "ON_ERROR_STOP=1"]
        run(*psql, stdin=TABLES)
        pieces = PSQL_PIECES.strip().splitlines()
        runs = [[piece, "SELECT 'the end';"] for piece in pieces] + [rng.choices(pieces, k=20) for _ in range(20)]
        verdicts += [(script, psql_agrees(lex, psql, script)) for script in map(psql_script, runs)]
    with mariadb() as client:
        run("mariadb", *client, stdin=f"CREATE DATABASE shop; USE shop; {VIEWS}")
        runs = [[delimiter, ";"] for delimiter in DELIMITERS] + [rng.choices(DELIMITERS, k=5) for _ in range(10)]
        scripts = [mariadb_script(rng, delimiters) for delimiters in runs]
        verdicts += [(script, mariadb_agrees(lex, client, script)) for script in scripts]
        verdicts += [(column, is_read_as_names(lex, client, column)) for column in QUALIFIED]
    differing = [script for script, agrees in verdicts if not agrees]
    for script in differing:
        print(f"differs: {script!r}")
    print(f"{len(verdicts) - len(differing)} agree, {len(differing)} differ")
    sys.exit(1 if differing else 0)


if __name__ == "__main__":
    main()
