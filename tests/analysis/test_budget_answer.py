from decimal import Decimal

from machsel.analysis.price_of_time import best_within
from machsel.model.plan import Cost, Plan


def plan(finish, total, **claims):
    cost = Cost(Decimal(total), Decimal(0), Decimal(0), Decimal(total))
    return Plan(**{"status": "feasible", **claims}, cost=cost, makespan=Decimal(finish))


def test_a_sooner_point_of_the_curve_wins_but_its_proof_of_cost_is_no_proof_of_time():
    points = [plan(4, 900), plan(6, 500, status="optimal", lower_bound=500)]
    best = best_within(plan(7, 550, objective="makespan", lower_bound=5), Decimal(600), points)
    assert (best.value, best.status, best.lower_bound) == (6, "feasible", 5)


def test_an_answer_that_beats_the_curve_stands():
    answer = plan(5, 600, objective="makespan")
    assert best_within(answer, Decimal(600), [plan(4, 900), plan(6, 500)]) is answer
