"""The choices made before a solve: the time limit, and a menu with the goal and the method."""

from typing import Generic, TypeVar

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QHBoxLayout, QMenu, QSpinBox, QToolButton, QWidget

from machsel.model.plan import Method, Objective
from machsel.solver.settings import DEFAULT_SECONDS, Settings
from machsel.text import tr, unit_name

from ..common.icons import icon
from ..common.plain import label, set_role, tooltip
from ..common.preferences import recall, remember
from ..common.theme import GAP
from ..session import Session

_MOST_SECONDS = 24 * 3600

Key = TypeVar("Key", bound=str)


class Choice(QActionGroup, Generic[Key]):
    """A part of a menu, from which one is chosen. The first is the usual one."""

    changed = Signal()

    def __init__(self, menu: QMenu, title: str, options: dict[Key, tuple[str, str]]) -> None:
        super().__init__(menu)
        self._keys = list(options)
        menu.addAction(title).setEnabled(False)
        for caption, tip in options.values():
            action = self.addAction(menu.addAction(caption))
            action.setToolTip(tooltip(tip))
            action.setCheckable(True)
        self.actions()[0].setChecked(True)
        self.triggered.connect(self.changed)

    @property
    def value(self) -> Key:
        return self._keys[self.actions().index(self.checkedAction())]

    @property
    def unusual(self) -> str:
        """The caption of the choice, unless it is the usual one."""
        return "" if self.value == self._keys[0] else self.checkedAction().text()

    def choose(self, key: str) -> None:
        """A key that is not on offer changes nothing."""
        for each, action in zip(self._keys, self.actions(), strict=True):
            if each == key:
                action.setChecked(True)
                self.changed.emit()


class SolveOptions(QWidget):
    """The widget holds the time limit. `button` opens `menu`, and belongs beside Solve."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.menu = QMenu(tr("&Goal and method"), self, toolTipsVisible=True)
        self.objective = Choice(self.menu, tr("Goal"), _goals())
        self.menu.addSeparator()
        self.method = Choice(self.menu, tr("Method"), _methods())
        self.button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.button.setMenu(self.menu)
        self.button.setIcon(icon("settings"))
        self.button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.button.setAccessibleName(self.menu.menuAction().iconText())
        self.button.setToolTip(tooltip(self.button.accessibleName()))
        self.seconds = QSpinBox(minimum=1, maximum=_MOST_SECONDS, value=round(DEFAULT_SECONDS))
        self.seconds.setSuffix(f" {unit_name('s')}")
        self.seconds.setToolTip(tooltip(tr("The search ends sooner if it proves its answer.")))
        name = label(tr("&Time limit"), "muted")
        name.setBuddy(self.seconds)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, GAP, 0)
        layout.setSpacing(GAP)
        layout.addWidget(name)
        layout.addWidget(self.seconds)

        for choice in (self.objective, self.method):
            choice.changed.connect(self._show_unusual)
        self.method.choose(recall("solve/method", ""))
        if 1 <= (seconds := recall("solve/seconds", 0)) <= _MOST_SECONDS:
            self.seconds.setValue(seconds)
        self._awaits_deadline = False
        self.method.changed.connect(self._remember)
        self.seconds.valueChanged.connect(self._remember)
        session.opened.connect(self._suit_goal)
        session.problem_changed.connect(self._notice_deadline)
        session.work.solving_changed.connect(self._lock)

    def settings(self) -> Settings:
        self.seconds.interpretText()
        return Settings(
            method=self.method.value,
            objective=self.objective.value,
            time_limit=self.seconds.value(),
        )

    @Slot()
    def _show_unusual(self) -> None:
        """A choice that is out of sight would change the answer unnoticed."""
        words = " · ".join(filter(None, (self.objective.unusual, self.method.unusual)))
        style = Qt.ToolButtonStyle
        self.button.setText(words)
        self.button.setToolButtonStyle(
            style.ToolButtonTextBesideIcon if words else style.ToolButtonIconOnly
        )
        set_role(self.button, "notice" if words else "")

    @Slot()
    def _lock(self) -> None:
        for choice in (self.objective, self.method):
            choice.setEnabled(self._session.work.solving is None)

    @Slot()
    def _suit_goal(self) -> None:
        """Only a benchmark asks for the soonest finish. A shop is led to set its deadline."""
        problem, source = self._session.problem, self._session.origin.source
        is_benchmark = source is not None and source.suffix.lower() in (".fjs", ".txt")
        self._awaits_deadline = bool(is_benchmark and problem and not problem.has_dates)
        self.objective.choose("makespan" if self._awaits_deadline else "cost")

    @Slot()
    def _notice_deadline(self) -> None:
        """A goal that the user never chose must not make Solve ignore a new deadline."""
        problem = self._session.problem
        if self._awaits_deadline and problem and problem.has_dates:
            self._suit_goal()

    @Slot()
    def _remember(self) -> None:
        remember("solve/method", self.method.value)
        remember("solve/seconds", self.seconds.value())


def _goals() -> dict[Objective, tuple[str, str]]:
    return {
        "cost": (tr("Least cost"), tr("The cheapest machines for the deadline and the due dates.")),
        "makespan": (tr("Soonest finish"), tr("Offers every machine; ignores all dates.")),
    }


def _methods() -> dict[Method, tuple[str, str]]:
    return {
        "auto": (tr("Automatic"), tr("The best choice for most shops.")),
        "climb": (tr("Climb"), tr("Adds machines one by one until the dates are met.")),
        "hiker": (tr("Hiker"), tr("Climbs, then tries taking machines away again.")),
        "exact": (tr("Exact"), tr("Seeks a proof. For small shops.")),
    }
