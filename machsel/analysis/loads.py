"""Each station's work, week by week, against its capacity today and with what the plan adds.

A schedule never passes the capacity that it plans for. The point is where it passes today's.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import count, pairwise
from typing import Literal, NamedTuple

from machsel import text
from machsel.analysis.dates import Timetable
from machsel.analysis.graph import changeover_times, operation_of
from machsel.model.calendar import SECONDS
from machsel.model.exact import EXACT, ONE, ZERO, plain
from machsel.model.plan import Assignment, ShiftChoice
from machsel.model.problem import Machine, Problem
from machsel.text import tr, trn

Kind = Literal["day", "week", "period"]
Times = tuple[Decimal, ...]
_Unit = tuple[str, int]

# A shorter plan would have too few weeks to show anything, and a longer one too many.
_LEAST_DAYS, _MOST_DAYS = 15, 3 * 366
_MOST_PERIODS = 16
# Times are weighed by a ratio, and must not differ by its rounding alone.
_PLACES = Decimal("1e-9")


class Period(NamedTuple):
    """From one moment of the plan's axis to another. A week's `day` is its Monday."""

    start: Decimal
    end: Decimal
    day: date | None = None


@dataclass(frozen=True, slots=True)
class StationLoad:
    """A time for each period, in the project's unit.

    `work` is set-up, run and changeovers in the shop; `sent_out` is what suppliers do. `today` is
    the open time of the owned units on their own shifts. `planned` adds what is bought or leased,
    from its delivery, and the extra shifts.
    """

    station: str
    work: Times
    sent_out: Times
    today: Times
    planned: Times

    @property
    def needed(self) -> Times:
        return tuple(own + sent for own, sent in zip(self.work, self.sent_out, strict=True))

    @property
    def over(self) -> Times:
        """By how much the need passes today's capacity."""
        pairs = zip(self.needed, self.today, strict=True)
        return tuple(max(ZERO, needed - today) for needed, today in pairs)


@dataclass(frozen=True, slots=True)
class Loads:
    """The stations that have work: first those that pass today's capacity, then the busiest.

    `weighed` says that some new unit or supplier works at another pace than the owned ones.
    """

    problem: Problem
    kind: Kind
    periods: tuple[Period, ...]
    stations: tuple[StationLoad, ...]
    weighed: bool


def load_by_period(
    problem: Problem, schedule: Sequence[Assignment], shift_options: Iterable[ShiftChoice] = ()
) -> Loads:
    """By week; by open day if the plan is short; in equal periods if it has no dates.

    The time of a new unit or a supplier counts as what its work would take on the owned machines.
    A unit that serves several stations offers each the time that it does not spend at the others.
    """
    timetable = Timetable(problem, shift_options)
    finish = max((row.end for row in schedule), default=ZERO)
    kind, periods = _periods(problem, finish)
    if kind == "day":
        units = {(row.machine, row.unit) for row in schedule}
        hours = [problem.hours(each) for each in {"", *(timetable.pattern(*u) for u in units)}]
        periods = [day for day in periods if any(h.between(day.start, day.end) for h in hours)]
    sums = _Sums(problem, schedule, timetable, periods)
    stations = [sums.of(station) for station in problem.stations if station in sums.stations]
    stations.sort(key=_urgency)
    weighed = any(pace != ONE for pace in sums.paces.values())
    return Loads(problem, kind, tuple(periods), tuple(stations), weighed)


def title(loads: Loads) -> str:
    titles = {"day": tr("Load by day"), "week": tr("Load by week")}
    return titles.get(loads.kind, tr("Load by period"))


def period_caption(loads: Loads, period: Period) -> str:
    """Short, for an axis: when it begins."""
    if period.day:
        return text.day(period.day, year=False)
    return _moment(loads.problem, period.start) if period.start else "0"


def period_text(loads: Loads, period: Period) -> str:
    if period.day is None:
        start, end = (_moment(loads.problem, time) for time in period[:2])
        return tr("From {start} to {end}", start=start, end=end)
    day = text.day(period.day)
    return tr("Week of {day}", day=day) if loads.kind == "week" else day


