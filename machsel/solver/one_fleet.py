"""A schedule's own machines, and the instance that has no others."""

from collections import Counter
from dataclasses import replace

import numpy as np

from machsel.solver.instance import BARRED, Fleet, Instance, Schedule, TickCurve


def fleet_of(instance: Instance, schedule: Schedule) -> Fleet:
    """What the schedule pays for, and the owned units that it leaves idle."""
    paid = Counter(k for k, unit in schedule.loads if unit >= instance.models[k].owned)
    # An owned unit that takes a shift option is missing from the first model of its pool.
    moved = Counter(
        instance.models[k].pool for k in paid.elements() if instance.models[k].pool != k
    )
    return tuple(max(0, m.owned - moved[k]) + paid[k] for k, m in enumerate(instance.models))


def only_on(instance: Instance, fleet: Fleet) -> Instance:
    """Only this fleet is on offer, it is free, and the deadline is hard."""
    models = tuple(
        replace(model, price=0, units=count, owned=0, running=TickCurve(), pool=index)
        for index, (model, count) in enumerate(zip(instance.models, fleet, strict=True))
    )
    present = np.array(fleet) > 0
    stations = tuple(
        replace(each, durations=np.where(present[list(each.models)], each.durations, BARRED))
        for each in instance.stations
    )
    return replace(instance, models=models, stations=stations, penalty=None)
