"""The objective, as a sum of terms that are never negative."""

from ortools.sat.python.cp_model import CpModel, Domain, IntVar, LinearExpr, LinearExprT

from machsel.solver.cpsat.pools import stretches
from machsel.solver.instance import TickCurve

# CP-SAT reports its bound as a double, so the objective stays well inside 53 bits.
LARGEST_OBJECTIVE = 2**48
_LARGEST_PRICE = 2**44


class Bill:
    """Collects what a plan pays. Amounts too large for CP-SAT are counted in a larger coin."""

    def __init__(self, cp: CpModel) -> None:
        self._cp = cp
        self._rates: list[int] = []
        self._amounts: list[IntVar] = []
        self._most = 0
        self._rounded = False

    def charge(self, rate: int, amount: IntVar, most: int = 1) -> None:
        if rate and most:
            self._rates.append(rate)
            self._amounts.append(amount)
            self._most += rate * most

    def charge_one_of(self, choices: list[IntVar], prices: list[int]) -> None:
        """One variable for the price lets CP-SAT count on the cheapest choice that is left."""
        coin = max(prices) // _LARGEST_PRICE + 1
        self._rounded |= coin > 1
        prices = [price // coin for price in prices]
        paid = self._cp.new_int_var_from_domain(Domain.from_values(prices), "")
        self._cp.add(paid == LinearExpr.weighted_sum(choices, prices))
        for choice, price in zip(choices, prices, strict=True):
            self._cp.add(paid == price).only_enforce_if(choice)
        self.charge(coin, paid, max(prices))

    def charge_curve(self, curve: TickCurve, ticks: LinearExprT, most: int) -> None:
        """Share the ticks out among the curve's straight stretches, each at its own rate."""
        cp = self._cp
        straight = stretches(curve, most)
        parts = [cp.new_int_var(0, length, "") for length, _ in straight]
        cp.add(LinearExpr.sum(parts) == ticks)
        for index, (length, rate) in enumerate(straight):
            self.charge(rate, parts[index], length)
            # While rates rise, the cheapest way is to fill the stretches in order anyway.
            if index and rate < straight[index - 1][1]:
                past, before = cp.new_bool_var(""), sum(size for size, _ in straight[:index])
                cp.add(LinearExpr.sum(parts[:index]) >= before * past)
                cp.add(LinearExpr.sum(parts[index:]) <= (most - before) * past)

    @property
    def coin(self) -> int:
        return self._most // LARGEST_OBJECTIVE + 1

    @property
    def is_exact(self) -> bool:
        return self.coin == 1 and not self._rounded

    def total(self) -> LinearExpr:
        """Rates are rounded down, so `coin` times this is never above the true cost."""
        coin = self.coin
        return LinearExpr.weighted_sum(self._amounts, [rate // coin for rate in self._rates])
