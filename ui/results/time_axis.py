"""How a moment of working time is written, on an axis and in a tooltip."""

import math
from dataclasses import dataclass
from decimal import Decimal

from machsel import text
from machsel.text import tr


@dataclass(frozen=True, slots=True)
class TimeAxis:
    time_unit: str

    def title(self) -> str:
        return tr("Working time [{unit}]", unit=text.unit_name(self.time_unit))

    def moment(self, time: Decimal) -> str:
        return text.time_span(time, self.time_unit)

    def heading(self, name: str) -> str:
        """The header of a column of times."""
        return f"{name} [{text.unit_name(self.time_unit)}]"

    def ticks(self, start: float, end: float, most: float) -> list[tuple[float, str]]:
        """Round moments from `start` to `end` with their labels, in at most `most` intervals."""
        return round_ticks(start, end, most)


def round_ticks(start: float, end: float, most: float) -> list[tuple[float, str]]:
    least = (end - start) / max(most, 1)
    power = Decimal(10) ** math.floor(math.log10(least))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= least)
    counts = range(math.ceil(start / float(step)), math.floor(end / float(step)) + 1)
    return [(float(count * step), text.number(count * step)) for count in counts]
