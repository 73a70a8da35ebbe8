"""Two ways to cut the plans into spans. A later span pays more, and needs fewer machines."""

from functools import partial

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.fees import Backlog, least_fees, within_fees
from machsel.solver.bounds.shop import Shop
from machsel.solver.instance import Instance

# The fees that are possible reach far past those that are likely.
_FIRST_SHARE = 64
# For each operation, in the unit of `Shop.effort`.
_FEE_EFFORT = 25


class ByMakespan:
    """Every plan lies from `first` to `last`. `effort` is what making a span's shop takes."""

    def __init__(self, instance: Instance) -> None:
        self._instance, self.chains, self.effort = instance, Chains(instance), 0
        self.first = self.chains.longest
        self.last = instance.deadline if instance.penalty is None else instance.horizon

    def penalty(self, makespan: int) -> int:
        return self._instance.penalty(makespan) if self._instance.penalty else 0

    def shop(self, last: int, least: int) -> Shop:
        return Shop(self._instance, self.chains, last, least)

    def middle(self, first: int, last: int, floor: int) -> int:
        """Where the earlier part of a span ends."""
        if first <= self._instance.deadline < last:
            return self._instance.deadline
        # The horizon is far away, and the best makespan seldom is.
        return min((first + last) // 2, first + first // 2)


class ByFees:
    """The same, by the fees that a plan pays in all."""

    def __init__(self, instance: Instance) -> None:
        self._instance, self.chains = instance, Chains(instance)
        self._backlog = Backlog(instance, self.chains)
        self.effort = _FEE_EFFORT * instance.size * (1 + len(instance.hours))
        self.first = least_fees(instance, self.chains.soonest.tolist())
        self.last = sum(fee.curve(instance.horizon) for fee in instance.fees)

    def penalty(self, fees: int) -> int:
        return fees

    def shop(self, last: int, least: int) -> Shop:
        if last == self.last:
            return Shop(self._instance.hard, self.chains, self._instance.hard.deadline, least)
        dated = within_fees(self._instance, last, self.chains)
        return Shop(
            dated, self.chains, dated.deadline, least, partial(self._backlog.least_rate, most=last)
        )

    def middle(self, first: int, last: int, floor: int) -> int:
        width = last - first
        return first + min(width // 2, max(floor // 2, width // _FIRST_SHARE))
