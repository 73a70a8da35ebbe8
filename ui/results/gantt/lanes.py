"""The lanes of a chart by machine, and what is said of each. No Qt."""

import heapq
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from machsel.analysis.answer import unit_label
from machsel.analysis.capacity import source_of, stations_text, when_open
from machsel.analysis.dates import Timetable
from machsel.model.exact import ZERO
from machsel.model.plan import Assignment
from machsel.model.problem import Machine, Problem
from machsel.text import tr

# What decides when a unit is closed: its pattern, and when it is delivered.
Opening = tuple[str, Decimal]
SHOP: Opening = ("", ZERO)


@dataclass(frozen=True, slots=True)
class Lane:
    """A machine's lane stands at its own `station`. `tag` says what the plan pays for.

    A supplier's operations overlap, so it takes several lanes, whose `track` counts from 0. A
    `folded` lane holds a whole station, and has no `opening` if its units keep different hours.
    """

    name: str
    station: str = ""
    tag: str = ""
    about: tuple[str, ...] = ()
    opening: Opening | None = SHOP
    track: int = 0
    machine: str = ""
    foldable: bool = False
    folded: bool = False


def machine_lanes(
    problem: Problem, timetable: Timetable, schedule: Sequence[Assignment]
) -> tuple[list[Lane], list[int]]:
    """The lanes, by each machine's own station, and the lane of each row."""
    stations = {station: number for number, station in enumerate(problem.stations)}
    order = {m.name: (stations[m.station], m.outside, k) for k, m in enumerate(problem.machines)}
    work: dict[tuple[str, int], list[int]] = {}
    for index, row in enumerate(schedule):
        work.setdefault((row.machine, row.unit), []).append(index)
    lanes: list[Lane] = []
    numbers = [0] * len(schedule)
    for name, unit in sorted(work, key=lambda each: (order[each[0]], each[1])):
        machine, rows = problem.machine_by_name[name], work[name, unit]
        pattern = timetable.pattern(name, unit)
        own = tracks([schedule[index] for index in rows]) if machine.outside else [0] * len(rows)
        for index, track in zip(rows, own, strict=True):
            numbers[index] = len(lanes) + track
        label, tag = unit_label(machine, unit), _tag(machine, unit, pattern)
        about = (stations_text(machine), *when_open(problem, machine, unit, pattern))
        opening = pattern, machine.ready(unit)
        lanes += [
            Lane(label, machine.station, tag, about, opening, track, name)
            for track in range(max(own) + 1)
        ]
    depths = Counter(lane.station for lane in lanes)
    return [replace(lane, foldable=depths[lane.station] > 1) for lane in lanes], numbers


def tracks(rows: Sequence[Assignment]) -> list[int]:
    """For each row the first track that is free, so that as few as can be hold them all apart."""
    found = [0] * len(rows)
    free: list[int] = []
    taken: list[tuple[Decimal, int]] = []
    for index in sorted(range(len(rows)), key=lambda index: rows[index].start):
        while taken and taken[0][0] <= rows[index].start:
            heapq.heappush(free, heapq.heappop(taken)[1])
        found[index] = heapq.heappop(free) if free else len(taken)
        heapq.heappush(taken, (rows[index].end, found[index]))
    return found


def _tag(machine: Machine, unit: int, pattern: str) -> str:
    sources = {"bought": tr("buy"), "leased": tr("lease"), "supplier": tr("supplier")}
    shifts = tr("+shifts") if pattern != machine.shifts else ""
    return f"{sources.get(source_of(machine, unit), '')} {shifts}".strip()
