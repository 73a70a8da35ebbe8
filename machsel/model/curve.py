"""Cost curves: the late penalty and machines' running costs."""

from dataclasses import dataclass
from decimal import Decimal, localcontext

from machsel.model.exact import EXACT, ZERO


@dataclass(frozen=True, slots=True)
class CostCurve:
    """0 at 0; above it, `fixed` plus each `(from, rate)` over its own stretch of time."""

    fixed: Decimal = ZERO
    rates: tuple[tuple[Decimal, Decimal], ...] = ()

    def __call__(self, amount: Decimal) -> Decimal:
        if amount <= 0:
            return ZERO
        with localcontext(EXACT):
            total, end = self.fixed, amount
            for start, rate in reversed(self.rates):
                if start < end:
                    total += rate * (end - start)
                    end = start
            return total
