"""An earlier plan as the start of a search, also after edits that it no longer fits."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from machsel.model.plan import Assignment, ShiftChoice
from machsel.solver.convert import Converter
from machsel.solver.instance import BARRED, Instance, Schedule
from machsel.solver.scheduler import UNASSIGNED

Units = dict[tuple[str, int], tuple[int, int]]


def start_from(
    converter: Converter, rows: Sequence[Assignment], options: Iterable[ShiftChoice] = ()
) -> Schedule | None:
    """For `Scheduler.carry`: its fleet can do all the work, but its times are only an order.

    None if the rows have nothing to do with the problem.
    """
    if not rows:
        return None
    instance = converter.instance
    units = _within_pools(instance, converter.units(rows, options))
    known = {(row.job, row.step): row for row in rows}
    model, unit, start = np.full((3, instance.size), UNASSIGNED, np.int64)
    latest = 0
    for index, step in enumerate(converter.steps):
        latest = latest if step[1] > 1 else 0
        if row := known.get(step):
            latest = max(latest, min(converter.ticks(row.start), instance.horizon))
            if place := units.get((row.machine, row.unit)):
                model[index], unit[index] = place
        start[index] = latest
    if (unit == UNASSIGNED).all():
        return None
    schedule = instance.schedule(model, unit, start, start)
    for station in range(len(instance.stations)):
        _mend_station(instance, schedule, station)
    return schedule


def _within_pools(instance: Instance, units: Units) -> Units:
    """The instance leaves out units that could get no work."""
    kept, taken = {}, Counter[int]()
    for name, (index, unit) in units.items():
        model = instance.models[index]
        taken[model.pool] += 1
        if max(unit + 1, taken[model.pool]) <= model.units:
            kept[name] = index, unit
    return kept


def _mend_station(instance: Instance, schedule: Schedule, index: int) -> None:
    """Free what has no machine that can do it, and add the cheapest where the fleet has none."""
    station = instance.stations[index]
    models, able = np.array(station.models), station.durations != BARRED
    placed = able & (schedule.model[station.operations, None] == models)
    lost = station.operations[~placed.any(axis=1)]
    schedule.model[lost], schedule.unit[lost] = models[0], UNASSIGNED
    present = placed.any(axis=0)
    while (stranded := np.flatnonzero(~able[:, present].any(axis=1))).size:
        operation, columns = station.operations[stranded[0]], np.flatnonzero(able[stranded[0]])
        column = min(columns, key=lambda k: instance.models[models[k]].price_of(1))
        schedule.model[operation], schedule.unit[operation] = models[column], 0
        present[column] = True
