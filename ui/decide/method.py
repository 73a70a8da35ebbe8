"""How an analysis works, folded away until it is asked for."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QToolButton, QVBoxLayout, QWidget

from machsel.text import tr

from ..common.plain import label


class Method(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.button = QToolButton(autoRaise=True)
        self.button.setText(tr("How this is worked out"))
        self.button.setCheckable(True)
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.text = label(role="muted", wrap=True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.button)
        column.addWidget(self.text)
        self.button.toggled.connect(self._unfold)
        self._unfold(False)
        self.hide()

    def set_paragraphs(self, paragraphs: Iterable[str]) -> None:
        self.text.setText("\n\n".join(paragraphs))
        self.setVisible(bool(self.text.text()))

    @Slot(bool)
    def _unfold(self, unfolded: bool) -> None:
        self.button.setArrowType(Qt.ArrowType.DownArrow if unfolded else Qt.ArrowType.RightArrow)
        self.text.setVisible(unfolded)
