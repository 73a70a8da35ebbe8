from PySide6.QtCore import Qt

from machsel.editing.edits import with_value


def faulty(job_count):
    step = {"station": "Milling", "time": "long"}
    return {
        "deadline": 12,
        "machines": [{"name": "Mill", "station": "Milling", "cost": -1}],
        "jobs": [{"name": f"J{n}", "operations": [step]} for n in range(job_count)],
    }


def badges(window):
    buttons = window.workbench.navigation.buttons
    return {key: each.badge.text() for key, each in buttons.items() if each.badge.isVisible()}


def test_a_click_on_one_of_thousands_of_faults_leads_to_its_cell(
    window, open_project, qtbot, settle
):
    open_project(faulty(3000))
    panel = window.workbench.faults
    assert panel.title.text() == "3\xa0001 errors"
    assert badges(window) == {"machines": "1", "jobs": "99+"}
    index = panel.view.model().index(2001, 0)
    panel.view.scrollTo(index)
    spot = panel.view.visualRect(index).center()
    qtbot.mouseClick(panel.view.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    qtbot.keyClick(window.focusWidget(), "7")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    settle()
    assert window.session.document["jobs"][2000]["operations"][0]["time"] == 7
    assert panel.title.text() == "3\xa0000 errors"


def test_f8_skips_no_fault_as_they_are_mended(window, open_project, qtbot, settle):
    open_project(faulty(2))
    session, panel, seen = window.session, window.workbench.faults, []
    panel.chosen.connect(lambda fault: seen.append(fault.path))
    for _ in range(3):
        qtbot.keyClick(window, Qt.Key.Key_F8)
        session.edit("Mend", with_value(session.document, seen[-1], 1))
        settle()
    assert seen == [
        ("machines", 0, "cost"),
        *(("jobs", n, "operations", 0, "time") for n in (0, 1)),
    ]
    assert (panel.isVisible(), badges(window)) == (False, {})
