"""The one place where the model's exact decimals and the solver's whole numbers meet."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import cache, partial
from typing import overload

import numpy as np

from machsel.model import limits
from machsel.model.curve import CostCurve
from machsel.model.exact import EXACT, ZERO, plain, to_decimal
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Assignment, Objective, ShiftChoice
from machsel.model.problem import Job, Problem
from machsel.solver.calendars import clock_horizon, open_time
from machsel.solver.clock import Clock
from machsel.solver.instance import (
    BARRED,
    NO_DATE,
    Fee,
    Instance,
    Ints,
    Model,
    Piece,
    Schedule,
    Station,
    TickCurve,
)
from machsel.solver.offers import Offer, offers_of
from machsel.solver.open_time import OpenTime
from machsel.solver.work import (
    into_ticks,
    joined_stations,
    links_of,
    longest_work,
    stations_of,
    waits_of,
    whole_steps,
)
from machsel.text import tr

_ExactPiece = tuple[int, Fraction, Fraction]


class Converter:
    """Holds a problem's `instance`, and turns the solver's numbers back into the user's."""

    def __init__(self, problem: Problem, objective: Objective = "cost") -> None:
        self.problem = problem
        self.offers = offers = offers_of(problem)
        self.station_groups = joined_stations(problem)
        self.station_names = tuple(" + ".join(names) for names in self.station_groups)
        self.steps = [
            (job.name, step) for job in problem.jobs for step in range(1, len(job.operations) + 1)
        ]
        # A job with no operations has nothing to wait for.
        releases = [job.release if job.operations else ZERO for job in problem.jobs]
        moments = [*releases, *(offer.ready for offer in offers)]
        self.clock = clock = Clock(problem.time_step, moments)
        self.ticks, self.time = clock.ticks, clock.time
        release, ready = list(map(clock.ticks, releases)), clock.ticks(max(moments, default=ZERO))
        stations, wait = stations_of(problem, self.station_groups, offers), waits_of(problem)
        work = longest_work(stations) + int(wait.sum())
        horizon = ready + clock.per_step * work
        patterns = list(dict.fromkeys(["", *(offer.pattern for offer in offers)]))
        hours: tuple[OpenTime, ...] = ()
        if (calendar := problem.calendar) and calendar.patterns:
            pieces = len(wait) + np.count_nonzero(wait)
            steps = clock_horizon(
                calendar, patterns, ready // clock.per_step + 1, work, int(pieces)
            )
            horizon = steps * clock.per_step
        if clock.per_step > 1 and horizon > limits.HORIZON_STEPS:
            cause = tr(
                "the work lasts too many time steps for releases that fall between them; "
                "use a larger time step, or round the releases to it"
            )
            raise InputError([Fault(tr("Time step"), cause, ("time_step",))])
        if calendar and calendar.patterns:
            hours = tuple(open_time(calendar, name, steps, clock.per_step) for name in patterns)
        for station in stations:
            into_ticks(station, clock.per_step)
        self.has_due_dates = objective == "cost" and problem.has_due_dates
        late = self._late_curves() if objective == "cost" else []
        # Busy time is a length and no moment, so its ticks are even.
        even, weight = Clock(clock.mean_tick), Fraction(problem.investment.weight)
        running = [_pieces(m.running_cost, ZERO, even, weight) for m in problem.machines]
        finest_skew = _common_measure(list(skew := clock.skew))
        self.coin = _common_measure(
            [Fraction(offer.price) for offer in offers]
            + [amount for curve in running for piece in curve for amount in piece[1:]]
            + [x for _, curve in late for p in curve for x in (*p[1:], p[2] * finest_skew)]
        )
        fees = tuple(Fee(jobs, self._curve(each, skew, *hours[:1])) for jobs, each in late)
        self.instance = Instance(
            objective=objective,
            job_first=np.cumsum([0, *(len(job.operations) for job in problem.jobs)]),
            release=np.array(release, np.int64),
            stations=stations,
            models=self._models(stations, running, patterns),
            deadline=horizon,
            horizon=horizon,
            penalty=None,
            wait=wait * clock.per_step,
            links=links_of(problem),
            lead=np.zeros(len(release), np.int64),
            hours=hours,
        )
        if self.has_due_dates:
            self.instance = self._with_due_dates(fees)
        elif objective == "cost" and problem.deadline is not None:
            deadline = min(horizon, clock.ticks(problem.deadline))
            penalty = fees[0].curve if fees else None
            self.instance = replace(self.instance, deadline=deadline, penalty=penalty)

    def money(self, coins: int) -> Decimal:
        return plain(to_decimal(self.coin * coins))

    def value(self, amount: int) -> Decimal:
        """A value of the objective."""
        return self.money(amount) if self.instance.objective == "cost" else self.time(amount)

    def bound(self, value: Decimal) -> int:
        """A lower bound on the objective, in coins or ticks: no plan lies between two of those."""
        if self.instance.objective == "cost":
            return math.ceil(Fraction(value) / self.coin)
        ticks = self.ticks(value)
        return ticks + (self.time(ticks) < value)

    def rows(self, schedule: Schedule) -> tuple[Assignment, ...]:
        names, first = [offer.machine.name for offer in self.offers], self._first_units(schedule)
        time = cache(self.time)
        columns = (schedule.model, schedule.unit, schedule.start, schedule.end)
        return tuple(
            Assignment(job, step, names[model], first[model] + unit, time(start), time(end))
            for (job, step), model, unit, start, end in zip(
                self.steps, *(column.tolist() for column in columns), strict=True
            )
        )

    def shift_options(self, schedule: Schedule) -> tuple[ShiftChoice, ...]:
        """What goes with the schedule's `rows`."""
        first, offers = self._first_units(schedule), self.offers
        return tuple(
            ShiftChoice(offers[model].machine.name, first[model] + unit, offers[model].option)
            for model, unit in schedule.loads
            if offers[model].option
        )

    def _first_units(self, schedule: Schedule) -> list[int]:
        """The plan's number for each model's first unit. The models of a pool follow each other."""
        taken, first = Counter[int](), []
        fleet = schedule.fleet(len(self.offers))
        for offer, model, count in zip(self.offers, self.instance.models, fleet, strict=True):
            first.append(offer.first + taken[model.pool] + 1)
            taken[model.pool] += count
        return first

    def units(
        self, rows: Iterable[Assignment], options: Iterable[ShiftChoice]
    ) -> dict[tuple[str, int], tuple[int, int]]:
        """The model and unit of each unit of a plan, but for those that are not on offer.

        A plan may skip units, so the owned and the bought ones each close their gaps.
        """
        ways: dict[tuple[str, str], list[tuple[int, Offer]]] = {}
        for index, offer in enumerate(self.offers):
            ways.setdefault((offer.machine.name, offer.option), []).append((index, offer))
        chosen = {(choice.machine, choice.unit): choice.pattern for choice in options}
        units, taken = {}, Counter[tuple[int, int]]()
        for name, unit in sorted({(row.machine, row.unit) for row in rows}):
            for index, offer in ways.get((name, chosen.get((name, unit), "")), ()):
                if offer.first < unit <= offer.first + offer.units:
                    first = offer.owned if unit > offer.first + offer.owned else 0
                    units[name, unit] = index, first + taken[index, first]
                    taken[index, first] += 1
        return units

    def schedule(self, rows: Sequence[Assignment], options: Iterable[ShiftChoice] = ()) -> Schedule:
        """The rows and the shift options of a valid plan in ticks, at the same price."""
        units = self.units(rows, options)
        by_step = {(row.job, row.step): row for row in rows}
        table = [
            (*units[row.machine, row.unit], self.ticks(row.start), self.ticks(row.end))
            for row in map(by_step.__getitem__, self.steps)
        ]
        return self.instance.schedule(*np.array(table, np.int64).reshape(-1, 4).T.copy())

    def _late_curves(self) -> list[tuple[tuple[int, ...], list[_ExactPiece]]]:
        """Each fee, with the jobs whose last completion it is charged on."""
        problem, weight = self.problem, Fraction(self.problem.investment.weight)
        working = {index: job for index, job in enumerate(problem.jobs) if job.operations}
        dates = [((index,), job.due, job.late_penalty) for index, job in working.items()]
        return [
            (jobs, _pieces(curve, problem.hours().worked(date), self.clock, weight))
            for jobs, date, curve in [
                *dates,
                (tuple(working), problem.deadline, problem.late_penalty),
            ]
            if curve and date is not None
        ]

    def _with_due_dates(self, fees: tuple[Fee, ...]) -> Instance:
        problem, horizon = self.problem, self.instance.horizon

        def in_ticks(date_of: Callable[[Job], Decimal | None]) -> Ints:
            given = (date_of(job) if job.operations else None for job in problem.jobs)
            dates = [None if date is None else self.ticks(date) for date in given]
            # Dates past the horizon bind nothing, so they may come nearer together.
            soonest = min((date for date in dates if date is not None), default=0)
            shift = max(0, soonest - horizon)
            near = (NO_DATE if d is None else min(d - shift, 2 * horizon) for d in dates)
            return np.fromiter(near, np.int64)

        dated = self.instance.dated(in_ticks(problem.date_of))
        return replace(dated, limit=in_ticks(problem.hard_date_of), fees=fees)

    def _models(
        self, stations: tuple[Station, ...], running: list[list[_ExactPiece]], patterns: list[str]
    ) -> tuple[Model, ...]:
        models, pools = {}, dict[tuple[int, int], int]()
        for number, station in enumerate(stations):
            can_do = (station.durations != BARRED).sum(axis=0).tolist()
            for index, operations in zip(station.models, can_do, strict=True):
                offer = self.offers[index]
                units, lead = min(offer.units, operations), offer.machine.lead_time
                models[index] = Model(
                    station=number,
                    price=int(Fraction(offer.price) / self.coin),
                    units=units,
                    owned=min(offer.owned, units),
                    running=self._curve(running[offer.place]),
                    pool=pools.setdefault((offer.place, offer.first), index),
                    hours=patterns.index(offer.pattern),
                    ready=self.ticks(offer.ready),
                    outside=offer.machine.outside,
                    lead_time=whole_steps(self.problem, lead) * self.clock.per_step,
                )
        return tuple(models[index] for index in range(len(models)))

    def _curve(
        self,
        pieces: list[_ExactPiece],
        skew: tuple[Fraction, ...] = (),
        hours: OpenTime | None = None,
    ) -> TickCurve:
        whole = tuple(Piece(t, int(v / self.coin), int(s / self.coin)) for t, v, s in pieces)
        return TickCurve(whole, skew if any(skew) else (), hours)


