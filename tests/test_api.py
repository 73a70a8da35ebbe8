import inspect
import json
import threading
from dataclasses import replace
from decimal import Decimal

import pytest

import machsel
from machsel.files.exact_json import dumps
from machsel.files.plan_file import plan_to_json
from machsel.resources import examples

SEARCHES = ("solve", "case", "curve", "budget", "why", "what_if", "assess_risk")

# Two lots of 0.3 h: one slow lathe needs 0.6 h, two need 0.3 h, and so does the fast one.
PROJECT = {
    "format": "machsel",
    "version": 1,
    "deadline": 1,
    "machines": [
        {"name": "Slow", "station": "Turning", "cost": 100, "available": 2},
        {"name": "Fast", "station": "Turning", "cost": 150, "speed": 2},
    ],
    "jobs": [{"name": name, "operations": [{"station": "Turning", "time": 0.3}]} for name in "AB"],
}


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "shop.machsel"
    path.write_text(json.dumps(PROJECT))
    return path


def test_the_public_names_stay():
    names = {"Fault", "InputError", "Plan", "Problem", "Progress", "check", "load", "solve"}
    assert {*names, *SEARCHES, "report", "__version__"} == set(machsel.__all__) <= set(dir(machsel))


@pytest.mark.parametrize("name", SEARCHES)
def test_every_search_takes_the_same_keywords(name):
    last = list(inspect.signature(getattr(machsel, name)).parameters.values())[-6:]
    keywords = ["time_limit", "iterations", "seed", "threads", "on_progress", "stop"]
    assert [each.name for each in last] == keywords
    assert [each.default for each in last] == [None, None, 1, None, None, None]
    assert {each.kind.name for each in last} == {"KEYWORD_ONLY"}


@pytest.mark.parametrize("name", SEARCHES)
def test_every_search_reports_to_its_caller_and_can_be_stopped(name):
    problem, stop, heard = machsel.load("sheetmetal", deadline=105), threading.Event(), []
    plan = machsel.solve(problem, iterations=3000, threads=1)
    second = {"budget": [10**9], "what_if": [[{"name": "A"}]], "why": [plan], "assess_risk": [plan]}

    def hear(progress):
        heard.append((progress.elapsed >= 0, threading.current_thread()))
        stop.set()

    search = getattr(machsel, name)
    search(problem, *second.get(name, []), time_limit=3600, on_progress=hear, stop=stop)
    assert set(heard) == {(True, threading.current_thread())}


def test_the_risk_of_a_plan_in_a_file(project, tmp_path):
    problem, file = machsel.load(project), tmp_path / "plan.json"
    file.write_text(dumps(plan_to_json(machsel.solve(problem), problem)))
    assert machsel.assess_risk(problem, file).quantiles[95] == Decimal("0.6")


def test_load_solve_and_check(project):
    problem = machsel.load(project)
    plan = machsel.solve(problem)
    assert (plan.status, plan.cost.total, plan.makespan) == ("optimal", 100, Decimal("0.6"))
    assert machsel.check(problem, plan) == []
    assert machsel.check(problem, replace(plan, schedule=plan.schedule[:1]))


def test_a_float_deadline_means_its_decimal(project):
    # As a binary fraction 0.3 is a little less, and would need both the lots done sooner.
    plan = machsel.solve(machsel.load(str(project), deadline=0.3))
    assert (plan.cost.total, plan.makespan) == (150, Decimal("0.3"))


@pytest.mark.parametrize("deadline", [-1, float("nan"), float("inf"), "soon"])
def test_a_bad_deadline_is_an_input_error(project, deadline):
    with pytest.raises(machsel.InputError, match="deadline"):
        machsel.load(project, deadline=deadline)


def test_settings_reach_the_solver(project):
    problem = machsel.load(project, deadline=0.3)
    climbed = machsel.solve(problem, method="climb", iterations=1000, threads=1, seed=5)
    assert (climbed.method, climbed.cost.total, climbed.seed) == ("climb", 200, 5)
    assert machsel.solve(problem, objective="makespan").objective == "makespan"
    with pytest.raises(ValueError, match="method"):
        machsel.solve(problem, method="guess")


def test_progress_can_stop_a_search():
    problem, stop = machsel.load("sheetmetal"), threading.Event()
    plan = machsel.solve(
        problem,
        objective="makespan",
        time_limit=600,
        on_progress=lambda progress: progress.plan and stop.set(),
        stop=stop,
    )
    assert stop.is_set()
    assert machsel.check(problem, plan) == []


def test_warnings_are_never_dropped(project):
    project.write_text(json.dumps(PROJECT | {"curency": "EUR"}))
    with pytest.warns(UserWarning, match="currency"):
        machsel.load(project)
    heard = []
    machsel.load(project, on_warning=heard.append)
    assert len(heard) == 1


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.key)
def test_an_example_loads_by_its_key_without_warnings(example):
    assert machsel.load(example.key, on_warning=pytest.fail).name == example.title


def test_a_file_wins_over_an_example_of_the_same_name(project, monkeypatch):
    monkeypatch.chdir(project.parent)
    project.rename("example")
    assert machsel.load("example").operation_count == 2
