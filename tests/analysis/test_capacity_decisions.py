"""Why and What if on a shop whose answers are worked out on paper.

A day has 8 hours, or 11 or 16 on an option. Two lots need 12 h of turning each, then 2 h of
coating. With A = 2 years and 3 order books a year, a sum for each order book counts 6 times.
"""

from dataclasses import replace
from decimal import Decimal as D

import pytest

import machsel
from machsel.analysis.findings import Finding
from machsel.analysis.scenarios.outcomes import prepare
from machsel.analysis.scenarios.table import bought, on_options, sent_out, side_by_side
from machsel.analysis.why.words import title
from machsel.editing.pattern_edits import rename_pattern
from machsel.editing.scenario_edits import with_machine_renamed
from machsel.files.export.project_writer import write_project_workbook
from machsel.files.load import read_document
from machsel.files.project import write_project
from machsel.files.saved_work import restore_work, store_work
from machsel.model.validation import validate
from machsel.shelf import Entry, Shelf
from machsel.solver.settings import Settings
from machsel.solver.solve import solve

QUICK = {"iterations": 20_000, "threads": 1}


def daily(until):
    return [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": until}]


STEPS = [{"station": "Turn", "time": 12}, {"station": "Coat", "time": 2}]
SHOP = {
    "version": 2,
    "time_step": 1,
    "deadline": 20,
    "calendar": {
        "start": "2027-03-01",
        "shifts": daily("14:00"),
        "patterns": {"Long": daily("17:00"), "Two": daily("22:00")},
    },
    "investment": {"years": 2, "repeats": 3},
    "machines": [
        {"name": "Old", "station": "Turn", "cost": 9000, "owned": 1}
        | {"shift_options": {"Long": 50, "Two": 100}},
        {"name": "New", "station": "Turn", "cost": 5000, "resale": 1000, "delivery": 4},
        {"name": "Booth", "station": "Coat", "cost": 0, "yearly_cost": 400},
        {"name": "Sub", "station": "Coat", "cost": 30, "outside": True, "running_cost": 5}
        | {"lead_time": 2},
    ],
    "jobs": [{"name": name, "operations": STEPS} for name in "AB"],
}
# Two shifts, and the supplier for both lots.
BASE = 6 * 100 + 30 + 6 * 2 * 2 * 5


def read(**changes):
    return validate(SHOP | changes).problem


def explained(problem):
    return machsel.why(problem, machsel.solve(problem, method="exact", threads=1), **QUICK)


def test_why_covers_the_shifts_and_the_supplier():
    shifts, supplier = explained(read()).purchases
    assert (title(shifts), shifts.price, shifts.busy) == ("Two on Old", 100, 24)
    assert (
        shifts.brief
        == "Without these shifts and with nothing else changed, the work is proven to be late."
    )
    # Turning ends as Wednesday closes, and the lot is out for Thursday until 10:00.
    assert (shifts.without.finish, shifts.without.saving) == (3 * 24 + 10, 600)
    assert "8 h of working time late" in shifts.without.sentences[0]
    assert "600 (present value)" in shifts.without.sentences[1]
    assert (shifts.cheaper.replacement, shifts.cheaper.verdict) == ("Long", "Proven late")
    assert (supplier.kind, supplier.operations, supplier.charge) == ("supplier", 2, 20)
    assert supplier.without.outcome == "no_machine"
    assert (supplier.cheaper.replacement, supplier.cheaper.saving) == ("Booth", 30 + 120 - 800)


def test_why_and_the_curve_are_saved_with_their_shifts():
    problem = read()
    plan = machsel.solve(problem, method="exact", threads=1)
    findings = {
        "why": Finding(problem, plan, machsel.why(problem, plan, **QUICK)),
        "curve": Finding(problem, None, machsel.curve(problem, iterations=2_000, threads=1)),
    }
    work = restore_work(problem, store_work(problem, Entry(problem, plan), findings))
    assert {key: each.result for key, each in work.findings.items()} == {
        key: each.result for key, each in findings.items()
    }


def test_a_given_deadline_is_working_time(tmp_path):
    write_project(SHOP, tmp_path / "shop.machsel")
    assert machsel.load(tmp_path / "shop.machsel", deadline=9).deadline == 24 + 7


def test_why_drops_a_shift_that_is_not_needed():
    plan = replace(machsel.solve(read(), method="exact"), status="feasible", lower_bound=None)
    problem = read(deadline=28)
    found = machsel.why(problem, plan, **QUICK)
    assert (found.better.value, found.better.shift_options) == (BASE - 600, ())


def test_stations_that_share_a_machine_are_told_apart():
    both = {"name": "Both", "station": "Turn", "also": {"Coat": 1}, "cost": 0, "yearly_cost": 7}
    found = explained(read(machines=[both], deadline=31))
    assert title(found.purchases[0]) == "Lease: Both"
    assert "7 each year" in found.purchases[0].summary
    turn, coat = found.stations
    assert (turn.station, turn.shared_with, turn.load, turn.slack) == ("Turn", ("Coat",), 1, 3)
    assert (turn.own_load, coat.own_load) == (24 / 28, 4 / 28)


@pytest.mark.parametrize(
    ("change", "total"),
    [
        # New comes at 4 h and ends its lot at 16 h, so it is back just in time.
        ({"forbid_shifts": {"Old": ["Two", "Long"]}}, 4000 + BASE - 600),
        ({"forbid_shifts": {"Old": ["Two"]}, "deadline": 19}, 4000 + 800),
        ({"require": {"New": 1}}, 4000 + BASE - 600),
        # Were it there from the start, as an owned unit is, the lot could still go out.
        ({"require": {"New": 1}, "deadline": 18, "forbid_shifts": {"Old": "Two"}}, 4000 + 800),
        # Long days end the turning on Wednesday at 8:00, which leaves just the booth's 2 h.
        ({"forbid_shifts": {"Old": ["Two"]}}, 800 + 300),
        ({"require": {"Booth": 1}}, 800 + 300),
        ({"require": {"Sub": 1, "Booth": 1}}, 800 + BASE),
        ({"forbid": ["Sub"]}, 800 + 300),
        ({"require_shifts": {"Old": "Long"}}, 800 + 300),
        ({"require_shifts": {"Old": "Two"}, "deadline": 80}, BASE),
        # The deadline stays on Wednesday at 10:00, which leaves 28 hours.
        ({"shifts": daily("18:00")}, BASE - 600),
    ],
)
def test_each_scenario_gives_the_worked_total(change, total):
    (outcome,) = machsel.what_if(read(), [{"name": "S", **change}], **QUICK)
    assert (outcome.faults, outcome.total) == ((), total)


def test_an_edited_project_starts_from_the_last_plans_shifts():
    shelf = Shelf()
    assert solve(read(), Settings(method="exact", threads=1), shelf=shelf).value == BASE
    faster = solve(read(efficiency=110), Settings(iterations=1, threads=1), shelf=shelf)
    assert faster.shift_options and faster.value <= BASE


def test_the_table_counts_required_things_as_what_they_are():
    row = {"name": "S", "require": {"New": 1, "Sub": 1}, "require_shifts": {"Old": "Two"}}
    outcomes = machsel.what_if(read(), [{"name": "Base"}, row], **QUICK)
    table = {title: [c.text for c in cells] for title, cells in side_by_side(read(), outcomes)}
    assert table["of it, shifts"] == ["600", "600"]
    assert table["of it, running cost and suppliers"] == ["120", "120"]
    assert (bought(outcomes[0]), bought(outcomes[1])) == ({}, {"New": 1})
    assert on_options(outcomes[0]) == on_options(outcomes[1]) == {("Old", "Two"): 1}
    assert sent_out(outcomes[1]) == {"Sub": 2}
    assert outcomes[1].required_cost == D(4030)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"require_shifts": {"Old": "Twoo"}}, "has no shift option"),
        ({"forbid_shifts": {"Old": [7]}}, "has no shift option"),
        ({"forbid_shifts": ["Old"]}, "forbid_shifts"),
        ({"require_shifts": {"Old": ["Two", "Long"]}}, "only one pattern"),
        ({"require_shifts": {"Old": "Two"}, "forbid_shifts": {"Old": ["Two"]}}, "forbidden"),
        ({"require_shifts": {"Old": "Two"}, "forbid": ["Old"]}, "forbidden"),
    ],
)
def test_a_faulty_choice_of_shifts_is_not_solved(change, words):
    outcome = prepare(read(), {"name": "S", **change})
    assert outcome.problem is None and words in str(outcome.faults[0])


def test_scenarios_follow_names_and_survive_the_workbook(tmp_path):
    row = {"name": "S", "require_shifts": {"Old": "Two"}, "forbid_shifts": {"Old": ["Long"]}}
    document = SHOP | {"scenarios": [row]}
    write_project_workbook(document, tmp_path / "shop.xlsx")
    assert read_document(tmp_path / "shop.xlsx").document["scenarios"] == [row]
    renamed = rename_pattern(with_machine_renamed(document, "Old", "Ours"), "Long", "L")
    assert renamed["scenarios"][0]["require_shifts"] == {"Ours": "Two"}
    assert renamed["scenarios"][0]["forbid_shifts"] == {"Ours": ["L"]}
