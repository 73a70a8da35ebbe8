"""The fast lathe (1,500) ends at 5 h; a slow one (1,000) at 9 h; nothing ends before 5 h."""

import json

import pytest

import machsel


def test_the_curve_needs_no_deadline_and_each_point_passes_the_check(cli, shop, tmp_path):
    result = cli("curve", shop(deadline=None), "--json")
    points = json.loads(result.out)["points"]
    assert result.status == 0
    assert [(p["deadline"], p["makespan"], p["cost"]["total"]) for p in points] == [
        (5, 5, 1500),
        (9, 9, 1000),
    ]
    for point in points:
        (tmp_path / "plan.json").write_text(json.dumps(point))
        assert cli("check", shop(deadline=point["deadline"]), tmp_path / "plan.json").status == 0


def test_the_table_says_what_each_step_saves(cli, shop):
    assert cli("curve", shop()).lines[1:3] == [
        "5 h 1,500 EUR yes Buys Fast lathe.",
        "9 h 1,000 EUR 500 EUR yes Buys Slow lathe in place of Fast lathe.",
    ]


def test_a_budget_s_proof_is_only_for_that_budget(cli, shop):
    assert cli("budget", shop(), 1499).lines[-2:] == [
        "Buy 1 machine for 1,000 EUR and finish in 9 h.",
        "Proven soonest for a budget of 1,499 EUR.",
    ]
    plan = json.loads(cli("budget", shop(), 1500, "--json").out)
    assert (plan["makespan"], plan["budget"]) == (5, 1500)


def test_too_small_a_budget_gives_the_least_cost(cli, shop):
    result = cli("budget", shop(), 999)
    assert result.status == 1
    assert result.lines == ["No plan for 999 EUR. No plan costs less than 1,000 EUR."]


@pytest.mark.parametrize("amount", ["much", "nan", "-5", "1e99", "1.500"])
def test_a_bad_amount_is_refused(cli, shop, amount):
    result = cli("budget", shop(), amount)
    assert result.status == 2
    assert "is not an amount" in result.err


def test_scripts_get_the_same_answers(shop):
    problem = machsel.load(shop())
    assert [point.makespan for point in machsel.curve(problem).points] == [5, 9]
    assert machsel.budget(problem, 1200.5).makespan == 9
    with pytest.raises(ValueError, match="budget"):
        machsel.budget(problem, float("nan"))


@pytest.fixture
def book(shop):
    """Two 4 h lots: with two lathes the first has 1 h to spare; with one the second is 1.5 late."""
    step = [{"station": "T", "time": 4}]
    return shop(
        deadline=None,
        version=2,
        machines=[{"name": "Lathe", "station": "T", "cost": 1000, "available": 2}],
        jobs=[
            {"name": "A", "due": 5, "operations": step},
            {"name": "B", "due": 6.5, "late_penalty": 70, "operations": step},
        ],
    )


def test_with_due_dates_each_point_says_its_lateness_and_passes_the_check(cli, book, tmp_path):
    points = json.loads(cli("curve", book, "--json").out)["points"]
    answer = json.loads(cli("budget", book, 1500, "--json").out)
    assert [(p["lateness"], p["cost"]["total"], p["cost_bound"]) for p in points] == [
        (-1, 2000, 2000),
        (1.5, 1000, 1000),
    ]
    assert (answer["lateness"], answer["lateness_bound"]) == (1.5, 1.5)
    for plan in (*points, answer):
        (tmp_path / "plan.json").write_text(json.dumps(plan))
        assert cli("check", book, tmp_path / "plan.json").status == 0


def test_with_due_dates_the_words_are_of_lateness(cli, book):
    assert cli("curve", book).lines[:3] == [
        "Worst lateness Cost Saves Proven Change",
        "1 h spare 2,000 EUR yes Buys 2 × Lathe.",
        "1 h 30 min late 1,000 EUR 1,000 EUR yes Drops Lathe.",
    ]
    assert cli("budget", book, 1500).lines[-1] == (
        '1 of 2 orders is on time. The worst lateness is 1 h 30 min, for "B". '
        "The cost leaves out late fees. Proven least late for a budget of 1,500 EUR."
    )
