"""Finds the models that another model of their station beats on every count."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain

from machsel.model.curve import CostCurve
from machsel.model.exact import EXACT, ZERO
from machsel.model.problem import Machine, Operation, Problem
from machsel.text import tr, trn

# One count as (the rival's, the model's); less is better.
_Count = tuple[Decimal, Decimal]
_NEVER = Decimal("Infinity")


@dataclass(frozen=True, slots=True)
class Beaten:
    """`limited`: the better model's units can run out, so the beaten one may still be needed."""

    by: Machine
    limited: bool

    def sentences(self) -> tuple[str, str]:
        verdict = tr(
            "{name} costs no more to buy or to run, and is as fast or faster on every operation.",
            name=self.by.name,
        )
        if self.by.outside:
            return verdict, tr("A supplier takes any amount of work, so no plan needs this one.")
        if not self.limited:
            return verdict, tr("Enough of it is available, so no plan needs this model.")
        return verdict, trn(
            "But only {n} unit of it is available, so this model may still be needed.",
            "But only {n} units of it are available, so this model may still be needed.",
            self.by.available,
        )


def beaten_models(problem: Problem) -> dict[str, Beaten]:
    """By name. A model with owned units is free to use, and so is never beaten."""
    work: dict[str, list[Operation]] = {station: [] for station in problem.stations}
    for job in problem.jobs:
        for operation in job.operations:
            work[operation.station].append(operation)
    stations = {name: _Station(problem, name, operations) for name, operations in work.items()}
    beaten: dict[str, Beaten] = {}
    for name, station in stations.items():
        for model in station.for_sale:
            if model.owned or model.station != name:
                continue
            served = [stations[each] for each in model.speeds]
            if rival := next((r for r in station.rivals(model) if _beats(r, model, served)), None):
                # A plan uses at most a unit for each operation. With no work yet, nobody knows.
                most = sum(len(work[each]) for each in rival.speeds)
                beaten[model.name] = Beaten(
                    rival, not (rival.outside or 0 < most <= rival.available)
                )
    return beaten


def _beats(rival: Machine, model: Machine, served: Sequence["_Station"]) -> bool:
    """Whether a unit of the rival can stand in for one of the model in any plan, and is better."""
    if (
        (rival.outside, rival.shifts) != (model.outside, model.shifts)
        or not model.speeds.keys() <= rival.speeds.keys()
        or any(station.loses_a_bridge(rival, model) for station in served)
    ):
        return False
    better = len(rival.speeds) > len(model.speeds)
    times = (count for station in served for count in station.times(rival, model))
    terms = _terms(served[0].problem, rival, model)
    for theirs, ours in chain(times, terms, _running_costs(rival, model)):
        if theirs > ours:
            return False
        better = better or theirs < ours
    return better


class _Station:
    def __init__(self, problem: Problem, name: str, operations: Sequence[Operation]) -> None:
        self.problem, self._name, self._operations = problem, name, operations
        self._has_changeovers = any(row.station == name for row in problem.changeovers)
        self._has_setups = any(operation.setup for operation in operations)
        self._timed = sum(1 for operation in operations if operation.time)
        self._typed: dict[str, set[int]] = {}
        for index, operation in enumerate(operations):
            for machine in operation.times:
                self._typed.setdefault(machine, set()).add(index)
        self.for_sale = [m for m in problem.stations[name] if m.available > m.owned]
        self._pace = {
            m.name: EXACT.multiply(m.speeds[name], problem.efficiency_of(m))
            for m in problem.stations[name]
        }
        self.for_sale.sort(key=lambda machine: (machine.cost, -self._pace[machine.name]))
        self._prices = [machine.cost for machine in self.for_sale]

    def rivals(self, model: Machine) -> Iterator[Machine]:
        """Those that are not plainly dearer or slower, the cheapest first."""
        typed, pace = model.name in self._typed, self._pace[model.name]
        for rival in self.for_sale[: bisect_right(self._prices, model.cost)]:
            may_win = typed or self._pace[rival.name] >= pace or rival.name in self._typed
            if may_win and rival is not model:
                yield rival

    def loses_a_bridge(self, rival: Machine, model: Machine) -> bool:
        """Work of no length changes no family, so it cannot bridge a long changeover."""
        return self._has_changeovers and any(
            a == 0 < b < _NEVER for a, b in self.times(rival, model)
        )

    def times(self, rival: Machine, model: Machine) -> Iterator[_Count]:
        """Times per piece, multiplied by both paces so that nothing is divided; and set-ups."""
        timed = self._timed
        for index in self._typed.get(rival.name, set()) | self._typed.get(model.name, set()):
            operation = self._operations[index]
            timed -= bool(operation.time)
            yield self._scaled(operation, rival, model), self._scaled(operation, model, rival)
        if timed or not self._operations:
            yield self._pace[model.name], self._pace[rival.name]
        if self._has_setups:
            yield self.problem.efficiency_of(model), self.problem.efficiency_of(rival)

    def _scaled(self, operation: Operation, machine: Machine, other: Machine) -> Decimal:
        time, factor = operation.time, self._pace[other.name]
        if machine.name in operation.times:
            time = operation.times[machine.name]
            factor = EXACT.multiply(machine.speeds[self._name], factor)
        return _NEVER if time is None else EXACT.multiply(time, factor)


def _terms(problem: Problem, rival: Machine, model: Machine) -> Iterator[_Count]:
    """Resale counts through the present value, so a lower price may make up for less of it."""
    yield rival.cost, model.cost
    yield rival.yearly_cost, model.yearly_cost
    yield problem.price(rival), problem.price(model)
    yield rival.delivery, model.delivery
    yield rival.lead_time, model.lead_time
    for option in rival.shift_options.keys() | model.shift_options.keys():
        yield rival.shift_options.get(option, _NEVER), model.shift_options.get(option, _NEVER)


def _running_costs(rival: Machine, model: Machine) -> Iterator[_Count]:
    """Curves are straight between their bends: compare the start, each bend and the last slope."""
    theirs, ours = rival.running_cost or CostCurve(), model.running_cost or CostCurve()
    yield theirs.fixed, ours.fixed
    bends = {start for start, _ in (*theirs.rates, *ours.rates)}
    for bend in bends:
        yield theirs(bend), ours(bend)
    yield _last_rate(theirs), _last_rate(ours)


def _last_rate(curve: CostCurve) -> Decimal:
    return curve.rates[-1][1] if curve.rates else ZERO
