"""The checks that two sides do the same work. Each takes a file and the two lists of tokens, and
returns the offset of their first difference, or None."""

import itertools
import re


def same_tokens(file, ours, theirs):
    """
    >>> same_tokens(b"a b", [(1, 0, 1), (1, 2, 3)], [(1, 0, 1), (2, 2, 3)])
    2
    >>> same_tokens(b"a b", [(1, 0, 1)], [(1, 0, 1), (1, 2, 3)])
    2
    """
    if ours != theirs:
        return next((our or their)[1] for our, their in itertools.zip_longest(ours, theirs) if our != their)


def same_spans(file, ours, theirs):
    return same_tokens(file, *([(0, start, end) for _, start, end in tokens] for tokens in (ours, theirs)))


def same_or_finer_spans(ignored):
    """Each of our tokens must be one of the peer's, or a run of them, as `>>` is for rustc's lexer.
    Blank tokens do not count, nor do those whose start matches the pattern `ignored`.

    >>> check, text, ours = same_or_finer_spans("#"), b"a>> #", [(1, 0, 1), (2, 1, 3)]
    >>> check(text, ours, [(7, 0, 1), (8, 1, 2), (8, 2, 3), (9, 3, 4), (5, 4, 5)])
    >>> check(text, ours, [(7, 0, 1), (8, 1, 2)])
    1
    >>> check(text, ours, [(7, 0, 2), (8, 2, 3)])
    0
    """
    pattern = re.compile(rf"\s*\Z|{ignored}".encode())

    def check(file, ours, theirs):
        ours, theirs = ([it for it in tokens if not pattern.match(file, it[1], it[2])] for tokens in (ours, theirs))
        ends = {start: end for _, start, end in ours}
        joined = []
        for _, start, end in theirs:
            if joined and end <= ends.get(joined[-1][1], 0):
                start = joined.pop()[1]
            joined.append((0, start, end))
        return same_spans(file, ours, joined)

    return check
