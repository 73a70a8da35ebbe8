"""The true optimum of a tiny problem, by trying everything. It shares no code with the solver."""

import itertools
import math
from collections import defaultdict
from dataclasses import replace
from datetime import date, datetime
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from functools import lru_cache

from hypothesis import strategies as st

from machsel.model.calendar import Shift, ShopCalendar
from machsel.model.changeovers import Changeover
from machsel.model.curve import CostCurve
from machsel.model.exact import EXACT, ZERO
from machsel.model.investment import Investment
from machsel.model.problem import Job, Machine, Operation, Problem

COST_MODELS = ("deadline", "penalty", "running", "both")
DATES = ("mixed", "fees", "hard", "deadline")
CAPACITY = ("shifts", "suppliers", "joined", "all")
INVESTMENTS = (
    Investment(),
    Investment(5, Decimal("7.3"), Decimal("12.5")),
    Investment(3, Decimal(8), Decimal("0.1")),
)
NEVER = Decimal("Infinity")


def optimum(problem, objective="cost"):
    """The least cost or makespan, or None if no plan keeps the hard dates."""

    def worth(done):
        if objective == "makespan":
            return max(done.values(), default=ZERO)
        return _fees(problem, done)

    with localcontext(EXACT):
        best = NEVER
        for choice in filter(_takes_units_in_order, itertools.product(*_options(problem))):
            for shifts in _shift_choices(problem, choice):
                fixed = ZERO if objective == "makespan" else _machine_cost(problem, choice, shifts)
                if fixed < best:
                    best = fixed + _best_order(problem, choice, shifts, worth, best - fixed)
        return None if best == NEVER else best


def _takes_units_in_order(choice):
    """A model's later units are never cheaper, and otherwise the same."""
    taken = defaultdict(int)
    for (name, unit), _ in choice:
        if unit > taken[name] + 1:
            return False
        taken[name] = max(taken[name], unit)
    return True


def _shift_choices(problem, choice):
    """Each way to give the units in use a shift option, or "" for none."""
    units = list(dict.fromkeys(unit for unit, _ in choice))
    offered = (["", *problem.machine_by_name[name].shift_options] for name, _ in units)
    return (dict(zip(units, each, strict=True)) for each in itertools.product(*offered))


def _fees(problem, done):
    """For the jobs' completions. A missed hard date costs more than anything."""
    dates = [(job, job.due, done[job.name]) for job in problem.jobs if job.name in done]
    total = ZERO
    for payer, due, end in [*dates, (problem, problem.deadline, max(done.values(), default=ZERO))]:
        if due is not None and end > due:
            if payer.late_penalty is None:
                return NEVER
            total += payer.late_penalty(problem.hours().between(due, end))
    return total * problem.investment.weight


def _options(problem):
    """For each operation, every `((machine name, unit), duration)` that could do it."""
    return [
        [
            ((machine.name, unit), duration)
            for machine in problem.machines
            if (duration := problem.duration(job, operation, machine)) is not None
            for unit in range(1, min(machine.available, problem.operation_count) + 1)
        ]
        for job in problem.jobs
        for operation in job.operations
    ]


def _machine_cost(problem, choice, shifts):
    work, terms, total = defaultdict(list), problem.investment, ZERO
    for unit, duration in choice:
        work[unit].append(duration)
    for (name, unit), times in work.items():
        machine = problem.machine_by_name[name]
        if unit > machine.owned:
            total += machine.cost - terms.discount * machine.resale
            total += terms.annuity * machine.yearly_cost
        total += machine.shift_options.get(shifts[name, unit], 0) * terms.weight
        lead = _whole_steps(problem, machine.lead_time)
        for charged in [time - lead for time in times] if machine.outside else [sum(times)]:
            total += machine.running_cost(charged) * terms.weight if machine.running_cost else 0
    return total


def _whole_steps(problem, time):
    return math.ceil(Fraction(time) / Fraction(problem.time_step)) * problem.time_step


