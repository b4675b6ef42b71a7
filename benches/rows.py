"""The rows of the table."""

import dataclasses
import fnmatch
import functools
import sys
import typing

import generated
import texts
from agreement import same_or_finer_spans, same_spans, same_tokens
from sides import derived, hand_written, published, recognizer


@dataclasses.dataclass
class Row:
    group: str
    name: str
    about: str
    # None if the row times the build instead.
    text: typing.Callable | None
    ours: typing.Callable
    peer_name: str
    peer: typing.Callable
    check: typing.Callable = same_tokens


# The package, its text, and what its lexer needs besides logos.
PUBLISHED = [
    ("candid_parser@0.4.1", "Candid, generated", generated.candid, 'lalrpop-util = { version = "0.20", default-features = false }'),
    ("jrsonnet-lexer@0.5.0-pre98", "Jsonnet, generated", generated.jsonnet),
    ("lelwel@0.10.4", "grammars, generated", generated.lelwel, 'codespan-reporting = "0.13"'),
    ("ll-sparql-parser@3.7.0", "short SPARQL queries, generated", generated.sparql, 'rowan = "0.17"'),
    ("ludtwig-parser@0.11.0", "Twig, generated", generated.twig, 'rowan = "0.17"'),
    ("mitex-lexer@0.2.4", "TeX, generated", generated.tex),
    ("partiql-parser@0.15.0", "PartiQL, generated", generated.partiql, 'partiql-common = "=0.15.0"', 'thiserror = "2"'),
    ("planus-lexer@1.3.0", "FlatBuffers, generated", generated.flatbuffers, 'derive_more = { version = "2", features = ["is_variant"] }'),
    ("protox-parse@0.10.0", "Protocol Buffers", texts.protobuf, 'miette = "7"', 'thiserror = "2"'),
    ("wasm-wave@0.264.0", "short calls, generated", generated.wave),
    ("wdl-grammar@0.27.1", "WDL", texts.wdl, 'codespan-reporting = "0.13"', 'indexmap = "2"', 'rowan = "0.17"',
     'strum = { version = "0.28", features = ["derive"] }'),
    ("wgsl-parse@0.4.0", "WGSL", texts.wgsl, 'annotate-snippets = "0.12"', 'derive_more = { version = "2", features = ["full"] }',
     'itertools = "0.14"', 'lalrpop-util = "0.22"', 'lexical = { version = "7", features = ["format", "power-of-two"] }',
     'thiserror = "2"', 'wgsl-types = "=0.4.0"'),
    ("yara-x-parser@1.25.0", "YARA, generated", generated.yara),
]

# The name, what it stands for, and its features in `spellings.rs`.
SPELLINGS = [
    ("plain", "no fields"),
    ("discriminants", "explicit discriminants, with a gap", "discriminants"),
    ("line-breaks", "line breaks are tokens", "line-breaks"),
    ("any-case", "keywords in any case", "any-case"),
    ("bytes", "on bytes", "bytes"),
    ("borrowed", "`&str` fields", "borrowed"),
    ("u64", "`&str` fields and a `u64`", "borrowed", "u64"),
    ("counted-lines", "a skip's callback counts lines", "counted-lines"),
    ("repr", "`&str` fields, `#[repr(u8)]`", "borrowed", "repr"),
    ("rc", "strings hold an `Rc<str>`", "borrowed", "rc"),
    ("strings", "strings hold a `String`, numbers a `u64`", "borrowed", "strings", "u64"),
    ("string-names", "names hold a `String` too", "borrowed", "strings", "u64", "string-names"),
    ("constants", "keywords and operators carry a constant", "constants"),
]

OXC = ['oxc_parser = { version = "=0.146.0", default-features = false, features = ["benchmarking"] }',
       'oxc_allocator = "=0.146.0"', 'oxc_span = "=0.146.0"']

# The enum in `examples/src`, its text, the peer, the tokens that only one side has, and the peer's packages.
LANGUAGES = [
    ("JavaScript", texts.plain_javascript, "oxc_parser", r"/\*|#!", *OXC),
    ("Python", texts.python, "ruff_python_parser", "#", 'ruff_python_parser = "=0.0.10"', 'ruff_text_size = "=0.0.10"'),
    ("Rust", texts.rust, "ra-ap-rustc_lexer", "(?!)", 'ra-ap-rustc_lexer = "=0.140.0"'),
    ("Toml", generated.toml, "toml_parser", "(?!)", 'toml_parser = { version = "=1.1.7", features = ["simd"] }'),
    ("Csv", texts.csv, "csv", ",", 'csv = "=1.4.0"'),
]