def verdict(loads: Loads, station: StationLoad) -> str:
    """How a station stands to today's capacity, in a few words."""
    over, needed, today = sum(map(bool, station.over)), sum(station.needed), sum(station.today)
    machines = loads.problem.stations[station.station]
    if not any(machine.owned and not machine.outside for machine in machines):
        return tr("No machine today")
    if not over:
        pairs = zip(station.needed, station.today, strict=True)
        peak = max((each / limit for each, limit in pairs if limit), default=ZERO)
        share, most = (text.number(100 * each, 0) for each in (needed / (today or ONE), peak))
        return tr("Uses {share}% of today's capacity, {peak}% at its peak", share=share, peak=most)
    if loads.kind == "day":
        return trn("Over today's capacity on {n} day", "Over today's capacity on {n} days", over)
    if loads.kind == "week":
        return trn("Over today's capacity in {n} week", "Over today's capacity in {n} weeks", over)
    return trn("Over today's capacity in {n} period", "Over today's capacity in {n} periods", over)


def figures(loads: Loads, station: int, period: int) -> list[str]:
    """All about one bar, by its numbers."""
    load = loads.stations[station]
    times = (load.work, load.sent_out, load.today, load.planned, load.over)
    work, sent, today, planned, over = (
        text.time_span(each[period], loads.problem.time_unit) for each in times
    )
    lines = [
        load.station,
        period_text(loads, loads.periods[period]),
        tr("Work: {time}", time=work),
        tr("Sent out: {time}", time=sent) if load.sent_out[period] else "",
        tr("Capacity today: {time}", time=today),
        tr("With the plan: {time}", time=planned) if planned != today else "",
        tr("Short today: {time}", time=over) if load.over[period] else "",
    ]
    return [line for line in lines if line]


def summary(loads: Loads) -> str:
    if over := sum(any(station.over) for station in loads.stations):
        return trn(
            "At {n} station the plan needs more than the shop has today.",
            "At {n} stations the plan needs more than the shop has today.",
            over,
        )
    if any(station.planned != station.today for station in loads.stations):
        return tr(
            "In total the work fits today's capacity. What the plan adds is for particular "
            "operations, or to get them done sooner or for less."
        )
    return tr("The work fits today's capacity at every station.")


def pace_note(loads: Loads) -> str:
    """Empty if all work at one pace."""
    note = tr("New machines and suppliers count in the time that today's machines would take.")
    return note if loads.weighed else ""


def _moment(problem: Problem, time: Decimal) -> str:
    return text.time_span(problem.hours().worked(time), problem.time_unit)


def _urgency(load: StationLoad) -> tuple[bool, bool, Decimal]:
    """A station with no machine today is plainly over, so it yields to those that have one."""
    today = sum(load.today, ZERO)
    return not any(load.over), not today, -sum(load.needed, ZERO) / (today or ONE)


def _periods(problem: Problem, finish: Decimal) -> tuple[Kind, list[Period]]:
    """The last one ends with the project's last date, as time after that is of no use."""
    dates = (problem.date_of(job) for job in problem.jobs)
    limit = max([finish, *(each for each in dates if each is not None)])
    kind: Kind = "period"
    edges = _equal_edges(problem, finish)
    if calendar := problem.calendar:
        first = calendar.start_of(0).date()
        days = (calendar.end_of(finish).date() - first).days + 1
        if 1 < days <= _MOST_DAYS:
            kind, step = ("day", 1) if days < _LEAST_DAYS else ("week", 7)
            midnight = datetime.fromordinal(first.toordinal() - first.weekday() % step)
            moments = (midnight + timedelta(step * number) for number in count())
            edges = ((calendar.time_at(moment), moment.date()) for moment in moments)
    periods = []
    for (start, day), (end, _) in pairwise(edges):
        if start >= finish:
            break
        periods.append(Period(start, min(end, limit), day))
    return kind, periods