def _changeover(problem, station, before, after):
    pairs = [(before, after)]
    if before != after:
        pairs += (before, None), (None, after), (None, None)
    for pair in pairs:
        for row in problem.changeovers:
            if (row.station, row.from_, row.to) == (station, *pair):
                return _whole_steps(problem, row.time)
    return ZERO


@lru_cache(maxsize=100_000)
def _after(hours, moment, work):
    return hours.after(moment, work)


def _best_order(problem, choice, shifts, worth, best):
    """Try every order of dispatching the operations, each as early as it can start.

    Gives the least `worth` of the jobs' completions, or `best` if that is less.
    """
    picks = iter(choice)

    def dispatch(jobs, units):
        nonlocal best
        soonest = worth({n: t + sum(s[2] + s[3] for s in left) for n, (t, left) in jobs.items()})
        if soonest >= best:
            return
        if not any(left for _, left in jobs.values()):
            best = soonest
        for name, (ready, left) in jobs.items():
            parts = [jobs[part] for part in problem.job_by_name[name].after]
            if left and not any(undone for _, undone in parts):
                step, unit, time, wait = left[0]
                machine, after = problem.machine_by_name[unit[0]], units
                hours = problem.hours(shifts[unit] or machine.shifts)
                delivery = machine.delivery if unit[1] > machine.owned else ZERO
                start = max([ready, delivery, *(done for done, _ in parts)])
                # An operation of zero length neither waits for its machine nor holds it.
                if time and not machine.outside:
                    free, family = units.get(unit, (ZERO, ""))
                    change = _changeover(problem, step.station, family, step.family)
                    start = max(start, _after(hours, free, change))
                    after = {**units, unit: (_after(hours, start, time), step.family)}
                done = _after(problem.hours(), _after(hours, start, time), wait)
                dispatch({**jobs, name: (done, left[1:])}, after)

    def steps(job):
        return [(step, *next(picks), _whole_steps(problem, step.wait)) for step in job.operations]

    dispatch({job.name: (job.release, steps(job)) for job in problem.jobs if job.operations}, {})
    return best


def _numbers(text):
    return st.sampled_from([Decimal(word) for word in text.split()])


@st.composite
def _curves(draw):
    """Rates come in any order, so a curve may be convex, concave or neither."""
    bends = draw(st.lists(_numbers("0 0.3 1 2.5 4 7.25"), max_size=3, unique=True))
    rates = tuple((bend, draw(_numbers("1 0 0.25 3 12"))) for bend in sorted(bends))
    return CostCurve(draw(_numbers("0 0 2 7.5")), rates)


@st.composite
def _machines(draw, station, running):
    """At most four units, which keeps the search short. The first model is always on offer."""
    counts = draw(st.sampled_from([(2, 1), (1, 1), (2,), (3,), (1,), (1, 1, 1), (2, 2), (1, 0, 2)]))
    linear = _numbers("1 0.25 3").map(lambda rate: CostCurve(ZERO, ((ZERO, rate),)))
    return [
        Machine(
            name=f"{station} {index + 1}",
            station=station,
            cost=draw(_numbers("10 14 25 4 9.99 0")),
            speed=draw(_numbers("1 2 1.5 0.7 3")),
            available=available,
            owned=min(available, draw(st.sampled_from([0, 0, 0, 1, 2]))),
            running_cost=draw(st.one_of(linear, _curves(), st.none())) if running else None,
        )
        for index, available in enumerate(counts)
    ]


@st.composite
def _operations(draw, catalog):
    station = draw(st.sampled_from(sorted(catalog)))
    offered = [machine.name for machine in catalog[station] if machine.available]
    own_time = st.one_of(st.none(), _numbers("1 6 2.2 0"))
    times = draw(st.dictionaries(st.sampled_from(offered), own_time, max_size=2))
    time = draw(_numbers("3 5 2 1 8 4.4 0"))
    if all(times.get(name, time) is None for name in offered):
        times = {}
    return Operation(station, time, draw(_numbers("0 0 0 0.5 1")), times)


