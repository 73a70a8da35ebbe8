"""Uses the real window by keys and mouse, and prints each figure as a line of JSON."""

import json
import os
import sys
import time
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QEventLoop, QObject, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from machsel.editing.edits import value_at
from machsel.ui.app import set_up, show
from machsel.ui.window.main_window import MainWindow

PATIENCE_SECONDS = 90
FRAMES = 60
VIEWS = ("search", "table", "graph", "load")
EDITS = (
    ("an operation's time", ("jobs", 0, "operations", 0, "time")),
    ("a job's name", ("jobs", 1, "name")),
    ("a machine's price", ("machines", 0, "cost")),
    ("a machine's name", ("machines", 1, "name")),
    ("the deadline", ("deadline",)),
)


def longest_stall(action: Callable[[], object], until: Callable[[], object]) -> float:
    """Run the action in the event loop, and the loop until the condition holds. Milliseconds."""
    loop, ticks = QEventLoop(), [time.perf_counter()]
    acted, done_at = [], []

    def tick() -> None:
        ticks.append(time.perf_counter())
        if ticks[-1] - ticks[0] > PATIENCE_SECONDS:
            raise TimeoutError("the window did not get there")
        if acted and not done_at and until():
            done_at.append(len(ticks))
        # A few more turns of the loop take in the painting of what has just changed.
        if done_at and len(ticks) > done_at[0] + 5:
            loop.quit()

    def begin() -> None:
        timer.start()
        action()
        acted.append(True)

    timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(tick)
    QTimer.singleShot(0, begin)
    loop.exec()
    timer.stop()
    return 1000 * max(ticks[n] - ticks[n - 1] for n in range(1, len(ticks)))


def report(kind: str, name: str, value: float) -> None:
    print(json.dumps([kind, name, value]), flush=True)


class PaintCounter(QObject):
    def __init__(self, widget: QWidget) -> None:
        super().__init__()
        self.count = 0
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        self.count += event.type() == QEvent.Type.Paint
        return False


