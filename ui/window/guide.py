"""Advice on show: the next step beside the pages, and above them why Solve did not start."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout

from machsel.text import tr

from ..common.plain import label, set_role
from ..common.theme import GAP
from .advice import Advice


class Guide(QFrame):
    followed = Signal(Advice)

    def __init__(self) -> None:
        super().__init__()
        set_role(self, "hint")
        self._advice: Advice | None = None
        self.title = label("", "heading", wrap=True)
        self.text = label(wrap=True)
        self.button = QPushButton()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 10, 12, 12)
        layout.setSpacing(GAP)
        for widget in (self.title, self.text, self.button):
            layout.addWidget(widget)
        self.button.clicked.connect(lambda: self.followed.emit(self._advice))

    def show_advice(self, advice: Advice | None) -> None:
        self._advice = advice
        self.setVisible(advice is not None)
        if advice:
            self.title.setText(advice.title)
            self.text.setText(advice.text)
            self.button.setText(advice.button)
            self.button.setVisible(bool(advice.button))


class Notice(QFrame):
    """No dialog, so that the keyboard is already in the cell to be filled."""

    def __init__(self) -> None:
        super().__init__()
        set_role(self, "notice")
        self.advice: Advice | None = None
        self.text = label(wrap=True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(16, GAP, 16, GAP)
        layout.addWidget(label(tr("Not ready to solve."), "heading"))
        layout.addWidget(self.text, 1)
        self.hide()

    def show_advice(self, advice: Advice | None) -> None:
        self.advice = advice
        self.setVisible(advice is not None)
        if advice:
            self.text.setText(tr("{step}. {how}", step=advice.title, how=advice.text))
