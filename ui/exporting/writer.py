"""Asks for a path, writes in the background and reports. Every kind of export goes this way."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from machsel.text import tr

from ..common.plain import show_message
from ..session import Session
from ..storage.asking import Button, Choice, ask, file_name
from ..storage.recent import usual_folder


class Format(NamedTuple):
    """`write` runs on another thread: it touches no widget, and brings its own data."""

    title: str
    suffix: str
    write: Callable[[Path], object]

    @property
    def name_filter(self) -> str:
        return f"{self.title} (*{self.suffix})"


class FileWriter(QObject):
    """`reported` carries a line for the status bar, or an empty one to clear it."""

    reported = Signal(str)

    def __init__(self, session: Session, window: QWidget) -> None:
        super().__init__(window)
        self._session = session
        self._window = window
        self._folder: Path | None = None

    def ask_and_write(self, title: str, name: str, formats: Sequence[Format]) -> None:
        """`name` is suggested, and has no ending. A typed ending outweighs the chosen format."""
        by_filter = {each.name_filter: each for each in formats}
        dialog = QFileDialog(self._window, title, str(self._folder or usual_folder()))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setNameFilters(list(by_filter))
        dialog.setDefaultSuffix(formats[0].suffix)
        dialog.selectFile(file_name(name, formats[0].suffix))

        def chosen() -> Format:
            return by_filter.get(dialog.selectedNameFilter(), formats[0])

        dialog.filterSelected.connect(lambda: dialog.setDefaultSuffix(chosen().suffix))
        dialog.accepted.connect(
            lambda: self._named(Path(dialog.selectedFiles()[0]), formats, chosen())
        )
        dialog.open()

    def _named(self, path: Path, formats: Sequence[Format], chosen: Format) -> None:
        ending = path.suffix.lower()
        if typed := next((each for each in (chosen, *formats) if each.suffix == ending), None):
            self._write(path, typed)
            return
        path = path.with_name(path.name + chosen.suffix)
        if not os.path.exists(path):
            self._write(path, chosen)
            return
        # The dialog has not asked about replacing a file of this longer name.
        ask(
            self._window,
            tr("{file} already exists. If you replace it, it is lost.", file=path.name),
            Choice(Button.Discard, tr("&Replace"), partial(self._write, path, chosen)),
            Choice(Button.Cancel, tr("Cancel")),
        )

    def _write(self, path: Path, kind: Format) -> None:
        self._folder = path.parent
        self.reported.emit(tr("Writing {file}…", file=path.name))
        self._session.tasks.start(
            lambda *_: kind.write(path),
            lambda _: self.reported.emit(tr("Exported to {file}", file=path)),
            on_error=partial(self._failed, path),
        )

    def _failed(self, path: Path, error: Exception) -> None:
        self.reported.emit("")
        text = tr("{file} could not be written.", file=path.name)
        if isinstance(error, OSError):
            advice = tr("If another program has the file open, close it. Or choose another place.")
            show_message(self._window, text, f"{path.parent}: {error.strerror}\n{advice}")
        else:
            self._session.failed.emit(text, error)
