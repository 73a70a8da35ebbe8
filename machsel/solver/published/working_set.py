"""The machines on offer to the scheduler at one step of a walk. Each unit is one machine."""

import numpy as np

from machsel.solver.convert import Converter
from machsel.solver.instance import BARRED, Fleet

# The paper adds a model's next unit even if it can get no work. Past this many we do not, so
# that a catalog with a million of something is still walked to its end.
IDLE_UNITS = 20


class WorkingSet:
    """Starts as the cheapest set. Ties go to the first in the catalog. No shift option is taken."""

    def __init__(self, converter: Converter) -> None:
        self._instance = instance = converter.instance
        self._offers = converter.offers
        self._available = [
            0 if offer.option else min(offer.units, max(model.units, IDLE_UNITS))
            for offer, model in zip(self._offers, instance.models, strict=True)
        ]
        self.counts = [0] * len(instance.models)
        names = {name: index for index, name in enumerate(converter.problem.stations)}
        steps = (step for job in converter.problem.jobs for step in job.operations)
        # The shop's own stations: the paper's rules tell apart those that a machine joins.
        self.station_of = [names[step.station] for step in steps]
        self.stations = sorted(set(self.station_of))
        self._models: list[list[int]] = [[] for _ in names]
        for model, offer in enumerate(self._offers):
            for name in offer.machine.speeds if self._available[model] else ():
                self._models[names[name]].append(model)
        for index in self.stations:
            first = min(self._models[index], key=lambda model: self._rank(model, 1))
            self.counts[first] = 1
        for index, station in enumerate(instance.stations):
            while (left_out := self._left_out(index)).size:
                able = np.array(station.models)[station.durations[left_out[0]] != BARRED]
                self.counts[self._cheapest(able.tolist())] += 1
        self._cheapest_set = list(self.counts)

    @property
    def fleet(self) -> Fleet:
        return tuple(map(min, self.counts, self._instance.whole_catalog))

    @property
    def is_cheapest_set(self) -> bool:
        return self.counts == self._cheapest_set

    @property
    def units_left(self) -> int:
        models = {model for station in self.stations for model in self._models[station]}
        return sum(self._available[model] - self.counts[model] for model in models)

    def next_to_add(self, station: int) -> int | None:
        """The model of the station's cheapest machine that is not yet in the set."""
        models = self._models[station]
        return self._cheapest(models) if any(map(self._has_more, models)) else None

    def next_to_remove(self, station: int) -> int | None:
        """The model of the station's dearest machine that is not some operation's last."""
        present = [m for m in self._models[station] if self.counts[m]]
        for model in sorted(present, key=lambda m: -self._price(m, self.counts[m])):
            self.counts[model] -= 1
            spare = not self._left_out(self._instance.models[model].station).size
            self.counts[model] += 1
            if spare:
                return model
        return None

    def _has_more(self, model: int) -> bool:
        return self.counts[model] < self._available[model]

    def _price(self, model: int, unit: int) -> int:
        return self._instance.models[model].price if unit > self._offers[model].owned else 0

    def _rank(self, model: int, unit: int) -> tuple[int, int]:
        return self._price(model, unit), self._offers[model].place

    def _cheapest(self, models: list[int]) -> int:
        return min(filter(self._has_more, models), key=lambda m: self._rank(m, self.counts[m] + 1))

    def _left_out(self, index: int) -> np.typing.NDArray[np.intp]:
        """The station's operations, by row, that no machine of the set can do."""
        station = self._instance.stations[index]
        present = [self.counts[model] > 0 for model in station.models]
        return np.flatnonzero((station.durations[:, present] == BARRED).all(axis=1))
