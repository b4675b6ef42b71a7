"""A side of a row is one lexer with the loop that reads it. This builds each as a shared library.

Libraries can be built apart and still run in one process, even from two checkouts of maxmunch. And
no side's code moves in memory because another side has changed.
"""

import collections
import dataclasses
import fcntl
import functools
import hashlib
import json
import os
import re
import resource
import subprocess
import sys
import tomllib
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
WORK = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve() / "benches"

sys.path.append(str(ROOT / "tests" / "published"))
from workspaces import fetch, write

LOGOS = "0.16.2"
DERIVE = re.compile(r"#\[derive\([^()]*\b(Lexer|Logos)\b[^()]*\)\]")

MANIFEST = """\
[package]
name = "{name}"
edition = "{edition}"
autobins = false

[lib]
crate-type = ["cdylib"]

[lints.rust]
# A side uses a part of each file.
unused = "allow"
unexpected_cfgs = "allow"

[features]
default = {enabled}
{features}

[dependencies]
{dependencies}
"""


@dataclasses.dataclass(frozen=True)
class Generator:
    """The maxmunch that a side is built with."""

    # The `runtime` folder of a checkout.
    runtime: Path = ROOT / "runtime"
    # The fast path that is switched off, if any.
    without: str = ""


@dataclasses.dataclass
class Crate:
    label: str
    # The text of each file under `src`.
    files: dict
    dependencies: list
    features: tuple = ()
    edition: str = "2024"
    # None for a peer.
    generator: Generator = None

    def __post_init__(self):
        self.files["lib.rs"] += "\nmod sink;\n"
        self.files["sink.rs"] = (HERE / "sink.rs").read_text()
        if self.generator and self.generator.without:
            switch = lambda derive: f"{derive[0]} #[{derive[1].lower()}(__without({self.generator.without}))]"
            self.files = {path: DERIVE.sub(switch, text) for path, text in self.files.items()}
        # Whatever a peer is built from is in its name, so one that exists is up to date.
        self.name = f"{self.label}-{digest(self.files, self.dependencies, self.features, compiler())}"
        self.library = WORK / "target" / "release" / f"lib{self.name.replace('-', '_')}.so"
        self.workspace = WORK / (f"maxmunch-{digest(self.generator.runtime)}" if self.generator else "peers")

    def write(self):
        manifest = MANIFEST.format(
            name=self.name,
            edition=self.edition,
            enabled=json.dumps(self.features),
            features="\n".join(f"{feature} = []" for feature in self.features),
            dependencies="\n".join(self.dependencies),
        )
        write(self.workspace / self.name / "Cargo.toml", manifest)
        for path, text in self.files.items():
            write(self.workspace / self.name / "src" / path, text)


# A side is a function from a `Generator` to a `Crate`. A peer ignores its argument.


def derived(grammar, enum, reader="scanner", *features, on_logos=False):
    """The enum of that name, read by a front end. `grammar` is a file, or a function that writes one."""

    def crate(generator):
        files = {
            "grammar.rs": grammar() if callable(grammar) else (ROOT / grammar).read_text(),
            "reader.rs": (HERE / "lexers" / "front_ends.rs").read_text(),
            "lib.rs": f"mod grammar;\nmod reader;\nuse {{grammar::{enum} as Token, reader::run}};\n",
        }
        label = "-".join([enum.lower(), *features, reader])
        if on_logos:
            files["lib.rs"] += "use logos::{Lexer as Scanner, Logos as Lexer};\n"
            files["grammar.rs"] = files["grammar.rs"].replace("lexer(", "logos(")
            return Crate(f"{label}-logos", files, [f'logos = "={LOGOS}"'], (reader, *features))
        files["lib.rs"] += "use maxmunch::{Lexer, Scanner};\n"
        dependency = f"maxmunch.path = {json.dumps(str(generator.runtime))}"
        return Crate(label, files, [dependency], (reader, *features), generator=generator)

    return crate


