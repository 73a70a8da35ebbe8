"""What was read, and the list of errors, assumptions and skipped rows."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, Qt, Signal, Slot
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QTableView, QVBoxLayout

from machsel.model.faults import Fault
from machsel.text import tr, trn

from ..common.icons import icon
from ..common.plain import label, set_role
from ..common.theme import GAP
from .cells import Index, Role
from .outcome import Outcome

_ROOT = QModelIndex()
_ROWS_IN_SIGHT = 30


class Findings(QFrame):
    def __init__(self) -> None:
        super().__init__()
        set_role(self, "card")
        self.verdict = label(tr("Reading…"), "title", wrap=True)
        self.summary = label(wrap=True)
        self.faults_left = label("", "warning", wrap=True)
        self.counts = label("", "muted", wrap=True)
        self.list = _List()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 10, GAP, GAP)
        layout.setSpacing(GAP)
        for line in (self.verdict, self.summary, self.faults_left, self.counts):
            # A long name is cut off rather than widening the dialog.
            line.setMinimumWidth(1)
            layout.addWidget(line)
        layout.addWidget(self.list, 1)

    def show_outcome(self, outcome: Outcome) -> None:
        errors, skipped = outcome.error_count, len(outcome.reading.skipped)
        notes = len(outcome.findings) - errors - skipped
        if outcome.project:
            self.verdict.setText(tr("Ready to import"))
            self.summary.setText("\n".join(outcome.totals))
        else:
            self.verdict.setText(trn("{n} error", "{n} errors", errors))
            self.summary.setText(
                tr("Correct how the sheet is read, or mend it and import it again.")
            )
        set_role(self.summary, "heading" if outcome.project else "")
        faults = len(outcome.project.validation.errors) if outcome.project else 0
        self.faults_left.setVisible(faults > 0)
        self.faults_left.setText(
            trn(
                "The project will have {n} fault to mend before it can be solved.",
                "The project will have {n} faults to mend before it can be solved.",
                faults,
            )
        )
        counts = [trn("{n} note", "{n} notes", notes)] if notes else []
        if skipped:
            counts.append(trn("{n} skipped row", "{n} skipped rows", skipped))
        self.counts.setText(" · ".join(counts))
        self.counts.setVisible(bool(counts))
        self.list.lines.show(outcome)
        self.list.fit_rows()


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


class _List(QTableView):
    """A table lays out only the rows in sight, where a list would measure them all."""

    chosen = Signal(Fault)

    def __init__(self) -> None:
        super().__init__(showGrid=False)
        self.lines = _Lines(self)
        self.setModel(self.lines)
        self.setAccessibleName(tr("Errors, notes and skipped rows"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().sectionResized.connect(self.fit_rows)
        self.verticalScrollBar().valueChanged.connect(self.fit_rows)
        self.selectionModel().currentChanged.connect(self._choose)
        self.clicked.connect(self._choose)

    @Slot()
    def fit_rows(self) -> None:
        top, total = max(0, self.rowAt(0)), self.lines.rowCount()
        for row in range(top, min(top + _ROWS_IN_SIGHT, total)):
            self.setRowHeight(row, self.sizeHintForRow(row) + GAP)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_rows()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # On a line, Enter means "show me", and must not import.
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid():
            self.chosen.emit(self.lines.findings[index.row()])


class _Lines(QAbstractListModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.findings: tuple[Fault, ...] = ()
        self._errors = self._first_skipped = 0

    def show(self, outcome: Outcome) -> None:
        self.beginResetModel()
        self.findings, self._errors = outcome.findings, outcome.error_count
        self._first_skipped = len(self.findings) - len(outcome.reading.skipped)
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.findings)

    def data(self, index: Index, role: int = 0) -> Any:
        row = index.row()
        if role == Role.DisplayRole:
            # Without a doubt's flag: here the choices above the preview settle it.
            finding = self.findings[row]
            return _capitalised(str(Fault(finding.place, finding.cause)))
        if role == Role.DecorationRole:
            if row < self._errors:
                return icon("error", "bad")
            return icon("info", "accent") if row < self._first_skipped else icon("remove", "muted")
        return None
