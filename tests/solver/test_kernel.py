"""The kernel's heads, tails and makespan against networkx, after every kind of change."""

import random
from itertools import accumulate, pairwise, permutations

import networkx
import numpy as np
import pytest

from machsel.model.check import check_plan
from machsel.model.plan import Plan
from machsel.model.pricing import priced
from machsel.model.validation import validate
from machsel.solver.convert import Converter
from machsel.solver.kernel.annealer import Annealer
from machsel.solver.kernel.comber import Comber
from machsel.solver.kernel.graph import Graph
from machsel.solver.kernel.placer import Placer
from machsel.solver.kernel.shop import Shop
from machsel.solver.kernel.tabu import Tabu


def random_document(rng, order_book):
    """With zero lengths, barred machines, releases, returning jobs and running costs."""
    stations = {s: [f"{s}{k}" for k in range(rng.randint(1, 3))] for s in "ABC"}
    rate = rng.choice([0, 1])
    machines = [
        {"name": name, "station": station, "cost": rng.randint(1, 9), "speed": rng.randint(1, 3)}
        | {"available": rng.randint(1, 2), "running_cost": rate * rng.randint(1, 9)}
        for station, names in stations.items()
        for name in names
    ]

    def operation():
        station = rng.choice("ABC")
        times = {name: rng.choice([None, 0, 3, 8]) for name in stations[station][1:]}
        return {"station": station, "time": rng.choice([0, 1, 2, 5, 9, 14]), "times": times}

    jobs = [
        {"name": f"J{j}", "release": rng.choice([0, 0, 7])}
        | {"operations": [operation() for _ in range(rng.randint(1, 6))]}
        for j in range(rng.randint(1, 9))
    ]
    document = {"time_step": 1, "deadline": rng.randint(5, 40), "machines": machines, "jobs": jobs}
    if order_book:
        add_order_book(rng, document)
    return document


def random_problem(rng, order_book):
    return validate(random_document(rng, order_book)).problem


def add_order_book(rng, document):
    jobs = document["jobs"]
    for index, job in enumerate(jobs):
        job["after"] = [part["name"] for part in jobs[:index] if rng.random() < 0.2]
        if index == 0 or rng.random() < 0.7:
            job["due"] = rng.randint(0, 60)
            job["late_penalty"] = rng.choice([3, {"fixed": 20, "rates": [[2, 1]]}])
        for operation in job["operations"]:
            operation |= {"wait": rng.choice([0, 0, 4]), "family": rng.choice(["", "x", "y", "z"])}
    rng.shuffle(jobs)
    document["late_penalty"] = 2
    sides = [{}, {"from": "x"}, {"to": "y"}, {"from": "", "to": "x"}, {"from": "y", "to": "y"}]
    document["changeovers"] = [
        {"station": station, "time": rng.choice([0, 1, 9]), **side}
        for station in "AB"
        for side in rng.sample(sides, 3)
    ]


def assert_paths_are_right(converter, graph):
    problem, instance = converter.problem, converter.instance
    steps = [operation for job in problem.jobs for operation in job.operations]
    schedule = instance.schedule(*graph.table())
    length = (schedule.end - schedule.start).tolist()
    for station in instance.stations:
        for row, op in zip(station.durations, station.operations, strict=True):
            assert length[op] == row[station.models.index(schedule.model[op])] >= 0

    arcs = networkx.DiGraph()

    def join(before, after, ticks):
        known = arcs.get_edge_data(before, after, {"weight": 0})["weight"]
        arcs.add_edge(before, after, weight=min(known, -int(ticks)))

    spans = dict(zip(problem.job_by_name, pairwise(instance.job_first.tolist()), strict=True))
    for job, lead in zip(problem.jobs, instance.lead, strict=True):
        first, end = spans[job.name]
        join("source", first, job.release)
        for op in range(first, end - 1):
            join(op, op + 1, length[op] + steps[op].wait)
        join(end - 1, "sink", length[end - 1] + steps[end - 1].wait + int(lead))
        for last in (spans[part][1] - 1 for part in job.after):
            join(last, first, length[last] + steps[last].wait)
    queues = {}
    for op in np.argsort(schedule.start).tolist():
        if length[op]:
            queues.setdefault((schedule.model[op], schedule.unit[op]), []).append(op)
    for queue in queues.values():
        station = steps[queue[0]].station
        join("source", queue[0], problem.changeover(station, "", steps[queue[0]].family))
        for a, b in pairwise(queue):
            join(a, b, length[a] + problem.changeover(station, steps[a].family, steps[b].family))

    # Longest paths, as the shortest over negated weights.
    heads = networkx.single_source_bellman_ford_path_length(arcs, "source")
    rests = networkx.single_source_bellman_ford_path_length(arcs.reverse(), "sink")
    assert schedule.start.tolist() == [-heads[op] for op in range(instance.size)]
    assert graph.tails().tolist() == [-rests[op] - length[op] for op in range(instance.size)]
    assert graph.makespan == -heads["sink"]
    return schedule


