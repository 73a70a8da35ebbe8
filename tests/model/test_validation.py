import copy
from decimal import Decimal as D
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from machsel.files.load import read_document
from machsel.files.project import to_document
from machsel.model import limits
from machsel.model.validation import validate
from machsel.solver.convert import Converter

DOCUMENT = read_document(Path(__file__).parents[1] / "fixtures/project-v1.machsel").document
ROUGH = ("jobs", 0, "operations", 0)
KEYWAY = ("jobs", 0, "operations", 1)


def changed(*changes):
    document = copy.deepcopy(DOCUMENT)
    for path, value in changes:
        reduce(getitem, path[:-1], document)[path[-1]] = value
    return document


def shop(models=1, operations=1, time=1, **machine):
    return {
        "time_step": 1,
        "machines": [
            {"name": f"M{k}", "station": "S", "cost": 1, **machine} for k in range(models)
        ],
        "jobs": [{"name": "J", "operations": [{"station": "S", "time": time}] * operations}],
    }


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("format",), "machsel-plan", 'must be one of "machsel"'),
        (("version",), 3, "install a newer machsel"),
        (("version",), 0, "1 or more"),
        (("time_unit",), "hours", '"h"'),
        (("time_step",), 0, "more than 0"),
        (("deadline",), "120", 'not the text "120"'),
        (("deadline",), True, "not true"),
        (("deadline",), D("NaN"), "not NaN"),
        (("deadline",), D("sNaN"), "must be a number"),
        (("deadline",), float("inf"), "too large"),
        (("deadline",), D("1e999999"), "too large"),
        (("deadline",), D("1e-999999"), "30 decimal places"),
        pytest.param(("deadline",), 10**5000, "too large", id="5000 digits"),
        (("late_penalty",), [1], "not a list"),
        (("late_penalty", "fixed"), -1, "negative"),
        (("late_penalty", "rates"), [[0, 1]] * 1001, "the limit is 1,000"),
        (("late_penalty", "rates", 0), [0], "pair"),
        (("late_penalty", "rates", 1, 0), 0, "rising order"),
        (("late_penalty", "rates", 1, 1), -3, "negative"),
        (("machines", 0, "name"), "CNC lathe ", None),
        (("machines", 0, "name"), 7, "must be text"),
        (("machines", 0, "name"), "a\ud800", "half of a Unicode character"),
        (("machines", 0, "cost"), None, "missing"),
        (("machines", 0, "speed"), 0, "more than 0"),
        (("machines", 0, "owned"), 3, "available is only 2"),
        (("machines", 0, "available"), D("1.5"), "whole number"),
        (("machines", 0, "available"), D("2.0"), None),
        (("jobs",), {}, "must be a list"),
        (("jobs", 1), "Flange", "must be an object"),
        (("jobs", 1, "name"), "Wałek", "job 1 has the same name"),
        (("jobs", 1, "name"), " ", "empty"),
        (("jobs", 1, "quantity"), 0, "more than 0"),
        ((*KEYWAY, "time"), D("-0.1"), "negative"),
        ((*KEYWAY, "time"), None, "until it has a time"),
        ((*KEYWAY, "station"), "miling", 'did you mean "Milling"?'),
        ((*KEYWAY, "times"), {"<b>Mill</b> & Co": None}, "no machine can do it"),
        ((*ROUGH, "times", "CNC late"), 1, 'did you mean "CNC lathe"?'),
        ((*ROUGH, "times", "<b>Mill</b> & Co"), 1, 'is at station "Milling"'),
    ],
)
def test_one_change_gives_one_fault_at_its_place(path, value, words):
    result = validate(changed((path, value)))
    assert [fault.path for fault in result.errors] == ([path] if words else [])
    assert (result.problem is None) == bool(words)
    assert all(words in fault.cause for fault in result.errors)


def test_all_faults_come_at_once_in_the_users_words():
    document = changed(
        (("machines", 1, "speed"), 0),
        (("machines", 1, "name"), "Old lathe"),
        ((*KEYWAY, "setup"), -2),
    )
    assert [str(fault) for fault in validate(document).errors] == [
        'machine "Old lathe", name: machine 1 has the same name',
        'machine "Old lathe", speed: must be more than 0',
        'job "Wałek", step 1, times, "CNC lathe": the catalog has no machine "CNC lathe"; '
        'did you mean "Old lathe"?',
        'job "Wałek", step 2, setup: must not be negative, but is -2',
    ]


