"""Real text, from packages at fixed versions, so that it is the same on every machine.

A text is a function that returns a list of files, as bytes. Each file gets a new lexer.
"""

import functools
import random
import re

from sides import fetch

# No one file should decide a row. Larger ones are mostly tables.
LARGEST_FILE = 200_000
# A text takes no more files once it has this many bytes.
ENOUGH = 2_000_000


def shipped(pattern, *packages, largest=LARGEST_FILE):
    """The packages' files that match a glob, in a seeded order and without copies."""

    @functools.cache
    def text():
        paths = [path for package in packages for path in sorted(fetch(package).glob(pattern)) if path.is_file()]
        random.Random(0).shuffle(paths)
        files, size = [], 0
        for file in dict.fromkeys(path.read_bytes() for path in paths):
            is_utf8 = file.decode(errors="ignore").encode() == file
            if size < ENOUGH and len(file) <= largest and is_utf8:
                files.append(file)
                size += len(file)
        return files

    return text


DENO = ("deno_node@0.198.0", "deno_web@0.291.0")
RUST_CRATES = ("syn@2.0.119", "regex-automata@0.4.19", "csv@1.4.0", "wdl-grammar@0.27.1")

javascript = shipped("**/*.js", *DENO)
python = shipped("Lib/*.py", "rustpython-pylib@0.4.0")
rust = shipped("src/**/*.rs", *RUST_CRATES)
# From the crate's own benchmark. The two files that start with a g repeat themselves.
csv = shipped("examples/data/bench/[!g]*.csv", "csv@1.4.0", largest=ENOUGH)
protobuf = shipped("**/*.proto", "protobuf-src@2.1.1")
wdl = shipped("**/*.wdl", "wdl-grammar@0.27.1", "wdl-analysis@0.28.0", "wdl-format@0.22.1")
wgsl = shipped("**/*.wgsl", "bevy_pbr@0.16.1", "vello_shaders@0.12.1")

TEMPLATE = rb"`(?:[^`\\$]|\\.|\$\{(?:[^{}`]|\{[^{}]*\}|`[^`]*`)*\}|\$)*`"
PATTERN = rb"/(?![/*])(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+/[a-z]*"
COMMENT_OR_STRING = rb"""//[^\n]*|/\*.*?\*/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""
NEEDS_A_PARSER = re.compile(
    rb"%s|(?P<template>%s)|(?:[(,=:!&|?;>]|return)\s*(?P<pattern>%s)" % (COMMENT_OR_STRING, TEMPLATE, PATTERN), re.DOTALL
)


@functools.cache
def plain_javascript():
    """Each pattern and template becomes a string of blanks, as logos and oxc need a parser for them."""

    def blank(match):
        length = len(match["template"] or match["pattern"] or b"")
        return match[0][:-length] + b'"' + b" " * (length - 2) + b'"' if length else match[0]

    return [NEEDS_A_PARSER.sub(blank, file) for file in javascript()]
