"""Runs built sides: lists their tokens, times them, or counts their instructions."""

import ctypes
import dataclasses
import os
import pickle
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# The kind that `sink.rs` gives every error.
ERROR = 0xFFFF

# By default glibc maps fresh pages for a large block and gives them back when it is freed. A pass
# would then spend more time on page faults than on lexing, on whichever side allocates.
ALLOCATOR = "glibc.malloc.mmap_max=0:glibc.malloc.trim_threshold=2000000000"


class File(ctypes.Structure):
    _fields_ = [("start", ctypes.c_char_p), ("len", ctypes.c_size_t)]


Receiver = ctypes.CFUNCTYPE(None, ctypes.POINTER(ctypes.c_size_t), ctypes.c_size_t)


@dataclasses.dataclass
class Counts:
    instructions: int
    indirect_jumps: int


def set_up_allocator():
    """glibc reads its settings when a process starts, so this starts the program again."""
    if os.environ.get("GLIBC_TUNABLES") != ALLOCATOR:
        os.execve(sys.executable, sys.orig_argv, {**os.environ, "GLIBC_TUNABLES": ALLOCATOR})


def tokens(library, file):
    """The kind, start and end of each token."""
    numbers = []
    receive = Receiver(lambda start, count: numbers.extend(start[: 3 * count]))
    ctypes.CDLL(library).list_tokens(ctypes.byref(File(file, len(file))), receive)
    return list(zip(numbers[0::3], numbers[1::3], numbers[2::3]))


def passes(libraries, files):
    """For each library, a function that lexes all the files once."""
    array = (File * len(files))(*(File(file, len(file)) for file in files))
    functions = [ctypes.CDLL(library).measured_pass for library in libraries]
    return [lambda function=function: function(array, ctypes.c_size_t(len(array))) for function in functions]


def seconds(libraries, files, rounds):
    """Each library's best CPU time. They take turns, so a slow spell of the machine falls on all."""
    runs, best = passes(libraries, files), [float("inf")] * len(libraries)
    for _ in range(rounds):
        for index, run in enumerate(runs):
            start = time.thread_time()
            run()
            best[index] = min(best[index], time.thread_time() - start)
    return best


def counts(jobs):
    """The `Counts` of one pass for each pair of a library and its files. One run of callgrind does
    them all, as it is slow to start Python."""
    if not jobs:
        return []
    with tempfile.TemporaryDirectory() as folder:
        command = [
            *("valgrind", "-q", "--tool=callgrind", "--branch-sim=yes", f"--callgrind-out-file={folder}/out"),
            *("--dump-before=getppid", sys.executable, "-BS", __file__),
        ]
        subprocess.run(command, input=pickle.dumps([(str(library), files) for library, files in jobs]), check=True)
        # The first dump is of Python's start.
        return [read_counts(Path(folder, f"out.{number + 2}").read_text()) for number in range(len(jobs))]


def read_counts(dump):
    names, totals = (re.search(f"^{line}: (.*)", dump, re.MULTILINE)[1].split() for line in ("events", "totals"))
    events = dict(zip(names, map(int, totals)))
    # callgrind leaves out the zeros at the end of a line.
    return Counts(events["Ir"], events.get("Bi", 0))


if __name__ == "__main__":
    # This runs under callgrind, which starts a new count at each call of `getppid`. It could not
    # wait for `measured_pass` instead: valgrind 3.19 reads no symbols from what lld has linked.
    runs = [passes([library], files)[0] for library, files in pickle.load(sys.stdin.buffer)]
    os.getppid()
    for run in runs:
        run()
        os.getppid()
