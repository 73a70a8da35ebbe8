"""The table with a column for each scenario, and the window that shows one's plan."""

import textwrap
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QDialog, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from machsel.analysis.answer import finish_sentence
from machsel.analysis.scenarios.outcomes import Outcome
from machsel.analysis.scenarios.table import Row, notes
from machsel.analysis.worth import worth
from machsel.text import tr

from ...common.plain import label
from ...results.gantt.panel import GanttPanel
from ...results.view import Subject
from ...session import Session
from ..frame import show_rows

# Thin enough to lie on either theme's ground.
_TINT = QColor(230, 159, 0, 50)
_NARROWEST, _WIDEST = 150, 280
_TITLE_LETTERS = 36


class Grid(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Scenarios side by side"))
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.verticalHeader().setHighlightSections(False)

    def fill(self, names: Sequence[str], rows: Sequence[Row], current: int) -> None:
        self.clear()
        self.setColumnCount(len(names))
        self.setRowCount(len(rows))
        self.setHorizontalHeaderLabels(names)
        self.setVerticalHeaderLabels([textwrap.fill(row.title, _TITLE_LETTERS) for row in rows])
        bold = self.font()
        bold.setBold(True)
        for at, row in enumerate(rows):
            for column, cell in enumerate(row.cells):
                item = QTableWidgetItem(cell.text)
                if cell.differs:
                    item.setFont(bold)
                    item.setBackground(_TINT)
                self.setItem(at, column, item)
        for column in range(len(names)):
            width = min(_WIDEST, self.sizeHintForColumn(column) + 12)
            heading = self.horizontalHeader().sectionSizeHint(column)
            self.setColumnWidth(column, max(_NARROWEST, width, heading))
        self.resizeRowsToContents()
        show_rows(self)
        self.setCurrentCell(0, min(current, len(names) - 1))


class PlanDialog(QDialog):
    """Apart from the Plan page, so that a scenario's plan is never taken for the project's."""

    def __init__(self, parent: QWidget, session: Session, outcome: Outcome) -> None:
        super().__init__(parent)
        problem, plan = outcome.problem, outcome.plan
        assert problem and plan and outcome.total is not None
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Plan of {name}", name=outcome.scenario.name))
        total = tr("The total cost is {total}.", total=worth(problem, outcome.total))
        if outcome.scenario.require:
            total += " " + tr(
                "It includes {price} for required units, which the chart shows as owned.",
                price=worth(problem, outcome.required_cost),
            )
        self.summary = label(
            " ".join([total, finish_sentence(problem, plan), *notes(outcome)]), wrap=True
        )
        self.gantt = GanttPanel(session)
        self.gantt.set_subject(Subject(problem, plan.schedule, shift_options=plan.shift_options))
        column = QVBoxLayout(self)
        column.addWidget(self.summary)
        column.addWidget(self.gantt, 1)
        self.resize(1100, 600)
