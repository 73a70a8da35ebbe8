"""Due dates, fees, needs and parts, typed into the Jobs page."""

from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog

from machsel.ui.editors.curve.editor import CurveEditor

CALENDAR = {
    "start": "2027-03-01",
    "shifts": [{"days": ["mon", "tue", "wed"], "from": "06:00", "to": "14:00"}],
}


def job(name, time=1, **more):
    return {"name": name, "operations": [{"station": "S", "time": time}], **more}


PUMP = [job("Shaft"), job("Body, cast"), job("Pump", after=["Shaft", "Body, cast"])]


@pytest.fixture
def book(open_project, page):
    def open_(rows, **more):
        machines = [{"name": "M", "station": "S", "cost": 1}]
        open_project({"version": 2, "machines": machines, "jobs": rows, **more})
        return page("jobs")

    return open_


def place(panel, key):
    return [column.key for column in panel.model.columns].index(key)


def cursor(panel):
    at = panel.view.currentIndex()
    return at.row(), panel.model.columns[at.column()].key


def ask_for(panel, title):
    menu = panel.more_columns.menu()
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text() == title).trigger()


def test_a_plain_shop_sees_none_of_it(book):
    jobs = book([job("A")])
    assert [column.key for column in jobs.jobs.model.columns][:4] == [
        "name",
        "quantity",
        "release",
        "operations",
    ]
    assert not jobs.share.isVisible() and not jobs.show_changeovers.isVisible()
    assert "For due dates and more, click Columns." in jobs.jobs.status.text()


def test_each_field_is_asked_for_and_typed(book, keys, settle, window):
    page = book([job("A"), job("B")], calendar=CALENDAR)
    for panel, title, text in (
        (page.jobs, "Due", "2027-03-02"),
        (page.jobs, "Late fee", "12,5"),
        (page.jobs, "Needs", "b"),
        (page.jobs, "Customer", "Acme"),
        (page.jobs, "Part", "007"),
        (page.steps, "Wait", "90 min"),
        (page.steps, "Family", "Red"),
        (page.steps, "Step no.", "0020"),
    ):
        page.jobs.view.go_to(0, 0)
        page.steps.view.go_to(0, 0)
        ask_for(panel, title)
        keys(text, "<Return>")
    settle()
    first = window.session.problem.jobs[0]
    assert (first.due, first.late_penalty.rates) == (16, ((0, Decimal("12.5")),))
    assert (first.after, first.customer, first.part) == (("B",), "Acme", "007")
    (step,) = first.operations
    assert (step.wait, step.family, step.number) == (Decimal("1.5"), "Red", "0020")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("sh; bo", ["Shaft", "Body, cast"]),
        ("Shaft; ", ["Shaft"]),
        ("pump, shaft", ["Pump", "Shaft"]),
        ('"a;b"; Shaft; Shaft', ["a;b", "Shaft"]),
        ("Nut, long", ["Nut, long"]),
    ],
)
def test_needs_are_completed_and_read_back_as_shown(book, click, keys, stored, typed, meant):
    page = book([*PUMP, job("a;b"), job("Set")])
    click(page.jobs, 4, place(page.jobs, "after"))
    keys(typed, "<Return>")
    assert stored()[4]["after"] == meant
    click(page.jobs, 4, place(page.jobs, "after"))
    keys("<Ctrl+X>")
    assert "after" not in stored()[4]
    keys("<Ctrl+V>")
    assert stored()[4]["after"] == meant


def test_needs_follow_a_new_name_in_the_same_undo_step(book, click, keys, stored, window):
    click(book(PUMP).jobs, 0, 0)
    keys("Axle", "<Return>")
    assert stored()[2]["after"] == ["Axle", "Body, cast"]
    window.session.undo_stack.undo()
    assert stored() == PUMP


def test_a_name_that_is_taken_does_not_redirect_a_need(book, click, paste, stored):
    click(book(PUMP).jobs, 0, 0)
    paste("Body, cast")
    assert stored()[2]["after"] == ["Shaft", "Body, cast"]


def test_pasted_names_may_swap_and_pasted_needs_name_later_rows(book, click, paste, stored):
    page = book([*PUMP[:2], job("Pump", after=["Shaft"])])
    click(page.jobs, 0, 0)
    paste("Body, cast\nShaft")
    assert stored()[2]["after"] == ["Body, cast"]
    click(page.jobs, 3, 0)
    paste("Job\tNeeds\nSet\tNut, Bolt\nNut\t\nBolt\t")
    assert [each.get("after") for each in stored()[3:]] == [["Nut", "Bolt"], None, None]


def test_a_removed_job_is_needed_no_more(book, click, keys, stored):
    page = book(PUMP)
    click(page.jobs, 0, 0)
    keys("<Ctrl+Del>")
    assert stored()[1]["after"] == ["Body, cast"]
    assert "1 job needed what was removed" in page.jobs.status.text()
    keys("<Ctrl+Del>")
    assert stored() == [job("Pump")]