def filled(rng, order_book):
    converter = Converter(random_problem(rng, order_book))
    instance = converter.instance
    graph = Graph(Shop(instance))
    placer = Placer(graph)
    graph.set_fleet(instance.whole_catalog)
    priority = np.array([rng.randrange(99) for _ in instance.release])[instance.job_of]
    nowhere = np.full(instance.size, -1)
    placer.fill(priority, nowhere, nowhere, rng.random())
    assert_paths_are_right(converter, graph)
    return converter, graph, placer


@pytest.mark.parametrize("seed", range(10))
def test_leaps_find_the_least_fees_on_one_machine(seed):
    rng = random.Random(seed)
    work = [(rng.randint(1, 20), rng.randint(5, 40), rng.randint(1, 9)) for _ in range(6)]
    jobs = [
        {"name": f"J{j}", "due": due, "late_penalty": rate}
        | {"operations": [{"station": "A", "time": time}]}
        for j, (time, due, rate) in enumerate(work)
    ]
    machines = [{"name": "A", "station": "A", "cost": 0, "owned": 1}]
    converter = Converter(validate({"time_step": 1, "machines": machines, "jobs": jobs}).problem)
    graph = Graph(Shop(converter.instance))
    placer, zeros = Placer(graph), np.zeros(len(jobs), np.int64)
    graph.set_fleet((1,))
    placer.fill(zeros, zeros, zeros, 0)
    annealer = Annealer(graph, placer, seed, tabu_share=1)
    annealer.start(1, 1, 50, 1000)
    annealer.run(50)

    def fees(order):
        ends = accumulate(time for time, _, _ in order)
        return sum(
            rate * max(0, end - due) for end, (_, due, rate) in zip(ends, order, strict=True)
        )

    assert converter.money(int(annealer.best_fees)) == min(map(fees, permutations(work)))


@pytest.mark.parametrize("seed", range(40))
def test_the_annealer_counts_what_the_checker_counts(seed):
    rng = random.Random(seed)
    converter, graph, placer = filled(rng, order_book=True)
    annealer = Annealer(graph, placer, seed, tabu_share=seed % 3 / 2)
    annealer.start(50, 1, 300, 1000)
    first = annealer.best_cost + annealer.best_fees
    for _ in range(8):
        annealer.run(rng.randint(1, 60))
        annealer.pack(1, rng.random() < 0.5, rng.randrange(3))
        assert_paths_are_right(converter, graph)
    annealer.restore_best()
    rows = converter.rows(assert_paths_are_right(converter, graph))
    plan = priced(converter.problem, Plan("feasible", schedule=rows))
    assert check_plan(converter.problem, plan) == []
    assert plan.cost.penalty == converter.money(int(annealer.best_fees))
    if converter.instance.has_running_costs:
        assert plan.value == converter.money(int(annealer.best_cost + annealer.best_fees))
        assert plan.value <= converter.money(int(first))


@pytest.mark.parametrize("seed", range(70))
def test_paths_stay_right_through_random_moves(seed):
    rng = random.Random(seed)
    converter, graph, placer = filled(rng, order_book=seed >= 35)
    instance, tabu = converter.instance, Tabu(graph, placer, seed)
    tabu.start(instance.deadline * (seed % 2), rng.random(), rng.random() + 0.1, True)
    for _ in range(12):
        tabu.run(rng.randint(1, 20))
        assert_paths_are_right(converter, graph)

    tabu.restore_best()
    best = assert_paths_are_right(converter, graph)
    assert best.makespan == tabu.best_makespan
    assert instance.cost(best) - instance.fees_for(best.end) == tabu.best_cost
    for jobs in range(3):
        tabu.pack(1, rng.random() < 0.5, jobs)
        assert_paths_are_right(converter, graph)


