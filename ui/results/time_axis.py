"""Round marks along an axis, with their captions."""

import math
from decimal import Decimal

from machsel import text
from machsel.model.calendar import SECONDS

# In seconds. Beyond them, round numbers of hours serve.
_CLOCK_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600)


def round_ticks(start: float, end: float, most: float) -> list[tuple[float, str]]:
    """Round numbers from `start` to `end`, in at most `most` intervals."""
    marks = _multiples(_round_step((end - start) / max(most, 1)), start, end)
    return [(float(mark), text.number(mark)) for mark in marks]


def span_ticks(time_unit: str, start: float, end: float, most: float) -> list[tuple[float, str]]:
    """Like `round_ticks` for working time: whole hours, quarters of an hour and so on."""
    if time_unit not in SECONDS:
        marks = _multiples(_round_step((end - start) / max(most, 1)), start, end)
        return [(float(mark), text.exact_time(mark, time_unit)) for mark in marks]
    unit, hour = SECONDS[time_unit], SECONDS["h"]
    least = (end - start) * unit / max(most, 1)
    if least > hour:
        step = _round_step(least / hour) * hour
    else:
        # Captions in two units are wider, and those of whole minutes would repeat.
        least = max(2 * least, 60 if end * unit > 600 else 1)
        step = Decimal(next((each for each in _CLOCK_STEPS if each >= least), hour))
    return [
        (float(mark) / unit, text.time_span(mark, "s") if mark else "0")
        for mark in _multiples(step, start * unit, end * unit)
    ]


def _round_step(least: float) -> Decimal:
    power = Decimal(10) ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= least)


def _multiples(step: Decimal, start: float, end: float) -> list[Decimal]:
    counts = range(math.ceil(start / float(step)), math.floor(end / float(step)) + 1)
    return [count * step for count in counts]
