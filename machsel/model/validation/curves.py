"""Validates cost curves."""

from decimal import Decimal

from machsel.model import limits
from machsel.model.curve import CostCurve
from machsel.model.exact import ZERO
from machsel.model.faults import KeyPath, Predicate
from machsel.model.validation.fields import Fields, Row
from machsel.text import number, tr

CURVE_KEYS = frozenset({"fixed", "rates"})


def read_curve(fields: Fields, row: Row, path: KeyPath, key: str) -> CostCurve | None:
    curve = row.get(key)
    if not isinstance(curve, dict):
        rate = fields.number(row, path, key)
        return None if rate is None else CostCurve(ZERO, ((ZERO, rate),))
    path = (*path, key)
    fields.row(curve, path, CURVE_KEYS)
    fixed = fields.number(curve, path, "fixed") or ZERO
    rates: list[tuple[Decimal, Decimal]] = []
    pairs = fields.items(curve, path, "rates")
    what = tr("there are {count} rates", count=number(len(pairs)))
    if not fields.within((*path, "rates"), len(pairs), limits.RATES_PER_CURVE, what):
        return None
    for index, pair in enumerate(pairs):
        at = (*path, "rates", index)
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            fields.error(at, Predicate(tr("must be a pair of numbers, [from, rate]")))
            continue
        start, rate = (fields.number(dict(enumerate(pair)), at, k, required=True) for k in (0, 1))
        if start is None:
            continue
        if rates and start <= rates[-1][0]:
            cause = tr(
                "rates must start in rising order, but {start} follows {previous}",
                start=number(start),
                previous=number(rates[-1][0]),
            )
            fields.error((*at, 0), cause)
        rates.append((start, rate or ZERO))
    return CostCurve(fixed, tuple(rates))
