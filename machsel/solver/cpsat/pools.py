"""What decides the size of the model: how units are grouped, and how late work may end."""

from bisect import bisect_right
from itertools import pairwise

from machsel.solver.bounds.fees import within_fees
from machsel.solver.instance import Instance, TickCurve

_FEW_UNITS = 3


def pool_sizes(instance: Instance, model: int) -> list[int]:
    """Units share a pool if it makes no difference to the cost which of them does an operation."""
    units = instance.models[model].units
    if instance.stations[instance.models[model].station].changeovers:
        return [1] * units
    # While ending sooner pays, a few units are quicker to reason about one by one.
    hurried = is_timed(instance) or instance.fees
    if flat_rate(instance, model) is None or (hurried and units <= _FEW_UNITS):
        return [1] * units
    return [units] if units else []


def is_timed(instance: Instance) -> bool:
    """Whether the objective depends on the makespan."""
    return instance.objective == "makespan" or instance.penalty is not None


def flat_rate(instance: Instance, model: int) -> int | None:
    """What a busy tick adds to the objective, if that is always the same."""
    if instance.objective == "makespan":
        return 0
    rates = [rate for _, rate in stretches(instance.models[model].running, instance.horizon)]
    return None if len(rates) > 1 else sum(rates)


def stretches(curve: TickCurve, most: int, first: int = 1) -> list[tuple[int, int]]:
    """What the ticks from `first` to `most`, a period apart, add: as `(ticks, cost per tick)`.

    A jump is one very dear tick.
    """
    ticks = range(first, most + 1, curve.period)
    bends = {bisect_right(ticks, piece.first - back) for piece in curve.pieces for back in (0, 1)}
    found: list[tuple[int, int]] = []
    for start, end in pairwise(sorted(bends | {0, len(ticks)})):
        length, rate = end - start, curve(ticks[start]) - curve(ticks[start] - 1)
        if found and found[-1][1] == rate:
            length += found.pop()[0]
        found.append((length, rate))
    return found


def within_ceiling(instance: Instance, ceiling: int | None) -> Instance:
    """With fees, the ceiling gives every job a last date, and those act as one hard deadline."""
    if not instance.fees:
        return instance
    return within_fees(instance, None if ceiling is None else ceiling - least_price(instance))


def latest_finish(instance: Instance, ceiling: int | None) -> int:
    """No plan worth at most `ceiling` needs to end after this tick."""
    if not is_timed(instance):
        return instance.deadline
    if ceiling is None:
        return instance.horizon
    if instance.penalty is None:
        return min(instance.horizon, ceiling)
    spare = ceiling - least_price(instance)
    return max(0, bisect_right(range(instance.horizon + 1), spare, key=instance.penalty) - 1)


def least_price(instance: Instance) -> int:
    """Of one machine for each station that has work."""
    return sum(
        min(instance.models[k].price_of(1) for k in station.models if instance.models[k].units)
        for station in instance.stations
        if len(station.operations)
    )
