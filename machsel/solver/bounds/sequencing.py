"""What follows from one machine doing one thing at a time. Each row is a case of its own."""

import numpy as np

from machsel.solver.bounds.dual import Flags, Floats


def later_heads(heads: Floats, ticks: Floats, tails: Floats, deadline: int) -> Floats:
    """Move each operation behind those that it must follow. Swap heads and tails for tails."""
    rows, order = np.arange(len(heads))[:, None], np.argsort(-heads, axis=1)
    # From here on the axes are the operations from the latest head down, a set, and the case.
    head, tick, tail = (np.ascontiguousarray(a[rows, order].T) for a in (heads, ticks, tails))
    # An operation of zero length neither waits for the machine nor holds it.
    busy = tick > 0
    # Edge finding: with a set that all have long tails, there is no room unless it goes last.
    member = (tail[:, None] >= tail) & busy[:, None]
    ends = _ends(head, tick, member)
    crowded = _accumulate(np.maximum, ends[::-1].copy())[::-1] + tick[:, None] + tail > deadline
    last = crowded & ~member & busy
    found = (last * (ends * member).max(axis=0)).max(axis=1)
    # Pairs: an operation follows every other one that would end too late if it came second.
    member = ((tick + tail)[:, None] + (head + tick) > deadline) & busy[:, None]
    member[np.diag_indices(len(head))] = False
    found = np.maximum(found, (_ends(head, tick, member) * member).max(axis=0))
    later = np.empty_like(heads)
    later[rows, order] = np.maximum(head, found * busy).T
    return later


def _ends(head: Floats, tick: Floats, member: Flags) -> Floats:
    """Each head plus the work of the members that cannot start before it."""
    return _accumulate(np.add, member * tick[:, None]) + head[:, None]


def _accumulate(operation: np.ufunc, table: Floats) -> Floats:
    """In place along the first axis. On short axes a loop is far faster than numpy's own way."""
    for row in range(1, len(table)):
        operation(table[row - 1], table[row], out=table[row])
    return table
