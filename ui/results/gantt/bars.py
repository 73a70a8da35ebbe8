"""A schedule as arrays that are quick to draw and to search. No Qt: build it on any thread."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from machsel.analysis.answer import unit_label
from machsel.analysis.capacity import setup_time
from machsel.analysis.dates import Timetable
from machsel.analysis.graph import changeover_times, critical_path, operation_of
from machsel.analysis.starts import Starts
from machsel.model.orders import Completions, completions, makespan_of
from machsel.model.plan import Assignment, Objective, ShiftChoice
from machsel.model.problem import Problem

from .assemblies import Assemblies
from .lanes import SHOP, Opening, machine_lanes
from .lanes import Lane as Lane
from .ruler import Ruler, make_ruler

Grouping = Literal["machine", "job"]
Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
Flags = NDArray[np.bool_]


@dataclass(frozen=True, slots=True, eq=False)
class Bars:
    """Every array has an entry for each row of `schedule`; `path` lists the critical rows.

    `marked` lists rows to point out, such as the block that decided a step of a walk. Times
    are places on the `ruler`. A `late` row, or its wait, ends after the date of its job.
    `by_lateness` says that the path ends at the worst lateness. A supplier's lead time runs from
    `run_end` to `end`. `closed` has the closed stretches of each kind of unit. In a folded
    lane, a row has one `slot` of so many `slots`.
    """

    problem: Problem
    schedule: Sequence[Assignment]
    grouping: Grouping
    ruler: Ruler
    lanes: list[Lane]
    job_numbers: dict[str, int]
    lane: Indexes
    job: Indexes
    step: Indexes
    series: Indexes
    start: Floats
    run_start: Floats
    end: Floats
    path: Indexes
    marked: Indexes
    changeovers: list[Decimal]
    changeover_start: Floats
    wait_end: Floats
    late: Flags
    has_due_mark: Flags
    completions: Completions
    assemblies: Assemblies
    by_lateness: bool
    timetable: Timetable
    run_end: Floats
    closed: dict[Opening, Floats]
    slot: Indexes
    slots: Indexes
    starts: Starts | None = None

    @property
    def has_changeovers(self) -> bool:
        return bool((self.changeover_start < self.start).any())

    @property
    def has_waits(self) -> bool:
        return bool((self.wait_end > self.end).any())

    @property
    def has_lead_times(self) -> bool:
        return bool((self.run_end < self.end).any())

    def row_at(self, down: float, time: float, reach: float) -> int | None:
        """The bar at a time, or else the nearest within `reach`. `down` counts lanes."""
        rows = np.flatnonzero(self.lane == int(down))
        distance = np.maximum(self.start[rows] - time, time - self.end[rows])
        rows, distance = rows[distance <= reach], distance[distance <= reach]
        aside = np.abs((self.slot[rows] + 0.5) / self.slots[rows] - down % 1)
        return int(rows[np.lexsort((distance, aside))[0]]) if len(rows) else None

    def typical_length(self) -> float:
        """Half of all the work is in bars that are at least so long."""
        lengths = np.sort(self.end - self.start)
        sums = np.cumsum(lengths)
        return float(lengths[np.searchsorted(sums, sums[-1] / 2)]) if len(sums) else 0

    def index_of(self, operation: tuple[str, int] | None) -> int | None:
        """The row of a `(job, step)`, if the schedule has it."""
        if operation is None:
            return None
        job = self.job_numbers.get(operation[0], -1)
        rows = np.flatnonzero((self.job == job) & (self.step == operation[1]))
        return int(rows[0]) if len(rows) else None

    def lit(self, selected: tuple[str, int] | None) -> Flags:
        """The rows at full strength: the selected job's kin and the marked rows, or else all."""
        jobs = np.zeros(len(self.job_numbers), np.bool_)
        if selected and selected[0] in self.job_numbers:
            jobs[self.assemblies.kin(self.job_numbers[selected[0]])] = True
        lit = jobs[self.job]
        lit[self.marked] = True
        return lit if lit.any() else ~lit

    def due_row(self, selected: tuple[str, int] | None) -> int | None:
        """The last row of the selected job, or else of the first due of those it goes into."""
        if selected is None or (job := self.job_numbers.get(selected[0])) is None:
            return None
        rows = np.flatnonzero(self.has_due_mark & (self.job == job))
        if not len(rows):
            rows = np.flatnonzero(
                self.has_due_mark & np.isin(self.job, self.assemblies.upwards(job))
            )
        return int(rows[self.ruler.dates[self.job[rows]].argmin()]) if len(rows) else None

    def caption(self, index: int) -> str:
        row = self.schedule[index]
        return row.job if self.grouping == "machine" else self.unit_name(row)

    def unit_name(self, row: Assignment) -> str:
        return unit_label(self.problem.machine_by_name[row.machine], row.unit)


