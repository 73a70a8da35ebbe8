"""All about the selected operation, and why it starts when it does."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QToolButton, QVBoxLayout

from machsel.analysis.starts import Starts
from machsel.text import tr

from ...common.icons import icon
from ...common.plain import label, set_role, tooltip
from ...common.theme import GAP
from .bars import Bars
from .tooltip import facts, heading, whereabouts


class Details(QFrame):
    def __init__(self) -> None:
        super().__init__()
        set_role(self, "hint")
        self.title = label("", "heading", wrap=True)
        self.when, self.why = label(wrap=True), label(wrap=True)
        self.facts = label("", "muted", wrap=True)
        self.more = QToolButton()
        self.more.setText(tr("More…"))
        self.dismiss = QToolButton()
        self.dismiss.setIcon(icon("close"))
        self.dismiss.setAccessibleName(tr("Clear the selection"))
        self.dismiss.setToolTip(tooltip(tr("Clear the selection")))
        top = QHBoxLayout()
        top.addWidget(self.title, 1)
        top.addWidget(self.more)
        top.addWidget(self.dismiss)
        column = QVBoxLayout(self)
        column.setContentsMargins(GAP, 0, 0, GAP)
        column.setSpacing(2)
        column.addLayout(top)
        for each in (self.when, self.why, self.facts):
            column.addWidget(each)
        for each in (self.title, self.when, self.why, self.facts):
            each.setMinimumWidth(1)
            each.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            each.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.hide()

    def describe(self, bars: Bars, starts: Starts, index: int) -> None:
        self.title.setText(" · ".join(heading(bars, index)))
        self.when.setText(" · ".join(whereabouts(bars, index)))
        self.why.setText(tr("Why then? {reason}", reason=starts.sentence(index)))
        self.facts.setText(" · ".join(facts(bars, index)))
