"""Several tables in one import: their kinds, questions, dates and mappings."""

from datetime import datetime

import pytest
from PySide6.QtCore import Qt

from machsel.ui.cli import main
from machsel.ui.importing import memory

ORDERS = "Order,Part,Quantity\nA1,Shaft,10\nA2,Gear,3\nA3,Shaft,1\n"
ROUTINGS = "Part,Step,Station,Time per piece [h]\nShaft,1,Saw,1\nShaft,2,Lathe,2\nGear,1,Saw,4\n"
PRICES = "Machine,Station,Price,Available\nBand saw,Saw,900,2\nTurner,Lathe,700,2\n"
DATED = "Job,Station,Time [h],Due date\nA,Saw,8,2027-03-16\nB,Saw,4,2027-03-17\n"
FOREIGN = "Työ,Kone,Kesto,Paino\nA,Saha,{time},70\nB,Saha,1,80\n"
REPEATED = "Job,Step,Station,Time [h]\nA,1,Saw,3\nA,1,Saw,3\nA,2,Lathe,1\n"


@pytest.fixture
def files(tmp_path):
    def write(**texts):
        for name, text in texts.items():
            (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
        return [tmp_path / f"{name}.csv" for name in texts]

    return write


@pytest.fixture
def type_in(qtbot):
    def type_(field, text):
        field.activateWindow()
        qtbot.waitUntil(field.isActiveWindow)
        field.take_focus()
        qtbot.keyClicks(field, text)

    return type_


def tabs(dialog):
    bar = dialog.tables.tabs
    return [bar.tabText(at) for at in range(bar.count())]


def work(window):
    jobs = window.session.problem.jobs
    return sum(step.setup + job.quantity * step.time for job in jobs for step in job.operations)


def test_files_dropped_together_are_joined(window, files, drop, click):
    dialog = drop(*files(a=ORDERS, b=ROUTINGS, c=PRICES))
    assert tabs(dialog) == ["a.csv (orders)", "b.csv (routings)", "c.csv (a catalog)"]
    assert "tables by Part." in dialog.tables.caption.text()
    assert dialog.findings.verdict.text() == "Ready to import"
    click(dialog.go)
    assert work(window) == 11 * 3 + 3 * 4
    assert [machine.name for machine in window.session.problem.machines] == ["Band saw", "Turner"]


def test_a_correction_outlasts_added_files_and_other_corrections(
    window, files, drop, give_role, turn_to, choose, click, name_file
):
    measured = "Part,Station,Time per piece [h],Stopwatch\nShaft,Saw,1,5\nGear,Saw,1,7\n"
    routings, orders, prices = files(b=measured, a=ORDERS, c=PRICES)
    dialog = drop(routings)
    give_role(dialog, 3, "Time per piece")
    click(dialog.files.add)
    name_file(orders)
    drop(prices)
    turn_to(dialog, "c.csv")
    choose(dialog, "kind", "unused")
    assert tabs(dialog) == ["b.csv (routings)", "a.csv (orders)", "c.csv (not used)"]
    click(dialog.go)
    assert work(window) == 11 * 5 + 3 * 7
    assert [machine.name for machine in window.session.problem.machines] == ["Saw"]


def test_a_damaged_file_among_others_is_named(window, files, drop, tmp_path, read_message):
    (tmp_path / "torn.xlsx").write_bytes(b"PK\x03\x04 and no more")
    assert drop(*files(a=ORDERS), tmp_path / "torn.xlsx") is None
    assert "torn.xlsx could not be opened" in read_message()


def test_an_error_leads_to_its_table(files, drop):
    dialog = drop(*files(b=ROUTINGS, a=f"{ORDERS}A4,Flange,2\n"))
    assert not dialog.go.isEnabled()
    assert (dialog.preview.cells.sheet.name, dialog.preview.currentIndex().row()) == ("a.csv", 4)
    dialog.reject()


@pytest.mark.parametrize(("choice", "hours"), [("Time for the lot", 4), ("Run rate", 5)])
def test_a_column_says_what_its_time_is_for(window, preview, give_role, click, choice, hours):
    dialog = preview("Job,Quantity,Station,Time [h]\nA,20,Saw,4\n")
    give_role(dialog, 3, choice)
    assert dialog.preview.cells.use_of(3) == choice
    click(dialog.go)
    assert work(window) == hours


def test_import_waits_for_an_answer_which_can_be_changed(window, preview, click, qtbot, settle):
    dialog = preview(REPEATED)
    assert dialog.findings.verdict.text() == "1 question to answer"
    assert not dialog.go.isEnabled()
    (card,) = dialog.findings.questions.cards.values()
    twice, once = (
        next(line for line in card.totals.values() if f"{hours} h" in line.text())
        for hours in (7, 4)
    )
    assert twice.isVisible()
    qtbot.mouseClick(twice, Qt.MouseButton.LeftButton)
    settle()
    assert "7 h" in dialog.findings.summary.text()
    click(dialog.files.reset)
    assert not any(button.isChecked() for button in card.buttons.values())
    assert not dialog.go.isEnabled()
    for line in (twice, once):
        click(next(card.buttons[key] for key, each in card.totals.items() if each is line))
    click(dialog.go)
    assert work(window) == 4


def test_dropped_dates_are_not_called_ready(preview, reply):
    dialog = preview(DATED)
    reply(dialog, "dates", "ignore")
    assert dialog.findings.verdict.text() == "1 assumption to check"
    assert "date" in dialog.findings.list.model().index(0).data()
    assert not dialog.dates.isVisible()
    dialog.reject()


def test_start_shifts_and_fee_are_set_in_the_dialog(window, preview, reply, click, type_in, settle):
    dialog = preview(DATED)
    dates = dialog.dates
    reply(dialog, "dates", "two-shifts")
    click(dates.other_shifts)
    click(dates.rows[0].days[5])
    type_in(dates.start, "2027-02-30")
    type_in(dates.fee, "12.5")
    settle()
    assert not dialog.go.isEnabled()
    assert "The calendar's start" in dates.note.text()
    type_in(dates.start, "2027-03-13")
    type_in(dates.fee, "40")
    settle()
    click(dialog.go)
    problem = window.session.problem
    assert problem.calendar.start_of(0) == datetime(2027, 3, 13, 6)
    # A Saturday of 8 h, then days of 16 h up to Tuesday's and Wednesday's end.
    assert [job.due for job in problem.jobs] == [40, 56]
    assert [job["late_penalty"] for job in window.session.document["jobs"]] == [40, 40]


def test_a_project_with_a_calendar_is_not_asked_for_one(window, open_project, preview, click):
    shift = {"days": ["mon", "tue", "wed"], "from": "08:00", "to": "12:00"}
    calendar = {"start": "2027-03-15", "shifts": [shift]}
    open_project({"calendar": calendar, "machines": [], "jobs": []})
    dialog = preview(DATED)
    click(dialog.destinations["new"])
    assert not dialog.go.isEnabled()
    click(dialog.destinations["replace"])
    click(dialog.go)
    assert window.session.document["calendar"] == calendar
    assert [job.due for job in window.session.problem.jobs] == [8, 12]


@pytest.fixture
def mapped(preview, give_role, choose):
    dialog = preview(FOREIGN.format(time=2), "week 1.csv")
    for column, role in enumerate(("Job", "Station", "Time per piece")):
        give_role(dialog, column, role)
    choose(dialog, "time_unit", "min")
    return dialog


def test_next_weeks_export_takes_one_click(window, mapped, preview, click):
    click(mapped.go)
    window.session.open(None, None)
    (memory._folder() / "damaged.json").write_text("{")
    dialog = preview(FOREIGN.format(time=5), "week 2.csv")
    assert "Your last choices" in dialog.files.notice.text()
    click(dialog.go)
    assert (work(window), window.session.problem.time_unit) == (6, "min")
    dialog = preview()
    assert dialog.files.notice.text() == ""
    assert "11 h" in dialog.findings.summary.text()
    dialog.reject()


def test_choices_that_are_dropped_are_forgotten(preview, choose, click):
    dialog = preview("Job,Station,Time\nA,Saw,1\n")
    choose(dialog, "time_unit", "s")
    click(dialog.go)
    dialog = preview("Job,Station,Time\nA,Saw,2\n")
    click(dialog.files.reset)
    click(dialog.go)
    dialog = preview("Job,Station,Time\nA,Saw,3\n")
    assert dialog.files.notice.text() == ""
    dialog.reject()


def test_a_saved_mapping_serves_a_command_and_the_dialog(
    mapped, files, preview, name_file, tmp_path, capsys
):
    mapped.files.save.trigger()
    name_file(tmp_path / "erp.json")
    mapped.reject()
    (week,) = files(next=FOREIGN.format(time=8))
    flags = ["--mapping", str(tmp_path / "erp.json"), "-o", str(tmp_path / "shop.machsel")]
    assert main(["convert", str(week), *flags]) == 0
    assert "total work: 9 min" in "".join(capsys.readouterr())
    dialog = preview(FOREIGN.format(time=8))
    assert "9 min" not in dialog.findings.summary.text()
    dialog.files.use.trigger()
    name_file(tmp_path / "erp.json")
    assert "9 min" in dialog.findings.summary.text()
    dialog.reject()
