"""Finds every view of a window by itself, for the gallery and for the test that all text fits.

A view is a page, a tab, a hidden layer of a page, the rest of whatever scrolls, or the dialog
behind a button whose caption ends in "…".
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from pictures import settle
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QScrollArea,
    QStackedWidget,
    QTabBar,
    QToolButton,
    QWidget,
)

from machsel.ui.decide.strip import RunStrip
from machsel.ui.results.view import View
from machsel.ui.window.main_window import MainWindow

Kind = TypeVar("Kind", bound=QWidget)
Views = Iterator[tuple[str, QWidget]]

# Long enough for a timer that waits for the next turn of the event loop.
QUIET_SECONDS = 0.03
MOST_SCREENS = 3
ORDER_BOOK = Path(__file__).parents[1] / "tests/fixtures/order-books/pump-orders.xlsx"


def on_show(parent: QWidget, kind: type[Kind]) -> list[Kind]:
    return [
        each
        for each in parent.findChildren(kind)
        if each.isVisible() and each.window() is parent.window()
    ]


def analyse(window: MainWindow, seconds: int) -> None:
    """Press the button of each tab of Decide, with a scenario for What if to solve."""
    document = window.session.document
    scenarios = document.get("scenarios") or [{"name": "+20%", "demand": Decimal("1.2")}]
    window.session.edit("Add a scenario", {**document, "scenarios": scenarios})
    page = window.workbench.show_page("decide")
    for index in range(page.tabs.count()):
        page.tabs.setCurrentIndex(index)
        settle(window, QUIET_SECONDS)
        for strip in on_show(page, RunStrip):
            strip.seconds.setValue(seconds)
            strip.run_button.click()
            settle(window, QUIET_SECONDS)


class Walk:
    """Yields a name and the window or dialog, which shows that view until the next is asked for."""

    def __init__(self, window: MainWindow) -> None:
        self._window = window
        self._dialogs_seen: set[type] = set()
        self._scrolled: set[QWidget] = set()

    def __iter__(self) -> Views:
        window = self._window
        for key in window.workbench.navigation.buttons:
            yield from self._tabs(key, window.workbench.show_page(key))
        window.commands["print"].trigger()
        yield from self._dialogs()
        window.importer.import_file(ORDER_BOOK)
        yield from self._dialogs()

    def _settle(self) -> None:
        settle(self._window, QUIET_SECONDS)

    def _tabs(self, name: str, part: QWidget, outer: tuple[QTabBar, ...] = ()) -> Views:
        self._settle()
        bars = [bar for bar in on_show(part, QTabBar) if bar not in outer]
        bars = [bar for bar in bars if not bar.visibleRegion().isEmpty()]
        if not bars:
            yield from self._screens(name, part)
            if not outer:
                yield from self._layers(name, part)
            return
        bar, first = bars[0], bars[0].currentIndex()
        for index in filter(bar.isTabVisible, range(bar.count())):
            bar.setCurrentIndex(index)
            yield from self._tabs(f"{name}-{index + 1}", part, (*outer, bar))
        bar.setCurrentIndex(first)

    def _layers(self, name: str, part: QWidget) -> Views:
        """The other layer of a `View` only says that it is empty."""
        # A layer may be built only when its switch is first pressed.
        switches = [b for b in on_show(part, QToolButton) if b.autoExclusive() or b.group()]
        for switch in sorted(switches, key=QToolButton.isChecked):
            switch.click()
        for stack in on_show(part, QStackedWidget):
            first = stack.currentWidget()
            for layer in map(stack.widget, range(0 if isinstance(stack, View) else stack.count())):
                if layer is not first:
                    stack.setCurrentWidget(layer)
                    self._settle()
                    yield from self._screens(f"{name}-{stack.indexOf(layer)}{_name(layer)}", part)
            stack.setCurrentWidget(first)

    def _screens(self, name: str, part: QWidget) -> Views:
        yield name, part.window()
        areas = [part] if isinstance(part, QScrollArea) else on_show(part, QScrollArea)
        bars = [area.verticalScrollBar() for area in areas]
        for bar in [bar for bar in bars if bar.maximum() and bar not in self._scrolled][:1]:
            self._scrolled.add(bar)
            for screen in range(2, MOST_SCREENS + 1):
                if bar.value() < bar.maximum():
                    bar.setValue(bar.value() + bar.pageStep())
                    yield f"{name}-screen{screen}", part.window()
            bar.setValue(0)
        if part.window() is self._window:
            for button in on_show(part, QAbstractButton):
                if button.text().endswith("…") and button.isEnabled():
                    button.click()
                    yield from self._dialogs()

    def _dialogs(self) -> Views:
        self._settle()
        for dialog in QApplication.topLevelWidgets():
            if isinstance(dialog, QDialog) and dialog.isVisible():
                if not isinstance(dialog, QFileDialog) and type(dialog) not in self._dialogs_seen:
                    self._dialogs_seen.add(type(dialog))
                    dialog.resize(dialog.size().boundedTo(self._window.size()))
                    yield from self._tabs(_name(dialog), dialog)
                dialog.reject()


def _name(widget: QWidget) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", "-", type(widget).__name__).lower()
