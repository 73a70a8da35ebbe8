"""The window's side: one worker for the whole program, replaced if it dies."""

import multiprocessing
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import count
from multiprocessing.connection import Connection, wait
from queue import Empty, SimpleQueue
from typing import Any, TypeVar, cast

from machsel.model.plan import Assignment
from machsel.shelf import Entry, Shelf
from machsel.text import language_in_use, tr

from ..common.errors import Mishap
from .server import serve
from .wire import Wire

Result = TypeVar("Result")

_LISTEN_SECONDS = 0.01
# A worker that has not answered Stop after this long is taken to hang, and is ended.
_HUNG_SECONDS = 20


class Worker:
    def __init__(self) -> None:
        # A fork would copy Qt's threads and locks, and Windows has none.
        context = multiprocessing.get_context("spawn")
        (inward, its_outward), (its_inward, outward) = context.Pipe(False), context.Pipe(False)
        self.process = context.Process(target=serve, args=(its_inward, its_outward), daemon=True)
        self.process.start()
        its_inward.close()
        its_outward.close()
        self.wire = Wire(inward, outward, in_window=True)
        self.inboxes: dict[int, SimpleQueue[Any]] = {}
        self._greeted, self._start_over = False, threading.Event()
        self.listener = threading.Thread(
            target=self._listen, args=(inward,), name="machsel worker", daemon=True
        )
        self.listener.start()

    def send(self, *message: object) -> None:
        self._start_over.wait()
        # If the worker has gone, the listener finds that out.
        with suppress(OSError):
            if self._greeted:
                self.wire.send(*message)

    def _listen(self, inward: Connection) -> None:
        try:
            with suppress(EOFError, OSError):
                # On Windows the pipes stay open if the worker dies before it has taken its ends.
                # So they are used only once it has greeted us.
                if inward in wait([inward, self.process.sentinel]):
                    self._greeted = bool(inward.recv_bytes())
                self._start_over.set()
                while self._greeted:
                    self._pass_on(*self.wire.receive())
        finally:
            self._start_over.set()
            self.process.kill()
            self.process.join()

    def _pass_on(self, number: int, *answer: object) -> None:
        if inbox := self.inboxes.get(number):
            inbox.put(answer)


_worker: Worker | None = None
_starting, _shelving = threading.Lock(), threading.Lock()
_numbers = count()


def start_worker() -> Worker:
    """The running worker, or else a new one."""
    global _worker
    with _starting:
        if _worker is None or not _worker.listener.is_alive():
            _worker = Worker()
        return _worker


def end_worker() -> None:
    if _worker:
        _worker.process.kill()
        _worker.listener.join()


def in_worker(
    search: Callable[..., Result],
    /,
    *arguments: object,
    stop: threading.Event,
    on_progress: Callable[[Any], None] | None = None,
    shelf: Shelf | None = None,
    **keywords: object,
) -> Result:
    """Call a module-level search in the worker, and wait for it: this is for a task's thread.

    What the search adds to its copy of the shelf is on `shelf` by its next report, or its end.
    """
    worker, number = start_worker(), next(_numbers)
    inbox = worker.inboxes[number] = SimpleQueue()
    request = partial(search, *arguments, **keywords), shelf and _copy(shelf)
    stopped_at = None
    try:
        worker.send("start", number, language_in_use(), *request)
        while worker.listener.is_alive() or not inbox.empty():
            if stopped_at is None and stop.is_set():
                stopped_at = time.monotonic()
                worker.send("stop", number)
            elif stopped_at and time.monotonic() > stopped_at + _HUNG_SECONDS:
                worker.process.kill()
            try:
                kind, news, *finds = inbox.get(timeout=_LISTEN_SECONDS)
            except Empty:
                continue
            if shelf:
                _put_on(shelf, *finds)
            if kind == "done":
                return cast(Result, news)
            if kind == "error":
                raise news
            if on_progress:
                on_progress(news)
            # Any message tells the worker which plans the window has let go of.
            worker.send("heard")
    finally:
        del worker.inboxes[number]
        worker.send("stop", number)
    raise Mishap(
        tr(
            "The search ended unexpectedly, perhaps for lack of memory. "
            "The project and the best plan so far are kept."
        )
    )


def _copy(shelf: Shelf) -> Shelf:
    """Without what the entries have worked out and cached."""
    bare = Shelf(map(replace, shelf.entries))
    bare.start = shelf.start
    return bare


def _put_on(shelf: Shelf, added: list[Entry], start: tuple[Assignment, ...] | None) -> None:
    with _shelving:
        for entry in added:
            shelf.add(entry.problem, entry.plan, entry.kept)
        if start is not None:
            shelf.start = start
