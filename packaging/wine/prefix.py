"""Wine's make-believe Windows, its prefix, and how a program is run in it."""

import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import gaps
import interpreter
from cache import CONSTRAINTS, kept
from make import clean_variables

# No .NET or browser to fetch, no entry in this system's menus, no debugger that waits after a
# crash, and the files of gaps.py in place of Wine's own.
OVERRIDES = "mscoree,mshtml=;winemenubuilder.exe=;winedbg.exe=;ucrtbase=n,b;mscms=n"


def ready() -> Path:
    def fill(folder: Path) -> None:
        with serving(folder):
            if run(["winecfg", "-v", "win10"], variables(folder)):
                sys.exit("machsel: Wine could not be set up, for the reason above.")
        # These lead to the user's real folders, which no trial may write to.
        for link in folder.glob("drive_c/users/*/*"):
            if link.is_symlink():
                link.unlink()
                link.mkdir()
        gaps.fill(folder / "drive_c/windows/system32")

    made_from = (Path(gaps.__file__).read_text(), CONSTRAINTS.read_text())
    return kept("prefix", made_from, fill)


def variables(prefix: Path) -> dict[str, str]:
    """Wine needs a UTF-8 locale to find a file with Polish letters."""
    wine = {"WINEPREFIX": str(prefix), "WINEDLLOVERRIDES": OVERRIDES, "WINEDEBUG": "-all"}
    return wine | {"LC_ALL": "C.UTF-8", "PATH": os.environ["PATH"]}


@contextmanager
def serving(prefix: Path) -> Iterator[None]:
    """Afterwards nothing runs in the prefix, and its registry is on the disk."""
    try:
        yield
    finally:
        for option in ("--kill", "--wait"):
            subprocess.run(["wineserver", option], env=variables(prefix))


def windows_path(path: Path) -> str:
    return "Z:" + str(path.absolute()).replace("/", "\\")


def run_python(*arguments: str | Path, cwd: Path, **more: str) -> int:
    home = interpreter.home()
    ours = clean_variables() | variables(ready())
    # Without its compiled files, Python crawls under Wine.
    ours.pop("PYTHONDONTWRITEBYTECODE", None)
    ours["WINEPATH"] = ";".join(map(windows_path, (home, home / "Library/bin")))
    return run([home / "python.exe", *arguments], ours | more, cwd)


def run(command: list[str | Path], ours: dict[str, str], cwd: Path | None = None) -> int:
    """Through a pipe: under Wine, Python cannot write to a file or a terminal that it inherits."""
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    process = subprocess.Popen(["wine", *command], env=ours, cwd=cwd, **pipes)

    def pass_on() -> None:
        while data := os.read(process.stdout.fileno(), 4096):
            os.write(sys.stdout.fileno(), data)

    reader = threading.Thread(target=pass_on, daemon=True)
    reader.start()
    status = process.wait()
    # Not to the pipe's end, as Wine's services hold it open while any program runs.
    reader.join(timeout=2)
    return status
