"""What the window does with projects. Nothing here drops unsaved work without asking."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtWidgets import QWidget

from machsel.editing.edits import new_document
from machsel.editing.sentences import placed
from machsel.files import grids
from machsel.files.load import read_document
from machsel.files.workfile import Opened, Origin, is_example, open_file, prepare
from machsel.model.faults import InputError
from machsel.model.validation import validate
from machsel.text import tr

from ..common.plain import show_message
from ..common.tasks import Result, Task
from ..session import Session
from . import recent
from .asking import Button, Choice, ask, ask_file_to_open
from .autosave import Autosave
from .recovery import Found, find_abandoned, recovery_folder
from .saving import Saver

_MOST_FAULTS = 50


def _unless_spreadsheet(path: Path) -> Opened | None:
    """Benchmarks and Excel's tab-separated text share an ending, so only reading tells."""
    if path.suffix.lower() != ".txt":
        return open_file(path)
    reading = read_document(path)
    return None if reading.summary else prepare(reading, Origin(Path(os.path.abspath(path))))


def culprit(paths: Sequence[Path], error: Exception) -> Path:
    """Which of the files that were read together gave the error."""
    return Path(error.file) if isinstance(error, InputError) and error.file else paths[0]


class Projects(QObject):
    busy_changed = Signal(bool)
    recent_changed = Signal()
    spreadsheet_chosen = Signal(Path)

    def __init__(self, session: Session, window: QWidget) -> None:
        super().__init__(window)
        self._session = session
        self._window = window
        self._reading: Task | None = None
        self._passed_over: set[Path] = set()
        self._autosave = Autosave(session, window)
        self._saver = Saver(session, window)
        self._saver.busy_changed.connect(self._tell_busy)
        self._saver.saved.connect(self._remember)
        self._saver.discarded.connect(self._autosave.discard)
        session.opened.connect(self._stop_reading)

    def new(self) -> None:
        document = new_document()
        self.when_safe_to_drop(partial(self._session.open, document, validate(document)))

    def choose(self) -> None:
        ask_file_to_open(self._window, recent.usual_folder(), self.open)

    def open(self, path: Path) -> None:
        """The open project stays until the file has given a document."""
        if path.suffix.lower() in grids.SUFFIXES:
            self.spreadsheet_chosen.emit(path)
        else:
            then = partial(self._read, path, self._saver.saves)
            self.read([path], partial(_unless_spreadsheet, path), then)

    def read(
        self, paths: Sequence[Path], reader: Callable[[], Result], then: Callable[[Result], object]
    ) -> None:
        """Read in the background, in place of any file that is still being read."""

        def done(result: Result) -> None:
            self._stop_reading()
            then(result)

        if self._reading:
            self._reading.cancel()
        self._reading = self._session.tasks.start(
            lambda *_: reader(), done, on_error=partial(self._unreadable, paths)
        )
        self._tell_busy()

    def turn_to(
        self, opened: Opened, *, unsaved: bool = False, then: Callable[[], object] = lambda: None
    ) -> None:
        """To a project from a spreadsheet, once the open one is saved or given up."""

        def turn() -> None:
            self._show(opened, unsaved=unsaved)
            if opened.origin.source:
                self._remember(opened.origin.source)
            then()

        self.when_safe_to_drop(turn)

    def save(self) -> None:
        self._saver.save()

    def save_as(self) -> None:
        self._saver.save_as()

    def close_project(self) -> None:
        self.when_safe_to_drop(partial(self._session.open, None, None))

    def when_safe_to_drop(self, then: Callable[[], object]) -> None:
        """Call `then` once the work is saved or given up: at once, later, or never."""
        self._saver.when_safe_to_drop(then)

    def offer_recovery(self) -> None:
        """Ask about work that a crash left behind, if there is any."""
        folder, passed_over = recovery_folder(), frozenset(self._passed_over)
        self._session.tasks.start(lambda *_: find_abandoned(folder, passed_over), self._offer)

    def recent(self) -> list[Path]:
        return recent.recent_files()

    def _read(self, path: Path, saves: int, opened: Opened | None) -> None:
        if opened is None:
            self.spreadsheet_chosen.emit(path)
            return

        def turn_to_it() -> None:
            # It may be this very file that was saved in the meantime.
            if self._saver.saves != saves and self._saved_to(path):
                self._session.open(None, None)
                self.open(path)
                return
            self._show(opened)
            if opened.origin.source and not is_example(path):
                self._remember(opened.origin.source)

        self.when_safe_to_drop(turn_to_it)

    def _saved_to(self, path: Path) -> bool:
        ours = self._session.path
        return ours is not None and os.path.realpath(ours) == os.path.realpath(path)

    def _unreadable(self, paths: Sequence[Path], error: Exception) -> None:
        self._stop_reading()
        path = culprit(paths, error)
        if path in self.recent() and not os.path.exists(path):
            recent.forget(path)
            self.recent_changed.emit()
        self._session.failed.emit(tr("{file} could not be opened.", file=path.name), error)

    def _show(self, opened: Opened, *, unsaved: bool = False) -> None:
        restored = opened.restored
        self._session.open(
            opened.document,
            opened.validation,
            opened.origin,
            saved=restored,
            stored_plan=opened.stored_plan,
            unsaved=unsaved,
        )
        if restored.faults:
            text = tr("The saved plan does not fit the project, so it is not shown. Solve again.")
        elif restored.doubted:
            text = tr(
                "The project or machsel has changed since the plan was found. The plan still "
                "works, but there may be a better one. Solve again to find out."
            )
        elif opened.notes:
            text = tr("The project is open, but check these points.")
        else:
            return
        points = [*opened.notes, *restored.faults[:_MOST_FAULTS]]
        show_message(self._window, text, "\n".join(map(placed, points)), "warning")

    def _offer(self, found: Found | None) -> None:
        if found is None:
            return
        self._passed_over.add(found.copy.folder)

        def recover() -> None:
            self._show(found.opened, unsaved=True)
            self._autosave.adopt(found.copy)

        def go_on(work: Callable[[], None]) -> None:
            self._session.tasks.start(lambda *_: work(), lambda _: self.offer_recovery())

        name, source = found.opened.document.get("name"), found.opened.origin.source
        if not isinstance(name, str) or not name:
            name = source.stem if source else tr("New project")
        ask(
            self._window,
            tr(
                "machsel closed before the changes to {name} were saved. Recover them as they "
                "were at {time}?",
                name=name,
                time=f"{found.written:%Y-%m-%d %H:%M}",
            ),
            Choice(Button.Open, tr("&Recover"), partial(self.when_safe_to_drop, recover)),
            Choice(Button.Discard, tr("&Discard"), partial(go_on, found.copy.remove)),
            Choice(Button.Cancel, tr("&Later"), partial(go_on, found.copy.release)),
        )

    @Slot()
    def _stop_reading(self) -> None:
        if self._reading:
            self._reading.cancel()
            self._reading = None
            self._tell_busy()

    @Slot()
    def _tell_busy(self) -> None:
        self.busy_changed.emit(self._reading is not None or self._saver.busy)

    def _remember(self, path: Path) -> None:
        recent.remember(path)
        self.recent_changed.emit()