def _rescaled(problem, time, price, rate, **fields):
    """With every time, price and rate passed through a function."""

    def curve(old):
        return old and CostCurve(price(old.fixed), tuple((time(t), rate(r)) for t, r in old.rates))

    def operation(old):
        times = {name: typed and time(typed) for name, typed in old.times.items()}
        return replace(
            old,
            time=time(old.time),
            setup=time(old.setup),
            wait=old.wait and time(old.wait),
            times=times,
        )

    def machine(old):
        cost = price(old.cost)
        return replace(
            old,
            cost=cost,
            resale=min(cost, price(old.resale)),
            yearly_cost=price(old.yearly_cost),
            running_cost=curve(old.running_cost),
            delivery=time(old.delivery),
            lead_time=time(old.lead_time),
        )

    machines = tuple(map(machine, problem.machines))
    jobs = tuple(
        replace(
            job,
            release=time(job.release),
            late_penalty=curve(job.late_penalty),
            operations=tuple(map(operation, job.operations)),
        )
        for job in problem.jobs
    )
    fields["changeovers"] = tuple(replace(row, time=time(row.time)) for row in problem.changeovers)
    penalty = curve(problem.late_penalty)
    return replace(problem, machines=machines, jobs=jobs, late_penalty=penalty, **fields)


def as_typed(draw, problem):
    return problem


def as_imported(draw, problem):
    """Times in minutes, prices to the cent, and hourly rates that have no exact decimal."""
    cents, hourly = st.integers(0, 99_999), st.integers(11, 47)
    return _rescaled(
        problem,
        lambda time: time * 61,
        lambda price: price and price * 10_000 + Decimal(draw(cents)) / 100,
        lambda rate: Context(prec=9).divide(rate * draw(hourly), 60),
        time_unit="min",
        time_step=Decimal("0.01"),
    )


def near_the_limits(draw, problem):
    """Up to 10¹⁵ ticks, and prices up to 10¹⁵ that differ by a cent."""
    longer, dearer = draw(_numbers("1e9 1 3e7 1e10")), draw(_numbers("1 1e13 1e7"))
    odd = st.integers(0, 2)
    return _rescaled(
        problem,
        lambda time: time and time * longer + draw(odd),
        lambda price: price and price * dearer + Decimal(draw(odd)) / 100,
        lambda rate: rate * min(dearer, 10**7) / 10 ** longer.adjusted(),
    )


GUISES = (as_typed, as_imported, as_typed, near_the_limits)


@st.composite
def small_problems(draw, cost_model=None, most_operations=6, guises=GUISES):
    """Valid problems under one of `COST_MODELS`, or under any, small enough for `optimum`."""
    cost_model = cost_model or draw(st.sampled_from(COST_MODELS))
    catalog = {
        station: draw(_machines(station, running=cost_model in ("running", "both")))
        for station in ("Saw", "Mill", "Drill")[: draw(st.sampled_from([2, 1, 2, 3]))]
    }
    shapes = [(2, 2), (2, 2, 2), (3, 3), (2, 2, 1), (3, 2, 1), (1, 1, 1, 1), (2, 1, 1, 1), (3,)]
    shapes = shapes if most_operations > 3 else [(2, 1), (1, 1, 1), (1, 1), (3,)]
    lengths = draw(st.sampled_from([s for s in [*shapes, (1,)] if sum(s) <= most_operations]))
    jobs = tuple(
        Job(
            name=f"Job {index + 1}",
            operations=tuple(draw(_operations(catalog)) for _ in range(length)),
            quantity=draw(_numbers("1 1 1 2")),
            release=draw(_numbers("0 0 0 2 3.3 0.333333334 1.916666667")),
        )
        for index, length in enumerate(lengths)
    )
    problem = Problem(
        machines=tuple(draw(st.permutations(list(itertools.chain(*catalog.values()))))),
        jobs=jobs,
        late_penalty=draw(_curves()) if cost_model in ("penalty", "both") else None,
        time_step=draw(_numbers("1 0.5 0.1 2")),
    )
    problem = draw(st.sampled_from(guises))(draw, problem)
    # Deadlines matter from just under the soonest possible finish to about twice that.
    deadline = optimum(problem, "makespan") * draw(_numbers("1.2 1 1.1 1.45 0.95 2 0.6 1 9"))
    return replace(problem, deadline=deadline or problem.time_step)


