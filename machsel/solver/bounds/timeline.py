"""The jobs on a grid of time, for `kernel/routes.pyx`.

Every moment is rounded down to its cell, and every start to a cell of its machine's open time. So
each real schedule has a route, which starts its operations less than a cell too soon.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from machsel.solver.bounds.chains import ALWAYS, Chains, hours_of
from machsel.solver.bounds.dates import Dates
from machsel.solver.bounds.dual import MARGIN, Floats
from machsel.solver.bounds.running import CostFloor
from machsel.solver.bounds.workload import NEVER, Workload
from machsel.solver.instance import Instance, Ints
from machsel.solver.kernel.routes import Routes

_MOST_BUCKETS = 128
# The work on a step's cell, where trying one choice in it is 1.
_CELL_WORK = 4
# So many cells to an operation are fine enough.
_FINE = 9


class _Offer(NamedTuple):
    """What a model can do: the operations, their ticks, first and last starts, and charges."""

    model: int
    operations: Ints
    ticks: Ints
    first: Ints
    last: Ints
    charges: Floats


class Timeline:
    """Each model's open time is cut into `buckets`, which have a price for each tick.

    A step is an operation, a wait or a job's completion. Each of its choices has a `model`, which
    is one past the last where it needs none, some `ticks` and a `charge`. `lengths` has the ticks
    that a unit can give in each bucket. One pass is to take about `work` tries of a choice.
    """

    def __init__(
        self,
        instance: Instance,
        chains: Chains,
        dates: Dates,
        workloads: Sequence[Workload],
        work: int,
    ) -> None:
        self._instance, self._chains, self._dates = instance, chains, dates
        # The last calendar is the clock, for what takes no time.
        self._calendars = [*(instance.hours or [ALWAYS]), ALWAYS]
        self._complete = hours_of(instance).after(dates.latest, instance.wait)
        self._horizon = int(self._complete.max())
        self._offers = [offer for each in workloads for offer in self._offers_of(each)]
        tries = sum(int((offer.last - offer.first).sum(dtype=float)) for offer in self._offers)
        tries += _CELL_WORK * int((dates.latest - chains.ends).sum(dtype=float))
        needed = max(tries, 100 * self._horizon) // work + 1
        self.cell = cell = self._cell_size(max(needed, int(instance.shortest.mean() / _FINE)))
        cells = [int(hours.worked(self._horizon)) // cell + 1 for hours in self._calendars]
        usual = max(cell, float(instance.shortest.mean()))
        self.buckets = min(_MOST_BUCKETS, math.ceil(cells[0] * cell / usual))
        widths = [0 if m.outside else -(-cells[m.hours] // self.buckets) for m in instance.models]
        self.lengths, self.widths = self._lengths(widths), np.array([*widths, 0])
        ready, end = self._lanes(cells[-1] + self.buckets + 2)
        steps, inputs, choices, fees, escapes = self._steps()
        self.model, self.ticks = choices[:, 1], choices[:, 2]
        tables = steps, inputs, choices, ready, end, self.widths, fees, escapes
        self.routes = Routes(*tables, cell, self.buckets)

    def _offers_of(self, workload: Workload) -> list[_Offer]:
        work, instance, offers = workload.work, self._instance, []
        charges = (
            workload.table * CostFloor(workload, work.models).tick_costs[:, None] * (1 - MARGIN)
        )
        charges += 0 if work.charges is None else work.charges
        for k, index in enumerate(instance.stations[work.models[0].station].models):
            model, able = work.models[k], workload.durations[k] < NEVER
            own, ticks = work.operations[able], workload.durations[k, able].astype(np.int64)
            window = np.maximum(self._chains.heads[own], model.ready), self._dates.latest[own]
            worked = hours_of(instance, model).worked
            first, last = (np.where(ticks, worked(edge), edge) for edge in window)
            fits = first + ticks <= last
            starts = first[fits], (last - ticks)[fits]
            offers.append(_Offer(index, own[fits], ticks[fits], *starts, charges[k, able][fits]))
        return offers

    def _cell_size(self, least: int) -> int:
        """Cells that end where the shifts end lose least."""
        edges = [np.append(hours.opens[1:-1], hours.closes[1:-1]) for hours in self._calendars]
        common = int(np.gcd.reduce(np.concatenate(edges)))
        counts = range(min(common // least, 10_000), common // (2 * least), -1)
        return next((common // count for count in counts if common % count == 0), least)

    def _lengths(self, widths: list[int]) -> Floats:
        instance, lengths = self._instance, np.zeros((len(widths) + 1, self.buckets))
        for index, own, *_ in self._offers:
            model = instance.models[index]
            if len(own) and not model.outside:
                window = (
                    max(self._chains.heads[own].min(), model.ready),
                    self._dates.latest[own].max(),
                )
                edges = np.arange(self.buckets + 1) * widths[index] * self.cell
                lengths[index] = np.diff(edges.clip(*hours_of(instance, model).worked(window)))
        return lengths

    def _lanes(self, count: int) -> tuple[Ints, Ints]:
        """For each open cell: the last cell that is in time for it, and the one in which it begins.

        Each calendar has a lane for work of whole cells, and one for work that lasts a little more.
        """
        cells, ready, end = np.arange(count), [], []
        for hours in self._calendars:
            reached = hours.worked(cells * self.cell) // self.cell
            for more in (0, 1):
                ready.append(reached.searchsorted(cells, "right") - 1)
                end.append(hours.after(0, cells * self.cell + more) // self.cell)
        return np.array(ready, np.int64), np.array(end, np.int64)

    def _steps(self) -> tuple[Ints, Ints, Ints, Floats, Floats]:
        instance, dates, cell, shop = (
            self._instance,
            self._dates,
            self.cell,
            hours_of(self._instance),
        )
        earliest, latest = self._chains.ends, dates.latest
        windows = np.stack((earliest, latest), axis=1)
        waiting, worked = shop.after(windows, instance.wait[:, None]).tolist(), shop.worked(windows)
        steps: list[tuple[list[int], Sequence[int]]] = []
        # The choices that need no machine: a step, its ticks, and its first and last start.
        idle: list[tuple[int, ...]] = []
        step_of, completes = np.zeros(instance.size, np.int64), {}
        parts: dict[int, list[int]] = {}
        for job in [*dates.order, dates.whole]:
            before, window = parts.get(job, []), [int(dates.soonest[job]), self._horizon]
            for index in range(*instance.job_first[job : job + 2]) if job < dates.whole else ():
                step_of[index], window = len(steps), waiting[index]
                steps.append((before, windows[index]))
                if wait := instance.wait[index]:
                    idle.append((len(steps), wait, *worked[index]))
                    steps.append(([len(steps) - 1], window))
                before = [len(steps) - 1]
            completes[job] = len(steps)
            idle.append((len(steps), 0, *window))
            steps.append((before, window))
            if job < dates.whole:
                parts.setdefault(dates.parent[job], []).append(completes[job])
        low, high = np.array([step[1] for step in steps], np.int64).T // cell
        offsets = np.append(0, np.cumsum(high - low + 1))
        fees, escapes = np.zeros(offsets[-1]), np.full(len(steps), math.inf)
        for job, step in completes.items():
            ticks = np.arange(low[step], high[step] + 1) * cell
            fees[offsets[step] : offsets[step + 1]] = dates.fees(job, ticks)
            escapes[step] = dates.escapes[job]
        owners, choices = self._choices(step_of, np.array(idle, np.int64))
        inputs = np.cumsum([0, *(len(step[0]) for step in steps)])
        bounds = owners.searchsorted(np.arange(len(steps) + 1))
        table = np.stack(
            (inputs[:-1], inputs[1:], bounds[:-1], bounds[1:], low, high, offsets[:-1]), 1
        )
        return (
            table,
            np.array([i for step in steps for i in step[0]], np.int64),
            choices,
            fees,
            escapes,
        )

    def _choices(self, step_of: Ints, idle: Ints) -> tuple[Ints, Ints]:
        """Each choice's step, and the table of choices; in the order of steps and lanes."""
        models, clock = self._instance.models, len(self._calendars) - 1
        groups = [(*idle.T, np.zeros(len(idle)))]
        groups += [(step_of[offer.operations], *offer[2:]) for offer in self._offers]
        sizes = [len(group[0]) for group in groups]
        model = np.repeat([len(models), *(offer.model for offer in self._offers)], sizes)
        hours = np.array([*(each.hours for each in models), 0])[model]
        step, ticks, first, last, charge = map(np.concatenate, zip(*groups, strict=True))
        timed = (ticks > 0) & bool(self._instance.hours)
        lane = np.where(timed, 2 * hours + (ticks % self.cell > 0), 2 * clock)
        order = np.lexsort((lane, step))
        self.charge = charge[order]
        table = np.stack((lane, model, ticks, *np.array((ticks, first, last)) // self.cell), axis=1)
        return step[order], table[order]