class Probe:
    def __init__(self, window: MainWindow) -> None:
        self.window, self.session, self.bench = window, window.session, window.workbench

    def is_idle(self) -> bool:
        return self.session.validated and not self.session.tasks.busy

    def open(self, file: Path) -> None:
        began = time.perf_counter()
        stall = longest_stall(
            partial(self.window.projects.open, file),
            lambda: self.session.problem and self.bench.current and self.is_idle(),
        )
        report("open", "Open, until the first page is painted", time.perf_counter() - began)
        report("stall", "Stall: opening", stall)

    def visit_pages(self) -> None:
        stall = longest_stall(lambda: None, lambda: not self.bench.unbuilt)
        report("stall", "Stall: building the other pages while idle", stall)
        for key in ("jobs", "terms", "plan"):
            stall = longest_stall(self.window.commands[f"page_{key}"].trigger, self.is_idle)
            report("stall", f"Stall: first visit to the {key} page", stall)

    def solve(self, view: str, method: str, seconds: float) -> float:
        """Watch a live solve on one view, then stop it. Returns how long Stop took."""
        session, options = self.session, self.window.options
        # Afresh, as a solve that starts from a good plan would have no new one to show.
        forget = partial(session.open, session.document, session.validation, session.origin)
        longest_stall(forget, self.is_idle)
        page = self.bench.show_page("plan")
        longest_stall(lambda: None, self.is_idle)
        options.method.choose(method)
        options.seconds.setValue(PATIENCE_SECONDS)
        first_plan, ended = [], []

        def start() -> None:
            self.window.commands["solve"].trigger()
            page.tabs.setCurrentIndex(page.views.indexOf(getattr(page, view)))

        def has_watched() -> bool:
            if not session.work.solving:
                raise RuntimeError("the solve ended by itself: try more operations")
            progress = session.work.progress
            if not first_plan and progress and (progress.plan or progress.walk):
                first_plan.append(time.perf_counter())
            return bool(first_plan) and time.perf_counter() > first_plan[0] + seconds

        def note_end() -> None:
            ended.append(time.perf_counter())

        live = longest_stall(start, has_watched)
        if not getattr(page, view).isVisible():
            raise RuntimeError(f"the {view} view is not on show")
        session.work.solving_changed.connect(note_end)
        asked = time.perf_counter()
        ending = longest_stall(self.window.commands["stop"].trigger, self.is_idle)
        session.work.solving_changed.disconnect(note_end)
        report("live", f"Stall: live solve, {view} view ({method})", max(live, ending))
        return 1000 * (ended[0] - asked)

    def move_gantt(self, grouping: str) -> None:
        gantt = self.bench.show_page("plan").gantt
        longest_stall(
            lambda: gantt.grouping.setCurrentIndex(gantt.grouping.findData(grouping)), self.is_idle
        )
        if gantt.chart.bars is None:
            raise RuntimeError("there is no schedule to draw")
        area, left = gantt.chart.viewport(), Qt.MouseButton.LeftButton
        middle = area.rect().center()

        def zoom(frame: int) -> None:
            turn = QPoint(0, 60 if frame % 30 < 15 else -60)
            places = QPointF(middle), QPointF(area.mapToGlobal(middle))
            held = Qt.MouseButton.NoButton, Qt.KeyboardModifier.ControlModifier
            wheel = QWheelEvent(*places, QPoint(), turn, *held, Qt.ScrollPhase.NoScrollPhase, False)
            QApplication.sendEvent(area, wheel)

        def pan(frame: int) -> None:
            QTest.mouseMove(area, middle + QPoint(20 + 2 * frame, 0))

        gantt.chart.zoom_to_fit()
        rate = partial(_frame_rate, gantt.chart, place=gantt.chart.frame)
        report("frames", f"Gantt by {grouping}: zoom, 1× to 20×", rate(zoom))
        # Barely zoomed in is the worst case, with the most bars in sight.
        gantt.chart.zoom(1.5)
        QTest.mousePress(area, left, pos=middle)
        report("frames", f"Gantt by {grouping}: pan at 1.5×", rate(pan))
        QTest.mouseRelease(area, left, pos=middle)

    def explore(self) -> None:
        page = self.bench.show_page("plan")
        page.gantt.chart.setFocus()
        for name, key in (("details", Qt.Key.Key_Right), ("finding a job", Qt.Key.Key_7)):
            report("stall", f"Stall: {name}", longest_stall(partial(_press, key), self.is_idle))
        turn = partial(page.tabs.setCurrentIndex, page.views.indexOf(page.load))
        report("stall", "Stall: turning to the load", longest_stall(turn, self.is_idle))
        chart, down = page.load.chart, page.load.chart.verticalScrollBar()
        rate = _frame_rate(chart, lambda frame: down.setValue(5 * (frame + 1)), down.value)
        report("frames", "Load: scroll", rate)

    def edit(self, name: str, path: tuple[str | int, ...]) -> None:
        before = self.session.document
        longest_stall(partial(self.bench.reveal, path), self.is_idle)
        keys = [Qt.Key.Key_7, Qt.Key.Key_7, Qt.Key.Key_7, Qt.Key.Key_Return]
        typing = max(longest_stall(partial(_press, key), self.is_idle) for key in keys)
        if str(value_at(self.session.document, path)) != "777":
            raise RuntimeError(f"typing did not change {name}")
        undoing = longest_stall(self.window.commands["undo"].trigger, self.is_idle)
        if self.session.document is not before:
            raise RuntimeError(f"one undo did not restore {name}")
        report("stall", f"Stall: editing {name}", typing)
        report("stall", "Stall: undoing that", undoing)

    def copy_and_paste(self) -> None:
        """The whole routing, pasted back one row lower so that every row changes."""
        page, before = self.bench.show_page("jobs"), self.session.document
        view = page.routing.view
        stall = longest_stall(page.show_all.click, self.is_idle)
        report("stall", "Stall: showing all operations", stall)
        view.selectAll()
        report("stall", "Stall: copying them all", longest_stall(view.copy, self.is_idle))
        view.go_to(1, 0)
        report("stall", "Stall: pasting them all", longest_stall(view.paste, self.is_idle))
        if self.session.document is before:
            raise RuntimeError("the paste changed nothing")


def _press(key: Qt.Key) -> None:
    QTest.keyClick(QApplication.focusWidget(), key)


def _frame_rate(chart: QWidget, move: Callable[[int], None], place: Callable[[], object]) -> float:
    """Only frames that were painted, and that show another `place`, count."""
    painted, frames, began = PaintCounter(chart.viewport()), 0, time.perf_counter()
    for frame in range(FRAMES):
        paints, view = painted.count, place()
        move(frame)
        QApplication.sync()
        frames += painted.count > paints and place() != view
    return frames / (time.perf_counter() - began)


def _give_up(error: BaseException) -> None:
    """Qt would swallow an error in a slot, and a broken window would be measured as a quick one."""
    traceback.print_exception(error)
    sys.stderr.flush()
    os._exit(1)


def main(file: str, seconds: str) -> None:
    sys.excepthook = lambda _kind, error, _trace: _give_up(error)
    app = QApplication([])
    set_up(app)
    window = MainWindow()
    window.session.tasks.failed.connect(_give_up)
    window.session.failed.connect(lambda _what, error: _give_up(error))
    window.setGeometry(0, 0, 1366, 768)
    show(window)
    window.activateWindow()
    longest_stall(lambda: None, window.isActiveWindow)
    probe = Probe(window)
    probe.open(Path(file))
    probe.visit_pages()
    stops = [probe.solve(view, "auto", float(seconds)) for view in VIEWS]
    stops.append(probe.solve("walk", "hiker", float(seconds)))
    stops.append(probe.solve("gantt", "auto", float(seconds)))
    report("stop", f"Stop, the slowest of {len(stops)}", max(stops))
    for grouping in ("station", "job", "machine"):
        probe.move_gantt(grouping)
    probe.explore()
    for name, path in EDITS:
        probe.edit(name, path)
    probe.copy_and_paste()
    window.close_without_asking()


if __name__ == "__main__":
    main(*sys.argv[1:])