FRONT_ENDS = {"scanner": "a scanner", "lookahead": "a look-ahead", "list": "a `TokenList`", "stream": "a stream"}

LATIN, GREEK = "abcdefghijklmnopqrstuvwxyz", "αβψδεφγηιξκλμνοπάρστθωςχυζ"
KEYWORDS = r"""use crate::Lexer;
#[derive(Lexer)]
#[lexer(skip " +")]
pub enum Keywords {
#[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,
#[token(".")] Dot,
%s}
"""

spelling = functools.partial(derived, "benches/lexers/spellings.rs", "JavaScript")
json = functools.partial(derived, "benches/lexers/json.rs", "Json")
css = functools.partial(derived, "benches/lexers/css.rs", "Css")


def example(enum, reader):
    return derived(f"examples/src/{enum.lower()}.rs", enum, reader)


def keywords(options="", letters=LATIN):
    words = [first + second for first in generated.WORDS[:15] for second in generated.WORDS[15:25]]
    words = [word.translate(str.maketrans(LATIN, letters)) for word in words]
    rules = "".join(f'#[token("{word}"{options})] Keyword{number},\n' for number, word in enumerate(words))
    return derived(lambda: KEYWORDS % rules, "Keywords")


def all_rows():
    for package, about, text, *dependencies in PUBLISHED:
        name, version = package.split("@")
        ours, peer = (published(package, dependencies, on_logos) for on_logos in (False, True))
        yield Row("published", name, f"{version}: {about}", text, ours, "logos", peer)

    plain = texts.plain_javascript
    for name, about, *features in SPELLINGS:
        ours, peer = (spelling("scanner", *features, on_logos=on_logos) for on_logos in (False, True))
        yield Row("enums", f"enum-{name}", about, plain, ours, "logos", peer)

    for enum, text, peer_name, ignored, *dependencies in LANGUAGES:
        peer, check = hand_written(peer_name, *dependencies), same_or_finer_spans(ignored)
        for reader, about in FRONT_ENDS.items():
            yield Row("languages", f"{enum.lower()}-{reader}", about, text, example(enum, reader), peer_name, peer, check)

    row = functools.partial(Row, "programs")
    yield row("json-scanner", "JSON, generated", generated.json, json(), "logos", json(on_logos=True))
    yield row("json-list", "the same, as a `TokenList`", generated.json, json("list"), "logos, collected", json("collect", on_logos=True))

    row = functools.partial(Row, "ourselves")
    for cursor, about in (("cursor", "a parser for JavaScript, on a `TokenCursor`"), ("lookahead", "the same, on a `Lookahead`")):
        yield row(f"parser-{cursor}", about, texts.javascript, recognizer(cursor), "a slot", recognizer("slot"))
    yield row("keywords-not-after", "keywords are `not_after` a dot", plain, spelling("scanner", "not-after"), "`enum-plain`", spelling(), same_spans)
    yield row("parentheses-as-modes", "parentheses are modes too", plain, spelling("scanner", "not-after", "modes"), "`enum-plain`", spelling(), same_spans)
    for enum, text in (("JavaScript", texts.javascript), ("Toml", generated.toml), ("Csv", texts.csv)):
        yield row(f"list-of-{enum.lower()}", "a `TokenList`", text, example(enum, "list"), "collecting", example(enum, "collect"))
    yield row("list-of-css", "the same, with values by callbacks", generated.css, css("list"), "collecting", css("collect"))

    row = functools.partial(Row, "builds")
    yield row("build-plain", "`enum-plain`", None, spelling(), "logos", spelling(on_logos=True))
    yield row("build-not-after", "150 keywords, `not_after` a dot", None, keywords(", not_after(Dot)"), "plain ones", keywords())
    yield row("build-greek", "150 keywords in Greek", None, keywords(letters=GREEK), "Latin ones", keywords())


def select(words):
    """The rows that any of the words names, or all if there are none."""
    rows = list(all_rows())
    names = lambda word, row: word == row.group or fnmatch.fnmatchcase(row.name, word)
    for word in words:
        if not any(names(word, row) for row in rows):
            sys.exit(f"{word!r} names no row; --list shows the names")
    return [row for row in rows if not words or any(names(word, row) for word in words)]
