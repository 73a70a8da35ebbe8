"""What a plan takes of each model, in words."""

from dataclasses import dataclass
from decimal import Decimal

from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import number, tr, trn

_MOST_UNITS_LISTED = 12


@dataclass(frozen=True, slots=True)
class Load:
    """The units that get work. A load is busy time as a share of the plan's whole length."""

    units: list[UnitLoad]
    makespan: Decimal

    @property
    def shares(self) -> list[float]:
        return [float(unit.busy / self.makespan) if self.makespan else 0 for unit in self.units]

    @property
    def percent(self) -> str:
        return tr("{percent}% load", percent=number(100 * sum(self.shares) / len(self.units), 0))

    @property
    def choice(self) -> str:
        owned = sum(unit.owned for unit in self.units)
        bought = len(self.units) - owned
        if owned and bought:
            return tr("Buy {n}, use {owned} owned", n=number(bought), owned=number(owned))
        if owned:
            return trn("Use {n} owned", "Use {n} owned", owned)
        return tr("Buy {n}", n=number(bought)) if bought else tr("Not chosen")

    def headline(self, out_of_date: bool) -> str:
        return tr("Out of date: {choice}", choice=self.choice) if out_of_date else self.choice

    def details(self, out_of_date: bool) -> list[str]:
        listed = zip(self.units[:_MOST_UNITS_LISTED], self.shares, strict=False)
        return [
            self.headline(out_of_date),
            *(
                tr(
                    "Unit {unit} is busy for {percent}% of the plan.",
                    unit=unit.unit,
                    percent=number(100 * share, 0),
                )
                for unit, share in listed
            ),
        ]


def model_loads(problem: Problem, plan: Plan) -> dict[str, Load]:
    """For every model of the problem by name, chosen or not; nothing if there is no schedule."""
    if plan.makespan is None:
        return {}
    loads = {machine.name: Load([], plan.makespan) for machine in problem.machines}
    for unit in unit_loads(problem, plan):
        loads[unit.machine.name].units.append(unit)
    return loads
