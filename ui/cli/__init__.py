"""The command line. Each command is a module with `add_to(commands)`, listed in `parser`.

Next to nothing is imported here, so that `main` is soon in charge of Ctrl+C.
"""

import os
import signal
import time
from collections.abc import Sequence
from types import FrameType

from .status import INTERRUPTED


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    # Starting Python is nearly all computing, so the processor time so far stands in for it.
    started = time.monotonic() - (time.process_time() if argv is None else 0)
    if argv is None and signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _interrupt)
    from . import windowed

    def run() -> int:
        from .dispatch import dispatch

        return dispatch(argv, started)

    return windowed.run_with_last_word(run) if windowed.lacks_console() else run()


def _interrupt(_signal: int, frame: FrameType | None) -> None:
    """A library that is loading may turn KeyboardInterrupt into another error, or a crash."""
    while frame:
        if frame.f_code.co_filename == "<frozen importlib._bootstrap>":
            os._exit(INTERRUPTED)
        frame = frame.f_back
    raise KeyboardInterrupt
