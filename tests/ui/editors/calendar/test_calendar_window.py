"""The calendar through the real window: its card, dates as typed, the chart and another shift."""

import pytest
from PySide6.QtCore import QDate, QPointF, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication, QCalendarWidget, QDialog

from machsel.editing.edits import with_value
from machsel.editing.time_unit import convert
from machsel.ui.common.theme import colours
from machsel.ui.results.gantt.painting import closed_colour
from machsel.ui.results.gantt.tooltip import describe

WEEK = ["mon", "tue", "wed", "thu", "fri"]
SHOP = {
    "calendar": {"start": "2027-03-01", "shifts": [{"days": WEEK, "from": "06:00", "to": "14:00"}]},
    "deadline": 16,
    "machines": [{"name": "Saw", "station": "S", "cost": 900, "owned": 1, "available": 2}],
    "jobs": [{"name": name, "operations": [{"station": "S", "time": 12}]} for name in "AB"],
}
HOUR = 3600


@pytest.fixture
def click(qtbot, settle):
    def click_(button):
        assert button.isVisible()
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
        settle()

    return click_


@pytest.fixture
def fill(qtbot, settle):
    def fill_(field, words):
        field.take_focus()
        qtbot.keyClicks(field, f"{words}\r")
        settle()

    return fill_


@pytest.fixture
def solved(window, open_project, page, settle):
    def solve(**changes):
        open_project(SHOP | changes)
        window.workbench.solve()
        settle()
        return page("plan")

    return solve


def test_a_dated_deadline_keeps_its_date_until_the_calendar_goes(
    window, open_project, page, click, fill
):
    open_project(SHOP | {"calendar": None})
    terms, session = page("terms"), window.session
    card = terms.calendar
    click(card.presets[0])
    fill(card.start, "1.3.2027")
    fill(terms.deadline.field, "2027-03-05")
    assert session.problem.deadline == 40
    fill(card.days_off, "2027-03-02 3.3.2027")
    assert session.problem.deadline == 24
    fill(card.rows[0].ends, "16")
    assert (session.problem.deadline, card.rows[0].ends.text()) == (30, "16:00")
    click(card.presets[2])
    # Monday and Thursday whole, and Friday from 06:00 to midnight.
    assert (session.problem.deadline, session.document["deadline"]) == (66, "2027-03-05")
    in_minutes = convert(session.document, "min")
    assert (in_minutes.document["deadline"], in_minutes.skipped) == ("2027-03-05", [])
    click(card.remove)
    assert (session.document["deadline"], session.problem.calendar) == (66, None)


def test_a_preset_pins_working_time_and_says_so(window, open_project, page, click):
    open_project(SHOP)
    card = page("terms").calendar
    click(card.presets[1])
    assert window.session.problem.deadline == 24
    assert card.told.isVisible()
    assert "pinned to its date, Tue 2 Mar 2027 14:00" in card.told.text()


def test_a_day_off_is_picked_from_a_month(window, open_project, page, settle):
    open_project(SHOP)
    field = page("terms").calendar.days_off
    field.pick.trigger()
    field.findChild(QCalendarWidget).clicked.emit(QDate(2027, 3, 2))
    settle()
    assert window.session.document["calendar"]["days_off"] == ["2027-03-02"]


def test_a_faulty_calendar_is_shown_and_days_are_refused(open_project, page, qtbot, read_message):
    open_project(SHOP | {"calendar": {"start": 5, "shifts": [7], "days_off": "x"}})
    terms = page("terms")
    assert "The entry of shift no. 1 must be an object" in terms.calendar.note.text()
    qtbot.keyClick(terms.project.time_unit, Qt.Key.Key_Down)
    assert "cannot count in days" in read_message()
    assert terms.project.time_unit.currentData() == "h"


def test_releases_are_pasted_as_dates(window, open_project, page, settle):
    open_project(SHOP)
    jobs = page("jobs").jobs
    jobs.view.setCurrentIndex(jobs.model.index(0, 2))
    QApplication.clipboard().setText("2.3.2027\n2027-03-02 09:30")
    jobs.view.paste()
    QApplication.clipboard().clear()
    settle()
    assert [job.release for job in window.session.problem.jobs] == [8, 11.5]
    assert jobs.model.index(1, 2).data() == "2027-03-02 09:30"
    assert jobs.status.property("role") == "muted"