def make_bars(
    problem: Problem,
    schedule: Sequence[Assignment],
    grouping: Grouping,
    marked: Collection[tuple[str, int]] = (),
    folded: bool = True,
    objective: Objective = "cost",
    shift_options: Sequence[ShiftChoice] = (),
) -> Bars:
    """By machine, bars are coloured by job; by job, they are coloured by station.

    `folded` leaves out the time in which everything is closed.
    """
    timetable = Timetable(problem, shift_options)
    schedule = timetable.as_worked(schedule)
    jobs = {job.name: number for number, job in enumerate(problem.jobs)}
    stations = {station: number for number, station in enumerate(problem.stations)}
    operations = [operation_of(problem, row) for row in schedule]
    job = np.array([jobs[row.job] for row in schedule], np.intp)
    lanes, numbers = machine_lanes(problem, timetable, schedule)
    lane = np.array(numbers, np.intp)
    openings = {SHOP, *(each.opening for each in lanes if each.opening)}
    if grouping == "machine":
        series = job
    else:
        lanes, lane = [Lane(name) for name in jobs], job
        series = np.array([stations[operation.station] for operation in operations], np.intp)
    start = np.array([float(row.start) for row in schedule])
    end = np.array([float(row.end) for row in schedule])
    run_start = np.array([float(_run_start(problem, timetable, row)) for row in schedule])
    run_end = np.array([float(timetable.work_end(row)) for row in schedule])
    path = np.array(critical_path(problem, schedule, objective, shift_options).rows, np.intp)
    changeovers, done = changeover_times(problem, schedule), completions(problem, schedule)
    changeover_start = start.copy()
    for index, (row, time) in enumerate(zip(schedule, changeovers, strict=True)):
        if time:
            changeover_start[index] = float(timetable.changeover(row, time).start)
    after = problem.hours().after
    ready = [after(row.end, problem.wait(o)) for row, o in zip(schedule, operations, strict=True)]
    ruler = make_ruler(problem, makespan_of(done), {name for name, _ in openings}, folded)
    # An operation of no length stays with the work before it, as the shop closes.
    end, run_end, wanted = ruler.ends(end), ruler.ends(run_end), set(marked)
    start, run_start, changeover_start = (
        np.minimum(ruler.starts(times), end) for times in (start, run_start, changeover_start)
    )
    run_end = np.maximum(run_end, start)
    step = np.array([row.step for row in schedule], np.intp)
    dates = [problem.date_of(each) if problem.has_due_dates else None for each in problem.jobs]
    late = [
        (date := dates[k]) is not None and time > date
        for k, time in zip(job.tolist(), ready, strict=True)
    ]
    # A job that is held to the deadline has that line instead of a mark.
    due_steps = [
        len(each.operations) if date is not None and date == each.due else 0
        for each, date in zip(problem.jobs, dates, strict=True)
    ]
    return Bars(
        problem,
        schedule,
        grouping,
        ruler,
        lanes,
        jobs,
        lane,
        job,
        step,
        series,
        start,
        np.minimum(run_start, run_end),
        end,
        path,
        np.flatnonzero([(row.job, row.step) in wanted for row in schedule]),
        changeovers,
        changeover_start,
        wait_end=ruler.ends(np.array([float(time) for time in ready])),
        late=np.array(late, np.bool_),
        has_due_mark=step == np.array(due_steps, np.intp)[job],
        completions=done,
        assemblies=Assemblies(problem.jobs),
        by_lateness=objective == "cost" and problem.has_due_dates,
        timetable=timetable,
        run_end=run_end,
        closed={each: ruler.closed_for(*each) for each in {one.opening for one in lanes} if each},
        slot=np.zeros_like(lane),
        slots=np.ones_like(lane),
    )


def _run_start(problem: Problem, timetable: Timetable, row: Assignment) -> Decimal:
    setup = setup_time(problem, operation_of(problem, row), problem.machine_by_name[row.machine])
    return timetable.hours(row).after(row.start, setup) if setup else row.start
