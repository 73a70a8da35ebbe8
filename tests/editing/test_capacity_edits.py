"""Edits of a shop with patterns, further stations and a supplier. It starts on a Monday."""

from copy import deepcopy
from datetime import date
from decimal import Decimal
from itertools import permutations
from types import SimpleNamespace

import pytest

from machsel.analysis.extra_shift import pin_dates, shift_offer
from machsel.editing import catalog_edits as catalog
from machsel.editing import job_edits, pattern_edits
from machsel.editing.book_span import book_weeks, books_a_year
from machsel.editing.calendar_edits import without_calendar
from machsel.editing.missed_dates import with_dates_moved
from machsel.editing.tenure import tenure_of, with_tenure
from machsel.editing.time_unit import convert
from machsel.model.validation import validate
from machsel.ui.editors.terms.longest_job import longest_job

WEEK = ["mon", "tue", "wed", "thu", "fri"]
SHOP = {
    "calendar": {
        "start": "2027-03-01",
        "shifts": [{"days": WEEK, "from": "06:00", "to": "14:00"}],
        "patterns": {"Long": [{"days": WEEK, "from": "06:00", "to": "22:00"}]},
    },
    "deadline": 40,
    "efficiency": 80,
    "machines": [
        {"name": "Lathe", "station": "Turn", "cost": 0, "owned": 1, "shift_options": {"Long": 9}},
        {
            "name": "Combi",
            "station": "Turn",
            "cost": 50,
            "speed": 2,
            "also": {"Mill": 4},
            "shifts": "Long",
            "delivery": "2027-03-02",
        },
        {"name": "Out", "station": "Coat", "cost": 0, "outside": True, "lead_time": 6},
    ],
    "jobs": [
        {
            "name": "A",
            "due": 12,
            "operations": [
                {"station": "Turn", "time": 8, "times": {"Combi": 4}},
                {"station": "Mill", "time": 16},
                {"station": "Coat", "time": 4},
            ],
        }
    ],
}


@pytest.fixture
def shop():
    copy = deepcopy(SHOP)
    yield copy
    assert copy == SHOP


def valid(document):
    found = validate(document)
    assert found.errors == ()
    return found.problem


def speeds(document):
    return valid(document).machine_by_name["Combi"].speeds


def test_a_station_is_renamed_merged_and_left(shop):
    assert speeds(catalog.rename_station(shop, "Mill", "Cut")) == {"Turn": 2, "Cut": 4}
    assert speeds(catalog.rename_station(shop, "Mill", "Turn", merge=True)) == {"Turn": 2}
    assert speeds(catalog.rename_station(shop, "Turn", "Mill", merge=True)) == {"Mill": 4}
    left = catalog.withdraw(shop, [0, 1], "Turn")
    assert [(m["name"], m["station"], m.get("speed")) for m in left["machines"]] == [
        ("Combi", "Mill", 4),
        ("Out", "Coat", None),
    ]
    assert catalog.times_lost(shop, left).startswith("1 typed time")
    moved, index = catalog.move_machine(shop, 1, "Coat", "Mill")
    assert (moved["machines"][index]["also"], moved["jobs"]) == ({"Coat": 4}, shop["jobs"])


def test_patterns_carry_through_to_machines(shop):
    lathe, combi, _ = valid(pattern_edits.rename_pattern(shop, "Long", "2")).machines
    assert (lathe.shift_options, combi.shifts) == ({"2": 9}, "2")
    assert not valid(pattern_edits.delete_pattern(shop, "Long")).on_clock
    bare = valid(without_calendar(shop))
    assert (bare.deadline, bare.machines[1].delivery) == (40, 8)


def test_numbers_are_pinned_to_the_dates_of_their_working_time(shop):
    dated, sentences = pin_dates(shop)
    assert (dated["deadline"], dated["jobs"][0]["due"]) == ("2027-03-05T14:00", "2027-03-02T10:00")
    assert "Fri 5 Mar 2027 14:00" in sentences[0]


def test_a_new_time_unit_reaches_lead_times_and_deliveries(shop):
    late = {**shop, "machines": [{**row, "delivery": 3} for row in shop["machines"]]}
    out = convert(late, "min").document["machines"][2]
    assert (out["lead_time"], out["delivery"]) == (360, 180)


@pytest.mark.parametrize(("hour", "due"), [(24 + 12, 14), (24 + 20, "2027-03-02T20:00")])
def test_a_missed_date_moves_to_one_that_is_kept_even_at_night(shop, hour, due):
    problem = valid(shop)
    missed = SimpleNamespace(job=problem.jobs[0], completion=Decimal(hour))
    moved = with_dates_moved(shop, problem, [missed])
    assert (moved["jobs"][0]["due"], valid(moved).jobs[0].due) == (due, hour)


def test_the_times_grid_knows_further_stations_efficiency_and_lead_time(shop):
    def lot(step, name):
        return job_edits.lot_duration(shop, ("jobs", 0, "operations", step, "times", name))

    assert [lot(0, "Combi"), lot(1, "Combi"), lot(2, "Out")] == [5, 5, 11]


def test_the_longest_job_follows_each_machine_s_hours(shop):
    # Turned by Monday 16:00, milled on Tuesday from 06:00 to 11:00, then 3 + 8 h at the supplier.
    assert longest_job(valid(shop)).finish == 48 + 14


@pytest.mark.parametrize(("old", "new"), [*permutations(["owned", "buy", "lease", "supplier"], 2)])
def test_a_new_tenure_holds_and_invents_no_sum(shop, old, new):
    changed = with_tenure(with_tenure(shop, 0, old), 0, new)
    assert tenure_of(changed["machines"][0]) == new
    asked = [fault.path[2] for fault in validate(changed).errors]
    assert asked == {"buy": ["cost"], "lease": ["yearly_cost"]}.get(new, [])


def test_the_copy_of_an_owned_machine_is_not_free(shop):
    copied = catalog.duplicate_machine(shop, 0)
    assert [fault.path for fault in validate(copied).errors] == [("machines", 1, "cost")]


def test_models_with_no_limit_never_pass_the_limit_on_units():
    document = {"jobs": [{"name": "A", "operations": [{"station": "S", "time": 1}] * 1000}]}
    for _ in range(60):
        document, _ = catalog.add_machine(document, "S")
    units = [row["available"] for row in document["machines"]]
    assert units[0] == 999
    assert sum(units) <= 50_000


def test_a_wage_counts_the_hours_beyond_each_machine_s_own(shop):
    book = deepcopy(shop)
    book["jobs"][0]["due"] = "2027-03-05"
    book["calendar"]["days_off"], book["deadline"] = ["2027-03-03"], None
    offer = shift_offer(book, valid(book), date(2027, 1, 1))
    taken = offer.taken(["Long", "Three shifts"], [0, 1, 2], Decimal("10.5"))
    # Four days of 8 h, 16 h, or 24 h less the 6 h after Friday's midnight.
    assert [machine.shift_options for machine in valid(taken).machines] == [
        {"Long": 32 * 10.5, "Three shifts": 58 * 10.5},
        {"Three shifts": 26 * 10.5},
        {},
    ]


@pytest.mark.parametrize(("due", "books"), [("2027-03-05", 52), ("2027-03-21", 17), (20, 100)])
def test_books_a_year_go_by_working_weeks(shop, due, books):
    book = {**shop, "deadline": None, "jobs": [{**shop["jobs"][0], "due": due}]}
    assert books_a_year(book_weeks(valid(book))) == books
