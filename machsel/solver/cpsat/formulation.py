"""A whole instance as one CP-SAT model."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from ortools.sat.python.cp_model import CpModel, Domain, IntVar, LinearExpr

from machsel.solver.cpsat.calendars import Window
from machsel.solver.cpsat.changeovers import Visit, add_changeovers
from machsel.solver.cpsat.mixes import Mix, mix_table
from machsel.solver.cpsat.money import Bill
from machsel.solver.cpsat.orders import Orders
from machsel.solver.cpsat.pools import (
    flat_rate,
    is_timed,
    latest_finish,
    pool_sizes,
    within_ceiling,
)
from machsel.solver.instance import BARRED, Instance, Schedule, Station


@dataclass(frozen=True, slots=True)
class Pool:
    """Units of one model, from `first_unit` on, among which the choice makes no difference."""

    model: int
    first_unit: int
    used: list[IntVar]
    # For each operation that the pool can do: whether it does, and how long that takes.
    work: dict[int, tuple[IntVar, int]] = field(default_factory=dict)
    # When it then starts. One that takes time starts at one of the pool's own open ticks.
    starts: dict[int, IntVar] = field(default_factory=dict)

    def load(self) -> LinearExpr:
        work = self.work.values()
        return LinearExpr.weighted_sum([does for does, _ in work], [ticks for _, ticks in work])


class Formulation:
    """Holds every plan worth at most `ceiling`, or an equally good one, once `build` has run."""

    def __init__(self, instance: Instance, ceiling: int | None, floor: int) -> None:
        self._given = instance
        self.instance = instance = within_ceiling(instance, ceiling)
        self.cp = CpModel()
        self.bill = Bill(self.cp)
        self.pools: list[Pool] = []
        self._ceiling, self._floor = ceiling, floor
        self._latest = latest_finish(instance, ceiling)
        heads, tails = instance.heads, instance.tails
        self._heads: list[int] = heads.tolist()
        self._tails: list[int] = tails.tolist()
        self._shortest: list[int] = instance.shortest.tolist()
        self._soonest = int((heads + instance.shortest + tails).max(initial=0))
        self._starts: dict[int, IntVar] = {}
        self._ends: dict[int, IntVar] = {}
        earliest = min(self._soonest, self._latest) if is_timed(instance) else self._latest
        self._makespan = self.cp.new_int_var(earliest, self._latest, "")

    def build(self) -> Iterator[None]:
        """Yields after each small step, so that the caller can give up."""
        instance, cp = self.instance, self.cp
        if self._soonest > self._latest:
            cp.add_bool_or([])
            return
        for station in instance.stations:
            if len(station.operations):
                yield from self._add_station(station)
        for shared in instance.pools:
            used = [flag for pool in self.pools if pool.model in shared for flag in pool.used]
            cp.add(LinearExpr.sum(used) <= instance.models[shared[0]].units)
        orders = Orders(cp, instance, self.bill, self._latest)
        yield from orders.add(self._starts, self._ends, self._makespan)
        if instance.objective == "makespan":
            self.bill.charge(1, self._makespan, self._latest)
        self.bill.minimise(self._floor, self._ceiling)

    @property
    def has_large_numbers(self) -> bool:
        return max(self.bill.most, self._latest * self.instance.size) >= 2**31

    def schedule(self, values: Sequence[int]) -> Schedule:
        """Read a solution. Within a pool, each operation takes the first unit that is free."""
        table = np.zeros((self.instance.size, 4), np.int64)
        for pool in self.pools:
            free, model = [0] * len(pool.used), self.instance.models[pool.model]
            for start, ticks, operation in sorted(
                (values[pool.starts[operation].index], ticks, operation)
                for operation, (does, ticks) in pool.work.items()
                if values[does.index]
            ):
                unit, span = 0, (start, start + ticks)
                if ticks and not model.outside:
                    unit = next(unit for unit, time in enumerate(free) if time <= start)
                    free[unit] = start + ticks
                if ticks and self.instance.hours:
                    hours = self.instance.hours[model.hours]
                    end = int(hours.after(0, start + ticks))
                    span = int(hours.latest_start(end, ticks)), end
                table[operation] = pool.model, pool.first_unit + unit, *span
        return self._given.schedule(*table.T.copy())

    def hint(self, schedule: Schedule) -> None:
        """Hint at the starts and machines of a schedule. Every other variable follows."""
        for operation, start in enumerate(schedule.start.tolist()):
            self.cp.add_hint(self._starts[operation], start)
        busiest_first: dict[int, list[int]] = {}
        for model, unit in sorted(schedule.loads, key=lambda key: -schedule.loads[key]):
            busiest_first.setdefault(model, []).append(unit)
        models, units = schedule.model.tolist(), schedule.unit.tolist()
        for pool in self.pools:
            mine = busiest_first.get(pool.model, [])[pool.first_unit :][: len(pool.used)]
            if self.instance.objective == "cost":
                for index, used in enumerate(pool.used):
                    self.cp.add_hint(used, index < len(mine))
            for operation, (does, _) in pool.work.items():
                self.cp.add_hint(does, models[operation] == pool.model and units[operation] in mine)

    def _add_changeovers(self, station: Station, pool: Pool) -> Iterator[None]:
        if station.changeovers and not self.instance.models[pool.model].outside:
            rows = np.searchsorted(station.operations, list(pool.work)).tolist()
            visits = [
                Visit(row, does, pool.starts[operation], ticks)
                for row, (operation, (does, ticks)) in zip(rows, pool.work.items(), strict=True)
                if ticks
            ]
            yield from add_changeovers(self.cp, station.changeovers, visits)

    def _add_station(self, station: Station) -> Iterator[None]:
        cp, operations = self.cp, station.operations.tolist()
        pools = [self._new_pools(model) for model in station.models]
        spans = []
        # Only then can the station's units be reasoned about as one resource.
        uniform = not self.instance.hours and not any(
            self.instance.models[model].outside for model in station.models
        )
        for operation, row in zip(operations, station.durations.tolist(), strict=True):
            options = [
                (pool, ticks)
                for of_model, ticks in zip(pools, row, strict=True)
                if ticks != BARRED
                for pool in of_model
            ]
            length = self._add_operation(operation, options)
            if self.instance.hours:
                cp.add(self._starts[operation] + length <= self._ends[operation])
            elif uniform and self._shortest[operation]:
                spans.append((self._starts[operation], length, self._ends[operation]))
            else:
                cp.add(self._starts[operation] + length == self._ends[operation])
            yield
        for of_model in pools:
            for pool in of_model:
                self._add_pool(pool)
                yield
                yield from self._add_changeovers(station, pool)
            for busier, pool in pairwise(of_model):
                cp.add(busier.load() >= pool.load())
        used = [[flag for pool in of_model for flag in pool.used] for of_model in pools]
        if uniform:
            self._add_as_one(spans, [flag for of_model in used for flag in of_model])
        if self.instance.objective == "makespan":
            shared = {model for pool in self.instance.pools for model in pool}
            for index, flags in zip(station.models, used, strict=True):
                cp.add_bool_and([] if index in shared else flags)
        elif uniform and (table := mix_table(self.instance, station, self._latest)) is not None:
            self._add_mixes(table, used)
        else:
            for index, flags in zip(station.models, used, strict=True):
                model = self.instance.models[index]
                for flag in flags[model.owned :]:
                    self.bill.charge(model.price, flag)

    def _add_as_one(self, spans: list[tuple[IntVar, IntVar, IntVar]], used: list[IntVar]) -> None:
        cp = self.cp
        count = cp.new_int_var(1, len(used), "")
        cp.add(count == LinearExpr.sum(used))
        cp.add_cumulative(
            [cp.new_interval_var(*span, "") for span in spans], [1] * len(spans), count
        )
        if self.instance.objective == "cost":
            # Many stations get a single machine, and then far stronger reasoning applies.
            alone = cp.new_bool_var("")
            cp.add(count == 1).only_enforce_if(alone)
            cp.add(count > 1).only_enforce_if(~alone)
            cp.add_no_overlap(cp.new_optional_interval_var(*span, alone, "") for span in spans)

    def _add_mixes(self, table: list[Mix], used: list[list[IntVar]]) -> None:
        cp = self.cp
        chosen = [cp.new_bool_var("") for _ in table]
        cp.add_exactly_one(chosen)
        if not table:
            return
        pairs = list(zip(chosen, table, strict=True))
        for column, flags in enumerate(used):
            for unit, flag in enumerate(flags):
                cp.add_exactly_one([~flag, *(c for c, mix in pairs if mix.counts[column] > unit)])
        for choice, mix in pairs:
            cp.add(self._makespan >= mix.finish).only_enforce_if(choice)
        self.bill.charge_one_of(chosen, [mix.price for mix in table])

    def _new_pools(self, index: int) -> list[Pool]:
        cp, model = self.cp, self.instance.models[index]
        used = [cp.new_bool_var("") for _ in range(model.units)]
        for earlier, later in pairwise(used):
            cp.add_implication(later, earlier)
        pools, first = [], 0
        for size in pool_sizes(self.instance, index):
            pools.append(Pool(index, first, used[first : first + size]))
            first += size
        self.pools += pools
        return pools

    def _add_operation(self, operation: int, options: list[tuple[Pool, int]]) -> IntVar:
        """Makes its start, its end and its choice of a pool, and returns its length."""
        cp, shortest = self.cp, self._shortest[operation]
        opens, closes = self._heads[operation], self._latest - self._tails[operation]
        if self.instance.hours:
            closes = min(closes, self.instance.hours[0].last)
        self._starts[operation] = start = cp.new_int_var(opens, closes - shortest, "")
        self._ends[operation] = cp.new_int_var(opens + shortest, closes, "")
        options = [
            (pool, ticks) for pool, ticks in options if ticks <= self._room(pool, opens, closes)
        ]
        durations = [ticks for _, ticks in options]
        length = cp.new_int_var_from_domain(Domain.from_values(durations or [0]), "")
        choices = [cp.new_bool_var("") for _ in options]
        cp.add_exactly_one(choices)
        cp.add(length == LinearExpr.weighted_sum(choices, durations))
        for does, (pool, ticks) in zip(choices, options, strict=True):
            pool.work[operation], pool.starts[operation] = (does, ticks), start
            if ready := self.instance.models[pool.model].ready:
                cp.add(start >= ready).only_enforce_if(does)
            cp.add_implication(does, pool.used[0])
            cp.add(length == ticks).only_enforce_if(does)
        for index, hours in enumerate(self.instance.hours):
            own = [
                pool
                for pool, ticks in options
                if ticks and self.instance.models[pool.model].hours == index
            ]
            if own:
                there = cp.new_bool_var("")
                cp.add_exactly_one(~there, *(pool.work[operation][0] for pool in own))
                window = Window(cp, hours, opens, closes, [there])
                first = window.ticks_from(start)
                window.reach(first + length, self._ends[operation])
                for pool in own:
                    pool.starts[operation] = first
        return length

    def _room(self, pool: Pool, opens: int, closes: int) -> int:
        """The open ticks that a unit has between two ticks."""
        model = self.instance.models[pool.model]
        span = max(opens, model.ready), closes
        if self.instance.hours:
            return int(np.diff(self.instance.hours[model.hours].worked(span))[0])
        return span[1] - span[0]

    def _add_pool(self, pool: Pool) -> None:
        cp, model = self.cp, self.instance.models[pool.model]
        if model.outside:
            for does, ticks in pool.work.values() if self.instance.has_running_costs else ():
                self.bill.charge(model.running(ticks - model.lead_time), does)
            return
        # An operation of zero length never waits for its machine.
        intervals = {
            operation: cp.new_optional_fixed_size_interval_var(
                pool.starts[operation], ticks, does, ""
            )
            for operation, (does, ticks) in pool.work.items()
            if ticks
        }
        if not intervals:
            return
        count = cp.new_int_var(0, len(pool.used), "")
        cp.add(count == LinearExpr.sum(pool.used))
        if len(pool.used) == 1:
            cp.add_no_overlap(intervals.values())
        else:
            cp.add_cumulative(intervals.values(), [1] * len(intervals), count)
        head, tail = (min(ticks[o] for o in intervals) for ticks in (self._heads, self._tails))
        window = max(0, self._room(pool, head, self._latest - tail))
        load = pool.load()
        cp.add(load <= window * count)
        if is_timed(self.instance):
            room = self._makespan - min(head + tail, self._soonest)
            cp.add(load <= len(pool.used) * room)
        rate = flat_rate(self.instance, pool.model)
        if rate is None:
            self.bill.charge_curve(model.running, load, window)
        elif rate:
            for does, ticks in pool.work.values():
                self.bill.charge(rate * ticks, does)
