"""A button for each page, with the number of faults on it."""

from collections import Counter

from PySide6.QtCore import QSize, Qt, Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from machsel.text import number

from ..common.icons import icon
from ..common.plain import label, menu_text, set_role, tooltip
from ..editors.faults import count_text, fault_icon_name, faults_of
from ..session import Session
from .pages import Page, page_of, pages

_LARGEST_COUNT = 99


class Navigation(QWidget):
    chosen = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.buttons: dict[str, PageButton] = {}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for position, page in enumerate(pages(), 1):
            button = self.buttons[page.key] = PageButton(page, f"Ctrl+{position}")
            button.clicked.connect(lambda _=False, key=page.key: self.chosen.emit(key))
            layout.addWidget(button)
        # This one stands apart from the pages; whoever lays out the side bar places it.
        self.faults = QPushButton()
        set_role(self.faults, "page")
        session.problem_changed.connect(self._count_faults)

    @Slot()
    def _count_faults(self) -> None:
        if not self._session.validated:
            return
        faults = faults_of(self._session)
        errors = Counter(page_of(fault.path) for fault in faults if not fault.warning)
        warnings = Counter(page_of(fault.path) for fault in faults if fault.warning)
        for key, button in self.buttons.items():
            button.show_counts(errors[key], warnings[key])
        self.faults.setText(count_text(errors.total(), warnings.total()))
        self.faults.setIcon(icon(*fault_icon_name(not errors)))
        self.faults.setVisible(bool(faults))


class PageButton(QPushButton):
    def __init__(self, page: Page, keys: str) -> None:
        super().__init__(icon(page.icon), f" {menu_text(page.title)}")
        self._tip = f"{page.title} ({keys})"
        set_role(self, "page")
        self.setIconSize(QSize(18, 18))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCheckable(True)
        self.setAutoExclusive(True)
        self.badge = label()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 6, 0)
        layout.addStretch()
        layout.addWidget(self.badge, 0, Qt.AlignmentFlag.AlignVCenter)
        self.show_counts(0, 0)

    def sizeHint(self) -> QSize:
        """With room for a badge of two digits beside the title."""
        return super().sizeHint() + QSize(self.fontMetrics().horizontalAdvance("99") + 16, 0)

    def show_counts(self, errors: int, warnings: int) -> None:
        count = errors or warnings
        self.badge.setVisible(count > 0)
        self.badge.setText(number(count) if count <= _LARGEST_COUNT else f"{_LARGEST_COUNT}+")
        set_role(self.badge, "errors" if errors else "warnings")
        self.setToolTip(tooltip(self._tip, *([count_text(errors, warnings)] if count else [])))
        self.setAccessibleDescription(count_text(errors, warnings))
