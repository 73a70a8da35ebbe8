"""An open project: the navigation and the guide at the side, a page, and the faults below it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal, Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from machsel.model.faults import KeyPath
from machsel.text import tr

from ..common.focus import finish_typing
from ..common.plain import set_role, show_message
from ..common.theme import GAP, MARGIN
from ..editors.faults import FaultsPanel
from ..importing.invitation import Invitation
from ..session import Session
from ..solving.options import SolveOptions
from ..solving.solver import Solver
from .advice import Advice, next_step, what_is_missing
from .guide import Guide, Notice
from .heading import Heading
from .navigation import Navigation
from .pages import page_of, pages, pages_changed

_SIDE_CHARACTERS = 32
# A longer search gets this many times the time limit.
_LONGER = 6


class Workbench(QWidget):
    page_changed = Signal()

    def __init__(self, session: Session, solver: Solver, options: SolveOptions) -> None:
        super().__init__()
        self._session, self._solver, self._options = session, solver, options
        self._pages = {page.key: page for page in pages()}
        self._built: dict[str, QWidget] = {}
        self.current = ""
        self.heading = Heading(session)
        self.navigation = Navigation(session)
        self.guide = Guide()
        self.notice = Notice()
        self.invitation = Invitation()
        self.faults = FaultsPanel(session)
        self._stack = QStackedWidget()
        self._lay_out()
        # Built a turn later, the first page is not asked to show the new project twice.
        self._arrival = QTimer(self, singleShot=True, interval=0)
        self._arrival.timeout.connect(self._show_first_page)
        self._builder = QTimer(self, interval=200)
        self._builder.timeout.connect(self._build_next)

        self.navigation.chosen.connect(self._turn_to)
        self.navigation.faults.clicked.connect(self.toggle_faults)
        self.guide.followed.connect(self._follow)
        self.faults.chosen.connect(lambda fault: self.reveal(fault.path))
        session.opened.connect(self._arrive)
        for change in (session.document_changed, self.page_changed):
            change.connect(self._invite)
        session.work.solve_wanted.connect(self.solve)
        session.work.longer_solve_wanted.connect(partial(self._solve_or_explain, _LONGER))
        session.work.field_wanted.connect(self.reveal)
        session.work.decide_wanted.connect(self._decide)
        for signal in (
            session.problem_changed,
            session.plans.changed,
            session.work.solving_changed,
        ):
            signal.connect(self._advise)
        options.objective.changed.connect(self._advise)

    def show_page(self, key: str) -> QWidget:
        self._arrival.stop()
        page = self._page(key)
        if key != self.current:
            finish_typing(self.window())
            self.current = key
            self._stack.setCurrentWidget(page)
            self.navigation.buttons[key].setChecked(True)
            self.page_changed.emit()
            if self._builder.isActive():
                # Begun afresh, it builds nothing until this page is painted.
                self._builder.start()
        return page

    def build_ahead(self) -> None:
        """Build the pages one at a time in idle moments, to shorten the wait on a first visit."""
        self._builder.start()

    @property
    def unbuilt(self) -> list[str]:
        """The pages, and after them the views of the Plan page."""
        keys = [key for key in self._pages if key not in self._built]
        return keys or self._built["plan"].unbuilt_views  # type: ignore[attr-defined]

    @Slot()
    def _build_next(self) -> None:
        if not self.unbuilt:
            self._builder.stop()
        elif self._session.tasks.busy or self._arrival.isActive():
            return
        elif (name := self.unbuilt[0]) in self._pages:
            self._page(name)
        else:
            getattr(self._built["plan"], name)  # Asking for a view builds it.

    def _page(self, key: str) -> QWidget:
        if key not in self._built:
            # Given its parent later, all of a page would be styled a second time.
            self._built[key] = self._pages[key].build(self._session, self._stack)
            self._stack.addWidget(self._built[key])
        return self._built[key]

    def enter_page(self, key: str) -> None:
        """Show a page and give it the keyboard."""
        last_focused = self._built[key].focusWidget() if key in self._built else None
        page = self.show_page(key)
        (last_focused if last_focused and last_focused.isVisible() else page).setFocus()

    def view_commands(self) -> list[QAction]:
        if self.current and self._pages[self.current].in_view_menu:
            return list(self._built[self.current].commands.values())  # type: ignore[attr-defined]
        return []

    @Slot(str)
    def _decide(self, tab: str) -> None:
        self.show_page("decide").answer(tab)  # type: ignore[attr-defined]

    def reveal(self, path: KeyPath) -> None:
        self.show_page(page_of(path)).reveal(path)  # type: ignore[attr-defined]

    def retrace(self, undo_or_redo: Callable[[], object]) -> None:
        """Take the step, and turn to a page where it can be seen."""
        finish_typing(self.window())
        before = self._session.document
        undo_or_redo()
        changed = pages_changed(before or {}, self._session.document or {})
        if changed and self.current not in changed:
            self.enter_page(changed[0])

    @Slot()
    def toggle_faults(self) -> None:
        self.faults.setVisible(self.faults.isHidden())
        if self.faults.isVisible():
            self.faults.view.setFocus()

    def solve(self) -> None:
        if self._session.document is None:
            advice = tr("Start a new project, or open a file or an example.")
            show_message(self.window(), tr("There is nothing to solve yet."), advice, "info")
            return
        finish_typing(self.window())
        self._session.when_validated(self._solve_or_explain)

    @Slot(str)
    def _turn_to(self, key: str) -> None:
        """Whoever runs through the navigation with the arrow keys stays in it."""
        button = self.navigation.buttons[key]
        if button.hasFocus():
            self.show_page(key)
        else:
            self.enter_page(key)

    def _solve_or_explain(self, times: int = 1) -> None:
        settings = self._options.settings()
        settings = replace(settings, time_limit=times * self._options.seconds.value())
        missing = what_is_missing(self._session, settings.objective)
        self.notice.show_advice(missing)
        if missing:
            self._follow(missing)
        else:
            self.enter_page("plan")
            self._solver.start(settings)

    def _follow(self, advice: Advice) -> None:
        if isinstance(advice.target, tuple):
            self.reveal(advice.target)
        elif advice.target == "faults":
            self.faults.go_to(0)
        else:
            self.solve()

    @Slot()
    def _advise(self) -> None:
        if not self._session.validated:
            return
        advice = next_step(self._session, self._options.objective.value)
        self.guide.show_advice(advice)
        if self.notice.advice:
            same_task = advice and advice.target == self.notice.advice.target
            self.notice.show_advice(advice if same_task else None)

    @Slot()
    def _invite(self) -> None:
        self.invitation.suit(self.current, self._session.document)

    @Slot()
    def _arrive(self) -> None:
        validation = self._session.validation
        self.notice.show_advice(None)
        self.faults.setVisible(bool(validation and validation.errors))
        self._arrival.start()

    @Slot()
    def _show_first_page(self) -> None:
        if self._session.document is None:
            return
        key = "plan" if self._session.plans.shown else next(iter(self._pages))
        if key in self._built:
            self.enter_page(key)
        else:
            # Building and filling it in one turn would stall the window.
            self._page(key)
            self._arrival.start()

    def _lay_out(self) -> None:
        side = QFrame()
        set_role(side, "side")
        for_text = _SIDE_CHARACTERS * self.fontMetrics().averageCharWidth()
        side.setFixedWidth(max(216, for_text, self.navigation.sizeHint().width() + 2 * GAP))
        column = QVBoxLayout(side)
        column.setContentsMargins(GAP, 12, GAP, GAP)
        column.setSpacing(MARGIN)
        for widget in (self.heading, self.navigation, self.guide):
            column.addWidget(widget)
        column.addStretch()
        column.addWidget(self.navigation.faults)

        split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=GAP)
        split.addWidget(self._stack)
        split.addWidget(self.faults)
        split.setStretchFactor(0, 1)
        split.setSizes([520, 140])
        work = QVBoxLayout()
        work.setContentsMargins(12, 12, 12, 12)
        work.setSpacing(GAP)
        work.addWidget(self.notice)
        work.addWidget(split, 1)
        work.addWidget(self.invitation)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(side)
        layout.addLayout(work, 1)
