"""Work on many cells at once, whose result the next key may depend on."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt
from PySide6.QtWidgets import QApplication

Result = TypeVar("Result")

_MANY_CELLS = 5000
_TURN_SECONDS = 0.005


def in_bulk(cells: int, work: Callable[[], Result]) -> Result:
    """Long work runs on a thread while the window goes on painting. It must touch no widget.

    Keys and clicks wait their turn, so a paste never overtakes the copy before it.
    """
    if cells < _MANY_CELLS:
        return work()
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        with ThreadPoolExecutor(1) as thread:
            result = thread.submit(work)
            while wait([result], _TURN_SECONDS).not_done:
                QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            return result.result()
    finally:
        QApplication.restoreOverrideCursor()
