"""Runs a search in the background, until Stop, while the calling thread reports."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait

from machsel.solver.board import Board
from machsel.turns import take_turns_within

SWITCH_SECONDS = 0.0005
LISTEN_SECONDS = 0.02
REPORT_SECONDS = 0.1
# Making a plan of a large schedule holds the GIL. Reports may take this share of the time.
REPORTING_SHARE = 0.1


def watch(
    board: Board,
    search: Callable[[], None],
    report: Callable[[], None] | None,
    stop: threading.Event | None,
) -> None:
    # A thread that leaves the kernel waits this long for the GIL; the usual 5 ms would idle it.
    take_turns_within(SWITCH_SECONDS)

    def listen(stop: threading.Event) -> None:
        while not board.finished.wait(LISTEN_SECONDS):
            if stop.is_set():
                board.finished.set()

    with ThreadPoolExecutor(2, "machsel-solve") as pool:
        running = pool.submit(search)
        if stop is not None:
            # On a thread of its own, or the search would go on while a long report is made.
            pool.submit(listen, stop)
        try:
            next_report = 0.0
            while not wait([running], LISTEN_SECONDS).done:
                if stop is not None and stop.is_set():
                    break
                began = time.monotonic()
                if report is not None and began >= next_report:
                    report()
                    took = time.monotonic() - began
                    next_report = began + max(REPORT_SECONDS, took / REPORTING_SHARE)
        finally:
            board.finished.set()
        running.result()
