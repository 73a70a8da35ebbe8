"""Mixes that need no look: a cheaper one has a unit as good for each of theirs."""

from collections.abc import Sequence

import numpy as np

from machsel.solver.bounds.mixes import Option
from machsel.solver.bounds.workload import NEVER, Mix, Workload


class Outdone:
    def __init__(self, workload: Workload) -> None:
        self._models, self._table = workload.work.models, workload.durations
        self._slowest_first = np.argsort(workload.speeds, kind="stable").tolist()
        self._stand_ins: dict[int, list[int]] = {}
        self._kept: list[Option] = []
        self._seen = 0

    def sift(self, options: Sequence[Option]) -> list[Option]:
        """Those that are not outdone. They come cheapest first, and each call may add more."""
        for option in options[self._seen :]:
            if not any(self._outdoes(kept.mix, option.mix) for kept in self._kept):
                self._kept.append(option)
        self._seen = len(options)
        return self._kept

    def _outdoes(self, better: Mix, worse: Mix) -> bool:
        if sum(better) < sum(worse):
            return False
        spare = list(better)
        for k in reversed(self._slowest_first):
            if missing := worse[k]:
                for other in self._as_good(k):
                    taken = min(missing, spare[other])
                    missing, spare[other] = missing - taken, spare[other] - taken
                if missing:
                    return False
        return True

    def _as_good(self, k: int) -> list[int]:
        """The models that can take over a unit's work as it lies."""
        if k not in self._stand_ins:
            model, ticks = self._models[k], self._table[k]
            # A step that came to take no time would drop out of its unit's changeovers.
            able = (ticks == NEVER) | (self._table <= ticks) & ((self._table > 0) | (ticks == 0))
            self._stand_ins[k] = [
                n
                for n in self._slowest_first
                if (self._models[n].hours, self._models[n].outside) == (model.hours, model.outside)
                and self._models[n].ready <= model.ready
                and able[n].all()
            ]
        return self._stand_ins[k]
