"""The tables of an import, a tab each, with the choices and the cells of the one on show."""

from PySide6.QtCore import QSignalBlocker, Qt, Slot
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFrame, QTabBar, QVBoxLayout

from machsel.files.grids import Sheet
from machsel.files.importing import kind_name
from machsel.model.faults import Fault
from machsel.text import tr

from ..common.icons import icon
from ..common.plain import label, menu_text, set_role, tooltip
from ..common.tabs import TAB_STYLE
from ..common.theme import GAP
from .choices import Choices
from .draft import Draft
from .names import role_title
from .outcome import Outcome
from .preview import Preview

_WIDEST_NAME = 200


class Tables(QFrame):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        set_role(self, "card")
        self._sheets: list[Sheet] = []
        self._outcome: Outcome | None = None
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setStyleSheet(TAB_STYLE)
        self.tabs.setElideMode(Qt.TextElideMode.ElideNone)
        self.tabs.setAccessibleName(tr("Tables"))
        self.choices = Choices(draft)
        self.choices.setContentsMargins(GAP, GAP // 2, GAP, GAP // 2)
        self.preview = Preview(draft)
        self.caption = label("", "muted", wrap=True)
        self.caption.setContentsMargins(GAP, 4, GAP, 4)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(3, 3, 3, 1)
        layout.setSpacing(0)
        layout.addWidget(self.tabs)
        layout.addWidget(self.choices)
        layout.addWidget(self.preview, 1)
        layout.addWidget(self.caption)
        self.tabs.currentChanged.connect(self._show_current)

    def show_sheets(self, sheets: list[Sheet]) -> None:
        self._sheets, self._outcome = [sheet for sheet in sheets if sheet.rows], None
        with QSignalBlocker(self.tabs):
            while self.tabs.count():
                self.tabs.removeTab(0)
            for at, sheet in enumerate(self._sheets):
                self.tabs.addTab(self._title(sheet))
                self.tabs.setTabToolTip(at, tooltip(sheet.name))
        self.tabs.setVisible(len(self._sheets) > 1)
        self._show_current()

    def show_outcome(self, outcome: Outcome) -> None:
        is_first, self._outcome = self._outcome is None, outcome
        faulty = {error.path[0] for error in outcome.errors if error.path}
        for at, sheet in enumerate(self._sheets):
            self.tabs.setTabText(at, self._title(sheet))
            self.tabs.setTabIcon(at, icon("error", "bad") if sheet.name in faulty else QIcon())
        if is_first and outcome.table(self._sheets[0].name).kind == "unused":
            self.turn_to(outcome.reading.sheet)
        self._show_current()

    def turn_to(self, name: str) -> bool:
        names = [sheet.name for sheet in self._sheets]
        if name in names:
            self.tabs.setCurrentIndex(names.index(name))
        return name in names

    @Slot(Fault)
    def go_to(self, fault: Fault, stay: bool = False) -> None:
        """With `stay`, only within the table on show."""
        match fault.path:
            case (name, *_) if stay and name != self.preview.cells.sheet.name:
                pass
            case (str(name), *rest) if self.turn_to(name) and rest:
                row, column = (*rest, 1)[:2]
                self.preview.go_to(int(row) - 1, int(column) - 1)

    def _title(self, sheet: Sheet) -> str:
        name = self.fontMetrics().elidedText(sheet.name, Qt.TextElideMode.ElideMiddle, _WIDEST_NAME)
        kind = kind_name(self._outcome.table(sheet.name).kind) if self._outcome else "…"
        return f"{menu_text(name)} ({kind})"

    @Slot()
    def _show_current(self) -> None:
        sheet, outcome = self._sheets[self.tabs.currentIndex()], self._outcome
        table = outcome.table(sheet.name) if outcome else None
        self.choices.show_table(sheet, table, outcome.reading if outcome else None)
        self.preview.show_sheet(sheet, outcome)
        words = []
        if table and table.kind == "unused":
            words.append(tr("This table is not read. To read it, choose its contents."))
        elif table:
            if keys := ", ".join(role_title(table, role) for role in table.keys):
                words.append(tr("It is matched to the other tables by {keys}.", keys=keys))
            words.append(tr("Click the head of a column to change what it is read as."))
        self.caption.setText(" ".join(words))
