"""Fails if the instructions or indirect jumps for each token differ from those in `counts.json`.

Much of the speed depends on what LLVM makes of the code, and no test of results would notice a
loss. Counts, unlike times, do not depend on how busy the machine is. A gain fails too, so that the
figures stay close enough to catch the next loss.
"""

import argparse
import json
import sys

sys.dont_write_bytecode = True

import measure
from rows import select
from sides import HERE, Generator, build, compiler

FIGURES = HERE / "counts.json"

# One row for each thing that can stop working: the window, the making of tokens with fields, the
# arms, layout, a cursor, batches and a stream.
ROWS = ["enum-plain", "enum-strings", "json-scanner", "python-scanner", "parser-cursor", "rust-list", "csv-stream"]

# A figure may move by this share, or by this much for each token, whichever is more.
SHARE, AMOUNT = 0.04, 0.02


def count():
    rows = select(ROWS)
    crates = [row.ours(Generator()) for row in rows]
    build(crates)
    jobs = [(crate.library, row.text()) for row, crate in zip(rows, crates)]
    figures = {}
    for row, (library, files), counts in zip(rows, jobs, measure.counts(jobs)):
        tokens = sum(len(measure.tokens(library, file)) for file in files)
        figures[row.name] = {
            "instructions": round(counts.instructions / tokens, 1),
            "indirect jumps": round(counts.indirect_jumps / tokens, 3),
        }
    return figures


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--write", action="store_true", help="replace the figures with today's")
    options = parser.parse_args()
    measure.set_up_allocator()
    found = count()
    if options.write:
        FIGURES.write_text(json.dumps({"compiler": compiler(), "rows": found}, indent=2) + "\n")
    kept, has_moved = json.loads(FIGURES.read_text()), False
    for row, figures in found.items():
        for name, figure in figures.items():
            expected = kept["rows"].get(row, {}).get(name)
            fits = expected is not None and abs(figure - expected) <= max(SHARE * expected, AMOUNT)
            print(f"{row:18}{name:16}{figure:8}" + ("" if fits else f"   expected {expected}"))
            has_moved |= not fits
    if has_moved:
        sys.exit(f"The figures are from {kept['compiler']}.\nIf the change is meant, run `bash .ci/counts --write`.")


if __name__ == "__main__":
    main()
