"""A step of a routing, which becomes an operation once the quantity is known."""

from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from machsel.files.importing.cells.run_time import RunTime, shared
from machsel.files.importing.cells.values import stated
from machsel.files.importing.meanings.routings.step_rows import ANY_MACHINE, StepRow
from machsel.model.description import OPERATION
from machsel.model.exact import ZERO
from machsel.model.validation import Document


@dataclass(slots=True)
class Step:
    """`runs` and `setups` go by machine."""

    first: StepRow
    station: str
    runs: dict[str, RunTime | None] = field(default_factory=dict)
    setups: dict[str, Decimal] = field(default_factory=dict)
    others: Document = field(default_factory=dict)

    def operation(self, quantity: Decimal) -> Document:
        setup = min(self.setups.values(), default=ZERO)
        times = {machine: self._time(machine, setup, quantity) for machine in self.runs}
        document: Document = {"name": self.first.name} if self.first.name else {}
        document["station"] = self.station
        if setup:
            document["setup"] = setup
        if ANY_MACHINE in times:
            document["time"] = times.pop(ANY_MACHINE)
        if times:
            document["times"] = times
        if self.others:
            document |= stated(OPERATION, self.others)
        if self.first.number:
            document["number"] = self.first.number
        return document

    def _time(self, machine: str, setup: Decimal, quantity: Decimal) -> Decimal | None:
        """An operation has one set-up, so a machine's longer one goes into its time."""
        if (run := self.runs[machine]) is None:
            return None
        if extra := self._setup(machine) - setup:
            return shared(run.for_lot(quantity) + Fraction(extra), quantity)
        return run.per_piece(quantity)

    def _setup(self, machine: str) -> Decimal:
        return self.setups.get(machine, next(iter(self.setups.values()), ZERO))
