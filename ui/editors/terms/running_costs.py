"""Every machine's running cost in a list, beside the editor of the chosen one."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from machsel.editing.edits import value_at
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
from machsel.text import tr

from ...common.plain import label
from ...common.theme import MARGIN
from ...session import Session
from ..curve.editor import CurveEditor
from ..curve.field import as_text
from ..curve.shapes import checked, in_words
from ..form import FormPart, card
from ..sheet.columns import Column
from ..sheet.model import SheetModel
from ..sheet.table import SheetTable

_KEY = "running_cost"


class RunningCosts(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.table = self._make_table()
        self._machine = label(role="heading", wrap=True)
        self.editor = CurveEditor(session, ("machines", 0, _KEY))
        self.empty = label(
            tr("Add machines to the catalog, and give each its cost of running here."), "muted"
        )
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        chosen = QVBoxLayout()
        chosen.addWidget(self._machine)
        chosen.addWidget(self.editor, 1)
        self._body = QWidget()
        row = QHBoxLayout(self._body)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(MARGIN)
        row.addWidget(self.table, 1)
        row.addLayout(chosen, 2)
        layout = card(self, tr("Running costs"))
        layout.addWidget(self._body, 1)
        layout.addWidget(self.empty, 1)

    def refresh(self) -> None:
        self.table.sheet.refresh()
        count = self.table.sheet.total
        self._turn_editor()
        self._body.setVisible(count > 0)
        self.empty.setVisible(count == 0)

    def reveal(self, path: KeyPath) -> None:
        self.refresh()
        self.table.reveal(path, focus=False)
        self.editor.reveal(path)

    def _make_table(self) -> SheetTable:
        columns = [
            Column("name", tr("Machine"), read=_name),
            Column(_KEY, tr("Running cost"), read=_cost_in_words),
        ]
        model = SheetModel(self.session, columns, ("machines",))
        model.grows = False
        table = SheetTable(model)
        table.setAccessibleName(tr("Running costs"))
        table.setSelectionBehavior(SheetTable.SelectionBehavior.SelectRows)
        table.setMinimumWidth(260)
        table.selectionModel().currentRowChanged.connect(self._turn_editor)
        return table

    @Slot()
    def _turn_editor(self) -> None:
        path = self.table.current_path() or ("machines", 0)
        self._machine.setText(_name(self.table.sheet.document, path))
        self.editor.set_path((*path, _KEY))


def _name(document: Document, path: KeyPath) -> str:
    return as_text(value_at(document, (*path, "name")))


def _cost_in_words(document: Document, path: KeyPath) -> str:
    stored = value_at(document, (*path, _KEY))
    if curve := checked(stored):
        return in_words(curve, document)
    return tr("Has an error") if isinstance(stored, dict) else as_text(stored) or "–"
