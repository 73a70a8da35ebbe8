"""One station's options as tables, so that many fleets can be tested at once.

State `2 * o + 1` says that the station has its option `o`, and state `2 * o` that it has that one
or a dearer one.
"""

from collections.abc import Sequence

import numpy as np

from machsel.solver.bounds.dual import MARGIN, Flags, Floats
from machsel.solver.bounds.mixes import Option
from machsel.solver.bounds.workload import Workload
from machsel.solver.instance import Ints

_MOST_SEQUENCED = 60


class Options:
    """One station's options. `extra` is what each costs above the first."""

    def __init__(self, workload: Workload, options: Sequence[Option], extra: Sequence[int]) -> None:
        self.work, self.options = workload.work, options
        self.operations = operations = workload.work.operations
        self.extra = np.array(extra, np.int64)
        counts = np.array([option.mix for option in options])
        tables = [(workload.table[mix > 0], workload.speeds[mix > 0]) for mix in counts]
        self.ticks = np.array([workload.durations[mix > 0].min(axis=0) for mix in counts])
        self._work = np.array([(table.T * speeds).min(axis=1) for table, speeds in tables])
        self._work *= 1 - MARGIN
        self._rate = counts @ workload.speeds
        self._units = np.zeros((len(options), min(len(operations), counts.sum(axis=1).max())))
        for row, mix in zip(self._units, counts, strict=True):
            fastest = np.sort(np.repeat(workload.speeds, mix))[::-1][: len(row)]
            row[: len(fastest)] = fastest
        # The states in which the station is known to have one machine.
        single = (counts.sum(axis=1) == 1) & (counts @ self.work.outside == 0)
        self.alone = np.repeat(single, 2) & (1 < len(operations) <= _MOST_SEQUENCED)
        self.alone[:-2:2] = False
        self._ranks = [rank for rank in (0, 1, 2, 4, 8) if rank < len(operations)]

    def priced_ticks(self, rate: float, visits: Ints) -> Floats:
        """For each state, the least of duration plus the time that the upgrade's money is worth.

        A job that comes `visits` times pays that share each time.
        """
        table = np.repeat(self.ticks, 2, axis=0)
        for option, step in reversed(list(enumerate(np.diff(self.extra)))):
            upgraded = table[2 * option + 2] + rate * step / visits
            table[2 * option] = np.minimum(self.ticks[option], upgraded)
        return table

    def hold(self, option: Ints, heads: Floats, tails: Floats, deadline: float) -> Flags:
        """The tests of `Workload`, for a row of heads and tails per node."""
        holds = (heads + self.ticks[option] + tails).max(axis=1) <= deadline
        rows = np.arange(len(option))[:, None]
        order = heads.argsort(axis=1)
        heads, tails = heads[rows, order], tails[rows, order]
        work, short_tails = self._work[option[:, None], order], np.sort(tails, axis=1)
        width = self._units.shape[1]
        rooms = np.maximum(deadline - heads[:, :width] - short_tails[:, :width], 0)
        holds &= work.sum(axis=1) <= (rooms * self._units[option]).sum(axis=1)
        edges = short_tails.T[self._ranks, :, None]
        inside = np.where(tails[:, ::-1] >= edges, work[:, ::-1], 0).cumsum(axis=2)
        lengths = np.maximum(deadline - heads[:, ::-1] - edges, 0)
        overfull = inside > lengths * self._rate[option, None]
        return np.asarray(holds & ~overfull.any(axis=0).any(axis=1))
