"""Windows gives a program that starts from its icon no console, so a failure needs a box."""

import io
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr

from .status import BAD_INPUT, INTERRUPTED

_MOST_LINES = 20
_ERROR_ICON, _IN_FRONT = 0x10, 0x10000


def lacks_console() -> bool:
    return sys.platform == "win32" and sys.stderr is None


def run_with_last_word(run: Callable[[], int]) -> int:
    """If the run fails, show the end of what it wrote to standard error."""
    with redirect_stderr(io.StringIO()) as said:
        try:
            status = run()
        except Exception:
            traceback.print_exc()
            status = BAD_INPUT
    if status not in (0, INTERRUPTED) and (lines := said.getvalue().splitlines()):
        show_box("\n".join(lines[-_MOST_LINES:]))
    return status


def show_box(text: str) -> None:
    """The system's own box, as Qt may be the very thing that is missing."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, text, "machsel", _ERROR_ICON | _IN_FRONT)
