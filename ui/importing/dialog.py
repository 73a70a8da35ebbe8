"""The preview of an import. It changes nothing: whoever opened it acts on its `outcome`."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QRadioButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from machsel.files.importing import ImportOptions
from machsel.text import tr

from ..common.dropping import take_files
from ..common.focus import finish_typing
from ..common.plain import set_role
from ..common.tasks import Latest, Task
from ..common.theme import GAP, MARGIN
from ..session import Session
from .dates import Dates
from .draft import Draft
from .files import Files
from .findings import Findings
from .outcome import (
    Destination,
    Outcome,
    Request,
    Source,
    first_look,
    questions_with_totals,
    work_out,
)
from .tables import Tables


class ImportDialog(QDialog):
    """`destination` is the one first offered; None leaves it to what the sheets hold."""

    def __init__(
        self, session: Session, window: QWidget, source: Source, destination: Destination | None
    ) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAcceptDrops(bool(source.paths))
        self._session, self._source, self._destination = session, source, destination
        self._task: Task | None = None
        self._totals: Task | None = None
        self._stale = self._accept_when_read = False
        self._glance = Latest(session.tasks, self._show_guess)
        self.outcome: Outcome | None = None
        self.draft = Draft(self, source.recalled.options if source.recalled else ImportOptions())
        self.files = Files(session.tasks, source, self.draft)
        self.tables = Tables(self.draft)
        self.choices, self.preview = self.tables.choices, self.tables.preview
        self.dates = Dates(self.draft)
        self.findings = Findings(self.draft)
        places: tuple[Destination, ...] = ("new", "replace", "add")
        self.destinations = {place: QRadioButton(self) for place in places}
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.go = self._buttons.addButton(tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        # Taking the focus would store what is being typed, and turn Import off under the click.
        self.go.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        set_role(self.go, "primary")
        self._lay_out()
        self.resize(QSize(1280, 700).boundedTo(self.screen().availableSize() * 0.94))

        self._buttons.accepted.connect(self._import)
        self._buttons.rejected.connect(self.reject)
        self.draft.changed.connect(self._read)
        self.files.changed.connect(self._read)
        self.files.dropping_choices.connect(self.dates.drop_faults)
        self.files.dropping_choices.connect(self._read)
        self.dates.checked.connect(self._allow_import)
        self.findings.list.chosen.connect(self.tables.go_to)
        self.findings.questions.pointed_at.connect(self.tables.go_to)
        for place, button in self.destinations.items():
            button.hide()
            button.clicked.connect(lambda _=False, place=place: self._send_to(place))
        session.document_changed.connect(self._read)
        self._show_source()
        self.preview.setFocus()
        self._read()

    def done(self, result: int) -> None:
        self._session.document_changed.disconnect(self._read)
        # Closing takes the focus from a field, which must not start another reading.
        self.draft.blockSignals(True)
        for work in (self._task, self._totals, self._glance, self.files):
            if work:
                work.cancel()
        super().done(result)
        self.dates.shut_down()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        take_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if paths := take_files(event):
            self.files.add_files(paths)

    def _send_to(self, destination: Destination) -> None:
        self._destination = destination
        self._read()

    @Slot()
    def _import(self) -> None:
        finish_typing(self)
        self._accept_when_read = self._task is not None
        if self.go.isEnabled():
            self.accept()

    @Slot()
    def _allow_import(self) -> None:
        """Import is off until the outcome on show is that of the choices on show."""
        is_settled = self.outcome is not None and self.outcome.project is not None
        self.go.setEnabled(
            is_settled and not (self._task or self.files.is_busy or self.dates.faults)
        )

    @Slot()
    def _read(self) -> None:
        self._accept_when_read = False
        self.findings.verdict.setText(tr("Reading…"))
        self.files.show_outcome(None)
        if self._totals:
            self._totals.cancel()
        if self.files.source is not self._source:
            self._source = self.files.source
            self._show_source()
        options, earlier = self.draft.options, self.outcome
        request = Request(self._source, options, self._session.document, self._destination)
        if self._task or not earlier or not self._is_current(earlier):
            self._glance.request(partial(first_look, request))
        self._stale = self._task is not None
        if not self._stale:
            self._task = self._session.tasks.start(
                lambda *_: work_out(request, earlier), self._show, on_error=self._failed
            )
        self._allow_import()

    def _is_current(self, outcome: Outcome) -> bool:
        request = outcome.request
        return request.source is self._source and request.options == self.draft.options

    def _failed(self, error: Exception) -> None:
        self.reject()
        self._session.failed.emit(tr("The import failed, and nothing has changed."), error)

    def _show_source(self) -> None:
        names = ", ".join(path.name for path in self._source.paths)
        self.setWindowTitle(
            tr("Import {file}", file=names) if names else tr("Import from clipboard")
        )
        self.tables.show_sheets(self._source.sheets)

    def _show_guess(self, outcome: Outcome | None) -> None:
        if outcome and self._is_current(outcome):
            self.tables.show_outcome(outcome)

    def _show(self, outcome: Outcome) -> None:
        earlier, self._task, self.outcome = self.outcome, None, outcome
        if self._stale:
            self._read()
            return
        self._glance.cancel()
        for part in (self.tables, self.findings, self.dates, self.files):
            part.show_outcome(outcome)
        self._show_destinations(outcome)
        self._order_tabs()
        self._allow_import()
        if self._accept_when_read and self.go.isEnabled():
            self.accept()
            return
        if outcome.errors:
            # Whoever is correcting one table must not be taken to another.
            self.tables.go_to(outcome.errors[0], stay=earlier is not None)
        if outcome.reading.open_questions:
            self._totals = self._session.tasks.start(
                lambda stop, _: questions_with_totals(outcome, stop.is_set),
                self.findings.questions.show_questions,
                on_error=self._failed,
            )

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

    def _order_tabs(self) -> None:
        """The buttons of a new question would otherwise come last."""
        findings = self.findings
        chain = [self.preview, *findings.questions.buttons, findings.list, findings.unfold]
        chain += [*self.dates.in_tab_order, *self.destinations.values(), *self._buttons.buttons()]
        for before, after in pairwise(
            w for w in chain if w.focusPolicy() != Qt.FocusPolicy.NoFocus
        ):
            self.setTabOrder(before, after)

    def _lay_out(self) -> None:
        left = QWidget()
        column = QVBoxLayout(left)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(GAP)
        column.addWidget(self.files)
        column.addWidget(self.tables, 1)
        column.addWidget(self.dates)
        self.findings.setMinimumWidth(320)
        split = QSplitter(childrenCollapsible=False, handleWidth=GAP)
        split.addWidget(left)
        split.addWidget(self.findings)
        split.setSizes([2000, 1000])
        foot = QHBoxLayout()
        foot.setSpacing(MARGIN)
        for button in self.destinations.values():
            foot.addWidget(button)
        foot.addWidget(self._buttons, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(MARGIN, 12, MARGIN, 12)
        layout.setSpacing(12)
        layout.addWidget(split, 1)
        layout.addLayout(foot)
