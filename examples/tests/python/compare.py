"""Compares `lex python --json` with the tokenize of the Python that runs this: 3.11 or 3.13.

Usage: compare.py LEX (--stdlib | --odd | --f-strings | PATH...)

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

Since 3.12 tokenize is the compiler's own lexer, and gives the parts of f-strings. `lex` is then run
with `--dialect`. An f-string's text is compared with each `{{` and `}}` as one brace, and tokenize's
empty texts are dropped. That tokenize takes any punctuation for an operator, so files that do not
compile are left out too.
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

VERSION = "%d.%d" % sys.version_info[:2]
HAS_PARTS = VERSION != "3.11"

LAYOUT = {
    tokenize.NEWLINE: "Newline",
    tokenize.INDENT: "Indent",
    tokenize.DEDENT: "Dedent",
    tokenize.ENDMARKER: "Eof",
}
LAYOUT_KINDS = set(LAYOUT.values())
LITERALS = {tokenize.NUMBER: "Number", tokenize.STRING: "String"}
if HAS_PARTS:
    LITERALS |= {getattr(tokenize, f"FSTRING_{part.upper()}"): f"FString{part}" for part in ("Start", "Middle", "End")}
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
            elif kind not in DROPPED and text:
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
            text = token["text"]
            if kind == "FStringMiddle" and text.endswith(("{{", "}}")):
                text = text[:-1]
            tokens.append((literal, text, token["line"], token["column"]))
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
    dialect = ["--dialect", VERSION] if HAS_PARTS else []
    run = subprocess.run([lex, "python", "--json", *dialect], input=source, capture_output=True)
    found = found_tokens(run.stdout)
    if found == expected and run.returncode == 0:
        return "agree"
    if HAS_PARTS and not compiles(source):
        return "refused by the compiler"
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


TEXT = r"""a é # : ! = ' '' " "" {{ }} \\ \' \" \N{BULLET} \N \ ~ \~ ~~""".split() + [" ", "~  "]


def odd_f_string(rng, depth=0):
    """Perhaps a valid one, with `~` for a line break."""
    def field():
        inner = odd_f_string(rng, depth + 1) if depth < 2 else "a"
        value = rng.choice(["a", "a!=b", "a[1:2]", "(a:=1)", " {1:2} ", "(lambda:1)", "'}'", '"{"', "~ a #}~", inner])
        spec = "".join(rng.choices(["=5", ">", "#x", "!", ":", " ", "{a}", "{a:{b}}", "\\N{BULLET}", "\\n"], k=2))
        # `lex` takes no format as raw.
        spec = spec.replace("\\N", "") if "r" in prefix.lower() else spec
        return "{" + value + rng.choice(["", "=", "!r", " = !s"]) + rng.choice(["", "", ":", ":" + spec]) + "}"

    prefix, quote = rng.choice(["f", "F", "rf", "fR"]), rng.choice("'\"") * rng.choice([1, 3])
    parts = (field() if rng.random() < 0.3 else rng.choice(TEXT) for _ in range(rng.randint(0, 5)))
    return prefix + quote + "".join(parts) + quote


def f_string_program(rng):
    line_break = rng.choice(["\n", "\r\n"])
    lines = (rng.choice([" a = %s~", " a(%s,~b)~"]) % odd_f_string(rng) for _ in range(40))
    valid = (line for line in lines if compiles(f"if a:~{line}".replace("~", "\n")))
    return ("if a:~" + "".join(valid)).replace("~", line_break).encode()


def compiles(source):
    with warnings.catch_warnings(action="ignore"):
        try:
            return bool(compile(source, "odd", "exec"))
        except (SyntaxError, ValueError):
            return False


def corpus(arguments):
    if arguments == ["--odd"]:
        programs = (odd_program(random.Random(seed)) for seed in range(600))
        return [source for source in programs if compiles(source)]
    if arguments == ["--f-strings"]:
        return [f_string_program(random.Random(seed)) for seed in range(300)]
    if arguments == ["--stdlib"]:
        root = pathlib.Path(sysconfig.get_path("stdlib"))
        return [path for path in sorted(root.rglob("*.py")) if "site-packages" not in path.parts]
    paths = map(pathlib.Path, arguments)
    return [file for path in paths for file in (path.rglob("*.py") if path.is_dir() else [path])]


def main():
    if VERSION not in ("3.11", "3.13"):
        sys.exit("this needs Python 3.11 or 3.13. For `cargo test`, name 3.11 in PYTHON.")
    lex, *arguments = sys.argv[1:]
    with multiprocessing.Pool() as pool:
        verdicts = pool.imap_unordered(functools.partial(compare, lex), corpus(arguments), 4)
        counts = collections.Counter(verdicts)
    print(", ".join(f"{count} {verdict}" for verdict, count in counts.most_common()))
    if counts["differ"] or counts["agree"] <= 0.9 * counts.total():
        sys.exit(1)


if __name__ == "__main__":
    main()
