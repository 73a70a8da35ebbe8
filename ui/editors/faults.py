"""The list of all that is wrong with the project. Choosing a fault leads to its cell."""

from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
    Signal,
    Slot,
)
from PySide6.QtWidgets import QFrame, QHBoxLayout, QTableView, QToolButton, QVBoxLayout

from machsel.editing.sentences import sentence
from machsel.model.faults import Fault
from machsel.model.validation import Document
from machsel.text import tr, trn

from ..common.icons import icon
from ..common.plain import label, set_role, tooltip
from ..common.theme import GAP
from ..session import Session

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_ROWS_IN_SIGHT = 30


def faults_of(session: Session) -> tuple[Fault, ...]:
    """Errors first. Having no jobs yet is left to the guide: a new project is not at fault."""
    if session.validation is None:
        return ()
    warnings = (each for each in session.validation.warnings if each.path != ("jobs",))
    return (*session.validation.errors, *warnings)


def count_text(errors: int, warnings: int) -> str:
    parts = [trn("{n} error", "{n} errors", errors)] if errors else []
    if warnings:
        parts.append(trn("{n} warning", "{n} warnings", warnings))
    return ", ".join(parts) or tr("No errors")


def fault_icon_name(warning: bool) -> tuple[str, str]:
    return ("warning", "warning") if warning else ("error", "bad")


class FaultsPanel(QFrame):
    chosen = Signal(Fault)

    def __init__(self, session: Session) -> None:
        super().__init__()
        set_role(self, "card")
        self._session = session
        self._model = _FaultsModel(self)
        self.title = label("", "heading")
        self.view = view = _WrappingList()
        view.setTabKeyNavigation(False)
        view.setAccessibleName(tr("Errors and warnings"))
        view.setFrameShape(QFrame.Shape.NoFrame)
        view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        view.setModel(self._model)
        view.verticalHeader().hide()
        view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + GAP)
        view.horizontalHeader().hide()
        view.horizontalHeader().setStretchLastSection(True)
        close = QToolButton()
        close.setIcon(icon("close"))
        close.setToolTip(tooltip(tr("Hide the list")))
        close.setAccessibleName(tr("Hide the list"))

        top = QHBoxLayout()
        top.addWidget(self.title)
        top.addSpacing(GAP)
        top.addWidget(label(tr("Click one to go to it, or press F8 for the next."), "muted"), 1)
        top.addWidget(close)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 4, 4, 4)
        layout.setSpacing(0)
        layout.addLayout(top)
        layout.addWidget(view)

        close.clicked.connect(self.hide)
        view.clicked.connect(self._choose)
        view.activated.connect(self._choose)
        session.problem_changed.connect(self._show_faults)
        self.hide()

    def go_to_next(self) -> None:
        if count := self._model.rowCount():
            self.go_to((self.view.currentIndex().row() + 1) % count)

    def go_to(self, row: int) -> None:
        self.show()
        self.view.setCurrentIndex(self._model.index(row, 0))
        self._choose(self.view.currentIndex())

    @Slot(QModelIndex)
    def _choose(self, index: QModelIndex) -> None:
        self.chosen.emit(self._model.faults[index.row()])

    @Slot()
    def _show_faults(self) -> None:
        if not self._session.validated:
            return
        faults, row = faults_of(self._session), self.view.currentIndex().row()
        before = self._model.faults
        scrolled = self.view.verticalScrollBar().value()
        self._model.set_faults(faults, self._session.document or {})
        # Once the current fault is mended, the next is the one that has moved into its row.
        if row >= 0 and faults[row : row + 1] != before[row : row + 1]:
            row -= 1
        self.view.setCurrentIndex(self._model.index(row, 0))
        self.view.verticalScrollBar().setValue(scrolled)
        self.view.fit_rows()
        warnings = sum(fault.warning for fault in faults)
        self.title.setText(count_text(len(faults) - warnings, warnings))
        if before and not faults:
            self.hide()


class _WrappingList(QTableView):
    """A table lays out only the rows in sight, where a list would measure them all."""

    def __init__(self) -> None:
        super().__init__(showGrid=False, wordWrap=True)
        self.verticalScrollBar().valueChanged.connect(self.fit_rows)
        self.horizontalHeader().sectionResized.connect(self.fit_rows)

    @Slot()
    def fit_rows(self) -> None:
        top, least = max(0, self.rowAt(0)), self.verticalHeader().defaultSectionSize()
        for row in range(top, min(top + _ROWS_IN_SIGHT, self.model().rowCount())):
            self.setRowHeight(row, max(least, self.sizeHintForRow(row)))


class _FaultsModel(QAbstractTableModel):
    faults: tuple[Fault, ...] = ()
    _document: Document

    def set_faults(self, faults: tuple[Fault, ...], document: Document) -> None:
        self.beginResetModel()
        self.faults, self._document = faults, document
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.faults)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else 1

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        fault = self.faults[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return sentence(fault, self._document)
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(sentence(fault, self._document))
        if role == Qt.ItemDataRole.DecorationRole:
            return icon(*fault_icon_name(fault.warning))
        return None
