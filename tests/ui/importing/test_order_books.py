"""Order books as shops keep them, through the dialog, against readings worked out by hand."""

import shutil
from fractions import Fraction
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QAbstractItemView, QDialogButtonBox, QFileDialog

import machsel
from machsel import resources
from machsel.ui.importing import importer

FOLDER = Path(__file__).parents[2] / "fixtures/order-books"
MINUTES = {"s": Fraction(1, 60), "min": 1, "h": 60}
ONE_SHIFT = {"dates": "one-shift"}

# The answers to all that is asked; then the jobs, operations, stations and minutes of work.
READINGS = {
    "pump-orders.xlsx": (ONE_SHIFT | {"ordered": "start"}, 14, 45, 5, 41_040),
    "parts-list.xlsx": ({}, 4, 6, 3, 1785),
    "paint-changeovers.xlsx": ({}, 4, 4, 1, 240),
    "one-part-twice.csv": (ONE_SHIFT, 3, 3, 2, 1400),
    "order-and-part.csv": ({}, 3, 6, 3, 26),
    "row-per-component.csv": ({"row-per-entry": "once"}, 2, 2, 2, 480),
    "tied-steps.csv": ({}, 1, 4, 4, 80),
    "rate.csv": ({}, 1, 2, 2, 990),
    "basis-per-row.csv": ({}, 1, 3, 3, 1230),
    "lot-time.csv": ({"time-basis": "lot"}, 1, 2, 2, 300),
    "batch-size.csv": ({}, 1, 2, 2, 200),
    "cavities.csv": ({}, 2, 2, 1, Fraction(320_000, 60)),
    "standard-values.csv": ({"value:setup": "1"}, 1, 2, 2, 885),
    "erp-headers.csv": ({}, 1, 2, 2, 990),
    "unit-in-the-name.csv": ({}, 1, 1, 1, 330),
    "hours-dot-minutes.csv": ({}, 1, 2, 2, 135),
    "format-unit.xlsx": ({"day:time": "8"}, 6, 6, 1, 5 * 90 + 2 * 480),
    "grid-with-demand.csv": ({}, 2, 5, 3, 450_000),
    "grid-with-remarks.csv": ({}, 2, 4, 2, 1260),
    "grid-without-jobs.csv": ({"column:first": "station"}, 3, 9, 3, 2700),
    "total-row.csv": ({}, 1, 2, 2, 795),
    "two-whole-numbers.csv": ({}, 2, 2, 1, 17),
    "merged-time.xlsx": ({"merged:setup": "once"}, 1, 2, 1, 360),
}
SOONEST_HOURS = {"machine-lists.csv": 20, "wait-and-move.csv": 28, "outside-step.csv": 44}


@pytest.fixture
def imported(window, drop, reply, click):
    def import_(names, answers):
        dialog = drop(*(FOLDER / name for name in names))
        for key, reading in answers.items():
            assert not dialog.go.isEnabled()
            reply(dialog, key, reading)
        click(dialog.go)
        return window.session.problem

    return import_


def reading(problem):
    steps = [(job, step) for job in problem.jobs for step in job.operations]
    work = sum(step.setup + job.quantity * step.time for job, step in steps)
    minutes = pytest.approx(float(Fraction(work) * MINUTES[problem.time_unit]), rel=1e-6)
    return len(problem.jobs), len(steps), len({step.station for _, step in steps}), minutes


@pytest.mark.parametrize("name", READINGS)
def test_a_file_gives_its_reading(imported, name):
    answers, *counts, minutes = READINGS[name]
    assert reading(imported([name], answers)) == (*counts, float(minutes))


@pytest.mark.parametrize("name", SOONEST_HOURS)
def test_a_file_gives_its_soonest_finish(imported, name):
    plan = machsel.solve(imported([name], {}), objective="makespan")
    assert plan.makespan == SOONEST_HOURS[name]


def test_an_unknown_header_is_pointed_at(window, drop, give_role, click):
    dialog = drop(FOLDER / "full-width-brackets.csv")
    give_role(dialog, 2, "Time per piece")
    click(dialog.go)
    assert reading(window.session.problem) == (1, 1, 1, 60)


def test_a_skills_matrix_is_not_routings(window, drop, give_role, reply, click):
    dialog = drop(FOLDER / "skills-matrix.xlsx")
    assert dialog.tables.tabs.tabText(1) == "Skills (not used)"
    give_role(dialog, 1, "Station")
    reply(dialog, "dates", "one-shift")
    click(dialog.go)
    assert reading(window.session.problem) == (1, 2, 2, 300)


def test_due_dates_buy_a_lathe(imported):
    assert machsel.solve(imported(["due-dates.csv", "lathes.csv"], {})).cost.total == 30_000


def test_work_centres_are_owned_machines(window, drop, click):
    click(drop(FOLDER / "work-centres.csv").go)
    assert [machine["owned"] for machine in window.session.document["machines"]] == [3]


@pytest.mark.parametrize(
    ("catalog", "answers", "prices"),
    [
        ("two-currencies.xlsx", {"currency": "only-eur"}, [60_000]),
        ("hidden-price.xlsx", {"price": "offer-2027"}, [900, 300]),
    ],
)
def test_a_doubtful_price_is_asked_about(imported, catalog, answers, prices):
    assert [each.cost for each in imported(["one-step.csv", catalog], answers).machines] == prices


class Clicks(QObject):
    """Counts the presses that reach any widget."""

    count = 0

    def eventFilter(self, watched, event):
        self.count += event.type() == QEvent.Type.MouseButtonPress
        return False


def test_a_plan_with_dates_takes_under_ten_clicks(
    window, program, qtbot, click, reply, dialog_of, wait, tmp_path, monkeypatch
):
    shutil.copy(FOLDER / "pump-orders.xlsx", tmp_path)
    monkeypatch.setattr(importer, "usual_folder", lambda: tmp_path)
    clicks = Clicks()
    program.installEventFilter(clicks)
    try:
        click(window.start.import_file)
        chooser = dialog_of(QFileDialog)
        files = chooser.findChild(QAbstractItemView, "treeView")
        wait(lambda: files.model().rowCount(files.rootIndex()))
        place = files.visualRect(files.model().index(0, 0, files.rootIndex())).center()
        qtbot.mouseClick(files.viewport(), Qt.MouseButton.LeftButton, pos=place)
        click(chooser.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Open))
        reply(window.importer.dialog, "dates", "two-shifts")
        reply(window.importer.dialog, "ordered", "ahead")
        click(window.importer.dialog.go)
        qtbot.mouseClick(window.buttons["solve"], Qt.MouseButton.LeftButton)
    finally:
        program.removeEventFilter(clicks)
    wait(lambda: window.session.plans.shown and window.session.plans.shown.plan.schedule)
    shown = window.session.plans.shown
    assert clicks.count == 7
    assert window.workbench.current == "plan"
    assert shown.problem.calendar.hours_a_week == 80
    assert all(job.due_date for job in shown.problem.jobs)
    assert len(shown.plan.schedule) == 45
    window.commands["stop"].trigger()


def test_orders_do_not_inherit_an_examples_deadline(window, settle, reply, click):
    window.projects.open(resources.examples()[0].path)
    settle()
    assert window.session.problem.deadline
    window.importer.import_file(FOLDER / "one-part-twice.csv")
    settle()
    reply(window.importer.dialog, "dates", "one-shift")
    click(window.importer.dialog.go)
    assert (window.session.title, window.session.problem.deadline) == ("one-part-twice", None)
