"""The project narrowed to each way of getting capacity, and changed for each trial of demand."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from machsel.analysis.capacity import source_of
from machsel.analysis.case.result import Case, Way
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad
from machsel.model.problem import Machine, Problem


def ways_on_offer(problem: Problem) -> list[Way]:
    """A way that would only repeat another is left out."""
    ways: list[Way] = ["recommended", "nothing"]
    on_offer = {source_of(m) for m in problem.machines if m.available > m.owned}
    if "bought" in on_offer and narrowed(problem, "buy") is not problem:
        ways.append("buy")
    if "leased" in on_offer and narrowed(problem, "lease") is not problem:
        ways.append("lease")
    return ways


def narrowed(problem: Problem, way: Way) -> Problem:
    """The very same problem, if the way rules nothing out."""
    machines = tuple(_narrowed(machine, way) for machine in problem.machines)
    return problem if machines == problem.machines else replace(problem, machines=machines)


def _narrowed(machine: Machine, way: Way) -> Machine:
    if way == "recommended" or not machine.available:
        return machine
    if machine.outside:
        return replace(machine, available=0, owned=0) if way == "buy" else machine
    allowed = way == ("lease" if source_of(machine) == "leased" else "buy")
    return replace(
        machine,
        available=machine.available if allowed else machine.owned,
        shift_options={} if way == "buy" else machine.shift_options,
    )


def allows(problem: Problem, loads: Iterable[UnitLoad]) -> bool:
    """Whether a narrowed problem still offers these units and their shifts."""
    machines = problem.machine_by_name
    return all(
        load.unit <= (machine := machines[load.machine.name]).available
        and load.option in ("", *machine.shift_options)
        for load in loads
    )


def stranded(problem: Problem) -> tuple[str, ...]:
    """The stations with an operation that nothing on offer can do."""
    lacking = (
        operation.station
        for job in problem.jobs
        for operation in job.operations
        if not any(
            machine.available and operation.times.get(machine.name, operation.time) is not None
            for machine in problem.stations.get(operation.station, ())
        )
    )
    return tuple(dict.fromkeys(lacking))


def at_demand(problem: Problem, factor: Decimal) -> Problem:
    jobs = (replace(j, quantity=plain(EXACT.multiply(j.quantity, factor))) for j in problem.jobs)
    return replace(problem, jobs=tuple(jobs))


def committed(problem: Problem, counts: Mapping[str, int]) -> Problem:
    """With just these further units, paid for already. Not owned, as they wait for delivery."""

    def fixed(machine: Machine) -> Machine:
        if count := counts.get(machine.name):
            free = replace(machine, cost=ZERO, yearly_cost=ZERO, resale=ZERO)
            return replace(free, available=machine.owned + count)
        return _narrowed(machine, "nothing")

    return replace(problem, machines=tuple(map(fixed, problem.machines)))


def plans_of(problem: Problem, case: Case) -> Iterator[tuple[Problem, Plan]]:
    """Each plan that was found, with the problem that its claims are for."""
    for option in case.options:
        if option.plan and option.plan.found:
            yield narrowed(problem, option.way), option.plan
