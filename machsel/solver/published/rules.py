"""Which machine a walk adds or removes next, read off the critical path."""

from dataclasses import dataclass

from machsel.analysis.graph import critical_path
from machsel.model.plan import Rule
from machsel.solver.convert import Converter
from machsel.solver.instance import Schedule
from machsel.solver.published.working_set import WorkingSet


@dataclass(frozen=True, slots=True)
class Choice:
    """`operations` are the block, or the station's critical ones; they last `ticks` in all."""

    model: int
    rule: Rule
    operations: tuple[int, ...]
    ticks: int


class Reading:
    """A schedule's critical path, by blocks and by stations."""

    def __init__(self, converter: Converter, schedule: Schedule, working: WorkingSet) -> None:
        rows = converter.rows(schedule)
        path = critical_path(converter.problem, rows, converter.instance.objective)
        self._working = working
        self._length = schedule.length.tolist()
        self._station_of = working.station_of
        self._blocks = path.blocks
        self._critical: dict[int, list[int]] = {station: [] for station in working.stations}
        for operation in path.rows:
            self._critical[self._station_of[operation]].append(operation)

    def ascent(self) -> Choice | None:
        """None if the working set is the whole catalog."""
        blocks = [(self._station_of[block[0]], block) for block in self._blocks]
        stations = [(station, tuple(path)) for station, path in self._critical.items()]
        preferences: list[tuple[Rule, list[tuple[int, tuple[int, ...]]]]] = [
            ("longest_block", blocks),
            ("critical_time", [pair for pair in stations if self._ticks(pair[1])]),
            ("any_station", stations),
        ]
        for rule, candidates in preferences:
            for station, operations in sorted(candidates, key=lambda c: (-self._ticks(c[1]), c[0])):
                model = self._working.next_to_add(station)
                if model is not None:
                    return Choice(model, rule, operations, self._ticks(operations))
        return None

    def descent(self) -> Choice | None:
        """None if no station can spare a machine."""
        sums = [(self._ticks(tuple(path)), station) for station, path in self._critical.items()]
        for ticks, station in sorted(sums):
            model = self._working.next_to_remove(station)
            if model is not None:
                return Choice(model, "smallest_sum", tuple(self._critical[station]), ticks)
        return None

    def _ticks(self, operations: tuple[int, ...]) -> int:
        return sum(self._length[operation] for operation in operations)
