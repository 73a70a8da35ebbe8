"""An order book's answer in the window, on shops small enough to work out by hand."""

import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from machsel.solver.settings import Settings
from machsel.ui.results.answer.ways_out import RateDialog
from machsel.ui.results.orders.listing import COLUMNS, JOB, PART
from machsel.ui.session import Step

SAW = {"name": "Saw", "station": "Sawing", "cost": 30000, "owned": 1}
# Monday 1 March 2027, eight hours a day.
CALENDAR = {
    "start": "2027-03-01",
    "shifts": [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": "14:00"}],
}


def job(name, *times, **more):
    return {"name": name, "operations": [{"station": "Sawing", "time": t} for t in times], **more}


# The releases leave one schedule worth having: it completes the jobs at 4, 10, 12.5 and 14.5.
BOOK = [
    job("Order 10", 1, 3, due=5, customer="=Acme"),
    job("Order 9", 6, release=4, due=7, late_penalty=20, customer="Bolt & Co"),
    job("Order 11", 2.5, release=10, due=12.5),
    job("Stock", 2, release=12.5),
]
# The first was due before the start, and the second can be on time only if it goes first.
OVERDUE = [job("Old", 9.5, due="2027-02-20"), job("New", 2, release=9.5, due="2027-03-05")]


@pytest.fixture
def solved(window, open_project, page, settle):
    def solve(jobs, **more):
        open_project({"version": 2, "currency": "EUR", "machines": [SAW], "jobs": jobs, **more})
        window.commands["solve"].trigger()
        settle()
        return page("plan")

    return solve


def lines(view):
    model = view.model
    return [[model.index(r, c).data() for c in COLUMNS] for r in range(model.rowCount())]


def test_the_answer_counts_the_orders_and_says_what_is_a_present_value(solved):
    answer = solved(BOOK, investment={"years": 2, "interest": 10, "repeats": 4}).answer
    assert answer.finish.text() == (
        '2 of 3 orders are on time. The worst lateness is 3 h, for "Order 9".'
    )
    # 60 × 4 × 1.7355
    assert answer.total.text() == "Total cost in present value:\n416.52 EUR"
    assert [row.name for row in answer.costs.rows] == ["Late fees", "Total"]
    assert answer.costs.rows[-1].tip[0] == (
        "These are present values, over 2 years at 10% interest: a sum per order book counts "
        "× 6.942, as 4 make a year."
    )
    assert answer.ways_out.isHidden()


def test_orders_are_listed_sorted_filtered_and_copied(solved, turn_to, settle):
    solved(BOOK)
    view = turn_to("orders")
    assert lines(view)[:3] == [
        ["Order 9", "Bolt & Co", "", "7 h", "10 h", "3 h late", "60 EUR"],
        ["Order 11", "", "", "12 h 30 min", "12 h 30 min", "0 h spare", ""],
        ["Order 10", "=Acme", "", "5 h", "4 h", "1 h spare", ""],
    ]
    assert lines(view)[3][:4] == ["Stock", "", "", ""]
    assert view.table.isColumnHidden(PART)
    view.table.sortByColumn(JOB, Qt.SortOrder.AscendingOrder)
    settle()
    assert [line[JOB] for line in lines(view)] == ["Order 9", "Order 10", "Order 11", "Stock"]
    view.filter.setText("acme")
    settle()
    view.copy_button.click()
    settle()
    assert view.counter.text() == "1 of 4 jobs"
    assert QApplication.clipboard().text().splitlines() == [
        "Job\tCustomer\tPart\tDue [h]\tCompletion [h]\tLateness [h]\tFee",
        "Order 10\t'=Acme\t\t5\t4\t-1\t0",
    ]


def test_the_selection_is_shared(window, solved, turn_to):
    solved(BOOK)
    view, selection = turn_to("orders"), window.session.selection
    selection.select(Step("Order 10", 1))
    assert (view.table.currentIndex().row(), selection.current) == (2, ("Order 10", 1))
    view.table.selectRow(0)
    assert selection.current == ("Order 9", 1)
    view.table.selectRow(2)
    assert selection.current == ("Order 10", 2)


def test_only_due_dates_bring_the_tab(window, solved, settle):
    plan = solved([job("A", 1)], deadline=5)
    tab = plan.views.indexOf(plan.orders)
    assert not plan.tabs.isTabVisible(tab)
    window.session.edit("Due", window.session.document | {"jobs": [job("A", 1, due=3)]})
    settle()
    assert plan.tabs.isTabVisible(tab)
    assert plan.answer.finish.text().startswith(
        'The order is on time. The least slack is 2 h, for "A". The work ends at 1 h'
    )


def test_an_overdue_order_is_named_and_its_date_can_be_moved(window, solved, turn_to, settle):
    plan, session = solved(OVERDUE, calendar=CALENDAR), window.session
    assert plan.answer.headline.text() == "The dates cannot all be kept"
    assert plan.answer.proof.text().count('"Old"') == 1 and "9 h 30 min" in plan.answer.proof.text()
    assert plan.no_plan.isVisible() and plan.gantt.chart.bars is not None
    assert lines(turn_to("orders"))[0][3:6] == ["Sat 20 Feb", "Tue 2 Mar 07:30", "9 h 30 min late"]

    plan.answer.ways_out.move_dates.click()
    settle()
    assert [each["due"] for each in session.document["jobs"]] == ["2027-03-02", "2027-03-05"]
    assert plan.answer.finish.text().startswith("All 2 orders are on time.")
    assert plan.no_plan.isHidden() and plan.answer.ways_out.isHidden()
    moved = '"on time" is by a moved date for 1 order: "Old" was due Sat 20 Feb 2027'
    assert plan.answer.assumptions.text.text() == f"• {moved}"
    assert session.as_assumed(session.problem).assumptions == (moved,)

    session.undo_stack.undo()
    settle()
    assert session.document["jobs"] == OVERDUE
    assert plan.answer.ways_out.isVisible() and plan.answer.assumptions.isHidden()


def test_an_overdue_order_can_be_given_a_fee(window, solved, dialog_of, settle):
    plan = solved(OVERDUE, calendar=CALENDAR)
    assert plan.answer.ways_out.isVisible()
    plan.answer.ways_out.add_fee.click()
    dialog = dialog_of(RateDialog)
    assert dialog.field.text() == "30"
    for bad in ("0", "-4", "much", "1,200"):
        dialog.field.setText(bad)
        assert dialog.remark.text() and not dialog.confirm.isEnabled()
    dialog.field.setText("12,5")
    dialog.confirm.click()
    settle()
    assert [each.get("late_penalty") for each in window.session.document["jobs"]] == [12.5, None]
    assert plan.answer.total.text() == "Total cost: 118.75 EUR"


def test_missed_dates_are_saved_and_offered_again(window, solved, settle):
    plan = solved(OVERDUE, calendar=CALENDAR)
    window.commands["save"].trigger()
    settle()
    path = window.session.path
    assert json.loads(path.read_text(encoding="utf-8"))["plan"]["status"] == "infeasible"
    window.projects.open(path)
    settle()
    assert plan.answer.headline.text() == "The dates cannot all be kept"
    assert plan.answer.ways_out.isVisible()
    plan.answer.ways_out.move_dates.click()
    settle()
    assert window.session.plans.best.plan.found


def test_the_tabs_take_the_room_of_a_caption_rather_than_scroll(window, solved, settle):
    plan = solved(BOOK)
    window.solver.start(Settings(method="climb", iterations=200, threads=1))
    settle()
    assert all(map(plan.tabs.isTabVisible, range(plan.tabs.count())))
    assert plan.tabs.width() >= plan.tabs.sizeHint().width()
