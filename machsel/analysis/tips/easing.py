"""A limit that a tip lifts: in the problem, to try it, and in the document, to keep it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from machsel.analysis.dates import start_text
from machsel.editing.edits import REMOVE, with_value
from machsel.editing.missed_dates import with_deadline_moved
from machsel.model.assumptions import also_assuming
from machsel.model.exact import ZERO
from machsel.model.limits import NO_LIMIT
from machsel.model.plan import Assignment
from machsel.model.problem import Machine, Problem
from machsel.model.validation import Document
from machsel.text import tr

_FEWEST_MORE = 2


@dataclass(frozen=True, slots=True)
class Easing:
    """`units` has models' new limits. Those `on_hand` are there from the start."""

    units: Mapping[str, int] = field(default_factory=dict)
    on_hand: tuple[str, ...] = ()
    deadline: Decimal | None = None

    def __bool__(self) -> bool:
        return bool(self.units or self.on_hand) or self.deadline is not None

    def applied(self, problem: Problem) -> Problem:
        deadline = problem.deadline if self.deadline is None else self.deadline
        return replace(
            problem, machines=tuple(map(self._eased, problem.machines)), deadline=deadline
        )

    def _eased(self, machine: Machine) -> Machine:
        if machine.name in self.on_hand:
            machine = replace(machine, delivery=ZERO, delivery_date=None)
        return replace(machine, available=self.units.get(machine.name, machine.available))

    def edited(self, document: Document, problem: Problem) -> Document:
        """`problem` is the document's own."""
        for row, machine in enumerate(problem.machines):
            if count := self.units.get(machine.name):
                document = with_value(document, ("machines", row, "available"), count)
            if machine.name in self.on_hand:
                document = with_value(document, ("machines", row, "delivery"), REMOVE)
                ahead = tr(
                    '"{machine}" is taken to be here from the start, though its delivery was '
                    "given as {delivery}",
                    machine=machine.name,
                    delivery=start_text(problem, machine.delivery),
                )
                document = also_assuming(document, ahead, "catalog")
        if self.deadline is None:
            return document
        return with_deadline_moved(document, problem, self.deadline)


def more_units(problem: Problem, schedule: Iterable[Assignment]) -> Easing:
    """Also of models that the schedule does not use, as two cheap ones may beat a dear one.

    A model with no price is only owned, and one with no units was ruled out on purpose.
    """
    used, units = _highest_units(schedule), {}
    for machine in problem.machines:
        on_sale = machine.available and (machine.cost or machine.yearly_cost)
        count = used.get(machine.name, 0)
        limit = min(NO_LIMIT, count + max(_FEWEST_MORE, count))
        if on_sale and not machine.outside and limit > machine.available:
            units[machine.name] = limit
    return Easing(units)


def no_waiting(problem: Problem) -> Easing:
    awaited = (m for m in problem.machines if m.delivery and m.available > m.owned)
    return Easing(on_hand=tuple(machine.name for machine in awaited))


def needed_by(problem: Problem, schedule: tuple[Assignment, ...]) -> Easing:
    """Just the limits on machines that the schedule breaks. The latest delivery comes first."""
    machines = problem.machine_by_name
    units = {
        name: n for name, n in _highest_units(schedule).items() if n > machines[name].available
    }
    early = {row.machine for row in schedule if row.start < machines[row.machine].ready(row.unit)}
    return Easing(units, tuple(sorted(early, key=lambda name: (-machines[name].delivery, name))))


def _highest_units(schedule: Iterable[Assignment]) -> dict[str, int]:
    return dict(sorted({(row.machine, row.unit) for row in schedule}))