@st.composite
def order_books(draw, dates=None, most_operations=5, guises=GUISES):
    """Small problems with waits, assemblies and changeovers, under one of `DATES` or any."""
    dates = dates or draw(st.sampled_from(DATES))
    cost_model = draw(st.sampled_from(("deadline", "running") if dates == "hard" else COST_MODELS))
    problem = _with_orders(
        draw, draw(small_problems(cost_model, most_operations, (as_typed,))), dates
    )
    return _dated(draw, draw(st.sampled_from(guises))(draw, problem), dates)


def _with_orders(draw, problem, dates):
    families = st.sampled_from(["red", "blue", "", "green"])
    fees = {"fees": _curves(), "mixed": st.one_of(_curves(), st.none())}.get(dates, st.none())
    jobs = []
    for job in problem.jobs:
        steps = tuple(
            replace(step, wait=draw(_numbers("0 0 1.3 4")), family=draw(families))
            for step in job.operations
        )
        parts = tuple(part.name for part in jobs if draw(st.sampled_from([False, False, True])))
        jobs.append(replace(job, operations=steps, after=parts, late_penalty=draw(fees)))
    # Times this far apart often make the way round by a third family the quicker one.
    pair = st.tuples(st.sampled_from(sorted(problem.stations)), *[st.none() | families] * 2)
    times = draw(st.dictionaries(pair, _numbers("2 9 0.4 0 25"), max_size=8))
    return replace(
        problem,
        jobs=tuple(draw(st.permutations(jobs))),
        changeovers=tuple(Changeover(at, time, *pair) for (at, *pair), time in times.items()),
        investment=draw(st.sampled_from(INVESTMENTS)),
    )


@st.composite
def capacity_problems(draw, kind=None, dates=None, most_operations=4, guises=GUISES):
    """Order books with one kind of `CAPACITY` or any, and deliveries, efficiency and leases."""
    kind, dates = kind or draw(st.sampled_from(CAPACITY)), dates or draw(st.sampled_from(DATES))
    cost_model = draw(st.sampled_from(("deadline", "running") if dates == "hard" else COST_MODELS))
    problem = _with_orders(
        draw, draw(small_problems(cost_model, most_operations, (as_typed,))), dates
    )
    machines = [_with_terms(draw, machine) for machine in problem.machines]
    stations = sorted(problem.stations)
    if kind in ("joined", "all"):
        machines = [_with_more_stations(draw, machine, stations) for machine in machines]
    if kind in ("suppliers", "all"):
        served = draw(st.lists(st.sampled_from(stations), min_size=1, max_size=2))
        machines += [_supplier(draw, f"Supplier {n}", at) for n, at in enumerate(served, 1)]
    problem = replace(problem, machines=tuple(machines), efficiency=draw(_numbers("100 85 120")))
    if kind in ("shifts", "all"):
        return _dated(draw, _with_shifts(draw, problem), dates)
    return _dated(draw, draw(st.sampled_from(guises))(draw, problem), dates)


@st.composite
def busy_shops(draw):
    """Too large for `optimum`: up to 36 operations of any kind, and a far deadline."""
    problem = draw(small_problems("deadline", 3, (as_typed,)))
    catalog = {at: [m for m in problem.machines if m.station == at] for at in problem.stations}
    steps = st.lists(_operations(catalog), min_size=1, max_size=4).map(tuple)
    jobs = tuple(
        Job(f"Job {n + 1}", draw(steps), release=draw(_numbers("0 0 2 3.3 11")))
        for n in range(draw(st.sampled_from([6, 4, 9])))
    )
    problem = replace(problem, jobs=jobs, deadline=Decimal(5000))
    if draw(st.booleans()):
        problem = _with_orders(draw, problem, "hard")
    if draw(st.booleans()):
        stations = sorted(problem.stations)
        machines = [
            _with_more_stations(draw, _with_terms(draw, m), stations) for m in problem.machines
        ]
        machines += [_supplier(draw, "Supplier", stations[0])] * draw(st.booleans())
        problem = replace(problem, machines=tuple(machines))
    return _with_shifts(draw, problem) if draw(st.booleans()) else problem