def test_a_copied_assembly_needs_the_parts_copied_with_it(book, click, keys, stored):
    click(book(PUMP).jobs, 1, 0)
    keys("<Shift+Down>", "<Ctrl+Shift+D>")
    assert stored()[:3] == PUMP
    assert stored()[4]["after"] == ["Shaft", "Body, cast (2)"]


def test_a_part_is_a_part_beside_a_name_or_on_its_own_column(book, click, paste, stored):
    page = book([job("A")])
    click(page.jobs, 0, 0)
    paste("Part\tOrder\nHub\tW1")
    assert stored() == [job("W1", part="Hub")]
    click(page.jobs, 0, place(page.jobs, "part"))
    paste("Part\nRim")
    assert stored() == [job("W1", part="Rim")]


def test_a_routing_goes_to_the_jobs_of_its_part(book, click, keys, stored, window):
    page = book([job("A", part="P"), job("B", part="P", quantity=5), job("C", part="Q"), job("D")])
    assert not page.share.isVisible()
    click(page.steps, 0, place(page.steps, "time"))
    keys("7", "<Return>")
    assert page.share.text() == "Apply to 1 other job of this part"
    QTest.mouseClick(page.share, Qt.MouseButton.LeftButton)
    assert stored()[1:] == [job("B", 7, part="P", quantity=5), job("C", part="Q"), job("D")]
    assert not page.share.isVisible()
    window.session.undo_stack.undo()
    assert [each["operations"][0]["time"] for each in stored()] == [7, 1, 1, 1]


def test_a_whole_fee_curve_is_edited_in_a_dialog(book, click, stored, dialog_of, shown):
    page = book([job("A", due=4, late_penalty=30)])
    page.jobs.view.commands["curve"].trigger()
    dialog = dialog_of(QDialog)
    editor = dialog.findChild(CurveEditor)
    assert dialog.focusWidget() is editor.rate
    editor.choices["stretches"].click()
    dialog.reject()
    assert stored()[0]["late_penalty"] == {"rates": [[0, 30]]}
    assert shown(page.jobs, place(page.jobs, "late_penalty")) == ["Curve"]


def test_a_fee_curve_fills_down(book, click, keys, stored):
    curve = {"fixed": 100, "rates": [[0, 5]]}
    page = book([job("A", due=4, late_penalty=curve), job("B", due=5)])
    click(page.jobs, 1, place(page.jobs, "late_penalty"))
    keys("<Ctrl+D>")
    assert stored()[1]["late_penalty"] == curve


def test_the_jobs_take_the_full_width_until_an_operation_is_wanted(book, window):
    page = book([job("A", "long", due=4)])
    page.widen.click()
    assert not page.steps.isVisible()
    window.workbench.faults.go_to(0)
    assert page.steps.isVisible() and cursor(page.steps) == (0, "time")


@pytest.mark.parametrize(
    "wrong", [{"due": "soon"}, {"after": ["Nut"]}, {"after": [7]}, {"after": ["B"]}, {"part": 7}]
)
def test_a_fault_leads_to_its_cell(book, window, wrong):
    page = book([job("A"), job("B", **wrong)])
    page.show_all.click()
    window.workbench.faults.go_to(0)
    assert window.focusWidget() is page.jobs.view and cursor(page.jobs) == (1, *wrong)
    assert page.jobs.status.property("role") == "bad"


def test_the_terms_lead_to_due_dates_and_then_need_no_deadline(book, page, keys, settle, stored):
    book([job("A")], calendar=CALENDAR)
    terms = page("terms")
    assert not terms.deadline.optional.isVisible()
    terms.deadline.to_due_dates.click()
    keys("2027-03-02", "<Return>")
    settle()
    assert page("terms").deadline.optional.isVisible()
    terms.calendar.remove.click()
    assert stored()[0]["due"] == 16


def test_the_soonest_end_counts_parts_and_waits(book, page, settle):
    part = {"name": "A", "operations": [{"station": "S", "time": 2, "wait": 5}]}
    book([job("Set", 3, after=["A"]), part])
    terms = page("terms")
    settle()
    assert '"Set", cannot end before 10' in terms.deadline.hint.text()


def test_the_investment_terms_unfold_and_leave_nothing_when_cleared(
    book, page, keys, settle, window
):
    book([job("A")])
    terms = page("terms").project.investment
    assert not terms.fields["years"].isVisible()
    terms.fold.click()
    keys("2", "<Tab>", "10 %", "<Tab>", "10", "<Return>")
    settle()
    # 1 / 1.1 + 1 / 1.21 = 1.7355
    assert "counts 1.74 times, and an order book's costs 17.36 times" in terms.summary.text()
    for field in terms.fields.values():
        field.take_focus()
        keys("<Del>", "<Return>")
    assert "investment" not in window.session.document


def test_a_fault_of_the_investment_leads_to_its_field(book, page, window):
    book([job("A")], investment={"repeats": 0})
    window.workbench.faults.go_to(0)
    assert window.focusWidget() is page("terms").project.investment.fields["repeats"]
