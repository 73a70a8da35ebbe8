"""The mixes of machines that might hold a station's work."""

import itertools
import math
from typing import NamedTuple

import numpy as np

from machsel.solver.bounds.dual import MARGIN
from machsel.solver.bounds.workload import Work, Workload, least_work
from machsel.solver.instance import Instance, Station

_MOST_MIXES = 200


class Mix(NamedTuple):
    """Units of each of the station's models, their price, and a bound on the makespan."""

    counts: tuple[int, ...]
    price: int
    finish: int


def mix_table(instance: Instance, station: Station, latest: int) -> list[Mix] | None:
    """Every mix that is not plainly too slow to end by `latest`; None if there are too many."""
    models = [instance.models[index] for index in station.models]
    if math.prod(model.units + 1 for model in models) > _MOST_MIXES:
        return None
    heads, tails = instance.heads[station.operations], instance.tails[station.operations]
    workload = Workload(Work.at(instance, station), heads, tails, latest)
    idle = int(heads.min() + tails.min())
    table = []
    for counts in itertools.product(*(range(model.units + 1) for model in models)):
        if workload.holds(counts):
            used = np.flatnonzero(counts)
            work, _ = least_work(workload.table[used], workload.speeds[used])
            busy = math.ceil(work * (1 - MARGIN) / float(workload.speeds @ counts))
            price = sum(model.price_of(n) for model, n in zip(models, counts, strict=True))
            table.append(Mix(counts, price, idle + busy))
    return table
