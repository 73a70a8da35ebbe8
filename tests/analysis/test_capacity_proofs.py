"""On small shops with shifts, suppliers and deliveries, every claim is held against `exact`."""

import random
from dataclasses import replace
from decimal import Decimal as D
from itertools import pairwise

import pytest

import machsel
from machsel.editing.postponing import as_deadline
from machsel.files.project import to_document
from machsel.model.easier import by_finish
from machsel.model.orders import completions, worst_lateness
from machsel.model.validation import validate
from machsel.shelf import Shelf

WEEK = ["mon", "tue", "wed", "thu", "fri"]
PATTERNS = {
    "Two": [{"days": WEEK, "from": "06:00", "to": "22:00"}],
    "Night": [{"days": [*WEEK, "sat"], "from": "21:00", "to": "05:00"}],
}
SEEDS = range(6)
QUICK = {"iterations": 30_000, "threads": 1}


def shop(seed, due):
    draw = random.Random(seed)

    def job(name):
        steps = [{"station": s, "time": draw.randint(2, 13)} for s in draw.sample("AB", 2)]
        steps[draw.randrange(2)]["wait"] = draw.choice([0, 0, 3])
        date = draw.choice([12.3, 16, 21, "2027-03-05", "2027-03-08T19:20", "2027-03-09"])
        dated = {"due": date, "late_penalty": 9} if due and name != "Z" * (seed % 2) else {}
        return {"name": name, "operations": steps, "release": draw.choice([0, 0, 1.5]), **dated}

    machines = [
        {"name": "Old", "station": "A", "cost": 500, "owned": 1, "available": draw.randint(1, 2)}
        | {"shift_options": {"Two": draw.randint(20, 90), "Night": draw.randint(5, 40)}},
        {"name": "Both", "station": "B", "also": {"A": 1.5}, "cost": 800, "resale": 150}
        | {"delivery": draw.choice([0, 5, "2027-03-05T17:30"]), "shift_options": {"Two": 33}},
        {"name": "Lease", "station": "B", "cost": 0, "yearly_cost": 170, "efficiency": 80},
        {"name": "Out", "station": "B", "cost": 40, "outside": True, "lead_time": 9}
        | {"running_cost": draw.randint(3, 12), "shifts": draw.choice(["", "Two"])},
    ]
    shifts = [{"days": WEEK, "from": "06:00", "to": "14:00"}]
    return {
        "time_step": 1,
        "calendar": {"start": "2027-03-04", "shifts": shifts, "patterns": PATTERNS},
        "investment": {"years": 2, "interest": 10, "repeats": 1.5},
        "machines": machines,
        "jobs": [job(name) for name in "XYZ"],
        **({} if due else {"deadline": draw.randint(24, 40)}),
    }


def read(document):
    result = validate(document)
    assert result.problem, result.errors
    return result.problem


def exact(problem):
    plan = machsel.solve(problem, method="exact", time_limit=30, threads=1)
    assert plan.status in ("optimal", "infeasible")
    return plan


def cheapest(problem):
    value = exact(problem).value
    return D("Infinity") if value is None else value


@pytest.mark.parametrize("due", [False, True])
@pytest.mark.parametrize("seed", SEEDS[:2])
def test_the_curve_and_the_budget_claim_only_what_is_true(seed, due):
    problem = read(shop(seed, due))
    curve = machsel.curve(problem, **QUICK)
    points = random.Random(seed).sample(curve.points, min(3, len(curve.points)))
    assert len(points) > 1
    for point in points:
        finish = point.lateness if due else point.makespan
        asked = by_finish(problem, finish)
        assert machsel.check(asked, point) == []
        assert (point.lower_bound or 0) <= cheapest(asked) <= point.value
        if due:
            assert finish == worst_lateness(problem, completions(problem, point.schedule))
        else:
            typed = {**to_document(problem), "deadline": as_deadline(problem, finish)}
            assert read(typed).deadline == finish
    plan = machsel.budget(problem, points[0].value, **QUICK)
    bound = plan.lateness_bound if due else plan.lower_bound
    assert cheapest(by_finish(problem, bound - D("0.01"))) > points[0].value