def test_a_machine_that_is_not_available_does_no_work():
    errors = validate(changed((("machines", 2, "available"), 0))).errors
    assert [f.path for f in errors] == [
        (*KEYWAY, "station"),
        ("jobs", 1, "operations", 0, "station"),
    ]
    last_lathe = changed((("machines", 0, "available"), 0), (("machines", 0, "owned"), 0))
    assert [fault.path for fault in validate(last_lathe).errors] == [(*ROUGH, "times")]
    assert validate(changed((("machines", 1, "available"), 0))).problem


def test_an_unknown_key_warns_with_the_nearest():
    result = validate(changed((("dedline",), 5), ((*ROUGH, "Setup"), 1), (("x",), 1)))
    assert result.problem == validate(DOCUMENT).problem
    assert all(fault.warning for fault in result.warnings)
    assert [(f.path, f.cause.partition("; ")[2]) for f in result.warnings] == [
        (("dedline",), 'did you mean "deadline"?'),
        (("x",), ""),
        ((*ROUGH, "Setup"), 'did you mean "setup"?'),
    ]


def test_stations_that_differ_only_in_case_or_spaces_warn():
    result = validate(changed((("machines", 1, "station"), "turning "), ((*ROUGH, "times"), None)))
    assert [fault.path for fault in result.warnings] == [("machines", 1, "station")]


def test_defaults():
    problem = validate({**shop(owned=3), "time_step": None}).problem
    assert (problem.deadline, problem.time_unit, problem.time_step) == (None, "h", D("0.01"))
    assert (problem.machines[0].available, problem.machines[0].speed) == (3, 1)


def test_a_penalty_of_zero_still_makes_the_deadline_soft():
    assert validate(changed((("late_penalty",), 0))).problem.late_penalty(D(5)) == 0


def test_zero_with_a_huge_exponent_becomes_plain_zero():
    assert str(validate(changed((("deadline",), D("0e999999999")))).problem.deadline) == "0"


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (shop(operations=limits.OPERATIONS + 1), "200,001 operations"),
        (shop(models=limits.MACHINE_MODELS + 1), "5,001 machine models"),
        (shop(models=3, operations=20_000, available=10**6), "60,000 units"),
        (shop(models=1000, operations=20_001), "20,001,000"),
        (shop(operations=2, time=6 * 10**14), "time steps"),
        (shop(speed=D("1e-20")), "time steps"),
    ],
)
def test_limits(document, words):
    (fault,) = validate(document).errors
    assert words in fault.cause


def test_a_huge_project_is_not_read_on_past_the_horizon():
    document = shop(operations=20_001, time=10**14)
    document["jobs"].append({"name": "Never read"})
    assert [fault.path for fault in validate(document).errors] == [("time_step",)]


def test_a_million_available_units_are_harmless():
    problem = validate(shop(operations=4, available=10**6)).problem
    assert Converter(problem).instance.models[0].units == 4


def all_paths(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield (*path, key)
            yield from all_paths(value[key], (*path, key))


VALUES = st.recursive(
    st.sampled_from([None, True, 0, 1, 10**15, D("1e-30"), "Turning", "Old lathe", "\udc00"])
    | st.integers()
    | st.decimals()
    | st.floats()
    | st.text(max_size=3),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["name", "rates", "Old lathe", 1]), inner, max_size=2)
    ),
    max_leaves=4,
)


@settings(derandomize=True, max_examples=400, deadline=None, database=None)
@given(st.dictionaries(st.sampled_from(list(all_paths(DOCUMENT))), VALUES, min_size=1, max_size=2))
def test_any_damage_gives_faults_or_a_problem_that_the_solver_can_hold(changes):
    result = validate(changed(*sorted(changes.items(), key=lambda change: -len(change[0]))))
    assert (result.problem is None) == bool(result.errors)
    for fault in result.errors + result.warnings:
        assert fault.path and fault.place.encode() and fault.cause.encode()
    if result.problem:
        assert validate(to_document(result.problem)).problem == result.problem
        assert Converter(result.problem).instance.horizon <= limits.HORIZON_STEPS
