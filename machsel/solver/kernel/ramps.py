"""A calendar as the two lookup tables of `hours.pxd`."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from machsel.solver.open_time import Ints, OpenTime

# Few enough to stay in the processor's cache.
BUCKET_BITS = 14


class Table(NamedTuple):
    """A row of `stretches` is an edge, a base and a length. The last row only ends a search."""

    stretches: Ints
    buckets: NDArray[np.intc]
    reach: int
    shift: int


def tables_of(hours: OpenTime, reach: int) -> tuple[Table, Table]:
    """To open ticks and back. They are quick up to the clock tick `reach`, and right beyond it."""
    lengths = hours.closes - hours.opens
    return (
        _table(hours.opens, hours.before, lengths, reach),
        _table(hours.before, hours.opens, lengths, int(hours.worked(reach))),
    )


def _table(edges: Ints, bases: Ints, lengths: Ints, reach: int) -> Table:
    rows = np.zeros((len(edges) + 2, 3), np.int64)
    rows[1:-1], rows[-1, 0] = np.column_stack((edges, bases, lengths)), np.iinfo(np.int64).max
    shift = max(0, reach.bit_length() - BUCKET_BITS)
    firsts = np.arange((reach >> shift) + 1, dtype=np.int64) << shift
    buckets = np.searchsorted(rows[:, 0], firsts, "right") - 1
    return Table(rows, buckets.astype(np.intc), reach, shift)