@pytest.mark.parametrize("calendar", [SHOP["calendar"], None])
def test_a_priced_shift_saves_a_machine_in_one_undo_step(window, solved, click, qtbot, calendar):
    plan, session = solved(calendar=calendar), window.session
    before = session.document
    assert session.plans.shown.plan.cost.total == 900
    click(plan.answer.extra_shift.button)
    box = window.findChild(QDialog)
    assert not box.confirm.isEnabled()
    qtbot.keyClicks(box.wage, "12,5")
    # The deadline is Tuesday 14:00, so only Monday's later shifts count.
    assert [box.patterns.item(row).text() for row in (0, 1)] == [
        "Two shifts: 8 h more · 100",
        "Three shifts: 16 h more · 200",
    ]
    click(box.confirm)
    found = session.plans.shown.plan
    assert (found.cost.total, found.shift_options) == (100, (("Saw", 1, "Two shifts"),))
    assert plan.answer.extra_shift.note.text() == "Without shift options, the plan cost 900."
    session.undo_stack.undo()
    assert session.document is before


def test_a_pattern_is_added_changed_renamed_and_removed(
    window, open_project, page, click, qtbot, settle
):
    open_project(SHOP)
    card, session = page("terms").patterns, window.session
    card.presets.aboutToShow.emit()
    card.presets.actions()[1].trigger()
    session.edit("", with_value(session.document, ("machines", 0, "shifts"), "Three shifts"))
    settle()
    assert card.summary.text() == "Open 120 h a week. 1 machine works it, or may."
    week = card.shifts.week
    picture = week.grab().toImage()
    # Friday's night shift reaches into Saturday morning, and none into Monday's.
    nights = [week.stretch(day, 0, 6 * HOUR).center().toPoint() for day in (5, 0)]
    assert [picture.pixelColor(at).name() for at in nights] == [colours().accent, colours().border]
    card.name.selectAll()
    qtbot.keyClicks(card.name, "R&D\r")
    card.shifts.rows[2].ends.take_focus()
    qtbot.keyClicks(card.shifts.rows[2].ends, "late\r")
    settle()
    assert session.document["machines"][0]["shifts"] == "R&D"
    page("machines")
    window.workbench.reveal(session.validation.errors[0].path)
    assert window.focusWidget() is card.shifts.rows[2].ends
    click(card.remove)
    assert session.document.items() >= SHOP.items()


def test_the_night_is_folded_away_until_it_is_asked_for(solved, settle):
    plan = solved()
    chart = plan.gantt.chart
    assert chart.bars.end.tolist() == [12 * HOUR] * 2
    assert chart.bars.ruler.ticks(0, 12 * HOUR, 2) == [(0, "Mon 1 Mar"), (8 * HOUR, "Tue 2 Mar")]
    plan.gantt.closed_time.setChecked(True)
    settle()
    picture, frame = chart.viewport().grab().toImage(), chart.frame()

    def colour_at(hour, down=0.25):
        return picture.pixelColor(QPointF(frame.x(hour * HOUR), frame.y(down)).toPoint()).name()

    assert colour_at(13.5) == colour_at(22.5) == colour_at(33.5) in colours().series
    assert colour_at(14.5, 0.1) == colour_at(29.5, 0.1) == closed_colour(colours()).name()
    assert colour_at(34.5) == QColor(colours().surface).name()
    assert "From Mon 1 Mar 2027 06:00 to Tue 2 Mar 2027 10:00" in describe(chart.bars, 0)


def test_the_table_shows_and_copies_dates(solved, settle):
    plan = solved()
    plan.tabs.setCurrentIndex(plan.views.indexOf(plan.table))
    settle()
    listing = plan.table.model.listing
    assert [listing.cell(0, column) for column in (5, 6)] == ["Mon 1 Mar 06:00", "Tue 2 Mar 10:00"]
    assert "\t2027-03-01 06:00:00\t2027-03-02 10:00:00\t" in listing.as_text([0])
