"""The manual's window: contents, a page, a way back and a search."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt, QUrl, Signal, Slot
from PySide6.QtGui import QKeySequence, QTextDocument
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLineEdit, QWidget

from machsel import resources
from machsel.text import tr

from ..common.actions import Command, make_actions, tool_button
from ..common.plain import label
from ..language.languages import installed_language
from .contents import read_topics
from .page import ManualPage
from .topic_list import TopicList

Keys = QKeySequence.StandardKey


class ManualViewer(QWidget):
    """It has no parent, so that it can be read beside a dialog that blocks the main window."""

    sample_chosen = Signal(Path)

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(tr("The machsel manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self._folder = resources.manual()
        self._topics = read_topics(self._folder, installed_language())
        self._shown = 0
        self._history: list[tuple[int, int]] = []
        self.page = ManualPage(self._folder)
        self.contents = TopicList(self._topics)
        self.search = QLineEdit(placeholderText=tr("Find in the manual"), clearButtonEnabled=True)
        self.note = label("", "muted")
        self.commands = make_actions(
            self,
            [
                Command("back", tr("Back"), self._go_back, "previous", "Alt+Left"),
                Command("find", tr("Find in the manual"), self._start_search, shortcut=Keys.Find),
                Command("find_next", tr("Find next"), self._find_next, "search", "F3"),
                Command("close", tr("Close"), self.close, shortcut="Esc"),
            ],
        )
        self._lay_out()
        self.page.anchorClicked.connect(self.follow)
        self.contents.chosen.connect(self._turn_to)
        self.search.returnPressed.connect(self._find_next)
        if self._topics:
            self._show(0)
        else:
            self.note.setText(tr("The manual is missing from {folder}.", folder=self._folder))

    def _lay_out(self) -> None:
        self.search.setFixedWidth(260)
        self.note.setMinimumWidth(1)
        bar = QHBoxLayout()
        bar.addWidget(tool_button(self.commands["back"]))
        bar.addWidget(self.note, 1)
        bar.addWidget(self.search)
        bar.addWidget(tool_button(self.commands["find_next"]))
        layout = QGridLayout(self)
        layout.addLayout(bar, 0, 0, 1, 2)
        layout.addWidget(self.contents, 1, 0)
        layout.addWidget(self.page, 1, 1)
        self.resize(QSize(1080, 800).boundedTo(self.screen().availableSize() * 0.9))
        self.page.setFocus()

    @Slot(QUrl)
    def follow(self, link: QUrl) -> None:
        files = [topic.file for topic in self._topics]
        target = link.path() or files[self._shown]
        sample = self._folder / "samples" / Path(target).name
        if link.isRelative() and target in files:
            self._turn_to(files.index(target))
            self.page.go_to_heading(link.fragment())
        elif link.isRelative() and sample.is_file():
            self.sample_chosen.emit(sample)
        else:
            self.note.setText(tr("This link leads out of the manual: {link}", link=link.toString()))

    @Slot(int)
    def _turn_to(self, topic: int) -> None:
        self._history.append((self._shown, self.page.verticalScrollBar().value()))
        self._show(topic)

    def _go_back(self) -> None:
        if self._history:
            topic, position = self._history.pop()
            self._show(topic)
            self.page.scroll_to(position)

    def _show(self, topic: int) -> None:
        self._shown = topic
        self.page.show_markdown(self._topics[topic].markdown)
        self.contents.mark(topic)
        self.commands["back"].setEnabled(bool(self._history))
        self._note_language()

    def _note_language(self) -> None:
        is_foreign = self._topics[self._shown].language != installed_language()
        self.note.setText(tr("This page is in English only.") if is_foreign else "")

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    @Slot()
    def _find_next(self) -> None:
        """Down this page, through the pages after it, and round to this page's top."""
        words, count = self.search.text().strip(), len(self._topics)
        if not (words and count):
            return
        self._note_language()
        if self.page.find(words):
            return
        shown = QTextDocument()
        for topic in ((self._shown + ahead) % count for ahead in range(1, count + 1)):
            shown.setMarkdown(self._topics[topic].markdown)
            if not shown.find(words).isNull():
                self._turn_to(topic)
                self.page.find(words)
                return
        self.note.setText(tr("Nothing was found."))
