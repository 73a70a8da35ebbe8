"""A line at the foot of the window, which takes room only while it has something to say."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QStatusBar

_SHOWN_MS = 15_000


class StatusLine(QStatusBar):
    def __init__(self) -> None:
        super().__init__(sizeGripEnabled=False)
        self.messageChanged.connect(self._fit)
        self.hide()

    @Slot(str)
    def say(self, text: str) -> None:
        self.showMessage(text, _SHOWN_MS)

    @Slot(str)
    def _fit(self, text: str) -> None:
        self.setVisible(bool(text))
