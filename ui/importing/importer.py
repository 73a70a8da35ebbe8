"""The Import commands: from a file or the clipboard, through the preview, into a project.

The reader and the dialog are imported when first needed, which keeps the start quick.
"""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtWidgets import QApplication, QWidget

from machsel.files.workfile import SUFFIX, Opened
from machsel.text import tr

from ..common.focus import finish_typing
from ..common.plain import show_message
from ..session import Session
from ..storage.asking import ask_file_to_import
from ..storage.projects import Projects
from ..storage.recent import usual_folder

if TYPE_CHECKING:
    from .dialog import ImportDialog
    from .outcome import Destination, Source


class Importer(QObject):
    """`imported` carries the key of the page that shows what came in."""

    imported = Signal(str)

    def __init__(self, session: Session, projects: Projects, window: QWidget) -> None:
        super().__init__(window)
        self._session, self._projects, self._window = session, projects, window
        self._folder: Path | None = None
        self.dialog: ImportDialog | None = None
        projects.spreadsheet_chosen.connect(self._open)

    def choose(self) -> None:
        ask_file_to_import(self._window, self._folder or usual_folder(), self.import_file)

    def import_file(self, path: Path) -> None:
        if path.suffix.lower() == SUFFIX:
            self._projects.open(path)
        else:
            self._read(path, "replace")

    def import_clipboard(self) -> None:
        from machsel.files.grids import sheets_from_text

        from .outcome import Source

        contents = QApplication.clipboard().mimeData()
        urls, text = (contents.urls(), contents.text()) if contents else ([], "")
        if len(urls) == 1 and urls[0].isLocalFile():
            self.import_file(Path(urls[0].toLocalFile()))
        elif text.strip():
            self._session.tasks.start(
                lambda *_: Source(sheets_from_text(text)),
                partial(self._preview, "replace"),
                on_error=partial(self._session.failed.emit, tr("The clipboard could not be read.")),
            )
        else:
            advice = tr("Copy the cells in your spreadsheet, with their header, and try again.")
            show_message(self._window, tr("The clipboard holds no cells."), advice, "info")

    @Slot(Path)
    def _open(self, path: Path) -> None:
        self._read(path, None)

    def _read(self, path: Path, destination: "Destination | None") -> None:
        from .outcome import read_source

        self._folder = path.absolute().parent
        self._projects.read(path, read_source, partial(self._preview, destination))

    def _preview(self, destination: "Destination | None", source: "Source | Opened") -> None:
        from .dialog import ImportDialog

        if self.dialog:
            self.dialog.reject()
        if isinstance(source, Opened):
            self._projects.turn_to(source)
            return
        finish_typing(self._window)
        self.dialog = ImportDialog(self._session, self._window, source, destination)
        self.dialog.finished.connect(self._finish)
        self.dialog.open()

    @Slot(int)
    def _finish(self, accepted: int) -> None:
        outcome = self.dialog.outcome if self.dialog else None
        self.dialog = None
        if not (accepted and outcome and outcome.project):
            return
        is_catalog = outcome.reading.kind == "catalog"
        show = partial(self.imported.emit, "machines" if is_catalog else "jobs")
        if outcome.destination == "new":
            self._projects.turn_to(outcome.project, unsaved=True, then=show)
        else:
            what = tr("Import a catalog") if is_catalog else tr("Import routings")
            self._session.edit(what, outcome.project.document)
            show()
