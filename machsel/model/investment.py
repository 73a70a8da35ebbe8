"""Puts a price that is paid once and costs that come with every order book on one scale."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from machsel.model.exact import EXACT, ONE, ZERO, plain


@dataclass(frozen=True)
class Investment:
    """`interest` is in percent a year, and `repeats` is the order books that make a year."""

    years: int = 1
    interest: Decimal = ZERO
    repeats: Decimal = ONE

    @cached_property
    def annuity(self) -> Decimal:
        """What 1 at the end of each year is worth today."""
        rate = Fraction(self.interest) / 100
        return _tabled((1 - (1 + rate) ** -self.years) / rate if rate else Fraction(self.years))

    @cached_property
    def discount(self) -> Decimal:
        """What 1 at the end of the last year is worth today."""
        return _tabled((1 + Fraction(self.interest) / 100) ** -self.years)

    @cached_property
    def weight(self) -> Decimal:
        """What 1 with every order book is worth today."""
        return plain(EXACT.multiply(self.annuity, self.repeats))


def _tabled(factor: Fraction) -> Decimal:
    """To four places, as in an annuity table."""
    return Decimal(math.floor(factor * 10_000 + Fraction(1, 2))).scaleb(-4)
