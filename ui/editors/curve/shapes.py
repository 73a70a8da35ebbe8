"""The three ways to write a cost curve, changes between them, and a curve in words. No Qt."""

from decimal import Decimal
from typing import Any, Literal

from machsel import text
from machsel.editing.edits import REMOVE, list_in, value_at, with_value
from machsel.editing.typed import hourly
from machsel.model.curve import CostCurve
from machsel.model.description import time_unit
from machsel.model.exact import EXACT, ONE
from machsel.model.validation.curves import read_curve
from machsel.model.validation.fields import Fields, valid_number
from machsel.text import tr

from ..units import currency, per

Shape = Literal["none", "rate", "stretches"]


def shape_of(stored: object) -> Shape:
    if stored is None:
        return "none"
    return "stretches" if isinstance(stored, dict) else "rate"


def reshaped(stored: Any, shape: Shape) -> Any:
    """No figure is made up: a penalty of 0 would let the deadline be missed for nothing."""
    if shape == "none" or stored is None:
        return REMOVE
    if shape == shape_of(stored):
        return stored
    if shape == "stretches":
        return {"rates": [[0, stored]]}
    rate = value_at(stored, ("rates", 0, 1))
    return REMOVE if rate is None or isinstance(rate, dict) else rate


def with_another_rate(stored: Any) -> Any:
    """It starts later and repeats the last rate, so that the curve stays as it was."""
    rates = list_in(stored, "rates")
    added: list[Any] = [0, None]
    if rates:
        start = valid_number(value_at(rates[-1], (0,)))
        later = None if start is None else EXACT.multiply(start, 2) or ONE
        added = [later, value_at(rates[-1], (1,))]
    return with_value(stored, ("rates",), [*rates, added])


def checked(stored: object) -> CostCurve | None:
    """None if there is no curve, or if it has a fault."""
    fields = Fields(None)
    curve = read_curve(fields, {"curve": stored}, (), "curve")
    return None if fields.errors else curve


def in_words(curve: CostCurve, document: object) -> str:
    rates: list[Decimal] = [rate for _, rate in curve.rates]
    if not rates:
        return text.money(curve.fixed, currency(document))
    unit: str = time_unit(document)
    if an_hour := hourly(ONE, unit):
        rates, unit = [rate * an_hour for rate in rates], "h"
    least, most = (text.number(rate, 2 if an_hour else None) for rate in (min(rates), max(rates)))
    figures = least if least == most else f"{least}–{most}"
    words = f"{figures} {per(document, unit)}"
    if start := curve.rates[0][0]:
        words = tr(
            "{rate} from {time}", rate=words, time=text.exact_time(start, time_unit(document))
        )
    return f"{text.money(curve.fixed, currency(document))} + {words}" if curve.fixed else words
