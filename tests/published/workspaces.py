"""The two Cargo workspaces that `compare.py` builds. They differ only in a `[patch]` for logos."""

import dataclasses
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
WORK = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve() / "published"
SIDES = ("logos", "maxmunch")

WORKSPACE = """\
[workspace]
resolver = "3"
members = ["crates/*", "drivers"]
exclude = ["logos"]

[profile.dev]
debug = 0
"""

PATCH = """
[patch.crates-io]
logos = { path = "logos" }
"""

# The package that docs/from-logos.md gives for patching.
STAND_IN = """\
[package]
name = "logos"
version = "0.16.99"
edition = "2021"

[dependencies]
maxmunch-logos = {{ path = {path}, default-features = false }}

[features]
default = ["export_derive", "std"]
std = ["maxmunch-logos/std"]
debug = ["maxmunch-logos/debug"]
export_derive = []
forbid_unsafe = []
state_machine_codegen = []
"""


@dataclasses.dataclass
class Subject:
    name: str
    version: str
    # Its text is the files with this extension that it ships, and that the crates `text_from` do.
    extension: str
    text_from: list = dataclasses.field(default_factory=list)
    # What its driver needs besides the crate and logos.
    dependencies: list = dataclasses.field(default_factory=list)


def fetch(crate):
    """Has Cargo download `name@version`, and returns the folder that it is unpacked in."""
    registry = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo")) / "registry" / "src"
    folder = crate.replace("@", "-")

    def unpacked():
        return [*registry.glob(f"*/{folder}"), *registry.glob(f"*/{folder}+*")]

    if not unpacked():
        subprocess.run(["cargo", "info", crate], cwd=tempfile.gettempdir(), check=True, stdout=subprocess.DEVNULL)
    return unpacked()[0]


def write(path, text):
    """Leaves a file alone if it has this text, so that Cargo does not rebuild."""
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists() or path.read_text() != text:
        path.write_text(text)


class Workspace:
    def __init__(self, side, subjects):
        self.side, self.folder = side, WORK / side
        for subject in subjects:
            manifest = self.crate(subject) / "Cargo.toml"
            if not manifest.exists() or f'\nversion = "{subject.version}"' not in manifest.read_text():
                shutil.rmtree(self.crate(subject), ignore_errors=True)
                shutil.copytree(fetch(f"{subject.name}@{subject.version}"), self.crate(subject))
        self.write_drivers(subjects)
        write(self.folder / "Cargo.toml", WORKSPACE + (PATCH if side == "maxmunch" else ""))
        if side == "maxmunch":
            path = json.dumps(str(ROOT / "runtime" / "logos"))
            write(self.folder / "logos" / "Cargo.toml", STAND_IN.format(path=path))
            write(self.folder / "logos" / "src" / "lib.rs", "#![no_std]\npub use maxmunch_logos::*;\n")
        # Cargo only warns of a patch that it does not use.
        packages = self.cargo("tree", "--workspace", "--prefix", "none")
        if ("maxmunch-logos" in packages, "logos-derive" in packages) != (side == "maxmunch", side == "logos"):
            sys.exit(f"the workspace for {side} does not lex with {side} alone")

    def write_drivers(self, subjects):
        """One package, with a feature and a program for each crate."""
        lines = ['[package]\nname = "drivers"\nedition = "2024"\n\n[dependencies]\nlogos = "0.16"']
        features, programs = ["\n[features]"], []
        for subject in subjects:
            name, others = subject.name, [line.split(" = ") for line in subject.dependencies]
            lines.append(f'{name} = {{ path = "../crates/{name}", optional = true }}')
            lines += [f"{other} = {{ version = {version}, optional = true }}" for other, version in others]
            needs = [f"dep:{it}" for it in [name, *(other for other, _ in others)]]
            features.append(f"{name} = {json.dumps(needs)}")
            programs.append(f'\n[[bin]]\nname = "{name}-on-{self.side}"\npath = "{name}.rs"\nrequired-features = ["{name}"]')
        write(self.folder / "drivers" / "Cargo.toml", "\n".join(lines + features + programs) + "\n")
        for source in (HERE / "drivers").glob("*.rs"):
            write(self.folder / "drivers" / source.name, source.read_text())

    def crate(self, subject):
        return self.folder / "crates" / subject.name

    def driver(self, subject):
        """Builds the crate's driver, and returns its path."""
        self.cargo("build", "-p", "drivers", "--features", subject.name)
        return WORK / "target" / "debug" / f"{subject.name}-on-{self.side}"

    def cargo(self, command, *arguments, check=True):
        """The two workspaces share a target folder, and so the crates that do not depend on logos."""
        environment = {**os.environ, "CARGO_TARGET_DIR": str(WORK / "target"), "CARGO_INCREMENTAL": "0"}
        # Under CI, insta would not write the snapshots that are compared.
        environment["INSTA_UPDATE"] = "new"
        done = subprocess.run(["cargo", command, *arguments], cwd=self.folder, env=environment, capture_output=True, text=True)
        if check and done.returncode != 0:
            sys.exit(f"{done.stderr}\n`cargo {command}` failed in {self.folder}")
        return done.stdout
