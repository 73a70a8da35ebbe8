"""The questions of an import, each with its readings and their totals."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal, Slot
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QRadioButton, QScrollArea, QVBoxLayout, QWidget

from machsel.editing.sentences import as_sentence, capitalised
from machsel.files.importing import Question
from machsel.model.faults import Fault
from machsel.text import tr

from ..common.plain import label, set_role
from ..common.theme import GAP
from .draft import Draft


class Questions(QScrollArea):
    """`cards` go by the questions' keys. A card stays while its question does, with the focus."""

    pointed_at = Signal(Fault)

    def __init__(self, draft: Draft) -> None:
        super().__init__(widgetResizable=True)
        self._draft = draft
        self.cards: dict[str, Card] = {}
        self.setAccessibleName(tr("Questions"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._inside = QWidget()
        self._layout = QVBoxLayout(self._inside)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(GAP)
        self._layout.addStretch()
        self.setWidget(self._inside)
        self._inside.setAutoFillBackground(False)
        self.viewport().setAutoFillBackground(False)
        self._next_open = QTimer(self, singleShot=True, interval=0)
        self._next_open.timeout.connect(self._show_next_open)
        self.hide()

    @property
    def buttons(self) -> list[QRadioButton]:
        return [button for card in self.cards.values() for button in card.buttons.values()]

    def show_questions(self, questions: Sequence[Question]) -> None:
        old, self.cards = self.cards, {}
        for at, question in enumerate(questions):
            card = old.get(question.key)
            if card and list(card.buttons) == [each.key for each in question.readings]:
                del old[question.key]
                self._layout.removeWidget(card)
            else:
                card = Card(question)
                card.answered.connect(partial(self._draft.answer, question.key))
                card.pointed_at.connect(self.pointed_at)
            self.cards[question.key] = card
            self._layout.insertWidget(at, card)
            card.show_question(question)
        for card in old.values():
            card.hide()
            card.deleteLater()
        self.setVisible(bool(questions))
        self._next_open.start()

    def sizeHint(self) -> QSize:
        return QSize(0, max(0, self._inside.heightForWidth(self.viewport().width())))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.updateGeometry()

    @Slot()
    def _show_next_open(self) -> None:
        self.updateGeometry()
        if card := next((c for c in self.cards.values() if c.question.answer is None), None):
            self.ensureVisible(0, card.geometry().bottom(), 0, 0)
            self.ensureVisible(0, card.y(), 0, 0)


class Card(QFrame):
    """A radio button cannot wrap its text, so labels beside it take its clicks."""

    answered = Signal(str)
    pointed_at = Signal(Fault)

    def __init__(self, question: Question) -> None:
        super().__init__()
        self.question = question
        self.text, self._place = label("", "heading", wrap=True), label("", "muted", wrap=True)
        self.buttons = {each.key: QRadioButton(self) for each in question.readings}
        self._labels = {key: label(wrap=True) for key in self.buttons}
        self.totals = {key: label("", "muted", wrap=True) for key in self.buttons}
        grid = QGridLayout(self)
        grid.setContentsMargins(GAP, GAP, GAP, GAP)
        grid.setHorizontalSpacing(2)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(1, 1)
        grid.addWidget(self.text, 0, 0, 1, 2)
        grid.addWidget(self._place, 1, 0, 1, 2)
        for at, (key, button) in enumerate(self.buttons.items(), 1):
            button.clicked.connect(lambda _=False, key=key: self.answered.emit(key))
            grid.addWidget(button, 2 * at, 0, Qt.AlignmentFlag.AlignTop)
            grid.addWidget(self._labels[key], 2 * at, 1)
            grid.addWidget(self.totals[key], 2 * at + 1, 1)
        for line in (self.text, self._place, *self._labels.values(), *self.totals.values()):
            # A long name is cut off rather than widening the card.
            line.setMinimumWidth(1)

    def show_question(self, question: Question) -> None:
        self.question = question
        set_role(self, "hint" if question.answer else "notice")
        self.text.setText(as_sentence(question.about.cause))
        self._place.setText(capitalised(question.about.place))
        self._place.setVisible(bool(question.about.place))
        # Totals that are the same for every reading don't help to choose.
        differ = len({reading.totals for reading in question.readings}) > 1
        for reading in question.readings:
            button, totals = self.buttons[reading.key], self.totals[reading.key]
            # An exclusive button cannot be unchecked, as it must be when an answer is dropped.
            button.setAutoExclusive(False)
            button.setChecked(reading.key == question.answer)
            button.setAutoExclusive(True)
            button.setAccessibleName(reading.label)
            button.setAccessibleDescription(f"{self.text.text()} {reading.totals}")
            # A single word may be a unit, whose case matters.
            words = capitalised(reading.label) if " " in reading.label else reading.label
            self._labels[reading.key].setText(words)
            totals.setText(reading.totals)
            totals.setVisible(differ and bool(reading.totals))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        under = self.childAt(event.position().toPoint())
        for key, button in self.buttons.items():
            if under in (self._labels[key], self.totals[key]):
                button.setFocus()
                button.click()
        if under in (self.text, self._place):
            self.pointed_at.emit(self.question.about)
