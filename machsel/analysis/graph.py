"""A schedule as a disjunctive graph: its arcs, its critical path and the path's blocks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from graphlib import TopologicalSorter
from itertools import groupby, pairwise
from typing import TYPE_CHECKING, Literal, NamedTuple

from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.hours import Hours
from machsel.model.plan import Assignment, Objective, ShiftChoice
from machsel.model.problem import Operation, Problem

if TYPE_CHECKING:
    import networkx

# From the step before in the job, from a part's last step, or from the machine's operation before.
ArcKind = Literal["job", "part", "machine"]
Arc = tuple[int, int, ArcKind]
# "nothing" is the start of the plan, and "wait" is the one after the job's step before.
Cause = Literal["nothing", "release", "delivery", "job", "wait", "part", "machine", "changeover"]


@dataclass(frozen=True, slots=True)
class CriticalPath:
    """Positions in the schedule, first operation first.

    `length` is the moment at which it ends, after the last wait.
    """

    rows: tuple[int, ...] = ()
    blocks: tuple[tuple[int, ...], ...] = ()
    length: Decimal = ZERO


class Hold(NamedTuple):
    """The last thing that an operation waits for, and the moment at which that is over.

    `before` is the position of the operation behind it, if there is one.
    """

    cause: Cause
    until: Decimal
    before: int | None = None


def critical_path(
    problem: Problem,
    schedule: Sequence[Assignment],
    objective: Objective = "cost",
    options: Iterable[ShiftChoice] = (),
) -> CriticalPath:
    """The longest path through the schedule's sequences. Of equals, a machine's arc is taken.

    It ends at the makespan, or with due dates at the worst lateness; the makespan objective
    ignores dates. Its length is that moment, unless the schedule waits where nothing makes it.
    It runs on through a wait for a shift. `options` are the plan's `shift_options`.
    """
    if not schedule:
        return CriticalPath()
    hours = unit_hours(problem, schedule, options)
    lengths = [own.between(row.start, row.end) for own, row in zip(hours, schedule, strict=True)]
    held, _, ready = _follow(problem, schedule, hours, lengths)
    last = max(range(len(ready)), key=ready.__getitem__)
    if objective == "cost" and problem.has_due_dates:
        between, jobs = problem.hours().between, problem.job_by_name
        dates = (problem.date_of(jobs[row.job]) for row in schedule)
        # The clock decides between moments of one night, which no working time parts.
        lateness = {
            k: (between(date, ready[k]), EXACT.subtract(ready[k], date))
            for k, date in enumerate(dates)
            if date is not None
        }
        last = max(lateness, key=lateness.__getitem__)
    rows = [last]
    while (earlier := held[rows[-1]].before) is not None:
        rows.append(earlier)
    rows.reverse()
    return CriticalPath(tuple(rows), _blocks(problem, schedule, rows), ready[last])


def holds(
    problem: Problem, schedule: Sequence[Assignment], options: Iterable[ShiftChoice] = ()
) -> list[Hold]:
    """For each row, what it waits for last, with all others where the schedule has them."""
    return _follow(problem, schedule, unit_hours(problem, schedule, options))[0]


def retimed(
    problem: Problem, schedule: Sequence[Assignment], options: Iterable[ShiftChoice] = ()
) -> tuple[Assignment, ...]:
    """The same work in the same order on each unit, with this problem's times and no pause."""
    jobs, machines = problem.job_by_name, problem.machine_by_name
    lengths = [
        problem.duration(jobs[row.job], operation_of(problem, row), machines[row.machine]) or ZERO
        for row in schedule
    ]
    hours = unit_hours(problem, schedule, options)
    held, ends, _ = _follow(problem, schedule, hours, lengths)
    starts = (
        own.last_moment(own.worked(hold.until)) if length else hold.until
        for own, hold, length in zip(hours, held, lengths, strict=True)
    )
    return tuple(
        row._replace(start=plain(start), end=plain(end))
        for row, start, end in zip(schedule, starts, ends, strict=True)
    )