def _with_terms(draw, machine):
    return replace(
        machine,
        efficiency=draw(st.none() | _numbers("100 66.7 130")),
        delivery=draw(_numbers("0 0 0 3 1.25 7.333333334 26")),
        yearly_cost=draw(_numbers("0 0 1.5")),
        resale=machine.cost * draw(_numbers("0 0 0.35 1")),
    )


def _with_more_stations(draw, machine, stations):
    also = draw(st.dictionaries(st.sampled_from(stations), _numbers("1 0.8 2.5"), max_size=2))
    return replace(machine, also={at: speed for at, speed in also.items() if at != machine.station})


def _supplier(draw, name, station):
    supplier = Machine(
        name=name,
        station=station,
        cost=draw(_numbers("0 0 3")),
        speed=draw(_numbers("1 2 0.7")),
        running_cost=draw(_curves() | st.none()),
        outside=True,
        lead_time=draw(_numbers("2 0 0.3 9")),
    )
    return _with_terms(draw, supplier)


def _shift(days, begins, ends):
    return Shift(tuple(days), round(begins * 3600), round(ends * 3600))


# Some are off every time step, run through the night, have a break, or never meet the others.
_WEEKS = (
    (_shift(range(5), 6, 14),),
    (_shift(range(5), 6, 22),),
    (_shift(range(7), 0, 24),),
    (_shift(range(6), 22, 30),),
    (_shift(range(5), 6 + 1 / 3, 11.25), _shift(range(5), 11.75, 16 + 5 / 6)),
    (_shift((1, 5), 9.5, 20.1),),
)


def _with_shifts(draw, problem):
    """Its moments are now clock time, so many lie where something is closed."""
    weeks = st.sampled_from(_WEEKS)
    calendar = ShopCalendar(
        # A Monday morning, a Friday noon that is off the step, and a Sunday night.
        start=datetime(2027, 3, *draw(st.sampled_from([(1, 6), (5, 12, 10), (7, 23)]))),
        shifts=draw(weeks),
        days_off=draw(st.sampled_from([(), ((date(2027, 3, 2), date(2027, 3, 8)),)])),
        patterns={name: draw(weeks) for name in ("A", "B")},
        time_step=problem.time_step,
    )
    # Each machine with options multiplies the plans to try.
    machines, flexible = [], draw(st.permutations([m for m in problem.machines if not m.outside]))
    for machine in problem.machines:
        own = draw(st.sampled_from(["", "", "A", "B"]))
        offered = draw(st.dictionaries(st.sampled_from("AB"), _numbers("2 0 0.45 11")))
        options = {p: wage for p, wage in offered.items() if p != own and machine in flexible[:2]}
        machines.append(replace(machine, shifts=own, shift_options=options))
    return replace(problem, calendar=calendar, machines=tuple(machines))


def _dated(draw, problem, dates):
    soonest = optimum(problem, "makespan") or problem.time_step
    deadline = soonest * draw(_numbers("1.2 1 1.45 2 0.95 9"))
    if dates == "deadline":
        return replace(problem, deadline=deadline)
    jobs = []
    for job in problem.jobs:
        shares = "0.5 0 0.77 0.2 1.01" if job.late_penalty else "1.13 1 1.6 0.77 3 1 40 0"
        if jobs and draw(st.sampled_from([False, False, False, True])):
            jobs.append(replace(job, late_penalty=None))
        else:
            jobs.append(replace(job, due=soonest * draw(_numbers(shares))))
    if problem.late_penalty is not None:
        deadline = soonest * draw(_numbers("0.9 0.55 1.2"))
    elif draw(st.booleans()):
        deadline = None
    return replace(problem, jobs=tuple(jobs), deadline=deadline)
