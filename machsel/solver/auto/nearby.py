"""The changes of a few units that a station's catalog allows."""

from collections.abc import Sequence
from functools import cache
from itertools import combinations_with_replacement

import numpy as np

from machsel.solver.auto.queueing import Flags, Floats
from machsel.solver.instance import Ints, Model

# Of the mixes a few units apart, how many are listed, and how many of those are worth an estimate.
MOST_LISTED = 1000
MOST_EXAMINED = 100
MANY_MODELS = 40
# In place of a column, in a handful that has fewer units than others.
NONE = -1


class Nearby:
    """Counts have a column for each of the station's models."""

    def __init__(self, models: Sequence[Model], capacities: Floats) -> None:
        self._capacities = capacities
        self._prices = np.array([float(model.price) for model in models])
        self._owned, self._units = np.array([(m.owned, m.units) for m in models], np.int64).T
        self._outside = np.flatnonzero([model.outside for model in models])
        self._pool = np.unique([model.pool for model in models], return_inverse=True)[1]
        self._hours = np.array([model.hours for model in models])
        self._pool_order = np.argsort(self._pool, kind="stable")
        self._pool_first = np.flatnonzero(np.diff(self._pool[self._pool_order], prepend=-1))
        # Owned units are free, so they are always offered, unless merely starting one costs.
        self.least = self._owned * [not model.running for model in models]
        self._least_taken = self.taken(self.least)

    def taken(self, counts: Ints) -> Ints:
        """In each column, the units of its whole pool."""
        sums = np.add.reduceat(counts[..., self._pool_order], self._pool_first, axis=-1)
        return sums[..., self._pool]

    def pool_of(self, column: int) -> Ints:
        return np.flatnonzero(self._pool == self._pool[column])

    def prices(self, counts: Ints) -> Floats:
        return np.asarray(np.maximum(0, counts - self._owned) @ self._prices)

    def fit(self, counts: Ints) -> Flags:
        taken = self.taken(counts)
        allowed = (counts >= 0) & (self._least_taken <= taken) & (taken <= self._units)
        return np.asarray(allowed.all(axis=-1))

    def around(self, counts: Ints) -> Ints:
        random = np.random.default_rng(counts.tolist())
        # A unit that cannot go may still change its shifts.
        pooled = np.bincount(self._pool)[self._pool] > 1
        present = np.flatnonzero(counts > np.where(pooled, 0, self.least))
        spare = np.flatnonzero(counts < self._units)
        drops, adds = _handfuls(present, random), _handfuls(spare, random)
        pairs = np.arange(len(drops) * len(adds))
        if len(pairs) > MOST_LISTED:
            pairs = np.unique(random.integers(len(pairs), size=MOST_LISTED))
        found = self._changed(counts, drops[pairs // len(adds)], adds[pairs % len(adds)])
        if len(found) > MOST_EXAMINED:
            found = found[np.argsort(self._merit(counts, found), kind="stable")[:MOST_EXAMINED]]
        switched = self._changed(counts, *self._switches(present))
        return np.concatenate((found, switched, self._like_for_like(counts, present)))

    def trimmed(self, counts: Ints) -> Ints:
        """A unit goes, takes cheaper shifts, or gives way to one of the next cheaper machines."""
        pairs, spare = [], self.taken(counts) < self._units
        for column in np.flatnonzero(counts).tolist():
            pairs.append((column, NONE))
            if counts[column] > self._owned[column]:
                cheaper = np.where(counts < self._owned, 0, self._prices) < self._prices[column]
                pairs += [(column, other) for other in self.pool_of(column) if cheaper[other]]
                others = np.flatnonzero(cheaper & spare & (self._hours == self._hours[column]))
                pairs += [(column, k) for k in others[np.argsort(self._prices[others])[-2:]]]
        table = np.array(pairs, np.int64).reshape(-1, 2)
        return self._changed(counts, table[:, :1], table[:, 1:])

    def _like_for_like(self, counts: Ints, present: Ints) -> Ints:
        """Several small units for a large one, or the reverse: more than a handful can change."""
        sizes, rows = self._capacities, []
        for old in present[sizes[present] > 0]:
            for new in np.flatnonzero(sizes > 0):
                ratio = sizes[old] / sizes[new]
                if (many := round(max(ratio, 1 / ratio))) > 2:
                    rows.append(row := counts.copy())
                    row[old] -= 1 if ratio > 1 else many
                    row[new] += many if ratio > 1 else 1
        table = np.array(rows, np.int64).reshape(-1, len(counts))
        table = table[self.fit(table)]
        return np.asarray(table[np.argsort(self._merit(counts, table))[:MOST_EXAMINED]])

    def _switches(self, present: Ints) -> tuple[Ints, Ints]:
        """Changes that no sample may miss: a unit more or less, its shifts, or a supplier."""
        pairs = [(column, other) for column in present for other in (NONE, *self.pool_of(column))]
        if len(self._pool) <= MANY_MODELS:
            pairs += [(NONE, column) for column in range(len(self._pool))]
        for supplier in self._outside:
            pairs += [(column, supplier) for column in (NONE, *present)]
            pairs += [(supplier, column) for column in (NONE, *range(len(self._pool)))]
        table = np.array(pairs, np.int64).reshape(-1, 2)
        return table[:, :1], table[:, 1:]

    def _changed(self, counts: Ints, drops: Ints, adds: Ints) -> Ints:
        # The last column takes what is NONE.
        table, rows = np.tile(np.append(counts, 0), (len(drops), 1)), np.arange(len(drops))
        for handfuls, change in (drops, -1), (adds, 1):
            for columns in handfuls.T:
                table[rows, columns] += change
        table = table[:, :-1]
        table = table[self.fit(table) & (table != counts).any(axis=1)]
        distinct = {row.tobytes(): index for index, row in enumerate(table)}
        return np.asarray(table[list(distinct.values())])

    def _merit(self, counts: Ints, table: Ints) -> Floats:
        """Lowest for those of about this capacity that give most for the money."""
        capacity = table @ self._capacities + 1e-9
        price = self.prices(table) + self.prices(counts) / 10 + 1
        change = np.abs(np.log(capacity / (self._capacities @ counts + 1e-9)))
        return np.asarray(np.log(price / capacity) + change / 2)


def _handfuls(columns: Ints, random: np.random.Generator) -> Ints:
    """Every choice of up to three units; with many models, of up to two, and a sample at that."""
    if len(columns) > MANY_MODELS:
        pairs = random.integers(len(columns), size=(500, 2))
        pairs = np.pad(pairs, ((0, 0), (0, 1)), constant_values=NONE)
        choices = np.concatenate((_choices(len(columns), 1), pairs))
    else:
        choices = _choices(len(columns), 3 if len(columns) <= 4 else 2)
    return np.asarray(np.append(columns, NONE)[choices])


@cache
def _choices(count: int, most: int) -> Ints:
    sizes = range(most + 1)
    each = (c for size in sizes for c in combinations_with_replacement(range(count), size))
    return np.array([choice + (NONE,) * (3 - len(choice)) for choice in each], np.int64)
