"""Routings as people keep them, against the readings that their folder's README gives."""

from pathlib import Path

import pytest

from machsel.editing.edits import with_value
from machsel.text import time_span

FOLDER = Path(__file__).parents[4] / "shared/spreadsheets"
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="the public spreadsheets are absent")


@pytest.fixture
def opened(window, settle):
    def open_(name):
        window.projects.open(FOLDER / name)
        settle()
        return window.importer.dialog

    return open_


def reading(window):
    jobs = window.session.problem.jobs
    steps = [(job, step) for job in jobs for step in job.operations]
    work = sum(step.setup + job.quantity * step.time for job, step in steps)
    return len(jobs), len(steps), len({step.station for _, step in steps}), work


@pytest.mark.parametrize(
    ("name", "right"),
    [
        ("gearbox-routing.csv", (3, 10, 3, 102)),
        ("gearbox-polish.csv", (3, 10, 3, 6120)),
        ("gearbox-clock-times.csv", (3, 10, 3, 102)),
        ("ft10-long.csv", (10, 100, 10, 5109)),
        # The numeric cells add up to 5,097. Cell H4 holds 12 more, as text with a stray space.
        ("ft10-two-grids.xlsx", (10, 100, 10, 5097 + 12)),
        ("flow-line-grid.xlsx", (20, 100, 5, 5153)),
        ("odoo-german.csv", (2, 7, 2, 50)),
        ("odoo-technical.csv", (7, 21, 5, 240)),
    ],
)
def test_a_file_gives_its_reading(window, opened, click, name, right):
    dialog = opened(name)
    summary = dialog.findings.summary.text()
    click(dialog.go)
    assert time_span(right[-1], window.session.problem.time_unit) in summary
    assert reading(window) == right


def test_a_blank_time_is_refused_at_its_cell(opened):
    dialog = opened("gearbox-blank-time.csv")
    index = dialog.preview.currentIndex()
    assert not dialog.go.isEnabled()
    assert "Row 7, column" in dialog.findings.list.model().index(0).data()
    assert (index.row() + 1, dialog.preview.cells.roles[index.column()]) == (7, "time")
    dialog.reject()


def test_a_file_with_no_header_asks_for_its_columns(window, opened, give_role, click):
    dialog = opened("anodising-no-header.csv")
    assert not dialog.go.isEnabled()
    assert "--" not in dialog.findings.list.model().index(0).data()
    for column, role in enumerate(("Job", "Step", "Station", "Time per piece")):
        give_role(dialog, column, role)
    click(dialog.go)
    assert reading(window) == (742, 15_040, 38, 3_920_273)


def test_routing_then_catalog_then_deadline_give_the_cheapest_plan(window, opened, click, settle):
    click(opened("gearbox-routing.csv").go)
    click(opened("gearbox-catalog.csv").go)
    session = window.session
    session.edit("Deadline", with_value(session.document, ("deadline",), 40))
    settle()
    click(window.buttons["solve"])
    assert session.plans.shown.plan.cost.total == 164_500
