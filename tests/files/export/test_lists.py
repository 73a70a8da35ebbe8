"""Routings, catalogs and the template come back through the importer."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from machsel.files.export import write_catalog_csv, write_routings_csv, write_template
from machsel.files.grids import read_sheets
from machsel.files.importing import ImportOptions, interpret
from machsel.model.validation import validate

NAMES = st.sampled_from(["=1+1", "-20", "@Koło", "007", 'a "b", c', "x;y", "<b>Mill</b> & Co"])
NUMBERS = st.decimals("0.001", 2_000, places=3) | st.sampled_from([Decimal("1.125"), 1, 1_500])
OPERATIONS = st.fixed_dictionaries(
    {"station": st.just("+Saw"), "time": NUMBERS},
    optional={
        "name": NAMES,
        "setup": NUMBERS,
        "times": st.dictionaries(st.sampled_from(["=A", "042"]), NUMBERS | st.none(), min_size=1),
    },
) | st.fixed_dictionaries({"station": st.just("+Saw"), "times": st.just({"=A": 2})})
JOBS = st.fixed_dictionaries(
    {"name": NAMES, "operations": st.lists(OPERATIONS, min_size=1, max_size=3)},
    optional={"quantity": NUMBERS, "release": NUMBERS},
)
MACHINES = st.fixed_dictionaries(
    {"name": NAMES, "station": NAMES, "cost": NUMBERS},
    optional={
        "speed": NUMBERS,
        "owned": st.integers(0, 2),
        "available": st.integers(2, 4),
        "running_cost": NUMBERS | st.just({"fixed": 500, "rates": [[0, Decimal("1.125")], [2, 3]]}),
        "enabled": st.booleans(),
    },
)
UNITS = st.sampled_from(["s", "min", "h", "day"])
SAWS = [{"name": name, "station": "+Saw", "cost": 1} for name in ("=A", "042", "Spare")]


def some(rows):
    return st.lists(rows, min_size=1, max_size=3, unique_by=lambda row: row["name"])


def imported(path):
    result = interpret(read_sheets(path), ImportOptions())
    assert not result.errors
    return result.document


@settings(max_examples=60)
@given(some(JOBS), UNITS)
def test_routings_come_back(tmp_path_factory, jobs, unit):
    path = tmp_path_factory.getbasetemp() / "routings.csv"
    # Read with no catalog, a station has only the machines that are named, and one must be able.
    jobs = [*jobs, {"name": "Last", "operations": [{"station": "+Saw", "times": {"Spare": 1}}]}]
    write_routings_csv({"jobs": jobs, "time_unit": unit}, path)
    back = imported(path)
    ours, theirs = (validate({"machines": SAWS, "jobs": x}).problem for x in (jobs, back["jobs"]))
    assert (theirs.jobs, back["time_unit"]) == (ours.jobs, unit)


def test_routings_that_name_only_a_barred_machine_come_back(tmp_path):
    operations = [{"station": "Saw", "time": 2, "times": {"Old saw": None}}]
    write_routings_csv({"jobs": [{"name": "Shaft", "operations": operations}]}, tmp_path / "a.csv")
    assert imported(tmp_path / "a.csv")["jobs"][0]["operations"] == operations


@settings(max_examples=60)
@given(some(MACHINES), UNITS)
def test_a_catalog_comes_back(tmp_path_factory, machines, unit):
    path = tmp_path_factory.getbasetemp() / "catalog.csv"
    write_catalog_csv({"machines": machines, "time_unit": unit, "currency": "PLN"}, path)
    back = imported(path)
    ours, theirs = (
        validate({"machines": x, "jobs": []}).problem for x in (machines, back["machines"])
    )
    assert (theirs.machines, back["currency"]) == (ours.machines, "PLN")
    if any("running_cost" in machine for machine in machines):
        assert back["time_unit"] == unit


@pytest.mark.parametrize(("name", "price"), [("template.xlsx", 30_000), ("template.csv", 0)])
def test_the_template_is_a_valid_project(tmp_path, name, price):
    write_template(tmp_path / name)
    problem = validate(imported(tmp_path / name)).problem
    (job,), (machine,) = problem.jobs, problem.machines
    assert (problem.duration(job, job.operations[0], machine), machine.cost) == (8.5, price)


def test_a_dated_release_comes_back_as_working_time(tmp_path):
    shifts = [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": "14:00"}]
    job = {"name": "A", "release": "2027-03-03", "operations": [{"station": "Saw", "time": 1}]}
    calendar = {"start": "2027-03-01T06:00", "shifts": shifts}
    write_routings_csv({"jobs": [job], "calendar": calendar}, tmp_path / "a.csv")
    assert imported(tmp_path / "a.csv")["jobs"][0]["release"] == 16
