"""Validates the machines on offer, and cost curves."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from machsel.model import limits
from machsel.model.curve import CostCurve
from machsel.model.exact import ONE, ZERO
from machsel.model.faults import KeyPath
from machsel.model.problem import Machine
from machsel.model.validation.fields import Fields, Row
from machsel.model.validation.places import quote
from machsel.text import number, tr

MACHINE_KEYS = frozenset(
    {"name", "station", "cost", "speed", "available", "owned", "running_cost", "enabled"}
)
CURVE_KEYS = frozenset({"fixed", "rates"})


def read_machines(
    fields: Fields, rows: Sequence[object]
) -> tuple[tuple[Machine, ...], list[Machine]]:
    """All machines, and those of them that have no units only because they are switched off.

    A wrong field gets a harmless value, so that its fault is not blamed on the jobs as well.
    """
    machines, switched_off = [], []
    spellings: dict[str, str] = {}
    for path, row, name in fields.named_rows("machines", rows, MACHINE_KEYS):
        station = fields.text(row, path, "station", required=True)
        # Such a slip would leave the machine at a station of its own, never to be chosen.
        usual = spellings.setdefault("".join(station.casefold().split()), station)
        if usual != station:
            cause = tr(
                "{name} and {other} count as two stations, though they look like one",
                name=quote(station),
                other=quote(usual),
            )
            fields.warn((*path, "station"), cause)
        cost = fields.number(row, path, "cost", required=True) or ZERO
        speed = fields.positive(row, path, "speed") or ONE
        available, owned = _units(fields, row, path)
        running_cost = read_curve(fields, row, path, "running_cost")
        machine = Machine(name, station, cost, speed, available, owned, running_cost)
        if fields.flag(row, path, "enabled") is False and available:
            machine = replace(machine, available=0, owned=0)
            switched_off.append(machine)
        machines.append(machine)
    return tuple(machines), switched_off


def _units(fields: Fields, row: Row, path: KeyPath) -> tuple[int, int]:
    available = fields.whole(row, path, "available")
    owned = fields.whole(row, path, "owned") or 0
    if available is None:
        return max(1, owned), owned
    if owned > available:
        cause = tr(
            "is {owned}, but available is only {available} and includes the owned units",
            owned=number(owned),
            available=number(available),
        )
        fields.error((*path, "owned"), cause)
    return max(available, owned), owned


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
            fields.error(at, tr("must be a pair of numbers, [from, rate]"))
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
