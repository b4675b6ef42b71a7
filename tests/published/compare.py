#!/usr/bin/env python3
"""Builds published crates, unedited, on logos and on maxmunch-logos, and compares the two builds.

    python3 tests/published/compare.py [--steps test,results] [CRATE...]

| step    | does                                                                                |
|---------|-------------------------------------------------------------------------------------|
| test    | Runs the tests that each crate ships. Each must end as it does on logos.            |
| results | Lexes and parses real text and damaged copies of it. The outputs must be equal.     |

Cargo fetches everything, and all files go to `target/published`. `benches/run.py` compares speeds.
"""

import argparse
import dataclasses
import itertools
import os
import random
import re
import subprocess
import sys

sys.dont_write_bytecode = True

from workspaces import SIDES, WORK, Subject, Workspace, fetch

SUBJECTS = [
    Subject("lelwel", "0.10.4", "llw"),
    Subject("protox-parse", "0.10.0", "proto", ["protobuf-src@2.1.1"], ['miette = "7"', 'thiserror = "2"']),
    Subject("wasm-wave", "0.264.0", "waves"),
    Subject("wdl-grammar", "0.27.1", "wdl", ["wdl-analysis@0.28.0", "wdl-format@0.22.1"]),
    # Later versions need a newer Rust.
    Subject("wgsl-parse", "0.4.0", "wgsl", ["bevy_pbr@0.16.1", "vello_shaders@0.12.1"]),
]

DAMAGED_COPIES = 400
DAMAGE = ['"', "'", "\\", "\\u{", "/*", "*/", "//", "#", "\n", "\0", "é", "€", "\ufeff", "1e", "0x", "-", "~{", ">>>"]


@dataclasses.dataclass
class Case:
    """One crate, its two builds, and the text that it reads."""

    subject: Subject
    builds: list
    files: list


def real_text(subject):
    crates = [f"{subject.name}@{subject.version}", *subject.text_from]
    files = [path for crate in crates for path in sorted(fetch(crate).rglob(f"*.{subject.extension}"))]
    files = [path for path in files if is_utf8(path)]
    if not files:
        sys.exit(f"found no text for {subject.name}")
    return files


def is_utf8(path):
    try:
        path.read_bytes().decode()
    except UnicodeDecodeError:
        return False
    return True


def damaged_text(case):
    """The starts of real files, with marks put in and characters taken out."""
    folder = WORK / "damaged" / case.subject.name
    folder.mkdir(parents=True, exist_ok=True)
    rng = random.Random(int(os.environ.get("MAXMUNCH_SEED", 0)))
    for number in range(DAMAGED_COPIES):
        text = rng.choice(case.files).read_bytes().decode()[: rng.randrange(50, 3000)]
        for _ in range(rng.randrange(6)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(DAMAGE) + text[at + rng.randrange(3) :]
        path = folder / f"{number}.{case.subject.extension}"
        path.write_bytes(text.encode())
        yield path


def require_equal(what, on_logos, on_maxmunch):
    """Stops at the first line that differs, and names the file that it belongs to."""
    heading = ""
    for theirs, ours in itertools.zip_longest(on_logos, on_maxmunch):
        if theirs != ours:
            sys.exit(f"{what} differ {heading}\n   logos: {theirs!s:.300}\nmaxmunch: {ours!s:.300}")
        if theirs.startswith("== "):
            heading = f"in {theirs[3:]}"


def step_test(case):
    outcomes = []
    for build in case.builds:
        for stale in build.crate(case.subject).rglob("*.snap.new"):
            stale.unlink()
        # Building first tells a crate that does not compile from a test that fails on both sides.
        build.cargo("test", "-p", case.subject.name, "--no-run")
        output = build.cargo("test", "-p", case.subject.name, "--no-fail-fast", check=False)
        outcomes.append(sorted(re.findall(r"^test (.+?) +\.\.\. (ok|FAILED|ignored)", output, re.MULTILINE)))
    require_equal(f"the tests of {case.subject.name}", *([" ".join(test) for test in side] for side in outcomes))
    require_equal(f"the snapshots of {case.subject.name}", *(new_snapshots(it.crate(case.subject)) for it in case.builds))
    passed, failed = (sum(end == wanted for _, end in outcomes[0]) for wanted in ("ok", "FAILED"))
    if not passed:
        sys.exit(f"no test of {case.subject.name} passed")
    return {"tests that pass": passed, "fail on both": failed}


def new_snapshots(crate):
    """protox-parse ships tests without their snapshots. Those fail, but write down what they got."""
    files = sorted(crate.rglob("*.snap.new"))
    return [line for path in files for line in [f"== {path.name}", *path.read_text().splitlines()]]


def step_results(case):
    files = [*case.files, *damaged_text(case)]
    outputs = [run(build.driver(case.subject), files).split("\n") for build in case.builds]
    require_equal(f"the results of {case.subject.name}", *outputs)
    items = sum(line.startswith(("(Ok(", "(Err(")) for line in outputs[0])
    errors = sum(line.startswith("(Err(") for line in outputs[0])
    if not errors:
        sys.exit(f"the damaged text gave {case.subject.name} no error")
    return {"equal items": items, "of which errors": errors}


def run(driver, files):
    return subprocess.run([driver, *files], check=True, stdout=subprocess.PIPE).stdout.decode()


STEPS = {"test": step_test, "results": step_results}


def print_table(rows):
    print("| " + " | ".join(rows[0]) + " |\n|---|" + "--:|" * (len(rows[0]) - 1))
    for row in rows:
        print("| " + " | ".join(map(str, row.values())) + " |")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--steps", default=",".join(STEPS))
    parser.add_argument("crates", nargs="*", metavar="CRATE", help="default: all five")
    arguments = parser.parse_args()
    steps, names = arguments.steps.split(","), [subject.name for subject in SUBJECTS]
    for given, known in ((steps, list(STEPS)), (arguments.crates, names)):
        for name in set(given) - set(known):
            parser.error(f"{name!r} is not one of {', '.join(known)}")

    builds = [Workspace(side, SUBJECTS) for side in SIDES]
    rows = []
    for subject in SUBJECTS:
        if subject.name in (arguments.crates or names):
            case = Case(subject, builds, real_text(subject))
            rows.append({"crate": f"{subject.name} {subject.version}"})
            for step in steps:
                print(f"{subject.name}: {step}", file=sys.stderr, flush=True)
                rows[-1].update(STEPS[step](case))
    print_table(rows)


if __name__ == "__main__":
    main()
