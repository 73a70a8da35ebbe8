from PySide6.QtWidgets import QLabel, QPushButton

# The old saw is 5 h late, for 2,000 a year. The new one costs 3,000 and is on time.
SHOP = {
    "version": 2,
    "deadline": 5,
    "late_penalty": 100,
    "investment": {"years": 4, "repeats": 4},
    "machines": [
        {"name": "Old saw", "station": "Sawing", "cost": 1, "owned": 1},
        {"name": "<b>New</b>", "station": "Sawing", "cost": 3000, "speed": 2},
    ],
    "jobs": [{"name": "Bar", "quantity": 10, "operations": [{"station": "Sawing", "time": 1}]}],
}
ANSWER = (
    "An outlay of 3 000 pays back in 18 months, and beats buying nothing by 5 000 in present value."
)


def test_the_case_is_made_saved_and_goes_stale(window, open_project, page, settle):
    open_project(SHOP)
    session, tab = window.session, page("decide").show_tab("case")
    tab.strip.run_button.click()
    settle()
    assert tab.frame.sentence.text().split() == ANSWER.split()
    assert session.plans.shown.plan.cost.total == 3000
    shown = [each.text() for each in tab.sheet.findChildren(QLabel) if each.isVisible()]
    assert any("Bar (5 h late)" in text for text in shown)
    assert not tab.frame.method.text.isVisible()
    tab.frame.method.button.click()
    assert tab.frame.method.text.isVisible()
    made, path = session.plans.current_finding("case").result, session.path

    window.commands["save"].trigger()
    settle()
    window.projects.new()
    settle()
    assert tab.sheet is None
    window.projects.open(path)
    settle()
    assert session.plans.current_finding("case").result == made
    assert tab.frame.sentence.text().split() == ANSWER.split()

    session.edit("Later", {**session.document, "deadline": 10})
    settle()
    assert tab.strip.note.text() == "Out of date: the project has changed since."
    assert not tab.sheet.isEnabled()


def test_a_project_with_no_dates_says_what_it_needs(open_project, page):
    open_project({key: SHOP[key] for key in ("machines", "jobs")})
    tab = page("decide").show_tab("case")
    assert not tab.strip.run_button.isEnabled()
    assert tab.strip.note.text() == "The case needs a deadline or due dates."


def test_a_case_with_no_payback_says_what_it_lacks(window, open_project, page, settle):
    open_project({"deadline": 5, "machines": SHOP["machines"][1:], "jobs": SHOP["jobs"]})
    tab = page("decide").show_tab("case")
    tab.strip.run_button.click()
    settle()
    said = " ".join(each.text() for each in tab.findChildren(QLabel) if each.isVisible())
    assert "add a supplier for Sawing. To get a payback, say over how many years" in said
    (button,) = (each for each in tab.findChildren(QPushButton) if "years" in each.text())
    button.click()
    assert window.workbench.current == "terms"
    assert page("terms").project.investment.fields["years"].isVisible()
