"""Builds dist/: the source archive, the wheel, and from that the standalone folder and its archive.

Needs only Python and a C compiler. Everything else goes into a new environment under build/.
"""

import os
import platform
import runpy
import shutil
import subprocess
import sys
import tarfile
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
WORK = ROOT / "build" / "package"
DIST = ROOT / "dist"
FOLDER = DIST / "machsel"
PYTHON = WORK / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

SOURCE_FOLDERS = ("machsel", "ui", "resources", "docs")
SOURCE_FILES = ("pyproject.toml", "setup.py", "MANIFEST.in", "README.md", "constraints.txt")


def run(*arguments: str | Path) -> None:
    # A debug kernel, or flags for this machine's processor, must not get into what is shipped.
    unwanted = ("MACHSEL_DEBUG", "CFLAGS", "CPPFLAGS", "CL", "PYTHONPATH")
    variables = {name: value for name, value in os.environ.items() if name not in unwanted}
    if subprocess.run([PYTHON, *arguments], cwd=WORK, env=variables).returncode:
        sys.exit("machsel: the build failed, for the reason above.")


def install(*requirements: str | Path) -> None:
    constraints = ("-c", "source/constraints.txt")
    options = ("--quiet", "--disable-pip-version-check", "--no-compile")
    run("-m", "pip", "install", *options, *constraints, *requirements)


def copy_source() -> None:
    """Without what earlier builds have left in the checkout."""
    leftovers = shutil.ignore_patterns("__pycache__", "*.so", "*.pyd", "*.c")
    for name in SOURCE_FOLDERS:
        shutil.copytree(ROOT / name, WORK / "source" / name, ignore=leftovers)
    for name in SOURCE_FILES:
        shutil.copy(ROOT / name, WORK / "source")


def build_wheel() -> Path:
    """By way of the source archive, which shows that one to be complete."""
    run("-m", "build", "--quiet", "--no-isolation", "--outdir", WORK / "wheel", "source")
    shutil.copytree(WORK / "wheel", DIST, dirs_exist_ok=True)
    return next((WORK / "wheel").glob("*.whl"))


def freeze() -> None:
    # Beside the checkout's own main.py, PyInstaller would find the sources instead of the wheel.
    shutil.copy(ROOT / "main.py", WORK)
    places = ("--distpath", DIST, "--workpath", WORK / "freeze")
    run("-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *places, HERE / "machsel.spec")


def pack() -> Path:
    version = runpy.run_path(str(ROOT / "machsel/version.py"))["VERSION"]
    system = platform.system().replace("Darwin", "macOS")
    name = f"machsel-{version}-{system}-{platform.machine()}".lower()
    if os.name == "nt":
        return Path(shutil.make_archive(str(DIST / name), "zip", DIST, FOLDER.name))
    archive = DIST / f"{name}.tar.gz"
    with tarfile.open(archive, "w:gz", compresslevel=6) as tar:
        tar.add(FOLDER, FOLDER.name, filter=for_any_user)
    return archive


def for_any_user(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    entry.mode = 0o755 if entry.mode & 0o100 else 0o644
    return entry


def say(news: str) -> None:
    print(f"machsel: {news}", file=sys.stderr, flush=True)


def main() -> None:
    for folder in (WORK, FOLDER):
        shutil.rmtree(folder, ignore_errors=True)
    for earlier in DIST.glob("machsel-*"):
        earlier.unlink()
    say("building the wheel in a clean environment")
    copy_source()
    venv.create(WORK / "venv", with_pip=True, symlinks=os.name != "nt")
    install("--upgrade", "build", "setuptools", "Cython", "pyinstaller")
    install(build_wheel())
    say("freezing the program")
    freeze()
    say(f"wrote {FOLDER} and {pack().name}")


if __name__ == "__main__":
    main()
