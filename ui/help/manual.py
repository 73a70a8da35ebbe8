"""The Help command. The viewer is made when first asked for, which keeps the start quick."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Slot
from PySide6.QtWidgets import QWidget

if TYPE_CHECKING:
    from .viewer import ManualViewer


class Manual(QObject):
    def __init__(self, window: QWidget, import_file: Callable[[Path], None]) -> None:
        super().__init__(window)
        self._window, self._import_file = window, import_file
        self.viewer: ManualViewer | None = None

    def show(self) -> None:
        from .viewer import ManualViewer

        if self.viewer is None:
            self.viewer = ManualViewer()
            self.viewer.sample_chosen.connect(self._import)
            self._window.destroyed.connect(self.viewer.deleteLater)
        self.viewer.setWindowState(self.viewer.windowState() & ~Qt.WindowState.WindowMinimized)
        _bring_forward(self.viewer)

    @Slot(Path)
    def _import(self, sample: Path) -> None:
        _bring_forward(self._window)
        self._import_file(sample)


def _bring_forward(window: QWidget) -> None:
    window.show()
    window.raise_()
    window.activateWindow()
