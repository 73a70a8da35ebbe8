"""Mixes and fleets where models share their units, as a machine's shift options do."""

from collections.abc import Sequence

import numpy as np

from machsel.solver.bounds.chains import hours_of
from machsel.solver.bounds.workload import Mix
from machsel.solver.instance import Fleet, Instance, Model
from machsel.solver.open_time import OpenTime


class Pools:
    """A pool whose first model is free has all its units in hand, and options only replace them.

    So a search may leave that `base` model at its full count, and `settle` the mix in the end.
    """

    def __init__(self, models: Sequence[Model]) -> None:
        self._models = models
        members: dict[int, list[int]] = {}
        for k, model in enumerate(models):
            members.setdefault(model.pool, []).append(k)
        self.shared = [pool for pool in members.values() if len(pool) > 1]
        options = {k for pool in self.shared for k in pool[1:]}
        # The units that cost nothing to have.
        self.in_hand = tuple(
            0 if k in options else model.owned if model.price else model.units
            for k, model in enumerate(models)
        )
        self.base = {k: pool[0] for pool in self.shared if self.in_hand[pool[0]] for k in pool[1:]}
        self._rivals = [pool[1:] if self.in_hand[pool[0]] else pool for pool in self.shared]

    def narrowed(self, low: Mix, high: Mix) -> Mix | None:
        """The most of each model that `low` leaves room for, or None if it is too much itself."""
        most = list(high)
        for pool in self._rivals:
            spare = self._models[pool[0]].units - sum(low[k] for k in pool)
            if spare < 0:
                return None
            for k in pool:
                most[k] = min(high[k], low[k] + spare)
        return tuple(most)

    def settle(self, mix: Mix) -> Mix:
        counts = list(mix)
        for k, base in self.base.items():
            counts[base] -= mix[k]
        return tuple(counts)

    def trimmed(self, mix: Mix, worth: Sequence[float]) -> Mix:
        """Within the pools, keeping the units that are worth most."""
        counts = list(mix)
        for pool in self.shared:
            left = self._models[pool[0]].units
            for k in sorted(pool, key=lambda k: -worth[k]):
                counts[k] = min(counts[k], left)
                left -= counts[k]
        return tuple(counts)


def fullest_fleet(instance: Instance) -> Fleet:
    """Every unit, each on its longest shifts."""
    worth = [float(hours_of(instance, m).worked(instance.horizon)) for m in instance.models]
    return Pools(instance.models).trimmed(instance.whole_catalog, worth)


def without_lesser_shifts(instance: Instance, fleet: Fleet) -> Fleet:
    """As fast as the fleet: where all of a pool may work longer shifts, the shorter are no help."""
    counts, models = list(fleet), instance.models
    for pool in instance.pools:
        for k in pool:
            own = hours_of(instance, models[k])
            full = (models[n] for n in pool if n != k and counts[n] >= models[n].units)
            if any(_within(own, hours_of(instance, model)) for model in full):
                counts[k] = 0
    return tuple(counts)


def _within(inner: OpenTime, outer: OpenTime) -> bool:
    opens, closes = inner.opens[:-1], inner.closes[:-1]
    return np.array_equal(outer.worked(closes) - outer.worked(opens), closes - opens)
