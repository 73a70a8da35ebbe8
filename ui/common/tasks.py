"""The one way to do long work: on a thread, with every callback on the GUI thread."""

import logging
import threading
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, QTimer, Signal, Slot

Result = TypeVar("Result")
Report = Callable[[Any], None]
# Work gets an event that asks it to stop and a function to report progress. It touches no widget.
Work = Callable[[threading.Event, Report], Result]

_log = logging.getLogger(__name__)


class Task:
    def __init__(
        self, on_done: Report, on_error: Callable[[Exception], None], on_progress: Report | None
    ) -> None:
        self.stopping = threading.Event()
        self.cancelled = False
        # Nobody asked for it, so nothing is lost if it is dropped.
        self.spare = False
        self.on_done, self.on_error, self.on_progress = on_done, on_error, on_progress

    def stop(self) -> None:
        """Ask the work to end early. Its result is still delivered."""
        self.stopping.set()

    def cancel(self) -> None:
        """Stop the work and deliver nothing more. An error is still logged."""
        self.cancelled = True
        self.stop()


class TaskRunner(QObject):
    """`failed` carries the errors of tasks that gave no `on_error`."""

    failed = Signal(Exception)
    _posted = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        # The work is kept here too, so that what it refers to is released on the GUI thread.
        self._running: dict[Task, tuple[threading.Thread, Work[Any]]] = {}
        self._line: list[Task] = []
        self._progress: dict[Task, object] = {}
        self._ended: SimpleQueue[tuple[Task, object, Exception | None]] = SimpleQueue()
        self._starter = QTimer(self, singleShot=True, interval=0)
        self._starter.timeout.connect(self._paint_and_start)
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return bool(self._running)

    @property
    def in_earnest(self) -> bool:
        """Whether any of the running work would be missed."""
        return not all(task.spare for task in self._running)

    def start(
        self,
        work: Work[Result],
        on_done: Callable[[Result], None],
        *,
        on_error: Callable[[Exception], None] | None = None,
        on_progress: Report | None = None,
        in_turn: bool = False,
    ) -> Task:
        """Of reports that come faster than the window takes them, the newest is delivered.

        A task `in_turn` begins once the result of the one before it has been shown: each thread
        at work takes a share of the interpreter from the window.
        """
        task = Task(on_done, on_error or self.failed.emit, on_progress)
        thread = threading.Thread(target=self._run, args=(task, work), name="machsel task")
        self._running[task] = thread, work
        if in_turn:
            self._line.append(task)
        self._starter.start()
        return task

    def shut_down(self) -> None:
        """Cancel every task and wait until its thread has ended."""
        for task in self._running:
            task.cancel()
        self._line.clear()
        self._start_threads()
        for thread, _ in self._running.values():
            thread.join()
        self._deliver()

    @Slot()
    def _paint_and_start(self) -> None:
        """What led to a task is painted first, as taking turns with it would double the wait."""
        for kind in (QEvent.Type.LayoutRequest, QEvent.Type.UpdateRequest):
            QCoreApplication.sendPostedEvents(None, kind)
        self._start_threads()

    def _start_threads(self) -> None:
        for task, (thread, _) in self._running.items():
            if thread.ident is None and task not in self._line[1:]:
                thread.start()

    def _run(self, task: Task, work: Work[Any]) -> None:
        def report(progress: object) -> None:
            self._progress[task] = progress
            self._posted.emit()

        try:
            self._ended.put((task, work(task.stopping, report), None))
        except Exception as error:
            self._ended.put((task, None, error))
        self._posted.emit()

    @Slot()
    def _deliver(self) -> None:
        while self._progress:
            task, progress = self._progress.popitem()
            if task.on_progress and not task.cancelled and task in self._running:
                task.on_progress(progress)
        while not self._ended.empty():
            task, result, error = self._ended.get()
            self._running.pop(task)[0].join()
            if task in self._line:
                self._line.remove(task)
                if self._line:
                    self._starter.start()
            if task.cancelled:
                if error:
                    _log.info("A cancelled task failed", exc_info=error)
            elif error:
                task.on_error(error)
            else:
                task.on_done(result)


class Latest:
    """Prepares what a view shows. One piece of work runs at a time, and only the newest waits."""

    def __init__(self, tasks: TaskRunner, on_done: Report, in_turn: bool = False) -> None:
        self._tasks, self._in_turn = tasks, in_turn
        self._on_done = on_done
        self._task: Task | None = None
        self._waiting: Callable[[], object] | None = None

    def request(self, work: Callable[[], object]) -> None:
        self._waiting = work
        if self._task is None:
            self._start_next()

    def cancel(self) -> None:
        if self._task:
            self._task.cancel()
        self._task = self._waiting = None

    def _start_next(self) -> None:
        work, self._waiting, self._task = self._waiting, None, None
        if work:
            self._task = self._tasks.start(
                lambda *_: work(), self._done, on_error=self._failed, in_turn=self._in_turn
            )

    def _done(self, result: object) -> None:
        self._start_next()
        self._on_done(result)

    def _failed(self, error: Exception) -> None:
        self._start_next()
        self._tasks.failed.emit(error)
