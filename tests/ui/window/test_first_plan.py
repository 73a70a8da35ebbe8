"""A newcomer's whole way, by keys and clicks alone."""

from decimal import Decimal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit

from machsel.model.problem import Job, Machine, Operation

CTRL = Qt.KeyboardModifier.ControlModifier
MILL = "<b>Mill</b> & Co"


def test_a_shop_is_built_solved_saved_and_reopened(window, qtbot, settle, wait, page, tmp_path):
    session, guide = window.session, window.workbench.guide

    def click(widget):
        assert widget.isVisible()
        qtbot.mouseClick(widget, Qt.MouseButton.LeftButton)
        settle()

    def write(text):
        for letter in text:
            key = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(letter, letter)
            qtbot.keyClick(QApplication.focusWidget(), key)
            QApplication.processEvents()
        settle()

    def follow(step):
        assert guide.title.text() == step
        click(guide.button)

    click(window.start.new)
    follow("Add the machines")
    click(QApplication.focusWidget())
    write("Milling\nSlow\t100\n")
    click(page("machines").buttons["add_machine"])
    write(f"{MILL}\t150\t2\n")

    follow("Add the jobs")
    write("Shaft\t10\n")
    follow("Add the operations")
    write("Rough\tMilling\t0:30\t1,5\n")

    follow("Set the deadline")
    write("12")
    click(window.buttons["solve"])
    # The slow mill needs 0.5 + 10 × 1.5 = 15.5 h, and the fast one 0.5 + 10 × 0.75 = 8 h.
    answer = "Buy 1 machine"
    assert window.workbench.current == "plan"
    assert page("plan").answer.headline.text() == answer
    document, problem, plan = session.document, session.problem, session.plans.shown.plan
    assert problem.deadline == 12
    assert problem.machines == (
        Machine("Slow", "Milling", Decimal(100), available=999),
        Machine(MILL, "Milling", Decimal(150), speed=Decimal(2), available=999),
    )
    rough = Operation("Milling", Decimal("1.5"), Decimal("0.5"), name="Rough")
    assert problem.jobs == (Job("Shaft", (rough,), quantity=10),)

    click(window.buttons["save"])
    name = window.findChild(QFileDialog).findChild(QLineEdit, "fileNameEdit")
    name.setText(str(tmp_path / "first"))
    qtbot.keyClick(name, Qt.Key.Key_Return)
    settle()
    assert (session.path, window.isWindowModified()) == (tmp_path / "first.machsel", False)

    with qtbot.waitActive(window):
        window.activateWindow()
    qtbot.keyClick(window, "w", CTRL)
    assert session.document is None
    click(window.start.recent[0])
    wait(lambda: window.workbench.current == "plan")
    settle()
    assert (session.document, session.problem, session.plans.shown.plan) == (
        document,
        problem,
        plan,
    )
    assert page("plan").answer.headline.text() == answer
