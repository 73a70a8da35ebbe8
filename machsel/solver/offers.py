"""The ways in which a unit of each machine can be had. Each is one model for the solver."""

from decimal import Decimal
from typing import NamedTuple

from machsel.model.exact import EXACT, ZERO
from machsel.model.problem import Machine, Problem


class Offer(NamedTuple):
    """Units `first` up to `first + units` of the machine at that `place` in the catalog, from 0.

    The offers that differ only in their `option` share those units.
    """

    place: int
    machine: Machine
    first: int
    units: int
    owned: int
    option: str
    price: Decimal

    @property
    def pattern(self) -> str:
        return self.option or self.machine.shifts

    @property
    def ready(self) -> Decimal:
        return self.machine.ready(self.first + 1) if self.units else ZERO


def offers_of(problem: Problem) -> list[Offer]:
    """First one for each machine, in catalog order and on its own shifts; then the rest."""
    each = [_ways(problem, index, machine) for index, machine in enumerate(problem.machines)]
    return [ways[0] for ways in each] + [way for ways in each for way in ways[1:]]


def _ways(problem: Problem, index: int, machine: Machine) -> list[Offer]:
    price, owned, units = problem.price(machine), machine.owned, machine.available
    whole = Offer(index, machine, 0, units, owned, "", price)
    if not units or not (machine.shift_options or machine.delivery):
        return [whole]
    # Owned units and further ones now differ in more than their price, so each get their own.
    pools = whole._replace(units=owned), whole._replace(first=owned, units=units - owned, owned=0)
    ways = []
    for pool in (pool for pool in pools if pool.units):
        ways.append(pool)
        for option, wage in machine.shift_options.items():
            cost = EXACT.fma(problem.investment.weight, wage, ZERO if pool.owned else price)
            ways.append(pool._replace(owned=0, option=option, price=cost))
    return ways
