"""The place on the page for a shop calendar."""

from PySide6.QtWidgets import QVBoxLayout, QWidget


class CalendarSlot(QWidget):
    """Takes no room until it is given a section."""

    def __init__(self) -> None:
        super().__init__()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.hide()

    def fill(self, section: QWidget) -> None:
        self._layout.addWidget(section)
        self.show()
