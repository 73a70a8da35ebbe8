"""One axis of the plot: round ticks, and round values under the pointer."""

from dataclasses import dataclass
from decimal import Decimal

from machsel.model import limits
from machsel.model.exact import plain


@dataclass(frozen=True, slots=True)
class Scale:
    """From 0 at pixel `start` to `top` at pixel `end`."""

    top: Decimal
    tick: Decimal
    start: float
    end: float

    @classmethod
    def holding(cls, largest: Decimal, start: float, end: float) -> "Scale":
        """With room to drag the largest value further."""
        room = largest * Decimal("1.2")
        tick = _round_step(room / 5)
        return cls((room // tick + 1) * tick, tick, start, end)

    @property
    def ticks(self) -> list[Decimal]:
        return [self.tick * place for place in range(int(self.top / self.tick) + 1)]

    @property
    def grain(self) -> Decimal:
        """The step of a drag: a few pixels, so that a round value can be hit."""
        return _round_step(self.top / 100)

    def pixel(self, value: Decimal) -> float:
        return self.start + float(value / self.top) * (self.end - self.start)

    def value(self, pixel: float) -> Decimal:
        """Never 0: neither a free machine nor one at a standstill should come of a slip."""
        share = min(1.0, (pixel - self.start) / (self.end - self.start))
        steps = max(1, round(share * float(self.top / self.grain)))
        return plain(min(steps * self.grain, Decimal(limits.LARGEST_NUMBER)))


def _round_step(least: Decimal) -> Decimal:
    """The first of 1, 2, 5, 10, 20... in any decade that is at least `least`."""
    decade = Decimal(1).scaleb(least.adjusted())
    return next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least)
