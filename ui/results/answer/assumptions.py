"""What the import assumed, beside every answer until the user dismisses it."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from machsel.analysis.answer import assumptions_heading
from machsel.model.assumptions import assumptions_in, with_assumptions
from machsel.text import tr

from ...common.plain import label, tooltip
from ...session import Session


class Assumptions(QWidget):
    """It follows the document, as dismissing them leaves the problem and its plans as they are."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.heading = label(assumptions_heading(), "warning", wrap=True)
        self.text = label("", wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.dismiss = QPushButton(tr("Dismiss"))
        tip = tr("Takes these off the answer and the report. To change one, import the file again.")
        self.dismiss.setToolTip(tooltip(tip))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for sentence in (self.heading, self.text):
            sentence.setMinimumWidth(1)
            layout.addWidget(sentence)
        layout.addWidget(self.dismiss, alignment=Qt.AlignmentFlag.AlignLeft)
        self.dismiss.clicked.connect(self._dismiss)
        session.document_changed.connect(self._refresh)
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        assumed = assumptions_in(self._session.document)
        self.setVisible(bool(assumed))
        self.text.setText("\n".join(f"• {each.text}" for each in assumed))

    @Slot()
    def _dismiss(self) -> None:
        if document := self._session.document:
            self._session.edit(tr("Dismiss the assumptions"), with_assumptions(document, ()))
