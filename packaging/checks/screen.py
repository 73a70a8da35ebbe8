"""Drives the real window: on a virtual screen with keys, elsewhere as far as it can be seen."""

import ctypes
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

PATIENCE_SECONDS = 600
UNWATCHED_SECONDS = 10

Command = Sequence[str | Path]
Variables = dict[str, str]
Found = TypeVar("Found")


@dataclass(frozen=True)
class Desktop:
    """`start` gives the command that opens the window, on a file of `home` or on none.

    The log and the recovery files lie somewhere under `data`.
    """

    start: Callable[..., Command]
    variables: Variables
    home: Path
    data: Path
    screen: Callable[[], AbstractContextManager[Variables]]


def own_desktop(start: Callable[..., Command], variables: Variables, home: Path) -> Desktop:
    """Only Linux would keep the settings, the log and the recovery files under HOME unasked."""
    ours = {"HOME": str(home), "MACHSEL_USER_FOLDER": str(home / "user")}
    return Desktop(start, variables | ours, home, home, virtual_screen)


def try_window(desktop: Desktop, example: Path) -> str:
    """Work on a copy of the example. Returns what could be tried."""
    project = Path(shutil.copyfile(example, desktop.home / "zlecenie żółte.machsel"))
    began = time.time()
    try:
        if sys.platform == "linux" and shutil.which("Xvfb") and shutil.which("xdotool"):
            with desktop.screen() as screen:
                solve_and_crash(desktop, screen, project)
                recover_and_save(desktop, screen, project)
            return (
                "solved in the worker, was killed, recovered the plan, saved it, took F1 and quit"
            )
        return just_start(desktop, project)
    finally:
        for log in desktop.data.rglob("machsel.log"):
            assert log.stat().st_mtime < began, log.read_text(encoding="utf-8")


def just_start(desktop: Desktop, project: Path) -> str:
    no_screen = {"QT_QPA_PLATFORM": "offscreen"} if sys.platform == "linux" else {}
    with running(desktop, no_screen, project.name) as window:
        if sys.platform == "win32":
            # There a program that fails to start stays alive, behind an error box.
            window.wait_for("the project", lambda: name_of(project) in "\n".join(windows_titles()))
        time.sleep(UNWATCHED_SECONDS)
        assert window.process.poll() is None, "the window closed by itself"
    return "started and kept running; driving it needs Xvfb and xdotool"


def solve_and_crash(desktop: Desktop, screen: Variables, project: Path) -> None:
    def has_copied_a_plan() -> bool:
        with suppress(FileNotFoundError):
            return any(map(has_plan, desktop.data.rglob("recovery/*/project.machsel")))

    with running(desktop, screen, project.name) as window:
        main = window.find(name_of(project))
        # Only a solve starts another worker, so a second one shows where the plan was found.
        (first,) = window.wait_for("the worker", window.workers)
        maps = Path(f"/proc/{first}/maps")
        window.wait_for("the worker's kernel", lambda: b"/solver/kernel/" in maps.read_bytes())
        os.kill(first, signal.SIGKILL)
        window.press_until("a new worker", main, "F5", lambda: window.workers() - {first})
        window.wait_for("a recovery copy of the plan", has_copied_a_plan)
        os.kill(int(window.xdotool("getwindowpid", main)), signal.SIGKILL)
        wait_for("the worker to follow the window", lambda: not window.workers())
    assert not has_plan(project), "the project was saved unasked"


def recover_and_save(desktop: Desktop, screen: Variables, project: Path) -> None:
    with running(desktop, screen) as window:
        title = name_of(project)
        # The start page has the question's title too, and is much wider.
        question = window.wait_for("the offer to recover", lambda: window.narrow("^machsel$"))
        window.press_until(
            "the recovered project", question, "Return", lambda: window.search(title)
        )
        main = window.find(title)
        window.press_until("a saved plan", main, "ctrl+s", lambda: has_plan(project))
        window.press_until("the manual", main, "F1", lambda: window.search("machsel manual"))
        window.press_until("the end", main, "ctrl+q", lambda: window.process.poll() is not None)
        assert window.process.returncode == 0, f"the window ended with {window.process.returncode}"
        wait_for("the worker to follow the window", lambda: not window.workers())
    assert not any(desktop.data.rglob("recovery/*/*")), "a recovery copy was left behind"