class LazyRows(Sequence[Assignment]):
    """A schedule's rows, made on each use: a long walk cannot keep them for every step."""

    def __init__(self, converter: Converter, schedule: Schedule) -> None:
        self._rows = partial(converter.rows, schedule)
        self._length = len(schedule.start)

    def __len__(self) -> int:
        return self._length

    def __iter__(self) -> Iterator[Assignment]:
        return iter(self._rows())

    @overload
    def __getitem__(self, index: int) -> Assignment: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Assignment]: ...
    def __getitem__(self, index: int | slice) -> Assignment | Sequence[Assignment]:
        return self._rows()[index]


def _pieces(
    curve: CostCurve | None, origin: Decimal, clock: Clock, weight: Fraction
) -> list[_ExactPiece]:
    """The curve moved right to `origin`, with a piece from the first tick past each bend."""
    if curve is None:
        return []
    pieces = {}
    for start, rate in [(ZERO, ZERO), *curve.rates]:
        first = clock.ticks(EXACT.add(origin, start)) + 1
        value = Fraction(curve(EXACT.subtract(clock.time(first), origin)))
        pieces[first] = (first, weight * value, weight * Fraction(rate) * Fraction(clock.mean_tick))
    return [piece for piece in pieces.values() if piece[1] or piece[2]]


def _common_measure(amounts: list[Fraction]) -> Fraction:
    """The largest coin in which every amount is whole."""
    denominator = math.lcm(*(amount.denominator for amount in amounts))
    return Fraction(math.gcd(*(int(a * denominator) for a in amounts)) or 1, denominator)
