"""Rewrites every time and rate of a document in another time unit."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from machsel.model import limits
from machsel.model.calendar_text import as_date
from machsel.model.exact import plain, to_decimal
from machsel.model.faults import KeyPath
from machsel.model.problem import TimeUnit
from machsel.model.validation import Document

from ..form import valid_number
from ..units import DEFAULTS, time_unit

USUAL_DAY = Decimal(8)
DIGITS = 10


class Rounded(NamedTuple):
    path: KeyPath
    before: Decimal
    after: Decimal


@dataclass(frozen=True, slots=True)
class Conversion:
    """`rounded` has no exact decimal in the new unit; `skipped` held no valid number."""

    source: Document
    document: Document
    converted: int
    rounded: list[Rounded]
    skipped: list[KeyPath]


def convert(document: Document, unit: TimeUnit, day_hours: Decimal = USUAL_DAY) -> Conversion:
    seconds = {"s": 1, "min": 60, "h": 3600, "day": int(3600 * day_hours)}
    converter = _Converter(Fraction(seconds[time_unit(document)], seconds[unit]))
    result = converter.project(document) | {"time_unit": unit}
    return Conversion(document, result, converter.count, converter.rounded, converter.skipped)


class _Converter:
    """Work is rounded down and the deadline up, so that no duration tips into one more step."""

    def __init__(self, factor: Fraction) -> None:
        self._factor = factor
        self._scaled = cache(self._scale)
        self.count = 0
        self.rounded: list[Rounded] = []
        self.skipped: list[KeyPath] = []

    def project(self, document: Document) -> Document:
        result = dict(document)
        self._time_step(result)
        self._change(result, (), "deadline", ROUND_CEILING)
        self._curve(result, (), "late_penalty")
        for path, scenario in _copied_rows(result, (), "scenarios"):
            self._change(scenario, path, "deadline", ROUND_CEILING)
        for path, machine in _copied_rows(result, (), "machines"):
            self._curve(machine, path, "running_cost")
        for path, job in _copied_rows(result, (), "jobs"):
            self._change(job, path, "release")
            for place, operation in _copied_rows(job, path, "operations"):
                self._change(operation, place, "setup")
                self._change(operation, place, "time")
                if isinstance(operation.get("times"), dict):
                    times = operation["times"] = dict(operation["times"])
                    for name in times:
                        self._change(times, (*place, "times"), name)
        return result

    def _time_step(self, root: Document) -> None:
        if root.get("time_step") is None:
            # The default is a time too, though not one that the user has entered.
            root["time_step"] = DEFAULTS.time_step
            self.count -= 1
        self._change(root, (), "time_step")
        if self.rounded:
            # Every time in a plan is a multiple of the step, so it gets a short and finer one.
            path, before, after = self.rounded[0]
            root["time_step"] = plain(Decimal(1).scaleb(after.adjusted() - 2))
            self.rounded[0] = Rounded(path, before, root["time_step"])

    def _curve(self, row: Document, path: KeyPath, key: str) -> None:
        if not isinstance(row.get(key), dict):
            self._change(row, path, key, ROUND_HALF_EVEN, is_rate=True)
            return
        curve = row[key] = dict(row[key])
        for place, pair in _copied_rows(curve, (*path, key), "rates", list):
            if len(pair) == 2:
                self._change(pair, place, 0, ROUND_HALF_EVEN)
                self._change(pair, place, 1, ROUND_HALF_EVEN, is_rate=True)
            else:
                self.skipped.append(place)

    def _change(
        self,
        row: Any,
        path: KeyPath,
        key: str | int,
        rounding: str = ROUND_FLOOR,
        is_rate: bool = False,
    ) -> None:
        value = row.get(key) if isinstance(row, dict) else row[key]
        if value is None or (key in ("deadline", "release") and as_date(value)):
            return
        is_number = type(value) in (int, float, Decimal)
        scaled = self._scaled(str(value), rounding, is_rate) if is_number else None
        if scaled is None:
            self.skipped.append((*path, key))
            return
        before, row[key], exact = scaled
        self.count += 1
        if not exact:
            self.rounded.append(Rounded((*path, key), before, row[key]))

    def _scale(
        self, digits: str, rounding: str, is_rate: bool
    ) -> tuple[Decimal, Decimal, bool] | None:
        before = valid_number(Decimal(digits))
        if before is None:
            return None
        after = Fraction(before) * (1 / self._factor if is_rate else self._factor)
        if 10**limits.DECIMAL_PLACES % after.denominator == 0:
            return before, plain(to_decimal(after)), True
        near = Context(DIGITS, rounding).divide(after.numerator, after.denominator)
        return before, plain(near), False


def _copied_rows(
    parent: Document, path: KeyPath, key: str, kind: type = dict
) -> list[tuple[KeyPath, Any]]:
    """Put copies of a list and of its rows into `parent`, and return those rows to be changed."""
    if not isinstance(parent.get(key), list):
        return []
    rows = parent[key] = [kind(row) if isinstance(row, kind) else row for row in parent[key]]
    return [((*path, key, n), row) for n, row in enumerate(rows) if isinstance(row, kind)]