def name_of(project: Path) -> str:
    return json.loads(project.read_bytes())["name"]


def has_plan(project: Path) -> bool:
    return "plan" in json.loads(project.read_bytes())


def wait_for(what: str, look: Callable[[], Found]) -> Found:
    end = time.monotonic() + PATIENCE_SECONDS
    while not (found := look()):
        assert time.monotonic() < end, f"gave up waiting for {what}"
        time.sleep(0.5)
    return found


class Window:
    """One run of the program. Its processes are known by their HOME, which is the trial's own."""

    def __init__(self, process: subprocess.Popen[bytes], variables: Variables) -> None:
        self.process = process
        self._variables = variables

    def wait_for(self, what: str, look: Callable[[], Found]) -> Found:
        def look_while_open() -> Found:
            closed, found = self.process.poll() is not None, look()
            assert found or not closed, f"the window closed before {what}"
            return found

        return wait_for(what, look_while_open)

    def press(self, window: str, key: str) -> None:
        # The first is for a screen with a window manager, and the second for one without.
        self.xdotool("windowactivate", window)
        self.xdotool("windowfocus", window, "sleep", "0.5", "key", key, "sleep", "1")

    def press_until(self, what: str, window: str, key: str, look: Callable[[], object]) -> None:
        """Again and again, as a busy window may not be ready for the first."""

        def press() -> object:
            if not look():
                self.press(window, key)
            return look()

        self.wait_for(what, press)

    def find(self, title: str) -> str:
        return self.wait_for(title, lambda: self.search(title))[0]

    def search(self, title: str) -> list[str]:
        return self.xdotool("search", "--onlyvisible", "--name", title).split()

    def narrow(self, title: str) -> str | None:
        for window in self.search(title):
            facts = self.xdotool("getwindowgeometry", "--shell", window).split()
            if 100 < int(dict(fact.split("=") for fact in facts).get("WIDTH", 0)) < 700:
                return window
        return None

    def xdotool(self, *arguments: str) -> str:
        variables = os.environ | {"DISPLAY": self._variables["DISPLAY"], "LC_ALL": "C.UTF-8"}
        command = ["xdotool", *arguments]
        return subprocess.run(command, env=variables, capture_output=True, text=True).stdout

    def workers(self) -> set[int]:
        home, found = os.fsencode(f"HOME={self._variables['HOME']}"), set()
        for folder in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                is_worker = b"--multiprocessing-fork" in (folder / "cmdline").read_bytes()
                if is_worker and home in (folder / "environ").read_bytes().split(b"\0"):
                    found.add(int(folder.name))
        return found


def windows_titles() -> Iterator[str]:
    user32, text, window = ctypes.windll.user32, ctypes.create_unicode_buffer(512), 0
    while window := user32.FindWindowExW(None, window, None, None):
        if user32.IsWindowVisible(window) and user32.GetWindowTextW(window, text, len(text)):
            yield text.value


@contextmanager
def running(desktop: Desktop, screen: Variables, *file: str) -> Iterator[Window]:
    variables = desktop.variables | screen
    options = {"env": variables, "cwd": desktop.home, "stdin": subprocess.DEVNULL}
    with subprocess.Popen(desktop.start(*file), start_new_session=True, **options) as process:
        try:
            yield Window(process, variables)
        finally:
            if sys.platform == "win32":
                process.kill()
            elif process.poll() is None:
                # The whole group, as the program may be running under a tracer.
                os.killpg(process.pid, signal.SIGTERM)


@contextmanager
def virtual_screen() -> Iterator[Variables]:
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            number = server.stdout.readline().strip()
            assert number, "Xvfb did not start"
            yield {"DISPLAY": f":{number}"}
        finally:
            server.terminate()