def test_walks_on_the_clock_give_a_staircase_in_working_lateness():
    document = shop(0, True)
    jobs = [job | {"name": f"{job['name']}{n}"} for job in document["jobs"] for n in range(11)]
    problem = read({**document, "jobs": jobs})
    points = machsel.curve(problem, iterations=60_000, threads=1).points
    lateness = [worst_lateness(problem, completions(problem, each.schedule)) for each in points]
    assert [each.lateness for each in points] == lateness == sorted(set(lateness))
    assert len(points) > 2 and all(a.value > b.value for a, b in pairwise(points))


def variants(document, draw):
    """The first has fewer machines, options and suppliers. The rest differ in any one way."""

    def with_machine(index, **change):
        rows = [row | change if k == index else row for k, row in enumerate(document["machines"])]
        return {**document, "machines": rows}

    old, both, lease, _ = document["machines"]
    fewer = [old | {"available": 1, "shift_options": {}}, both | {"enabled": False}, lease]
    yield {**document, "machines": fewer}
    yield document
    late = {**PATTERNS, "Two": [{"days": WEEK, "from": "09:00", "to": "23:00"}]}
    others = [
        with_machine(0, shifts="Two", shift_options={}),
        with_machine(0, shift_options={"Two": 1}),
        with_machine(0, owned=0),
        with_machine(1, delivery=14),
        with_machine(1, delivery=0, resale=800),
        with_machine(1, owned=1),
        with_machine(1, also={}),
        with_machine(2, efficiency=200),
        with_machine(2, yearly_cost=3),
        with_machine(3, lead_time=0),
        with_machine(3, running_cost=0),
        with_machine(3, outside=False, lead_time=0),
        {**document, "efficiency": 130},
        {**document, "investment": {"years": 1}},
        {**document, "calendar": {**document["calendar"], "patterns": late}},
    ]
    yield from draw.sample(others, 5)


@pytest.mark.parametrize("seed", SEEDS)
def test_nothing_false_carries_over_between_shops(seed):
    problems = list(map(read, variants(shop(seed, seed % 3), random.Random(seed))))
    plans = list(map(exact, problems))
    for source, known in zip(problems, plans, strict=True):
        shelf = Shelf()
        shelf.add(source, known)
        for problem, best in zip(problems, plans, strict=True):
            for plan in shelf.plans(problem):
                assert machsel.check(problem, plan) == []
            assert not best.found or (shelf.bound(problem) or 0) <= best.value
    (fewer, full), shelf = problems[:2], Shelf()
    shelf.add(fewer, plans[0])
    assert not plans[0].found or shelf.best(full).value == plans[0].value
    shelf.add(full, plans[1])
    assert shelf.bound(fewer) >= plans[1].value


def without(problem, plan, reason):
    """Each unit of the plan as a machine of its own, with one of the item's dropped or changed."""
    patterns = {(m.name, n + 1): "" for m in problem.machines for n in range(m.owned)}
    patterns |= {(row.machine, row.unit): "" for row in plan.schedule} | plan.patterns
    item = next(
        (name, unit)
        for (name, unit), pattern in patterns.items()
        if (name, pattern) == (reason.machine, reason.pattern)
        and reason.owned == (unit <= problem.machine_by_name[name].owned)
    )
    patterns[item] = ""
    machines = []
    for (name, unit), pattern in patterns.items():
        machine = problem.machine_by_name[name]
        count = int((name, unit) != item or reason.kind == "shifts")
        terms = {"shifts": pattern or machine.shifts, "delivery": machine.ready(unit)}
        own = replace(machine, name=f"{name} {unit}", available=count, owned=0, shift_options={})
        machines.append(replace(own, **terms))
    return replace(problem, machines=tuple(machines))


@pytest.mark.parametrize("seed", SEEDS)
def test_why_proves_late_only_what_is_late(seed):
    problem = read(shop(seed, False))
    plan = machsel.budget(problem, 10_000 if seed % 2 else 900, iterations=3_000, threads=1)
    problem = by_finish(problem, plan.makespan + seed)
    plan = replace(plan, objective="cost", status="feasible", lower_bound=None)
    found = machsel.why(problem, plan, **QUICK)
    assert found.purchases and all(reason.brief for reason in found.purchases)
    if found.better:
        assert machsel.check(problem, found.better) == []
        assert cheapest(problem) <= found.better.value < plan.value
    for reason in found.purchases:
        possible = exact(without(problem, plan, reason)).found
        assert not (reason.without.proof and possible)
        assert possible or reason.without.outcome in ("late", "no_machine")
    assert all(0 <= station.load <= 1 and station.slack >= 0 for station in found.stations)