def unit_hours(
    problem: Problem, schedule: Sequence[Assignment], options: Iterable[ShiftChoice]
) -> list[Hours]:
    """For each row, when its unit is open."""
    chosen = {(choice.machine, choice.unit): choice.pattern for choice in options}
    hours = {
        unit: problem.hours(chosen.get(unit, problem.machine_by_name[unit[0]].shifts))
        for unit in {(row.machine, row.unit) for row in schedule}
    }
    return [hours[row.machine, row.unit] for row in schedule]


def takes_time(problem: Problem, row: Assignment) -> bool:
    """On the clock, work of no length may still span closed time."""
    if row.end <= row.start or not problem.on_clock:
        return row.end > row.start
    operation, machine = operation_of(problem, row), problem.machine_by_name[row.machine]
    run = operation.times.get(row.machine, operation.time)
    return bool(operation.setup or run or machine.lead_time)


def queues(problem: Problem, row: Assignment) -> bool:
    """Work of no length and a supplier's neither wait for their machine nor hold it."""
    return takes_time(problem, row) and not problem.machine_by_name[row.machine].outside


def changeover_times(problem: Problem, schedule: Sequence[Assignment]) -> list[Decimal]:
    """For each row, the changeover that its unit needs before it, in that unit's open time."""
    times = [ZERO] * len(schedule)
    families: dict[tuple[str, int], str] = {}
    for index in in_order_of_time(schedule) if problem.changeover else ():
        row = schedule[index]
        if queues(problem, row):
            operation, unit = operation_of(problem, row), (row.machine, row.unit)
            before, families[unit] = families.get(unit, ""), operation.family
            times[index] = problem.changeover(operation.station, before, operation.family)
    return times


def operation_of(problem: Problem, row: Assignment) -> Operation:
    return problem.job_by_name[row.job].operations[row.step - 1]


def arcs(problem: Problem, schedule: Sequence[Assignment]) -> Iterator[Arc]:
    for index, predecessors in _predecessors(problem, schedule):
        for before, kind in predecessors:
            yield before, index, kind


def disjunctive_graph(
    problem: Problem,
    schedule: Sequence[Assignment],
    objective: Objective = "cost",
    options: Iterable[ShiftChoice] = (),
    *,
    near_path: bool = False,
) -> "networkx.MultiDiGraph[tuple[str, int]]":
    """Nodes are `(job, step)` with `row`, `duration` (open time) and `critical`.

    Edges have their kind as the key, and `critical`. Two steps of a job that follow each
    other on one machine are joined by both. The graph's `blocks` lists each block's nodes.
    `near_path` keeps only the critical path and the operations one arc away from it.
    """
    import networkx

    options = tuple(options)
    path = critical_path(problem, schedule, objective, options)
    hours = unit_hours(problem, schedule, options)
    critical, critical_arcs = set(path.rows), set(pairwise(path.rows))
    links, kept = list(arcs(problem, schedule)), set(range(len(schedule)))
    if near_path:
        kept = critical.union(*(arc[:2] for arc in links if not critical.isdisjoint(arc[:2])))
    nodes = [(row.job, row.step) for row in schedule]
    graph: networkx.MultiDiGraph[tuple[str, int]] = networkx.MultiDiGraph()
    graph.graph["blocks"] = [[nodes[index] for index in block] for block in path.blocks]
    for index in sorted(kept):
        row = schedule[index]
        duration = hours[index].between(row.start, row.end)
        graph.add_node(nodes[index], row=row, duration=duration, critical=index in critical)
    for tail, head, kind in links:
        if tail in kept and head in kept:
            graph.add_edge(nodes[tail], nodes[head], kind, critical=(tail, head) in critical_arcs)
    return graph


