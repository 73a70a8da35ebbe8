"""The viewer's contents: the pages' titles under the names of their groups."""

from collections.abc import Sequence
from itertools import groupby

from PySide6.QtCore import QSignalBlocker, Qt, Signal, Slot
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem

from machsel.text import tr

from .contents import Topic


class TopicList(QListWidget):
    """Topics go by their index. A group's name has a row too, but cannot be chosen."""

    chosen = Signal(int)

    def __init__(self, topics: Sequence[Topic]) -> None:
        super().__init__()
        self.setAccessibleName(tr("Contents"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFixedWidth(220)
        self.setWordWrap(True)
        self.setSpacing(2)
        self._rows: list[int] = []
        for group, members in groupby(topics, lambda topic: topic.group):
            self._add_heading(group)
            for topic in members:
                self._rows.append(self.count())
                self.addItem(topic.title)
        self.currentRowChanged.connect(self._tell)

    def mark(self, topic: int) -> None:
        with QSignalBlocker(self):
            self.setCurrentRow(self._rows[topic])

    def _add_heading(self, group: str) -> None:
        heading, font = QListWidgetItem(group.upper(), self), self.font()
        heading.setFlags(Qt.ItemFlag.NoItemFlags)
        font.setBold(True)
        heading.setFont(font)

    @Slot(int)
    def _tell(self, row: int) -> None:
        if row in self._rows:
            self.chosen.emit(self._rows.index(row))
