"""Opens a file in the background. One that fails leaves the open project as it is."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from machsel.files.load import read_document
from machsel.model.edits import new_document
from machsel.model.validation import Document, Validation, validate
from machsel.text import tr

from ..common.tasks import Task
from ..session import Session


class Projects(QObject):
    busy_changed = Signal(bool)
    recent_changed = Signal()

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
        self._task = self._session.tasks.start(
            lambda *_: _read(path),
            partial(self._opened, path),
            on_error=partial(self._failed, path),
        )
        self.busy_changed.emit(True)

    def new(self) -> None:
        document = new_document()
        self._session.open(document, validate(document))

    def close_project(self) -> None:
        self._session.open(None, None)

    def save(self) -> None:
        raise NotImplementedError

    def save_as(self) -> None:
        raise NotImplementedError

    def when_safe_to_drop(self, then: Callable[[], object]) -> None:
        then()

    def offer_recovery(self) -> None:
        """Nothing is autosaved yet."""

    def recent(self) -> list[Path]:
        return []

    def _opened(self, path: Path, read: tuple[Document, Validation]) -> None:
        self.busy_changed.emit(False)
        self._session.open(*read, path)

    def _failed(self, path: Path, error: Exception) -> None:
        self.busy_changed.emit(False)
        self._session.failed.emit(tr("{file} could not be opened.", file=path.name), error)


def _read(path: Path) -> tuple[Document, Validation]:
    document = read_document(path).document
    return document, validate(document)
