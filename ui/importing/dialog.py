"""The preview of an import. It changes nothing: whoever opened it acts on its `outcome`."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QRadioButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from machsel.model.faults import Fault
from machsel.text import tr

from ..common.plain import label, set_role
from ..common.tasks import Latest, Task
from ..common.theme import GAP, MARGIN
from ..session import Session
from .choices import Choices
from .findings import Findings
from .outcome import Destination, Outcome, Request, Source, first_look, work_out
from .preview import Preview

# In the dark theme the usual ring of a radio button can hardly be seen.
_RADIO_STYLE = """
QRadioButton::indicator:unchecked { width: 12px; height: 12px; border-radius: 7px;
    border: 1px solid palette(placeholder-text); }
QRadioButton::indicator:checked { width: 6px; height: 6px; border-radius: 7px;
    border: 4px solid palette(accent); }
"""


class ImportDialog(QDialog):
    """`destination` is the one first offered; None leaves it to what the sheet holds."""

    def __init__(
        self, session: Session, window: QWidget, source: Source, destination: Destination | None
    ) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        name = source.path.name if source.path else ""
        self.setWindowTitle(tr("Import {file}", file=name) if name else tr("Import from clipboard"))
        self._session, self._source, self._destination = session, source, destination
        self._sheets = {sheet.name: sheet for sheet in source.sheets}
        self._task: Task | None = None
        self._stale = False
        self._glance = Latest(session.tasks, self._show_guess)
        self.outcome: Outcome | None = None
        self.choices = Choices(source.sheets)
        self.preview = Preview()
        self.findings = Findings()
        self.caption = label("", "muted")
        places: tuple[Destination, ...] = ("new", "replace", "add")
        self.destinations = {place: QRadioButton(self) for place in places}
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.go = self._buttons.addButton(tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        set_role(self.go, "primary")
        self._lay_out()
        self.resize(QSize(1240, 660).boundedTo(self.screen().availableSize() * 0.94))

        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.choices.changed.connect(self._read)
        self.preview.role_chosen.connect(self.choices.give_role)
        self.preview.header_row_chosen.connect(partial(self.choices.choose, "header_row"))
        self.findings.list.chosen.connect(self._go_to)
        for place, button in self.destinations.items():
            button.hide()
            button.clicked.connect(lambda _=False, place=place: self._send_to(place))
        session.document_changed.connect(self._read)
        self._show_sheet("", None)
        self.preview.setFocus()
        self._read()

    def done(self, result: int) -> None:
        self._session.document_changed.disconnect(self._read)
        if self._task:
            self._task.cancel()
        self._glance.cancel()
        super().done(result)

    def _send_to(self, destination: Destination) -> None:
        self._destination = destination
        self._read()

    @Slot()
    def _read(self) -> None:
        """Import is off until the outcome on show is that of the choices on show."""
        self.go.setEnabled(False)
        self.findings.verdict.setText(tr("Reading…"))
        options, earlier = self.choices.options, self.outcome
        request = Request(self._source, options, self._session.document, self._destination)
        if self._task or not earlier or earlier.request.options != options:
            self._glance.request(partial(first_look, request))
        self._stale = self._task is not None
        if not self._stale:
            self._task = self._session.tasks.start(
                lambda *_: work_out(request, earlier), self._show, on_error=self._failed
            )

    def _failed(self, error: Exception) -> None:
        self.reject()
        self._session.failed.emit(tr("The import failed, and nothing has changed."), error)

    def _show_guess(self, outcome: Outcome | None) -> None:
        if outcome and outcome.request.options == self.choices.options:
            self.choices.show_guess(outcome.reading)
            self._show_sheet(outcome.reading.sheet, outcome)

    def _show(self, outcome: Outcome) -> None:
        self._task, self.outcome = None, outcome
        if self._stale:
            self._read()
            return
        self._glance.cancel()
        self._show_guess(outcome)
        self.findings.show_outcome(outcome)
        self._show_destinations(outcome)
        self.go.setEnabled(outcome.project is not None)
        if outcome.error_count:
            self._go_to(outcome.findings[0])

    def _show_sheet(self, name: str, outcome: Outcome | None) -> None:
        sheet = self._sheets.get(name) or next(each for each in self._source.sheets if each.rows)
        self.preview.show_sheet(sheet, outcome)
        words = [tr('Sheet "{name}".', name=sheet.name)] if len(self._sheets) > 1 else []
        if self.preview.cells.is_read:
            words.append(tr("Click the head of a column to change what it is read as."))
        self.caption.setText(" ".join(words))

    def _show_destinations(self, outcome: Outcome) -> None:
        replace = {
            "routings": tr("&Replace the open project's jobs"),
            "catalog": tr("&Replace the open project's machines"),
            "project": tr("&Replace the open project's jobs and machines"),
        }[outcome.reading.kind]
        texts = {
            "new": tr("Make a &new project"),
            "replace": replace,
            "add": tr("&Add to the open project"),
        }
        for place, button in self.destinations.items():
            button.setText(texts[place])
            button.setVisible(outcome.request.open_document is not None)
        self.destinations[outcome.destination].setChecked(True)

    @Slot(Fault)
    def _go_to(self, fault: Fault) -> None:
        match fault.path:
            case (str(sheet), int(row), *rest) if sheet in self._sheets:
                self._show_sheet(sheet, self.outcome)
                self.preview.go_to(row - 1, int(rest[0]) - 1 if rest else 0)

    def _lay_out(self) -> None:
        card = QFrame()
        set_role(card, "card")
        self.caption.setMinimumWidth(1)
        self.caption.setContentsMargins(GAP, 4, GAP, 4)
        inside = QVBoxLayout(card)
        inside.setContentsMargins(3, 3, 3, 1)
        inside.setSpacing(0)
        inside.addWidget(self.preview, 1)
        inside.addWidget(self.caption)
        self.findings.setMinimumWidth(280)
        split = QSplitter(childrenCollapsible=False, handleWidth=GAP)
        split.addWidget(card)
        split.addWidget(self.findings)
        split.setSizes([2100, 1000])
        foot = QHBoxLayout()
        foot.setSpacing(MARGIN)
        for button in self.destinations.values():
            button.setStyleSheet(_RADIO_STYLE)
            foot.addWidget(button)
        foot.addWidget(self._buttons, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(MARGIN, 12, MARGIN, 12)
        layout.setSpacing(12)
        layout.addWidget(self.choices)
        layout.addWidget(split, 1)
        layout.addLayout(foot)
        self.setTabOrder(self.findings.list, self.destinations["new"])
