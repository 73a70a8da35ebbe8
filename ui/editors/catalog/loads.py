"""What a plan takes of each model, in words."""

from collections import Counter
from dataclasses import dataclass

from machsel.analysis.capacity import load_share, source_of
from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import number, tr, trn

_MOST_UNITS_LISTED = 12


@dataclass(frozen=True, slots=True)
class Load:
    """The units that get work. A supplier takes any amount, and so has no `shares`.

    A share is busy time against the time that the unit is there and open until the plan ends.
    """

    units: list[UnitLoad]
    shares: list[float]

    @property
    def percent(self) -> str:
        return tr("{percent}% load", percent=number(100 * sum(self.shares) / len(self.shares), 0))

    @property
    def choice(self) -> str:
        if not self.units:
            return tr("Not chosen")
        machine, first = self.units[0].machine, self.units[0]
        if machine.outside:
            return trn("Send out {n} operation", "Send out {n} operations", first.operations)
        owned = sum(unit.owned for unit in self.units)
        new, leased = number(len(self.units) - owned), source_of(machine) == "leased"
        if owned == len(self.units):
            return trn("Use {n} owned", "Use {n} owned", owned)
        if owned and leased:
            return tr("Lease {n}, use {owned} owned", n=new, owned=number(owned))
        if owned:
            return tr("Buy {n}, use {owned} owned", n=new, owned=number(owned))
        return tr("Lease {n}", n=new) if leased else tr("Buy {n}", n=new)

    @property
    def options(self) -> str:
        """The shift options that the plan takes; empty if it takes none."""
        counts = Counter(unit.option for unit in self.units if unit.option)
        return ", ".join(f"{number(count)} × {name}" for name, count in counts.items())

    def headline(self, out_of_date: bool) -> str:
        return tr("Out of date: {choice}", choice=self.choice) if out_of_date else self.choice

    def details(self, out_of_date: bool) -> list[str]:
        listed = zip(self.units[:_MOST_UNITS_LISTED], self.shares, strict=False)
        return [
            self.headline(out_of_date),
            *(
                tr(
                    "Unit {unit} is busy for {percent}% of its working hours.",
                    unit=unit.unit,
                    percent=number(100 * share, 0),
                )
                + (f" ({unit.pattern})" if unit.pattern else "")
                for unit, share in listed
            ),
        ]


def model_loads(problem: Problem, plan: Plan) -> dict[str, Load]:
    """For every model of the problem by name, chosen or not; nothing if there is no schedule."""
    if plan.makespan is None:
        return {}
    loads = {machine.name: Load([], []) for machine in problem.machines}
    for unit in unit_loads(problem, plan):
        load = loads[unit.machine.name]
        load.units.append(unit)
        if (share := load_share(problem, plan, unit)) is not None:
            load.shares.append(float(share))
    return loads