def _equal_edges(problem: Problem, finish: Decimal) -> Iterator[tuple[Decimal, date | None]]:
    """Round in hours or minutes, where the project's unit is smaller."""
    shop, seconds = problem.hours(), SECONDS.get(problem.time_unit, SECONDS["h"])
    least = (shop.worked(finish) or ONE) / _MOST_PERIODS
    units = (Decimal(each // seconds) for each in (SECONDS["h"], SECONDS["min"]))
    unit = next((each for each in units if 0 < each <= 2 * least), ONE)
    power = unit.scaleb((least / unit).adjusted())
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
    return ((plain(shop.first_moment(step * number)), None) for number in count())


class _Sums:
    """`paces` says, by model and station, how much of today's time one unit of its own is worth."""

    def __init__(
        self,
        problem: Problem,
        schedule: Sequence[Assignment],
        timetable: Timetable,
        periods: Sequence[Period],
    ) -> None:
        self._problem, self._timetable, self._periods = problem, timetable, periods
        self._ends = [period.end for period in periods]
        self._busy: dict[_Unit, dict[str, list[Decimal]]] = defaultdict(dict)
        own: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
        as_today = own.copy()
        for row, changeover in zip(schedule, changeover_times(problem, schedule), strict=True):
            station, work = operation_of(problem, row).station, timetable.work(row)
            self._spread(row, station, changeover, work)
            if row.unit > problem.machine_by_name[row.machine].owned:
                own[row.machine, station] += changeover + work
                as_today[row.machine, station] += changeover + (self._work_today(row) or work)
        self.paces = {key: as_today[key] / time for key, time in own.items() if time}
        self.stations = {station for each in self._busy.values() for station in each}

    def of(self, station: str) -> StationLoad:
        work, sent_out, today, planned = ([ZERO] * len(self._periods) for _ in range(4))
        for machine in self._problem.stations[station]:
            used = [unit for name, unit in self._busy if name == machine.name]
            if not machine.outside:
                idle = machine.owned - sum(unit <= machine.owned for unit in used)
                for total in (today, planned):
                    _add(total, self._open(machine.shifts), Decimal(idle))
            for unit in used:
                owned, busy = unit <= machine.owned, self._busy[machine.name, unit]
                pace = ONE if owned else self.paces.get((machine.name, station), ONE)
                _add(sent_out if machine.outside else work, busy.get(station, ()), pace)
                if not machine.outside and (owned or station in busy):
                    pattern = self._timetable.pattern(machine.name, unit)
                    _add(planned, self._left(machine, unit, pattern, station), pace)
                    if owned:
                        _add(today, self._left(machine, unit, machine.shifts, station), ONE)
        rounded = (tuple(map(_rounded, each)) for each in (work, sent_out, today, planned))
        return StationLoad(station, *rounded)

    def _spread(self, row: Assignment, station: str, changeover: Decimal, work: Decimal) -> None:
        """Share a row out among the periods. Its changeover is done at the latest."""
        if not work:
            return
        worked = self._timetable.hours(row).worked
        busy = self._busy[row.machine, row.unit].setdefault(station, [ZERO] * len(self._ends))
        begins = worked(row.start)
        since, until = begins - changeover, begins + work
        for number in range(bisect_right(self._ends, since, key=worked), len(self._ends)):
            reached = min(until, worked(self._ends[number]))
            busy[number] += reached - since
            if (since := reached) == until:
                break

    def _work_today(self, row: Assignment) -> Decimal | None:
        """On the quickest owned machine that can do it."""
        problem, operation = self._problem, operation_of(self._problem, row)
        owned = (m for m in problem.stations[operation.station] if m.owned and not m.outside)
        times = (problem.work(problem.job_by_name[row.job], operation, m) for m in owned)
        return min((time for time in times if time is not None), default=None)

    def _open(self, pattern: str, ready: Decimal = ZERO) -> list[Decimal]:
        between = self._problem.hours(pattern).between
        return [between(max(start, ready), max(end, ready)) for start, end, _ in self._periods]

    def _left(self, machine: Machine, unit: int, pattern: str, station: str) -> list[Decimal]:
        """A unit's open time, less its work at other stations."""
        left = self._open(pattern, machine.ready(unit))
        for other, busy in self._busy[machine.name, unit].items():
            if other != station:
                _add(left, busy, -ONE)
        return [max(ZERO, time) for time in left]


def _add(total: list[Decimal], times: Sequence[Decimal], factor: Decimal) -> None:
    for number, time in enumerate(times):
        total[number] += time * factor


def _rounded(time: Decimal) -> Decimal:
    return plain(time.quantize(_PLACES, context=EXACT))
