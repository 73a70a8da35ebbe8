"""Holds a project to the limits. Counting comes first, so that a huge one is refused at once."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from decimal import Context, Decimal, localcontext

from machsel.model import limits
from machsel.model.calendar import SECONDS, ShopCalendar, weekly_hours
from machsel.model.exact import ZERO
from machsel.model.problem import HUNDRED, Job, Machine, Operation, Problem
from machsel.model.validation.fields import Fields
from machsel.text import number, tr

# So many operations are searched for other faults even when the horizon is already too long.
_ALWAYS_READ = 20_000


def models_fit(fields: Fields, machines: Sequence[object]) -> bool:
    count, limit = len(machines), limits.MACHINE_MODELS
    what = tr("there are {count} machine models", count=number(count))
    return fields.within(("machines",), count, limit, what)


def work_fits(fields: Fields, jobs: Sequence[object], machines: Sequence[Machine]) -> bool:
    """`jobs` are still as the document has them."""
    what = tr("there are {count} jobs", count=number(len(jobs)))
    if not fields.within(("jobs",), len(jobs), limits.OPERATIONS, what):
        return False
    chains = [job.get("operations") for job in jobs if isinstance(job, dict)]
    lists = [chain for chain in chains if isinstance(chain, list | tuple)]
    operations = sum(map(len, lists))
    what = tr("there are {count} operations", count=number(operations))
    if not fields.within(("jobs",), operations, limits.OPERATIONS, what):
        return False
    stations = [row.get("station") for chain in lists for row in chain if isinstance(row, dict)]
    work = Counter([station for station in stations if isinstance(station, str)])
    served = [sum(work[station] for station in machine.speeds) for machine in machines]
    units = sum(min(m.available, count) for m, count in zip(machines, served, strict=True))
    what = tr("{count} units are available and could get work", count=number(units))
    units_fit = fields.within(("machines",), units, limits.USABLE_UNITS, what)
    pairs = sum(
        (1 + len(m.shift_options)) * count for m, count in zip(machines, served, strict=True)
    )
    what = tr("operations times the models at their station come to {count}", count=number(pairs))
    return fields.within(("machines",), pairs, limits.OPERATION_MODEL_PAIRS, what) and units_fit


def within_horizon(fields: Fields, terms: Problem, jobs: Iterable[Job]) -> tuple[Job, ...]:
    """Take jobs as they are read. `terms` has the machines and the time step.

    The horizon is the latest release, then every operation in turn on its slowest machine.
    """
    slowest_first = {
        station: sorted((m.speeds[station], m.name) for m in machines if m.available)
        for station, machines in terms.stations.items()
    }
    unavailable = {machine.name for machine in terms.machines if not machine.available}
    step = terms.time_step
    changeover = max((row.time + step for row in terms.changeovers), default=ZERO)
    changeover += max((m.lead_time + step for m in terms.machines if m.lead_time), default=ZERO)
    efficiency = min(map(terms.efficiency_of, terms.machines), default=HUNDRED) / HUNDRED
    taken = []
    work = steps = ZERO
    release = max((machine.delivery for machine in terms.machines), default=ZERO)
    operations = 0
    with localcontext(Context(prec=28)):
        for job in jobs:
            taken.append(job)
            release = max(release, job.release)
            operations += len(job.operations)
            per_piece = ZERO
            for operation in job.operations:
                work += operation.setup / efficiency + changeover
                if operation.wait:
                    work += operation.wait + step
                machines = slowest_first.get(operation.station, ())
                if operation.times:
                    per_piece += _longest(operation, machines, unavailable)
                elif operation.time and machines:
                    per_piece += operation.time / machines[0][0]
            work += job.quantity * per_piece / efficiency
            # Rounding up adds at most a step to each operation and to the release.
            steps = (release + work) / step + operations + 1
            if steps > limits.HORIZON_STEPS and operations > _ALWAYS_READ:
                break
    if terms.calendar and terms.on_clock:
        steps = max(
            steps,
            _within_patterns(fields, terms.calendar, release, work + operations * step) / step,
        )
    if steps > limits.HORIZON_STEPS:
        cause = tr(
            "the work could last {count} time steps or more, and the limit is {limit}; "
            "use a larger time step, or look for a time or quantity that is far too large",
            count=f"{steps:.1e}",
            limit=f"{Decimal(limits.HORIZON_STEPS):.0e}",
        )
        fields.error(("time_step",), cause)
    return tuple(taken)


def _within_patterns(
    fields: Fields, calendar: ShopCalendar, release: Decimal, work: Decimal
) -> Decimal:
    """Returns the clock time for which patterns are followed."""
    hour = Decimal(SECONDS["h"]) / SECONDS[calendar.time_unit]
    week, reach = 168 * hour, limits.PATTERN_YEARS * 365 * 24 * hour
    least = min(map(weekly_hours, (calendar.shifts, *calendar.patterns.values()))) * hour
    if release + work / least * week > reach:
        cause = tr(
            "the work could last more than {years} years on these shifts; "
            "look for a time or quantity that is far too large",
            years=number(limits.PATTERN_YEARS),
        )
        fields.error(("calendar", "patterns"), cause)
    return reach


def _longest(
    operation: Operation, slowest_first: Sequence[tuple[Decimal, str]], unavailable: Collection[str]
) -> Decimal:
    """The time per piece on the slowest machine that can do it."""
    longest = ZERO
    if operation.time:
        for speed, name in slowest_first:
            if name not in operation.times:
                longest = operation.time / speed
                break
    for name, typed in operation.times.items():
        if typed and typed > longest and name not in unavailable:
            longest = typed
    return longest
