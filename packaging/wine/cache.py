"""build/windows/ keeps what is slow to make. No part knows its own path, so `cp -a` can move it."""

import fcntl
import os
import shutil
import subprocess
import sys
import venv
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from make import ROOT, say

CACHE = ROOT / "build/windows"
CONSTRAINTS = ROOT / "constraints.txt"


@contextmanager
def locked() -> Iterator[None]:
    """Two commands at once must not both write to the cache."""
    CACHE.mkdir(parents=True, exist_ok=True)
    with open(CACHE / "lock", "w") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield


def kept(name: str, made_from: object, fill: Callable[[Path], object]) -> Path:
    """A folder of the cache. It is filled anew if it is unfinished, or made from something else."""
    folder, stamp = CACHE / name, CACHE / f"{name}.stamp"
    if not (folder.is_dir() and stamp.exists() and stamp.read_text() == repr(made_from)):
        say(f"making {folder.relative_to(ROOT)}")
        stamp.unlink(missing_ok=True)
        shutil.rmtree(folder, ignore_errors=True)
        fill(folder)
        stamp.write_text(repr(made_from))
    return folder


def run(*command: str | Path, **options: object) -> None:
    if subprocess.run(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, **options).returncode:
        sys.exit(f"machsel: {os.path.basename(command[0])} failed, for the reason above.")


def pip_install(python: Path, *arguments: str | Path) -> None:
    options = ("--quiet", "--disable-pip-version-check")
    run(python, "-I", "-m", "pip", "install", *options, "-c", CONSTRAINTS, *arguments)


@cache
def host_python() -> Path:
    """This system's Python, with the tools that build a wheel."""
    tools = ("build", "setuptools", "Cython")

    def fill(folder: Path) -> None:
        venv.create(folder, with_pip=True, symlinks=True)
        pip_install(folder / "bin/python", "--upgrade", *tools)

    return kept("tools", (sys.version, tools, CONSTRAINTS.read_text()), fill) / "bin/python"