def test_a_fleet_that_cannot_do_the_work_is_refused():
    instance = Converter(random_problem(random.Random(1), False)).instance
    graph = Graph(Shop(instance))
    graph.set_fleet((0,) * len(instance.models))
    nowhere = np.full(instance.size, -1)
    with pytest.raises(ValueError, match="cannot do"):
        Placer(graph).fill(nowhere, nowhere, nowhere, 0)


def add_capacity(rng, document):
    """Odd shifts, options, deliveries, suppliers and machines of two stations."""

    def shifts():
        days = rng.sample(["mon", "tue", "wed", "thu", "fri", "sat", "sun"], rng.randint(1, 7))
        opens = rng.randrange(24)
        closes = (opens + rng.randint(2, 24)) % 24
        return [
            {"days": days, "from": f"{opens:02}:{rng.choice([0, 30]):02}", "to": f"{closes:02}:00"}
        ]

    on_clock = rng.random() < 0.75
    if on_clock:
        document["calendar"] = {"start": "2027-03-01", "shifts": shifts()}
        document["calendar"] |= {
            "days_off": ["2027-03-03"],
            "patterns": {p: shifts() for p in "PQ"},
        }
    for machine in document["machines"]:
        machine |= {"owned": rng.randint(0, 1), "delivery": rng.choice([0, 0, 9])}
        if on_clock and rng.random() < 0.3:
            machine["shifts"] = "P"
        if on_clock and rng.random() < 0.5:
            machine["shift_options"] = {"Q": rng.randint(0, 5)}
        if machine["station"] == "C" and rng.random() < 0.3:
            machine["also"] = {"A": 0.5}
    for station in rng.sample("ABC", rng.randint(0, 2)):
        supplier = {"name": f"Out {station}", "station": station, "outside": True}
        supplier |= {"cost": rng.choice([0, 5]), "lead_time": rng.choice([0, 6]), "speed": 2}
        curve = rng.choice([1, {"fixed": 3, "rates": [[2, 1]]}])
        document["machines"].append(supplier | {"running_cost": curve})
    document |= {"time_unit": "h", "late_penalty": 2}


def filled_with_capacity(rng, order_book):
    document = random_document(rng, order_book)
    add_capacity(rng, document)
    converter = Converter(validate(document).problem)
    instance, fleet = converter.instance, list(converter.instance.whole_catalog)
    for own, option in instance.pools:
        fleet[option] = rng.randint(0, fleet[own])
        fleet[own] -= fleet[option]
    graph = Graph(Shop(instance))
    placer = Placer(graph)
    placer.ticks_per_coin = rng.random()
    graph.set_fleet(fleet)
    nowhere = np.full(instance.size, -1)
    placer.fill(instance.heads, nowhere, nowhere, rng.random())
    return converter, graph, placer


def checked_cost(converter, graph):
    schedule = converter.instance.schedule(*graph.table())
    rows, options = converter.rows(schedule), converter.shift_options(schedule)
    plan = priced(converter.problem, Plan("feasible", schedule=rows, shift_options=options))
    assert check_plan(converter.problem, plan) == []
    assert graph.makespan == schedule.makespan
    return plan.cost


@pytest.mark.parametrize("seed", range(60))
def test_moves_keep_to_shifts_deliveries_and_suppliers(seed):
    rng = random.Random(seed)
    converter, graph, placer = filled_with_capacity(rng, order_book=seed % 3 > 0)
    tabu = Tabu(graph, placer, seed, swing=0.02)
    tabu.start(converter.instance.deadline * (seed % 2), rng.random(), rng.random() + 0.1, True)
    for _ in range(4):
        tabu.run(rng.randint(1, 200))
        checked_cost(converter, graph)
        tabu.pack(1, rng.random() < 0.5, rng.randrange(3))
    tabu.restore_best()
    cost = checked_cost(converter, graph)
    assert cost.total - cost.penalty == converter.money(int(tabu.best_cost))


@pytest.mark.parametrize("seed", range(40))
def test_the_annealer_counts_fees_in_the_shops_hours_and_charges_by_operation(seed):
    rng = random.Random(seed)
    converter, graph, placer = filled_with_capacity(rng, order_book=True)
    annealer = Annealer(graph, placer, seed, tabu_share=seed % 3 / 2)
    annealer.start(50, 1, 300, 1000)
    for _ in range(3):
        annealer.run(rng.randint(1, 200))
        annealer.pack(1, rng.random() < 0.5, rng.randrange(3))
        checked_cost(converter, graph)
    annealer.restore_best()
    cost = checked_cost(converter, graph)
    assert cost.penalty == converter.money(int(annealer.best_fees))
    assert cost.total - cost.penalty == converter.money(int(annealer.best_cost))


