"""How large a problem's fees run, so that a search can weigh them against time and machines."""

from dataclasses import dataclass, replace

from machsel.solver.instance import Instance

# Fees are sized over this share of the time that the work has, which spreads fixed sums out.
USUAL_LATENESS = 0.1
# A tick past a hard date begins as dear as so many of the dearest fee.
OVERDUE_FACTOR = 4


@dataclass(frozen=True, slots=True)
class FeeScale:
    """In coins: `delay` for a tick that holds the whole shop up, `slope` for one of a usual fee,
    and `swap` for a usual move.
    """

    delay: float
    slope: float
    swap: float
    overdue: float


def fee_scale(instance: Instance) -> FeeScale:
    # The curves count the shop's open ticks, as work does.
    share = instance.open_shares[0]
    late = int(instance.span * share * USUAL_LATENESS) + 1
    curves = [replace(fee.curve, hours=None) for fee in instance.fees if fee.curve]
    slopes = [curve(curve.pieces[0].first + late) / late for curve in curves] or [1.0]
    ticks = max(1.0, float(instance.shortest.mean()))
    return FeeScale(
        delay=share * sum(slopes) / 2,
        slope=sum(slopes) / len(slopes),
        swap=ticks * sum(slopes) / len(slopes),
        overdue=OVERDUE_FACTOR * share * max(slopes),
    )
