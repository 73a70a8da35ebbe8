"""The Import commands: from files or the clipboard, through the preview, into a project.

The reader and the dialog are imported when first needed, which keeps the start quick.
"""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtWidgets import QApplication, QWidget

from machsel.files.workfile import SUFFIX, Opened, is_example
from machsel.text import tr

from ..common.dropping import files_in
from ..common.focus import finish_typing
from ..common.plain import show_message
from ..session import Session
from ..storage.asking import ask_files_to_import
from ..storage.projects import Projects
from ..storage.recent import usual_folder

if TYPE_CHECKING:
    from .dialog import ImportDialog
    from .outcome import Destination, Outcome, Source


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
        ask_files_to_import(self._window, self._folder or usual_folder(), self.import_files)

    def import_file(self, path: Path) -> None:
        self.import_files([path])

    def import_files(self, paths: Sequence[Path]) -> None:
        if len(paths) == 1 and paths[0].suffix.lower() == SUFFIX:
            self._projects.open(paths[0])
        else:
            self._read(paths, self._usual_destination())

    def open_files(self, paths: Sequence[Path]) -> None:
        """Several files can only be the tables of one import."""
        if len(paths) == 1:
            self._projects.open(paths[0])
        else:
            self._read(paths, None)

    def import_clipboard(self) -> None:
        from machsel.files.grids import sheets_from_text

        from .memory import recall
        from .outcome import Source

        def read(*_: object) -> Source:
            sheets = sheets_from_text(text)
            return Source(sheets, recalled=recall(sheets))

        contents = QApplication.clipboard().mimeData()
        paths, text = (files_in(contents), contents.text()) if contents else ([], "")
        if paths:
            self.import_files(paths)
        elif text.strip():
            self._session.tasks.start(
                read,
                partial(self._preview, self._usual_destination()),
                on_error=partial(self._session.failed.emit, tr("The clipboard could not be read.")),
            )
        else:
            advice = tr("Copy the cells in your spreadsheet, with their header, and try again.")
            show_message(self._window, tr("The clipboard holds no cells."), advice, "info")

    def _usual_destination(self) -> "Destination | None":
        """The user's orders must not inherit an example's deadline, units and name."""
        source = self._session.origin.source
        return None if source and is_example(source) else "replace"

    @Slot(Path)
    def _open(self, path: Path) -> None:
        self._read([path], None)

    def _read(self, paths: Sequence[Path], destination: "Destination | None") -> None:
        from .outcome import read_source

        self._folder = paths[0].absolute().parent
        self._projects.read(paths, partial(read_source, paths), partial(self._preview, destination))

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
        self._remember(outcome)
        is_catalog = outcome.reading.kind == "catalog"
        show = partial(self.imported.emit, "machines" if is_catalog else "jobs")
        if outcome.destination == "new":
            self._projects.turn_to(outcome.project, unsaved=True, then=show)
        else:
            what = tr("Import a catalog") if is_catalog else tr("Import routings")
            self._session.edit(what, outcome.project.document)
            show()

    def _remember(self, outcome: "Outcome") -> None:
        from .memory import remember

        source, options = outcome.request.source, outcome.request.options
        self._session.tasks.start(
            lambda *_: remember(source.sheets, options, outcome.reading, source.recalled),
            lambda _: None,
            on_error=partial(self._session.failed.emit, tr("The mapping could not be saved.")),
        )
