"""From nothing to a plan that buys a machine, adds a shift and sends work out."""

from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from machsel.text import tr
from machsel.ui.editors.catalog.details import MachineDetails
from machsel.ui.language.languages import install_language
from machsel.ui.shifts.options_dialog import OptionsDialog

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture(params=["en", "pl"])
def language(program, request):
    install_language(program, request.param)
    yield
    install_language(program, "en")


def test_a_shop_is_built_by_keys_and_clicks(language, window, qtbot, settle, wait, page, dialog_of):
    session = window.session

    def click(widget):
        assert widget.isVisible()
        qtbot.mouseClick(widget, LEFT)
        settle()

    def write(text, into=None):
        if into:
            click(into)
            into.selectAll()
        for letter in text:
            key = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(letter, letter)
            qtbot.keyClick(QApplication.focusWidget(), key)
            QApplication.processEvents()
        settle()

    def on_card(part):
        board = machines.cards.board
        qtbot.mouseClick(board.viewport(), LEFT, pos=board.part_rect(board.current, part).center())

    def have(tenure):
        on_card("tenure")
        menu = QApplication.activePopupWidget()
        (action,) = (each for each in menu.actions() if each.text() == tr(tenure))
        qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
        come_back()

    def come_back():
        window.activateWindow()
        wait(lambda: window.isActiveWindow() and QApplication.focusWidget())
        settle()

    click(window.start.new)
    machines = page("machines")
    click(machines.buttons["first"])
    write("Turning\nOld lathe\n")
    have("We own it")
    click(machines.buttons["add_machine"])
    write("New lathe\n")
    have("To lease")
    write("60000\n")
    click(machines.buttons["add_station"])
    write("Coating\nCoaters Ltd\n")
    have("Supplier")
    write("15\t\t8\n")
    click(machines.buttons["add_station"])
    write("Milling\nMill\n30000\n")
    on_card("more")
    details = window.findChild(MachineDetails)
    wait(details.isActiveWindow)
    write("5000\n", details.fields["resale"])
    qtbot.keyClick(details.add_station, "T")
    write("0,5\n")
    qtbot.keyClick(details.window(), Qt.Key.Key_Escape)
    come_back()
    assert machines.cards.lanes.members == {"Turning": [0, 1, 3], "Coating": [2], "Milling": [3]}

    click(window.workbench.guide.button)
    write("A\nB\nC\n")
    for job, steps in enumerate(["\tTurning\t\t35\n"] * 2 + ["\tMilling\t\t20\n\tCoating\t\t4\n"]):
        window.workbench.reveal(("jobs", job, "operations"))
        write(steps)

    terms = page("terms")
    write("PLN\n", terms.project.fields["currency"])
    click(terms.calendar.presets[0])
    write("2027-03-01\n", terms.calendar.start)
    write("2027-03-05\n", terms.deadline.field)
    click(terms.project.investment.fold)
    write("5\t8%\n")
    click(terms.project.investment.adopt)
    click(terms.patterns.choose)
    wait(dialog_of(OptionsDialog).isActiveWindow)
    write("25\n")
    come_back()
    click(window.buttons["solve"])

    # The old lathe needs 70 h: 40 h more, at 25. Coating is 4 h at 15. A year has 52 such weeks.
    plan = session.plans.shown.plan
    mill = 30000 - Decimal("0.6806") * 5000
    assert plan.cost.total == mill + Decimal("3.9927") * 52 * (1000 + 60)
    assert plan.shift_options == (("Old lathe", 1, tr("Two shifts")),)
    page("machines")
    settle()
    loads = machines.cards.lanes.loads
    # The plan may idle, but it ends by Friday night, when the lathe has been open for 80 h.
    assert 70 / 80 <= loads["Old lathe"].shares[0] <= 1
    assert (len(loads["Coaters Ltd"].units), loads["Coaters Ltd"].shares) == (1, [])
    assert machines.cards.lanes.note(0).text == f"1 × {tr('Two shifts')}"
    assert terms.calendar.summary.text().endswith("06:00.")
    assert loads["Mill"].choice == tr("Buy {n}", n=1)
