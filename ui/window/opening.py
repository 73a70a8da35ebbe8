"""Opens a file in the background. One that fails leaves the open project as it is."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from machsel.files.load import load
from machsel.model.faults import Fault, InputError
from machsel.model.problem import Problem
from machsel.text import tr

from ..common.plain import show_message
from ..common.tasks import Task
from ..session import Session


class Opener(QObject):
    busy_changed = Signal(bool)

    def __init__(self, session: Session, window: QWidget) -> None:
        super().__init__(window)
        self._session = session
        self._window = window
        self._task: Task | None = None

    def choose(self) -> None:
        kinds = [
            tr("Projects and benchmarks ({patterns})", patterns="*.machsel *.fjs *.txt"),
            tr("All files ({patterns})", patterns="*"),
        ]
        dialog = QFileDialog(self._window, tr("Open a project"))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        dialog.setNameFilters(kinds)
        dialog.fileSelected.connect(lambda name: self.open(Path(name)))
        dialog.open()

    def open(self, path: Path) -> None:
        if self._task:
            self._task.cancel()
        warnings: list[Fault] = []
        self._task = self._session.tasks.start(
            lambda *_: load(path, on_warning=warnings.append),
            partial(self._opened, path, warnings),
            on_error=partial(self._failed, path, warnings),
        )
        self.busy_changed.emit(True)

    def _opened(self, path: Path, warnings: list[Fault], problem: Problem) -> None:
        self.busy_changed.emit(False)
        self._session.open(problem, path)
        if warnings:
            text = tr("{file} is open, but check these points.", file=path.name)
            show_message(self._window, text, "\n".join(map(str, warnings)), "warning")

    def _failed(self, path: Path, warnings: list[Fault], error: Exception) -> None:
        self.busy_changed.emit(False)
        if isinstance(error, InputError):
            # A misspelt key, which is a warning, is often why another is missing.
            error = InputError([*error.faults, *warnings])
        self._session.failed.emit(tr("{file} could not be opened.", file=path.name), error)
