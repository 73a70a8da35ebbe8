"""Asks whom a report is for, and on what paper, beside a preview of its pages."""

from PySide6.QtCore import QLocale, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QHBoxLayout,
    QPushButton,
    QRadioButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from machsel.text import tr

from ..common.icons import icon
from ..common.plain import label, set_role
from ..common.preferences import recall, remember
from ..common.tasks import Latest
from ..session import Session, Shown
from .options import READERS, Options, section_title, sections_for
from .paper.page import Page
from .paper.type import load_fonts
from .preparation import Preparation
from .preview import Preview
from .report import available, lay_out

_OWN_CHOICE = "own"
_CHOICES_WIDTH = 240


class ReportDialog(QDialog):
    """`pages` is empty while they are being made. The signals come once it has closed."""

    print_wanted = Signal()
    pdf_wanted = Signal()

    def __init__(
        self, window: QWidget, session: Session, shown: Shown, reader: str, pdf: bool
    ) -> None:
        load_fonts()
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Report"))
        self.preparation = Preparation(session, shown)
        self._layout = Latest(session.tasks, self._take_pages)
        self._asked: object = None
        self._working = False
        self.pages: list[Page] = []
        self.readers: dict[str, QRadioButton] = {}
        self.boxes: dict[str, QCheckBox] = {}
        self._sections = QWidget()
        self.paper = QComboBox()
        self.paper.setAccessibleName(tr("Paper"))
        self.preview = Preview()
        self.number = QSpinBox(minimum=1)
        self.number.setAccessibleName(tr("Page"))
        self.count = label()
        self.print_button = QPushButton(icon("print"), tr("&Print…"))
        self.pdf_button = QPushButton(icon("report"), tr("Save as P&DF…"))
        self._back = QPushButton(icon("previous"), tr("&Back"), autoDefault=False)
        self._forward = QPushButton(icon("next"), tr("&Next"), autoDefault=False)
        whole = QHBoxLayout(self)
        whole.addWidget(self._choices(reader if shown.plan.found else "manager"))
        whole.addSpacing(10)
        whole.addLayout(self._viewer(), 1)
        primary = self.pdf_button if pdf else self.print_button
        primary.setDefault(True)
        primary.setIcon(icon("report" if pdf else "print", "on_accent"))
        set_role(primary, "primary")
        self.print_button.clicked.connect(self.accept)
        self.print_button.clicked.connect(self.print_wanted)
        self.pdf_button.clicked.connect(self.accept)
        self.pdf_button.clicked.connect(self.pdf_wanted)
        self.preparation.changed.connect(self._follow_work)
        self.finished.connect(self._finish)
        self.resize(window.size() * 0.92)
        self._choose()

    def _choices(self, reader: str) -> QWidget:
        panel, content = QWidget(), self.preparation.content
        panel.setFixedWidth(_CHOICES_WIDTH)
        column = QVBoxLayout(panel)
        column.setContentsMargins(0, 0, 0, 0)
        for key, title, about in (
            ("manager", tr("For the manager"), tr("A page to sign, and a few behind it")),
            ("floor", tr("For the shop floor"), tr("Work lists and route cards")),
            (_OWN_CHOICE, tr("Choose the sections"), ""),
        ):
            choice = self.readers[key] = QRadioButton(title)
            choice.setChecked(key == reader)
            choice.setEnabled(content.plan.found or key == reader)
            choice.clicked.connect(self._choose)
            column.addWidget(choice)
            if about:
                column.addWidget(note := label(about, "muted", wrap=True))
                note.setContentsMargins(22, 0, 0, 4)
        ticks, ticked = QVBoxLayout(self._sections), recall("report/sections", "summary gantt")
        ticks.setContentsMargins(22, 0, 0, 0)
        ticks.setSpacing(2)
        for key in sections_for(content.problem):
            if key in available(content) or key in self.preparation.wanted:
                box = self.boxes[key] = QCheckBox(section_title(key))
                box.setChecked(key in ticked.split())
                box.clicked.connect(self._choose)
                ticks.addWidget(box)
        column.addWidget(self._sections)
        column.addSpacing(10)
        self.paper.addItem(tr("A4"), "a4")
        self.paper.addItem(tr("Letter"), "letter")
        american = QLocale.system().territory() in (
            QLocale.Country.UnitedStates,
            QLocale.Country.Canada,
        )
        paper = recall("report/paper", "letter" if american else "a4")
        self.paper.setCurrentIndex(max(0, self.paper.findData(paper)))
        self.paper.currentIndexChanged.connect(self._lay_out)
        close = QPushButton(tr("Close"))
        close.clicked.connect(self.reject)
        column.addWidget(label(tr("Paper"), "heading"))
        column.addWidget(self.paper)
        column.addStretch()
        for button in (self.print_button, self.pdf_button, close):
            column.addWidget(button)
        return panel

    def _viewer(self) -> QVBoxLayout:
        enlarge = QCheckBox(tr("&Enlarge"))
        enlarge.toggled.connect(self.preview.enlarge)
        self._back.clicked.connect(self.number.stepDown)
        self._forward.clicked.connect(self.number.stepUp)
        self.number.valueChanged.connect(self._show_page)
        row = QHBoxLayout()
        for widget in (self._back, self._forward, label(tr("Page")), self.number, self.count):
            row.addWidget(widget)
        row.addStretch()
        row.addWidget(enlarge)
        column = QVBoxLayout()
        column.addWidget(self.preparation)
        column.addLayout(row)
        column.addWidget(self.preview, 1)
        return column

    def _options(self) -> Options:
        reader = next(key for key, button in self.readers.items() if button.isChecked())
        return Options(self.paper.currentData(), READERS.get(reader, self._ticked()))

    def _ticked(self) -> frozenset[str]:
        return frozenset(key for key, box in self.boxes.items() if box.isChecked())

    def _choose(self) -> None:
        preparation = self.preparation
        needed = bool(preparation.wanted) and not self._options().sections.isdisjoint(
            ("summary", *preparation.wanted)
        )
        self._sections.setVisible(self.readers[_OWN_CHOICE].isChecked())
        preparation.setVisible(needed)
        preparation.fill_gaps() if needed else preparation.give_up()
        self._lay_out()

    def _follow_work(self) -> None:
        if self._working != self.preparation.running:
            self._working = self.preparation.running
            self._lay_out()

    def _lay_out(self) -> None:
        """While the work runs, the pages known so far are shown, but cannot be printed."""
        self.pages = []
        self.count.setText(tr("Laying out…"))
        self._enable()
        content, options = self.preparation.content, self._options()
        asked = self._asked = object()
        self._layout.request(lambda: (asked, lay_out(content, options)))

    def _take_pages(self, result: tuple[object, list[Page]]) -> None:
        asked, pages = result
        if asked is not self._asked:
            return
        if self._working:
            self.count.setText(tr("A draft, until the rest is worked out"))
            self.number.setValue(1)
            self.preview.show_page(pages[0] if pages else None)
            return
        self.pages = pages
        self.count.setText(tr("of {m}", m=len(pages)) if pages else tr("Choose a section."))
        self.number.setMaximum(max(1, len(pages)))
        self._show_page()

    def _show_page(self) -> None:
        self.preview.show_page(self.pages[self.number.value() - 1] if self.pages else None)
        self._enable()

    def _enable(self) -> None:
        for widget in (self.print_button, self.pdf_button, self.number):
            widget.setEnabled(bool(self.pages))
        self._back.setEnabled(bool(self.pages) and self.number.value() > 1)
        self._forward.setEnabled(self.number.value() < len(self.pages))

    def _finish(self) -> None:
        self.preparation.cancel()
        self._layout.cancel()
        remember("report/sections", " ".join(sorted(self._ticked())))
        remember("report/paper", self.paper.currentData())
