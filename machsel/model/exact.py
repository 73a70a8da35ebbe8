"""Decimal arithmetic that never rounds."""

from decimal import Context, Decimal
from fractions import Fraction

# Far more digits than sums and products of numbers within the limits can have.
EXACT = Context(prec=400)
ZERO = Decimal(0)
ONE = Decimal(1)
# In each time unit but the day, which has no fixed length.
SECONDS = {"s": 1, "min": 60, "h": 3600}


def plain(value: Decimal) -> Decimal:
    """The same value with no trailing zeros, and whole numbers written out: 2.5 and 1200."""
    if value == value.to_integral_value():
        return Decimal(int(value))
    return value.normalize(EXACT)


def to_decimal(value: Fraction) -> Decimal:
    """A fraction whose denominator divides a power of ten, as a decimal."""
    return EXACT.divide(Decimal(value.numerator), Decimal(value.denominator))


def rounded_up(value: Decimal, step: Decimal) -> Decimal:
    steps, rest = EXACT.divmod(value, step)
    return EXACT.multiply(EXACT.add(steps, 1), step) if rest else value


def ceil_div(numerator: int, denominator: int) -> int:
    return -(-numerator // denominator)
