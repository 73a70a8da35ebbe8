"""What was read and what is in doubt: totals, questions, errors, assumptions and notes."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QSize, Qt, Signal, Slot
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QTableView, QToolButton, QVBoxLayout

from machsel.editing.sentences import as_sentence, placed
from machsel.model.faults import Fault
from machsel.text import tr, trn

from ..common.icons import icon
from ..common.plain import label, set_role
from ..common.theme import GAP
from .cells import Index, Role
from .draft import Draft
from .outcome import Outcome
from .questions import Questions

_ROOT = QModelIndex()
_ROWS_IN_SIGHT = 30
_LEAST_LIST = 90


class Findings(QFrame):
    """Only harmless notes and skipped rows fold away."""

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        set_role(self, "card")
        self._outcome: Outcome | None = None
        self.verdict = label(tr("Reading…"), "title", wrap=True)
        self.summary = label(wrap=True)
        self.faults_left = label("", "warning", wrap=True)
        self.questions = Questions(draft)
        self.questions.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.list = _List()
        self.unfold = QToolButton()
        self.unfold.setCheckable(True)
        self.unfold.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.unfold.toggled.connect(self._unfold)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 10, GAP, GAP)
        layout.setSpacing(GAP)
        for line in (self.verdict, self.summary, self.faults_left):
            # A long name is cut off rather than widening the dialog.
            line.setMinimumWidth(1)
            layout.addWidget(line)
        layout.addWidget(self.questions, 100)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.unfold)
        self.faults_left.hide()
        self.unfold.hide()

    def show_outcome(self, outcome: Outcome) -> None:
        self._outcome = outcome
        self.verdict.setText(_verdict(outcome))
        if not outcome.errors:
            self.summary.setText("\n".join(outcome.totals))
        else:
            self.summary.setText(
                tr("Correct how the sheet is read, or fix the sheet and import it again.")
            )
        set_role(self.summary, "heading" if outcome.project else "")
        faults = len(outcome.project.validation.errors) if outcome.project else 0
        self.faults_left.setVisible(faults > 0)
        self.faults_left.setText(
            trn(
                "The project will have {n} error to fix before it can be solved.",
                "The project will have {n} errors to fix before it can be solved.",
                faults,
            )
        )
        self.questions.show_questions(outcome.reading.questions)
        counts = [trn("{n} note", "{n} notes", len(outcome.notes))] if outcome.notes else []
        if skipped := len(outcome.reading.skipped):
            counts.append(trn("{n} skipped row", "{n} skipped rows", skipped))
        self.unfold.setText(" · ".join(counts))
        self.unfold.setVisible(bool(counts))
        self._list_lines()

    def _list_lines(self) -> None:
        self.unfold.setIcon(icon("down" if self.unfold.isChecked() else "next"))
        if self._outcome:
            self.list.show_lines(self._outcome, self.unfold.isChecked())

    @Slot()
    def _unfold(self) -> None:
        above = self.list.lines.rowCount()
        self._list_lines()
        self.list.scrollTo(self.list.lines.index(above))


def _verdict(outcome: Outcome) -> str:
    if outcome.errors:
        return trn("{n} error", "{n} errors", len(outcome.errors))
    if waiting := len(outcome.reading.open_questions):
        return trn("{n} question to answer", "{n} questions to answer", waiting)
    if outcome.assumptions:
        return trn("{n} assumption to check", "{n} assumptions to check", len(outcome.assumptions))
    return tr("Ready to import")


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

    def show_lines(self, outcome: Outcome, with_notes: bool) -> None:
        self.lines.show(outcome, with_notes)
        self.setFocusPolicy(
            Qt.FocusPolicy.StrongFocus if self.lines.findings else Qt.FocusPolicy.NoFocus
        )
        self.fit_rows()
        self.updateGeometry()

    def minimumSizeHint(self) -> QSize:
        """However many questions there are, its first lines stay in sight."""
        return QSize(0, _LEAST_LIST if self.lines.findings else 0)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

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
        self.findings: list[Fault] = []
        self._icons: list[tuple[str, str]] = []
        self._first_skipped = 0

    def show(self, outcome: Outcome, with_notes: bool) -> None:
        groups = {("error", "bad"): outcome.errors, ("warning", "warning"): outcome.assumptions}
        if with_notes:
            groups |= {
                ("info", "accent"): outcome.notes,
                ("remove", "muted"): outcome.reading.skipped,
            }
        self.beginResetModel()
        self.findings = [fault for faults in groups.values() for fault in faults]
        self._icons = [look for look, faults in groups.items() for _ in faults]
        self._first_skipped = sum(map(len, (outcome.errors, outcome.assumptions, outcome.notes)))
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.findings)

    def data(self, index: Index, role: int = 0) -> Any:
        row = index.row()
        if role == Role.DisplayRole:
            # Without a doubt's flag: here the choices above the preview settle it.
            finding = self.findings[row]
            if row >= self._first_skipped:
                words = tr(
                    "{place} was skipped ({cause})", place=finding.place, cause=finding.cause
                )
                return as_sentence(words)
            return placed(finding)
        return icon(*self._icons[row]) if role == Role.DecorationRole else None
