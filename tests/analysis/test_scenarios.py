"""Two lots of 6 h are due in 8 h: two slow lathes (2,000) do it, and so does the fast one."""

from pathlib import Path

import pytest

import machsel
from machsel.analysis.scenarios.outcomes import prepare, shared_equally
from machsel.analysis.scenarios.table import bought, idle_required, side_by_side
from machsel.editing.catalog_edits import rename_machine
from machsel.editing.edits import with_value
from machsel.editing.time_unit import convert
from machsel.files.export.project_writer import write_project_workbook
from machsel.files.load import read_document
from machsel.model.validation import validate
from machsel.solver.settings import Settings

FIXTURE = Path(__file__).parents[1] / "fixtures" / "project-v1-scenarios.machsel"


@pytest.fixture
def document():
    return read_document(FIXTURE).document


def first(document):
    return prepare(validate(document).problem, document["scenarios"][0])


def test_each_kind_of_change_gives_the_worked_total(document):
    outcomes = machsel.what_if(machsel.load(FIXTURE), document["scenarios"], threads=1)
    assert [each.total for each in outcomes] == [2000, 2400, 1000, 1000, 1000, None]
    required, early, rush = outcomes[1], outcomes[4], outcomes[5]
    assert (required.required_cost, required.lower_bound) == (1400, 2400)
    assert (bought(required), idle_required(required)) == ({"Slow": 2, "Drill": 2}, {"Drill": 2})
    assert early.problem.deadline == 14
    assert rush.plan.status == "infeasible"


def test_the_scenarios_that_can_be_solved_share_the_time_limit():
    rows = [{"name": "A"}, {"name": "B"}, {"name": "Faulty", "demand": -1}]
    asked = [prepare(machsel.load(FIXTURE), row) for row in rows]
    limits = [Settings(time_limit=3), Settings(), Settings(iterations=9)]
    assert [shared_equally(each, asked).time_limit for each in limits] == [1.5, 5, None]


def test_a_stored_result_is_checked(document):
    assert (first(document).total, first(document).plan.status) == (2000, "optimal")
    assert not first(document).out_of_date
    forged = first(with_value(document, ("scenarios", 0, "plan", "cost", "total"), 5))
    assert (forged.plan, forged.out_of_date) == (None, True)
    later = first(with_value(document, ("deadline",), 20))
    assert (later.plan.status, later.out_of_date) == ("feasible", True)


def test_scenarios_follow_a_renamed_machine(document):
    renamed = rename_machine(rename_machine(document, 0, "Old"), 1, "New")
    assert validate(renamed).warnings == ()
    assert renamed["scenarios"][1]["require"] == {"Drill": 2, "Old": 1}
    assert (first(renamed).scenario.forbid, bought(first(renamed))) == (("New",), {"Old": 2})


def test_deadlines_follow_the_time_unit(document):
    rows = convert(document, "min").document["scenarios"]
    assert (rows[3]["deadline"], rows[5]["deadline"]) == ("2027-03-02", 120)


def test_scenarios_survive_the_workbook(document, tmp_path):
    write_project_workbook(document, tmp_path / "shop.xlsx")
    back = read_document(tmp_path / "shop.xlsx").document
    assert back["scenarios"] == document["scenarios"]
    assert not first(back).out_of_date


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"forbid": ["Fsat"]}, 'did you mean "Fast"'),
        ({"forbid": [["Fast"]]}, "not a machine's name"),
        ({"require": {"Fast": 2}}, "only 1 to buy"),
        ({"require": {"Fast": 1}, "forbid": ["Fast"]}, "required as well"),
        ({"demand": 0}, "more than 0"),
        ({"demnad": 2}, 'did you mean "demand"'),
        ({"deadline": "2020-01-01"}, "not after the calendar's start"),
        ({"shifts": []}, "at least one shift"),
    ],
)
def test_a_faulty_scenario_warns_and_is_not_solved(document, change, words):
    document["scenarios"] = [{"name": "Odd", **change}]
    validation = validate(document)
    (warning,) = validation.warnings
    assert validation.problem is not None
    assert warning.place.startswith('scenario "Odd"')
    assert words in warning.cause
    assert first(document).problem is None


@pytest.fixture
def book():
    """On one shift, Monday's 8 h make one lot of 6 h on time, and the other 4 h late."""
    shifts = [{"days": ["mon", "tue"], "from": "06:00", "to": "14:00"}]
    lot = {"due": 8, "late_penalty": 5, "operations": [{"station": "T", "time": 6}]}
    return {
        "format": "machsel",
        "version": 2,
        "calendar": {"start": "2027-03-01", "shifts": shifts},
        "machines": [{"name": "Lathe", "station": "T", "cost": 100}],
        "jobs": [{"name": name, **lot} for name in "AB"],
    }


def test_longer_shifts_keep_due_dates_on_their_dates(book):
    problem = validate(book).problem
    longer = {"name": "Long", "shifts": [{"days": ["mon"], "from": "02:00", "to": "22:00"}]}
    outcomes = machsel.what_if(problem, [{"name": "Base"}, longer], iterations=300, threads=1)
    assert [job.due for job in outcomes[1].problem.jobs] == [12, 12]
    table = {
        title: [cell.text for cell in cells] for title, cells in side_by_side(problem, outcomes)
    }
    assert table["Orders on time"] == ["1 of 2", "≠ 2 of 2"]
    assert table["Worst lateness"] == ["4 h", "≠ 0 h"]
    assert table["Total cost"] == ["120", "▼ 100 (−20)"]
    assert "Deadline" not in table
