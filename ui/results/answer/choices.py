"""Which plan the page shows: the best, the one beside it, or an earlier answer."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QMenu, QPushButton, QRadioButton, QVBoxLayout, QWidget

from machsel.analysis.dates import deadline_text, end_text
from machsel.text import money, tr

from ...common.icons import icon
from ...common.plain import menu_text
from ...session import Session, Shown


class PlanChoice(QWidget):
    """Hidden unless a plan stands beside the best."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._plans = session.plans
        self.best, self.beside = QRadioButton(), QRadioButton()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for button in (self.best, self.beside):
            button.setMinimumWidth(1)
            column.addWidget(button)
        self.beside.toggled.connect(self._plans.look_beside)
        self._plans.changed.connect(self._refresh)
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        best, beside = self._plans.best, self._plans.beside
        self.setVisible(beside is not None)
        if best and beside:
            walks = {"climb": tr("Climb"), "hiker": tr("Hiker")}
            name = walks.get(beside.plan.method if beside.plan.walk else "", tr("Your choice"))
            self.best.setText(f"{tr('Best known')}: {_value(best)}")
            self.beside.setText(f"{name}: {_value(beside)}")
            (self.beside if self._plans.shown is beside else self.best).setChecked(True)


class HistoryButton(QPushButton):
    """Hidden unless there is another answer than the best."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(icon("recent"), tr("Earlier answers"), parent)
        self._session = session
        self.answers = QMenu(self)
        self.setMenu(self.answers)
        self.answers.aboutToShow.connect(self._list)
        session.plans.changed.connect(self._refresh)
        session.work.solving_changed.connect(self._refresh)
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        plans = self._session.plans
        self.setVisible(plans.out_of_date or any(e.shown is not plans.best for e in plans.history))
        self.setEnabled(not self._session.work.solving)

    @Slot()
    def _list(self) -> None:
        plans = self._session.plans
        self.answers.clear()
        for answer in plans.history:
            shown = answer.shown
            text = f"{answer.time:%H:%M}   {_question(shown)}: {_value(shown)}"
            action = self.answers.addAction(text)
            action.setEnabled(shown is not plans.best or plans.out_of_date)
            action.triggered.connect(lambda _=False, answer=answer: plans.bring_back(answer))


def _question(shown: Shown) -> str:
    deadline = shown.problem.deadline
    if shown.plan.objective == "makespan":
        return tr("Soonest finish")
    if deadline is None:
        return tr("Due dates")
    return tr("Deadline {deadline}", deadline=deadline_text(shown.problem))


def _value(shown: Shown) -> str:
    problem, value = shown.problem, shown.plan.value
    if value is None:
        return tr("no plan")
    is_cost = shown.plan.objective == "cost"
    return menu_text(money(value, problem.currency) if is_cost else end_text(problem, value))
