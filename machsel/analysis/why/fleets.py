"""What a plan pays for, and the fleets that differ from its own by one such item."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from machsel.analysis.capacity import source_of
from machsel.analysis.why.result import Kind
from machsel.model.plan import Plan
from machsel.solver.convert import Converter
from machsel.solver.instance import BARRED, Fleet, Instance, Schedule


class Item(NamedTuple):
    """These units of a model, for their price or for their shift option."""

    kind: Kind
    model: int
    units: tuple[int, ...]


@dataclass(eq=False)
class Trial:
    """One changed fleet, and what is known of it so far, in ticks and coins.

    `soonest`, `bound` and `refuted` speak of the makespan of `Instance.hard`.
    """

    fleet: Fleet
    station: int
    # The name of the cheaper machine or pattern.
    replacement: str | None
    # An operation that the fleet has no machine for.
    stranded: int | None
    best: Schedule | None = None
    cost: int = 0
    soonest: int | None = None
    bound: int | None = None
    refuted: bool = False
    plan: Plan | None = None
    idle_turns: int = 0


def renumbered(schedule: Schedule) -> Schedule:
    """Units numbered without gaps, so that none is paid for while an owned one stands idle."""
    unit = schedule.unit.copy()
    for model in np.unique(schedule.model):
        rows = schedule.model == model
        unit[rows] = np.unique(unit[rows], return_inverse=True)[1]
    return replace(schedule, unit=unit)


def items_of(converter: Converter, schedule: Schedule) -> list[Item]:
    """Purchases and leases, then shift options, then suppliers; each in catalog order."""
    paid: dict[int, list[int]] = {}
    for model, unit in sorted(schedule.loads, key=lambda key: converter.offers[key[0]].place):
        offer = converter.offers[model]
        if unit >= offer.owned or offer.machine.outside:
            paid.setdefault(model, []).append(unit)
    machines, shifts, suppliers = [], [], []
    for model, units in paid.items():
        offer = converter.offers[model]
        if offer.option:
            shifts.append(Item("shifts", model, tuple(units)))
        if offer.machine.outside:
            suppliers.append(Item("supplier", model, tuple(units)))
        elif offer.first + units[0] >= offer.machine.owned:
            kind: Kind = "lease" if source_of(offer.machine) == "leased" else "purchase"
            machines.append(Item(kind, model, tuple(units)))
    return machines + shifts + suppliers


def trials_of(converter: Converter, fleet: Fleet, item: Item) -> list[Trial]:
    """Without the item on one unit; then with the next cheaper in its place, if there is one."""
    instance, offers = converter.instance, converter.offers
    model = instance.models[item.model]

    def trial(stand_in: int | None, name: str | None) -> Trial:
        counts = list(fleet)
        counts[item.model] -= 1
        if stand_in is not None:
            counts[stand_in] += 1
        changed = tuple(min(pair) for pair in zip(counts, instance.whole_catalog, strict=True))
        return Trial(changed, model.station, name, _stranded(instance, changed, model.station))

    if item.kind == "shifts":
        trials = [trial(model.pool, None)]
        if (cheaper := _cheaper_shifts(converter, item.model)) is not None:
            trials.append(trial(cheaper, offers[cheaper].option))
        return trials
    without, spare = trial(None, None), _spare_offers(converter, fleet, item.model)
    if item.kind != "supplier":
        stand_in = _next_cheaper(converter, spare, item.model)
    elif without.stranded is not None:
        # That the work needs some machine does not say why it goes out.
        able = (k for k in spare if not offers[k].option and trial(k, None).stranded is None)
        stand_in = min(able, key=lambda k: instance.models[k].price, default=None)
    else:
        stand_in = None
    if stand_in is None:
        return [without]
    return [without, trial(stand_in, offers[stand_in].machine.name)]


def most_on_time_cost(instance: Instance, fleet: Fleet) -> int:
    """No schedule on the fleet that is on time costs more, since running costs never fall."""
    total = instance.fleet_price(fleet)
    for index, (model, count) in enumerate(zip(instance.models, fleet, strict=True)):
        if count and model.outside:
            station = instance.stations[model.station]
            times = station.durations[:, station.models.index(index)]
            total += sum(map(model.running, (times[times != BARRED] - model.lead_time).tolist()))
        else:
            total += count * model.running(instance.deadline)
    return total


def _cheaper_shifts(converter: Converter, index: int) -> int | None:
    models = converter.instance.models
    on_offer = [
        k
        for k, other in enumerate(models)
        if other.pool == models[index].pool != k and other.price < models[index].price
    ]
    return max(on_offer, key=lambda k: models[k].price, default=None)


def _spare_offers(converter: Converter, fleet: Fleet, index: int) -> list[int]:
    """Those of other machines that have a unit left, and serve one of this one's stations."""
    instance, offers, taken = converter.instance, converter.offers, Counter[int]()
    ours, models = offers[index].machine, instance.models
    for model, count in zip(models, fleet, strict=True):
        taken[model.pool] += count
    return [
        k
        for k in instance.stations[models[index].station].models
        if (other := offers[k].machine) is not ours
        and other.speeds.keys() & ours.speeds.keys()
        and taken[models[k].pool] < models[k].units
    ]


def _next_cheaper(converter: Converter, spare: list[int], index: int) -> int | None:
    """A unit to buy or lease, with the same shift option if it has that."""
    offers, price, speeds = converter.offers, converter.problem.price, converter.instance.speeds
    ours = offers[index]
    on_offer = [
        k
        for k in spare
        if price(other := offers[k].machine) < price(ours.machine)
        and not other.outside
        and offers[k].option == (ours.option if ours.option in other.shift_options else "")
    ]
    return max(on_offer, key=lambda k: (price(offers[k].machine), speeds[k]), default=None)


def _stranded(instance: Instance, fleet: Fleet, index: int) -> int | None:
    station = instance.stations[index]
    present = [k for k, model in enumerate(station.models) if fleet[model]]
    stranded = station.operations[(station.durations[:, present] == BARRED).all(axis=1)]
    return int(stranded[0]) if len(stranded) else None
