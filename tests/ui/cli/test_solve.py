import json
import threading
from dataclasses import replace
from decimal import Decimal

import pytest

import machsel
from machsel.files.project import to_document, write_project
from machsel.files.saved_plan import store_plan
from machsel.solver.settings import Settings
from machsel.ui.cli.result import describe
from machsel.ui.cli.search import with_time_left


def test_the_result_says_what_to_buy_and_how_busy_it_is(cli, shop):
    result = cli("solve", shop(deadline=5))
    assert result.status == 0
    assert "Fast lathe Turning 1 1,500 EUR 1,500 EUR" in result.lines
    assert "Piła Sawing owned 2 2 h 40%" in result.lines
    assert "Fast lathe Turning to buy 2 4 h 80%" in result.lines
    assert "Owned, but given no work: 2 × Drill." in result.lines
    assert result.lines[-3:] == [
        "Buy 1 machine for 1,500 EUR and finish in 5 h.",
        "The work ends at 5 h, exactly on the deadline.",
        "Proven cheapest: no plan costs less.",
    ]


def test_a_late_plan_shows_its_penalty(cli, shop):
    lines = cli("solve", shop(late_penalty=10), "--iterations", 5000).lines
    assert {"Machines once 1,000 EUR", "Late penalty per order book 30 EUR"} <= set(lines)
    assert "Total cost 1,030 EUR" in lines
    assert "Buy 1 machine for 1,000 EUR and finish in 9 h. The total cost is 1,030 EUR." in lines
    assert "The work ends at 9 h, which is 3 h after the deadline of 6 h." in lines


def test_climb_shows_its_walk(cli, shop):
    result = cli("solve", shop(), "--method", "climb", "--iterations", 1000, "--threads", 1)
    assert "9 h late 1,000 EUR Start with the cheapest" in " ".join(result.lines)
    assert "Add Slow lathe #2: Turning has the longest block (8 h)" in result.out
    assert "Slow lathe Turning 2 1,000 EUR 2,000 EUR" in result.lines


def test_the_makespan_objective_needs_no_deadline(cli, shop):
    result = cli("solve", shop(deadline=None), "--objective", "makespan")
    assert result.lines[-2].endswith("finish in 5 h.")
    assert result.lines[-1] == "Proven soonest: no plan finishes earlier."


@pytest.mark.parametrize(
    ("objective", "bound", "words"),
    [
        ("cost", "1200", "could save at most 300 EUR."),
        ("cost", "1499.9999", "Proven cheapest, to the nearest cent."),
        ("cost", "1499.999", "at most 0.01 EUR."),
        ("cost", "0", "a cheaper plan may exist"),
        ("makespan", "3", "could gain at most 2 h."),
    ],
)
def test_an_unproven_plan_never_understates_its_gap(shop, objective, bound, words):
    problem = machsel.load(shop(deadline=5))
    plan = replace(
        machsel.solve(problem), status="feasible", objective=objective, lower_bound=Decimal(bound)
    )
    assert words in describe(problem, plan)[-1]


def test_no_plan_exits_1_with_the_reason(cli, shop):
    result = cli("solve", shop(), "--deadline", 2.5)
    assert (result.status, result.lines[0]) == (1, "The deadline cannot be met.")
    assert "Shaft" in result.out
    result = cli("solve", shop(), "--deadline", 2.5, "--json")
    assert (result.status, json.loads(result.out)["status"]) == (1, "infeasible")


def test_a_missing_deadline_names_the_file(cli, shop):
    path = shop(deadline=None)
    result = cli("solve", path)
    assert (result.status, result.out) == (2, "")
    assert result.err.startswith(f"{path}: deadline")


def test_a_warning_stays_out_of_the_json(cli, shop):
    result = cli("solve", shop(time_unt="h"), "--json")
    assert json.loads(result.out)["cost"]["total"] == 1500
    assert "warning" in result.err
    assert "\r" not in result.err


def test_a_name_cannot_drive_the_terminal(cli, shop):
    assert cli("solve", shop(name="A\x1b[2J\nB")).lines[0] == r"A\x1b[2J\nB"


def test_the_time_limit_counts_loading(shop):
    problem = machsel.load(shop())
    assert 6.5 < with_time_left(Settings(), problem, spent=3).time_limit < 7
    assert 0 < with_time_left(Settings(time_limit=1), problem, spent=3).time_limit < 1
    assert with_time_left(Settings(iterations=5), problem, spent=3).time_limit is None


def test_a_saved_plan_is_the_start_unless_the_run_must_repeat(cli, tmp_path):
    problem = machsel.load("sheetmetal")
    saved = machsel.solve(problem, iterations=30_000, threads=1)
    file = tmp_path / "solved.machsel"
    write_project({**to_document(problem), "plan": store_plan(problem, saved)}, file)

    def cost(*flags):
        return json.loads(cli("solve", file, "--json", *flags).out, parse_float=Decimal)["cost"][
            "total"
        ]

    assert (
        cost("--time-limit", "0.001") <= saved.value < cost("--iterations", "1", "--threads", "1")
    )
    stop = threading.Event()
    stop.set()
    assert machsel.solve(machsel.load(file), stop=stop).value <= saved.value


def order_book(shop, **shaft):
    """Alone on the fast lathe, the shaft is complete at 3 h."""
    steps = [{"station": "Sawing", "time": 1}, {"station": "Turning", "time": 4}]
    jobs = [{"name": "Shaft", "due": 2, **shaft}, {"name": "Pin", "due": 9}]
    return shop(version=2, deadline=None, jobs=[job | {"operations": steps} for job in jobs])


def test_late_orders_are_listed_with_their_fees(cli, shop):
    result = cli("solve", order_book(shop, late_penalty=900, customer="Acme"))
    assert result.status == 0
    assert "Shaft Acme 2 h 3 h 1 h late 900 EUR" in result.lines
    assert "Late fees per order book 900 EUR" in result.lines
    assert result.lines[-2].startswith("1 of 2 orders is on time. The worst lateness is 1 h, for")


def test_missed_dates_are_named_with_what_to_do(cli, shop):
    result = cli("solve", order_book(shop))
    assert result.status == 1
    assert "Shaft 2 h 3 h 1 h late" in result.lines
    assert result.lines[-3] == "The dates cannot all be kept."
    assert result.lines[-1].startswith("To get a plan, move the missed dates")
    assert (
        '1 order misses its date: "Shaft" by 1 h.' in cli("solve", order_book(shop), "--json").err
    )


def test_tips_follow_the_answer_when_asked_for(cli, shop):
    assert "Worth knowing:" not in cli("solve", shop(deadline=1)).lines
    assert cli("solve", shop(deadline=1), "--tips").lines[-1].endswith("5 h can be met.")
