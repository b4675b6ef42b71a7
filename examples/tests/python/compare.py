"""Compares `lex python --json` with Python 3.11's tokenize.

Usage: compare.py LEX (--stdlib | --odd | PATH...)

Layout tokens are compared by their order, and all others by class, text, line and column too.
Two kinds of input are left out, and counted:

- Files that Python cannot decode.
- Files that tokenize does not accept: it raises, or yields an ERRORTOKEN. A few are valid Python,
  because tokenize takes names to be `\\w+`, which lacks the combining marks of XID_Continue.

No file of the standard library differs. Other code can where tokenize departs from CPython's
compiler, which `lex` follows:

- tokenize gives a NEWLINE for a line of only a backslash that is followed by a blank line.
- It gives no last NEWLINE if the last line has no line break and starts with `#`, even in a string
  or after a backslash.
- It lets through ambiguous tabs, a lone CR in a string, and names such as `x²`.
"""

import collections
import functools
import io
import json
import multiprocessing
import pathlib
import random
import subprocess
import sys
import sysconfig
import tokenize
import warnings

LAYOUT = {
    tokenize.NEWLINE: "Newline",
    tokenize.INDENT: "Indent",
    tokenize.DEDENT: "Dedent",
    tokenize.ENDMARKER: "Eof",
}
LAYOUT_KINDS = set(LAYOUT.values())
LITERALS = {tokenize.NUMBER: "Number", tokenize.STRING: "String"}
LITERAL_KINDS = set(LITERALS.values())
DROPPED = {tokenize.COMMENT, tokenize.NL, tokenize.ENCODING}


def expected_tokens(source):
    """Returns None if tokenize does not accept the source."""
    tokens = []
    try:
        for kind, text, (line, column), _, _ in tokenize.tokenize(io.BytesIO(source).readline):
            if kind == tokenize.ERRORTOKEN:
                return None
            if kind in LAYOUT:
                tokens.append(LAYOUT[kind])
            elif kind not in DROPPED:
                tokens.append((LITERALS.get(kind), text, line, column + 1))
    except (SyntaxError, tokenize.TokenError):
        return None
    return tokens


def found_tokens(output):
    tokens = []
    for token in json.loads(b"[" + b",".join(output.splitlines()) + b"]"):
        kind = token["kind"]
        if kind in LAYOUT_KINDS:
            tokens.append(kind)
        else:
            literal = kind if kind in LITERAL_KINDS else None
            tokens.append((literal, token["text"], token["line"], token["column"]))
    return tokens


def is_decodable(source):
    try:
        source.decode(tokenize.detect_encoding(io.BytesIO(source).readline)[0])
        return True
    except (SyntaxError, UnicodeDecodeError):
        return False


def compare(lex, item):
    """Takes a path or a program's bytes, and returns a verdict."""
    source = item if isinstance(item, bytes) else item.read_bytes()
    if not is_decodable(source):
        return "not decodable"
    expected = expected_tokens(source)
    if expected is None:
        return "refused by tokenize"
    run = subprocess.run([lex, "python", "--json"], input=source, capture_output=True)
    found = found_tokens(run.stdout)
    if found == expected and run.returncode == 0:
        return "agree"
    pairs = zip(found + [None], expected + [None])
    difference = next((pair for pair in pairs if pair[0] != pair[1]), None)
    print(f"{item}: (lex, tokenize) = {difference}\n{run.stderr.decode()[:500]}", flush=True)
    return "differ"


ATOMS = r'''
    a é größe 変数 _ match True ... 0 00 0_0 1_000 0x_fF 0O17 0b1 1. .5 09.5 1e5 1_0.0_1E-1_0 07j 1.J
    '' "" '\'' "\\" '#' b'a' Rb'\"' bR"é" f'{a!r:>{b}}' FR"{a}" U'é' """""" """"a"""
    """a\"""" 'a\~b' """~~#a~\~b""" (~) [a,#b~~a] {a:a~,} (a:=1) 1..real
'''.split()
OPERATORS = "+ - * ** / // % @ << >> & | ^ < > <= >= == != ,".split() + [" if a else ", " or "]
GAPS = ["", "", "", " ", "\t", "\f", "\\~", " \\~\t"]
BLANK_LINES = ["~", "   ~", "\f~", "#é~", "\t  # \\~", "  \f #~"]


def odd_program(rng):
    """Bytes of a program, probably valid, with `~` standing for a line break until the end."""
    def join(*parts):
        return "".join(part + rng.choice(GAPS) for part in parts[:-1]) + parts[-1]

    def expression():
        return join(rng.choice(ATOMS), rng.choice(OPERATORS), rng.choice(ATOMS))

    def block(indent, depth):
        text = ""
        for _ in range(rng.randint(1, 3)):
            text += "".join(rng.choices(BLANK_LINES, k=rng.randint(0, 2)))
            text += rng.choice(["", "", "", "\f", "  \f"]) + indent
            if depth < 3 and rng.random() < 0.4:
                text += join("if ", expression(), ":", "~")
                text += block(indent + rng.choice([" ", "    ", "\t"]), depth + 1)
            else:
                assign = rng.choice(["=", "//=", "**=", ">>=", "@=", ";"])
                text += join("a", assign, expression()) + rng.choice(["~", " ~", "#a~", ";~"])
        return text

    text = rng.choice(["", "\ufeff"]) + block("", 0)
    text = rng.choice([text, text[:-1], text + "  ", text + " #a", text + "~\f"])
    return text.replace("~", rng.choice(["\n", "\r\n"])).encode()


def compiles(source):
    with warnings.catch_warnings(action="ignore"):
        try:
            return bool(compile(source, "odd", "exec"))
        except SyntaxError:
            return False


def corpus(arguments):
    if arguments == ["--odd"]:
        programs = (odd_program(random.Random(seed)) for seed in range(600))
        return [source for source in programs if compiles(source)]
    if arguments == ["--stdlib"]:
        root = pathlib.Path(sysconfig.get_path("stdlib"))
        return [path for path in sorted(root.rglob("*.py")) if "site-packages" not in path.parts]
    paths = map(pathlib.Path, arguments)
    return [file for path in paths for file in (path.rglob("*.py") if path.is_dir() else [path])]


def main():
    if sys.version_info[:2] != (3, 11):
        sys.exit("this needs Python 3.11: later versions split f-strings. Name it in PYTHON.")
    lex, *arguments = sys.argv[1:]
    with multiprocessing.Pool() as pool:
        verdicts = pool.imap_unordered(functools.partial(compare, lex), corpus(arguments), 4)
        counts = collections.Counter(verdicts)
    print(", ".join(f"{count} {verdict}" for verdict, count in counts.most_common()))
    if counts["differ"] or counts["agree"] <= 0.9 * counts.total():
        sys.exit(1)


if __name__ == "__main__":
    main()