def in_order_of_time(schedule: Sequence[Assignment]) -> list[int]:
    """The positions by start, then end, then step."""
    order = list(range(len(schedule)))
    # No other thread runs during a sort, and one sort by all three would stall the window.
    for field in ("step", "end", "start"):
        order.sort(key=[getattr(row, field) for row in schedule].__getitem__)
    return order


def in_order_of_arcs(problem: Problem, schedule: Sequence[Assignment]) -> list[int]:
    """In order of time, and at one instant with parts before what they go into."""
    order = in_order_of_time(schedule)
    parts = {job.name: job.after for job in problem.jobs if job.after}
    if parts and any(row.end == row.start for row in schedule):
        rank = {name: k for k, name in enumerate(TopologicalSorter(parts).static_order())}
        order.sort(key=lambda index: rank.get(schedule[index].job, 0))
        order.sort(key=lambda index: schedule[index].end)
        order.sort(key=lambda index: schedule[index].start)
    return order


def _follow(
    problem: Problem,
    schedule: Sequence[Assignment],
    hours: list[Hours],
    lengths: list[Decimal] | None = None,
) -> tuple[list[Hold], list[Decimal], list[Decimal]]:
    """Each row's hold, its end, and when its lot may go on.

    Given `lengths`, each starts as soon as it can and takes that much open time.
    """
    shop, changeovers = problem.hours(), changeover_times(problem, schedule)
    ends, ready = [row.end for row in schedule], [ZERO] * len(schedule)
    unheld = Hold("nothing", ZERO)
    held = [unheld] * len(schedule)
    for index, predecessors in _predecessors(problem, schedule):
        row, own, changeover = schedule[index], hours[index], changeovers[index]
        cause: Cause
        hold = unheld
        firsts: tuple[tuple[Cause, Decimal], ...] = (
            ("release", problem.job_by_name[row.job].release),
            ("delivery", problem.machine_by_name[row.machine].ready(row.unit)),
            ("changeover", own.after(ZERO, changeover)),
        )
        for cause, until in firsts:
            if until > hold.until:
                hold = Hold(cause, until)
        for before, kind in predecessors:
            if kind == "machine":
                until = own.after(ends[before], changeover)
                cause = "changeover" if changeover else kind
            else:
                until = ready[before]
                cause = "wait" if kind == "job" and until > ends[before] else kind
            if until >= hold.until:
                hold = Hold(cause, until, before)
        held[index] = hold
        if lengths:
            ends[index] = own.after(hold.until, lengths[index])
        ready[index] = shop.after(ends[index], problem.wait(operation_of(problem, row)))
    return held, ends, ready


def _predecessors(
    problem: Problem, schedule: Sequence[Assignment]
) -> Iterator[tuple[int, list[tuple[int, ArcKind]]]]:
    """Each position with those that it waits for, predecessors first."""
    last_in_job: dict[str, int] = {}
    last_on_machine: dict[tuple[str, int], int] = {}
    for index in in_order_of_arcs(problem, schedule):
        row = schedule[index]
        before: list[tuple[int, ArcKind]]
        if row.job in last_in_job:
            before = [(last_in_job[row.job], "job")]
        else:
            parts = problem.job_by_name[row.job].after
            before = [(last_in_job[part], "part") for part in parts if part in last_in_job]
        last_in_job[row.job] = index
        if queues(problem, row):
            if (unit := (row.machine, row.unit)) in last_on_machine:
                before.append((last_on_machine[unit], "machine"))
            last_on_machine[unit] = index
        yield index, before


def _blocks(
    problem: Problem, schedule: Sequence[Assignment], path: list[int]
) -> tuple[tuple[int, ...], ...]:
    timed = (index for index in path if takes_time(problem, schedule[index]))
    runs = groupby(timed, key=lambda index: (schedule[index].machine, schedule[index].unit))
    blocks = (tuple(run) for (name, _), run in runs if not problem.machine_by_name[name].outside)
    return tuple(block for block in blocks if len(block) > 1)
