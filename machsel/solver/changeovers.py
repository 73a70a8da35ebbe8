"""A station's changeovers in ticks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from machsel.model.changeovers import Changeover
from machsel.model.problem import Operation

Ints = NDArray[np.int64]
# As the row before an operation: the unit has done nothing yet.
FIRST = -1


@dataclass(frozen=True, eq=False)
class Changeovers:
    """`family` and `kind` have an entry for each row of the station, and a last one for FIRST.

    Families that no changeover names are all of one kind, which keeps the tables small. Between
    two families it takes `between[kind, kind]`, and within one `within[kind]`. 0 is the family "".
    """

    family: Ints
    kind: Ints
    between: Ints
    within: Ints

    def __call__(self, before: ArrayLike, after: ArrayLike) -> Ints:
        """The ticks between operations, by their rows in the station's table."""
        first, second = np.asarray(before), np.asarray(after)
        kind, same = self.kind[second], self.family[first] == self.family[second]
        between = self.between[self.kind[first], kind]
        return np.asarray(np.where(same, self.within[kind], between), np.int64)

    def least_before(self, rows: Ints) -> Ints:
        """What these operations wait for at least, in some order, if none is a unit's first.

        One of each family follows another family.
        """
        entering = self.entering[rows]
        least = np.minimum(entering, self.within[self.kind[rows]])
        order = np.argsort(entering - least, kind="stable")
        first = order[np.unique(self.family[rows][order], return_index=True)[1]]
        least[first] = entering[first]
        return np.asarray(least)

    @property
    def entering(self) -> Ints:
        """For each row, the least changeover from an operation of another family."""
        _, each = np.unique(self.family[:-1], return_index=True)
        families = np.bincount(self.kind[each], minlength=len(self.within))
        others = families[:, None] > np.eye(len(families))
        least = self.between.min(axis=0, where=others, initial=self.longest)
        return np.asarray(least[self.kind[:-1]])

    @property
    def longest(self) -> int:
        return int(max(self.between.max(), self.within.max()))


def changeovers_of(
    rows: Sequence[Changeover], operations: Sequence[Operation], ticks: Callable[[Decimal], int]
) -> Changeovers | None:
    """For one station's rows and operations. None if all take no time."""
    families = [*(operation.family for operation in operations), ""]
    numbers = {name: index for index, name in enumerate(dict.fromkeys(["", *families]))}
    named = {"", *(name for row in rows for name in (row.from_, row.to))}
    # Where stations are joined, a row holds for the next operation's own one.
    places = [*(operation.station for operation in operations), rows[0].station]
    keys = [
        (place, name if name in named else None)
        for place, name in zip(places, families, strict=True)
    ]
    kinds = {key: kind for kind, key in enumerate(dict.fromkeys([keys[-1], *keys]))}
    leaving: dict[str | None, list[int]] = {}
    entering: dict[tuple[str, str | None], list[int]] = {}
    for (place, name), kind in kinds.items():
        for label in {name, None}:
            leaving.setdefault(label, []).append(kind)
            entering.setdefault((place, label), []).append(kind)
    between, within = np.zeros((len(kinds),) * 2, np.int64), np.zeros(len(kinds), np.int64)
    # Each row overwrites those that give way to it.
    for row in sorted(rows, key=lambda row: (row.from_ is not None, row.to is not None)):
        before, after = leaving.get(row.from_), entering.get((row.station, row.to))
        if after and row.from_ is not None and row.from_ == row.to:
            within[after] = ticks(row.time)
        elif before and after:
            between[np.ix_(before, after)] = ticks(row.time)
    family = np.array([numbers[name] for name in families], np.int64)
    needed = (len(numbers) > 1 and between.any()) or within.any()
    return (
        Changeovers(family, np.array([kinds[key] for key in keys], np.int64), between, within)
        if needed
        else None
    )
