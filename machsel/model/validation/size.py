"""Holds a project to the limits. Counting comes first, so that a huge one is refused at once."""

from collections import Counter
from collections.abc import Sequence
from decimal import Context, Decimal, localcontext

from machsel.model import limits
from machsel.model.exact import ZERO
from machsel.model.problem import Machine, Problem
from machsel.model.validation.fields import Fields
from machsel.text import number, tr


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
    units = sum(min(machine.available, work[machine.station]) for machine in machines)
    what = tr("{count} units are available and could get work", count=number(units))
    units_fit = fields.within(("machines",), units, limits.USABLE_UNITS, what)
    pairs = sum(work[machine.station] for machine in machines)
    what = tr("operations times the models at their station come to {count}", count=number(pairs))
    return fields.within(("machines",), pairs, limits.OPERATION_MODEL_PAIRS, what) and units_fit


def check_horizon(fields: Fields, problem: Problem) -> None:
    with localcontext(Context(prec=28)):
        # Rounding up adds at most a step to each operation and to the release.
        steps = _slowest_finish(problem) / problem.time_step + problem.operation_count + 1
    if steps > limits.HORIZON_STEPS:
        cause = tr(
            "the work could last {count} time steps, and the limit is {limit}; "
            "use a larger time step, or look for a time or quantity that is far too large",
            count=f"{steps:.1e}",
            limit=f"{Decimal(limits.HORIZON_STEPS):.0e}",
        )
        fields.error(("time_step",), cause)


def _slowest_finish(problem: Problem) -> Decimal:
    """The latest release, then every operation in turn on its slowest machine."""
    slowest_first = {
        station: sorted((m for m in machines if m.available), key=lambda m: m.speed)
        for station, machines in problem.stations.items()
    }
    unavailable = {machine.name for machine in problem.machines if not machine.available}
    total = max((job.release for job in problem.jobs), default=ZERO)
    for job in problem.jobs:
        for operation in job.operations:
            longest = ZERO
            if operation.time:
                for machine in slowest_first.get(operation.station, ()):
                    if machine.name not in operation.times:
                        longest = operation.time / machine.speed
                        break
            for name, typed in operation.times.items():
                if typed and typed > longest and name not in unavailable:
                    longest = typed
            total += operation.setup + job.quantity * longest
    return total
