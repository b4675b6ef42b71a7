"""Compares the layout of `lex python --json` with that of CPython's compiler, on generated files.

Usage: layout.py LEX

Each file is statements and `if`s, with any mix of spaces, tabs, form feeds, backslashes and comments
around them. Both sides must find the same nesting, or both must refuse the file. `tokenize` cannot
be the judge here, as it departs from the compiler in just these corners.
"""

import ast
import collections
import functools
import json
import multiprocessing
import random
import subprocess
import sys

FILES = 6000

# `~` stands for a line break.
STEPS = [" ", "  ", "    ", "\t", " \t", "        "]
ODD_BLANKS = [" ", "  ", "\t", "\f", "\\~", "\\~", " \\~", "\\~ "]
SIMPLE = ["a", "a", "a", "a \\~ .b", "(a~\t\\~)", "a # \\", "a \\~", "'''~'''"]
HEADERS = ["if a:", "if a:", "if \\~a:", "if a: # b", "if (~ a):\f", "if a: \\~"]


def odd_file(rng):
    def blanks(most):
        return "".join(rng.choices(ODD_BLANKS, k=rng.randint(1, most)))

    def indentation(indent):
        cut = rng.randint(0, len(indent))
        return rng.choice([indent] * 9 + [
            "\\~" + indent, "\\~\\~" + indent, indent + "\\~" + blanks(2), indent[:cut] + "\\~" + indent,
            blanks(2) + "\f" + indent, blanks(3), indent.expandtabs(),
        ])

    def block(indent, depth):
        for _ in range(rng.randint(1, 2)):
            if rng.random() < 0.25:
                yield blanks(3) + rng.choice(["", "# a", "#\\"])
            is_header = depth < 3 and rng.random() < 0.5
            yield indentation(indent) + rng.choice(HEADERS if is_header else SIMPLE)
            if is_header:
                yield from block(indent + rng.choice(STEPS), depth + 1)

    text = "~".join(block("", 0)) + rng.choice(["~", "~", "", "~" + blanks(2), "~ # a"])
    return text.replace("~", rng.choice(["\n", "\n", "\r\n", "\r"])).encode()


def compiled(source):
    """The nesting, as in `[s[s]]s` for a statement after an `if`; None if it is refused."""
    def nesting(body):
        return "".join(f"[{nesting(node.body)}]" if isinstance(node, ast.If) else "s" for node in body)

    # Given bytes that end in CRLF, the compiler adds a line break that a file would not get.
    try:
        return nesting(ast.parse(source.replace(b"\r\n", b"\n")).body)
    except SyntaxError:
        return None


def lexed(lex, source):
    """The same from the tokens. Like the parser, it wants a block after each `if`, and only there."""
    run = subprocess.run([lex, "python", "--json"], input=source, capture_output=True)
    if run.returncode != 0:
        assert run.returncode == 1, run
        return None
    nesting, line, needs_block = "", [], False
    for kind in (json.loads(token)["kind"] for token in run.stdout.splitlines()):
        if needs_block != (kind == "Indent"):
            return None
        needs_block = False
        if kind == "Newline":
            assert line, f"an empty logical line in {source}"
            needs_block = line[0] == "If"
            nesting, line = nesting + ("[" if needs_block else "s"), []
        elif kind == "Dedent":
            nesting += "]"
        elif kind != "Indent":
            line.append(kind)
    return nesting


def compare(lex, seed):
    source = odd_file(random.Random(seed))
    found, expected = lexed(lex, source), compiled(source)
    if found != expected:
        print(f"{source}: lex has {found}, the compiler {expected}", flush=True)
        return "differ"
    return "refused by both" if found is None else "agree"


def main():
    with multiprocessing.Pool() as pool:
        counts = collections.Counter(pool.imap_unordered(functools.partial(compare, sys.argv[1]), range(FILES), 20))
    print(", ".join(f"{count} {verdict}" for verdict, count in counts.most_common()))
    if counts["differ"] or min(counts["agree"], counts["refused by both"]) < FILES / 10:
        sys.exit(1)


if __name__ == "__main__":
    main()
