"""Builds dist/: the source archive, the wheel, and from that the standalone folder and its archive.

Needs only Python and a C compiler and, on Windows, NSIS for the installer. Everything else goes
into a new environment under build/.
"""

import os
import platform
import runpy
import shutil
import subprocess
import sys
import tarfile
import venv
from collections.abc import Callable
from pathlib import Path

import installer

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
WORK = ROOT / "build" / "package"
DIST = ROOT / "dist"
FOLDER = DIST / "machsel"
PYTHON = WORK / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
VERSION = runpy.run_path(str(ROOT / "machsel/version.py"))["VERSION"]

SOURCE_FOLDERS = ("machsel", "ui", "resources", "docs")
SOURCE_FILES = ("pyproject.toml", "setup.py", "MANIFEST.in", "README.md", "constraints.txt")


def clean_variables() -> dict[str, str]:
    """A debug kernel, or flags for this machine's processor, must not get into what is shipped."""
    unwanted = ("MACHSEL_DEBUG", "CFLAGS", "CPPFLAGS", "CL", "PYTHONPATH")
    return {name: value for name, value in os.environ.items() if name not in unwanted}


def run(*arguments: str | Path) -> None:
    if subprocess.run([PYTHON, *arguments], cwd=WORK, env=clean_variables()).returncode:
        sys.exit("machsel: the build failed, for the reason above.")


def install(*requirements: str | Path) -> None:
    constraints = ("-c", "source/constraints.txt")
    options = ("--quiet", "--disable-pip-version-check", "--no-compile")
    run("-m", "pip", "install", *options, *constraints, *requirements)


def copy_source(folder: Path) -> None:
    """Without what earlier builds have left in the checkout."""
    leftovers = shutil.ignore_patterns("__pycache__", "*.so", "*.pyd", "*.c")
    for name in SOURCE_FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=leftovers)
    for name in SOURCE_FILES:
        shutil.copy(ROOT / name, folder)


def build_wheel() -> Path:
    """By way of the source archive, which shows that one to be complete."""
    run("-m", "build", "--quiet", "--no-isolation", "--outdir", WORK / "wheel", "source")
    shutil.copytree(WORK / "wheel", DIST, dirs_exist_ok=True)
    return next((WORK / "wheel").glob("*.whl"))


def prepare_freezing(work: Path, output: Path, spell: Callable[[Path], str] = str) -> list[str]:
    """Python's arguments, to be run in `work`. `spell` writes a path as that Python reads it."""
    # Beside the checkout's own main.py, PyInstaller would find the sources instead of the wheel.
    shutil.copy(ROOT / "main.py", work)
    places = ("--distpath", spell(output), "--workpath", spell(work / "freeze"))
    quietly = ("--noconfirm", "--log-level=WARN")
    return ["-m", "PyInstaller", *quietly, *places, spell(HERE / "machsel.spec")]


def pack_for_windows(folder: Path) -> list[Path]:
    DIST.mkdir(exist_ok=True)
    name = DIST / f"machsel-{VERSION}-windows-amd64"
    archive = Path(shutil.make_archive(str(name), "zip", folder.parent, folder.name))
    return [archive, installer.build(folder, VERSION, Path(f"{name}-setup.exe"))]


def pack(folder: Path) -> list[Path]:
    system = platform.system().replace("Darwin", "macOS")
    archive = DIST / f"machsel-{VERSION}-{system}-{platform.machine()}.tar.gz".lower()
    with tarfile.open(archive, "w:gz", compresslevel=6) as tar:
        tar.add(folder, folder.name, filter=for_any_user)
    return [archive]


def for_any_user(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    entry.mode = 0o755 if entry.mode & 0o100 else 0o644
    return entry


def say(news: str) -> None:
    print(f"machsel: {news}", file=sys.stderr, flush=True)


def announce(folder: Path, files: list[Path]) -> None:
    say(f"wrote {folder}, and in dist/ {' and '.join(file.name for file in files)}")


def remove_earlier(*, for_windows: bool) -> None:
    """On Linux, dist/ holds both systems' programs, and a build replaces only its own."""
    for earlier in DIST.glob("machsel-*"):
        if os.name == "nt" or ("-windows-" in earlier.name) == for_windows:
            earlier.unlink()


def main() -> None:
    for folder in (WORK, FOLDER):
        shutil.rmtree(folder, ignore_errors=True)
    remove_earlier(for_windows=False)
    say("building the wheel in a clean environment")
    copy_source(WORK / "source")
    venv.create(WORK / "venv", with_pip=True, symlinks=os.name != "nt")
    install("--upgrade", "build", "setuptools", "Cython", "pyinstaller")
    install(build_wheel())
    say("freezing the program")
    run(*prepare_freezing(WORK, DIST))
    announce(FOLDER, pack_for_windows(FOLDER) if os.name == "nt" else pack(FOLDER))


if __name__ == "__main__":
    main()
