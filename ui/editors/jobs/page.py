"""Jobs beside their operations, or all operations in one table, or else the changeovers."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QPushButton,
    QSplitter,
    QStackedWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from machsel.editing import catalog_edits
from machsel.editing.catalog_edits import text_of
from machsel.editing.edits import list_in, value_at
from machsel.editing.job_edits import job_name, jobs_routed_otherwise, share_routing
from machsel.model.faults import KeyPath
from machsel.text import tr, trn

from ...common.focus import finish_typing
from ...common.icons import icon
from ...common.plain import menu_text
from ...common.reveal import reveal_elsewhere
from ...common.theme import GAP
from ...session import Session
from ..changeovers.panel import ChangeoverPanel
from ..curve.dialog import open_curve
from ..sheet.grid import Index
from ..sheet.panel import SheetPanel
from .jobs import JobsModel
from .operations import RoutingModel, StepsModel
from .times import TimesModel

_LONGEST_NAME = 24


class JobsPage(QWidget):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.jobs = SheetPanel(
            JobsModel(session),
            tr("Jobs"),
            tr("Type to add a job"),
            tr(
                "A job is a lot of like pieces. Type here, or paste from a spreadsheet. "
                "For due dates and more, click Columns."
            ),
        )
        self.steps = SheetPanel(
            StepsModel(session),
            tr("Operations"),
            tr("Type to add a step"),
            filtered=False,
        )
        self.routing = SheetPanel(
            RoutingModel(session),
            tr("All operations"),
            tr("Type or paste a job's name"),
            tr("Paste a whole routing here. A new job name makes a new job."),
        )
        self.times = SheetPanel(TimesModel(session), tr("Time on each machine"), filtered=False)
        self.show_all = self._switch(self.steps, tr("All operations"), self.routing)
        self.show_one = self._switch(self.routing, tr("Job by job"), self.steps)
        self.changeovers = ChangeoverPanel(session)
        self.show_changeovers = self._switch(self.times, tr("Changeovers"), self.changeovers)
        self.show_jobs = self._switch(self.changeovers, tr("Back to the jobs"), None)
        self.add_machine = QPushButton(icon("machine"), "")
        self.add_machine.clicked.connect(self._add_machine)
        self.widen = QToolButton()
        self.widen.setCheckable(True)
        self.widen.setText(tr("Full width"))
        self.widen.setToolTip(tr("Hide the operations, to see more columns."))
        self.widen.hide()
        self.share = QPushButton(icon("duplicate"), "")
        self.share.setToolTip(tr("Their operations are replaced with these."))
        self.share.clicked.connect(self._share_routing)
        self.jobs.view.add_command("curve", tr("Late fee in detail…"), "curve", "", self._edit_fee)
        self.jobs.view.doubleClicked.connect(self._open_if_curve)
        self._bare_station = ""
        self._column_counts = len(self.jobs.model.columns), len(self.steps.model.columns)
        self._stack, self._whole = QStackedWidget(), QStackedWidget()
        self._lay_out()
        self.setFocusProxy(self.jobs)
        self.jobs.view.selectionModel().currentRowChanged.connect(self._follow_job)
        self.jobs.model.refreshed.connect(self._follow_job)
        for panel in (self.jobs, self.steps):
            panel.model.refreshed.connect(self._share_room)
        for panel in (self.steps, self.routing):
            panel.view.selectionModel().currentRowChanged.connect(self._follow_operation)
            panel.model.refreshed.connect(self._follow_operation)
            panel.more_columns.menu().aboutToShow.connect(partial(self._offer_changeovers, panel))
        session.opened.connect(self._leave_changeovers)

    @property
    def operations(self) -> SheetPanel:
        """The table of operations that is on show."""
        return self.routing if self._stack.currentWidget() is self.routing else self.steps

    def reveal(self, path: KeyPath) -> None:
        if path[:1] == ("changeovers",):
            self._turn_to(self.changeovers)
            self.changeovers.reveal(path)
            return
        self._turn_to(self.operations if path[3:] and path[2] == "operations" else self.steps)
        self.jobs.view.reveal(path)
        if path[2:3] == ("late_penalty",) and path[3:]:
            self._open_if_curve(self.jobs.view.currentIndex())
        elif path[2:3] == ("operations",):
            self.widen.setChecked(False)
            self.operations.view.reveal(path)
            if path[4:5] == ("times",) and self.times.model.rows:
                self.times.view.reveal(path)

    def _switch(self, panel: SheetPanel, text: str, other: SheetPanel | None) -> QToolButton:
        """With no `other`, it leads to the operations as they were last shown."""
        button = QToolButton()
        button.setText(text)
        button.setIcon(icon("table"))
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.clicked.connect(lambda: self._turn_to(other or self.operations))
        panel.bar.insertWidget(1, button)
        return button

    def _lay_out(self) -> None:
        """From the outside in: whatever gets a new parent is styled again, with all it holds."""
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._whole)
        both = self._both = QSplitter(childrenCollapsible=False, handleWidth=GAP)
        right = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=GAP)
        self._whole.addWidget(both)
        self._whole.addWidget(self.changeovers)
        self.jobs.foot.addWidget(self.widen)
        self.steps.foot.addWidget(self.share)
        both.addWidget(self.jobs)
        both.addWidget(right)
        both.setSizes([1320, 1680])
        right.addWidget(self._stack)
        self._stack.addWidget(self.steps)
        self._stack.addWidget(self.routing)
        right.addWidget(self.times)
        right.setSizes([1300, 700])
        self.times.foot.addWidget(self.add_machine)
        self.widen.toggled.connect(right.setHidden)

    def _share_room(self) -> None:
        """When a column comes or goes, each table gets room by what its columns need."""
        counts = len(self.jobs.model.columns), len(self.steps.model.columns)
        if counts != self._column_counts:
            self._column_counts = counts
            wide = any(column.rare for column in self.jobs.model.columns)
            self.widen.setVisible(wide)
            self.widen.setChecked(wide and self.widen.isChecked())
            views = self.jobs.view, self.steps.view
            # Only the ratio counts, but a size below a table's least would be raised to that.
            self._both.setSizes([10 * (sum(v.wanted_widths()) + v.side_width()) for v in views])

    def _turn_to(self, panel: SheetPanel) -> None:
        self.operations.view.commit()
        path = self.operations.view.current_path() or _chosen(self.jobs)
        if panel is self.changeovers:
            self.changeovers.turn_to(
                text_of(value_at(self._session.document, path or ()), "station")
            )
            self._whole.setCurrentWidget(panel)
            self.setFocusProxy(panel)
            panel.setFocus()
            return
        self._whole.setCurrentIndex(0)
        self._stack.setCurrentWidget(panel)
        self.jobs.setVisible(panel is self.steps)
        self.setFocusProxy(self.jobs if panel is self.steps else panel)
        if path:
            self.jobs.view.reveal(path[:2])
            panel.view.reveal(path)
        panel.view.setFocus()
        self._follow_operation()

    def _leave_changeovers(self) -> None:
        self._whole.setCurrentIndex(0)
        self.setFocusProxy(self.jobs if self.operations is self.steps else self.routing)

    def _offer_changeovers(self, panel: SheetPanel) -> None:
        menu = panel.more_columns.menu()
        menu.addSeparator()
        menu.addAction(tr("Changeovers…"), partial(self._turn_to, self.changeovers))

    def _follow_job(self) -> None:
        job = _chosen(self.jobs)
        if job is None:
            title = name = tr("Operations")
            hint = tr("Add a job first, or choose All operations to paste a whole routing.")
        else:
            name = job_name(value_at(self._session.document, job))
            title = tr("Operations of {job}", job=name)
            hint = tr("Steps run from top to bottom. Type a time as 1.5, 1:30 or 90 min.")
        self.steps.set_title(title, name)
        self.steps.set_hint(hint)
        self.steps.view.show_list((*job, "operations") if job else None)
        others = len(jobs_routed_otherwise(self.jobs.model.document, int(job[1]))) if job else 0
        self.share.setText(
            trn(
                "Apply to {n} other job of this part",
                "Apply to {n} other jobs of this part",
                others,
            )
        )
        self.share.setVisible(others > 0)

    def _share_routing(self) -> None:
        finish_typing(self.window())
        document, job = self._session.document, _chosen(self.jobs)
        if document and job and (count := len(jobs_routed_otherwise(document, int(job[1])))):
            self.steps.view.setFocus()
            self._session.edit(tr("Apply to the part"), share_routing(document, int(job[1])))
            self.steps.model.noticed.emit(
                trn(
                    "The operations of {n} job were replaced. Undo brings them back.",
                    "The operations of {n} jobs were replaced. Undo brings them back.",
                    count,
                )
            )

    def _open_if_curve(self, index: Index) -> None:
        if self.jobs.model.holds_curve(index):
            self._edit_fee()

    def _edit_fee(self) -> None:
        if job := self.jobs.view.current_path():
            open_curve(self, self._session, (*job, "late_penalty"))

    def _follow_operation(self) -> None:
        document, path = self._session.document, _chosen(self.operations)
        self.times.view.show_list(path)
        has_families = any(column.key == "family" for column in self.operations.model.columns)
        self.show_changeovers.setVisible(has_families or bool(list_in(document, "changeovers")))
        title, hint = tr("Time on each machine"), tr("Choose an operation to see its machines.")
        if path:
            job = job_name(value_at(document, path[:2]))
            title = tr("Time on each machine: {job}, step {step}", job=job, step=int(path[3]) + 1)
            hint = tr("Italic times are computed: type over them. Untick a machine to bar it.")
        self._bare_station = station = self._station_without_machine(path)
        if station:
            short = station if len(station) <= _LONGEST_NAME else f"{station[:_LONGEST_NAME]}…"
            hint = tr("No machine at {station} yet.", station=short)
            self.add_machine.setText(menu_text(tr("Add a machine at {station}", station=short)))
        self.add_machine.setVisible(bool(station))
        self.times.set_title(title)
        self.times.set_hint(hint)

    def _station_without_machine(self, path: KeyPath | None) -> str:
        """That of the chosen operation, or else of another in its job."""
        if path is None:
            return ""
        document = self._session.document
        known = {
            "",
            *(
                name
                for row in catalog_edits.machine_rows(document)
                for name in catalog_edits.stations_of(row)
            ),
        }
        route = [value_at(document, path), *list_in(value_at(document, path[:2]), "operations")]
        return next((name for row in route if (name := text_of(row, "station")) not in known), "")

    def _add_machine(self) -> None:
        if self._session.document is None:
            return
        document, index = catalog_edits.add_machine(self._session.document, self._bare_station)
        self._session.edit(tr("Add a machine"), document)
        reveal_elsewhere(self, ("machines", index, "cost"))


def _chosen(panel: SheetPanel) -> KeyPath | None:
    """On the blank row it is the row above, which has most likely just been typed."""
    rows = panel.model.rows
    return panel.view.current_path() or (rows[-1] if rows else None)
