"""The worker's side: each search runs on a thread, for as long as the window lives."""

import copy
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from machsel.shelf import Shelf
from machsel.text import use_language

from .wire import Wire


def serve(inward: Connection, outward: Connection) -> None:
    # Ctrl+C in a terminal reaches both processes. It is the window's to answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _give_way()
    wire = Wire(inward, outward, in_window=False)
    stops: dict[int, threading.Event] = {}
    try:
        outward.send_bytes(b"hello")
        import_module("machsel.solver.solve")
        while True:
            match wire.receive():
                case "start", number, language, *request:
                    use_language(language)
                    stops[number] = threading.Event()
                    threading.Thread(target=_search, args=(wire, stops, number, *request)).start()
                case "stop", number if stop := stops.get(number):
                    stop.set()
    except (EOFError, OSError):
        pass  # The system closes the window's end of the pipe, however the window ends.
    except Exception:
        traceback.print_exc()
    finally:
        os._exit(0)


def _give_way() -> None:
    """A search takes every core, and the window must go first."""
    if sys.platform == "win32":
        import ctypes
        from subprocess import BELOW_NORMAL_PRIORITY_CLASS

        this_process = ctypes.c_void_p(-1)
        ctypes.windll.kernel32.SetPriorityClass(this_process, BELOW_NORMAL_PRIORITY_CLASS)
    else:
        os.nice(10)
        with suppress(OSError):
            # When memory runs out, Linux is to end this process, not the one with the user's work.
            Path("/proc/self/oom_score_adj").write_bytes(b"1000")


def _search(
    wire: Wire,
    stops: dict[int, threading.Event],
    number: int,
    search: Callable[..., object],
    shelf: Shelf | None,
) -> None:
    shared: dict[str, Any] = {} if shelf is None else {"shelf": shelf}
    shelf = shelf or Shelf()
    told, telling = copy.copy(shelf), threading.Lock()

    def tell(kind: str, news: object) -> None:
        nonlocal told
        with telling:
            before, told = told, copy.copy(shelf)
            known = set(before.entries)
            added = [replace(entry) for entry in told.entries if entry not in known]
            start = None if told.start is before.start else told.start
            wire.send(number, kind, news, added, start)

    try:
        try:
            stop = stops[number]
            tell("done", search(on_progress=lambda news: tell("news", news), stop=stop, **shared))
        except MemoryError:
            raise
        except Exception as error:
            error.add_note(traceback.format_exc())
            tell("error", error)
    except BaseException:
        # Out of memory, or unable to answer. The window sees the end, and starts afresh.
        os._exit(1)
    del stops[number]
