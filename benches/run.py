#!/usr/bin/env python3
"""The benchmark. It prints a table in Markdown; docs/performance.md has the method.

A ROW is a row's name, a group's, or a glob such as '*-list'. With none, all rows run. Only what the
rows need is built, under `target/benches`.
"""

import argparse
import itertools
import statistics
import sys
from pathlib import Path

sys.dont_write_bytecode = True

import chart
import measure
from rows import select
from sides import ROOT, Generator, build, build_seconds

# The groups and rows that the chart shows.
BARS = {
    "published": "13 published crates, against logos",
    "enums": "13 ways to write an enum, against logos",
    "parser-cursor": "A parser's cursor, against a slot",
    "javascript-scanner": "JavaScript, against oxc",
    "python-scanner": "Python, against ruff",
    "rust-scanner": "Rust, against rustc",
    "toml-scanner": "TOML, against toml_parser",
    "csv-scanner": "CSV, against the crate csv",
}


def check(row, crates, files):
    """Stops unless the first crate agrees with the others. Returns how many tokens it gives."""
    count = errors = 0
    for file in files:
        ours, *others = (measure.tokens(crate.library, file) for crate in crates)
        for crate, theirs in zip(crates[1:], others):
            offset = None if ours == theirs else row.check(file, ours, theirs)
            if offset is not None:
                sys.exit(f"{row.name}: {crates[0].name} and {crate.name} differ at {file[offset : offset + 60]}")
        count += len(ours)
        errors += sum(kind == measure.ERROR for kind, _, _ in ours)
    # A few are fine: wdl-grammar leaves the insides of strings to other lexers, for example.
    if errors * 50 >= count:
        sys.exit(f"{row.name}: {errors} of {count} tokens are errors, so the text does not fit the grammar")
    return count


def costs(rows, sides, options):
    """For each row: the size of its text, and the cost of each of its `sides`. That is bytes and
    seconds, or under --counts tokens and instructions."""
    crates = [sides(row) for row in rows]
    build(crate for group in crates for crate in group)
    texts = [options.text or row.text() for row in rows]
    tokens = [check(*arguments) for arguments in zip(rows, crates, texts)]
    libraries = [[crate.library for crate in group] for group in crates]
    if options.counts:
        counts = iter(measure.counts([(library, files) for group, files in zip(libraries, texts) for library in group]))
        return [(size, [next(counts).instructions for _ in group]) for size, group in zip(tokens, libraries)]
    # Each row is timed at several moments, as a slow spell of the machine can outlast its rounds.
    sweeps = [[measure.seconds(*job, options.rounds) for job in zip(libraries, texts)] for _ in range(options.sweeps)]
    return [(sum(map(len, files)), list(map(min, zip(*times)))) for files, *times in zip(texts, *sweeps)]


def print_table(headings, lines, text_columns):
    rule = ["---" if index in text_columns else "--:" for index in range(len(headings))]
    for cells in (headings, rule, *lines):
        print("| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else cell for cell in cells) + " |")


def print_speeds(rows, options):
    ours, other = Generator(options.runtime), options.against and Generator(options.against)
    sides = lambda row: [row.ours(ours), row.peer(ours), *([row.ours(other)] if other else [])]
    lexing = [row for row in rows if row.text]
    # By each row's name: its own figure, and its ratio to each other side.
    figures, ratios = {}, {}
    for row, (size, (own, *others)) in zip(lexing, costs(lexing, sides, options)):
        figures[row.name] = f"{own / size:.1f}" if options.counts else f"{size / own / 1e6:.0f}"
        ratios[row.name] = [cost / own for cost in others]
    for row in rows:
        if not row.text:
            own, *others = map(build_seconds, sides(row))
            figures[row.name], ratios[row.name] = f"{own:.1f} s", [cost / own for cost in others]

    lines, means = [], {}
    for group, members in itertools.groupby(rows, lambda row: row.group):
        members = list(members)
        means[group] = list(map(statistics.geometric_mean, zip(*(ratios[row.name] for row in members))))
        lines.append([f"**{group}**", "", "", "", *(f"**{mean:.2f}**" for mean in means[group])])
        lines += [[f"`{row.name}`", row.about, row.peer_name, figures[row.name], *ratios[row.name]] for row in members]
    unit = "instructions a token" if options.counts else "MB/s"
    print_table(["row", "what", "peer", unit, "× peer", *(["× other checkout"] if other else [])], lines, (0, 1, 2))
    for against, column in zip(("the peers", "the other checkout"), zip(*(ratios[row.name] for row in lexing))):
        mean, (worst, name) = statistics.geometric_mean(column), min(zip(column, (row.name for row in lexing)))
        print(f"\nAgainst {against}, the geometric mean is **{mean:.2f}**, and the worst row is `{name}` at {worst:.2f}.")
    if options.chart:
        known = {**ratios, **means}
        (ROOT / "docs" / "speed.svg").write_text(chart.draw([(label, known[name][0]) for name, label in BARS.items()]))


def print_worth(rows, options):
    """A fast path's gain is the cost without it over the cost with it."""
    paths, rows = options.worth.split(","), [row for row in rows if row.text]
    results = costs(rows, lambda row: [row.ours(Generator(options.runtime, path)) for path in ["", *paths]], options)
    gains = [[cost / own for cost in others] for _, (own, *others) in results]
    lines = [[f"`{row.name}`", *line] for row, line in zip(rows, gains)]
    means = ["**geometric mean**", *(f"**{statistics.geometric_mean(column):.2f}**" for column in zip(*gains))]
    print_table(["row", *(f"`{path}`" for path in paths)], [*lines, means], (0,))


def runtime(path):
    """Takes a checkout or its `runtime` folder."""
    for folder in (Path(path, "runtime"), Path(path)):
        if (folder / "logos" / "Cargo.toml").exists():
            return folder.resolve()
    raise argparse.ArgumentTypeError(f"{path} is not a checkout of maxmunch")


def text_file(path):
    try:
        return Path(path).read_bytes().decode().encode()
    except (OSError, UnicodeDecodeError) as error:
        raise argparse.ArgumentTypeError(f"{path}: {error}")


def positive(number):
    if int(number) < 1:
        raise argparse.ArgumentTypeError("must be 1 or more")
    return int(number)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("rows", nargs="*", metavar="ROW")
    add("--list", action="store_true", help="print the groups and their rows")
    add("--runtime", type=runtime, default=ROOT / "runtime", metavar="CHECKOUT", help="measure this checkout's maxmunch")
    add("--against", type=runtime, metavar="CHECKOUT", help="add a column that compares with this checkout's maxmunch")
    add("--worth", metavar="PATH,…", help="print what each fast path gains, by its name in `__without(…)`")
    add("--counts", action="store_true", help="count instructions under callgrind, in place of timing")
    add("--text", type=text_file, action="append", metavar="FILE", help="lex this file in place of the rows' text")
    add("--chart", action="store_true", help="also draw docs/speed.svg")
    add("--rounds", type=positive, default=10, metavar="N", help="turns that the sides of a row take in a sweep (10)")
    add("--sweeps", type=positive, default=10, metavar="N", help="times to go through the rows (10)")
    options = parser.parse_args()
    if options.chart and (options.rows or options.worth or options.counts or options.text):
        parser.error("--chart needs the times of all rows")
    rows = select(options.rows)
    if options.list:
        print("\n".join(f"{row.group:10} {row.name}" for row in rows))
        return
    measure.set_up_allocator()
    (print_worth if options.worth else print_speeds)(rows, options)


if __name__ == "__main__":
    main()
