"""Compares `lex sql --json` with PostgreSQL's own scanner, from the package pglast.

Usage: compare.py LEX (--odd | PATH...)

Tokens are compared by class and place. psql's commands and COPY data never reach the scanner, so
their plainest forms are blanked out first. `lex` has no say in that, so any SQL that it takes for a
command or a row is a difference. clients.py checks the other forms, with psql itself. Input that the
scanner refuses is counted and left out. The differences that src/sql.rs lists are evened out here.
"""

import collections
import json
import pathlib
import random
import re
import subprocess
import sys

from pglast.parser import ParseError, scan

CLASSES = {
    "SCONST": "String", "USCONST": "String", "BCONST": "String", "XCONST": "String",
    "ICONST": "Number", "FCONST": "Number", "PARAM": "Placeholder",
}
NOT_SQL = {"MetaCommand", "CopyRow", "CopyEnd"}
# As pg_dump and extensions write them: commands that have a line to themselves, and rows.
FOR_PSQL = re.compile(r"^(?:\\[a-z][^\\\n]*)+$|^COPY .* FROM stdin;\n(?P<rows>(?:.*\n)*?\\\.)$", re.MULTILINE)
LINE_GAP = re.compile(r"[ \t\v\f]*((--[^\r\n]*)?[\r\n][ \t\v\f]*)+")


def run_lex(lex, source, language="sql"):
    """The tokens, each with its `at` in characters, and what `lex` wrote to standard error."""
    data = source.encode()
    run = subprocess.run([lex, language, "--json"], input=data, capture_output=True)
    assert run.returncode == (1 if run.stderr else 0), run
    tokens, offset, at = [json.loads(line) for line in run.stdout.splitlines()], 0, 0
    for token in tokens:
        at += len(data[offset:token["start"]].decode())
        offset, token["at"] = token["start"], at
    return tokens, run.stderr.decode()


def expected_tokens(source):
    """Returns None if the scanner refuses the source."""
    try:
        scanned = scan(source)
    except ParseError:
        return None
    tokens = []
    for token in scanned:
        text = source[token.start:token.end + 1]
        if text == "\\" and source[token.end + 1:token.end + 2] in (";", ":"):
            continue  # psql drops it
        if token.name == "UNKNOWN" or text in ("$", "\\"):
            return None
        if token.name not in ("SQL_COMMENT", "C_COMMENT"):
            start = token.start
            if text in (";", ":") and source[start - 1:start] == "\\":
                start -= 1
            if text[0] == "'" and source[start - 1:start] in ("n", "N") and tokens[-1][1] == start - 1:
                start = tokens.pop()[1]
            tokens.append((CLASSES.get(token.name), start, token.end + 1))
    return tokens


def found_tokens(source, lexed):
    tokens = []
    for token in lexed:
        kind, text, start = token["kind"], token["text"], token["at"]
        if kind in NOT_SQL:
            continue
        if text[0] == "'" and tokens:
            previous, previous_start, end = tokens[-1]
            if previous == "String" and source[end - 1] == "'" and LINE_GAP.fullmatch(source, end, start):
                tokens[-1] = (previous, previous_start, start + len(text))
                continue
        kind = kind if kind in CLASSES.values() and text != "?" else None
        tokens.append((kind, start, start + len(text)))
    return tokens


def only_sql(source):
    """The same text at the same places, with blanks for what psql keeps from the scanner."""
    at = 0
    while found := FOR_PSQL.search(source, at):
        start, end = found.span("rows" if found["rows"] else 0)
        # The scanner refuses a text that ends inside a string or a comment.
        if expected_tokens(source[:found.start()]) is not None:
            source = source[:start] + " " * (end - start) + source[end:]
        at = found.start() + 1
    return source


def compare(lex, source, name):
    lexed, errors = run_lex(lex, source)
    expected = expected_tokens(only_sql(source))
    if expected is None:
        return "refused by the scanner"
    found = found_tokens(source, lexed)
    if found == expected and not errors:
        return "agree"
    pairs = zip(found + [None], expected + [None])
    difference = next((pair for pair in pairs if pair[0] != pair[1]), None)
    print(f"{name}: (lex, scanner) = {difference}\n{errors[:500]}", flush=True)
    return "differ"


ATOMS = r"""
    a é a$1 a$$ e x n u select 0 1. .5 1.5e-3 1.e3 1_000 0x_1F 0o17 0b1 1..2 $1 :: := ( ) , . [ ] ; \;
    '' 'a''b' '\' E'\'' e'\\' E'a''\n' E'\u00e9' B'01', X'1F', N'é' U&'\00e9' "a""b" U&"a" "'"
    $$$$ $$'$$ $a$$$;$a$ $é_1$$é$é_1$ $a$$A$$a$ /*/**/*/ /*'*/
""".split()
SYMBOLS = "++--**//<>=~!@#%^&|?"
GAPS = ["", " ", " ", " ", "\n", "\r\n", "\t", " -- '\n", "\n\n  "]


def odd_source(rng):
    def part():
        if rng.random() < 0.4:
            return "".join(rng.choices(SYMBOLS, k=rng.randint(1, 5)))
        return rng.choice(ATOMS)

    return "".join(part() + rng.choice(GAPS) for _ in range(8))


def corpus(arguments):
    if arguments == ["--odd"]:
        sources = (odd_source(random.Random(seed)) for seed in range(3000))
        return [(source, repr(source)) for source in sources if expected_tokens(source)]
    paths = map(pathlib.Path, arguments)
    files = [file for path in paths for file in (path.rglob("*.sql") if path.is_dir() else [path])]
    return [(file.read_bytes().decode(), file) for file in sorted(files)]


def main():
    lex, *arguments = sys.argv[1:]
    counts = collections.Counter(compare(lex, *item) for item in corpus(arguments))
    print(", ".join(f"{count} {verdict}" for verdict, count in counts.most_common()))
    if counts["differ"] or counts["agree"] <= 0.9 * counts.total():
        sys.exit(1)


if __name__ == "__main__":
    main()