def comb(rng, graph, deadline, at_fees):
    comber = Comber(graph, rng.getrandbits(32))
    for _ in range(3):
        if at_fees:
            comber.aim_at_fees(rng.choice([0.1, 5]), 1000)
        else:
            comber.aim_at_target(rng.choice([0, deadline]), rng.random(), rng.choice([0, 0.5]))
        comber.start(rng.choice([0.1, 1, 50]), 0.1, 30, 1.5)
        comber.run(rng.choice([0, 1, 30]))
        comber.finish()
        yield


@pytest.mark.parametrize("seed", range(60))
def test_combing_leaves_a_schedule_whose_paths_are_right(seed):
    rng = random.Random(seed)
    converter, graph, _ = filled(rng, order_book=seed % 3 > 0)
    for _ in comb(rng, graph, converter.instance.deadline, at_fees=seed % 3 == 2):
        assert_paths_are_right(converter, graph)


@pytest.mark.parametrize("seed", range(60))
def test_combing_keeps_to_shifts_deliveries_and_suppliers(seed):
    rng = random.Random(seed)
    converter, graph, _ = filled_with_capacity(rng, order_book=seed % 3 > 0)
    for _ in comb(rng, graph, converter.instance.deadline, at_fees=seed % 3 == 2):
        checked_cost(converter, graph)


def alone_on_the_shop(document):
    converter = Converter(validate({"time_step": 1} | document).problem)
    graph, zeros = Graph(Shop(converter.instance)), np.zeros(converter.instance.size, np.int64)
    graph.set_fleet(converter.instance.whole_catalog)
    Placer(graph).fill(zeros, zeros, zeros - 1, 0)
    return converter, graph


@pytest.mark.parametrize("seed", range(10))
def test_combing_finds_johnsons_makespan_on_two_machines(seed):
    rng = random.Random(seed)
    work = [(rng.randint(1, 30), rng.randint(1, 30)) for _ in range(12)]
    jobs = [
        {"name": f"J{j}", "operations": [{"station": "A", "time": a}, {"station": "B", "time": b}]}
        for j, (a, b) in enumerate(work)
    ]
    machines = [{"name": name, "station": name, "cost": 1} for name in "AB"]
    _, graph = alone_on_the_shop({"deadline": 1, "machines": machines, "jobs": jobs})
    comber = Comber(graph, seed)
    comber.aim_at_target(0, 0, 0)
    comber.start(2, 0.2, 2000, 1)
    comber.run(2000)
    comber.finish()

    first = second = 0
    for a, b in sorted(work, key=lambda job: (0, job[0]) if job[0] < job[1] else (1, -job[1])):
        first += a
        second = max(first, second) + b
    assert graph.makespan == second


@pytest.mark.parametrize("seed", range(10))
def test_combing_puts_the_dearest_of_equal_late_jobs_first(seed):
    rates = random.Random(seed).sample([1, 2, 4, 8, 16, 32], 6)
    jobs = [
        {"name": f"J{j}", "due": 0, "late_penalty": rate}
        | {"operations": [{"station": "A", "time": 10}]}
        for j, rate in enumerate(rates)
    ]
    machines = [{"name": "A", "station": "A", "cost": 0, "owned": 1}]
    converter, graph = alone_on_the_shop({"machines": machines, "jobs": jobs})
    comber = Comber(graph, seed)
    comber.aim_at_fees(float(10 / converter.coin), 1000)
    comber.start(2, 0.5, 500, 2)
    comber.run(500)
    comber.finish()

    fees = converter.instance.fees_for(graph.table()[3])
    assert converter.money(fees) == 32 * 10 + 16 * 20 + 8 * 30 + 4 * 40 + 2 * 50 + 60


def test_a_fleet_may_not_have_one_unit_on_two_patterns():
    day = [{"days": ["mon"], "from": "06:00", "to": "14:00"}]
    document = {
        "calendar": {"start": "2027-03-01", "shifts": day, "patterns": {"Same": day}},
        "machines": [{"name": "Saw", "station": "S", "cost": 1, "shift_options": {"Same": 1}}],
        "jobs": [{"name": "J", "operations": [{"station": "S", "time": 1}] * 2}],
    }
    instance = Converter(validate(document).problem, "makespan").instance
    with pytest.raises(ValueError, match="more units"):
        Graph(Shop(instance)).set_fleet(instance.whole_catalog)