def recognizer(cursor):
    """The examples' parser for JavaScript, on a "cursor", a "lookahead" or a "slot"."""

    def crate(generator):
        examples = ROOT / "examples" / "src"
        paths = [examples / "javascript.rs", *sorted(examples.glob("recognizer/*.rs"))]
        files = {str(path.relative_to(examples)): path.read_text() for path in paths}
        files["parser.rs"] = (HERE / "lexers" / "parser.rs").read_text()
        files["lib.rs"] = "mod javascript;\nmod parser;\nmod recognizer;\nuse parser::run;\n"
        if cursor != "cursor":
            files["slot.rs"] = (HERE / "lexers" / "slot.rs").read_text()
            files["lib.rs"] += "mod slot;\nmod with_slot { pub use {crate::slot::{TokenCursor, Unexpected}, maxmunch::*}; }\n"
            for path in filter(lambda path: path.startswith("recognizer"), files):
                files[path] = files[path].replace("use maxmunch::", "use crate::with_slot::")
        dependency = f"maxmunch.path = {json.dumps(str(generator.runtime))}"
        return Crate(f"recognizer-{cursor}", files, [dependency], (cursor,), generator=generator)

    return crate


def hand_written(name, *dependencies):
    return lambda _: Crate(name, {"lib.rs": (HERE / "peers" / f"{name}.rs").read_text()}, list(dependencies))


def published(package, dependencies, on_logos):
    """A published crate's sources, unedited, under a root that has only its lexer's modules."""

    def crate(generator):
        name, folder = package.partition("@")[0], fetch(package)
        manifest = tomllib.loads((folder / "Cargo.toml").read_text())
        files = {str(path.relative_to(folder / "src")): path.read_text() for path in sorted(folder.glob("src/**/*.rs"))}
        files["lib.rs"] = (HERE / "published" / f"{name}.rs").read_text()
        if on_logos:
            name, generator = f"{name}-logos", None
            logos = f'logos = "{manifest["dependencies"]["logos"]["version"]}"'
        else:
            logos = f'logos = {{ package = "maxmunch-logos", path = {json.dumps(str(generator.runtime / "logos"))} }}'
        return Crate(name, files, [logos, *dependencies], (), manifest["package"]["edition"], generator)

    return crate


def build(crates):
    """Peers are not shown to Cargo again: it would rebuild them whenever another choice of rows
    changed the features of some dependency."""
    workspaces = collections.defaultdict(dict)
    for crate in crates:
        if crate.generator or not crate.library.exists():
            workspaces[crate.workspace][crate.name] = crate
    for folder, members in workspaces.items():
        folder.mkdir(parents=True, exist_ok=True)
        with open(folder / "lock", "w") as lock:
            # Another run may want other members.
            fcntl.flock(lock, fcntl.LOCK_EX)
            for crate in members.values():
                crate.write()
            write(folder / "Cargo.toml", f'[workspace]\nresolver = "3"\nmembers = {json.dumps(list(members))}\n')
            command = ["cargo", "build", "--release", "--keep-going", "--target-dir", WORK / "target"]
            if subprocess.run(command, cwd=folder).returncode != 0:
                sys.exit(f"the build in {folder} failed")


def build_seconds(crate):
    """The CPU time of building a crate again, without its dependencies."""
    # A peer is built only if its library is missing.
    crate.library.unlink(missing_ok=True)
    build([crate])
    crate.library.unlink()
    (crate.workspace / crate.name / "src" / "lib.rs").touch()
    cpu_seconds = lambda: sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    before = cpu_seconds()
    build([crate])
    return cpu_seconds() - before


@functools.cache
def compiler():
    version = subprocess.run(["rustc", "--version"], check=True, capture_output=True, text=True).stdout
    return f"{version.strip()} {os.environ.get('RUSTFLAGS', '')}".strip()


def digest(*values):
    return hashlib.sha256(repr(values).encode()).hexdigest()[:8]
