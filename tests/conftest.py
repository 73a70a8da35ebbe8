"""No test needs a screen, touches the user's own settings, or differs from run to run."""

import os
from decimal import Decimal

import pytest
from hypothesis import settings

from machsel.model.check import check_plan
from machsel.model.plan import Assignment, Plan, ShiftChoice
from machsel.model.pricing import priced
from machsel.model.validation import validate

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("machsel", derandomize=True, deadline=None, database=None)
settings.load_profile("machsel")


@pytest.fixture(autouse=True)
def user_folders(tmp_path_factory, monkeypatch):
    """A fresh home for settings, logs and recovery files, which child processes get too."""
    home = tmp_path_factory.mktemp("user")
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"):
        monkeypatch.setenv(name, str(home / name.lower()))
    monkeypatch.setenv("MACHSEL_USER_FOLDER", str(home))
    return home


@pytest.fixture
def mixed_shop():
    """A project and a plan, worked out on paper, that buy, lease, add a shift and send work out.

    Its times are hours since Monday 1 March, 00:00. The annuity is 1.7355, the discount 0.8264.
    """

    def shifts(until):
        return [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": until}]

    def job(name, **times):
        steps = [{"station": station, "time": time} for station, time in times.items()]
        return {"name": name, "operations": steps}

    project = {
        "version": 2,
        "currency": "EUR",
        "deadline": "2027-03-05",
        "investment": {"years": 2, "interest": 10, "repeats": 4},
        "calendar": {"start": "2027-03-01", "shifts": shifts("14:00")}
        | {"patterns": {"Two shifts": shifts("22:00")}},
        "machines": [
            {"name": "Lathe", "station": "Turning", "cost": 9000, "owned": 1}
            | {"shift_options": {"Two shifts": 300}},
            {"name": "Centre", "station": "Milling", "also": {"Turning": 1}, "cost": 10000}
            | {"resale": 2000, "yearly_cost": 100, "delivery": "2027-03-02"},
            {"name": "Grinder", "station": "Grinding", "cost": 0, "yearly_cost": 1200},
            {"name": "Hardener", "station": "Hardening", "cost": 50, "outside": True}
            | {"lead_time": 8, "running_cost": {"fixed": 40, "rates": [[0, 10]]}},
        ],
        "jobs": [
            job("Shaft", Turning=20, Milling=6, Hardening=2, Grinding=3),
            job("Pin", Hardening=4, Turning=2),
        ],
    }
    rows = [
        ("Shaft", 1, "Lathe", 0, 34),
        ("Shaft", 2, "Centre", 34, 56),
        ("Shaft", 3, "Hardener", 56, 82),
        ("Shaft", 4, "Grinder", 82, 85),
        ("Pin", 1, "Hardener", 30, 58),
        ("Pin", 2, "Centre", 62, 80),
    ]
    schedule = tuple(Assignment(*row[:3], 1, *map(Decimal, row[3:])) for row in rows)
    options = (ShiftChoice("Lathe", 1, "Two shifts"),)
    problem = validate({"format": "machsel", **project}).problem
    plan = priced(problem, Plan("feasible", schedule=schedule, shift_options=options))
    assert not check_plan(problem, plan)
    return project, problem, plan
